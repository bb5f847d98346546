import type { Work } from "../../../core/work";
import type { Period } from "../../calendar";
import { periodOfDays, timeline } from "../../cells/period";
import { cached } from "../../collections";
import type { Context } from "../../context";
import { BadRow, attempt } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Column, Row } from "../../layout/layout";
import { holdsTruths } from "../../layout/value-kinds";
import type { StockOut } from "../../records";
import type { Table } from "../../table";
import { spanIn } from "../../words/time";
import { dayOfLine, periodOfLines } from "../demand/line-dates";

/** The period that each row is about. Rows that are no regular periods are single days. */
const periodOf = cached((table: Table): Period => {
  const days = [...new Set(table.rows.map((row) => attempt(() => dayOfLine(table, row))))].filter(
    (day) => typeof day === "number",
  );
  return periodOfLines(table) ?? (days.length > 2 ? periodOfDays(days) : undefined) ?? "day";
});

const isFlag = cached((column: Column) => holdsTruths(column) && !spanIn(column.header));

function stockOutOf(table: Table, row: Row, { asOf }: Context): StockOut {
  const { validFrom, daysOutOfStock } = table.columns;
  const isCounted = daysOutOfStock && !isFlag(daysOutOfStock);
  const days = isCounted ? (table.notNegative(row, "daysOutOfStock") ?? 0) : undefined;
  const from = validFrom ? table.date(row, "validFrom", "The first day") : dayOfLine(table, row);
  if (from === undefined) throw new BadRow("The first day is blank.");
  if (validFrom || (periodOf(table) === "day" && days)) {
    const last = table.date(row, "validTo", "The last day");
    return { from, to: last === undefined ? (days === undefined ? asOf : from + days) : last + 1, share: 1 };
  }
  const { slotOf, startOf } = timeline(periodOf(table), from);
  const [start, to] = [startOf(slotOf(from)), startOf(slotOf(from) + 1)];
  return { from: start, to, share: days === undefined ? 1 : Math.min(1, days / (to - start)) };
}

/** Gives each stock point the times in which it had nothing to sell. */
export function* readStockOuts(context: Context, points: readonly StockPoint[]): Work<void> {
  const tables = context.tables.filter((table) => table.is("stock-outs") || table.columns.daysOutOfStock);
  if (tables.length === 0) return;
  for (const point of points) {
    const found = tables.flatMap((table) => {
      const isOut = (row: Row): boolean =>
        !table.columns.daysOutOfStock || table.isFlagged(row, "daysOutOfStock");
      const rows = point.rowsIn(table).filter(isOut);
      const columns = [table.column("daysOutOfStock", "validFrom", "date") ?? []].flat();
      point.cite({ label: "Out of stock", columns }, table, rows);
      return rows.flatMap(
        (row) => point.read(table, row, "row left out", () => stockOutOf(table, row, context)) ?? [],
      );
    });
    if (found.length > 0) point.record.stockOuts = found;
    yield;
  }
}
