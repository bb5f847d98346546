import type { Work } from "../../core/work";
import type { Area } from "../area";
import { type Cell, isBlank } from "../grid";
import { place } from "./sheet-cells";

const HEADER_SEARCH_ROWS = 30;

const hasValue = (row: readonly Cell[] = []): boolean => row.some((cell) => !isBlank(cell));

/** The index of the row by which most of the columns in use have had a value, and thus a name. */
function headerEndOf(rows: readonly Cell[][]): number {
  const first = Math.max(0, rows.findIndex(hasValue));
  const named = new Set<number>();
  const counts = rows.slice(first, first + HEADER_SEARCH_ROWS).map((row) => {
    row.forEach((cell, column) => isBlank(cell) || named.add(column));
    return named.size;
  });
  return first + counts.findIndex((count) => 3 * count > 2 * named.size);
}

/**
 * Copies the value of each merged area down its first column, since it holds for each of those rows.
 * Headers are left as they are, and so is a row with no value of its own, which is only the lower half of
 * a tall one. Areas count from the first of `rows`, and `onGrowth` is told of the cells that are added.
 */
export function* fillMergedCells(
  rows: Cell[][],
  merged: readonly Area[],
  onGrowth?: (cells: number) => void,
): Work<void> {
  const headerEnd = merged.length > 0 ? headerEndOf(rows) : 0;
  for (const { row: top, column, rows: height } of merged) {
    const value = rows[top]?.[column];
    if (height < 2 || top <= headerEnd || isBlank(value)) continue;
    // A row of words alone, after a blank row, is a header too.
    if (!hasValue(rows[top - 1]) && !rows[top].some((cell) => /\d/.test(String(cell)))) continue;
    for (let row = top + 1; row < Math.min(top + height, rows.length); row++) {
      if (!isBlank(rows[row][column]) || !hasValue(rows[row])) continue;
      const added = place(rows, row, column, value);
      onGrowth?.(added);
    }
    yield;
  }
}
