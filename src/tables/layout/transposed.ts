import { roughDate } from "../cells/date";
import { periodLabel } from "../cells/period";
import { shareOf } from "../collections";
import { textOf, type Cell } from "../grid";
import type { Inquiry } from "../inquiry";
import { layOut, type Layout } from "./layout";
import { holdsNumbers } from "./value-kinds";

const FEWEST_PERIODS = 3;

const isPeriod = (cell: Cell): boolean => roughDate(cell) !== undefined || !!periodLabel(cell)?.period;

/** True if periods run down the first column, and the other headers are codes that another table lists. */
function hasItemsAcross(layout: Layout, all: readonly Layout[]): boolean {
  const [periods, ...items] = layout.columns.filter(({ sample }) => sample.length > 0);
  if (items.length === 0 || periods.sample.length < FEWEST_PERIODS || layout.grid.hiddenRows?.size)
    return false;
  if (periods.meanings.item || shareOf(periods.sample, isPeriod) < 0.7 || !items.every(holdsNumbers))
    return false;
  const headers = new Set(items.map(({ header }) => header.toLowerCase()));
  return all.some(({ grid, columns, firstData }) =>
    columns.some(
      ({ meanings, index }) =>
        meanings.item &&
        grid !== layout.grid &&
        grid.cells.some((row, at) => at >= firstData && headers.has(textOf(row[index]).toLowerCase())),
    ),
  );
}

/** Transposes each history that has a column for each item, so that it has a row for each. */
export function transposeHistories(layouts: readonly Layout[], inquiry: Inquiry): Layout[] {
  return layouts.map((layout) => {
    if (!hasItemsAcross(layout, layouts)) return layout;
    const { grid, columns, firstData } = layout;
    const shown = columns.slice(columns.findIndex(({ sample }) => sample.length > 0));
    const rows = grid.cells.slice(firstData);
    const cells = shown.map(({ header, index }, at) => [
      at === 0 ? "Item" : header,
      ...rows.map((row) => row[index] ?? null),
    ]);
    inquiry.notes.add(
      `${grid.name} has a column for each item, so a row number given for it counts columns.`,
    );
    return layOut({ ...grid, cells, row: grid.column + shown[0].index, column: 0 });
  });
}
