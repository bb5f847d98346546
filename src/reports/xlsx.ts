import writeExcelFile, { type Cell, type Feature } from "write-excel-file/universal";
import {
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings as insertInOrder,
} from "write-excel-file/utility";
import { type Sheet, type SheetCell, type Style, address, isFormula } from "./sheet";
import { withCharts } from "./xlsx-charts";

export const PIXELS_PER_CHARACTER = 7;
const POINTS_PER_PIXEL = 0.75;

/** Excel refuses a whole file for one longer text. */
const LONGEST_TEXT = 32_767;

const SHEET_PART = "xl/worksheets/sheet{id}.xml";

/** The style of each cell, with later areas laid over earlier ones. */
function stylesOf(sheet: Sheet): Style[][] {
  const styles: Style[][] = [];
  for (const { area, style } of sheet.styles) {
    for (let row = area.row; row < area.row + area.rows; row++) {
      const cells = (styles[row] ??= []);
      for (let column = area.column; column < area.column + area.columns; column++)
        cells[column] = cells[column] ? { ...cells[column], ...style } : style;
    }
  }
  return styles;
}

/** The file format marks functions that are newer than Excel 2007. */
function fileFormula(formula: string): string {
  return formula.slice(1).replace(/\bPOISSON\.DIST\(/g, "_xlfn.$&");
}

/** In the file, _x0041_ would mean the letter A. */
export function fileText(text: string): string {
  return text.slice(0, LONGEST_TEXT).replace(/_(?=x[0-9a-f]{4}_)/gi, "_x005F_");
}

function cellOf(value: SheetCell, style: Style = {}): Cell {
  const look = {
    fontWeight: style.bold ? ("bold" as const) : undefined,
    fontSize: style.fontSize,
    textColor: style.colour,
    backgroundColor: style.fill,
    align: style.align,
    wrap: style.wrap,
    height: style.rowHeight && style.rowHeight * POINTS_PER_PIXEL,
  };
  if (value === null || value === "") return style.fill || style.rowHeight ? look : null;
  if (isFormula(value))
    return { ...look, type: "Formula", value: fileFormula(value.formula), format: style.numberFormat };
  if (typeof value === "number") return { ...look, type: Number, value, format: style.numberFormat };
  return { ...look, type: String, value: fileText(value) };
}

function dataOf(sheet: Sheet): Cell[][] {
  const styles = stylesOf(sheet);
  return Array.from({ length: Math.max(sheet.cells.length, styles.length) }, (_, row) => {
    const [values, looks] = [sheet.cells[row] ?? [], styles[row] ?? []];
    return Array.from({ length: Math.max(values.length, looks.length) }, (_, column) =>
      cellOf(values[column] ?? null, looks[column]),
    );
  });
}

/** The elements of a sheet that the library has no option for. */
function markupOf({ filter, colourScales }: Sheet): string[] {
  const colour = (hex: string): string => `<color rgb="FF${hex.slice(1)}"/>`;
  const scales = colourScales.map(
    ({ area, lowest, highest }, at) =>
      `<conditionalFormatting sqref="${address(area)}"><cfRule type="colorScale" priority="${at + 1}"><colorScale><cfvo type="min"/><cfvo type="max"/>${colour(lowest)}${colour(highest)}</colorScale></cfRule></conditionalFormatting>`,
  );
  return filter ? [`<autoFilter ref="${address(filter)}"/>`, ...scales] : scales;
}

/** A sheet's XML with more elements, each where the format wants it. */
export function withElements(xml: string, elements: readonly string[]): string {
  const order = getOrderOfSiblings(SHEET_PART, "worksheet") ?? [];
  return elements.reduce((all, element) => insertInOrder(all, element, order, "worksheet"), xml);
}

/** Has the library pass each sheet's XML through `edit`. */
export function editingSheets(edit: (xml: string, index: number) => string): Feature<Blob> {
  return {
    files: { transform: { [SHEET_PART]: { transform: (xml, _, { sheetIndex }) => edit(xml, sheetIndex) } } },
  };
}

/**
 * The sheets as the bytes of an .xlsx file. Formulas are saved without results, and are calculated
 * when the file is opened.
 */
export async function xlsxOf(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const extras = editingSheets((xml, index) => withElements(xml, markupOf(sheets[index])));
  const described = sheets.map((sheet) => ({
    sheet: sheet.name,
    data: dataOf(sheet),
    columns: sheet.columnWidths.map((pixels) => ({ width: pixels / PIXELS_PER_CHARACTER })),
    stickyRowsCount: sheet.frozen?.rows || undefined,
    stickyColumnsCount: sheet.frozen?.columns || undefined,
  }));
  const file = await writeExcelFile(described, {
    fontFamily: "Calibri",
    fontSize: 11,
    features: [extras, withCharts(sheets)],
  }).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}
