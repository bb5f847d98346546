import { AS_OF, ITEMS, OPEN, ORDERS, answered, read, readSettled } from "../support/reading";

/* Each expected figure is worked out by hand from the rows beside it. */

const LINE = "Order | Item | Due date";
const FACTS = "Item | Demand per day | Lead time (days) | Unit cost";
const quantities = ({ open }) => open.map(([, , , quantity]) => quantity);

describe("an order line's further columns", () => {
  const two = (headers, first, second) => ({
    items: ITEMS,
    orders: `${LINE} | Qty | ${headers}\nPO-0 | P-1 | 2026-12-28 | 200 | ${first}\nPO-1 | P-1 | 2027-01-25 | 80 | ${second}`,
  });
  const one = (headers, cells) => ({
    items: ITEMS,
    orders: `${LINE} | ${headers}\nPO-1 | P-1 | 2027-01-25 | ${cells}`,
  });

  test.each([
    ["OpenRelease", "False", "True"],
    ["Active", "No", "Yes"],
    ["Received", "Yes", "No"],
    [
      "Line status | Header status | Receipt status",
      "Open | Open | Fully received",
      "Open | Open | Not received",
    ],
    ["Deleted | Cancelled", "No | Yes", "No | No"],
    ["Billing status | Status", "Nothing to bill | Closed", "Fully billed | Open"],
  ])("%s ends a line", (...columns) => {
    expect(quantities(readSettled(two(...columns)))).toEqual([80]);
  });

  test.each([
    ["On hold", "Yes", "No"],
    ["Returns Item", "X", ""],
    ["Document Type", "Blanket Order", "Order"],
    ["Receipt date", "2026-12-15", ""],
    ["Cancellation reason", "No longer needed", ""],
    ["Absagegrund", "02", ""],
  ])("%s is asked about", (...columns) => {
    expect(quantities(answered(two(...columns), "no"))).toEqual([80]);
    expect(quantities(answered(two(...columns), "yes"))).toEqual([200, 80]);
  });

  test.each([
    ["Quantity Ordered | Quantity Received | Quantity Cancelled", "100 | 19 | 1"],
    ["Qty | Received Qty | Rejected Qty", "100 | 20 | 5"],
    ["Qty | GRN Qty", "100 | 20"],
    ["Qty | Not yet received", "200 | 80"],
    ["Quantity | Qty. to Receive | Quantity Received", "100 | 0 | 20"],
    ["Qty | Unit", "8 | Box of 10"],
    ["Qty | Order Unit | Numerator | Denominator", "8 | CAR | 20 | 2"],
  ])("%s leaves 80", (...columns) => {
    expect(quantities(readSettled(one(...columns)))).toEqual([80]);
  });

  test("a second quantity of unknown meaning is asked about", () => {
    expect(quantities(answered(one("Qty | Qty in", "100 | 20"), "already received"))).toEqual([80]);
    expect(quantities(answered(one("Qty | Qty in", "100 | 20"), "still to come"))).toEqual([20]);
  });

  test("a later date of unknown meaning is asked about", () => {
    const { open } = answered(one("Qty | Latest from mill", "80 | 2027-01-30"), "yes");
    expect(open).toEqual([["PO-1", "P-1", 40, 80]]);
  });

  test.each([
    ["Unit", "kg", "0.08 | t"],
    ["Base unit | Purchase unit | Qty per purchase unit", "PCS | BOX | 10", "8 | BOX"],
  ])("the item's %s gives the size of the line's unit", (headers, cells, line) => {
    const items = `${FACTS} | On hand | ${headers}\nP-1 | 2 | 40 | 100 | 1 | ${cells}`;
    expect(quantities(readSettled({ ...one("Qty | UoM", line), items }))).toEqual([80]);
  });

  test("headers that have lost their order numbers are asked about", () => {
    const headers = "Order | Supplier | Status\n | V1 | Closed";
    expect(read({ ...one("Qty", "80"), headers }).asks).toEqual(["lines-without-header"]);
  });

  test("the site is the column that holds the stock's sites", () => {
    const items = `${FACTS} | On hand | Depot\nP-1 | 2 | 40 | 100 | 300 | North\nP-1 | 2 | 40 | 100 | 1 | South`;
    const { records } = readSettled({ ...one("Qty | Destination", "80 | South"), items });
    expect(records.orders.open[0].item).toMatchObject({ site: "South", netStock: 1 });
  });

  test("lines that repeat the item's figures need no table of items", () => {
    const figures = "2 | 40 | 100 | 7";
    const { orders } = two("Demand per day | Lead time (days) | Unit cost | On hand", figures, figures);
    const first = readSettled({ orders });
    for (const reading of [first, readSettled({ orders }, {}, first.mapping)]) {
      expect(reading.items).toMatchObject([{ netStock: 7, leadTimeDays: 40, demand: { perDay: 2 } }]);
      expect(quantities(reading)).toEqual([200, 80]);
    }
  });
});

