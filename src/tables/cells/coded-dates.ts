import { SECONDS_IN_DAY, UNIX_EPOCH, monthStart, type Day } from "../calendar";
import { sum } from "../collections";
import { textOf, type Cell } from "../grid";
import { dayFrom, holdsNoDate, roughDate } from "./date";

/* Dates that are written as a run of digits. One cell seldom shows its format, so a whole column is judged. */

/** The parts of some digits, of these widths. A number cell has lost its leading zero. */
function split(digits: string, ...widths: number[]): string[] {
  const ends = widths.map((_, i) => sum(widths.slice(0, i + 1)));
  const missing = ends[ends.length - 1] - digits.length;
  const padded = missing === 1 ? `0${digits}` : digits;
  return (missing === 0 || missing === 1) && /^\d+$/.test(digits)
    ? ends.map((end, i) => padded.slice(end - widths[i], end))
    : ["", "", ""];
}

function julian([years, day]: string[]): Day | undefined {
  const year = 1900 + Number(years);
  const found = monthStart(year, 1) + Number(day) - 1;
  return year >= 1990 && year < 2070 && Number(day) >= 1 && found < monthStart(year + 1, 1)
    ? found
    : undefined;
}

const dayFirst = ([day, month, year]: string[]): Day | undefined => dayFrom(year, month, day);
const monthFirst = ([month, day, year]: string[]): Day | undefined => dayFrom(year, month, day);

export const CODED_FORMATS: Readonly<Record<string, (digits: string) => Day | undefined>> = {
  ddmmyy: (digits) => dayFirst(split(digits, 2, 2, 2)),
  yymmdd: (digits) => dayFirst(split(digits, 2, 2, 2).reverse()),
  mmddyy: (digits) => monthFirst(split(digits, 2, 2, 2)),
  ddmmyyyy: (digits) => dayFirst(split(digits, 2, 2, 4)),
  mmddyyyy: (digits) => monthFirst(split(digits, 2, 2, 4)),
  "cyyddd (JD Edwards)": (digits) => julian(split(digits, 3, 3)),
  "cyymmdd (IBM i)": (digits) =>
    /^1\d{6}$/.test(digits) ? dayFirst(split(digits.slice(1), 2, 2, 2).reverse()) : undefined,
  "seconds since 1970": (digits) =>
    /^1\d{9}$/.test(digits) ? UNIX_EPOCH + Math.floor(Number(digits) / SECONDS_IN_DAY) : undefined,
};

const FEWEST_DIGITS = 5;

/** The formats that make a date of nearly all of some cells. There are none if they are serials, yyyymmdd or yyyymm. */
export function codedFormatsOf(cells: readonly Cell[]): string[] {
  if (!cells.every((cell) => /^\d*$/.test(textOf(cell)))) return [];
  const texts = cells.filter((cell) => !holdsNoDate(cell)).map(textOf);
  if (!texts.some((text) => text.length >= FEWEST_DIGITS)) return [];
  const readsNearlyAll = (read: (digits: string) => unknown): boolean =>
    texts.filter((text) => read(text)).length >= 0.95 * texts.length;
  if (readsNearlyAll(roughDate) || readsNearlyAll((digits) => /^20[1-3]\d[0-5]\d$/.test(digits))) return [];
  return Object.keys(CODED_FORMATS).filter((format) => readsNearlyAll(CODED_FORMATS[format]));
}
