import type { Work } from "../../core/work";
import { plural } from "../../functions/number-text";
import { isoDate, type Day, type Period } from "../calendar";
import { roughDate } from "../cells/date";
import { timeUnitOf } from "../cells/duration";
import { periodLabel, periodOfDays, startOf, timeline } from "../cells/period";
import { textOf } from "../grid";
import { BadRow } from "../inquiry";
import type { Column } from "../shape/layout";
import { cellOf, shownCell, type Row, type Table } from "../table";
import type { Context } from "./context";

/** A list that has been silent for no longer than this, or than it ever was before, is taken to be up to date. */
const QUIET_DAYS = 7;

/** Lines this far before all the others have a mistyped year. */
const STRAY = { days: 730, share: 0.02 };

/** When each line of an export of transactions was, and which days the export covers. */
export class LineDates {
  private readonly days = new Set<Day>();
  private readonly labels = new Map<string, Day | undefined>();
  private readonly dated: ReadonlySet<Table>;
  private labelled: Period | undefined;

  constructor(
    private readonly context: Context,
    private readonly tables: readonly Table[],
  ) {
    const isDated = ({ columns }: Table): boolean =>
      !!columns.date?.sample.some((cell) => roughDate(cell) !== undefined);
    this.dated = new Set(tables.filter(isDated));
  }

  /** A date, or the first day of a period such as "2026-03", or of "March" beside a column of years. */
  dayOf(table: Table, row: Row): Day {
    const column = table.columns.date as Column;
    const cell = cellOf(table, row, "date");
    if (this.dated.has(table)) {
      const day = this.context.valuesOf(table).date(row, column, "The date");
      if (day === undefined) throw new BadRow("The date is blank.");
      return day;
    }
    const years = table.layout.columns.find(({ header }) => timeUnitOf(header) === "year");
    const unit = timeUnitOf(column.header);
    const marker = unit === "week" ? "W" : unit === "quarter" ? "Q" : "";
    const text =
      `${years ? textOf(row.cells[years.index]) : ""} ${textOf(cell).replace(/^(\d{4}\D?)?(\d\d?)$/, `$1 ${marker}$2`)}`.trim();
    if (!this.labels.has(text)) {
      const { period, year, index } = periodLabel(text) ?? {};
      this.labelled ??= period;
      this.labels.set(
        text,
        period && period === this.labelled && year && index !== undefined
          ? startOf(period, year, index)
          : undefined,
      );
    }
    const day = this.labels.get(text);
    if (day === undefined)
      throw new BadRow("The date is not a date.", `${shownCell(cell)} under "${column.header}"`);
    return day;
  }

  /** The days that the export covers, and its period if its rows are totals. */
  *span(): Work<{ from: Day; to: Day; period?: Period }> {
    // Rows of any type or item show which days the export covers.
    for (const table of this.tables)
      for (const [index, row] of table.rows.entries()) {
        if (index % 4096 === 0) yield;
        try {
          this.days.add(this.dayOf(table, row));
        } catch (error) {
          if (!(error instanceof BadRow)) throw error;
        }
      }
    const { asOf, inquiry } = this.context;
    const { name } = this.tables[0];
    const all = [...this.days].sort((a, b) => a - b);
    const past = all.filter((day) => day <= asOf);
    if (past.length === 0) {
      inquiry.notes.add(`${name} has no date up to the as-of date, so it gives no demand.`);
      return { from: asOf + 1, to: asOf };
    }
    const gaps = past.slice(1).map((day, i) => day - past[i]);
    const strays =
      gaps
        .slice(0, Math.floor(STRAY.share * past.length))
        .map((gap) => gap > STRAY.days)
        .lastIndexOf(true) + 1;
    const [first, last] = [past[strays], past[past.length - 1]];
    const period = this.labelled ?? (past.length > 2 ? periodOfDays(all.slice(strays)) : undefined);
    if (period) {
      const line = timeline(period, first);
      const [from, to] = [
        line.startOf(line.slotOf(first)),
        line.startOf(Math.min(line.slotOf(last) + 1, line.slotOf(asOf))) - 1,
      ];
      inquiry.notes.add(
        `${name} gives demand by ${period}, from ${isoDate(from)} to ${isoDate(to)}. A ${period} with no row had none, and one that is not over is left out.`,
      );
      return { from, to, period };
    }
    const quiet = gaps.slice(strays).reduce((a, b) => Math.max(a, b), QUIET_DAYS);
    const [untilLast, untilNow] = ["its last line", "the as-of date"];
    const text = `The last line of ${name} is dated ${isoDate(last)}, ${plural(asOf - last, "day")} before the as-of date. Up to when does it list all demand?`;
    const ended =
      asOf - last > quiet &&
      inquiry.assume({ id: "history-end", text, choices: [untilLast, untilNow] }) === untilLast;
    const to = ended ? last : Math.max(last, asOf - 1);
    inquiry.notes.add(
      `${name} gives demand from ${isoDate(first)} to ${isoDate(to)}. An item with no line there had none.`,
    );
    return { from: first, to };
  }
}
