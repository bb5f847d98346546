import { plural } from "../../../functions/number-text";
import { isoDate, type Day, type Period } from "../../calendar";
import { holdsNoNumber } from "../../cells/number";
import { timeline } from "../../cells/period";
import { distinct } from "../../collections";
import type { Column } from "../../layout/layout";
import type { Table } from "../../table";
import { datingOf, isWeek53, type Dating } from "./period-dates";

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

/** Under headers with no year, the columns that are blank from some period on are the rest of the year. */
function withoutRestOfYear(table: Table, asOf: Day): Table {
  if (!datingOf(table, asOf).yearless) return table;
  const filled = table.periods.map(({ index }) => table.rows.some((row) => !holdsNoNumber(row.cells[index])));
  return table.with({ periods: table.periods.slice(0, Math.max(1, filled.lastIndexOf(true) + 1)) });
}

function datedFrame(tables: readonly Table[], datings: readonly Dating[], asOf: Day): Frame {
  const [[{ name, inquiry }], [{ period, yearless }]] = [tables, datings];
  const days = datings.flatMap((dating) => dating.days ?? []);
  const { slotOf, startOf } = timeline(period, days[0]);
  const all = tables
    .flatMap((table) => table.periods)
    .map((column, i) => ({ column, slot: slotOf(days[i]) }));
  const over = all.filter(({ slot }) => slot < slotOf(asOf));
  const ahead = all.filter(({ slot }) => slot >= slotOf(asOf));
  const header = `"${ahead[0]?.column.header}"`;
  const unfinished = {
    id: "unfinished-period",
    text: `${header} in ${name} has no year. Is it the present ${period}, which is not over?`,
    choices: ["yes", "no"],
  };
  const keepsAll =
    over.length === 0 || ahead.length === 0 || (yearless && inquiry.assume(unfinished) === "no");
  const kept = keepsAll ? all : over;
  if (over.length === 0)
    inquiry.note(`No period of ${name} is over, so its figures are taken as a forecast of demand.`);
  if (!keepsAll)
    inquiry.note(
      `${plural(ahead.length, period)} of ${name}, from ${header}, ${ahead.length === 1 ? "is" : "are"} not over, and left out.`,
    );

  const taken = new Set(kept.map(({ slot }) => slot));
  const [first, last] = [Math.min(...taken), Math.max(...taken)];
  const length = last - first + 1;
  const gaps = Array.from({ length }, (_, i) => i).filter(
    (i) => !taken.has(first + i) && !(period === "week" && isWeek53(startOf(first + i))),
  );
  const text = `${name} has no column for the ${period} from ${isoDate(startOf(first + (gaps[0] ?? 0)))}. Was there no demand then, or is there no record?`;
  const areZero =
    gaps.length === 0 ||
    period === "day" ||
    inquiry.ask({ id: "missing-periods", text, choices: ["no demand", "no record"] }) === "no demand";
  inquiry.note(
    `${name} gives demand by ${period}, from ${isoDate(startOf(first))} to ${isoDate(startOf(last + 1) - 1)}.`,
  );
  const slots = new Map(kept.map(({ column, slot }) => [column, slot - first]));
  return { period, start: startOf(first), length, skipped: areZero ? gaps : [], slots };
}

/** Lines up the period columns of the parts of one export. */
export function frameOf(parts: readonly Table[], asOf: Day): Frame {
  const [{ name, inquiry }] = parts;
  const all = parts.map((table) => withoutRestOfYear(table, asOf));
  const { period } = datingOf(all[0], asOf);
  const tables = all.filter((table) => datingOf(table, asOf).period === period);
  for (const table of all)
    if (!tables.includes(table))
      inquiry.note(`${table.name} is not by ${period}, as ${name} is, so its demand is not used.`);
  const datings = tables.map((table) => datingOf(table, asOf));
  if (datings.every((dating) => dating.days)) return datedFrame(tables, datings, asOf);

  const columns = tables.flatMap((table, i) =>
    datings[i].reversed ? [...table.periods].reverse() : table.periods,
  );
  const headers = distinct(columns.map((column) => column.header));
  inquiry.note(
    `${name} gives demand for ${plural(headers.length, period)}, "${headers[0]}" to "${headers[headers.length - 1]}". All are taken to be over.`,
  );
  const slots = new Map(columns.map((column) => [column, headers.indexOf(column.header)]));
  return { period, length: headers.length, skipped: [], slots };
}
