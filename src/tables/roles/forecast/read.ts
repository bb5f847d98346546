import type { Work } from "../../../core/work";
import { PERIODS, isoDate, partsOf, type Day, type Period } from "../../calendar";
import { timeUnitOf } from "../../cells/duration";
import { periodOfDays, startOf, timeline } from "../../cells/period";
import { cached, distinct, groupBy, sum } from "../../collections";
import type { Context } from "../../context";
import { textOf } from "../../grid";
import { attempt, idOf } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Column, Row } from "../../layout/layout";
import { labelOf } from "../../layout/period-columns";
import { holdsDateText, numbersIn } from "../../layout/value-kinds";
import type { ForecastPeriod } from "../../records";
import { differing, type Table } from "../../table";
import { stockUnitsPerUnit } from "../../units/quantities";
import { hasCue } from "../../words";
import { dayOfLine, periodOfLines } from "../demand/line-dates";
import { byYear, datingOf } from "../demand/period-dates";

type Span = Omit<ForecastPeriod, "units">;

/** The period that a day lies in. `someStart` is the first day of any one period. */
function spanAround(day: Day, period: Period, someStart: Day): Span {
  const line = timeline(period, someStart);
  return { from: line.startOf(line.slotOf(day)), to: line.startOf(line.slotOf(day) + 1) };
}

/** The period of each column. A label with no year is the next such period, and columns that only count begin with the present one. */
const spansOfColumns = cached((table: Table, asOf: Day): Span[] => {
  const { period, days, yearless, reversed } = datingOf(table, asOf);
  const line = timeline(period, asOf);
  const spans = table.periods.map((column, i) => {
    if (!days)
      return spanAround(
        line.startOf(line.slotOf(asOf) + (reversed ? table.periods.length - 1 - i : i)),
        period,
        asOf,
      );
    const span = spanAround(days[i], period, days[0]);
    const next =
      yearless &&
      span.to <= asOf &&
      startOf(period, partsOf(days[i] + 3).year + 1, labelOf(column)?.index ?? 0);
    return next ? spanAround(next, period, days[0]) : span;
  });
  if (!days || yearless)
    table.inquiry.note(
      `The periods of ${table.name} have no year, so "${table.periods[0].header}" is taken to begin on ${isoDate(spans[0].from)}.`,
    );
  return spans;
});

/** The periods that a table of lines has figures for, by the day that a line gives. */
const spansOfLines = cached((table: Table): Map<Day, Span> => {
  const days = [...new Set(table.rows.map((row) => attempt(() => dayOfLine(table, row))))].filter(
    (day) => typeof day === "number",
  );
  const text = `How long is the period that each line of ${table.name} is for?`;
  const period =
    periodOfLines(table) ??
    periodOfDays(days) ??
    table.inquiry.ask({ id: "forecast-period", text, choices: PERIODS });
  return new Map(days.map((day) => [day, spanAround(day, period, days[0])]));
});

/** A forecast has few versions or key figures, and a column with more values than this numbers its rows. */
const MOST_VERSIONS = 12;

/** Rows for the same item and period add up if they are for customers, and not if they are versions or key figures. */
const rowsThatCount = cached((table: Table): ReadonlySet<Row> => {
  const { item, site, date, unit, description } = table.columns;
  const year = table.layout.columns.find(({ header }) => timeUnitOf(header) === "year");
  const keyOf = ({ cells }: Row): string =>
    [item, site, date, year].map((column) => column && textOf(cells[column.index])).join("\n");
  const alike = [...groupBy(table.rows, keyOf).values()].filter((rows) => rows.length > 1);
  const mayNameVersions = (column: Column): boolean =>
    hasCue(column.header, "version") ||
    (numbersIn(column).length === 0 &&
      !holdsDateText(column) &&
      !column.meanings.customer &&
      distinct(column.sample).length <= MOST_VERSIONS);
  const column = table.layout.columns.find(
    (some) =>
      ![unit, description].includes(some) &&
      mayNameVersions(some) &&
      alike.some((rows) => differing([some], rows).length > 0),
  );
  if (!column) return new Set(table.rows);
  const values = table.rows.map(({ cells }) => textOf(cells[column.index]) || "(blank)");
  const text = `${table.name} has several rows for an item and period. Which values of "${column.header}" make up the forecast? Their rows are added up.`;
  const likeliest = values.filter((value) => hasCue(value, "forecast")).slice(0, 1);
  const counted = table.inquiry.askWhich(idOf("forecast-rows", column.header), text, values, likeliest);
  return new Set(table.rows.filter((_, i) => counted.has(values[i])));
});

/** A table with a row for each item and year has periods of its own for each year. */
const partOfRow = cached(
  (table: Table) => new Map(byYear(table).flatMap((part) => part.rows.map((row) => [row, part] as const))),
);

function periodsAcross(table: Table, row: Row, point: StockPoint, asOf: Day): ForecastPeriod[] {
  const spans = spansOfColumns(partOfRow(table).get(row) ?? table, asOf);
  return table.periods.flatMap((column, i) => {
    const units = point.read(table, row, "row left out", () =>
      table.values.notNegative(row, column, "The forecast"),
    );
    return units === undefined ? [] : { ...spans[i], units };
  });
}

/** A line below 0 corrects an earlier one for its period. Throws `BadRow`. */
function periodOfLine(table: Table, row: Row, { item }: StockPoint): ForecastPeriod | undefined {
  const units = table.number(row, "forecast", "The forecast");
  if (units === undefined) return undefined;
  const span = spansOfLines(table).get(dayOfLine(table, row));
  return span && { ...span, units: units * stockUnitsPerUnit(table, row, item) };
}

function periodsIn(table: Table, point: StockPoint, asOf: Day): ForecastPeriod[] {
  const rows = point.rowsIn(table).filter((row) => rowsThatCount(table).has(row));
  const columns = table.columns.forecast ? [table.columns.forecast] : table.periods;
  point.cite({ label: "Forecast", columns }, table, rows);
  if (table.is("forecast")) return rows.flatMap((row) => periodsAcross(table, row, point, asOf));
  const own = rows.flatMap(
    (row) => point.read(table, row, "row left out", () => periodOfLine(table, row, point)) ?? [],
  );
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
  const tables = context.withRole("forecast", "forecast lines");
  if (tables.length === 0) return;
  for (const point of points) {
    const sources = sourcesOf(tables, point, context);
    if (sources.length === 0) continue;
    const isShared = point.siteCount > 1 && !point.sites.splits(sources[0].table);
    if (isShared) point.doubt("Its forecast names no site, and is shared equally among its sites.");
    const periods = sources.flatMap((source) => source.periods).sort((a, b) => a.from - b.from);
    point.record.forecast = [...groupBy(periods, ({ from }) => from).values()].map((same) => {
      const total = Math.max(0, sum(same.map(({ units }) => units)));
      return { ...same[0], units: isShared ? total / point.siteCount : total };
    });
    yield;
  }
}
