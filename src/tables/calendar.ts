/** A calendar day, as its serial number in Excel's 1900 date system. */
export type Day = number;

/** A year is 365 days, and a month a twelfth of that. */
export const DAYS_IN = { day: 1, week: 7, month: 365 / 12, quarter: 365 / 4, year: 365 } as const;
export type Period = keyof typeof DAYS_IN;
export const PERIODS = Object.keys(DAYS_IN) as Period[];

export const SECONDS_IN_DAY = 86_400;

/** A serial of the 1904 system is this much smaller than the same day's in the 1900 one. */
export const DAYS_TO_1904 = 1462;

/** The serial of 1 January 1970. */
export const UNIX_EPOCH = 25_569;

const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const MILLISECONDS = 1000 * SECONDS_IN_DAY;

function dateOf(day: Day): Date {
  return new Date(EXCEL_EPOCH + day * MILLISECONDS);
}

/** Undefined if there is no such day. */
export function dayOf(year: number, month: number, day: number): Day | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const real =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return real ? (date.getTime() - EXCEL_EPOCH) / MILLISECONDS : undefined;
}

/** The day written as yyyy-mm-dd; undefined for any other text. */
export function dayOfIso(text: string): Day | undefined {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return parts ? dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3])) : undefined;
}

export function isoDate(day: Day): string {
  return dateOf(day).toISOString().slice(0, 10);
}

export function partsOf(day: Day): { year: number; month: number; day: number } {
  const date = dateOf(day);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The first day of a month. A month outside 1 to 12 runs into the years around. */
export function monthStart(year: number, month: number): Day {
  return (Date.UTC(year, month - 1, 1) - EXCEL_EPOCH) / MILLISECONDS;
}

/** The Monday of an ISO 8601 week. */
export function weekStart(year: number, week: number): Day {
  const fourthOfJanuary = monthStart(year, 1) + 3;
  return fourthOfJanuary - ((dateOf(fourthOfJanuary).getUTCDay() + 6) % 7) + 7 * (week - 1);
}

/** Today, where the user is. */
export function today(): Day {
  const now = new Date();
  return monthStart(now.getFullYear(), now.getMonth() + 1) + now.getDate() - 1;
}

/** Serials from 1970 to 2099. A number outside them is taken not to be a date. */
export function isPlausibleDay(value: number): boolean {
  return value >= UNIX_EPOCH && value < 73_051;
}
