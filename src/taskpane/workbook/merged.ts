import { finishInSlices, type Supervisor } from "../../core/work";
import { area, type Area } from "../../tables/area";
import { fillMergedCells } from "../../tables/files/merged-cells";
import type { Cell, Grid } from "../../tables/grid";
import type { Workbook } from "./workbook";

/** Excel fails to list the merged areas of a range that has more than 512. */
const STRIP_ROWS = 500;

const isEmpty = (cell: Cell): boolean => cell === "" || cell === null;

/** Strips of single columns, which take in every value that has an empty cell under it. */
function stripsOf({ row: top, column: left, cells }: Grid): Area[] {
  const strips: Area[] = [];
  const coveredTo: number[] = [];
  for (let row = 0; row < cells.length - 1; row++) {
    cells[row].forEach((cell, column) => {
      if (isEmpty(cell) || !isEmpty(cells[row + 1][column]) || row < (coveredTo[column] ?? 0)) return;
      coveredTo[column] = Math.min(row + STRIP_ROWS, cells.length);
      strips.push(area(top + row, left + column, coveredTo[column] - row));
    });
  }
  return strips;
}

/** A grid that was read from a sheet, with the value of each merged cell in all of its rows. */
export async function withMergedCells(
  workbook: Workbook,
  sheet: string,
  grid: Grid,
  supervisor: Supervisor,
): Promise<Grid> {
  const strips = stripsOf(grid);
  const merged = strips.length > 0 ? await workbook.mergedAreas(sheet, strips) : [];
  if (merged.length === 0) return grid;
  const cells = grid.cells.map((row) => [...row]);
  const inGrid = merged.map((each) => ({
    ...each,
    row: each.row - grid.row,
    column: each.column - grid.column,
  }));
  await finishInSlices(fillMergedCells(cells, inGrid), supervisor);
  return { ...grid, cells };
}
