import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { HorizontalAlign, WrapStrategy } from "@univerjs/presets";
import writeExcelFile, { type Cell } from "write-excel-file/browser";
import { area } from "../../reports/sheet";
import type { Cell as Value } from "../../tables/grid";
import type { CellReader } from "./cell-reader";

const PIXELS_PER_CHARACTER = 7;
const ALIGNMENTS = new Map([
  [HorizontalAlign.LEFT, "left"],
  [HorizontalAlign.CENTER, "center"],
  [HorizontalAlign.RIGHT, "right"],
] as const);

/** The file format takes colours only as #RRGGBB. */
function hex(colour: unknown): string | undefined {
  return typeof colour === "string" && /^#[0-9a-f]{6}$/i.test(colour) ? colour : undefined;
}

function cellOf(worksheet: FWorksheet, value: Value, row: number, column: number): Cell {
  if (value === null || value === "") return null;
  const style = worksheet.getSheet().getCellStyle(row, column);
  return {
    value,
    format: typeof value === "number" ? style?.n?.pattern : undefined,
    fontWeight: style?.bl ? "bold" : undefined,
    fontSize: style?.fs,
    textColor: hex(style?.cl?.rgb),
    backgroundColor: hex(style?.bg?.rgb),
    align: ALIGNMENTS.get(style?.ht as HorizontalAlign.LEFT),
    wrap: style?.tb === WrapStrategy.WRAP,
  };
}

/** Saves every sheet's values and looks. Formulas are left out: Excel would not tie them to the add-in. */
export async function download(workbook: FWorkbook, cells: CellReader): Promise<void> {
  const sheets = workbook.getSheets().map((worksheet) => {
    const { row, column, rows, columns } = cells.usedArea(worksheet) ?? area(0, 0);
    const used = area(0, 0, row + rows, column + columns);
    return {
      sheet: worksheet.getSheetName(),
      data: cells
        .values(worksheet, used)
        .map((values, row) => values.map((value, column) => cellOf(worksheet, value, row, column))),
      columns: Array.from({ length: used.columns }, (_, column) => ({
        width: worksheet.getColumnWidth(column) / PIXELS_PER_CHARACTER,
      })),
      stickyRowsCount: worksheet.getFrozenRows() || undefined,
    };
  });
  await writeExcelFile(sheets).toFile("expedite.xlsx");
}
