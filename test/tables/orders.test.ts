import { withTableChange } from "../../src/tables/mapping";
import { ITEMS, ORDERS, read, readSettled } from "../support/reading";

/* Each export has 80 of P-1 to come on PO-1 in 35 days, whatever else it lists. */

const ONE = [["PO-1", "P-1", 35, 80]];

test.each([
  [
    "SAP",
    `Purchasing Document | Item | Material | Deletion indicator | Order Quantity | Delivery date | Still to be delivered (value) | Still to be delivered (qty)
     PO-0 | 10 | P-1 | L | 50 | 28.12.2026 | 5000 | 50
     PO-1 | 10 | P-1 | | 100 | 25.01.2027 | 8000 | 80`,
  ],
  [
    "Business Central",
    `Document No. | Line No. | Type | No. | Quantity | Expected Receipt Date | Promised Receipt Date | Outstanding Quantity
     PO-1 | 10000 | Item | P-1 | 100 | 2027-01-25 | 0001-01-01 | 80`,
  ],
  [
    "Odoo",
    `Order Reference | Status | Expected Arrival | Order Lines/Product | Order Lines/Quantity | Order Lines/Received Qty
     PO-0 | Cancelled | 2026-12-28 | [4711] Nut | 5 | 0
     | | | [P-1] Bolt | 5 | 0
     PO-1 | Purchase Order | 2027-01-25 | [4711] Nut | 20 | 20
     | | | [P-1] Bolt | 84 | 4`,
  ],
  [
    "ERPNext",
    `Date | Required By | Purchase Order | Status | Item Code | Qty | Received Qty | Pending Qty
     2026-12-01 | 2027-01-25 | PO-1 | To Receive and Bill | P-1 | 90 | 10 | 80`,
  ],
  [
    "statuses under an unknown header",
    `PO | Part | ETA | Qty | Stage
     PO-0 | P-1 | 2026-12-28 | 9 | 40 - Closed
     PO-1 | P-1 | 2027-01-25 | 80 | Open`,
  ],
  [
    "a remark for a confirmed date",
    `PO | Part | Requested date | Confirmed date | Qty
     PO-1 | P-1 | 2027-01-25 | tbc | 80
     PO-0 | P-1 | 2027-01-25 | 2027-01-26 | 0`,
  ],
  [
    "a factor for the unit",
    `PO | Part | Due | UoM | Conversion factor | Qty | Received
     PO-1 | P-1 | 2027-01-25 | BOX | 10 | 9 | 1`,
  ],
  [
    "a quantity in stock units",
    `PO | Part | Due | Qty | Quantity (Base) | Qty Received
     PO-1 | P-1 | 2027-01-25 | 9 | 90 | 1`,
  ],
])("open lines are found in an export with %s", (_, orders) => {
  expect(readSettled({ items: ITEMS, orders }).open).toEqual(ONE);
});

test("headers give their lines a status, a date and a supplier, and unknown codes are asked about once", () => {
  const tables = (last) => ({
    items: ITEMS,
    lines: `PurchaseOrderID | ProductID | OrderQty | ReceivedQty \n PO-0 | P-1 | 9 | 2 \n PO-1 | P-1 | 80 | 0 \n PO-3 | P-1 | 5 | 5`,
    heads: `PurchaseOrderID | Status | Vendor | Due date \n PO-0 | ${last} | V1 | 2026-12-28 \n PO-1 | 2 | V2 | 2027-01-25 \n PO-3 | 7 | V2 | 2026-01-05`,
  });
  expect(read(tables(4)).questions).toMatchObject([
    { several: ["2", "4"], choices: ["2", "4", "2+4", "none"] },
  ]);
  const reading = readSettled(tables(4), { "open-statuses.order-headers": "2" });
  expect(reading.open).toEqual(ONE);
  expect(reading.records.orders).toMatchObject({ closed: 1, received: 1, open: [{ supplier: "V2" }] });
  expect(read(tables(4), {}, reading.mapping).asks).toEqual([]);
  expect(read(tables(5), {}, reading.mapping).asks).toEqual(["open-statuses.order-headers"]);
  expect(read(tables(4), { "open-statuses.order-headers": "9" }).asks).toHaveLength(1);
});

