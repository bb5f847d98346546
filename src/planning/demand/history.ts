import { DAYS_IN, monthStart, partsOf, type Day } from "../../tables/calendar";
import type { DemandLines, DemandPeriods } from "../../tables/records";

export type Recorded = DemandPeriods | DemandLines;

/** An item's demand in equal periods, oldest first. */
export interface History {
  readonly periodDays: number;
  /** The first day of the first period. Periods with no dates are counted from day 0. */
  readonly start: Day;
  /** None is below 0. NaN is no record. */
  readonly units: readonly number[];
  /** The demand of the days before the first whole period, and their number. */
  readonly before: { readonly units: number; readonly days: number };
  readonly hadReturns: boolean;
}

/** Lines without their returns, each of which cancels the latest sales before it. */
export function netLines(lines: DemandLines["lines"]): { day: Day; units: number }[] {
  const sales: { day: Day; units: number }[] = [];
  for (const { day, units } of lines) {
    if (units > 0) sales.push({ day, units });
    for (let left = -units; left > 0 && sales.length > 0;) {
      const latest = sales[sales.length - 1];
      const cancelled = Math.min(left, latest.units);
      left -= cancelled;
      if ((latest.units -= cancelled) === 0) sales.pop();
    }
  }
  return sales;
}

/**
 * What was known at the end of the day `last`: later lines, returns among them, and periods not yet
 * over are left out. Periods with no dates are counted from day 0.
 */
export function demandUpTo(record: Recorded, last: Day): Recorded {
  if (record.kind === "lines") {
    const to = Math.max(record.from - 1, Math.min(record.to, last));
    return { ...record, to, lines: record.lines.filter(({ day }) => day <= to) };
  }
  const finished = Math.floor((last + 1 - (record.start ?? 0)) / record.periodDays);
  return { ...record, units: record.units.slice(0, Math.max(0, finished)) };
}

/** Lines are counted in whole weeks back from their last day, so that the days of the week weigh alike in each. */
export function historyOf(record: Recorded): History {
  if (record.kind === "periods") {
    const units = record.units.map((total) => Math.max(0, total));
    return {
      periodDays: record.periodDays,
      start: record.start ?? 0,
      units,
      before: { units: 0, days: 0 },
      hadReturns: record.units.some((total) => total < 0),
    };
  }
  const days = record.to - record.from + 1;
  const units = new Array<number>(Math.floor(days / DAYS_IN.week)).fill(0);
  const before = { units: 0, days: days % DAYS_IN.week };
  for (const line of netLines(record.lines)) {
    const week = Math.floor((line.day - record.from - before.days) / DAYS_IN.week);
    if (week < 0) before.units += line.units;
    else units[week] += line.units;
  }
  return { periodDays: DAYS_IN.week, start: record.from + before.days, units, before, hadReturns: false };
}

/** The first day of a history's period. Months, quarters and years with dates begin on the first of a month. */
export function startOfPeriod({ start, periodDays }: History, index: number): Day {
  if (periodDays < DAYS_IN.month || start === 0) return start + index * periodDays;
  const { year, month } = partsOf(start);
  return monthStart(year, month + index * Math.round(periodDays / DAYS_IN.month));
}
