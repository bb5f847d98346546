import { address } from "../../reports/sheet";
import { area, overlap } from "../../tables/area";
import { textOf } from "../../tables/grid";
import { EMPTY_SELECTION, WHOLE_SHEET, cellsIn, usedPart } from "../workbook/read";
import { WorkbookError, type Place, type Workbook } from "../workbook/workbook";

export interface Selection extends Place {
  /** What lay just under it, where the sheet went on below. A row added to the table changes that. */
  readonly beneath?: string;
}

/** Where the tables come from. It is saved beside the setup, which names no source. */
export interface Sources {
  /** Every visible sheet, but for those that have a selection. */
  readonly workbook: boolean;
  readonly selections: readonly Selection[];
  /** By name. A browser cannot open a file again unasked. */
  readonly files: readonly string[];
}

export const NO_SOURCES: Sources = { workbook: false, selections: [], files: [] };

export const wholeSheet = (sheet: string): Selection => ({ sheet, area: WHOLE_SHEET });

export const isWholeSheet = (place: Place): boolean => cellsIn(place.area) === cellsIn(WHOLE_SHEET);

const reachesBottom = ({ area: { row, rows } }: Place): boolean => row + rows === WHOLE_SHEET.rows;

export function nameOf(place: Place): string {
  if (isWholeSheet(place)) return place.sheet;
  const cells = address(place.area);
  return `${place.sheet}!${reachesBottom(place) ? cells.replace(/\d+$/, "") : cells}`;
}

async function rowBeneath(workbook: Workbook, { sheet, area: cells }: Place): Promise<string> {
  const part = await usedPart(workbook, {
    sheet,
    area: area(cells.row + cells.rows, cells.column, 1, cells.columns),
  });
  const [values] = part ? await workbook.read(part) : [[]];
  // A total's numbers may change with any mended cell, so only their presence counts.
  return values.map((cell) => (typeof cell === "number" ? "#" : textOf(cell))).join("");
}

/**
 * What the user has selected. One cell stands for its sheet, since blank rows would cut its region
 * short. A selection down to the last row in use stays open below, for a longer export.
 */
export async function takeSelection(workbook: Workbook): Promise<Selection> {
  const chosen = await workbook.selection();
  const place = cellsIn(chosen.area) === 1 ? wholeSheet(chosen.sheet) : chosen;
  if (!(await usedPart(workbook, place))) throw new WorkbookError(EMPTY_SELECTION);
  const { row, rows } = place.area;
  const below = { ...place.area, row: row + rows, rows: WHOLE_SHEET.rows - row - rows };
  return (await usedPart(workbook, { ...place, area: below }))
    ? { ...place, beneath: await rowBeneath(workbook, place) }
    : { ...place, area: { ...place.area, rows: WHOLE_SHEET.rows - row } };
}

/** A table that has outgrown its selection must not be planned short. */
export async function checkStillWhole(workbook: Workbook, selection: Selection): Promise<void> {
  if (selection.beneath === undefined || selection.beneath === (await rowBeneath(workbook, selection)))
    return;
  throw new WorkbookError(`Rows were added or removed in "${selection.sheet}". Select the table again.`);
}

/** A selection replaces those that it overlaps, so that no row is read twice. */
export function withSelection(sources: Sources, added: Selection): Sources {
  const apart = sources.selections.filter(
    (old) => old.sheet !== added.sheet || !overlap(old.area, added.area),
  );
  return { ...sources, selections: [...apart, added] };
}

export function sourcesText(sources: Sources): string {
  return JSON.stringify({ version: 1, ...sources });
}

function isSelection({ sheet, area: cells, beneath = "" }: Selection): boolean {
  const bounds = [cells.row, cells.column, cells.rows - 1, cells.columns - 1];
  return (
    [sheet, beneath].every((text) => typeof text === "string") &&
    bounds.every((bound) => Number.isInteger(bound) && bound >= 0)
  );
}

/** Undefined if the text is damaged, or of another version. */
export function parseSources(text: string): Sources | undefined {
  try {
    const { version, workbook, selections, files } = JSON.parse(text) as Sources & { version: unknown };
    const sound =
      typeof workbook === "boolean" &&
      selections.every(isSelection) &&
      files.every((name) => typeof name === "string");
    return version === 1 && sound ? { workbook, selections, files } : undefined;
  } catch {
    return undefined;
  }
}
