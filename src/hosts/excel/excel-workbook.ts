import { area, type Area } from "../../reports/sheet";
import { DAYS_TO_1904, monthStart } from "../../tables/calendar";
import type { Cell } from "../../tables/grid";
import { WorkbookError, missingSheet, type Workbook } from "../../taskpane/workbook/workbook";
import { PROTECTED, batch, codeOf } from "./batch";
import { rangeOf } from "./format";
import { newExcelSheet } from "./new-sheet";
import { onSelectionChanged } from "./selection";

function areaOf(range: Excel.Range): Area {
  return area(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);
}

const RANGES_IN_A_REQUEST = 200;

function mergedAreasIn(sheet: string, parts: readonly Area[]): Promise<Area[]> {
  return batch(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(sheet);
    const found = parts.map((part) => rangeOf(worksheet, part).getMergedAreasOrNullObject());
    await context.sync();
    const lists = found
      .filter((merged) => !merged.isNullObject)
      .map(({ areas }) => areas.load("items/rowIndex, items/columnIndex, items/rowCount, items/columnCount"));
    await context.sync();
    return lists.flatMap(({ items }) => items.map(areaOf));
  }, true);
}

/** The pane's workbook in Excel. It checks for anything past ExcelApi 1.9, which the manifest requires. */
export const excelWorkbook: Workbook = {
  sheetNames: () =>
    batch(async (context) => {
      const { worksheets } = context.workbook;
      worksheets.load("items/name");
      await context.sync();
      return worksheets.items.map((worksheet) => worksheet.name);
    }),

  addSheet: (name, sheet) =>
    batch(async (context) => {
      const { protection, worksheets } = context.workbook;
      protection.load("protected");
      await context.sync();
      if (protection.protected) throw new WorkbookError(PROTECTED);
      const worksheet = worksheets.add(name);
      worksheet.load("id");
      try {
        await context.sync();
      } catch (error) {
        if (codeOf(error) === "ItemAlreadyExists") return undefined;
        throw error;
      }
      return newExcelSheet(worksheet.id, sheet);
    }),

  selection: () =>
    batch(async (context) => {
      const range = context.workbook.getSelectedRange();
      const { worksheet } = range;
      range.load("rowIndex, columnIndex, rowCount, columnCount");
      worksheet.load("name");
      await context.sync();
      return { sheet: worksheet.name, area: areaOf(range) };
    }),

  onSelectionChanged,

  usedArea: (sheet) =>
    batch(async (context) => {
      const worksheet = context.workbook.worksheets.getItemOrNullObject(sheet);
      await context.sync();
      if (worksheet.isNullObject) throw missingSheet(sheet);
      const range = worksheet.getUsedRangeOrNullObject(true);
      range.load("rowIndex, columnIndex, rowCount, columnCount");
      await context.sync();
      return range.isNullObject ? undefined : areaOf(range);
    }),

  read: (place) =>
    batch(async (context) => {
      const range = rangeOf(context.workbook.worksheets.getItem(place.sheet), place.area);
      range.load("values");
      await context.sync();
      return range.values as Cell[][];
    }, true),

  outline: () =>
    batch(async (context) => {
      const { worksheets } = context.workbook;
      worksheets.load("items/name, items/visibility");
      await context.sync();
      const sheets = worksheets.items.map((worksheet) => ({
        worksheet,
        filter: worksheet.autoFilter.load("isDataFiltered"),
        tables: worksheet.tables.load("items/name, items/showTotals"),
      }));
      await context.sync();
      const parts = sheets.map(({ tables }) =>
        tables.items.map((table) => ({
          table,
          filter: table.autoFilter.load("isDataFiltered"),
          range: table.getRange().load("rowIndex, columnIndex, rowCount, columnCount"),
        })),
      );
      await context.sync();
      return sheets.map(({ worksheet, filter }, i) => ({
        name: worksheet.name,
        hidden: worksheet.visibility !== "Visible",
        filtered: filter.isDataFiltered || parts[i].some((part) => part.filter.isDataFiltered),
        tables: parts[i].map(({ table, range }) => ({
          name: table.name,
          area: areaOf(range),
          hasTotals: table.showTotals,
        })),
      }));
    }),

  hiddenRows: (place) =>
    batch(async (context) => {
      // The visible view would not do: it is empty where the column is hidden too.
      const range = rangeOf(context.workbook.worksheets.getItem(place.sheet), { ...place.area, columns: 1 });
      const rows = range.getRowProperties({ rowHidden: true });
      await context.sync();
      return rows.value.flatMap(({ rowHidden }, index) => (rowHidden ? [index] : []));
    }, true),

  async mergedAreas(sheet, parts) {
    if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return [];
    const found: Area[][] = [];
    for (let first = 0; first < parts.length; first += RANGES_IN_A_REQUEST)
      found.push(await mergedAreasIn(sheet, parts.slice(first, first + RANGES_IN_A_REQUEST)));
    return found.flat();
  },

  // The workbook's own flag is in no released API, but DATE follows it.
  usesDates1904: () =>
    batch(async (context) => {
      const serial = context.workbook.functions.date(2000, 1, 1);
      serial.load("value");
      await context.sync();
      return serial.value === monthStart(2000, 1) - DAYS_TO_1904;
    }, true),

  loadSetting: (key) =>
    batch(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(key);
      setting.load("value");
      await context.sync();
      return setting.isNullObject ? undefined : String(setting.value);
    }),

  saveSetting: (key, text) =>
    batch(async (context) => {
      context.workbook.settings.add(key, text);
      try {
        await context.sync();
      } catch (error) {
        throw codeOf(error) === "AccessDenied" ? new WorkbookError("The workbook is read-only.") : error;
      }
    }, true),
};