test("boxes of no stated size are asked about", () => {
  const tables = {
    items: ITEMS,
    orders: `PO | Part | Due | Unit | Qty \n PO-1 | P-1 | 2027-01-25 | Box | 8`,
  };
  expect(read(tables).asks).toEqual(["unit-size.box"]);
  expect(readSettled(tables, { "unit-size.box": "10" }).open).toEqual(ONE);
  expect(readSettled(tables, { "unit-size.box": "leave those lines out" }).items[0].doubts).toHaveLength(1);
});

test("a line's number proves a repeat; without one it is asked about; a second date is a second delivery", () => {
  const line = "PO-1 | P-1 | 2027-01-25 | 80";
  const numbered = `Line | Order | Item | Due date | Qty \n 1 | ${line} \n 1 | ${line} \n 1 | PO-1 | P-1 | 2027-01-26 | 80`;
  expect(readSettled({ items: ITEMS, numbered }).open).toEqual([...ONE, ["PO-1", "P-1", 36, 80]]);
  const tables = { items: ITEMS, orders: `Order | Item | Due date | Qty \n ${line} \n ${line}` };
  expect(read(tables).asks).toEqual(["repeated-lines.unnumbered"]);
  expect(readSettled(tables, { "repeated-lines.unnumbered": "two" }).open).toHaveLength(2);
});

test("two exports of one list are asked about, and two parts of one are joined", () => {
  const copies = read({ items: ITEMS, "week 50": ORDERS, "week 51": ORDERS.replace("80", "60") });
  expect(copies.questions[0].choices).toEqual(["week 50", "week 51", "use all of them"]);
  const chosen = readSettled(
    { items: ITEMS, "week 50": ORDERS, "week 51": ORDERS.replace("80", "60") },
    { [copies.asks[0]]: "week 51" },
  );
  expect(chosen.open.map((line) => line[3])).toEqual([60, 1200]);
  expect(readSettled({ items: ITEMS, a: ORDERS, b: ORDERS.replaceAll("PO-", "X-") }).open).toHaveLength(4);
});

test("orders need the stock, which is never assumed", () => {
  const items = `Item | Demand per day | Lead time (days) | Unit cost | Shelf count \n P-1 | 2 | 40 | 100 | 6`;
  expect(readSettled({ items }).items[0].netStock).toBeUndefined();
  expect(read({ items, orders: ORDERS }).asks).toEqual(["stock"]);
  expect(readSettled({ items, orders: ORDERS }, { stock: "not known" }).items[0].netStock).toBeUndefined();
});

test("orders whose items match none are asked about", () => {
  expect(
    read({ items: ITEMS, orders: `PO | Part | Due | Qty \n PO-1 | Z-9 | 2027-01-25 | 8` }).questions[0].text,
  ).toMatch(/No value such as "Z-9"/);
});

test("statuses of orders with no known column for their number are asked about", () => {
  const tables = {
    items: ITEMS,
    orders: ORDERS,
    heads: `Foo | Status | Vendor \n PO-1 | Open | V1 \n PO-2 | Closed | V1`,
  };
  const [role] = read(tables).asks;
  expect(readSettled(tables, { [role]: "order headers", "column.order-headers.order": "Foo" }).open).toEqual(
    ONE,
  );
});

test("a cost that is freed by mapping another is not taken for the price's unit", () => {
  const items = `Item | Daily demand | Lead time (days) | Unit cost | Other \n A | 1 | 4 | 100 | 10`;
  const mapping = withTableChange(read({ items }).mapping, "items", { columns: { price: "Other" } });
  expect(readSettled({ items }, {}, mapping).items[0].price).toBe(10);
});
