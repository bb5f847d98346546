/*
 * Reads .xlsx and .xlsm as a stream. The xlsx library takes a sheet in one step, which for a long
 * history outlasts what Excel allows an add-in, and it does not tell of Excel tables.
 */
import { type Work, within } from "../../core/work";
import { splitByTables, type TableOutline } from "../excel-tables";
import type { Grid } from "../grid";
import type { Archive } from "./archive";
import { checkSheetCells } from "./cell-count";
import { cellCounter, damaged } from "./limits";
import { fillMergedCells } from "./merged-cells";
import { isDateFormat } from "./sheet-cells";
import { type Book, SheetListener, StringsListener, areaOf, isSet, unescaped } from "./xlsx-sheet";
import { type Attributes, elementsOf, parsePart, relationshipsOf } from "./xml-parts";

/** The package's main part. Where its relationships name none, the usual names are tried. */
export function* workbookPathOf(archive: Archive): Work<string | undefined> {
  const named = (yield* relationshipsOf(archive, "")).filter(({ kind }) => kind === "officeDocument");
  return [...named.map(({ path }) => path), "xl/workbook.xml", "xl/workbook.bin"].find((path) =>
    archive.has(path),
  );
}

/** The formats that ECMA-376 part 1, 18.8.30, builds in for dates, with those of East Asian and Thai locales. */
const BUILT_IN_DATE = /^(1[4-7]|22|2[7-9]|3[016]|5[0-478]|7[1-47]|81)$/;

function* dateStylesOf(archive: Archive, path: string | undefined): Work<boolean[]> {
  const elements = yield* elementsOf(archive, path);
  const formats = new Map(elements("numFmts/numFmt").map((format) => [format.numFmtId, format.formatCode]));
  return elements("cellXfs/xf").map(({ numFmtId }) => {
    const format = formats.get(numFmtId);
    return format === undefined ? BUILT_IN_DATE.test(numFmtId) : isDateFormat(format);
  });
}

function outlineOf({ displayName, name, ref, totalsRowCount = "0" }: Attributes): TableOutline {
  return {
    name: unescaped(displayName ?? name ?? "Table"),
    area: areaOf(ref),
    hasTotals: totalsRowCount !== "0",
  };
}

interface SheetPart {
  readonly name: string;
  readonly path: string;
  readonly hidden?: boolean;
}

function* readSheet(archive: Archive, book: Book, { name, path, hidden }: SheetPart): Work<Grid[]> {
  const sheet = new SheetListener(book);
  yield* parsePart(archive, path, sheet);
  yield* fillMergedCells(sheet.rows, sheet.merged, book.countCells);
  const tables: TableOutline[] = [];
  for (const link of yield* relationshipsOf(archive, path)) {
    if (link.kind !== "table") continue;
    const elements = yield* elementsOf(archive, link.path);
    tables.push(...elements("table").slice(0, 1).map(outlineOf));
    sheet.hasFilter ||= elements("autoFilter").length > 0;
  }
  const filtered = sheet.hasFilter ? sheet.hiddenRows.filter((row) => sheet.rows[row]?.length > 0) : [];
  const hiddenRows = filtered.length > 0 ? new Set(filtered) : undefined;
  const grid = { name, row: 0, column: 0, cells: sheet.rows, hidden, hiddenRows, dates1904: book.dates1904 };
  return tables.length > 1 ? splitByTables(grid, tables).map((part) => ({ ...part, whole: grid })) : [grid];
}

/** The grids, each under its sheet's or its table's name. Undefined if the part at `path` is no workbook. */
export function* readXlsx(archive: Archive, path: string): Work<Grid[] | undefined> {
  const workbook = yield* elementsOf(archive, path);
  if (workbook("/workbook").length === 0) return undefined;
  const links = yield* relationshipsOf(archive, path);
  const sheets = workbook("sheets/sheet").flatMap((sheet): SheetPart[] => {
    const id = Object.entries(sheet).find(([attribute]) => attribute.endsWith(":id"))?.[1];
    // Excel lists an old macro module as a sheet with an empty id. Charts and macros have sheets too.
    if (id === "") return [];
    const link = links.find((other) => other.id === id);
    if (!link) throw damaged(archive.name);
    const hidden = /hidden/i.test(sheet.state ?? "") || undefined;
    return link.kind === "worksheet" ? [{ name: unescaped(sheet.name ?? ""), path: link.path, hidden }] : [];
  });
  yield* checkSheetCells(
    archive,
    sheets.map((sheet) => sheet.path),
  );

  let shareDone = 0;
  function* withProgress<Result>(part: string, work: Work<Result>): Work<Result> {
    const start = shareDone;
    shareDone = Math.min(1, start + archive.sizeOf(part) / archive.unpackedBytes);
    return yield* within(start, shareDone, work);
  }
  const pathOf = (kind: string): string | undefined =>
    links.find((link) => link.kind === kind && archive.has(link.path))?.path;
  const [shared, sharedPath] = [new StringsListener(), pathOf("sharedStrings")];
  if (sharedPath !== undefined) yield* withProgress(sharedPath, parsePart(archive, sharedPath, shared));
  const book: Book = {
    name: archive.name,
    strings: shared.strings,
    isDate: yield* dateStylesOf(archive, pathOf("styles")),
    dates1904: workbook("workbookPr").some(({ date1904 }) => isSet(date1904)),
    countCells: cellCounter(archive.name),
  };
  const grids: Grid[] = [];
  for (const sheet of sheets)
    grids.push(...(yield* withProgress(sheet.path, readSheet(archive, book, sheet))));
  return grids;
}
