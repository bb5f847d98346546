import type { Work } from "../../core/work";
import { DAYS_IN } from "../calendar";
import { holdsNoNumber, roughNumber } from "../cells/number";
import { BadRow, once } from "../inquiry";
import type { Subject } from "../join/subjects";
import type { DemandRecord } from "../records";
import { groupBy, sameCells, textIn, type Row, type Table } from "../table";
import type { Context } from "./context";
import { entryKinds } from "./entry-types";
import { byYear } from "./period-columns";
import { Framer } from "./period-frame";

/** Reads the demand in the parts of one export that has a column for each period. */
export class DemandPeriodReader {
  private readonly blanksAreZero = once(() => this.askAboutBlanks());

  constructor(
    private readonly context: Context,
    private readonly tables: readonly Table[],
  ) {}

  *read(subjects: readonly Subject[]): Work<Map<Subject, DemandRecord>> {
    const parts = this.tables.flatMap(byYear);
    const partOf = new Map(parts.flatMap((part) => part.rows.map((row) => [row, part] as const)));
    const frame = new Framer(this.context, parts).frame();
    const kinds = entryKinds(this.tables, this.context.inquiry);
    const sign = this.sign();
    const records = new Map<Subject, DemandRecord>();
    for (const subject of subjects) {
      const units = new Array<number>(frame.length).fill(NaN);
      let listed = false;
      for (const table of this.tables) {
        const values = this.context.valuesOf(table);
        const rows = subject.rowsIn(table).filter((row) => kinds.get(textIn(table, row, "type")) !== "other");
        const years = [...groupBy(rows, (row) => partOf.get(row)).values()];
        for (const row of years.flatMap((some) => this.distinct(table, some, subject))) {
          listed = true;
          const signed =
            kinds.get(textIn(table, row, "type")) === "return"
              ? (value: number) => -Math.abs(value)
              : (value: number) => sign * value;
          for (const column of (partOf.get(row) ?? table).history) {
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
