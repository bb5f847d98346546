import { DAYS_IN, PERIODS, partsOf, weekStart, type Day, type Period } from "../../calendar";
import { DATE_ORDERS, dateReadings } from "../../cells/date";
import { timeUnitOf } from "../../cells/duration";
import { periodOfDays, startOf, timeline, type PeriodLabel } from "../../cells/period";
import { groupBy } from "../../collections";
import { textOf } from "../../grid";
import { labelOf } from "../../layout/period-columns";
import type { Table } from "../../table";

/** When each period column of a table was. */
export interface Dating {
  readonly period: Period;
  /** A day in each column's period; absent where the headers only give their order. */
  readonly days?: readonly Day[];
  /** True if they have no year, and were taken to be the latest such periods. */
  readonly yearless?: boolean;
  /** True if undated columns run from the latest to the oldest. */
  readonly reversed?: boolean;
}

/** Daily columns may skip weekends and holidays. */
const LONGEST_BREAK = 14;

function periodOfDates(days: readonly Day[]): Period | undefined {
  const sorted = [...days].sort((a, b) => a - b);
  const steps = sorted.slice(1).map((day, i) => day - sorted[i]);
  if (steps.includes(0)) return undefined;
  return (
    periodOfDays(days) ??
    (steps.includes(1) && steps.every((step) => step <= LONGEST_BREAK) ? "day" : undefined)
  );
}

function byDates(table: Table, asOf: Day): Dating | undefined {
  const { dates1904 } = table.layout.grid;
  const readings = table.periods.map(({ heading }) =>
    heading
      .map((cell) => dateReadings(cell, dates1904))
      .find((some) => some["day first"] ?? some["month first"]),
  );
  const [dayFirst, monthFirst] = DATE_ORDERS.map((order): Dating | undefined => {
    const days = readings.flatMap((some) => some?.[order] ?? []);
    const period = days.length === readings.length ? periodOfDates(days) : undefined;
    return period && { period, days };
  });
  if (!dayFirst || !monthFirst || dayFirst.days?.join() === monthFirst.days?.join())
    return dayFirst ?? monthFirst;
  const text = `Are the columns from ${table.quote(table.periods[0])} ${dayFirst.period}s (day first) or ${monthFirst.period}s (month first)?`;
  const id = "date-order.demand-by-period";
  // The firsts of months up to now are far likelier than a few days of a January long past.
  const recent = [dayFirst, monthFirst].map(
    ({ days = [] }) => Math.abs(asOf - Math.max(...days)) < DAYS_IN.quarter,
  );
  const monthly = [dayFirst, monthFirst].findIndex(({ period }) => period === "month");
  const sure = recent[monthly] && !recent[1 - monthly];
  const choices = sure ? [DATE_ORDERS[monthly], DATE_ORDERS[1 - monthly]] : DATE_ORDERS;
  const order = table.inquiry.askUnless(sure, { id, text, choices });
  return order === "day first" ? dayFirst : monthFirst;
}

/** Each label's year: its own, or else its neighbour's, one more at each new January. */
function yearsOf(
  labels: readonly PeriodLabel[],
  backwards: boolean,
  lastYear: (latest: PeriodLabel) => number,
): number[] {
  const ordered = backwards ? [...labels].reverse() : labels;
  const counted: number[] = [];
  ordered.forEach((label, i) =>
    counted.push(i === 0 ? 0 : counted[i - 1] + (label.index <= ordered[i - 1].index ? 1 : 0)),
  );
  const turns = counted[counted.length - 1];
  const known = ordered.findIndex((label) => label.year !== undefined);
  let base =
    known < 0
      ? lastYear(ordered[ordered.length - 1]) - turns
      : (ordered[known].year as number) - counted[known];
  const years = ordered.map((label, i) => {
    if (label.year !== undefined) base = label.year - counted[i];
    return base + counted[i];
  });
  return backwards ? years.reverse() : years;
}

function runsBackwards(labels: readonly PeriodLabel[]): boolean {
  return (
    2 * labels.filter((label, i) => i > 0 && label.index < labels[i - 1].index).length > labels.length - 1
  );
}

function byLabels(labels: readonly PeriodLabel[], asOf: Day): Dating | undefined {
  const yearless = labels.every((label) => label.year === undefined && label.period !== "year");
  // 2026-13 can only be a week.
  const weekly =
    (labels[0].period ?? "month") === "month" && !yearless && labels.some((label) => label.index > 12);
  const period = weekly ? "week" : labels[0].period;
  if (!period || labels.some((label) => label.index < 0)) return undefined;
  const { year } = partsOf(asOf);
  const lastYear = ({ index }: PeriodLabel): number =>
    (startOf(period, year, index) ?? 0) > asOf ? year - 1 : year;
  const years = yearsOf(labels, runsBackwards(labels), lastYear);
  const days = labels.flatMap((label, i) => startOf(period, years[i], label.index) ?? []);
  if (days.length < labels.length || new Set(days).size < days.length) return undefined;
  // "12-Jan, 19-Jan" are days, though each could be a month and a year.
  const { slotOf } = timeline(period, days[0]);
  const spread = slotOf(Math.max(...days)) - slotOf(Math.min(...days));
  return spread > 4 * days.length + 12 ? undefined : { period, days, yearless };
}

export function datingOf(table: Table, asOf: Day): Dating {
  const labels = table.periods.flatMap((column) => labelOf(column) ?? []);
  const labelled = labels.length === table.periods.length;
  const dating = byDates(table, asOf) ?? (labelled ? byLabels(labels, asOf) : undefined);
  if (dating) return dating;
  const reversed = labelled && runsBackwards(labels);
  const counted =
    labelled && labels.every((label) => label.year === undefined) ? labels[0].period : undefined;
  const text = `How long is each period of the history from ${table.quote(table.periods[0])} on?`;
  return { period: counted ?? table.inquiry.ask({ id: "history-period", text, choices: PERIODS }), reversed };
}

/** A table with a row for each item and year, as one table for each year. Any other stays whole. */
export function byYear(table: Table): Table[] {
  const years = table.unmapped.find(
    ({ header, sample }) =>
      timeUnitOf(header) === "year" && sample.every((cell) => /^20\d\d$/.test(textOf(cell))),
  );
  if (!years || table.periods.some((column) => labelOf(column)?.year !== undefined)) return [table];
  return [...groupBy(table.rows, (row) => textOf(row.cells[years.index]))].map(([year, rows]) =>
    table.with({
      rows,
      periods: table.periods.map((column) => ({ ...column, heading: [...column.heading, year] })),
    }),
  );
}

/** True for the Monday of a week 53, which a calendar of 52 weeks leaves out. */
export function isWeek53(monday: Day): boolean {
  const { year } = partsOf(monday);
  return monday === weekStart(year, 53) && monday + DAYS_IN.week === weekStart(year + 1, 1);
}
