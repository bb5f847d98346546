import type { Work } from "../../../core/work";
import { plural } from "../../../functions/number-text";
import { isoDate, type Day, type Period } from "../../calendar";
import { codedFormatsOf } from "../../cells/coded-dates";
import { roughDate } from "../../cells/date";
import { timeUnitOf } from "../../cells/duration";
import { periodLabel, periodOfDays, startOf, timeline } from "../../cells/period";
import { cached } from "../../collections";
import { textOf } from "../../grid";
import { BadRow, attempt } from "../../inquiry";
import { quoted, type Column, type Row } from "../../layout/layout";
import type { Table } from "../../table";

/* When each line of an export of transactions was, and which days the export covers. */

/** A list that has been silent for no longer than this, or than it ever was before, is taken to be up to date. */
const QUIET_DAYS = 7;

/** Lines this far before all the others have a mistyped year. */
const STRAY = { days: 730, share: 0.02 };

/** Reads a column of periods such as "2026-03", or "March" beside a column of years. It is undefined for a column of dates. */
const periodsOf = cached((table: Table) => {
  const column = table.column("date") as Column;
  if (column.sample.some((cell) => roughDate(cell) !== undefined) || codedFormatsOf(column.sample).length > 0)
    return undefined;
  const years = table.layout.columns.find(({ header }) => timeUnitOf(header) === "year");
  const unit = timeUnitOf(column.header);
  const marker = unit === "week" ? "W" : unit === "quarter" ? "Q" : "";
  const labelOf = cached(periodLabel);
  const labelIn = (row: Row): ReturnType<typeof periodLabel> =>
    labelOf(
      `${years ? textOf(row.cells[years.index]) : ""} ${table.text(row, "date").replace(/^(\d{4}\D?)?(\d\d?)$/, `$1 ${marker}$2`)}`.trim(),
    );
  const first = table.rows.find((row) => labelIn(row)?.period);
  return { column, labelIn, period: first && labelIn(first)?.period };
});

/** The period that the lines are totals of, where their labels name it. */
export const periodOfLines = (table: Table): Period | undefined => periodsOf(table)?.period;

/** A line's date, or the first day of its period. Throws `BadRow`. */
export function dayOfLine(table: Table, row: Row): Day {
  const periods = periodsOf(table);
  if (!periods) {
    const day = table.date(row, "date", "The date") ?? table.date(row, "orderDate", "The date");
    if (day === undefined) throw new BadRow("The date is blank.");
    return day;
  }
  const { period, year, index = 0 } = periods.labelIn(row) ?? {};
  const day = period && period === periods.period && year ? startOf(period, year, index) : undefined;
  if (day === undefined)
    throw new BadRow(
      "The date is not a date.",
      `${quoted(table.text(row, "date"))} under "${periods.column.header}"`,
    );
  return day;
}

/** The days that an export covers, and its period if its rows are totals. Rows of any type or item show them. */
export function* spanOf(tables: readonly Table[], asOf: Day): Work<{ from: Day; to: Day; period?: Period }> {
  const days = new Set<Day | BadRow>();
  for (const table of tables)
    for (const [index, row] of table.rows.entries()) {
      if (index % 4096 === 0) yield;
      days.add(attempt(() => dayOfLine(table, row)));
    }
  const [{ name, inquiry }] = tables;
  const all = [...days].filter((day) => typeof day === "number").sort((a, b) => a - b);
  const past = all.filter((day) => day <= asOf);
  if (past.length === 0) {
    inquiry.note(`${name} has no date up to the as-of date, so it gives no demand.`);
    return { from: asOf + 1, to: asOf };
  }
  const gaps = past.slice(1).map((day, i) => day - past[i]);
  const strays =
    gaps.map((gap, i) => gap > STRAY.days && i < Math.floor(STRAY.share * past.length)).lastIndexOf(true) + 1;
  const [first, last] = [past[strays], past[past.length - 1]];
  const period =
    periodsOf(tables[0])?.period ?? (past.length > 2 ? periodOfDays(all.slice(strays)) : undefined);
  if (period) {
    const { slotOf, startOf: dayOfSlot } = timeline(period, first);
    const [from, to] = [dayOfSlot(slotOf(first)), dayOfSlot(Math.min(slotOf(last) + 1, slotOf(asOf))) - 1];
    inquiry.note(
      `${name} gives demand by ${period}, from ${isoDate(from)} to ${isoDate(to)}. A ${period} with no row had none, and one that is not over is left out.`,
    );
    return { from, to, period };
  }
  const quiet = gaps.slice(strays).reduce((a, b) => Math.max(a, b), QUIET_DAYS);
  const text = `The last line of ${name} is dated ${isoDate(last)}, ${plural(asOf - last, "day")} before the as-of date. Up to when does it list all demand?`;
  const ended =
    asOf - last > quiet &&
    inquiry.assume({ id: "history-end", text, choices: ["its last line", "the as-of date"] }) ===
      "its last line";
  const to = ended ? last : Math.max(last, asOf - 1);
  inquiry.note(
    `${name} gives demand from ${isoDate(first)} to ${isoDate(to)}. An item with no line there had none.`,
  );
  return { from: first, to };
}
