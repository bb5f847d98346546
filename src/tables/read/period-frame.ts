import { plural } from "../../functions/number-text";
import { isoDate, type Day, type Period } from "../calendar";
import { holdsNoNumber } from "../cells/number";
import { timeline } from "../cells/period";
import type { Column } from "../shape/layout";
import type { Table } from "../table";
import type { Context } from "./context";
import { datingOf, isWeek53, type Dating } from "./period-columns";

/** The finished periods of an export, oldest first. */
interface Frame {
  readonly period: Period;
  readonly start?: Day;
  readonly length: number;
  /** Each column's place among them. One that is not listed is left out. */
  readonly slots: ReadonlyMap<Column, number>;
  /** The periods that had no demand since they have no column, as a day that is no working day. */
  readonly skipped: readonly number[];
}

/** Lines up the period columns of the parts of one export. */
export class Framer {
  constructor(
    private readonly context: Context,
    private readonly tables: readonly Table[],
  ) {}

  frame(): Frame {
    const { asOf, inquiry } = this.context;
    const [{ name }] = this.tables;
    // Columns that are blank from some period on are the rest of the year.
    const tables = this.tables.map((table) => {
      const filled = table.history.map(({ index }) =>
        table.rows.some((row) => !holdsNoNumber(row.cells[index])),
      );
      const yearless = datingOf(table, asOf, inquiry).yearless;
      return yearless
        ? { ...table, history: table.history.slice(0, Math.max(1, filled.lastIndexOf(true) + 1)) }
        : table;
    });
    const datings = tables.map((table) => datingOf(table, asOf, inquiry));
    const [{ period }] = datings;
    const alike = tables.filter((_, i) => datings[i].period === period);
    for (const table of tables.filter((other) => !alike.includes(other)))
      inquiry.notes.add(`${table.name} is not by ${period}, as ${name} is, so its demand is not used.`);
    const used = datings.filter((dating) => dating.period === period);
    if (used.every((dating) => dating.days)) return this.dated(alike, used);

    const columns = alike.flatMap((table, i) =>
      used[i].reversed ? [...table.history].reverse() : table.history,
    );
    const headers = [...new Set(columns.map((column) => column.header))];
    inquiry.notes.add(
      `${name} gives demand for ${plural(headers.length, period)}, "${headers[0]}" to "${headers[headers.length - 1]}". All are taken to be over.`,
    );
    return {
      period,
      length: headers.length,
      skipped: [],
      slots: new Map(columns.map((column) => [column, headers.indexOf(column.header)])),
    };
  }

  private dated(tables: readonly Table[], datings: readonly Dating[]): Frame {
    const { asOf, inquiry } = this.context;
    const [{ name }] = tables;
    const [{ period, yearless }] = datings;
    const days = datings.flatMap((dating) => dating.days ?? []);
    const { slotOf, startOf } = timeline(period, days[0]);
    const all = tables
      .flatMap((table) => table.history)
      .map((column, i) => ({ column, slot: slotOf(days[i]) }));
    const over = all.filter(({ slot }) => slot < slotOf(asOf));
    const ahead = all.filter(({ slot }) => slot >= slotOf(asOf));
    const text = `"${ahead[0]?.column.header}" in ${name} has no year. Is it the present ${period}, which is not over?`;
    const whole =
      over.length === 0 ||
      (ahead.length > 0 &&
        yearless &&
        inquiry.assume({ id: "unfinished-period", text, choices: ["yes", "no"] }) === "no");
    const kept = whole ? all : over;
    if (over.length === 0)
      inquiry.notes.add(`No period of ${name} is over, so its figures are taken as a forecast of demand.`);
    else if (!whole && ahead.length > 0)
      inquiry.notes.add(
        `${plural(ahead.length, period)} of ${name}, from "${ahead[0].column.header}", ${ahead.length === 1 ? "is" : "are"} not over, and left out.`,
      );

    const taken = new Set(kept.map(({ slot }) => slot));
    const [first, last] = [Math.min(...taken), Math.max(...taken)];
    const length = last - first + 1;
    const gaps = Array.from({ length }, (_, i) => i).filter(
      (i) => !taken.has(first + i) && !(period === "week" && isWeek53(startOf(first + i))),
    );
    const skipped =
      gaps.length > 0 && (period === "day" || this.gapsAreZero(isoDate(startOf(first + gaps[0])), period))
        ? gaps
        : [];
    inquiry.notes.add(
      `${name} gives demand by ${period}, from ${isoDate(startOf(first))} to ${isoDate(startOf(last + 1) - 1)}.`,
    );
    return {
      period,
      start: startOf(first),
      length,
      skipped,
      slots: new Map(kept.map(({ column, slot }) => [column, slot - first])),
    };
  }

  private gapsAreZero(example: string, period: Period): boolean {
    const text = `${this.tables[0].name} has no column for the ${period} from ${example}. Was there no demand then, or is there no record?`;
    return (
      this.context.inquiry.ask({ id: "missing-periods", text, choices: ["no demand", "no record"] }) ===
      "no demand"
    );
  }
}
