import type { Work } from "../../../core/work";
import { plural } from "../../../functions/number-text";
import { isoDate, type Day, type Period } from "../../calendar";
import { roughNumber } from "../../cells/number";
import { timeline } from "../../cells/period";
import { distinct } from "../../collections";
import type { Context } from "../../context";
import { BadRow, idOf } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Row } from "../../layout/layout";
import type { DemandLines, DemandRecord } from "../../records";
import type { Table } from "../../table";
import { stockUnitsPerUnit } from "../../units/quantities";
import { unitsStillOpen } from "../customer-orders/read";
import { entryKinds } from "./entry-types";
import { dayOfLine, spanOf } from "./line-dates";

interface Line {
  readonly day: Day;
  readonly units: number;
  readonly isReturn: boolean;
}

const SIGNS = [
  "above 0 is demand; below 0 is a return",
  "below 0 is demand; above 0 is a receipt",
  "below 0 is demand; above 0 is a return",
] as const;

/** Returns are seldom more than this share of a list of sales. */
const MOST_RETURNS = 0.1;

function lineOf(table: Table, row: Row, { item }: StockPoint, isReturn: boolean): Line | undefined {
  const { issued, quantity, baseQuantity } = table.columns;
  const stated = table.values.number(row, issued ?? quantity ?? baseQuantity, "The quantity");
  const returned = table.correction(row, "issued");
  const units = returned ? (stated ?? 0) + returned : stated;
  // A ledger with columns for in and out leaves one of them blank.
  const hasOther = (): boolean =>
    [...table.unmapped, quantity].some(
      (column) => column && !column.meanings.order && roughNumber(row.cells[column.index]) !== undefined,
    );
  if (units === undefined && !(issued && hasOther())) throw new BadRow("The quantity is blank.");
  if (!units) return undefined;
  const factor = (issued ?? quantity) ? stockUnitsPerUnit(table, row, item) : 1;
  return {
    day: dayOfLine(table, row),
    units: units * factor,
    isReturn: isReturn || (returned < 0 && units < 0),
  };
}

/** Ledgers show an issue as below 0, and lists of sales as above. */
function signOf(table: Table, all: readonly (readonly Line[])[]): (typeof SIGNS)[number] {
  const count = (sign: number): number =>
    all.reduce(
      (total, lines) => total + lines.filter(({ units, isReturn }) => !isReturn && units * sign > 0).length,
      0,
    );
  const [above, below] = [count(1), count(-1)];
  if (below === 0) return SIGNS[0];
  const text = `${table.name} has ${plural(above, "line")} above 0 and ${below.toLocaleString("en-US")} below. What do they mean?`;
  const sure =
    above === 0 ||
    (table.column("issued", "type")
      ? Math.min(above, below) < 3 * MOST_RETURNS * (above + below)
      : below < MOST_RETURNS * above);
  // The signs depend on which types are demand.
  if (table.inquiry.isOpen(idOf("demand-types", table.role.name))) return SIGNS[above > below ? 0 : 2];
  const likeliest = above > below ? SIGNS[0] : SIGNS[sure ? 2 : 1];
  return table.inquiry.askUnless(sure, { id: "demand-sign", text, choices: distinct([likeliest, ...SIGNS]) });
}

function byPeriod(lines: DemandLines["lines"], from: Day, to: Day, period: Period): DemandRecord {
  const { slotOf, days } = timeline(period, from);
  const units = new Array<number>(slotOf(to) - slotOf(from) + 1).fill(0);
  for (const line of lines) units[slotOf(line.day) - slotOf(from)] += line.units;
  return { kind: "periods", periodDays: days, start: from, units };
}

/** Reads the demand in the parts of one export of transactions. */
export function* readLines(
  tables: readonly Table[],
  points: readonly StockPoint[],
  { asOf }: Context,
): Work<void> {
  const kinds = entryKinds(tables);
  const { from, to, period } = yield* spanOf(tables, asOf);
  const all: Line[][] = [];
  for (const point of points) {
    const lines: Line[] = [];
    for (const table of tables) {
      const counted = point.rowsIn(table).filter((row) => {
        const kind = kinds.get(table.text(row, "type"));
        const whole =
          kind === "other" || table.ended.has(row)
            ? undefined
            : point.read(table, row, "row left out", () => lineOf(table, row, point, kind === "return"));
        const open = whole ? unitsStillOpen(table, row, whole, point) : 0;
        if (!whole || open === whole.units) return false;
        const line = open ? { ...whole, units: whole.units - open } : whole;
        if (line.day < from)
          point.leaveOut(
            table,
            row,
            new BadRow("The line is dated years before all others.", isoDate(line.day)),
            "row left out",
          );
        else if (line.day <= to) return lines.push(line);
        else if (line.day > asOf && !period)
          point.leaveOut(
            table,
            row,
            new BadRow("The line is dated after the as-of date.", isoDate(line.day)),
            "passed over",
          );
        return false;
      });
      point.cite(
        { label: "Demand", columns: [table.column("issued", "quantity", "baseQuantity") ?? []].flat() },
        table,
        counted,
      );
    }
    all.push(lines.sort((a, b) => a.day - b.day));
    yield;
  }

  const sign = signOf(tables[0], all);
  for (const [i, { record }] of to < from ? [] : points.entries()) {
    const lines = all[i]
      .filter(({ units, isReturn }) => sign !== SIGNS[1] || units < 0 || isReturn)
      .map(({ day, units, isReturn }) => ({
        day,
        units: isReturn ? -Math.abs(units) : sign === SIGNS[0] ? units : -units,
      }));
    record.demand = period ? byPeriod(lines, from, to, period) : { kind: "lines", from, to, lines };
    yield;
  }
}
