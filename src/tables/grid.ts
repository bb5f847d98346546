import { tidy } from "../functions/number-text";
import codes from "./words/system-codes.json";

/** A cell as a host or a file gives it. An error arrives as its text, such as "#N/A"; a blank as "" or null. */
export type Cell = string | number | boolean | null;

/** A block of the user's cells: a sheet, an Excel table, a selection or a text file. */
export interface Grid {
  /** As the user knows it, such as "orders.csv" or "Stock". No two grids of one reading share it. */
  readonly name: string;
  /** The position of its first cell, counted from 0. */
  readonly row: number;
  readonly column: number;
  /** Rows may differ in length. A date is a serial, or text. */
  readonly cells: readonly (readonly Cell[])[];
  /** The rows that a filter hides, as indexes into `cells`. */
  readonly hiddenRows?: ReadonlySet<number>;
  /** True if it comes from a sheet that the workbook hides. */
  readonly hidden?: boolean;
  /** True if its serials count from 1904. */
  readonly dates1904?: boolean;
  /** What parts the fields of a text file. */
  readonly separator?: string;
  /** The sheet of a file that it was cut from, if that has several Excel tables. */
  readonly whole?: Grid;
}

export function textOf(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell !== "string") return String(cell);
  // Most cells are tidy already, and testing for that is several times faster than tidying.
  if (/^[!-~]+(?: [!-~]+)*$/.test(cell)) return cell;
  // East Asian keyboards type figures at full width.
  return tidy(/^[\d\s,./\uff0b-\uff19-]+$/.test(cell) ? cell.normalize("NFKC") : cell);
}

/** What databases and statistics packages write for no value. */
const NO_VALUE = new Set(codes.noValue);

export function isBlank(cell: Cell | undefined): boolean {
  return typeof cell !== "number" && NO_VALUE.has(textOf(cell));
}

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}
