import { AS_OF, ITEMS, answered, read, readSettled } from "../support/reading";

/* Columns that mislead a reading by headers alone. Each expected figure is worked out by hand from the rows beside it. */

const FACTS = "Item | Lead time (days) | Unit cost";
const quantities = ({ open }) => open.map(([, , , quantity]) => quantity);

describe("order lines", () => {
  /** Lines of P-1 that are due in 35 days. */
  const lines = (headers, ...rows) => ({
    items: ITEMS,
    orders: [
      `Order | Item | Due date | ${headers}`,
      ...rows.map((row) => `PO-1 | P-1 | 2027-01-25 | ${row}`),
    ].join("\n"),
  });

  test.each([
    ["Qty | Closed", "200 | T", "80 | F"],
    ["Qty | Deliv. Compl.", "200 | X", "80 |"],
    ["Quantité | Qté à recevoir | Quantité reçue", "200 | 0 | 120"],
    ["Qty | Received | Open Balance", "200 | 120 | 8000"],
    ["Order Quantity | Scheduled Quantity | Qty Delivered", "200 | 120 | 120", "200 | 80 | 0"],
    ["Line | Qty", "10 | 80", "00010 | 80"],
    ["Supplier | Line | Qty | Invoice", "V | 1 | 80 | A", "V | 1 | 80 | B"],
    ["Quantity | Units", "8 | Case(10)"],
    ["Cases Ordered | Case Pack", "8 | 10"],
    ["Quantidade | UM", "0,8 | CENTO"],
    ["Menge | Einheit", "8 | 10er Pack"],
    ["Qty | Priority | Region | Buyer", "80 | 1 | N | AB"],
  ])("%s leaves 80", (...columns) => {
    expect(quantities(readSettled(lines(...columns)))).toEqual([80]);
  });

  test.each([
    ["no", "Qty | D", "200 | L", "80 |"],
    ["no", "Qty | Cancel Date", "200 | 2026-11-02", "80 | 2027-03-01"],
    ["400", "Qty | Next Status", "200 | 999", "80 | 400"],
    ["O", "Qty | Closed", "200 | C", "80 | O"],
    ["already received", "Qty | ZZ01", "200 | 200", "200 | 120"],
    ["that, in stock units", "Qty | Open Qty", "8 | 80"],
    ["10", "Boxes", "8"],
    ["yes, add them up", "Line | Qty | Receipt No. | Received", "1 | 200 | A | 70", "1 | 200 | B | 50"],
    ["one", "Line | Qty | Note", "1 | 80 | first", "1 | 80 | second"],
  ])("the answer %s about %s leaves 80", (choice, ...columns) => {
    expect(quantities(answered(lines(...columns), choice))).toEqual([80]);
  });

  test("releases of one line are no repeats", () => {
    expect(quantities(readSettled(lines("Line | Rel | Qty", "1 | 1 | 40", "1 | 2 | 40")))).toEqual([40, 40]);
  });

  // The fourth ISO week of 2027 runs from Monday 25 January.
  test.each([
    ["Due date | ETA", "2026-10-01 | 2027-01-25", 35],
    ["Expected date | Need by", "2027-01-25 | 2027-02-10", 35],
    ["Liefertermin", "KW 04/2027", 39],
  ])("the date in %s", (headers, cells, days) => {
    const orders = `Order | Item | Qty | ${headers}\nPO-1 | P-1 | 80 | ${cells}`;
    expect(readSettled({ items: ITEMS, orders }).open).toEqual([["PO-1", "P-1", days, 80]]);
  });

  test.each(["Hardware : P-1", "P-1 (Hinge)"])("%s is the item P-1", (code) => {
    const orders = `Order | Item | Qty | Due date\nPO-1 | ${code} | 80 | 2027-01-25`;
    expect(readSettled({ items: ITEMS, orders }).open).toEqual([["PO-1", "P-1", 35, 80]]);
  });
});

