import type { Work } from "../../../core/work";
import { PERIODS, isoDate, partsOf, type Day, type Period } from "../../calendar";
import { periodOfDays, startOf, timeline } from "../../cells/period";
import { cached, groupBy, sum } from "../../collections";
import type { Context } from "../../context";
import { attempt } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Column, Row } from "../../layout/layout";
import { labelOf } from "../../layout/period-columns";
import type { ForecastPeriod } from "../../records";
import type { Table } from "../../table";
import { dayOfLine, periodOfLines } from "../demand/line-dates";
import { datingOf } from "../demand/period-dates";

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

function periodsIn(table: Table, point: StockPoint, asOf: Day): ForecastPeriod[] {
  const rows = point.rowsIn(table);
  const figure = (row: Row, column: Column | undefined, span: () => Span | undefined): ForecastPeriod[] =>
    point.read(table, row, "row left out", () => {
      const [units, own] = [table.values.notNegative(row, column, "The forecast"), span()];
      return units === undefined || !own ? [] : [{ ...own, units }];
    }) ?? [];
  point.cite(
    { label: "Forecast", columns: table.columns.forecast ? [table.columns.forecast] : table.periods },
    table,
    rows,
  );
  if (table.is("forecast"))
    return rows.flatMap((row) =>
      table.periods.flatMap((column, i) => figure(row, column, () => spansOfColumns(table, asOf)[i])),
    );
  const own = rows.flatMap((row) =>
    figure(row, table.columns.forecast, () => spansOfLines(table).get(dayOfLine(table, row))),
  );
  // A list leaves out the periods in which nothing is expected.
  const [first, last] = [Math.min(...own.map(({ from }) => from)), Math.max(...own.map(({ from }) => from))];
  const between = [...spansOfLines(table).values()].filter(({ from }) => from > first && from < last);
  return [...own, ...between.map((span) => ({ ...span, units: 0 }))];
}

/** Gives each stock point the periods of the user's forecast that are not over. An item's rows add up. */
export function* readForecast(context: Context, points: readonly StockPoint[]): Work<void> {
  const { asOf, inquiry } = context;
  const tables = context.withRole("forecast", "forecast lines");
  if (tables.length === 0) return;
  for (const point of points) {
    const byTable = tables
      .map((table) => ({ table, periods: periodsIn(table, point, asOf).filter(({ to }) => to > asOf) }))
      .filter(({ periods }) => periods.length > 0);
    const names = tables.map(({ name }) => name);
    const text = `Several tables forecast ${point.item.code}. Which comes first?`;
    const overlaps = byTable.some(
      ({ periods }, i) =>
        i > 0 &&
        periods.some(({ from, to }) =>
          byTable[0].periods.some((other) => other.from < to && from < other.to),
        ),
    );
    const first = overlaps && inquiry.ask({ id: "forecast-source", text, choices: names });
    const used = overlaps ? [byTable.find(({ table }) => table.name === first) ?? byTable[0]] : byTable;
    if (used.length === 0) continue;
    const isShared = point.siteCount > 1 && !point.sites.splits(used[0].table);
    if (isShared) point.doubt("Its forecast names no site, and is shared equally among its sites.");
    point.record.forecast = [
      ...groupBy(
        used.flatMap(({ periods }) => periods),
        ({ from }) => from,
      ).values(),
    ]
      .map((some) => ({
        ...some[0],
        units: sum(some.map(({ units }) => units)) / (isShared ? point.siteCount : 1),
      }))
      .sort((a, b) => a.from - b.from);
    yield;
  }
}
