import { DAYS_TO_1904, SECONDS_IN_DAY, isoDate } from "../calendar";
import type { Cell } from "../grid";

/** Stands for a formula that was saved without its result. As a blank, it would pass for zero. */
export const NOT_CALCULATED = "#NOT CALCULATED!";

const [FIRST_DATE, LAST_DATE] = [367, 2_958_465];

/** True if a number format shows a day, month or year, and not only a time or a duration. */
export function isDateFormat(format: string): boolean {
  const codes = format.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, "");
  return /[dy]/i.test(codes) || (/m/i.test(codes) && !/[hs[#0]/i.test(codes));
}

/** A date serial as ISO text. One below 367 stays a number: it is a quantity with the wrong format. */
export function dateCell(serial: number, dates1904: boolean): Cell {
  if (serial < FIRST_DATE || serial > LAST_DATE - DAYS_TO_1904) return serial;
  const seconds = Math.round(serial * SECONDS_IN_DAY);
  const date = isoDate(Math.floor(seconds / SECONDS_IN_DAY) + (dates1904 ? DAYS_TO_1904 : 0));
  const time = seconds % SECONDS_IN_DAY;
  return time === 0 ? date : `${date} ${new Date(time * 1000).toISOString().slice(11, 19)}`;
}

/** Puts a value at its place, and gives the number of cells by which that grew the rows. */
export function place(rows: Cell[][], row: number, column: number, value: Cell): number {
  while (rows.length <= row) rows.push([]);
  const cells = rows[row];
  const before = cells.length;
  while (cells.length < column) cells.push(null);
  cells[column] = value;
  return cells.length - before;
}
