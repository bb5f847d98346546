import { AS_OF, ITEMS, OPEN, ORDERS, gridsOf, read, readSettled } from "../support/reading";

/* Expected values are worked by hand from the tables in each test. */

const [items, orders] = gridsOf({ items: ITEMS, orders: ORDERS }).map((grid) => grid.cells);
const inColumn = (rows, index, ...cells) =>
  rows.map((row, i) => (i === 0 ? row : row.with(index, cells[i - 1])));
const essence = (reading) => [reading.items.map((item) => ({ ...item, where: null })), reading.open];
const clean = readSettled({ items, orders });

test("a plain item table and order table are read as they stand", () => {
  expect(clean.open).toEqual(OPEN);
  expect(clean.items[0]).toMatchObject({
    code: "P-1",
    demand: { perDay: 2 },
    leadTimeDays: 40,
    price: 100,
    netStock: 1,
  });
  expect(clean.tables.map((table) => table.summary)).toEqual(["2 items", "2 of 2 order lines match an item"]);
});

const pad = (cell) => `\u00a0${cell.replace(" ", " \u00a0")} `;
test.each([
  [
    "a title, blank rows and columns",
    [["Stock list"], ["Printed", "today"], [], ...items.slice(0, 2), [], items[2]].map((row) => ["", ...row]),
    orders,
  ],
  [
    "totals and a repeated header",
    [...items.slice(0, 2), items[1].with(0, "P-1 Total"), items[0], items[2], ["TOTAL", 3]],
    [...orders, ["Grand total", "", "", 1280]],
  ],
  [
    "letter case",
    [items[0].map((header) => header.toUpperCase()), ...items.slice(1)],
    inColumn(orders, 1, "p-1", 4711),
  ],
  ["stray spaces", items.map((row) => row.map(pad)), orders.map((row) => row.map(pad))],
  [
    "a row of units under the header",
    [
      ["Item", "Demand", "Lead time", "Unit cost", "On hand"],
      ["", "per day", "days", "EUR", "pcs"],
      ...items.slice(1),
    ],
    orders,
  ],
  ["decimal commas and euros", inColumn(items, 3, "100,00\u00a0€", "50,-"), orders],
  [
    "dollars, pieces and thousands",
    inColumn(items, 3, "$100.00", "US$ 50"),
    inColumn(orders, 3, "80.0 PC", "1,200"),
  ],
  ["codes with zeros or names", items, inColumn(orders, 1, "[P-1] Hinge", "000004711")],
  ["day-first dates", items, inColumn(orders, 2, "25.1.2027", "5.1.2027")],
  ["month-first dates", items, inColumn(orders, 2, "1/25/27 11:30 PM", "1/5/27 8:00 AM")],
  ["ISO dates with times", items, inColumn(orders, 2, "2027-01-25T08:00:00Z", "2027-01-05 00:00:00.000")],
  ["compact dates", items, inColumn(orders, 2, 20270125, "20270105")],
  ["English months", items, inColumn(orders, 2, "25-Jan-27", "Tuesday, January 5th, 2027")],
  ["other months", items, inColumn(orders, 2, "25 de enero de 2027", "mardi 5 janv. 2027")],
  ["serials with a time, or as text", items, inColumn(orders, 2, AS_OF + 35.9, String(AS_OF + 15))],
  [
    "serials from 1904",
    items,
    { cells: inColumn(orders, 2, AS_OF + 35 - 1462, AS_OF + 15 - 1462), dates1904: true },
  ],
])("%s change nothing", (_, items, orders) => {
  const reading = readSettled({ items, orders });
  expect(essence(reading)).toEqual(essence(clean));
  expect(reading.problems.filter(({ severity }) => severity !== "passed over")).toEqual([]);
});

test("the order of day and month is asked for when the table leaves it open", () => {
  const open = { items, orders: inColumn(orders, 2, "01/02/2027", "01/03/2027") };
  expect(read(open).questions[0].text).toMatch(/"01\/02\/2027".*can be read both ways/);
  expect(readSettled(open, { "date-order.order-lines": "day first" }).open[0][2]).toBe(42);
  expect(readSettled(open, { "date-order.order-lines": "month first" }).open[0][2]).toBe(12);

  const mixed = { items, orders: inColumn(orders, 2, "25/01/2027", "01/25/2027") };
  expect(read(mixed).questions[0].text).toMatch(/both orders/);
  expect(readSettled(mixed, { "date-order.order-lines": "day first" }).problems).toMatchObject([
    { where: { row: 3 }, detail: expect.stringMatching(/day first/) },
  ]);
});

