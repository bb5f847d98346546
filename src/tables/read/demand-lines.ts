import type { Work } from "../../core/work";
import { plural } from "../../functions/number-text";
import { isoDate, type Day, type Period } from "../calendar";
import { roughNumber } from "../cells/number";
import { timeline } from "../cells/period";
import { BadRow } from "../inquiry";
import type { Subject } from "../join/subjects";
import type { DemandRecord } from "../records";
import { textIn, type Row, type Table } from "../table";
import { statusOf } from "../words";
import type { Context } from "./context";
import { entryKinds } from "./entry-types";
import { LineDates } from "./line-dates";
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

/** Reads the demand in the parts of one export of transactions. */
export class DemandLineReader {
  private readonly dates: LineDates;

  constructor(
    private readonly context: Context,
    private readonly tables: readonly Table[],
    private readonly quantities: Quantities,
  ) {
    this.dates = new LineDates(context, tables);
  }

  *read(subjects: readonly Subject[]): Work<Map<Subject, DemandRecord>> {
    const kinds = entryKinds(this.tables, this.context.inquiry);
    const { from, to, period } = yield* this.dates.span();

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
    const values = this.context.valuesOf(table);
    const stated = values.number(row, own ?? baseQuantity, "The quantity");
    const returned = values.correction(row, "issued");
    const units = returned ? (stated ?? 0) + returned : stated;
    // A ledger with columns for in and out leaves one of them blank.
    if (units === undefined && !(issued && hasOtherQuantity(table, row)))
      throw new BadRow("The quantity is blank.");
    if (!units) return undefined;
    return {
      day: this.dates.dayOf(table, row),
      units: own ? units * this.quantities.factor(table, row, entry) : units,
      isReturn: isReturn || (returned < 0 && units < 0),
    };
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
    const text = `${name} has ${plural(above, "line")} above 0 and ${below.toLocaleString("en-US")} below. What do they mean?`;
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

function hasOtherQuantity(table: Table, { cells }: Row): boolean {
  return table.layout.columns.some(
    (column) =>
      (column === table.columns.quantity || !Object.values(table.columns).includes(column)) &&
      !column.meanings.order &&
      roughNumber(cells[column.index]) !== undefined,
  );
}

function isCalledOff(table: Table, row: Row): boolean {
  const { status, deleted } = table.columns;
  return (
    table.voided.has(row) ||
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
