import { area, overlap, type Area } from "./area";
import { isBlank, type Cell, type Grid } from "./grid";

/* Parts a sheet into its Excel tables and whatever lies outside them. Areas count from the sheet's corner. */

/** An Excel table. Its area takes in its header and its totals row. */
export interface TableOutline {
  readonly name: string;
  readonly area: Area;
  readonly hasTotals: boolean;
}

function areaOf({ row, column, cells }: Grid): Area {
  const widest = cells.reduce((most, { length }) => Math.max(most, length), 0);
  return area(row, column, cells.length, widest);
}

function cut(grid: Grid, name: string, { row, column, rows, columns }: Area): Grid {
  const [top, left] = [row - grid.row, column - grid.column];
  const hidden = [...(grid.hiddenRows ?? [])].filter((index) => index >= top && index < top + rows);
  return {
    ...grid,
    name,
    row,
    column,
    cells: grid.cells.slice(top, top + rows).map((cells) => cells.slice(left, left + columns)),
    hiddenRows: hidden.length > 0 ? new Set(hidden.map((index) => index - top)) : undefined,
  };
}

function blanked(grid: Grid, areas: readonly Area[]): Grid {
  const cells = [...grid.cells];
  for (const part of areas.flatMap((each) => overlap(each, areaOf(grid)) ?? [])) {
    const [top, left] = [part.row - grid.row, part.column - grid.column];
    for (let index = top; index < top + part.rows; index++)
      cells[index] = [...cells[index]].fill(null, left, left + part.columns);
  }
  return { ...grid, cells };
}

export function withoutTotals(grid: Grid, tables: readonly TableOutline[]): Grid {
  const withTotals = tables.filter((table) => table.hasTotals);
  return blanked(
    grid,
    withTotals.map(({ area: whole }) => ({ ...whole, row: whole.row + whole.rows - 1, rows: 1 })),
  );
}

/** Excel does not always extend a table over what is pasted under it or typed beside it. */
function withAdjoining(table: Area, outside: Grid): Area {
  const cellAt = (row: number, column: number): Cell | undefined =>
    outside.cells[row - outside.row]?.[column - outside.column];
  let { column, rows, columns } = table;
  while (!isBlank(cellAt(table.row, column - 1))) [column, columns] = [column - 1, columns + 1];
  while (!isBlank(cellAt(table.row, column + columns))) columns++;
  const isFilled = (row: number): boolean =>
    Array.from({ length: columns }, (_, i) => cellAt(row, column + i)).some((cell) => !isBlank(cell));
  while (isFilled(table.row + rows)) rows++;
  return area(table.row, column, rows, columns);
}

/** A grid for each table, and one for the rest unless that is only titles and notes. */
export function splitByTables(whole: Grid, tables: readonly TableOutline[]): Grid[] {
  if (tables.length === 0) return [whole];
  const sheet = withoutTotals(whole, tables);
  let rest = blanked(
    sheet,
    tables.map((table) => table.area),
  );
  const grids = tables.flatMap((table) => {
    const grown = overlap(withAdjoining(table.area, rest), areaOf(sheet));
    if (!grown) return [];
    rest = blanked(rest, [grown]);
    const others = tables.filter((other) => other !== table).map((other) => other.area);
    return [blanked(cut(sheet, table.name, grown), others)];
  });
  const records = rest.cells.flatMap((cells, index) =>
    cells.filter((cell) => !isBlank(cell)).length > 1 ? [rest.row + index] : [],
  );
  const top = Math.min(...tables.map((table) => table.area.row));
  return records.length > 1 || records[0] > top ? [...grids, rest] : grids;
}