describe("stock", () => {
  const listed = (headers, ...rows) => ({
    items: `${FACTS} | Demand per day\nP-1 | 40 | 100 | 2`,
    stock: [`Item | ${headers}`, ...rows.map((row) => `P-1 | ${row}`)].join("\n"),
  });

  test.each([
    ["OnHand | IsCommited", "100 | 70"],
    ["Bin | On Hand | Bin On Hand Count", "A | 30 | 10", "B | 30 | 20"],
    ["Stock à terme | Stock réel", "110 | 30"],
  ])("%s leaves 30", (...columns) => {
    expect(readSettled(listed(...columns)).items[0].netStock).toBe(30);
  });

  test.each([
    ["no", "Location | Quantity", "WH/Stock | 30", "Partners/Customers | 500"],
    ["no", "LGORT | SOBKZ | LABST", "0001 | | 30", "0001 | E | 70"],
    ["none", "Bin | Stock Category | Quantity", "A | | 30", "B | S | 50"],
    ["totals", "Bin | On hand", "A | 10", "B | 20", "| 30"],
  ])("the answer %s about %s leaves 30", (choice, ...columns) => {
    expect(answered(listed(...columns), choice).items[0].netStock).toBe(30);
  });
});

describe("an item's figures", () => {
  const item = (headers, cells) => ({ items: `Item | ${headers}\nP-1 | ${cells}` });
  const timed = (headers, cells) => item(`Demand per day | Unit cost | ${headers}`, `2 | 100 | ${cells}`);

  test.each([
    ["Ventes des 12 derniers mois", 730],
    ["Ventes 4 dernières semaines", 56],
    ["Usage 12 rolling months", 730],
    ["Sales last six months", 365],
  ])("%s is 2 a day", (header, units) => {
    const { items } = readSettled(item(`Lead time (days) | Unit cost | ${header}`, `40 | 100 | ${units}`));
    expect(items[0].demand.perDay).toBeCloseTo(2, 12);
  });

  test.each([
    ["Lead time (days) | Working days", "30 | Yes"],
    ["Lead time (days) | Working days", "42 | No"],
    ["Lead time | Working days", "30 days | Yes"],
    ["Lead time (days) | Day type", "30 | Working"],
    ["Lead time (days) | Day type", "42 | Calendar"],
    ["Lead time | Calendar", "30 days | Business days"],
    ["Délai (jours) | Type de jours", "30 | Ouvrés"],
    ["Lead time (days) | Condition", "42 | Working"],
    ["WBZ (AT)", "30"],
    ["PLIFZ", "42"],
    ["Lead time", "42.00:00:00"],
  ])("%s with %s is 42 days", (...columns) => {
    expect(readSettled(timed(...columns)).items[0].leadTimeDays).toBe(42);
  });

  test.each([
    ["yes", "Preprocessing Lead Time (days) | Processing Lead Time (days)", "2 | 40"],
    ["yes", "Lead time (days) | Transit time (weeks)", "14 | 4"],
    ["yes", "Preprocessing | Lead time | Postprocessing", "2 days | 33 days | 1 week"],
    ["Sea lead time (days)", "Truck lead time (days) | Sea lead time (days)", "5 | 42"],
  ])("the answer %s about %s gives 42 days", (choice, ...columns) => {
    expect(answered(timed(...columns), choice).items[0].leadTimeDays).toBe(42);
  });

  test.each(["Unit Cost | Cost Per", "EK-Preis | Preis je"])("%s is a price for 100", (headers) => {
    const { items } = readSettled(
      item(`Demand per day | Lead time (days) | ${headers}`, "2 | 40 | 1250 | 100"),
    );
    expect(items[0].price).toBe(12.5);
  });

  const priced = (headers, cells) =>
    item(`Demand per day | Lead time (days) | Unit cost | ${headers}`, `2 | 40 | 1250 | ${cells}`);

  // E, C and M are from Epicor's description of PricePerCode.
  test.each([
    ["CostPerCode", "C", 12.5],
    ["PricePerCode", "E", 1250],
    ["Price unit", "per 100", 12.5],
    ["Price unit", "/100", 12.5],
    ["Preiseinheit", "je 1.000 St", 1.25],
    ["Cost per", "Thousand", 1.25],
    ["Price unit", "Box of 10", 125],
    ["Price unit", "Each", 1250],
    ["Unit | Price unit", "M | M", 1250],
    ["Unit | Price unit", "BOX | Box", 1250],
  ])("%s with %s makes 1250 a unit cost of %d", (headers, cells, price) => {
    expect(readSettled(priced(headers, cells)).items[0].price).toBe(price);
  });

  test("a price per M is asked about, unless other codes show its meaning", () => {
    const alone = priced("Price unit", "M");
    expect(answered(alone, "a thousand").items[0].price).toBe(1.25);
    expect(answered(alone, "one metre").items[0].price).toBe(1250);
    const { items } = readSettled({ items: `${alone.items}\nP-2 | 2 | 40 | 300 | C` });
    expect(items.map(({ price }) => price)).toEqual([1.25, 3]);
  });

  test("a price for a box of unknown size is listed", () => {
    expect(readSettled(priced("Unit | Price unit", "PC | BOX")).problems).toMatchObject([
      { cause: "The cost is for a pack of unknown size." },
    ]);
  });
});