test("dates that an import seems to have swapped are asked about", () => {
  // 05/01/2027 read month first is 1 May, 131 days on, and 25/01/2027 stays text.
  const tables = { items, orders: inColumn(orders, 2, "25/01/2027", AS_OF + 131) };
  expect(read(tables).asks).toEqual(["swapped-dates.order-lines"]);
  expect(readSettled(tables, { "swapped-dates.order-lines": "yes, swap them back" }).open).toEqual(OPEN);
});

test("a number that can be read both ways follows its table, or is asked about", () => {
  const tables = { items: inColumn(items, 3, "10,000", "50") };
  expect(read(tables).questions[0].text).toMatch(/"10,000".*10000 \(decimal point\) or 10 \(decimal comma\)/);
  expect(readSettled(tables, { "decimal-mark.items": "decimal comma" }).items[0].price).toBe(10);
  expect(readSettled({ items: inColumn(tables.items, 1, "2.5", "1") }).items[0].price).toBe(10_000);
  expect(
    readSettled({ items: { cells: inColumn(items, 3, "1.125", "50"), separator: "," } }).items[0].price,
  ).toBe(1.125);
});

test.each([
  ["2W", 14],
  ["<1W+3D>", 10],
  ["P14D", 14],
  ["10 working days", 14],
  ["1,5 Wochen", 10.5],
  ["3 semaines", 21],
  ["48 hours", 2],
])("a lead time of %s is %d days", (text, days) => {
  expect(readSettled({ items: inColumn(items, 2, text, text) }).items[0].leadTimeDays).toBe(days);
});

test("no row is dropped in silence, and the rest is read", () => {
  const [good, order] = [items[1], orders[1]];
  const reading = readSettled({
    items: [
      ...items,
      good.with(0, "p-1").with(2, "9"),
      good.with(0, ""),
      good.with(0, "D").with(2, "2-3 weeks"),
      good.with(0, "E").with(1, -1),
      good.with(0, "Total station"),
      good.with(0, "Colgate Total"),
      good.with(0, "#N/A"),
    ],
    orders: [
      ...orders,
      order.with(1, "Z"),
      order.with(2, "31/02/2027"),
      order.with(3, "-5"),
      order.with(3, "4006381333931"),
    ],
  });
  expect(reading.problems.map(({ where, cause }) => `${where.table} ${where.row}: ${cause}`).sort()).toEqual([
    "items 10: The item is an error value.",
    "items 4: The item is listed again with other figures.",
    "items 5: The item is blank.",
    "items 6: Lead time is not a number.",
    "items 7: Demand is below 0.",
    "orders 4: The item is in no table of items.",
    "orders 5: The due date is not a date.",
    "orders 6: The open quantity is below 0.",
    "orders 7: The open quantity is absurdly large.",
  ]);
  expect(reading.open).toEqual(OPEN);
  expect(reading.records.orders.leftOut).toBe(4);
  expect(reading.items.map(({ code, unreadable, doubts }) => [code, unreadable, doubts.length])).toEqual([
    ["P-1", false, 2],
    ["4711", false, 0],
    ["D", true, 0],
    ["E", true, 0],
    ["Total station", false, 0],
    ["Colgate Total", false, 0],
  ]);
});

test("a record above the header is listed", () => {
  expect(readSettled({ items: [items[1].with(0, "early"), ...items] }).problems).toMatchObject([
    { item: "early", cause: "The row is above the header." },
  ]);
});

test("rows that a filter hides are asked about", () => {
  const tables = { items, orders: { cells: orders, hiddenRows: new Set([2]) } };
  expect(read(tables).questions[0].text).toBe("A filter hides 1 row of the 2 in orders. Do they count?");
  expect(readSettled(tables, { "hidden-rows.order-lines": "count them" }).open).toEqual(OPEN);
  expect(readSettled(tables, { "hidden-rows.order-lines": "leave them out" }).open).toEqual([OPEN[0]]);
});
