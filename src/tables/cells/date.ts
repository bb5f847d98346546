import { DAYS_TO_1904, SECONDS_IN_DAY, UNIX_EPOCH, dayOf, isPlausibleDay, type Day } from "../calendar";
import { isBlank, textOf, type Cell } from "../grid";
import { FILLERS, WEEKDAYS, anyOf, inAnyLanguage, monthOf, plain } from "../words";

export const DATE_ORDERS = ["day first", "month first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The day that a cell means in each order; undefined where it means none. */
export type DateReadings = Readonly<Record<DateOrder, Day | undefined>>;

const ZONE = String.raw`z|utc|gmt|${anyOf(({ afterTime }) => afterTime)}|[+-]\d\d(?::?\d\d)?`;
const TIME_OF_DAY = new RegExp(
  String.raw`(?:,? |T)\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.? ?m\.?)? ?(?:${ZONE})?$`,
  "i",
);
const ORDINAL = new RegExp(String.raw`(\d)${anyOf(({ ordinals }) => ordinals)}\b`);
const AFTER_WEEKDAY = inAnyLanguage(({ afterWeekday }) => afterWeekday);

/** What ERPs and their databases store for no date. */
const NO_DATE =
  /^(?:[0 ./-]+|(?:0001|1753|1900)-01-01.*|1899-12-3[01].*|0?1[./]0?1[./](?:0001|1753|1900).*)$/;

export function holdsNoDate(cell: Cell | undefined): boolean {
  return isBlank(cell) || NO_DATE.test(textOf(cell));
}

function either(day: Day | undefined): DateReadings {
  return { "day first": day, "month first": day };
}

/** Two digits mean 1970 to 2069. */
export function fullYear(digits: string): number {
  return Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900);
}

export function dayFrom(year: string, month: string | number, day: string): Day | undefined {
  if (year.length !== 2 && year.length !== 4) return undefined;
  const found = dayOf(fullYear(year), Number(month), Number(day));
  return found !== undefined && isPlausibleDay(found) ? found : undefined;
}

function fromNumber(value: number, from1904: boolean): Day | undefined {
  if (isPlausibleDay(value)) return Math.floor(value) + (from1904 ? DAYS_TO_1904 : 0);
  const compact = /^(\d{4})(\d\d)(\d\d)(?:\d{6})?$/.exec(String(value));
  return compact ? dayFrom(compact[1], compact[2], compact[3]) : undefined;
}

export function dateReadings(cell: Cell | undefined, from1904 = false): DateReadings {
  if (typeof cell === "number") return either(fromNumber(cell, from1904));
  const text = textOf(cell).replace(/^'/, "").replace(TIME_OF_DAY, "");
  if (/^\d+([.,]\d+)?$/.test(text)) return either(fromNumber(Number(text.replace(",", ".")), from1904));
  // OData services count milliseconds from 1970.
  const [, milliseconds] = /^\\?\/Date\((\d+)(?:[+-]\d{4})?\)\\?\/$/.exec(text) ?? [];
  if (milliseconds)
    return either(fromNumber(UNIX_EPOCH + Number(milliseconds) / 1000 / SECONDS_IN_DAY, false));
  const words =
    plain(text)
      .replace(ORDINAL, "$1")
      .match(/\d+|\p{L}+/gu) ?? [];
  const kept = words.filter((word) => !FILLERS.has(word) && !AFTER_WEEKDAY.has(word));
  const parts = kept.length === 4 && WEEKDAYS.has(kept[0]) ? kept.slice(1) : kept;
  if (parts.length !== 3) return either(undefined);

  const named = parts.findIndex((part) => !/^\d/.test(part));
  if (named >= 0) {
    const month = monthOf(parts[named]) ?? 0;
    const [first, second] = parts.filter((_, i) => i !== named);
    return either(first.length === 4 ? dayFrom(first, month, second) : dayFrom(second, month, first));
  }
  const [a, b, c] = parts;
  return a.length === 4
    ? either(dayFrom(a, b, c))
    : { "day first": dayFrom(c, b, a), "month first": dayFrom(c, a, b) };
}

/** The day in a cell in either order, for judging what a column holds. */
export function roughDate(cell: Cell | undefined): Day | undefined {
  const readings = dateReadings(cell);
  return readings["day first"] ?? readings["month first"];
}
