import { area } from "../../src/reports/sheet";
import { overlap } from "../../src/tables/area";

/** The pane's Workbook over plain arrays. A sheet is its rows, or { cells, hidden, tables, filteredRows, merged }. */
export function memoryWorkbook(given = {}, settings = {}) {
  const sheets = Object.fromEntries(
    Object.entries(given).map(([name, sheet]) => [
      name,
      structuredClone(Array.isArray(sheet) ? { cells: sheet } : sheet),
    ]),
  );
  const listeners = new Set();
  const workbook = {
    sheets,
    settings,
    /** The places that were read. */
    reads: [],
    selected: undefined,
    sheetNames: async () => Object.keys(sheets),
    async addSheet(name) {
      const { cells } = (sheets[name] = { cells: [] });
      return {
        writeRows: async (first, rows) => rows.forEach((row, i) => (cells[first + i] = [...row])),
        format: async () => undefined,
        show: async () => undefined,
        remove: async () => delete sheets[name],
      };
    },
    selection: async () => workbook.selected,
    onSelectionChanged(listener) {
      const entry = () => listener();
      listeners.add(entry);
      return () => void listeners.delete(entry);
    },
    /** Selects a place, { sheet, area }, as a user would. */
    select(place) {
      workbook.selected = place;
      for (const listener of listeners) listener();
    },
    async usedArea(name) {
      const { cells } = sheets[name];
      return cells.length ? area(0, 0, cells.length, Math.max(...cells.map((row) => row.length))) : undefined;
    },
    async read(place) {
      workbook.reads.push(place);
      const { row, column, rows, columns } = place.area;
      return Array.from({ length: rows }, (_, i) =>
        Array.from({ length: columns }, (_, j) => sheets[place.sheet].cells[row + i]?.[column + j] ?? ""),
      );
    },
    outline: async () =>
      Object.entries(sheets).map(([name, { hidden = false, tables = [], filteredRows }]) => ({
        name,
        hidden,
        tables,
        filtered: filteredRows !== undefined,
      })),
    hiddenRows: async ({ sheet, area: { row, rows } }) =>
      sheets[sheet].filteredRows.map((each) => each - row).filter((each) => each >= 0 && each < rows),
    mergedAreas: async (sheet, parts) =>
      (sheets[sheet].merged ?? []).filter(({ row, column }) =>
        parts.some((part) => overlap(part, area(row, column))),
      ),
    usesDates1904: async () => false,
    loadSetting: async (key) => settings[key],
    saveSetting: async (key, text) => void (settings[key] = text),
  };
  return workbook;
}
