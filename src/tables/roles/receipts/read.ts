import type { Work } from "../../../core/work";
import type { Day } from "../../calendar";
import { cached, groupBy, median, sum } from "../../collections";
import type { Context } from "../../context";
import { BadRow, attempt } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Row } from "../../layout/layout";
import type { Delivery, Records } from "../../records";
import { roughAmount, type Table, type TableRow } from "../../table";
import { dueDateOf } from "../orders/read";
import { hasFlag } from "../orders/shipments";
import { supplierOf } from "../suppliers";
import { movesGoods, unitsReceived } from "./entries";
import { receiptsByLine } from "./join";

/** A row that has a date of receipt, with the line that it delivers. That may be the row itself. */
interface Received {
  readonly line: TableRow;
  readonly receipt: TableRow;
}

/** True for a table that can show how long orders take. */
export function showsLeadTimes(table: Table, { all }: Context): boolean {
  const hasReceipts = (lines: Table): unknown =>
    lines.columns.receivedOn ??
    all.some((other) => other.is("receipts") || (other.is("order headers") && other.columns.receivedOn));
  return (
    table.is("order lines", "order headers", "receipts") && !!table.columns.orderDate && !!hasReceipts(table)
  );
}

function dayIn({ table, row }: TableRow, read: (table: Table, row: Row) => Day | undefined): Day | undefined {
  const day = attempt(() => read(table, row));
  return day instanceof BadRow ? undefined : day;
}

const dayReceived = (receipt: TableRow): Day | undefined =>
  dayIn(receipt, (table, row) => table.date(row, "receivedOn"));

/** A line that came in parts counts once, on the day by which half of it had come for good. A reversal is below 0. */
function middleReceipt(receipts: readonly TableRow[]): TableRow {
  const sorted = [...receipts].sort((a, b) => (dayReceived(a) ?? 0) - (dayReceived(b) ?? 0));
  const half = sum(sorted.map(unitsReceived)) / 2;
  let [middle, total] = [sorted[0], 0];
  for (const receipt of sorted) {
    if (total < half) middle = receipt;
    total += unitsReceived(receipt);
  }
  return middle;
}

/** A first few units on time do not make a line punctual, unless no more will come. */
const hasMostlyCome = ({ table, row }: TableRow, units: number): boolean =>
  units > 0 && (table.ended.has(row) || 2 * units >= roughAmount(row, table.columns.quantity));

/** The row that shows when a purchase line came, if it has. */
function receiptOf(line: TableRow, context: Context): TableRow | undefined {
  const { table, row } = line;
  if (table.ended.get(row) === "repeated") return undefined;
  const receipts = receiptsByLine(table, context).get(row);
  if (receipts) {
    const areCounted = receipts[0].table.column("received", "quantity");
    return !areCounted || hasMostlyCome(line, sum(receipts.map(unitsReceived)))
      ? middleReceipt(receipts)
      : undefined;
  }
  // An ERP may fill in the date before anything has come.
  const hasCome = table.columns.received
    ? hasMostlyCome(line, Math.abs(unitsReceived(line)))
    : table.ended.has(row);
  return hasCome && table.column("receivedOn") ? line : undefined;
}

const joinedReceipts = cached(
  (context: Context) =>
    new Set(
      context
        .withRole("order lines")
        .flatMap((table) => [...receiptsByLine(table, context).values()].flat().map(({ row }) => row)),
    ),
);

/** The receipts of an item. Sites that are planned alone share them, since they tell of the supplier. */
function receivedOf({ item }: StockPoint, context: Context): Received[] {
  return [...item.rows].flatMap(([table, rows]) => {
    if (!table.is("order lines", "receipts")) return [];
    return rows.flatMap((row) => {
      const line = { table, row };
      if (table.is("receipts"))
        return joinedReceipts(context).has(row) || unitsReceived(line) < 0 || !movesGoods(line)
          ? []
          : { line, receipt: line };
      const receipt = receiptOf(line, context);
      return receipt ? { line, receipt } : [];
    });
  });
}

function deliveryOf(
  { line, receipt }: Received,
  { record }: StockPoint,
  context: Context,
): Delivery | undefined {
  const received = dayReceived(receipt);
  if (
    received === undefined ||
    received > context.asOf ||
    [line, receipt].some(({ table, row }) => hasFlag(table, row, "expedited"))
  )
    return undefined;
  const either = (read: Parameters<typeof dayIn>[1]): Day | undefined =>
    dayIn(line, read) ?? dayIn(receipt, read);
  const [due, placed] = [either(dueDateOf), either((table, row) => table.date(row, "orderDate"))];
  if ((due ?? placed) === undefined || received < (placed ?? 0)) return undefined;
  return {
    item: record,
    supplier: supplierOf(line, context) || supplierOf(receipt, context) || record.supplier,
    placed,
    due,
    received,
  };
}

/** The time that the supplier quoted, or else the time that it took. Its delays are counted on top. */
const leadTimeOf = (deliveries: readonly Delivery[]): number =>
  median(
    deliveries.flatMap(({ placed, due, received }) =>
      placed === undefined ? [] : Math.max(0, (due ?? received) - placed),
    ),
  );

/** Reads when past lines were due and when they came. An item with no lead time gets that of its own receipts, or else of its supplier's. */
export function* readDeliveries(context: Context, points: readonly StockPoint[]): Work<Partial<Records>> {
  const { inquiry } = context;
  const byItem = new Map<StockPoint["item"], { deliveries: Delivery[]; rows: TableRow[] }>();
  for (const point of points) {
    if (byItem.has(point.item)) continue;
    const found = receivedOf(point, context).map((received) => ({
      ...received,
      delivery: deliveryOf(received, point, context),
    }));
    byItem.set(point.item, {
      deliveries: found.flatMap(({ delivery }) => delivery ?? []),
      rows: found.flatMap(({ delivery, receipt }) => (delivery ? receipt : [])),
    });
    yield;
  }
  const deliveries = [...byItem.values()].flatMap((own) => own.deliveries);
  if (deliveries.length === 0) return {};
  const bySupplier = groupBy(deliveries, ({ supplier }) => supplier);
  const usualOf = cached((supplier: string) => leadTimeOf(bySupplier.get(supplier) ?? []));
  const isTyped = inquiry.isAnswered("lead-time") || inquiry.isAnswered("lead-time.rest");
  for (const point of points) {
    const { record } = point;
    const { deliveries: own = [], rows = [] } = byItem.get(point.item) ?? {};
    for (const [table, some] of groupBy(rows, (each) => each.table))
      point.cite(
        "receivedOn",
        table,
        some.map(({ row }) => row),
      );
    record.supplier ??= [...own].sort((a, b) => a.received - b.received).at(-1)?.supplier;
    if (record.leadTimeDays !== undefined || isTyped) continue;
    const days = leadTimeOf(own) || (record.supplier && usualOf(record.supplier));
    if (!days) continue;
    record.leadTimeDays = days;
    inquiry.note(
      "An item with no lead time has the usual time from ordering to the due date of its received lines, or else of its supplier's.",
    );
  }
  return { deliveries };
}
