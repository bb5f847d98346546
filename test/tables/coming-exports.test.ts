/* Customers' orders, forecasts and receipts in the shapes that ERPs export. All figures are made up. */
import { isoDate } from "../../src/tables/calendar";
import { ITEMS, answered, bookOf, delaysOf, on, read, readSettled } from "../support/reading";

const soldOf = ({ items }) => items[0].demand.units ?? items[0].demand.lines.map(({ units }) => units);
const forecastOf = ({ items }) => items[0].forecast?.map(({ from, units }) => [isoDate(from), units]);

/** Items whose demand another table must give. */
const items = "Item | Lead time (days) | Unit cost | On hand \n P-1 | 40 | 100 | 50";

/** A line for each of four past sales, from its age in days. */
const pastLines = (line) => [40, 31, 17, 6].map(line).join("\n");
const PAST = [5, 5, 5, 5];

describe("customers' orders", () => {
  test.each([
    ["Commandes clients", "N° commande | Article | Reste à livrer | Date de livraison"],
    ["Pedidos de venta", "Pedido | Artículo | Cantidad pendiente | Fecha de entrega"],
    ["Pedidos de venda", "Pedido | Produto | Quantidade | Data de entrega"],
    ["Kundenaufträge", "Auftrag | Artikel | Menge | Liefertermin"],
    ["VBBE", "VBELN | MATNR | OMENG | MBDAT"],
    ["VA05", "Purchase Order Number | Material | Order Quantity | Delivery Date"],
  ])("in %s are no supply", (name, headers) => {
    const reading = readSettled({ ITEMS, [name]: `${headers} \n S-1 | P-1 | 30 | ${on(20)}` });
    expect([bookOf(reading), reading.open]).toEqual([[[20, 30]], undefined]);
  });

  test.each([
    ["Backlog", "Order | Text"],
    ["export", "Purchase order | Sold-to party"],
  ])("in %s with %s may be either side's, and are asked about", (name, headers) => {
    const tables = {
      ITEMS,
      [name]: `${headers} | Item | Due date | Open quantity \n A-1 | C | P-1 | ${on(9)} | 10`,
    };
    expect(bookOf(answered(tables, "customer orders"))).toEqual([[9, 10]]);
    expect(answered(tables, "order lines").open).toEqual([["A-1", "P-1", 9, 10]]);
  });

  test("are needed on the day that they ship, and a quotation is none", () => {
    const lines = `
      Sales order | Item | Quantity | Status | Requested receipt date | Requested ship date
      S-1 | P-1 | 30 | Sales Order         | ${on(25)} | ${on(20)}
      S-2 | P-1 | 4  | To Deliver and Bill | ${on(35)} | ${on(30)}
      S-3 | P-1 | 99 | Quotation           | ${on(25)} | ${on(20)}`;
    expect(bookOf(readSettled({ ITEMS, lines }))).toEqual([
      [20, 30],
      [30, 4],
    ]);
  });

  test("in two exports are asked about, and count once", () => {
    const orders = `Sales order | Item | Due date | Open quantity \n S-1 | P-1 | ${on(20)} | 30`;
    const copy = `SO number | Customer | Item | Delivery date | Qty \n S-1 | C | P-1 | ${on(20)} | 30`;
    expect(bookOf(answered({ ITEMS, orders, copy }, "once"))).toEqual([[20, 30]]);
  });

  test.each([
    ["Delivery date | Open quantity", (age) => `${on(2 - age)} | `, `${on(20)} | 80`],
    ["Required date | Shipped date", (age) => `${on(9 - age)} | ${on(2 - age)}`, `${on(20)} | `],
    ["Delivery date | Overall status", (age) => `${on(2 - age)} | Completed`, `${on(20)} | Being processed`],
    ["Shipment date | Qty. to Ship | Quantity shipped", (age) => `${on(-age)} | 0 | 5`, `${on(20)} | 0 | 0`],
  ])("among the sales are found by %s, and are not sold yet", (headers, sent, open) => {
    const sales = `Sales order | Item | Order date | Quantity | ${headers}
      ${pastLines((age) => `S-${age} | P-1 | ${on(-age)} | 5 | ${sent(age)}`)}
      S-1 | P-1 | ${on(-2)} | 80 | ${open}`;
    const reading = readSettled({ items, sales });
    expect([bookOf(reading), soldOf(reading)]).toEqual([[[20, 80]], PAST]);
  });

  test("a line that is partly sent is history only for that part", () => {
    const sales = `Sales order | Item | Order date | Delivery date | Quantity | Open quantity
      ${pastLines((age) => `S-${age} | P-1 | ${on(-age)} | ${on(-age)} | 5 | 0`)}
      S-1 | P-1 | ${on(-2)} | ${on(20)} | 80 | 60`;
    const reading = readSettled({ items, sales });
    expect([bookOf(reading), soldOf(reading), reading.problems]).toEqual([[[20, 60]], [...PAST, 20], []]);
  });

  test("an unknown status of a line that is not yet due is asked about", () => {
    const sales = `Sales order | Item | Order date | Delivery date | Quantity | Status
      ${pastLines((age) => `S-${age} | P-1 | ${on(-age)} | ${on(-age)} | 5 | Shipped`)}
      S-1 | P-1 | ${on(-2)} | ${on(20)} | 80 | Picking`;
    expect(bookOf(answered({ items, sales }, "Picking"))).toEqual([[20, 80]]);
  });

  test("shipments that are not yet invoiced are none", () => {
    const shipments = `Customer | Item | Shipment date | Quantity | Quantity invoiced
      ${pastLines((age) => `C | P-1 | ${on(-age)} | 5 | ${age > 9 ? 5 : 0}`)}`;
    expect(bookOf(read({ items, shipments }))).toBeUndefined();
  });

  test("a ledger's running balance is none", () => {
    const ledger = `Item | Entry type | Posting date | Ship date | Quantity | Balance
      ${pastLines((age) => `P-1 | Sale | ${on(-age)} | ${on(-age)} | -5 | ${50 + age}`)}`;
    expect(bookOf(readSettled({ items, ledger }))).toBeUndefined();
  });

  test("a history's short deliveries and stale statuses are none, unless the user says so", () => {
    const history = (headers, cells) => ({
      items,
      sales: `Customer | Item | ${headers} \n ${pastLines((age) => `C | P-1 | ${on(-age)} | ${cells}`)}`,
    });
    expect(bookOf(readSettled(history("Ship date | Quantity | Status", "5 | Confirmed")))).toBeUndefined();
    const short = history("Delivery date | Quantity | Quantity shipped", "6 | 5");
    expect([bookOf(answered(short, "no")), bookOf(answered(short, "yes")).length]).toEqual([undefined, 4]);
  });

  test("take their dates from their headers, where one that left early is not due again", () => {
    const orders = `OrderID | CustomerID | OrderDate | RequiredDate | ShippedDate
      ${pastLines((age) => `S-${age} | C | ${on(-age)} | ${on(9 - age)} | ${on(2 - age)}`)}
      S-1 | C | ${on(-2)} | ${on(20)} | NULL`;
    const details = `OrderID | Item | Quantity \n ${pastLines((age) => `S-${age} | P-1 | 5`)} \n S-1 | P-1 | 80`;
    const reading = readSettled({ items, orders, details });
    expect([bookOf(reading), soldOf(reading)]).toEqual([[[20, 80]], PAST]);
  });

  test("a list of only open lines takes its due date from the headers too", () => {
    const reading = readSettled({
      ITEMS,
      "Open sales orders": `Sales order | Order date | Requested delivery date \n S-1 | ${on(-3)} | ${on(20)}`,
      "Open sales order lines": "Sales order | Item | Quantity \n S-1 | P-1 | 30",
    });
    expect(bookOf(reading)).toEqual([[20, 30]]);
  });
});