describe("stock's further columns", () => {
  const wide = (headers, cells) => ({ items: `${FACTS} | ${headers}\nP-1 | 2 | 40 | 100 | ${cells}` });
  const listed = (stock) => ({ items: `${FACTS}\nP-1 | 2 | 40 | 100`, stock });

  test.each([
    ["Inventory | Qty. on Sales Order", "81 | 80", 1],
    ["Total stock | In quality inspection", "81 | 80", 1],
    ["Lagerbestand | davon gesperrt", "81 | 80", 1],
    ["On hand | Reserved for production | Reserved for sales", "81 | 50 | 30", 1],
    ["Stock North | Stock South", "81 | 80", 161],
    ["On hand | On order", "81 | 80", 161],
  ])("%s is asked about", (headers, cells, stock) => {
    expect(answered(wide(headers, cells), "yes").items[0].netStock).toBe(stock);
    expect(answered(wide(headers, cells), "no").items[0].netStock).toBe(81);
  });

  test.each([1, 50])("unrestricted stock is net of %i blocked", (blocked) => {
    const { items } = readSettled(listed(`Item | Bin | Unrestricted | Blocked\nP-1 | A | 9 | ${blocked}`));
    expect(items[0].netStock).toBe(9);
  });

  test.each([
    ["Bin | Nettable", "A | Yes", "B | No"],
    ["Location", "WH/Stock", "Virtual Locations/Scrap"],
    ["Batch | Expiry date", "A | 2028-01-01", "B | 2026-01-01"],
  ])("rows marked by %s are asked about", (headers, free, marked) => {
    const tables = listed(`Item | Qty | ${headers}\nP-1 | 1 | ${free}\nP-1 | 80 | ${marked}`);
    expect(answered(tables, "no").items[0].netStock).toBe(1);
  });

  test("of stock for several months, the latest counts", () => {
    expect(readSettled(wide("Stock Oct 26 | Stock Nov 26", "81 | 5")).items[0].netStock).toBe(5);
  });

  test("next week an answer holds, and a new column is asked about", () => {
    const { mapping } = answered(wide("On hand | Damaged", "81 | 80"), "yes");
    expect(readSettled(wide("Damaged | Note | On hand", "5 | x | 50"), {}, mapping).items[0].netStock).toBe(
      45,
    );
    expect(read(wide("On hand | Damaged | Quarantine", "50 | 5 | 6"), {}, mapping).asks).toHaveLength(1);
  });
});

