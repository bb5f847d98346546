/* Tables check each other, and a failed check is a question. The expected values are worked out from the tables here. */
import { isoDate } from "../../src/tables/calendar";
import { AS_OF, ITEMS, answered, read, readSettled } from "../support/reading";

const codes = Array.from({ length: 10 }, (_, i) => `P-${i}`);
const daysAgo = (days) => isoDate(AS_OF - days);

test("a cost in proportion to the stock is its value", () => {
  const items = [
    ["Item", "Demand per day", "Lead time (days)", "On hand", "Cost"],
    ...codes.map((code, i) => [code, 1, 30, 3 + ((7 * i) % 10), 12.5 * (3 + ((7 * i) % 10))]),
  ];
  expect(answered({ items }, "the value of the stock").items.map(({ price }) => price)).toEqual(
    codes.map(() => 12.5),
  );
});

test("demand of many times the purchases and the stock is asked about", () => {
  const weeks = Array.from({ length: 20 }, (_, i) => 7 * i + 3 + (i % 3));
  const tables = {
    items: [
      ["Item", "Lead time (days)", "Unit cost", "On hand"],
      ["P-1", 30, 50, 10],
    ],
    sales: [["Date", "Item", "Sales", "Zq"], ...weeks.map((days) => [daysAgo(days), "P-1", 500, 10])],
    purchases: [
      ["Purchase order", "Item", "Due date", "Quantity", "Received"],
      ...weeks.map((days, i) => [`PO-${i}`, "P-1", daysAgo(days), 10, 10]),
    ],
  };
  expect(read(tables).questions[0].text).toMatch(/times what was bought/);
  expect(answered(tables, "Zq").items[0].demand.lines.map(({ units }) => units)).toEqual(weeks.map(() => 10));
});

test("open lines that are years old are asked about", () => {
  const orders = [
    ["Purchase order", "Item", "Due date", "Open quantity"],
    ["PO-1", "P-1", daysAgo(1500), 5],
  ];
  expect(answered({ ITEMS, orders }, "no").open).toEqual([]);
});

test("a row number is not taken for the item, nor offered as a cost", () => {
  const items = [
    ["ID", "Zq", "Demand per day", "Lead time (days)", "Zx"],
    ...codes.map((_, i) => [i + 1, 1001 + i, 1, 30, 2.5 + ((3 * i) % 7)]),
  ];
  const stock = [["No.", "Zy", "On hand"], ...codes.map((_, i) => [i + 1, `X${i}`, 4 + (i % 3)])];
  const { questions } = read({ items, stock });
  expect(questions.some(({ id }) => id.startsWith("item-column"))).toBe(true);
  expect(questions.find(({ id }) => id === "price").choices.sort()).toEqual(["Zx", "not known"]);
});

test("a second currency is converted at the rate given", () => {
  const items = `
    Item | Demand per day | Lead time (days) | Unit cost | Currency
    P-1  | 2 | 40 | 100   | EUR
    P-2  | 2 | 40 | 16000 | JPY`;
  expect(answered({ items }, "0.00625").items.map(({ price }) => price)).toEqual([100, 100]);
});

test("a lead time that some items lack can be given once for them", () => {
  const items = `
    Item | Demand per day | Lead time (days) | Unit cost
    P-1  | 2 | 40 | 100
    P-2  | 2 |    | 100`;
  const reading = readSettled({ items }, { "lead-time.rest": "3 weeks" });
  expect(reading.items.map(({ leadTimeDays }) => leadTimeDays)).toEqual([40, 21]);
});

test("going on without demand says what is missing", () => {
  const items = "Item | Lead time (days) | Unit cost \n P-1 | 40 | 100";
  expect(readSettled({ items }, { demand: "go on without demand" }).lacks).toMatch(/Add an export of sales/);
});

test.each([
  ["Délai de livraison", "30 j", "Working days", "Yes", 42],
  ["Lieferzeit", "30 Tagen", "Working days", "Yes", 42],
  ["Lead time", "30 days", "Day type", "Calendar", 30],
])("%s of %s beside %s of %s is %i days", (header, time, kind, value, days) => {
  const items = [
    ["Item", "Demand per day", "Unit cost", header, kind],
    ["P-1", 1, 5, time, value],
  ];
  expect(readSettled({ items }).items[0].leadTimeDays).toBe(days);
});

test("an unknown kind of day is asked about", () => {
  const items = "Item | Demand per day | Unit cost | Lead time (days) | Day type \n P-1 | 1 | 5 | 30 | Z2";
  expect(answered({ items }, "working days").items[0].leadTimeDays).toBe(42);
});

test("a cost per 1'000 is for a thousand", () => {
  const items = "Item | Demand per day | Lead time (days) | Price per 1'000 \n P-1 | 1 | 30 | 250";
  expect(readSettled({ items }).items[0].price).toBe(0.25);
});

// 25 January 2027 is 35 days after the as-of date.
test.each([
  ["250127", "ddmmyy"],
  ["127025", "cyyddd (JD Edwards)"],
])("a due date of %s is read as %s", (due, format) => {
  const orders = [
    ["Purchase order", "Item", "Due date", "Open quantity"],
    ["PO-1", "P-1", due, 5],
  ];
  expect(readSettled({ ITEMS, orders }, { "date-format.due-date": format }).open).toEqual([
    ["PO-1", "P-1", 35, 5],
  ]);
});

test("each figure of an item names its table, column and rows", () => {
  const stock = "Item | Bin | On hand \n P-1 | A | 1 \n 4711 | A | 9 \n P-1 | B | 3";
  const items =
    "Item | Demand per day | Lead time (days) | Unit cost \n 4711 | 1 | 9 | 9 \n P-1 | 2 | 40 | 100";
  const reading = readSettled({ items, stock });
  expect(
    reading.sourcesOf(reading.items[1]).map(({ table, column, rows, says }) => [table, column, rows, says]),
  ).toEqual([
    ["items", "Lead time (days)", [3], "40"],
    ["items", "Unit cost", [3], "100"],
    ["stock", "On hand", [2, 4], "1; 3"],
    ["items", "Demand per day", [3], "2"],
  ]);
});

test("a supplier's currency holds for its prices", () => {
  const items = "Item | Demand per day | Lead time (days) \n P-1 | 2 | 40 \n P-2 | 2 | 40";
  const terms = "Item | Supplier | Price \n P-1 | S1 | 100 \n P-2 | S2 | 16000";
  const suppliers = "Supplier | Supplier name | Currency \n S1 | North | EUR \n S2 | East | JPY";
  expect(answered({ items, terms, suppliers }, "0.00625").items.map(({ price }) => price)).toEqual([
    100, 100,
  ]);
});