describe("a forecast", () => {
  const MONTHS = [
    ["2027-01-01", 20],
    ["2027-02-01", 30],
  ];

  test.each([
    "Item | Year | Month | Forecast \n P-1 | 2027 | 1 | 20 \n P-1 | 2027 | 2 | 30",
    "Item | Month | Forecast | Unit | Qty per unit of measure \n P-1 | 2027-01 | 2 | BOX | 10 \n P-1 | 2027-02 | 3 | BOX | 10",
    "Item | Month | Forecast \n P-1 | 2027-01 | 25 \n P-1 | 2027-02 | 30 \n P-1 | 2027-01 | -5",
    "Item | Customer | 2027-01 | 2027-02 \n P-1 | A | 15 | 10 \n P-1 | B | 5 | 20",
  ])("as %j is read", (forecast) => {
    expect(forecastOf(readSettled({ ITEMS, forecast }))).toEqual(MONTHS);
  });

  test.each([
    "Item | 2026-12 | 2027-01 | 2027-02 \n P-1 | about 30 | 20 | 30",
    "Item | 2027-01 | 2027-02 | 2027-03 \n P-1 | 20 | 30 | about 30",
    "Item | 2027-01-01 | 2027-02-01 | 2027-03-01 \n P-1 | 20 | 30 | to be agreed",
    "Item | Dec | Jan | Feb | Mar \n P-1 | about 30 | 20 | 30 | ",
  ])("a period of words in %j is reported", (forecast) => {
    const reading = readSettled({ ITEMS, forecast });
    expect(forecastOf(reading)).toEqual(MONTHS);
    expect(reading.problems.map(({ cause }) => cause)).toEqual(["The forecast is not a number."]);
  });

  test("quarters may run down, and years do not add up", () => {
    const down = "Item | Quarter | Quantity \n P-1 | 2027-Q1 | 90 \n P-1 | 2027-Q2 | 60";
    expect(forecastOf(readSettled({ ITEMS, forecast: down }))).toEqual([
      ["2027-01-01", 90],
      ["2027-04-01", 60],
    ]);
    const years = "Item | Year | Jan | Feb | Mar \n P-1 | 2027 | 20 | 30 | 1 \n P-1 | 2028 | 7 | 7 | 7";
    expect(forecastOf(readSettled({ ITEMS, forecast: years })).slice(0, 2)).toEqual(MONTHS);
  });

  test.each([
    [
      "Item | Key figure | 2027-01 | 2027-02 \n P-1 | Forecast | 20 | 30 \n P-1 | Stock | 90 | 60",
      "Forecast",
    ],
    ["Item | Version | 2027-01 | 2027-02 \n P-1 | 1 | 20 | 30 \n P-1 | 2 | 25 | 35", "1"],
  ])("the rows of %j are not added up unasked", (forecast, choice) => {
    expect(forecastOf(answered({ ITEMS, forecast }, choice))).toEqual(MONTHS);
  });

  test.each([
    [
      "Item | 2026-09 | 2026-10 | 2026-11 | 2026-12 | 2027-01 | 2027-02 \n P-1 | 5 | 5 | 5 | 2 | 20 | 30",
      "yes",
    ],
    [
      "Item | Sales Sep 26 | Sales Oct 26 | Sales Nov 26 | Forecast Jan 27 | Forecast Feb 27 \n P-1 | 5 | 5 | 5 | 20 | 30",
      "sales months",
    ],
  ])("beside the history in %j is not dropped", (demand, choice) => {
    const reading = answered({ items, demand }, choice);
    expect([soldOf(reading), forecastOf(reading)]).toEqual([[5, 5, 5], MONTHS]);
  });

  test("a list with sales and a forecast gives both", () => {
    const demand = `Item | Month | Sales | Forecast
      P-1 | 2026-10 | 5 | 6 \n P-1 | 2026-11 | 5 | 6 \n P-1 | 2027-01 | | 20 \n P-1 | 2027-02 | | 30`;
    const reading = readSettled({ items, demand });
    expect([soldOf(reading), forecastOf(reading)]).toEqual([[5, 5], MONTHS]);
  });

  test("a schedule of purchases is not taken for one", () => {
    const tables = { ITEMS, "Purchase schedule": "Item | 2027-01 | 2027-02 \n P-1 | 20 | 30" };
    expect(forecastOf(answered(tables, "unused"))).toBeUndefined();
  });
});

