import type { Work } from "../../../core/work";
import type { Day } from "../../calendar";
import { endOfWeek } from "../../cells/period";
import { cached, groupBy, sum } from "../../collections";
import type { Context } from "../../context";
import { BadRow, attempt, idOf } from "../../inquiry";
import { keyOf } from "../../join/catalogue";
import type { StockPoint } from "../../join/stock-points";
import { quoted, type Column, type Row } from "../../layout/layout";
import { candidates } from "../../recognise/match-columns";
import type { OrderRecord, Records } from "../../records";
import { differing, sameCells, type Table, type TableRow } from "../../table";
import { stockUnitsPerUnit } from "../../units/quantities";
import { hasCue } from "../../words";
import { isWhole } from "../../words/meanings";
import { supplierOf } from "../suppliers";
import { lineNumber, numbersDeliveries, outstanding } from "./outstanding";
import { hasFlag, isInTransit, withoutShipmentsTwice, type Line } from "./shipments";

const furtherDueDates = cached((table: Table) =>
  candidates("due", table.unmapped).filter(({ meanings }) => isWhole(meanings.due)),
);

function dayIn({ table, row }: TableRow, column: Column | undefined, label: string): Day | undefined {
  const day = attempt(() => table.values.date(row, column, label));
  if (!(day instanceof BadRow)) return day;
  const friday = column && endOfWeek(row.cells[column.index]);
  if (!friday) throw day;
  table.inquiry.note("A line that is due in a week is due on its Friday.");
  return friday;
}

/** The supplier's date where there is one; a remark such as "tbc" in its place is none. */
function statedDue(source: TableRow): Day | undefined {
  const {
    columns: { confirmed, due },
    inquiry,
  } = source.table;
  const promised = attempt(() => dayIn(source, confirmed, "The confirmed date"));
  if (typeof promised === "number") return promised;
  for (const column of [due, ...furtherDueDates(source.table)]) {
    const day = dayIn(source, column, "The due date");
    if (day === undefined) continue;
    if (column !== due) inquiry.note(`Where "${due?.header}" is blank, "${column?.header}" is the due date.`);
    if (confirmed)
      inquiry.note(`A line is due on its "${confirmed.header}", or without one on its "${column?.header}".`);
    return day;
  }
  if (promised) throw promised;
  return undefined;
}

/** The due date that a line or its header gives. Throws `BadRow`. */
export function dueDateOf(table: Table, row: Row): Day | undefined {
  const header = table.headerOf(row);
  return statedDue({ table, row }) ?? (header && statedDue(header));
}

function dueOf(table: Table, row: Row, leadTime: number | undefined): Day {
  const due = dueDateOf(table, row);
  if (due !== undefined) return due;
  const placed = table.date(row, "orderDate", "The order date");
  if (placed === undefined || !leadTime) throw new BadRow("The due date is blank.");
  table.inquiry.note("A line with no due date is due one lead time after its order date.");
  return placed + Math.round(leadTime);
}

function recordOf(table: Table, row: Row, { item, record }: StockPoint, context: Context): OrderRecord {
  const { quantity, inStockUnits } = outstanding(table, row);
  if (quantity < 0) throw new BadRow("The open quantity is below 0.", String(quantity));
  const factor = inStockUnits ? 1 : stockUnitsPerUnit(table, row, item);
  return {
    order: table.text(row, "order"),
    line: table.text(row, "line"),
    item: record,
    supplier: supplierOf({ table, row }, context) || record.supplier,
    quantity: Number((quantity * factor).toPrecision(12)),
    ...(factor > 1 && { pack: factor }),
    due: dueOf(table, row, record.leadTimeDays),
    isInTransit: isInTransit(table, row, context.asOf),
    isExpedited: table.column("expedited") && hasFlag(table, row, "expedited"),
    where: table.where(row),
  };
}

/** True if a line is one of some earlier, like lines over again. An order may well list an item twice, so only a line number proves it. */
function isRepeated(
  { table, row, record: { order, line, quantity, item } }: Line,
  alike: readonly Line[],
): boolean {
  const apartFrom = (other: Line): Column[] =>
    other.table === table ? differing(table.unmapped, [other.row, row]) : [];
  const earlier = alike.find(
    (other) =>
      other.table !== table ||
      (order && line ? !apartFrom(other).some(numbersDeliveries) : sameCells(other.row, row)),
  );
  if (!earlier) return false;
  // An export joined to its invoices repeats a line for each.
  const apart = apartFrom(earlier).find(({ header }) => !hasCue(header, "paperwork"));
  const question = {
    id: idOf("repeated-lines", ...(apart ? ["but-for", apart.header] : [line ? "numbered" : "unnumbered"])),
    text: `Rows ${earlier.row.number} and ${row.number} of ${table.name} are alike${apart ? ` but for "${apart.header}"` : ""}: ${quantity} of ${item.code}${order && ` on ${quoted(order)}`}, due on the same day. Is that one delivery or two?`,
    choices: ["one", "two"],
  };
  return table.inquiry.askUnless(line !== "" && !apart, question) === "one";
}

/** Reads the lines that will come, with when and how much. */
export function* readOrders(context: Context, points: readonly StockPoint[]): Work<Partial<Records>> {
  const tables = context.withRole("order lines");
  if (tables.length === 0) {
    if (!points.some(({ record }) => record.onOrderUndated))
      context.inquiry.note("There is no table of order lines, so nothing is taken to be on order.");
    return {};
  }
  const open: OrderRecord[] = [];
  for (const point of points) {
    const lines = tables.flatMap((table) =>
      point.rowsIn(table).flatMap((row) => {
        const record = table.ended.has(row)
          ? undefined
          : point.read(table, row, "row left out", () => recordOf(table, row, point, context));
        return record ? { table, row, record } : [];
      }),
    );
    for (const alike of groupBy(lines, ({ table, row, record }) =>
      [keyOf(record.order), lineNumber(table, row), record.due, record.quantity].join("\n"),
    ).values())
      for (const [i, line] of alike.entries())
        if (i > 0 && isRepeated(line, alike.slice(0, i))) line.table.ended.set(line.row, "repeated");
    const kept = withoutShipmentsTwice(lines.filter(({ table, row }) => !table.ended.has(row)));
    open.push(...kept.map(({ record }) => record));
    for (const [table, own] of groupBy(kept, (line) => line.table))
      for (const field of [
        "openBaseQuantity",
        "openQuantity",
        "quantity",
        "received",
        "confirmed",
        "due",
      ] as const) {
        const sources = own.map(({ row }) => table.source(row, field));
        for (const [source, rows] of groupBy(sources, (some) => some.table))
          point.cite(
            field,
            source,
            rows.map(({ row }) => row),
          );
      }
    yield;
  }
  const ended = groupBy(
    tables.flatMap((table) => [...table.ended.values()]),
    (ending) => (ending === "locked" ? "closed" : ending),
  );
  const [closed, received, repeated] = (["closed", "received", "repeated"] as const).map(
    (ending) => ended.get(ending)?.length ?? 0,
  );
  const leftOut = sum(tables.map(({ rows }) => rows.length)) - closed - received - repeated - open.length;
  return { orders: { closed, received, repeated, leftOut, open } };
}
