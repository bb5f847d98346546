import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData } from "@univerjs/presets";
import { FORMATS } from "../../reports/look";
import { gridsIn, refusalOf } from "../../taskpane/ui/files";
import { SPARE } from "./new-sheet";
import { openedSheets, type OpenedCell, type OpenedSheet } from "./opened-sheet";

/** In pixels. The width fits a date with its time. */
const COLUMN_WIDTH = 140;

function addSheet(workbook: FWorkbook, { name, cells }: OpenedSheet): void {
  const styles = workbook.getWorkbook().getStyles();
  const [date, time] = [FORMATS.date, `${FORMATS.date} hh:mm:ss`].map((pattern) =>
    styles.setValue({ n: { pattern } }),
  );
  const dataOf = (cell: NonNullable<OpenedCell>): ICellData => {
    if (typeof cell === "string") return { v: cell, t: CellValueType.STRING };
    if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
    if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
    return { v: cell.serial, t: CellValueType.NUMBER, s: cell.hasTime ? time : date };
  };
  const cellData: Record<number, Record<number, ICellData>> = {};
  cells.forEach((line, row) =>
    line.forEach((cell, column) => {
      if (cell !== null && cell !== "") (cellData[row] ??= {})[column] = dataOf(cell);
    }),
  );
  const columns = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
  workbook.create(name, cells.length + SPARE.rows, columns + SPARE.columns, {
    sheet: { cellData, defaultColumnWidth: COLUMN_WIDTH },
  });
}

/** Adds each file's tables as new sheets, and says what became of each file. */
export async function openFiles(workbook: FWorkbook, files: readonly File[]): Promise<string> {
  const [outcomes, allNotes] = [[] as string[], new Set<string>()];
  for (const file of files) {
    try {
      const grids = await gridsIn(file);
      const taken = workbook.getSheets().map((worksheet) => worksheet.getSheetName());
      const { sheets, notes } = openedSheets(file.name, grids, taken);
      for (const sheet of sheets) addSheet(workbook, sheet);
      outcomes.push(`Opened ${file.name} as ${sheets.map(({ name }) => `"${name}"`).join(", ")}.`);
      for (const note of notes) allNotes.add(note);
    } catch (error) {
      outcomes.push(refusalOf(file, error));
    }
  }
  return [...outcomes, ...allNotes].join(" ");
}