describe("receipts", () => {
  const orders = `
    Purchase order | Item | Supplier | Due date | Quantity | Received
    PO-1 | P-1 | N | ${on(-30)} | 10 | 10
    PO-2 | P-1 | N | ${on(9)}   | 10 | 0`;

  test.each([
    ["Scheduled receipts", `Order | Item | Quantity | Due date \n PO-1 | P-1 | 10 | ${on(-3)}`],
    [
      "orders",
      `PO | Item | Quantity | Due date | Effective date \n PO-1 | P-1 | 10 | ${on(-3)} | ${on(-40)}`,
    ],
  ])("the overdue lines of %s are supply", (name, table) => {
    expect(readSettled({ ITEMS, [name]: table }).open).toEqual([["PO-1", "P-1", -3, 10]]);
  });

  test("a planned date is no date of receipt", () => {
    const receipts = `Order | Item | Quantity | Expected receipt date \n PO-1 | P-1 | 10 | ${on(-30)}`;
    expect(delaysOf(readSettled({ ITEMS, orders, receipts }))).toBeUndefined();
  });

  test("a till's receipts are sales", () => {
    const sales = `Receipt number | Item | Date | Quantity \n ${pastLines((age) => `R-${age} | P-1 | ${on(-age)} | 5`)}`;
    expect(soldOf(readSettled({ items, sales }))).toEqual(PAST);
  });

  test("the history of an order gives the delay, without its reversed receipt or its invoice", () => {
    const EKBE = `
      EBELN | MATNR | BWART | BUDAT | MENGE
      PO-1 | P-1 | 101 | ${on(-31)} | 10
      PO-1 | P-1 | 102 | ${on(-30)} | 10
      PO-1 | P-1 | 101 | ${on(-24)} | 10
      PO-1 | P-1 |     | ${on(-2)}  | 30`;
    expect(delaysOf(readSettled({ ITEMS, orders, EKBE }))).toEqual([6]);
  });

  test("a ledger gives both the demand and the delay", () => {
    const MB51 = `Material | Movement type | Posting date | Quantity | Purchase order
      ${pastLines((age) => `P-1 | 261 | ${on(-age)} | -5 | `)}
      P-1 | 101 | ${on(-24)} | 10 | PO-1`;
    const reading = readSettled({ items, orders, MB51 });
    expect([soldOf(reading), delaysOf(reading)]).toEqual([PAST, [6]]);
  });

  test.each([
    ["10 | Cancelled", 0],
    ["ten | Posted", 1],
  ])("a receipt of %s leaves its line open and gives no delay", (cells, problems) => {
    const reading = readSettled({
      ITEMS,
      orders: `Purchase order | Item | Due date | Quantity \n PO-1 | P-1 | ${on(9)} | 10 \n PO-0 | P-1 | ${on(-9)} | 5`,
      receipts: `Purchase order | Item | Posting date | Quantity | Status
        PO-1 | P-1 | ${on(-3)} | ${cells} \n PO-0 | P-1 | ${on(-8)} | 5 | Posted`,
    });
    expect([reading.open, delaysOf(reading), reading.problems.length]).toEqual([
      [["PO-1", "P-1", 9, 10]],
      [1],
      problems,
    ]);
  });

  test("a first few units do not make a line punctual", () => {
    const lines = `Purchase order | Item | Due date | Quantity | Received | Receipt date
      PO-1 | P-1 | ${on(-30)} | 100 | 2 | ${on(-30)} \n PO-2 | P-1 | ${on(-30)} | 5 | 5 | ${on(-25)}`;
    expect(delaysOf(readSettled({ ITEMS, lines }))).toEqual([5]);
  });
});

describe("an item's figures", () => {
  test("the present cost comes before the last one", () => {
    const stockmaster =
      "stockid | Demand per day | Lead time (days) | lastcost | materialcost \n P-1 | 1 | 20 | 3490 | 12";
    expect(readSettled({ stockmaster }).items[0].price).toBe(12);
  });

  test("a typed lead time is offered before columns that look nothing like one", () => {
    const parts = `Item | Demand per day | lft | rght | editable | variant_of | no_purchase | revision | tree
      P-1 | 2 | 14 | 15 | 1 | 7 | 0 | 3 | 9`;
    expect(read({ parts }).questions.find(({ id }) => id === "lead-time").choices[0]).toBe("2 weeks");
  });
});
