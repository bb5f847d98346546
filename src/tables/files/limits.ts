import { TableError } from "../reading";

const MEGABYTE = 1_000_000;

/** A million sales lines of 200 characters each. */
export const MAX_FILE_BYTES = 200 * MEGABYTE;

/** This counts all the sheets of one file, and the blanks that stand before a value in its row. */
export const MAX_CELLS = 20_000_000;

/** An .xlsx or .xlsm workbook is a zip archive. This is the size of its contents. */
export const MAX_UNPACKED_BYTES = 500 * MEGABYTE;

/**
 * Other workbooks (.xls, .xlsb, .ods, HTML, XML) are read in one step that cannot pause. The limit keeps
 * that step below the 5 s after which desktop Excel restarts an add-in. An archive counts as unpacked.
 */
export const MAX_OTHER_WORKBOOK_BYTES = 15 * MEGABYTE;

const SPLIT_IT = "Export fewer columns or a shorter history.";

export function checkSize(subject: string, bytes: number, limit: number, advice = SPLIT_IT): void {
  if (bytes > limit) {
    throw new TableError(
      `${subject} is too large: ${Math.ceil(bytes / MEGABYTE)} MB, where the limit is ${limit / MEGABYTE} MB. ${advice}`,
    );
  }
}

export function checkCells(name: string, cells: number): void {
  if (cells > MAX_CELLS) {
    throw new TableError(
      `${name} is too large: it has more than ${MAX_CELLS.toLocaleString("en")} cells. ${SPLIT_IT}`,
    );
  }
}

/** A running total of a file's cells. It is given each number that is added, and refuses too many. */
export function cellCounter(name: string): (added: number) => void {
  let cells = 0;
  return (added) => {
    cells += added;
    checkCells(name, cells);
  };
}

export function damaged(name: string): TableError {
  return new TableError(`${name} is damaged or was cut short. Export or download it again.`);
}