describe("demand", () => {
  const items = `${FACTS}\nP-1 | 40 | 20`;
  const sold = (headers, ...rows) => ({
    items,
    sales: [`Item | Date | ${headers}`, ...rows.map((row, i) => `P-1 | 2026-12-1${3 * i} | ${row}`)].join(
      "\n",
    ),
  });
  const net = ({ items: [{ demand }] }) => demand.lines.reduce((sum, { units }) => sum + units, 0);

  test.each([
    ["FKART | Quantity", "F2 | 25", "RE | 5"],
    ["move_type | Quantity", "out_invoice | 25", "out_refund | 5"],
    ["Quantity | Cancelada", "20 | N", "30 | S"],
  ])("%s leaves 20", (...columns) => {
    expect(net(readSettled(sold(...columns)))).toBe(20);
  });

  test.each([
    ["S", "E/S | Quantity", "S | 20", "E | 30"],
    ["H", "D/C | Quantity", "H | 20", "S | 30"],
    [
      "none",
      "From | To | Quantity",
      "WH/Stock | Partners/Customers | 20",
      "Partners/Vendors | WH/Stock | 30",
    ],
    ["no", "Status | Quantity", "Posted | 20", "Quotation | 30"],
  ])("the answer %s about %s leaves 20", (choice, ...columns) => {
    expect(net(answered(sold(...columns), choice))).toBe(20);
  });

  test("an unknown entry type can be made a return", () => {
    const answers = { "demand-types.demand-lines": "FAC", "return-type.demand-lines": "AVC" };
    expect(net(readSettled(sold("Nature | Quantity", "FAC | 25", "AVC | 5"), answers))).toBe(20);
  });

  test("a pivot's rows of money are asked about", () => {
    const rows = ["P-1", "P-2"].flatMap((code) => [
      `${code} | Sum of Qty | 1 | 2 | 3`,
      `${code} | Sum of Amount | 20 | 40 | 60`,
    ]);
    const history = ["Item | Values | 2026-09 | 2026-10 | 2026-11", ...rows].join("\n");
    expect(
      answered({ items: `${items}\nP-2 | 40 | 20`, history }, "Sum of Qty").items[0].demand.units,
    ).toEqual([1, 2, 3]);
  });

  test.each([
    "09/26 | 10/26 | 11/26 | 12/26",
    "26-09 | 26-10 | 26-11 | 26-12",
    "P09 2026 | P10 2026 | P11 2026 | P12 2026",
    "01.09.26..30.09.26 | 01.10.26..31.10.26 | 01.11.26..30.11.26 | 01.12.26..31.12.26",
  ])("%s are September to an unfinished December", (labels) => {
    const { demand } = readSettled({ items, history: `Item | ${labels}\nP-1 | 30 | 28 | 33 | 9` }).items[0];
    expect([demand.units, AS_OF - demand.start]).toEqual([[30, 28, 33], 30 + 31 + 30 + 20]);
  });

  test("M-0 is not over, and days of January are no months", () => {
    const under = (labels) => ({ items, history: `Item | ${labels}\nP-1 | 30 | 28 | 33 | 9` });
    expect(readSettled(under("M-3 | M-2 | M-1 | M-0")).items[0].demand.units).toEqual([30, 28, 33]);
    expect(read(under("01/05 | 01/12 | 01/19 | 01/26")).asks).not.toEqual([]);
  });
});
