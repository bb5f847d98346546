/*
 * Reads .xlsx and .xlsm as a stream. The xlsx library takes a sheet in one step, which for a long
 * history outlasts what Excel allows an add-in, and it does not tell of Excel tables.
 */
import type { Work } from "../../core/work";
import { area } from "../area";
import { splitByTables, type TableOutline } from "../excel-tables";
import type { Grid } from "../grid";
import type { Archive } from "./archive";
import { checkCells } from "./limits";
import { isDateFormat } from "./sheet-cells";
import { type Book, SheetListener, StringsListener, columnOf, isSet } from "./xlsx-sheet";

export const WORKBOOK_PART = "xl/workbook.xml";

type Attributes = Readonly<Record<string, string>>;

/** The attributes of every element of a small part, by the element's name and by "parent/name". */
function* elementsOf(archive: Archive, path: string | undefined): Work<(name: string) => Attributes[]> {
  const found = new Map<string, Attributes[]>();
  const parents: string[] = [];
  const open = (element: string, attributes: Attributes): void => {
    for (const key of [element, `${parents.at(-1)}/${element}`]) {
      if (!found.get(key)?.push(attributes)) found.set(key, [attributes]);
    }
    parents.push(element);
  };
  if (path !== undefined) yield* archive.read(path, { open, close: () => parents.pop() });
  return (name) => found.get(name) ?? [];
}

/** The parts that a part refers to. */
function* linksOf(archive: Archive, path: string): Work<{ id: string; kind: string; path: string }[]> {
  const list = path.replace(/[^/]+$/, "_rels/$&.rels");
  const elements = yield* elementsOf(archive, archive.has(list) ? list : undefined);
  return elements("Relationship").map(({ Id, Type = "", Target = "" }) => {
    const steps = Target.startsWith("/") ? [] : path.split("/").slice(0, -1);
    for (const step of Target.split("/")) {
      if (step === "..") steps.pop();
      else if (step !== "" && step !== ".") steps.push(step);
    }
    return { id: Id, kind: Type.slice(Type.lastIndexOf("/") + 1), path: steps.join("/") };
  });
}

/** The formats that ECMA-376 part 1, 18.8.30, builds in for dates, with those of East Asian locales. */
const BUILT_IN_DATE = /^(1[4-7]|22|2[7-9]|3[016]|5[0-478])$/;

function* dateStylesOf(archive: Archive, path: string | undefined): Work<boolean[]> {
  const elements = yield* elementsOf(archive, path);
  const formats = new Map(elements("numFmts/numFmt").map((format) => [format.numFmtId, format.formatCode]));
  return elements("cellXfs/xf").map(({ numFmtId }) => {
    const format = formats.get(numFmtId);
    return format === undefined ? BUILT_IN_DATE.test(numFmtId) : isDateFormat(format);
  });
}

function outlineOf({ displayName, name, ref = "A1", totalsRowCount = "0" }: Attributes): TableOutline {
  const [first, last = first] = ref.replaceAll("$", "").split(":");
  const [row, lastRow] = [first, last].map((corner) => Number(corner.replace(/\D/g, "")) - 1);
  const [column, lastColumn] = [first, last].map(columnOf);
  return {
    name: displayName ?? name,
    area: area(row, column, lastRow - row + 1, lastColumn - column + 1),
    hasTotals: totalsRowCount !== "0",
  };
}

function* readSheet(archive: Archive, book: Book, name: string, path: string): Work<Grid[]> {
  const sheet = new SheetListener(book);
  yield* archive.read(path, sheet);
  const tables: TableOutline[] = [];
  for (const link of yield* linksOf(archive, path)) {
    if (link.kind !== "table") continue;
    const elements = yield* elementsOf(archive, link.path);
    tables.push(...elements("table").slice(0, 1).map(outlineOf));
    sheet.hasFilter ||= elements("autoFilter").length > 0;
  }
  const hidden = sheet.hasFilter ? sheet.hidden.filter((row) => sheet.rows[row]?.length > 0) : [];
  const hiddenRows = hidden.length > 0 ? new Set(hidden) : undefined;
  const grid = { name, row: 0, column: 0, cells: sheet.rows, hiddenRows, dates1904: book.dates1904 };
  return tables.length > 1 ? splitByTables(grid, tables).map((part) => ({ ...part, whole: grid })) : [grid];
}

/** The grids, each under its sheet's or its table's name. */
export function* readXlsx(archive: Archive): Work<Grid[]> {
  const workbook = yield* elementsOf(archive, WORKBOOK_PART);
  const links = yield* linksOf(archive, WORKBOOK_PART);
  const pathOf = (kind: string): string | undefined =>
    links.find((link) => link.kind === kind && archive.has(link.path))?.path;
  const [shared, sharedPath] = [new StringsListener(), pathOf("sharedStrings")];
  if (sharedPath !== undefined) yield* archive.read(sharedPath, shared);
  let cells = 0;
  const book: Book = {
    name: archive.name,
    strings: shared.strings,
    isDate: yield* dateStylesOf(archive, pathOf("styles")),
    dates1904: workbook("workbookPr").some(({ date1904 }) => isSet(date1904)),
    countCells: (added) => checkCells(archive.name, (cells += added)),
  };
  const grids: Grid[] = [];
  for (const sheet of workbook("sheets/sheet")) {
    const id = Object.entries(sheet).find(([attribute]) => attribute.endsWith(":id"))?.[1];
    const link = links.find((other) => other.id === id);
    // Charts and macros have sheets too. A sheet with no link at all fails below, as damage.
    if (link && link.kind !== "worksheet") continue;
    grids.push(...(yield* readSheet(archive, book, sheet.name, link?.path ?? "")));
  }
  return grids;
}
