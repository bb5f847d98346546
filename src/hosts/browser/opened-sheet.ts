import { readingsOf } from "../../functions/number-text";
import { SECONDS_IN_DAY, dayOfIso } from "../../tables/calendar";
import { NOT_CALCULATED } from "../../tables/files/sheet-cells";
import type { Cell, Grid } from "../../tables/grid";
import { TableError } from "../../tables/reading";
import { withPlainNumbers } from "./pasted-table";

/** Beyond this, the page is slow to draw and to store. */
export const MAX_OPENED_CELLS = 2_000_000;

export const LONGEST_NAME = 31;
/** Before March 1900, spreadsheets disagree on what day a serial is. */
const FIRST_SERIAL = 61;

export type OpenedCell = Cell | { readonly serial: number; readonly hasTime: boolean };

export interface OpenedSheet {
  readonly name: string;
  readonly cells: readonly (readonly OpenedCell[])[];
}

/** A name that Excel would take, and that no sheet has: "Name", or else "Name 2" and so on. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const legal = wanted.replace(/[[\]:*?/\\]/g, " ");
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` ${number}`;
    const stem = legal.slice(0, LONGEST_NAME - suffix.length).replace(/^['\s]+|['\s]+$/g, "");
    const name = (stem || "Sheet") + suffix;
    if (!taken.some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}

/** The readers give a workbook's dates as yyyy-mm-dd, which is also the one text that has a single meaning. */
function withDate(cell: Cell): OpenedCell {
  const parts = typeof cell === "string" && /^(.{10})(?: ([01]\d|2[0-3]):([0-5]\d):([0-5]\d))?$/.exec(cell);
  const day = parts ? dayOfIso(parts[1]) : undefined;
  if (!parts || day === undefined || day < FIRST_SERIAL) return cell;
  const seconds = parts.slice(2).reduce((total, part) => total * 60 + Number(part ?? 0), 0);
  return { serial: day + seconds / SECONDS_IN_DAY, hasTime: seconds > 0 };
}

/** A code that starts with a zero, or is too long for a number, is no figure. */
function isFigureAsText(cell: OpenedCell): boolean {
  return (
    typeof cell === "string" &&
    !/^(0\d+|\d{16,})$/.test(cell) &&
    Object.values(readingsOf(cell.replace(/-$/, ""))).some((reading) => reading !== undefined)
  );
}

/** What the user should know of how the file differs from its sheets. */
function notesOn(grids: readonly Grid[], sheets: readonly OpenedSheet[]): string[] {
  const find = (test: (cell: OpenedCell) => boolean): OpenedCell | undefined =>
    sheets
      .map(({ cells }) => cells.find((row) => row.some(test))?.find(test))
      .find((cell) => cell !== undefined);
  const figure = find(isFigureAsText);
  return [
    grids.some(({ separator }) => separator === undefined) &&
      "Any formulas came as their saved results, and do not recalculate.",
    find((cell) => cell === NOT_CALCULATED) && `Those saved with no result read ${NOT_CALCULATED}`,
    figure && `Figures such as ${figure as string} stay text: Plan reads them, but SUM skips them.`,
    grids.some(({ hiddenRows }) => hiddenRows) && "Rows that the file's filter hid are shown.",
    grids.some(({ hidden }) => hidden) && "Sheets that the file hid are shown, and Plan reads them.",
    grids.some(({ dates1904 }) => dates1904) &&
      "The file counts dates from 1904: add 1462 to any date that shows as a plain number.",
  ].filter((note) => typeof note === "string");
}

/** The sheets for a file's grids, under names that are not taken. */
export function openedSheets(
  file: string,
  tables: readonly Grid[],
  taken: readonly string[],
): { sheets: OpenedSheet[]; notes: string[] } {
  // A sheet's Excel tables leave out their totals and what lies around them.
  const grids = [...new Set(tables.map((grid) => grid.whole ?? grid))].map((grid) =>
    tables.includes(grid) ? grid : { ...grid, name: `${file}: ${grid.name}` },
  );
  const count = grids.flatMap(({ cells }) => cells).reduce((total, row) => total + row.length, 0);
  if (count > MAX_OPENED_CELLS) {
    throw new TableError(
      `${file} has more than ${MAX_OPENED_CELLS.toLocaleString("en")} cells, too many for sheets here. Plan's own Open files reads larger files.`,
    );
  }
  const names = [...taken];
  const sheets = grids.map((grid) => {
    const wanted = grid.name === file ? file.replace(/\.\w+$/, "") : grid.name.slice(`${file}: `.length);
    const name = freeName(wanted, names);
    names.push(name);
    // A text file has only text, while a workbook's text is meant as text.
    const typed = grid.separator === undefined ? grid.cells : withPlainNumbers(grid.cells as string[][]);
    return { name, cells: typed.map((row) => row.map(withDate)) };
  });
  return { sheets, notes: notesOn(grids, sheets) };
}
