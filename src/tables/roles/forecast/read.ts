import type { Work } from "../../../core/work";
import type { Day } from "../../calendar";
import { cached } from "../../collections";
import type { Context } from "../../context";
import { addedUp } from "../../forecast-periods";
import type { StockPoint } from "../../join/stock-points";
import type { Row } from "../../layout/layout";
import type { ForecastPeriod } from "../../records";
import type { Table } from "../../table";
import { stockUnitsPerUnit } from "../../units/quantities";
import { byYear } from "../demand/period-dates";
import { figuresIn, rowsThatCount, scaleOf } from "./rows";
import { spanOfLine, spansOfColumns, spansOfLines } from "./spans";

/** A table with a row for each item and year has periods of its own for each year. */
const partOfRow = cached(
  (table: Table) => new Map(byYear(table).flatMap((part) => part.rows.map((row) => [row, part] as const))),
);

const stockUnitsOf = (table: Table, row: Row, { item }: StockPoint): number =>
  scaleOf(table) * stockUnitsPerUnit(table, row, item);

function periodsAcross(table: Table, row: Row, point: StockPoint, asOf: Day): ForecastPeriod[] {
  const factor = point.read(table, row, "row left out", () => stockUnitsOf(table, row, point));
  if (factor === undefined) return [];
  return [...spansOfColumns(partOfRow(table).get(row) ?? table, asOf)].flatMap(([column, span]) => {
    const units = point.read(table, row, "row left out", () =>
      table.values.notNegative(row, column, "The forecast"),
    );
    return units === undefined ? [] : { ...span, units: units * factor };
  });
}

/** A line below 0 corrects an earlier one for its period. Throws `BadRow`. */
function periodOfLine(table: Table, row: Row, point: StockPoint): ForecastPeriod | undefined {
  const units = table.number(row, "forecast", "The forecast");
  if (units === undefined) return undefined;
  const span = spanOfLine(table, row);
  return span && { ...span, units: units * stockUnitsOf(table, row, point) };
}

function periodsIn(table: Table, point: StockPoint, asOf: Day): ForecastPeriod[] {
  const rows = point.rowsIn(table).filter((row) => rowsThatCount(table).has(row));
  point.cite({ label: "Forecast", columns: figuresIn(table) }, table, rows);
  if (table.is("forecast")) return rows.flatMap((row) => periodsAcross(table, row, point, asOf));
  const own = rows.flatMap(
    (row) => point.read(table, row, "row left out", () => periodOfLine(table, row, point)) ?? [],
  );
  if (table.columns.validTo) return own;
  // A list leaves out the periods in which nothing is expected.
  const starts = own.map(({ from }) => from);
  const [first, last] = [Math.min(...starts), Math.max(...starts)];
  const between = [...spansOfLines(table).values()].filter(({ from }) => from > first && from < last);
  return [...own, ...between.map((span) => ({ ...span, units: 0 }))];
}

interface Source {
  readonly table: Table;
  readonly periods: readonly ForecastPeriod[];
}

const overlap = (a: Source, b: Source): boolean =>
  a.periods.some(({ from, to }) => b.periods.some((other) => other.from < to && from < other.to));

/** The tables that give an item's forecast: all that have one, or where their periods overlap the one that the user puts first. */
function sourcesOf(tables: readonly Table[], point: StockPoint, { asOf, inquiry }: Context): Source[] {
  const sources = tables
    .map((table) => ({ table, periods: periodsIn(table, point, asOf).filter(({ to }) => to > asOf) }))
    .filter(({ periods }) => periods.length > 0);
  if (!sources.some((source, i) => sources.slice(0, i).some((earlier) => overlap(source, earlier))))
    return sources;
  const text = `Several tables forecast ${point.item.code}. Which comes first?`;
  const first = inquiry.ask({ id: "forecast-source", text, choices: tables.map(({ name }) => name) });
  return [sources.find(({ table }) => table.name === first) ?? sources[0]];
}

/** Gives each stock point the periods of the user's forecast that are not over. An item's rows add up. */
export function* readForecast(context: Context, points: readonly StockPoint[]): Work<void> {
  const tables = context.withRole("forecast", "forecast lines").filter(scaleOf);
  if (tables.length === 0) return;
  for (const point of points) {
    const sources = sourcesOf(tables, point, context);
    if (sources.length === 0) continue;
    const isShared = point.siteCount > 1 && !point.sites.splits(sources[0].table);
    if (isShared) point.doubt("Its forecast names no site, and is shared equally among its sites.");
    point.record.forecast = addedUp(sources.flatMap(({ periods }) => periods)).map((period) =>
      isShared ? { ...period, units: period.units / point.siteCount } : period,
    );
    yield;
  }
}
