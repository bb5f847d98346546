import type { Work } from "../../core/work";
import { DAYS_IN, isoDate, type Day, type Period } from "../calendar";
import { holdsNoNumber, roughNumber } from "../cells/number";
import { timeline } from "../cells/period";
import { BadRow, once } from "../inquiry";
import type { Subject } from "../join/subjects";
import type { DemandRecord } from "../records";
import type { Column } from "../shape/layout";
import { counted, sameCells, textIn, type Row, type Table } from "../table";
import type { Context } from "./context";
import { entryKinds } from "./entry-types";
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

/** Reads the demand in the parts of one export that has a column for each period. */
export class DemandPeriodReader {
  private readonly blanksAreZero = once(() => this.askAboutBlanks());

  constructor(
    private readonly context: Context,
    private readonly tables: readonly Table[],
  ) {}

  *read(subjects: readonly Subject[]): Work<Map<Subject, DemandRecord>> {
    const frame = this.frame();
    const kinds = entryKinds(this.tables, this.context.inquiry);
    const sign = this.sign();
    const records = new Map<Subject, DemandRecord>();
    for (const subject of subjects) {
      const units = new Array<number>(frame.length).fill(NaN);
      let listed = false;
      for (const table of this.tables) {
        const values = this.context.valuesOf(table);
        const rows = subject.rowsIn(table).filter((row) => kinds.get(textIn(table, row, "type")) !== "other");
        for (const row of this.distinct(table, rows, subject)) {
          listed = true;
          const signed =
            kinds.get(textIn(table, row, "type")) === "return"
              ? (value: number) => -Math.abs(value)
              : (value: number) => sign * value;
          for (const column of table.history) {
            const slot = frame.slots.get(column);
            const value =
              slot === undefined
                ? undefined
                : subject.read(
                    table,
                    row,
                    "row left out",
                    () => values.number(row, column, "A period's demand") ?? null,
                  );
            if (slot === undefined || value === undefined || (value === null && !this.blanksAreZero()))
              continue;
            units[slot] = (units[slot] || 0) + signed(value ?? 0) || 0;
          }
        }
      }
      if (!listed) {
        units.fill(0);
        this.context.inquiry.notes.add(`An item that ${this.tables[0].name} does not list had no demand.`);
      }
      for (const slot of frame.skipped) units[slot] = 0;
      if (units.some((value) => !Number.isNaN(value)))
        records.set(subject, {
          kind: "periods",
          periodDays: DAYS_IN[frame.period],
          start: frame.start,
          units,
        });
      yield;
    }
    return records;
  }

  /** Rows for sites or customers add up. A row for each bin or supplier repeats the item's history. */
  private distinct(table: Table, rows: readonly Row[], subject: Subject): readonly Row[] {
    const sameHistory = (a: Row, b: Row): boolean =>
      textIn(table, a, "site") === textIn(table, b, "site") &&
      table.history.every(({ index }) => a.cells[index] === b.cells[index]);
    return rows.filter((row, i) => {
      const earlier = i > 0 ? rows.slice(0, i).find((other) => sameHistory(other, row)) : undefined;
      if (!earlier) return true;
      if (!sameCells(earlier, row))
        return !(["place", "supplier", "supplierName"] as const).some((field) => table.columns[field]);
      subject.leaveOut(
        table,
        row,
        new BadRow("The item is listed again.", `Row ${earlier.number} is used.`),
        "passed over",
      );
      return false;
    });
  }

  private frame(): Frame {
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
      `${name} gives demand for ${counted(headers.length, period)}, "${headers[0]}" to "${headers[headers.length - 1]}". All are taken to be over.`,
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
        `${counted(ahead.length, period)} of ${name}, from "${ahead[0].column.header}", ${ahead.length === 1 ? "is" : "are"} not over, and left out.`,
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

  /** A pivot table leaves a period without demand blank. A table that also writes zeros means something else by a blank. */
  private askAboutBlanks(): boolean {
    const [table] = this.tables;
    const hasZeros = this.tables.some(({ rows, history }) =>
      rows.some(({ cells }) => history.some(({ index }) => roughNumber(cells[index]) === 0)),
    );
    const row = table.rows.find(({ cells }) =>
      table.history.some(({ index }) => holdsNoNumber(cells[index])),
    );
    const example = row ? `, as ${textIn(table, row, "item")} has in row ${row.number}` : "";
    const text = `${table.name} has blank periods${example}, and ${hasZeros ? "also has" : "has no"} zeros. Does a blank mean no demand, or no record?`;
    const { inquiry } = this.context;
    const choice = hasZeros
      ? inquiry.assume({ id: "blank-periods", text, choices: ["no record", "no demand"] })
      : inquiry.ask({ id: "blank-periods", text, choices: ["no demand", "no record"] });
    return choice === "no demand";
  }

  /** A ledger's pivot shows issues as below 0. */
  private sign(): 1 | -1 {
    const values = this.tables.flatMap(({ history }) =>
      history.flatMap(({ sample }) => sample.flatMap((cell) => roughNumber(cell) || [])),
    );
    const below = values.filter((value) => value < 0).length;
    if (2 * below <= values.length) return 1;
    this.context.inquiry.notes.add(
      `Most periods of ${this.tables[0].name} are below 0, so that is taken as demand.`,
    );
    return -1;
  }
}
