/* Order books whose headers could mislead. All figures are made up, and each test's right value can be read off its table. */
import { ITEMS, ORDERS, answered, bookOf, on, read, readSettled } from "../support/reading";

const OWED = [[20, 300]];

test.each([
  ["its delay", "Delay (in Days)", 0],
  ["its item's stock", "On hand", 1],
  ["a confirmed quantity of 0", "Confirmed Quantity", 0],
  ["what is allocated", "Qty Allocated", 40],
  ["a later day of receipt", "Confirmed receipt date", on(60)],
])("a customer's order counts on its ship date beside %s", (_, header, value) => {
  const book = `Sales order | Customer | Item | Qty | Requested ship date | ${header} \n S-1 | C | P-1 | 300 | ${on(20)} | ${value}`;
  expect(bookOf(readSettled({ ITEMS, book }))).toEqual(OWED);
});

describe("what has been sent comes off an order", () => {
  const tables = (header) => ({
    ITEMS,
    book: `Sales order | Customer | Item | Quantity | ${header} | Due date \n S-1 | C | P-1 | 400 | 100 | ${on(20)}`,
  });

  test.each(["Qty Despatched", "Fulfilled", "Unidades servidas"])("under %s", (header) => {
    expect(bookOf(readSettled(tables(header)))).toEqual(OWED);
  });

  test.each(["Delivery Quantity", "Invoiced"])("under %s, once the user says so", (header) => {
    expect(bookOf(answered(tables(header), "already sent"))).toEqual(OWED);
  });
});

test.each([
  ["says only when goods leave", "ShipDate", {}],
  [
    "lies beside the purchases",
    "Due date",
    { buying: `Order | Supplier | Item | Qty | Due date \n PO-1 | V | P-1 | 5 | ${on(9)}` },
  ],
])("a list that shows no buying and %s is asked about", (_, header, others) => {
  const lines = `DocNum | ItemCode | OpenQty | ${header} \n 11 | P-1 | 300 | ${on(20)}`;
  expect(bookOf(answered({ ITEMS, lines, ...others }, "customer orders"))).toEqual(OWED);
});

test("an order's own fields may stand on its first line only", () => {
  const book = `
    Order Reference | Customer | Delivery Date | Order Lines/Product | Order Lines/Quantity
    S-1 | C | ${on(20)} | [4711] Bolt | 5
        |   |           | [P-1] Nut   | 300`;
  expect(bookOf(readSettled({ ITEMS, book }))).toEqual(OWED);
});

test("orders with no due date can be taken as wanted today", () => {
  const tables = {
    ITEMS,
    ORDERS,
    "customer orders": `Customer | Item | Open quantity | Order date \n C | P-1 | 300 | ${on(-3)}`,
  };
  expect(bookOf(answered(tables, read(tables).questions[0].choices[0]))).toEqual([[0, 300]]);
});

describe("backorders beside an order that is not yet due", () => {
  const book = `Sales order | Customer | Item | Open quantity | Due date \n S-1 | C | P-1 | 300 | ${on(20)}`;
  const itemWith = (headers, values, answers) =>
    readSettled(
      { items: `Item | Demand per day | Lead time (days) | ${headers} \n P-1 | 2 | 30 | ${values}`, book },
      answers,
    ).items[0];

  test("are that order, where the rest of it is committed", () => {
    expect(itemWith("On Hand | Committed | Back Ordered", "100 | 100 | 200").netStock).toBe(100);
    expect(itemWith("On Hand | Committed | Back Ordered", "100 | 100 | 230").netStock).toBe(70);
  });

  test("come on top elsewhere, with a doubt if they equal it", () => {
    expect(itemWith("On hand | Backorders", "0 | 20")).toMatchObject({ netStock: -20, doubts: [] });
    expect(itemWith("On hand | Backorders", "0 | 300")).toMatchObject({
      netStock: -300,
      doubts: [expect.stringMatching(/both count/)],
    });
    expect(itemWith("On hand | Backorders", "0 | 300", { "backorders-in-orders": "yes" }).netStock).toBe(0);
  });
});
