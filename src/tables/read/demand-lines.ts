import type { Work } from "../../core/work";
import { isoDate, type Day, type Period } from "../calendar";
import { roughDate } from "../cells/date";
import { timeUnitOf } from "../cells/duration";
import { periodLabel, periodOfDays, startOf, timeline } from "../cells/period";
import { textOf } from "../grid";
import { BadRow } from "../inquiry";
import type { Subject } from "../join/subjects";
import type { DemandRecord } from "../records";
import type { Column } from "../shape/layout";
import { cellOf, counted, shownCell, textIn, type Row, type Table } from "../table";
import { statusOf } from "../words";
import type { Context } from "./context";
import { entryKinds } from "./entry-types";
import { isFlagged } from "./order-status";
import type { Quantities } from "./quantities";

interface Line {
  day: Day;
  units: number;
  isReturn: boolean;
}

const SIGNS = [
  "above 0 is demand; below 0 is a return",
  "below 0 is demand; above 0 is a receipt",
  "below 0 is demand; above 0 is a return",
] as const;

/** Returns are seldom more than this share of a list of sales. */
const MOST_RETURNS = 0.1;

/** A list that has been silent for no longer than this, or than it ever was before, is taken to be up to date. */
const QUIET_DAYS = 7;

/** Lines this far before all the others have a mistyped year. */
const STRAY = { days: 730, share: 0.02 };

/** Reads the demand in the parts of one export of transactions. */
export class DemandLineReader {
  private readonly days = new Set<Day>();
  private readonly labels = new Map<string, Day | undefined>();
  private readonly dated: ReadonlySet<Table>;
  private labelled: Period | undefined;

  constructor(
    private readonly context: Context,
    private readonly tables: readonly Table[],
    private readonly quantities: Quantities,
  ) {
    const isDated = ({ columns }: Table): boolean =>
      !!columns.date?.sample.some((cell) => roughDate(cell) !== undefined);
    this.dated = new Set(tables.filter(isDated));
  }

  *read(subjects: readonly Subject[]): Work<Map<Subject, DemandRecord>> {
    const kinds = entryKinds(this.tables, this.context.inquiry);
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
    const { from, to, period } = this.span();

    const lines = new Map<Subject, Line[]>();
    for (const subject of subjects) {
      const own: Line[] = [];
      for (const table of this.tables)
        for (const row of subject.rowsIn(table)) {
          const kind = kinds.get(textIn(table, row, "type")) ?? "demand";
          if (kind === "other" || isCalledOff(table, row)) continue;
          const line = subject.read(table, row, "row left out", () =>
            this.lineOf(table, row, subject, kind === "return"),
          );
          if (!line) continue;
          if (line.day >= from && line.day <= to) own.push(line);
          else if (line.day < from || (line.day > this.context.asOf && !period)) {
            const cause =
              line.day < from
                ? "The line is dated years before all others."
                : "The line is dated after the as-of date.";
            subject.leaveOut(
              table,
              row,
              new BadRow(cause, isoDate(line.day)),
              line.day < from ? "row left out" : "passed over",
            );
          }
        }
      lines.set(
        subject,
        own.sort((a, b) => a.day - b.day),
      );
      yield;
    }

    const sign = this.signOf([...lines.values()]);
    const records = new Map<Subject, DemandRecord>();
    for (const [subject, own] of to < from ? [] : lines) {
      const signed = own
        .filter(({ units }) => sign !== SIGNS[1] || units < 0)
        .map(({ day, units, isReturn }) => ({
          day,
          units: isReturn ? -Math.abs(units) : sign === SIGNS[0] ? units : -units,
        }));
      records.set(
        subject,
        period ? byPeriod(signed, from, to, period) : { kind: "lines", from, to, lines: signed },
      );
      yield;
    }
    return records;
  }

  private lineOf(table: Table, row: Row, { entry }: Subject, isReturn: boolean): Line | undefined {
    const { issued, quantity, baseQuantity } = table.columns;
    const own = issued ?? quantity;
    const units = this.context.valuesOf(table).number(row, own ?? baseQuantity, "The quantity");
    // A ledger with columns for in and out leaves one of them blank.
    if (units === undefined && !issued) throw new BadRow("The quantity is blank.");
    if (!units) return undefined;
    return {
      day: this.dayOf(table, row),
      units: own ? units * this.quantities.factor(table, row, entry) : units,
      isReturn,
    };
  }

  /** A date, or the first day of a period such as "2026-03", or of "March" beside a column of years. */
  private dayOf(table: Table, row: Row): Day {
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
  private span(): { from: Day; to: Day; period?: Period } {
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
    const text = `The last line of ${name} is dated ${isoDate(last)}, ${counted(asOf - last, "day")} before the as-of date. Up to when does it list all demand?`;
    const ended =
      asOf - last > quiet &&
      inquiry.assume({ id: "history-end", text, choices: [untilLast, untilNow] }) === untilLast;
    const to = ended ? last : Math.max(last, asOf - 1);
    inquiry.notes.add(
      `${name} gives demand from ${isoDate(first)} to ${isoDate(to)}. An item with no line there had none.`,
    );
    return { from: first, to };
  }

  /** Ledgers show an issue as below 0, and lists of sales as above. */
  private signOf(all: readonly (readonly Line[])[]): (typeof SIGNS)[number] {
    let [above, below] = [0, 0];
    for (const lines of all)
      for (const { units, isReturn } of lines)
        if (isReturn) continue;
        else if (units > 0) above++;
        else below++;
    const [{ name, columns }] = this.tables;
    if (below === 0) return SIGNS[0];
    const text = `${name} has ${counted(above, "line")} above 0 and ${below.toLocaleString("en-US")} below. What do they mean?`;
    const likeliest = above > below ? SIGNS[0] : SIGNS[2];
    const demandOnly = columns.issued ?? columns.type;
    const settled =
      above === 0 ||
      (demandOnly
        ? Math.min(above, below) < 3 * MOST_RETURNS * (above + below)
        : below < MOST_RETURNS * above);
    const { inquiry } = this.context;
    return settled
      ? inquiry.assume({ id: "demand-sign", text, choices: [...new Set([likeliest, ...SIGNS])] })
      : inquiry.ask({ id: "demand-sign", text, choices: SIGNS });
  }
}

function isCalledOff(table: Table, row: Row): boolean {
  const { status, deleted } = table.columns;
  return (
    (!!deleted && isFlagged({ table, row }, "deleted")) ||
    (!!status && statusOf(textIn(table, row, "status")) === "cancelled")
  );
}

function byPeriod(
  lines: readonly { day: Day; units: number }[],
  from: Day,
  to: Day,
  period: Period,
): DemandRecord {
  const { slotOf, days } = timeline(period, from);
  const units = new Array<number>(slotOf(to) - slotOf(from) + 1).fill(0);
  for (const line of lines) units[slotOf(line.day) - slotOf(from)] += line.units;
  return { kind: "periods", periodDays: days, start: from, units };
}
