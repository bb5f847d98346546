import type { Work } from "../../../core/work";
import { plural } from "../../../functions/number-text";
import { DAYS_IN, isoDate, type Day } from "../../calendar";
import { cached } from "../../collections";
import type { Context } from "../../context";
import { BadRow, attempt } from "../../inquiry";
import { keyOf } from "../../join/catalogue";
import type { StockPoint } from "../../join/stock-points";
import type { Layout, Row } from "../../layout/layout";
import type { CustomerOrder } from "../../records";
import type { Table } from "../../table";
import { stockUnitsPerUnit } from "../../units/quantities";
import { hasCue } from "../../words";
import { outstanding } from "../orders/outstanding";
import { dayWanted, isSent } from "./dates";

/** An order that is later than this was as a rule never closed. A blank date of sending is trusted for less long. */
const LONG_OVERDUE_DAYS = { stated: DAYS_IN.year / 2, blank: DAYS_IN.month };

/** For each grid, the stock units that customers are waiting for, by the number of the row. */
const openUnits = cached<Layout, [], Map<number, number>>(() => new Map());

function orderOf(table: Table, row: Row, { item }: StockPoint, { asOf, inquiry }: Context): CustomerOrder {
  const { quantity, inStockUnits } = outstanding(table, row);
  if (quantity < 0) throw new BadRow("The open quantity is below 0.", String(quantity));
  const due = dayWanted(table, row, asOf);
  if (asOf - due > LONG_OVERDUE_DAYS[isSent(table, row, asOf) === false ? "blank" : "stated"]) {
    const text = `Row ${row.number} of ${table.name} was due on ${isoDate(due)}, ${plural(asOf - due, "day")} ago. Are customers still waiting for such lines?`;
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

/** The orders of one table that the stock point's customers are waiting for. */
function ordersIn(table: Table, point: StockPoint, context: Context): CustomerOrder[] {
  const rows: Row[] = [];
  const orders = point.rowsIn(table).flatMap((row) => {
    if (table.ended.has(row)) return [];
    const order = point.read(table, row, "row left out", () => orderOf(table, row, point, context));
    if (!order || order.quantity === 0) return [];
    rows.push(row);
    openUnits(table.layout).set(row.number, order.quantity);
    return order;
  });
  const column = table.column("openBaseQuantity", "openQuantity", "quantity");
  point.cite({ label: "Customers' orders", columns: column ? [column] : [] }, table, rows);
  if (orders.length === 0 || point.siteCount === 1 || point.sites.splits(table)) return orders;
  point.doubt("Its customers' orders name no site, and are shared equally among its sites.");
  return orders.map((order) => ({ ...order, quantity: order.quantity / point.siteCount }));
}

/** Gives each stock point the orders that its customers are waiting for. */
export function* readCustomerOrders(context: Context, points: readonly StockPoint[]): Work<void> {
  const tables = context.withRole("customer orders");
  if (tables.length === 0) return;
  for (const point of points) {
    const orders: CustomerOrder[] = [];
    for (const table of tables) {
      const earlier = new Set(orders.map(({ order }) => keyOf(order)));
      const isRepeated = ({ order }: CustomerOrder): boolean => {
        if (order === "" || !earlier.has(keyOf(order))) return false;
        const text = `The order ${order} for ${point.item.code} is in ${table.name} and in an earlier table. Does it count once or twice?`;
        return (
          context.inquiry.ask({ id: "repeated-customer-orders", text, choices: ["once", "twice"] }) === "once"
        );
      };
      orders.push(...ordersIn(table, point, context).filter((order) => !isRepeated(order)));
    }
    if (orders.length > 0) point.record.customerOrders = orders.sort((a, b) => a.due - b.due);
    yield;
  }
}

/** How many units of a line in a list of sales are an open order over again, and so not yet sold. */
export function unitsStillOpen(
  table: Table,
  row: Row,
  { day, units }: { day: Day; units: number },
  { record }: StockPoint,
): number {
  // What was sent may happen to equal what is left, so a list of what was sent is taken as it is.
  const isOfWhatWasSent = (header = ""): boolean => hasCue(header, "inTransit", "paperwork");
  if (!record.customerOrders || isOfWhatWasSent(table.columns.issued?.header)) return 0;
  const ownRows = openUnits(table.layout);
  if (ownRows.size > 0) return Math.sign(units) * Math.min(Math.abs(units), ownRows.get(row.number) ?? 0);
  const document = keyOf(table.text(row, "document"));
  const isThisLine = ({ order, quantity, due, placed = day }: CustomerOrder): boolean =>
    keyOf(order) === document && quantity === Math.abs(units) && [due, placed].includes(day);
  return document !== "" && record.customerOrders.some(isThisLine) ? units : 0;
}
