import type { Work } from "../../../core/work";
import { DAYS_IN, isoDate, type Day } from "../../calendar";
import { cached } from "../../collections";
import type { Context } from "../../context";
import { BadRow, attempt } from "../../inquiry";
import { keyOf } from "../../join/catalogue";
import type { StockPoint } from "../../join/stock-points";
import type { Row } from "../../layout/layout";
import { candidates } from "../../recognise/match-columns";
import type { CustomerOrder } from "../../records";
import type { Table } from "../../table";
import { stockUnitsPerUnit } from "../../units/quantities";
import { hasCue } from "../../words";
import { outstanding } from "../orders/outstanding";
import { dueDateOf } from "../orders/read";

/** An order that is later than this was as a rule never closed. */
const LONG_OVERDUE_DAYS = DAYS_IN.year / 2;

/** A table of sales headers has one date for the history, and may have the date that is wanted besides. */
const wantedColumn = cached(
  ({ layout }: Table) => candidates("confirmed", layout.columns)[0] ?? candidates("due", layout.columns)[0],
);

function dueOf(table: Table, row: Row): Day {
  const header = table.headerOf(row);
  const due =
    dueDateOf(table, row) ??
    header?.table.values.date(header.row, wantedColumn(header.table), "The due date");
  if (due === undefined) throw new BadRow("The due date is blank.");
  return due;
}

function orderOf(table: Table, row: Row, { item }: StockPoint, { asOf, inquiry }: Context): CustomerOrder {
  const { quantity, inStockUnits } = outstanding(table, row);
  if (quantity < 0) throw new BadRow("The open quantity is below 0.", String(quantity));
  const due = dueOf(table, row);
  if (asOf - due > LONG_OVERDUE_DAYS) {
    const text = `Row ${row.number} of ${table.name} was due on ${isoDate(due)}, over half a year ago. Are customers still waiting for such lines?`;
    if (inquiry.ask({ id: "old-customer-orders", text, choices: ["no", "yes"] }) === "no")
      return { order: "", due, quantity: 0 };
  }
  const placed = attempt(() => table.date(row, "orderDate"));
  return {
    order: table.text(row, "document"),
    due,
    placed: placed instanceof BadRow ? undefined : placed,
    quantity: Number((quantity * (inStockUnits ? 1 : stockUnitsPerUnit(table, row, item))).toPrecision(12)),
  };
}

/** Gives each stock point the orders that its customers are waiting for. */
export function* readCustomerOrders(context: Context, points: readonly StockPoint[]): Work<void> {
  const tables = context.withRole("customer orders");
  if (tables.length === 0) return;
  for (const point of points) {
    const orders = tables.flatMap((table) => {
      const share = point.siteCount > 1 && !point.sites.splits(table) ? 1 / point.siteCount : 1;
      const found = point.rowsIn(table).flatMap((row) => {
        const order =
          !table.ended.has(row) &&
          point.read(table, row, "row left out", () => orderOf(table, row, point, context));
        return order && order.quantity > 0
          ? { row, order: { ...order, quantity: share * order.quantity } }
          : [];
      });
      if (share < 1 && found.length > 0)
        point.doubt("Its customers' orders name no site, and are shared equally among its sites.");
      const columns = (["openBaseQuantity", "openQuantity", "quantity"] as const).flatMap(
        (field) => table.columns[field] ?? [],
      );
      point.cite(
        { label: "Customers' orders", columns: columns.slice(0, 1) },
        table,
        found.map(({ row }) => row),
      );
      return found.map(({ order }) => order);
    });
    if (orders.length > 0) point.record.customerOrders = orders.sort((a, b) => a.due - b.due);
    yield;
  }
}

/** True for a line of a list of sales that is one of the item's open orders over again. */
export function isOpenOrder(
  table: Table,
  row: Row,
  { day, units }: { day: Day; units: number },
  { record }: StockPoint,
): boolean {
  // What was sent may happen to equal what is left, so a list of what was sent is taken as it is.
  if (!record.customerOrders || hasCue(table.columns.issued?.header ?? "", "inTransit")) return false;
  const document = keyOf(table.text(row, "document"));
  return record.customerOrders.some(
    ({ order, quantity, due, placed = day }) =>
      quantity === Math.abs(units) &&
      document !== "" &&
      keyOf(order) === document &&
      [due, placed].includes(day),
  );
}
