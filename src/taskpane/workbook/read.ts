import { checkpoint, type Supervisor } from "../../core/work";
import { area, overlap, type Area } from "../../tables/area";
import type { Cell, Grid } from "../../tables/grid";
import { WorkbookError, type Place, type Workbook } from "./workbook";

export const WHOLE_SHEET: Area = area(0, 0, 1_048_576, 16_384);

/** In all that is read from the workbook at one time. */
const MOST_CELLS = 5_000_000;

/** Keeps a response under the 5 MB of Excel on the web at up to 200 bytes a cell. */
const BLOCK_CELLS = 25_000;

export const cellsIn = ({ rows, columns }: Area): number => rows * columns;

/** The part of a place that is in use, so that whole columns may be selected. */
export async function usedPart(workbook: Workbook, place: Place): Promise<Place | undefined> {
  const used = await workbook.usedArea(place.sheet);
  const part = used && overlap(place.area, used);
  return part && { sheet: place.sheet, area: part };
}

/** Refuses, before any is read, more cells than the pane can hold. Gives their number. */
export function checkCellCount(places: readonly Place[]): number {
  const total = places.reduce((sum, place) => sum + cellsIn(place.area), 0);
  if (total <= MOST_CELLS) return total;
  const largest = places.reduce((a, b) => (cellsIn(b.area) > cellsIn(a.area) ? b : a));
  const [all, limit, most] = [total, MOST_CELLS, cellsIn(largest.area)].map((n) => n.toLocaleString("en-US"));
  throw new WorkbookError(
    `That is ${all} cells, where the limit is ${limit}. "${largest.sheet}" has ${most}. Select only what is needed, or open the exports in Plan as files, which may be larger.`,
  );
}

/** Reads in blocks. `onBlock` is told the number of cells in each, and may reject to stop the reading. */
export async function readBlocks(
  workbook: Workbook,
  { sheet, area: { row, column, rows, columns } }: Place,
  { filtered, onBlock }: { filtered: boolean; onBlock(cells: number): Promise<void> },
): Promise<Grid> {
  const cells: Cell[][] = [];
  const hiddenRows = new Set<number>();
  const blockRows = Math.ceil(BLOCK_CELLS / columns);
  for (let first = 0; first < rows; first += blockRows) {
    const block = { sheet, area: area(row + first, column, Math.min(blockRows, rows - first), columns) };
    cells.push(...(await workbook.read(block)));
    if (filtered) for (const index of await workbook.hiddenRows(block)) hiddenRows.add(first + index);
    await onBlock(cellsIn(block.area));
  }
  return { name: sheet, row, column, cells, ...(hiddenRows.size > 0 && { hiddenRows }) };
}

export const EMPTY_SELECTION = "The selected cells are empty.";

export async function readPlace(workbook: Workbook, place: Place, supervisor?: Supervisor): Promise<Grid> {
  const part = await usedPart(workbook, place);
  if (!part) throw new WorkbookError(EMPTY_SELECTION);
  checkCellCount([part]);
  return readBlocks(workbook, part, { filtered: false, onBlock: () => checkpoint(supervisor) });
}
