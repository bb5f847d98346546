import { ITEMS, OPEN, ORDERS, answered, read, readSettled } from "../support/reading";

const rolesOf = ({ mapping }) => mapping.tables.map(({ role }) => role);
const stockOf = ({ items }) => items.map(({ netStock }) => netStock);
const rowsOf = (header, count, row) =>
  [header, ...Array.from({ length: count }, (_, i) => row(i))].join("\n");

const FACTS = `
  Item | Demand per day | Lead time (days) | Unit cost
  P-1  | 2              | 40               | 100
  4711 | 1              | 20               | 50`;

describe("the tables of a database", () => {
  test("a column of suppliers that no row fills makes no list of suppliers", () => {
    const part = `
      id | name  | description | default_supplier | creation_date
      1  | Hinge | Steel hinge |                  | 2026-01-05
      2  | Latch | Brass latch |                  | 2026-02-09`;
    const terms = "part | Demand per day | Lead time (days) | Unit cost \n 1 | 2 | 40 | 9 \n 2 | 1 | 20 | 5";
    const reading = readSettled({ part, terms });
    expect(rolesOf(reading)).toEqual(["items", "items"]);
    expect(reading.items.map(({ code, supplier }) => [code, supplier])).toEqual([
      ["1", undefined],
      ["2", undefined],
    ]);
  });

  test("stock is no list of orders or components because one row names an order and a parent", () => {
    const stock = rowsOf("part | batch | quantity | purchase_order | parent", 20, (i) =>
      i === 0 ? "4711 | B0 | 7 | PO-9 | B3" : `P-1 | B${i} | ${i} | |`,
    );
    expect(stockOf(readSettled({ items: FACTS, stock }))).toEqual([190, 7]);
  });

  test("a batch that names a customer is asked about", () => {
    const stock = rowsOf("part | batch | quantity | customer", 20, (i) =>
      i === 0 ? "4711 | B0 | 7 | Acme" : `P-1 | B${i} | ${i} |`,
    );
    expect(stockOf(answered({ items: FACTS, stock }, "no"))).toEqual([190, 0]);
  });

  test("lines find their order by its internal number, and its reference is no item", () => {
    const orders = `
      id | reference | supplier | status    | creation_date | target_date
      31 | PO-A      | Acme     | Open      | 2026-12-01    | 2027-01-25
      32 | PO-B      | Acme     | Cancelled | 2026-12-02    | 2027-01-05`;
    const lines = "order | part | quantity | received \n 31 | P-1 | 90 | 10 \n 32 | 4711 | 5 | 0";
    expect(readSettled({ items: ITEMS, orders, purchase_lines: lines }).open).toEqual([
      ["31", "P-1", 35, 80],
    ]);
  });

  test("a line's own number is not its item, though it matches more items", () => {
    const items = rowsOf(
      "Item | Demand per day | Lead time (days) | Unit cost | On hand",
      4,
      (i) => `${i + 1} | 1 | 20 | 5 | 0`,
    );
    const orders = `
      id | Order number | part | Due date   | Open quantity
      1  | PO-1         | 3    | 2027-01-25 | 80
      2  | PO-2         | 77   | 2027-01-05 | 12`;
    expect(readSettled({ items, orders }).open).toEqual([["PO-1", "3", 35, 80]]);
  });

  test("an account's number is not offered as the stock", () => {
    const items = `
      Item | Demand per day | Lead time (days) | Unit cost | inventory_account
      P-1  | 2              | 40               | 100       | 1510`;
    expect(stockOf(readSettled({ items }))).toEqual([undefined]);
  });

  test("currencies are found under a header that begins as the cost's does", () => {
    const items = `
      Item | Demand per day | Lead time (days) | purchase_price | purchase_price_currency
      P-1  | 2              | 40               | 100            | USD
      P-2  | 2              | 40               | 30             | USD
      P-3  | 1              | 20               | 50             | CNY`;
    expect(answered({ items }, "0.2").items.map(({ price }) => price)).toEqual([100, 30, 10]);
  });
});

describe("a supplier's catalogue", () => {
  const catalogue = `
    Item | Supplier | SKU   | Pack size | Minimum order
    P-1  | Acme     | AC-77 | 10        | 10
    4711 | Acme     | AC-78 | 1         | 5`;

  test("lines may name its codes, and count its packs", () => {
    const orders = `
      Order | Part  | Due date   | Open quantity
      PO-1  | AC-77 | 2027-01-25 | 8
      PO-2  | AC-78 | 2027-01-05 | 1200`;
    const tables = { item: ITEMS, catalogue, orders };
    const [codes] = read(tables).questions;
    expect(codes.choices).toEqual(["catalogue", "item"]);
    expect(readSettled(tables, { [codes.id]: "catalogue", "packs.order-lines": "packs" }).open).toEqual(OPEN);
  });

  test("stock that differs by supplier is asked about", () => {
    const offers = `
      Item | Supplier | Available
      P-1  | Acme     | 0
      P-1  | Zenith   | -4`;
    expect(stockOf(answered({ items: ITEMS, offers }, "the supplier's"))).toEqual([1, 7]);
  });

  test("the supplier's code for an item is not the supplier", () => {
    const stock = "Item | Bin | On hand | supplier_part \n P-1 | A | 3 | 801 \n P-1 | B | 4 | 803";
    expect(readSettled({ items: FACTS, stock }).items[0].supplier).toBeUndefined();
  });
});

describe("order lines", () => {
  const inPacks = (quantity) => `
    Order | Item | Due date   | Quantity    | Supplier unit | Conversion factor
    PO-1  | P-1  | 2027-01-25 | ${quantity} | 40 pack       | 40`;

  test("quantities that are all multiples of their factor may be in stock units", () => {
    const tables = { items: ITEMS, orders: inPacks(80) };
    expect(answered(tables, "stock units").open).toEqual([OPEN[0]]);
    expect(answered(tables, "packs").open).toEqual([["PO-1", "P-1", 35, 3200]]);
    expect(readSettled({ items: ITEMS, orders: inPacks(2) }).open).toEqual([OPEN[0]]);
  });

  test("a line with no number and no status may belong to the cancelled order above it", () => {
    const orders = `
      Order | Status    | Item | Due date   | Open quantity
      PO-0  | Cancelled | P-1  | 2026-12-28 | 5
            |           | P-1  | 2026-12-30 | 200
      PO-1  | Open      | P-1  | 2027-01-25 | 80`;
    expect(answered({ items: ITEMS, orders }, "yes").open).toEqual([OPEN[0]]);
    expect(answered({ items: ITEMS, orders }, "no").open).toHaveLength(2);
  });
});

describe("a ledger with coded types", () => {
  const items = "Item | Lead time (days) | Unit cost | On hand \n P-1 | 40 | 100 | 1 \n 4711 | 20 | 50 | 7";
  const moves = `
    stockid | type | trandate   | qty
    P-1     | 25   | 2026-11-02 | 50
    P-1     | 25   | 2026-11-03 | -50
    P-1     | 25   | 2026-11-05 | 40
    P-1     | 10   | 2026-12-18 | -6`;

  test("a reversed receipt does not make receipts the likeliest demand", () => {
    expect(read({ items, moves, orders: ORDERS }).questions[0].choices[0]).toBe("10");
  });

  test("a list names the codes, though its header adds a word for the code", () => {
    const systypes = "typeid | typename | typeno \n 10 | Sales Invoice | 2 \n 25 | Goods Receipt | 9";
    const [{ demand }] = readSettled({ items, moves, systypes }).items;
    expect(demand).toMatchObject({ lines: [{ units: 6 }] });
  });
});
