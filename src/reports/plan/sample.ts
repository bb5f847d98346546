import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { isoDate, monthStart, partsOf, type Day } from "../../tables/calendar";
import { FORMATS } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder, type Column } from "../sheet-builder";

type Line = readonly (string | number)[];

/** Made-up spares: code, description, unit cost, supplier, lead time in days, minimum order, sales a week, mean units in a sale. */
const PARTS = [
  ["BRG-6204", "Ball bearing", 18.5, "Northern Bearings", 42, 20, 2, 6],
  ["SEAL-35", "Shaft seal", 42, "Northern Bearings", 56, 12, 1.5, 4],
  ["MTR-075", "Motor, 0.75 kW", 640, "Delta Drives", 84, 1, 0.8, 1],
  ["FLT-OIL", "Oil filter", 9.8, "Harbour Supply", 28, 60, 2.5, 12],
  ["PLC-IO8", "Input module", 1150, "Delta Drives", 120, 1, 0.3, 1],
  ["BELT-A42", "V-belt", 14.2, "Harbour Supply", 21, 10, 2, 4],
  ["VLV-S24", "Solenoid valve", 215, "Delta Drives", 70, 5, 1, 2.5],
  ["00731", "Gasket set", 27, "Harbour Supply", 35, 6, 1.5, 2.5],
  ["PMP-OLD", "Pump, discontinued", 980, "Delta Drives", 90, 1, 0, 1],
  ["HSE-12", "Hydraulic hose", 58, "Northern Bearings", 28, 20, 2, 3],
] as const;

/** Item, bin, on hand, reserved. */
const STOCK: readonly Line[] = [
  ["BRG-6204", "A-01", 6, 0],
  ["BRG-6204", "C-14", 3, 0],
  ["SEAL-35", "A-02", 4, 4],
  ["MTR-075", "B-07", 1, 0],
  ["FLT-OIL", "D-03", 90, 0],
  ["FLT-OIL", "D-04", 150, 12],
  ["BELT-A42", "A-09", 8, 0],
  ["VLV-S24", "B-02", 2, 0],
  ["00731", "A-05", 3, 0],
  ["PMP-OLD", "E-01", 2, 0],
  ["HSE-12", "C-02", 120, 0],
];

/** Order, line, item, status, days until due, ordered, received. */
const ORDERS = [
  ["PO-0961", 10, "FLT-OIL", "Closed", -40, 120, 110],
  ["PO-0988", 10, "MTR-075", "Open", -4, 1, 0],
  ["PO-1001", 10, "BRG-6204", "Open", 8, 40, 20],
  ["PO-1003", 10, "SEAL-35", "Open", 45, 24, 0],
  ["PO-1007", 10, "PLC-IO8", "Open", 95, 3, 0],
  ["PO-1011", 10, "FLT-OIL", "Open", 18, 60, 0],
  ["PO-1012", 10, "VLV-S24", "Open", 58, 30, 0],
  ["PO-1014", 10, "BRG-6204", "Open", 33, 80, 0],
  ["PO-1014", 20, "SEAL-35", "Open", 55, 48, 0],
  ["PO-1015", 10, "00731", "Open", 30, 24, 0],
  ["PO-1016", 10, "MTR-075", "Open", 76, 10, 0],
  ["PO-1019", 10, "HSE-12", "Open", 20, 80, 0],
  ["PO-1022", 10, "HSE-12", "Open", 48, 80, 0],
] as const;

/** Order, customer, item, days since it was placed, days until it is wanted, units. */
const CUSTOMER_ORDERS = [
  ["SO-5107", "Riverside Mill", "MTR-075", 12, 30, 6],
  ["SO-5112", "City Waterworks", "VLV-S24", 6, 25, 8],
  ["SO-5118", "Riverside Mill", "BELT-A42", 2, 9, 6],
  ["SO-5120", "City Waterworks", "PLC-IO8", 1, 280, 4],
] as const;

/** The units in this month and the five after it. The filters have a campaign. */
const FORECASTS: readonly Line[] = [["FLT-OIL", 130, 130, 420, 300, 130, 130]];

