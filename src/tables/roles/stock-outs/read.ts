import type { Work } from "../../../core/work";
import type { Period } from "../../calendar";
import { roughNumber } from "../../cells/number";
import { periodOfDays, spanAround } from "../../cells/period";
import { cached } from "../../collections";
import type { Context } from "../../context";
import { BadRow, attempt } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Column, Row } from "../../layout/layout";
import { holdsNumbers, holdsTruths, numbersIn } from "../../layout/value-kinds";
import type { StockOut } from "../../records";
import { roughAmount, type Table } from "../../table";
import { hasCue } from "../../words";
import { isWhole } from "../../words/meanings";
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
  const span = spanAround(from, periodOf(table), from);
  return { ...span, share: days === undefined ? 1 : Math.min(1, days / (span.to - span.from)) };
}

const countsDaysInStock = cached(
  ({ header }: Column) => hasCue(header, "inStock") && spanIn(header)?.unit === "day",
);

/** In a history by period, the column with each period's days in stock, or else with the stock at its end. */
const stockColumn = cached((table: Table): Column | undefined => {
  if (!table.is("demand lines") || table.saved.accepted || table.columns.daysOutOfStock) return undefined;
  const found =
    table.unmapped.find((column) => countsDaysInStock(column) && holdsNumbers(column)) ??
    table.unmapped.find((column) => isWhole(column.meanings.onHand) && holdsNumbers(column));
  return found && periodOf(table) !== "day" ? found : undefined;
});

/** A full period may be counted in working days. */
const mostDays = cached((column: Column) => Math.max(1, ...numbersIn(column)));

/** February has this share fewer days than January. */
const SHORT_MONTH = 0.1;

/** An item that is bought only to order also has periods with no stock and no sales, so the user is asked. */
function wasOutThroughout(table: Table, row: Row, column: Column): boolean {
  if (roughAmount(row, column) > 0 || roughAmount(row, table.column("issued", "quantity")) !== 0)
    return false;
  const text = `Row ${row.number} of ${table.name} has no sales and nothing under "${column.header}". Were sales lost in such periods for want of stock?`;
  return table.inquiry.ask({ id: "empty-periods", text, choices: ["yes", "no"] }) === "yes";
}

function stockOutByStock(table: Table, row: Row, column: Column): StockOut | undefined {
  const figure = roughNumber(row.cells[column.index]);
  if (figure === undefined) return undefined;
  const share = countsDaysInStock(column)
    ? 1 - Math.max(0, figure) / mostDays(column)
    : Number(wasOutThroughout(table, row, column));
  const day = dayOfLine(table, row);
  return share > SHORT_MONTH ? { ...spanAround(day, periodOf(table), day), share } : undefined;
}

function stockOutsIn(table: Table, point: StockPoint, context: Context): StockOut[] {
  const stock = stockColumn(table);
  const read = (row: Row): StockOut | undefined => {
    if (stock) return stockOutByStock(table, row, stock);
    const isOut = !table.columns.daysOutOfStock || table.isFlagged(row, "daysOutOfStock");
    return isOut ? stockOutOf(table, row, context) : undefined;
  };
  const found = point.rowsIn(table).flatMap((row) => {
    const stockOut = point.read(table, row, "row left out", () => read(row));
    return stockOut ? { row, stockOut } : [];
  });
  const columns = [stock ?? table.column("daysOutOfStock", "validFrom", "date") ?? []].flat();
  point.cite(
    { label: "Out of stock", columns },
    table,
    found.map(({ row }) => row),
  );
  return found.map(({ stockOut }) => stockOut);
}

/** Gives each stock point the times in which it had nothing to sell. */
export function* readStockOuts(context: Context, points: readonly StockPoint[]): Work<void> {
  const tables = context.tables.filter(
    (table) => table.is("stock-outs") || table.columns.daysOutOfStock || stockColumn(table),
  );
  if (tables.length === 0) return;
  for (const point of points) {
    const found = tables.flatMap((table) => stockOutsIn(table, point, context));
    if (found.length > 0) point.record.stockOuts = found;
    yield;
  }
}
