import { FORMATS } from "../../reports/look";
import type { Sheet } from "../../reports/sheet";
import { DAYS_TO_1904 } from "../../tables/calendar";
import type { Workbook } from "./workbook";

/** A sheet's dates count from 1900, and would show four years late in a workbook that counts from 1904. */
export async function withWorkbookDates(workbook: Workbook, sheet: Sheet): Promise<Sheet> {
  const dated = sheet.styles.filter(({ style }) => style.numberFormat === FORMATS.date);
  if (dated.length === 0 || !(await workbook.usesDates1904())) return sheet;
  const cells = sheet.cells.map((row) => [...row]);
  for (const { area } of dated) {
    for (let row = area.row; row < area.row + area.rows; row++) {
      for (let column = area.column; column < area.column + area.columns; column++) {
        const day = sheet.cells[row]?.[column];
        if (typeof day === "number") cells[row][column] = day - DAYS_TO_1904;
      }
    }
  }
  return { ...sheet, cells };
}
