import { textOf, type Cell } from "../grid";
import { plain } from "../words";
import { DAYS_IN_UNIT, UNIT_LETTERS, UNIT_WORDS, type TimeUnit } from "../words/time";

/** The units that a word or letter may name, shortest first. J is a day in French and a year in German. */
export function timeUnitsOf(text: string): TimeUnit[] {
  const word = plain(text.replace(/\(\w{1,2}\)/g, ""));
  const units = word === "h" ? ["hour" as const] : (UNIT_WORDS.get(word) ?? UNIT_LETTERS.get(word) ?? []);
  return [...units].sort((a, b) => DAYS_IN_UNIT[a] - DAYS_IN_UNIT[b]);
}

export const timeUnitOf = (text: string): TimeUnit | undefined => timeUnitsOf(text)[0];

const TERM = /(\d+(?:[.,]\d{1,2})?) ?-?([\p{L}(][\p{L} ().]*)/gu;

/** The days in text that carries its unit, such as "2W", "14 days", "<1M+3D>" or "P14D". */
export function daysIn(
  cell: Cell | undefined,
  unitOf: (word: string, count: number) => TimeUnit | undefined = timeUnitOf,
): number | undefined {
  // Databases write an interval as days and a time of day, or as hours alone.
  const clock = /^(?:(\d+)[ .])?(\d+):(\d\d):\d\d$/.exec(textOf(cell));
  if (clock) return Number(clock[1] ?? 0) + inDays(60 * Number(clock[2]) + Number(clock[3]), "minute");
  const text = textOf(cell).replace(/^[<P]|>$| 0?0:00:00$/g, "");
  if (text === "" || /[^ +,]/.test(text.replace(TERM, ""))) return undefined;
  let days: number | undefined;
  for (const [, count, word] of text.matchAll(TERM)) {
    const unit = unitOf(word.trim(), parseFloat(count));
    if (!unit) return undefined;
    days = (days ?? 0) + inDays(Number(count.replace(",", ".")), unit);
  }
  return days;
}

/** Rounded to 15 digits, so that 604,800 seconds are 7 days and not a hair more. */
export function inDays(count: number, unit: TimeUnit): number {
  return Number((count * DAYS_IN_UNIT[unit]).toPrecision(15));
}
