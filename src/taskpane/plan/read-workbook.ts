import { checkpoint, type Supervisor } from "../../core/work";
import { isOwnSheet } from "../../reports/titles";
import { sampleSheets } from "../../reports/plan/sample";
import { area } from "../../reports/sheet";
import { today } from "../../tables/calendar";
import { splitByTables, withoutTotals } from "../../tables/excel-tables";
import type { Cell, Grid } from "../../tables/grid";
import { withMergedCells } from "../workbook/merged";
import { cellsIn, checkCellCount, readBlocks, usedPart } from "../workbook/read";
import { missingSheet, type Workbook } from "../workbook/workbook";
import { checkStillWhole, isWholeSheet, nameOf, wholeSheet, type Selection, type Sources } from "./sources";

export interface SheetsRead {
  readonly grids: readonly Grid[];
  /** The names of the hidden sheets that were passed over. */
  readonly hidden: readonly string[];
  /** Those of the sample, which are passed over too. Of several copies, the last. */
  readonly samples: readonly string[];
}

const NO_SHEETS: SheetsRead = { grids: [], hidden: [], samples: [] };

/** Reads the sources that lie in the workbook, as they are now. */
export async function readWorkbook(
  workbook: Workbook,
  sources: Sources,
  supervisor: Supervisor,
): Promise<SheetsRead> {
  if (!sources.workbook && sources.selections.length === 0) return NO_SHEETS;
  const outline = await workbook.outline();
  const sampleTitles: readonly unknown[] = sampleSheets(today()).map((sheet) => sheet.cells[0][0]);
  const chosen: Selection[] = [...sources.selections];
  const hidden: string[] = [];
  const samples = new Map<Cell, string>();
  for (const sheet of sources.workbook ? outline : []) {
    if (sources.selections.some((selection) => selection.sheet === sheet.name)) continue;
    const cells = await workbook.read({ sheet: sheet.name, area: area(0, 0, 2) });
    const corner: Grid = { name: sheet.name, row: 0, column: 0, cells };
    if (sampleTitles.includes(cells[0][0])) samples.set(cells[0][0], sheet.name);
    else if (sheet.hidden) hidden.push(sheet.name);
    else if (!isOwnSheet(corner)) chosen.push(wholeSheet(sheet.name));
    await checkpoint(supervisor);
  }

  const parts = [];
  for (const selection of chosen) {
    const sheet = outline.find(({ name }) => name === selection.sheet);
    if (!sheet) throw missingSheet(selection.sheet);
    await checkStillWhole(workbook, selection);
    const place = await usedPart(workbook, selection);
    if (place && cellsIn(place.area) > 1) parts.push({ selection, sheet, place });
  }
  const total = checkCellCount(parts.map(({ place }) => place));
  const dates1904 = await workbook.usesDates1904();

  let done = 0;
  const onBlock = (cells: number): Promise<void> => {
    supervisor.onProgress?.((done += cells) / total);
    return checkpoint(supervisor);
  };
  const grids: Grid[] = [];
  for (const { selection, sheet, place } of parts) {
    const read = await readBlocks(workbook, place, { filtered: sheet.filtered, onBlock });
    const filled = await withMergedCells(workbook, sheet.name, read, supervisor);
    const grid = { ...filled, name: nameOf(selection), hidden: sheet.hidden || undefined, dates1904 };
    if (isWholeSheet(selection)) grids.push(...splitByTables(grid, sheet.tables));
    else grids.push(withoutTotals(grid, sheet.tables));
  }
  return { grids, hidden, samples: [...samples.values()] };
}
