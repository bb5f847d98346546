import { DAYS_IN, partsOf, type Day } from "../../calendar";
import { roughDate } from "../../cells/date";
import { timeUnitOf } from "../../cells/duration";
import { periodLabel, startOf, type PeriodLabel } from "../../cells/period";
import { shareOf } from "../../collections";
import type { Cell } from "../../grid";
import type { Column } from "../../layout/layout";
import { historiesIn, labelOf } from "../../layout/period-columns";
import { holdsDateText } from "../../layout/value-kinds";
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

export const firstDayOfColumn = (column: Column): Day | undefined =>
  firstDayOf(column.heading, labelOf(column));

/** True for columns of periods that are all ahead, or that are called a forecast and are not all over. */
export function isForecast(clues: Clues): boolean {
  const { periods, layout } = clues.table;
  if (periods.length === 0) return false;
  const aheadOf = (columns: readonly Column[]): number | undefined =>
    shareAhead(columns.map(firstDayOfColumn), clues.asOf);
  // A table with a series that is over is a history, whatever lies beside that.
  if ([...historiesIn(layout).values()].some((series) => aheadOf(series) === 0)) return false;
  const isNamed = clues.isCalled("forecast") || periods.some(({ header }) => hasCue(header, "forecast"));
  return isNamed || aheadOf(periods) === 1;
}

/** True for periods ahead in a table that is named for something else, such as a schedule of purchases. */
export const mayBeOtherPlan = (clues: Clues): boolean =>
  isForecast(clues) &&
  !clues.isCalled("forecast") &&
  ["order lines", "receipts", "stock", "customer orders"].some(clues.isCalled);

/** The share of a list's periods that are not over. Periods with their year in a column of its own are judged by that. */
function linesAhead(clues: Clues): number {
  const { columns } = clues.table.layout;
  const { sample = [] } = clues.column("date", "due") ?? columns.find(holdsDateText) ?? {};
  const { sample: years = [] } = columns.find(({ header }) => timeUnitOf(header) === "year") ?? {};
  const byYear = years.length > 0 ? shareOf(years, (year) => Number(year) >= partsOf(clues.asOf).year) : 0;
  return (
    shareAhead(
      sample.map((cell) => firstDayOf([cell], periodLabel(cell))),
      clues.asOf,
    ) ?? byYear
  );
}

/** True for a row for each item and period, which is called a forecast and is not all over. */
export function isForecastInLines(clues: Clues): boolean {
  const { has } = clues;
  if (clues.itemFacts || clues.stocked || clues.table.periods.length > 0) return false;
  // A list with both sales and a forecast is a history, and its forecast is found within that.
  const isNamed = has("forecast") ? !has("issued") : clues.isCalled("forecast") && clues.figures > 0;
  return isNamed && linesAhead(clues) > 0;
}
