import {
  SelectionMoveType,
  SetSelectionsOperation,
  type FWorkbook,
  type FWorksheet,
  type ISetSelectionsOperationParams,
} from "@univerjs/preset-sheets-core";
import { DateSystem, type FUniver } from "@univerjs/presets";
import { area } from "../../reports/sheet";
import {
  EDITING_A_CELL,
  NOT_ONE_BLOCK,
  WorkbookError,
  missingSheet,
  type Workbook,
} from "../../taskpane/workbook/workbook";
import type { CellReader } from "./cell-reader";
import { NewUniverSheet } from "./new-sheet";

function isDragging({ type }: ISetSelectionsOperationParams): boolean {
  return type === SelectionMoveType.MOVE_START || type === SelectionMoveType.MOVING;
}

/** The pane's workbook in the browser. Univer does not announce a changed setting, so `onSetting` does. */
export function univerWorkbook(
  api: FUniver,
  workbook: FWorkbook,
  cells: CellReader,
  onSetting: () => void,
): Workbook {
  const model = workbook.getWorkbook();
  const named = (name: string): FWorksheet => {
    const worksheet = workbook.getSheetByName(name);
    if (!worksheet) throw missingSheet(name);
    return worksheet;
  };
  const checkNotEditing = (): void => {
    if (workbook.isCellEditing()) throw new WorkbookError(EDITING_A_CELL);
  };
  return {
    sheetNames: async () => workbook.getSheets().map((worksheet) => worksheet.getSheetName()),
    async addSheet(name, sheet) {
      checkNotEditing();
      return new NewUniverSheet(api, workbook, name, sheet);
    },
    async selection() {
      checkNotEditing();
      const worksheet = workbook.getActiveSheet();
      const ranges = worksheet.getSelection()?.getActiveRangeList() ?? [];
      if (ranges.length !== 1) throw new WorkbookError(NOT_ONE_BLOCK);
      const [range] = ranges;
      return {
        sheet: worksheet.getSheetName(),
        area: area(range.getRow(), range.getColumn(), range.getHeight(), range.getWidth()),
      };
    },
    onSelectionChanged(listener) {
      const events = [
        api.addEvent(api.Event.ActiveSheetChanged, () => listener()),
        // Univer's own event for the selection is silent for some seconds after the page opens.
        api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
          if (id === SetSelectionsOperation.id && !isDragging(params)) listener();
        }),
      ];
      return () => events.forEach((event) => event.dispose());
    },
    usedArea: async (name) => cells.usedArea(named(name)),
    read: async (place) => cells.values(named(place.sheet), place.area),
    async outline() {
      checkNotEditing();
      return workbook.getSheets().map((worksheet) => ({
        name: worksheet.getSheetName(),
        hidden: worksheet.isSheetHidden(),
        filtered: worksheet.getFilter() !== null,
        tables: [],
      }));
    },
    async hiddenRows({ sheet, area: { row, rows } }) {
      const worksheet = named(sheet).getSheet();
      return Array.from({ length: rows }, (_, index) => index).filter((index) =>
        worksheet.getRowFiltered(row + index),
      );
    },
    mergedAreas: async (sheet) =>
      named(sheet)
        .getSheet()
        .getMergeData()
        .map(({ startRow, startColumn, endRow, endColumn }) =>
          area(startRow, startColumn, endRow - startRow + 1, endColumn - startColumn + 1),
        ),
    usesDates1904: async () => model.getDateSystem() === DateSystem.Date1904,
    // Custom metadata is part of the workbook's snapshot, so it goes wherever that is stored.
    loadSetting: async (key) => model.getCustomMetadata()?.[key],
    async saveSetting(key, text) {
      model.setCustomMetadata({ ...model.getCustomMetadata(), [key]: text });
      onSetting();
    },
  };
}
