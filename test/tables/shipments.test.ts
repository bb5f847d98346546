/* Goods that are on their way or have come. All figures are made up, and each right value can be read off its table. */
import { ITEMS, answered, delaysOf, on, readSettled } from "../support/reading";

const transitOf = ({ records }) =>
  records.orders.open.map(({ quantity, isInTransit }) => [quantity, isInTransit]);

test("a shipment's status shows a line in transit", () => {
  const orders = `
    Order | Item | Due date | Quantity | Status | Shipment status
    PO-1 | P-1 | ${on(30)} | 90 | Open | On the water
    PO-2 | P-1 | ${on(40)} | 10 | Open | Not shipped`;
  expect(transitOf(readSettled({ ITEMS, orders }))).toEqual([
    [90, true],
    [10, false],
  ]);
});

test("a list of shipments is a part of the orders, unless the user says otherwise", () => {
  const tables = {
    ITEMS,
    orders: `Order | Item | Supplier | Due date | Quantity \n PO-1 | P-1 | V | ${on(35)} | 900`,
    "in transit": `Container | Order | Item | Quantity | ETA \n MSKU1 | PO-1 | P-1 | 600 | ${on(33)}`,
  };
  expect(transitOf(answered(tables, "part of the other's"))).toEqual([
    [600, true],
    [300, false],
  ]);
  expect(transitOf(answered(tables, "further units"))).toEqual([
    [900, false],
    [600, true],
  ]);
});

test.each([
  ["RcvDtl", "PONum | PackSlip | PartNum | ReceiptDate | OurQty", `PO-1 | PS1 | P-1 | ${on(-10)} | 40`],
  [
    "Product receipt lines",
    "Purchase order | Date | Item number | Ordered | Received | Remaining quantity",
    `PO-1 | ${on(-10)} | P-1 | 40 | 40 | 0`,
  ],
  [
    "ItemReceipts",
    "Date | Type | Document Number | Created From | Item | Quantity",
    `${on(-10)} | Item Receipt | IR1 | Purchase Order #PO-1 | P-1 | 40`,
  ],
])("the receipts in %s close their line, and show its delay", (name, headers, row) => {
  const orders = `Order | Item | Supplier | Due date | Quantity \n PO-1 | P-1 | V | ${on(-30)} | 40 \n PO-2 | P-1 | V | ${on(9)} | 7`;
  const reading = readSettled({ ITEMS, orders, [name]: `${headers} \n ${row}` });
  expect([reading.open, delaysOf(reading)]).toEqual([[["PO-2", "P-1", 9, 7]], [20]]);
});

test.each([
  ["Due date", "Fecha albarán"],
  ["Wunschtermin", "Lieferdatum"],
])("beside %s, a date that only received lines have under %s is asked about", (due, header) => {
  const orders = `
    Order | Item | Supplier | ${due} | Quantity | Received | ${header}
    PO-1 | P-1 | V | ${on(-30)} | 40 | 40 | ${on(-10)}
    PO-2 | P-1 | V | ${on(9)}   | 7  | 0  |`;
  const reading = answered({ ITEMS, orders }, "yes");
  expect([reading.open, delaysOf(reading)]).toEqual([[["PO-2", "P-1", 9, 7]], [20]]);
});