describe("layouts of demand", () => {
  const items = "Item | Lead time (days) | Unit cost | On hand\nP-1 | 40 | 20 | 3\nP-2 | 40 | 20 | 3";
  const months = "Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec";
  const count = (from, length) => Array.from({ length }, (_, i) => from + i);

  test.each([
    ["items across", "Month | P-2 | P-1\n2026-09 | 1 | 30\n2026-10 | 2 | 28\n2026-11 | 3 | 33", [30, 28, 33]],
    ["firsts of months", "Item | 01/09/2026 | 01/10/2026 | 01/11/2026\nP-1 | 30 | 28 | 33", [30, 28, 33]],
    [
      "a row for each year",
      `Item | Year | ${months}\nP-1 | 2025 | ${count(1, 12).join("|")}\nP-1 | 2026 | ${count(13, 12).join("|")}`,
      count(1, 23),
    ],
    [
      "returns in a column",
      "Month | Item | Qty sold | Qty returned\n2026-09 | P-1 | 30 | 2\n2026-10 | P-1 | 28 | 0\n2026-11 | P-1 | | 1",
      [28, 28, -1],
    ],
  ])("%s", (_, history, units) => {
    expect(readSettled({ items, history }).items[0].demand.units).toEqual(units);
  });

  test("a sale with a reason for rejection is asked about", () => {
    const sales = `Date | Item | Quantity sold | Reason for rejection
      2026-12-01 | P-1 | 500 | Too expensive
      2026-12-18 | P-1 | 16 |`;
    expect(answered({ items, sales }, "no").items[0].demand.lines).toMatchObject([{ units: 16 }]);
    expect(answered({ items, sales }, "yes").items[0].demand.lines).toHaveLength(2);
  });

  test("a blank quantity sold is listed, and one in full-width digits is read", () => {
    const sales = "Date | Item | Quantity sold\n2026-12-01 | P-1 |\n2026-12-18 | P-1 | １６";
    const reading = readSettled({ items, sales });
    expect(reading.problems).toMatchObject([{ cause: "The quantity is blank.", where: { row: 2 } }]);
    expect(reading.items[0].demand.lines).toMatchObject([{ units: 16 }]);
  });

  test.each([
    [
      "export",
      "Auftrag | Kunde | Artikel | Liefertermin | Offene Menge\nSO-1 | Acme | P-1 | 2026-12-29 | 50",
    ],
    ["orders", "Order | Customer PO | Item | Due date | Quantity\nSO-1 | 77 | P-1 | 2026-12-29 | 50"],
  ])("open sales orders are neither supply nor a history (%s)", (name, table) => {
    const { items, open } = readSettled({ items: ITEMS, [name]: table });
    expect([open, items[0].demand.kind]).toEqual([undefined, "rate"]);
    expect(items[0].customerOrders).toMatchObject([{ due: AS_OF + 8, quantity: 50 }]);
  });

  test("past purchases are asked about", () => {
    const history =
      "Vendor | Item | Date | Quantity\nAcme | P-1 | 2026-10-29 | 50\nAcme | P-1 | 2026-11-02 | 50";
    expect(read({ items: ITEMS, history }).asks[0]).toMatch(/^role\./);
  });
});

describe("columns that change nothing", () => {
  const widened = (table, header, values) =>
    table
      .trim()
      .split("\n")
      .map((line, i) => `${line} | ${[header, ...values][i]}`)
      .join("\n");

  test.each([
    ["Buyer", "JS", "AK"],
    ["Priority", "1", "2"],
    ["Region", "North", "South"],
    ["Currency", "EUR", "EUR"],
    ["Comment", "Called on Monday", ""],
    ["Reason", "Replenishment", "Project"],
    ["ABC class", "A", "C"],
    ["Weight (kg)", "1.5", "20"],
    ["Incoterms", "FOB", "DAP"],
    ["Payment terms", "30 days", "60 days"],
    ["Shelf life", "12 months", "2 years"],
    ["Created on", "2026-11-02", "2026-11-20"],
  ])("%s raises no question", (header, ...values) => {
    const { items, open } = readSettled({
      items: widened(ITEMS, header, values),
      orders: widened(ORDERS, header, values),
    });
    expect(open).toEqual(OPEN);
    expect(items).toMatchObject([
      { netStock: 1, leadTimeDays: 40, price: 100 },
      { netStock: 7, leadTimeDays: 20, price: 50 },
    ]);
  });
});
