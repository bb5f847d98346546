import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { type Supervisor, type Work, checkpoint, finishInSlices } from "../../core/work";
import { area } from "../area";
import type { Cell, Grid } from "../grid";
import { TableError } from "../reading";
import type { Archive } from "./archive";
import { cellCounter, damaged } from "./limits";
import { fillMergedCells } from "./merged-cells";
import { NOT_CALCULATED, dateCell, isDateFormat, place } from "./sheet-cells";
import { type Attributes, parsePart } from "./xml-parts";

/** Error values, by their codes in the binary formats. */
const ERRORS: Readonly<Record<number, string>> = {
  0x00: "#NULL!",
  0x07: "#DIV/0!",
  0x0f: "#VALUE!",
  0x17: "#REF!",
  0x1d: "#NAME?",
  0x24: "#NUM!",
};

function cellOf({ t: type, v: value, f: formula, z: format }: CellObject, dates1904: boolean): Cell {
  if (type === "e") return ERRORS[Number(value)] ?? "#N/A";
  if (value === undefined || type === "z" || Number.isNaN(value)) return formula ? NOT_CALCULATED : "";
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  const isDate = typeof value === "number" && typeof format === "string" && isDateFormat(format);
  return isDate ? dateCell(value, dates1904) : value;
}

function* gridsOf(name: string, { SheetNames, Sheets, Workbook }: WorkBook): Work<Grid[]> {
  const dates1904 = Boolean(Workbook?.WBProps?.date1904);
  const countCells = cellCounter(name);
  const grids: Grid[] = [];
  for (const [index, sheetName] of SheetNames.entries()) {
    const sheet: WorkSheet = Sheets[sheetName] ?? {};
    const cells: Cell[][] = [];
    // forEach passes over the holes of these sparse arrays.
    (sheet["!data"] as CellObject[][] | undefined)?.forEach((given, row) =>
      given?.forEach((cell, column) => {
        const value = cell ? cellOf(cell, dates1904) : "";
        if (value !== "") countCells(place(cells, row, column, value));
      }),
    );
    const merged = sheet["!merges"]?.map(({ s: first, e: last }) =>
      area(first.r, first.c, last.r - first.r + 1),
    );
    yield* fillMergedCells(cells, merged ?? [], countCells);
    const hasFilter =
      sheet["!autofilter"] ??
      Workbook?.Names?.some(({ Name, Sheet }) => Name.endsWith("_FilterDatabase") && Sheet === index);
    const filtered = hasFilter ? [...cells.keys()].filter((row) => sheet["!rows"]?.[row]?.hidden) : [];
    const hiddenRows = filtered.length > 0 ? new Set(filtered) : undefined;
    const hidden = Workbook?.Sheets?.[index]?.Hidden ? true : undefined;
    grids.push({ name: sheetName, row: 0, column: 0, cells, hidden, hiddenRows, dates1904 });
  }
  return grids;
}

/** The names of the sheets that an .ods file hides through their style. The library does not tell them. */
export function* hiddenOdsSheets(archive: Archive): Work<string[]> {
  const [hiddenStyles, names] = [new Set<string>(), [] as string[]];
  let style = "";
  const open = (element: string, attributes: Attributes): void => {
    if (element === "style") style = attributes["style:name"];
    if (element === "table-properties" && attributes["table:display"] === "false") hiddenStyles.add(style);
    if (element === "table" && hiddenStyles.has(attributes["table:style-name"]))
      names.push(attributes["table:name"]);
  };
  if (archive.has("content.xml")) yield* parsePart(archive, "content.xml", { open, close: () => undefined });
  return names;
}

/** The sheets of an .xls, .xlsb or .ods file, or of the text of an HTML or SpreadsheetML one. */
export async function readOtherWorkbook(
  name: string,
  content: Uint8Array | string,
  supervisor: Supervisor,
): Promise<Grid[]> {
  const { read } = await import("@e965/xlsx");
  await checkpoint(supervisor);
  let workbook: WorkBook;
  try {
    workbook = read(content, {
      type: typeof content === "string" ? "string" : "array",
      // Without this, the text 2,5 of an HTML table becomes 25.
      raw: true,
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      // Hidden rows come only with the styles, and formulas with no result only as stubs.
      cellStyles: true,
      sheetStubs: true,
    });
  } catch (error) {
    if (!/password|encrypt/i.test(String(error))) throw damaged(name);
    throw new TableError(
      `${name} is protected by a password. Open it in Excel, and save a copy without one.`,
    );
  }
  if (workbook.SheetNames.some((sheet) => !workbook.Sheets[sheet])) throw damaged(name);
  await checkpoint(supervisor);
  return finishInSlices(gridsOf(name, workbook), supervisor);
}
