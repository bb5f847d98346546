import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { HorizontalAlign, WrapStrategy } from "@univerjs/presets";
import { area } from "../../reports/sheet";
import { saveAs } from "../../taskpane/ui/files";
import type { CellReader } from "./cell-reader";
import { workbookFile, type Look, type SheetContent } from "./workbook-file";

const FILE_NAME = "expedite.xlsx";
const ALIGNMENTS = new Map([
  [HorizontalAlign.LEFT, "left"],
  [HorizontalAlign.CENTER, "center"],
  [HorizontalAlign.RIGHT, "right"],
] as const);

/** The file format takes colours only as #RRGGBB. */
function hex(colour: unknown): string | undefined {
  return typeof colour === "string" && /^#[0-9a-f]{6}$/i.test(colour) ? colour : undefined;
}

function lookAt(worksheet: FWorksheet, row: number, column: number): Look {
  const style = worksheet.getSheet().getCellStyle(row, column);
  return {
    format: style?.n?.pattern,
    fontWeight: style?.bl ? "bold" : undefined,
    fontSize: style?.fs,
    textColor: hex(style?.cl?.rgb),
    backgroundColor: hex(style?.bg?.rgb),
    align: ALIGNMENTS.get(style?.ht as HorizontalAlign.LEFT),
    wrap: style?.tb === WrapStrategy.WRAP,
  };
}

function contentOf(worksheet: FWorksheet, cells: CellReader): SheetContent {
  const formulas = cells.formulasOf(worksheet);
  // A formula whose result is blank may lie outside the block of values.
  let [rows, columns] = [1, 1];
  for (const each of [cells.usedArea(worksheet) ?? area(0, 0), ...formulas.map((one) => one.area)])
    [rows, columns] = [Math.max(rows, each.row + each.rows), Math.max(columns, each.column + each.columns)];
  return {
    name: worksheet.getSheetName(),
    values: cells.values(worksheet, area(0, 0, rows, columns)),
    formulas,
    columnWidths: Array.from({ length: columns }, (_, column) => worksheet.getColumnWidth(column)),
    frozen: { rows: worksheet.getFrozenRows(), columns: worksheet.getFrozenColumns() },
    lookAt: (row, column) => lookAt(worksheet, row, column),
  };
}

/** Saves every sheet as one .xlsx file, and says what it holds. */
export async function download(workbook: FWorkbook, cells: CellReader): Promise<string> {
  const { file, fixed } = await workbookFile(workbook.getSheets().map((sheet) => contentOf(sheet, cells)));
  saveAs(FILE_NAME, file);
  if (fixed === 0) return `Downloaded ${FILE_NAME}.`;
  return `Downloaded ${FILE_NAME}. EXPEDITE formulas, and any others that a file cannot hold, are fixed results there, and do not follow their inputs. Its first sheet lists them: ${fixed.toLocaleString("en")} in all.`;
}
