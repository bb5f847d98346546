import { DAYS_IN, monthStart, partsOf, weekStart, type Day, type Period } from "../calendar";
import { textOf, type Cell } from "../grid";
import { FILLERS, TOTALS, inAnyLanguage, monthOf, spaced } from "../words";
import { UNIT_LETTERS, UNIT_WORDS } from "../words/time";
import { fullYear } from "./date";

/** A label such as "Jan 26", "2026-W44", "Q1" or "P3". */
export interface PeriodLabel {
  /** Absent where the label only counts, as "P3" does. */
  readonly period?: Period;
  /** The month, week or quarter in its year, the year itself, or the count. Below 0 for "M-3". */
  readonly index: number;
  readonly year?: number;
  /** The label's other words, such as "sales". */
  readonly rest: string;
}

const YEAR = /^(?:19|20)\d\d$/;
const COUNTERS = new Set(["", ...inAnyLanguage(({ periodMarks }) => periodMarks)]);

const isFiscalYear = (word: string): boolean => word.length > 1 && !!UNIT_LETTERS.get(word)?.includes("year");

export function periodLabel(cell: Cell | undefined): PeriodLabel | undefined {
  const text = textOf(cell).replace(/^((?:19|20)\d\d)(\d\d)$/, "$1-$2");
  const words = spaced(text).split(" ");
  const numbers = words.filter((word) => /^\d/.test(word));
  const names = words.filter((word) => !/^\d/.test(word) && word !== "");
  if (numbers.length > 2 || names.some((word) => TOTALS.has(word))) return undefined;
  const without = (word?: string): string =>
    names.filter((other) => other !== word && !isFiscalYear(other) && !FILLERS.has(other)).join(" ");

  const month = names.find((word) => monthOf(word) !== undefined);
  if (month !== undefined && numbers.length < 2) {
    if (numbers.length === 1 && !YEAR.test(numbers[0]) && numbers[0].length !== 2) return undefined;
    const year = numbers.length === 0 ? undefined : fullYear(numbers[0]);
    return { period: "month", index: monthOf(month) ?? 0, year, rest: without(month) };
  }
  if (numbers.length === 0) return undefined;

  const unitsOf = (word: string): readonly string[] => UNIT_WORDS.get(word) ?? UNIT_LETTERS.get(word) ?? [];
  const marker = names.find((word) => unitsOf(word).some((unit) => unit in DAYS_IN && unit !== "year"));
  const year =
    numbers.find((word) => YEAR.test(word)) ?? (marker && numbers[1]?.length === 2 ? numbers[1] : undefined);
  const [count, surplus] = numbers.filter((_, i) => i !== numbers.lastIndexOf(year ?? ""));
  if (surplus !== undefined) return undefined;
  if (count === undefined)
    return marker ? undefined : { period: "year", index: Number(year), rest: without() };

  const index = Number(count) * (year === undefined && /\p{L} ?- ?\d+$/u.test(text) ? -1 : 1);
  // "M-0" is the period that is not over.
  if (Object.is(index, -0)) return undefined;
  const dated = year === undefined ? {} : { year: fullYear(year) };
  if (marker === undefined) {
    const counts = COUNTERS.has(names.join(" "));
    if (year !== undefined) return { period: "month", index, ...dated, rest: counts ? "" : without() };
    return counts ? { index, rest: without() } : undefined;
  }
  // "Sales 12 months" is a total, where "Month 12" and "1st quarter" are periods.
  const after = words.indexOf(marker) > words.indexOf(count);
  if (after && year === undefined && !unitsOf(marker).includes("quarter")) return undefined;
  const units = unitsOf(marker);
  const period =
    units.length === 1 ? units[0] : year !== undefined && units.includes("quarter") ? "quarter" : undefined;
  return { period: period as Period | undefined, index, ...dated, rest: without(marker) };
}

const MONTHS_IN: Partial<Record<Period, number>> = { month: 1, quarter: 3, year: 12 };

/** The first day of a year's period; undefined if the year has none such. */
export function startOf(period: Period, year: number, index: number): Day | undefined {
  if (period === "year") return monthStart(index, 1);
  if (period === "week") return index >= 0 && index <= 53 ? weekStart(year, index) : undefined;
  const months = MONTHS_IN[period];
  return months && index >= 1 && index * months <= 12
    ? monthStart(year, (index - 1) * months + 1)
    : undefined;
}

/** The Friday of a week such as "KW 04/2027", as which a delivery may be promised. */
export function endOfWeek(cell: Cell | undefined): Day | undefined {
  const { period, year, index = 0, rest } = periodLabel(cell) ?? {};
  const monday = period === "week" && year && rest === "" ? startOf(period, year, index) : undefined;
  return monday && monday + 4;
}

/** Periods in a row: each has a slot, one more than the period before it. */
export interface Timeline {
  /** The length of an average period. */
  readonly days: number;
  slotOf(day: Day): number;
  startOf(slot: number): Day;
}

/** `someStart` is the first day of any one period. Only weeks need it. */
export function timeline(period: Period, someStart: Day): Timeline {
  const months = MONTHS_IN[period];
  if (months === undefined) {
    const [days, offset] = [DAYS_IN[period], someStart % DAYS_IN[period]];
    return {
      days,
      slotOf: (day) => Math.floor((day - offset) / days),
      startOf: (slot) => slot * days + offset,
    };
  }
  const slotOf = (day: Day): number => {
    const { year, month } = partsOf(day);
    return Math.floor((12 * year + month - 1) / months);
  };
  return {
    days: DAYS_IN[period],
    slotOf,
    startOf: (slot) => monthStart(Math.floor((slot * months) / 12), ((slot * months) % 12) + 1),
  };
}

/** The days from `from` up to, and not including, `to`. */
export interface Span {
  readonly from: Day;
  readonly to: Day;
}

/** The period that a day lies in. `someStart` is the first day of any one period. */
export function spanAround(day: Day, period: Period, someStart: Day): Span {
  const line = timeline(period, someStart);
  return { from: line.startOf(line.slotOf(day)), to: line.startOf(line.slotOf(day) + 1) };
}

/** The period that some days stand for: all are firsts or lasts of a month, or whole weeks apart. */
export function periodOfDays(days: readonly Day[]): Period | undefined {
  const sorted = [...new Set(days)].sort((a, b) => a - b);
  const steps = sorted.slice(1).map((day, i) => day - sorted[i]);
  if (steps.length === 0) return undefined;
  const least = steps.reduce((a, b) => Math.min(a, b));
  const onDay = (shift: number, wanted: number): boolean =>
    sorted.every((day) => partsOf(day + shift).day === wanted);
  if (onDay(0, partsOf(sorted[0]).day) || onDay(1, 1))
    return least > 360 ? "year" : least > 85 ? "quarter" : "month";
  return least === 7 && steps.every((step) => step % 7 === 0) ? "week" : undefined;
}
