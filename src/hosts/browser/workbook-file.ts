import writeExcelFile, { type Cell, type CellObject } from "write-excel-file/universal";
import { address, area, type Area } from "../../reports/sheet";
import { TITLES } from "../../reports/titles";
import { PIXELS_PER_CHARACTER, editingSheets, fileText, withElements } from "../../reports/xlsx";
import type { Cell as Value } from "../../tables/grid";
import { fileFormula } from "./file-formula";
import { isWellFormed } from "./formula-syntax";
import { LONGEST_NAME, freeName } from "./opened-sheet";

export type Look = Omit<CellObject, "value" | "type">;

export interface SheetContent {
  readonly name: string;
  /** From A1 on, with every result and spill. */
  readonly values: readonly (readonly Value[])[];
  /** Each formula, with the cells that its result fills. */
  readonly formulas: readonly { readonly formula: string; readonly area: Area }[];
  /** In pixels. */
  readonly columnWidths: readonly number[];
  readonly frozen: { readonly rows: number; readonly columns: number };
  lookAt(row: number, column: number): Look;
}

const FIXED_SHEET = "Fixed results";
const FIXED_HEADING = [
  TITLES.fixed,
  "Their formulas call EXPEDITE, or cannot be written to a file. To make one live, clear its cells and enter it in the first.",
];

const ERROR = /^#(?:N\/A|DIV\/0!|NAME\?|NULL!|NUM!|REF!|VALUE!)$/;
/** Errors that the file format has no code for. */
const OTHER_ERROR = /^#(?:SPILL!|CALC!|CYCLE!|ERROR!|NOT CALCULATED!)$/;

function escaped(text: string): string {
  return (
    text
      .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
      // eslint-disable-next-line no-control-regex -- XML cannot hold these.
      .replace(/[\0-\x08\v\f\x0e-\x1f]/g, "")
  );
}

function isError(value: Value): boolean {
  return typeof value === "string" && (ERROR.test(value) || OTHER_ERROR.test(value));
}

/** The end of a cell's opening tag, then its formula and its result. */
function markupOf(value: Value, formula = ""): string {
  if (value === null) return `>${formula}`;
  if (typeof value === "number") return `>${formula}<v>${value}</v>`;
  if (typeof value === "boolean") return ` t="b">${formula}<v>${Number(value)}</v>`;
  if (isError(value)) return ` t="e">${formula}<v>${ERROR.test(value) ? value : "#VALUE!"}</v>`;
  return ` t="str">${formula}<v>${escaped(fileText(value))}</v>`;
}

/** The library writes neither errors nor a formula's result, so such a cell holds an index into `markup`. */
function cellsOf(sheet: SheetContent, markup: string[], fixed: string[][]): Cell[][] {
  const held = (look: Look, content: string): Cell => ({
    ...look,
    type: "Formula",
    value: String(markup.push(content) - 1),
  });
  const cells = sheet.values.map((values, row) =>
    values.map((value, column): Cell => {
      if (value === null || value === "") return null;
      const look = sheet.lookAt(row, column);
      // As text, an error would be passed over by SUM.
      if (isError(value)) return held(look, markupOf(value));
      if (typeof value === "number") return { ...look, value };
      return { ...look, format: undefined, value: typeof value === "string" ? fileText(value) : value };
    }),
  );
  for (const { formula, area: filled } of sheet.formulas) {
    const { row, column, rows, columns } = filled;
    const value = sheet.values[row][column];
    // A blocked spill would come back as its first value alone.
    const kept = value === "#SPILL!" ? undefined : fileFormula(formula);
    if (kept && !isWellFormed(formula)) {
      // One formula that breaks the grammar would make the whole file invalid.
      cells[row][column] = {
        ...sheet.lookAt(row, column),
        format: undefined,
        type: String,
        value: fileText(formula),
      };
      continue;
    }
    if (kept) {
      // An array formula owns the cells of its results, so they cannot block it.
      const kind = kept.isArray || rows * columns > 1 ? ` t="array" ref="${address(filled)}"` : "";
      cells[row][column] = held(
        sheet.lookAt(row, column),
        markupOf(value, `<f${kind}>${escaped(kept.text)}</f>`),
      );
      continue;
    }
    fixed.push([sheet.name, address(filled), formula]);
    for (const line of cells.slice(row, row + rows))
      for (const cell of line.slice(column, column + columns))
        if (cell) (cell as CellObject).fontStyle = "italic";
  }
  return cells;
}

/** A sheet may invite changes to its inputs. A rule that no entry meets has Excel warn at that very moment. */
function warningOnEdit(cells: readonly Cell[][]): string {
  const used = address(area(0, 0, cells.length, cells[0].length));
  return `<dataValidations count="1"><dataValidation type="custom" errorStyle="warning" showErrorMessage="1" errorTitle="${FIXED_SHEET}" error="The results in italics are fixed, and will not follow this change." sqref="${used}"><formula1>FALSE</formula1></dataValidation></dataValidations>`;
}

function fixedList(fixed: readonly string[][]): Cell[][] {
  const bold = (value: string): Cell => ({ value, fontWeight: "bold" });
  const [title, advice] = FIXED_HEADING;
  const header = ["sheet", "cells", "formula"].map(bold);
  return [[bold(title)], [advice], [], header, ...fixed.map((row) => row.map(fileText))];
}

/**
 * The sheets as an .xlsx file, with the number of formulas that it holds as results only. Those are
 * listed on a sheet of their own, which comes first so that the file opens on it.
 */
export async function workbookFile(sheets: readonly SheetContent[]): Promise<{ file: Blob; fixed: number }> {
  // Formulas may refer to the name, so it is not shortened here.
  const long = sheets.find(({ name }) => name.length > LONGEST_NAME);
  if (long)
    throw new Error(
      `A file's sheets have names of at most ${LONGEST_NAME} characters. Rename "${long.name}", then download again.`,
    );
  const [markup, fixed] = [[] as string[], [] as string[][]];
  const described = sheets.map((sheet) => ({
    sheet: sheet.name,
    data: cellsOf(sheet, markup, fixed),
    columns: sheet.columnWidths.map((pixels) => ({ width: pixels / PIXELS_PER_CHARACTER })),
    stickyRowsCount: sheet.frozen.rows || undefined,
    stickyColumnsCount: sheet.frozen.columns || undefined,
  }));
  const list = {
    sheet: freeName(
      FIXED_SHEET,
      sheets.map(({ name }) => name),
    ),
    data: fixedList(fixed),
    columns: [24, 14, 90].map((width) => ({ width })),
  };
  const all = fixed.length > 0 ? [list, ...described] : described;
  const withFixed = new Set(fixed.map(([name]) => name));
  const results = editingSheets((xml, index) => {
    const { sheet, data } = all[index];
    return withElements(xml, withFixed.has(sheet) ? [warningOnEdit(data)] : []).replace(
      />\s*<f>(\d+)<\/f>/g,
      (_, held: string) => markup[Number(held)],
    );
  });
  const options = { fontFamily: "Calibri", fontSize: 11, features: [results] };
  return { file: await writeExcelFile(all, options).toBlob(), fixed: fixed.length };
}