/** The days by which each supplier's past lines were late. */
const DELAYS: Readonly<Record<string, readonly number[]>> = {
  "Northern Bearings": [0, 0, -1, 0, 2, 0, 0, 1, 0, 0, -2, 0],
  "Delta Drives": [0, 12, 5, 21, 0, 9, 30, 3, 14, 7, 0, 18],
  "Harbour Supply": [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
};

function receiptsUpTo(today: Day): Line[] {
  return Object.entries(DELAYS).flatMap(([supplier, delays], s) => {
    const parts = PARTS.filter((part) => part[3] === supplier && part[6] > 0);
    return delays.map((delay, i) => {
      const [part, due] = [parts[i % parts.length], today - 45 - 28 * i - 3 * s];
      return [`GR-${7_400 - 3 * i - s}`, part[0], supplier, due, due + delay, 2 * part[5]];
    });
  });
}

function monthsFrom(today: Day, count: number): string[] {
  const { year, month } = partsOf(today);
  return Array.from({ length: count }, (_, i) => isoDate(monthStart(year, month + i)).slice(0, 7));
}

const HISTORY_DAYS = 728;

function salesUpTo(today: Day): Line[] {
  const generator = mersenne(2003);
  const draw = (): number => -Math.log(1 - uniformFloat64(generator));
  const sales: [Day, string, number][] = [];
  for (const [code, , , , , , perWeek, meanSize] of PARTS)
    for (let day = (7 * draw()) / perWeek; day < HISTORY_DAYS; day += (7 * draw()) / perWeek)
      sales.push([
        today - HISTORY_DAYS + Math.floor(day),
        code,
        1 + Math.floor(draw() / -Math.log(1 - 1 / meanSize)),
      ]);
  return sales.sort((a, b) => a[0] - b[0]).map((sale, i) => [`INV-${20_001 + i}`, ...sale]);
}

function exportSheet(name: string, headers: readonly string[], records: readonly Line[]): Sheet {
  const sheet = new SheetBuilder(name, name, "Made-up data, to try the Plan screen with.");
  const columns = headers.map((header, i): Column<Line> => ({
    header,
    width: /Description|Supplier|Customer/.test(header) ? 160 : 104,
    style: /date$/.test(header) ? { numberFormat: FORMATS.date } : undefined,
    cell: (record) => record[i],
  }));
  sheet.table(3, columns, records);
  return sheet.build();
}

/** Eight exports, as an ERP would give them on the day `today`. */
export function sampleSheets(today: Day): Sheet[] {
  return [
    exportSheet(
      "Sample products",
      ["Item code", "Description", "Unit cost"],
      PARTS.map((part) => part.slice(0, 3)),
    ),
    exportSheet(
      "Sample suppliers",
      ["Item code", "Supplier", "Lead time (days)", "Minimum order"],
      PARTS.map((part) => [part[0], ...part.slice(3, 6)]),
    ),
    exportSheet("Sample stock", ["Item code", "Bin", "On hand", "Reserved"], STOCK),
    exportSheet("Sample sales", ["Invoice", "Invoice date", "Item code", "Quantity sold"], salesUpTo(today)),
    exportSheet(
      "Sample orders",
      ["Purchase order", "Line", "Item code", "Status", "Due date", "Ordered", "Received"],
      ORDERS.map(([order, line, item, status, days, ...quantities]) => [
        order,
        line,
        item,
        status,
        today + days,
        ...quantities,
      ]),
    ),
    exportSheet(
      "Sample customer orders",
      ["Sales order", "Customer", "Item code", "Order date", "Requested date", "Open quantity"],
      CUSTOMER_ORDERS.map(([order, customer, item, age, days, units]) => [
        order,
        customer,
        item,
        today - age,
        today + days,
        units,
      ]),
    ),
    exportSheet("Sample forecast", ["Item code", ...monthsFrom(today, FORECASTS[0].length - 1)], FORECASTS),
    exportSheet(
      "Sample receipts",
      ["Receipt", "Item code", "Supplier", "Due date", "Receipt date", "Quantity"],
      receiptsUpTo(today),
    ),
  ];
}
