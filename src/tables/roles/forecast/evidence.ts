import { DAYS_IN, type Day } from "../../calendar";
import { roughDate } from "../../cells/date";
import { periodLabel, startOf, type PeriodLabel } from "../../cells/period";
import { shareOf } from "../../collections";
import type { Cell } from "../../grid";
import { labelOf } from "../../layout/period-columns";
import type { Clues } from "../../recognise/clues";
import { hasCue } from "../../words";

/** The first day of the period that a date or a label names, if it has a year. */
function firstDayOf(cells: readonly Cell[], label: PeriodLabel | undefined): Day | undefined {
  const { period, year, index = 0 } = label ?? {};
  const labelled =
    period && (year !== undefined || period === "year") ? startOf(period, year ?? index, index) : undefined;
  return cells.map(roughDate).find(Boolean) ?? labelled;
}

/** The share of some periods that are not over, by their first days. It is undefined if they have no dates. */
function shareAhead(days: readonly (Day | undefined)[], asOf: Day): number | undefined {
  const known = [...new Set(days.filter((day) => day !== undefined))].sort((a, b) => a - b);
  if (known.length === 0) return undefined;
  const length = (known[1] ?? Infinity) - known[0];
  const isOver = (day: Day): boolean => day + Math.min(length, DAYS_IN.year) <= asOf;
  return shareOf(known, (day) => !isOver(day));
}

const isCalledForecast = (table: Clues): boolean =>
  table.isCalled("forecast") || table.table.periods.some(({ header }) => hasCue(header, "forecast"));

/** How much of a table with a column for each period lies ahead. */
const columnsAhead = ({ table, asOf }: Clues): number | undefined =>
  shareAhead(
    table.periods.map((column) => firstDayOf(column.heading, labelOf(column))),
    asOf,
  );

/** True for columns of periods that are all ahead, or that are called a forecast and are not all over. */
export function isForecast(table: Clues): boolean {
  const ahead = columnsAhead(table);
  return table.table.periods.length > 0 && (ahead === 1 || (isCalledForecast(table) && ahead !== 0));
}

/** True for a row for each item and period, which is called a forecast and is not all over. */
export function isForecastInLines(table: Clues): boolean {
  const { sample = [] } = table.column("date", "due") ?? {};
  const ahead =
    shareAhead(
      sample.map((cell) => firstDayOf([cell], periodLabel(cell))),
      table.asOf,
    ) ?? 0;
  const isNamed =
    table.has("forecast") || (table.isCalled("forecast") && table.has("quantity", "demand", "issued"));
  return isNamed && ahead > 0 && !table.itemFacts && !table.stocked;
}
