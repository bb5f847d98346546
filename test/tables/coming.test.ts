/* Customers' orders, forecasts and receipts. The expected values are read off the tables here. */
import { isoDate } from "../../src/tables/calendar";
import { AS_OF, ITEMS, answered, on, read, readSettled } from "../support/reading";

const bookOf = ({ items }) =>
  items[0].customerOrders?.map(({ order, due, quantity }) => [order, due - AS_OF, quantity]);
const forecastOf = ({ items }) =>
  items[0].forecast?.map(({ from, to, units }) => [isoDate(from), to - from, units]);
const deliveriesOf = ({ records }) =>
  records.deliveries?.map(({ supplier, due, received }) => [supplier, received - due]);

describe("customers' orders", () => {
  const orders = `
    Sales order | Customer | Item | Requested ship date | Open quantity
    SO-1 | C | P-1 | ${on(20)} | 30
    SO-2 | C | P-1 | ${on(-3)} | 4`;
  const stocked = (headers, values) =>
    `Item | Demand per day | Lead time (days) | Unit cost | ${headers} \n P-1 | 2 | 40 | 100 | ${values}`;

  test.each([
    ["On hand", "50", 46],
    ["On hand | Reserved", "50 | 34", 46],
    ["On hand | Reserved", "50 | 40", 40],
    ["On hand | Available", "50 | 16", 46],
    ["On hand | Backorders", "0 | 4", -4],
    ["On hand | Qty. on Sales Order", "50 | 34", 46],
  ])("are not counted again under %s of %s", (headers, values, netStock) => {
    const reading = readSettled({ items: stocked(headers, values), orders });
    expect([reading.items[0].netStock, bookOf(reading)]).toEqual([
      netStock,
      [
        ["SO-2", -3, 4],
        ["SO-1", 20, 30],
      ],
    ]);
  });

  test("free stock alone may be net of them, and is asked about", () => {
    expect(answered({ items: stocked("Free stock", "16"), orders }, "yes").items[0].netStock).toBe(46);
  });

  test("those that are sent or cancelled do not count, and a part that is sent comes off", () => {
    const backlog = `
      Sales order | Item | Status | Delivery date | Quantity | Quantity shipped
      SO-1 | P-1 | Open      | ${on(5)} | 30 | 10
      SO-2 | P-1 | Shipped   | ${on(6)} | 7  | 0
      SO-3 | P-1 | Cancelled | ${on(7)} | 9  | 0`;
    expect(bookOf(readSettled({ ITEMS, backlog }))).toEqual([["SO-1", 5, 20]]);
  });

  test("one export of sent and open orders gives both the history and the book", () => {
    const sales = [
      ["Sales order", "Customer", "Item", "Order date", "Requested ship date", "Quantity", "Open quantity"],
      ...[40, 31, 17, 9].map((age) => [`SO-${age}`, "C", "P-1", on(-age), on(3 - age), 5, 0]),
      ["SO-1", "C", "P-1", on(-2), on(25), 80, 80],
    ];
    const reading = readSettled({ items: "Item | Lead time (days) | Unit cost \n P-1 | 40 | 100", sales });
    expect([bookOf(reading), reading.items[0].demand.lines.map(({ units }) => units)]).toEqual([
      [["SO-1", 25, 80]],
      [5, 5, 5, 5],
    ]);
  });
});

describe("a forecast", () => {
  const MONTHS = [
    ["2026-12-01", 31, 10],
    ["2027-01-01", 31, 20],
    ["2027-02-01", 28, 30],
  ];

  test.each([
    ["plan", "Item | 2026-12 | 2027-01 | 2027-02 \n P-1 | 10 | 20 | 30"],
    ["forecast", "Item | Nov 26 | Dec 26 | Jan 27 | Feb 27 \n P-1 | 99 | 10 | 20 | 30"],
    ["forecast", "Item | Dec | Jan | Feb \n P-1 | 10 | 20 | 30"],
    ["export", "Item | Month | Forecast \n P-1 | 2026-12 | 10 \n P-1 | 2027-01 | 20 \n P-1 | 2027-02 | 30"],
    [
      "Prognose",
      "Artikel | Datum | Menge \n P-1 | 01.12.2026 | 10 \n P-1 | 01.01.2027 | 20 \n P-1 | 01.02.2027 | 30",
    ],
    ["forecast", "Month | P-1 \n 2026-12 | 10 \n 2027-01 | 20 \n 2027-02 | 30"],
  ])("in %s as %j is read, for the item that it has", (name, table) => {
    const reading = readSettled({ ITEMS, [name]: table });
    expect([forecastOf(reading), reading.items[1].forecast, reading.items[0].demand.perDay]).toEqual([
      MONTHS,
      undefined,
      2,
    ]);
  });

  test("two forecasts of the same periods are not added up", () => {
    const tables = {
      ITEMS,
      forecast: "Item | 2026-12 | 2027-01 | 2027-02 \n P-1 | 10 | 20 | 30",
      budget: "Item | Month | Forecast \n P-1 | 2026-12 | 1 \n P-1 | 2027-01 | 2",
    };
    expect(forecastOf(answered(tables, "forecast"))).toEqual(MONTHS);
  });
});

describe("receipts", () => {
  test("on the lines they give delays, and expedited lines are left out", () => {
    const orders = `
      Purchase order | Item | Supplier | Due date | Quantity | Received | Receipt date | Expedited
      PO-1 | P-1 | N | ${on(-30)} | 5 | 5 | ${on(-24)} | No
      PO-2 | P-1 | N | ${on(-20)} | 5 | 5 | ${on(-20)} | Yes
      PO-3 | P-1 | N | ${on(20)}  | 5 | 0 |            | Yes`;
    const reading = readSettled({ ITEMS, orders });
    expect([deliveriesOf(reading), reading.records.orders.open[0].isExpedited]).toEqual([[["N", 6]], true]);
  });

  test("in a table of their own they join their lines, and come off them", () => {
    const orders = `
      Purchase order | Item | Supplier | Due date | Quantity
      PO-1 | P-1 | N | ${on(-30)} | 10
      PO-2 | P-1 | N | ${on(9)}   | 10`;
    const receipts = `
      Receipt | Purchase order | Item | Posting date | Quantity
      R-1 | PO-1 | P-1 | ${on(-28)} | 2
      R-2 | PO-1 | P-1 | ${on(-21)} | 8`;
    const reading = readSettled({ ITEMS, orders, receipts });
    expect([deliveriesOf(reading), reading.open]).toEqual([[["N", 9]], [["PO-2", "P-1", 9, 10]]]);
  });

  test("a list in which every line has come is no supply, and gives the lead time", () => {
    const history = `
      Order | Item | Supplier | Order date | Due date | Receipt date | Quantity
      PO-1 | P-1 | N | ${on(-70)} | ${on(-30)} | ${on(-27)} | 10`;
    const reading = readSettled({ items: "Item | Demand per day | Unit cost \n P-1 | 2 | 100", history });
    expect([deliveriesOf(reading), reading.open, reading.items[0].leadTimeDays]).toEqual([
      [["N", 3]],
      undefined,
      40,
    ]);
  });

  test("a receipt date that is ahead is no receipt", () => {
    const orders = `Purchase order | Item | Receipt date | Open quantity \n PO-1 | P-1 | ${on(9)} | 10`;
    expect(read({ ITEMS, orders })).toMatchObject({ asks: [], open: [["PO-1", "P-1", 9, 10]] });
  });
});
