import type { Area, Sheet, SheetCell } from "../../reports/sheet";
import type { TableOutline } from "../../tables/excel-tables";
import type { Cell } from "../../tables/grid";

export interface Place {
  readonly sheet: string;
  readonly area: Area;
}

/** A sheet that the pane has just added. Nothing else in a workbook can be written to or removed. */
export interface NewSheet {
  /** Writes rows from the first column on. Each row of the sheet comes once, in order; then the title again. */
  writeRows(first: number, rows: readonly (readonly SheetCell[])[]): Promise<void>;
  /**
   * Applies what remains of the sheet's description, as far as the host has the features. A part that
   * the host refuses, such as a chart, is told to `onMissing`, and costs none of the data.
   */
  format(onMissing: (part: string) => void): Promise<void>;
  show(): Promise<void>;
  remove(): Promise<void>;
}

export interface SheetOutline {
  readonly name: string;
  readonly hidden: boolean;
  /** True if a filter, the sheet's or a table's, may be hiding rows. */
  readonly filtered: boolean;
  readonly tables: readonly TableOutline[];
}

/** All that the pane needs of a host. */
export interface Workbook {
  sheetNames(): Promise<string[]>;
  /** Adds an empty sheet for this description. Resolves to undefined if the name proves taken. */
  addSheet(name: string, sheet: Sheet): Promise<NewSheet | undefined>;
  selection(): Promise<Place>;
  /**
   * Calls the listener when other cells are selected or another sheet comes to the front, perhaps more
   * than once for one change. Gives the function that stops listening. A host that refuses never calls it.
   */
  onSelectionChanged(listener: () => void): () => void;
  /** The block of a sheet that holds values; undefined if none does. */
  usedArea(sheet: string): Promise<Area | undefined>;
  read(place: Place): Promise<Cell[][]>;
  outline(): Promise<SheetOutline[]>;
  /** The rows of a place that are hidden on a filtered sheet, counted from the place's first. */
  hiddenRows(place: Place): Promise<number[]>;
  /**
   * The merged areas that start in any of these parts of a sheet, each of which has at most 500 cells.
   * Others of the sheet may come too. A host that cannot tell gives none.
   */
  mergedAreas(sheet: string, parts: readonly Area[]): Promise<Area[]>;
  usesDates1904(): Promise<boolean>;
  /** Text that is kept with the workbook, out of sight. Undefined if there is none under this key. */
  loadSetting(key: string): Promise<string | undefined>;
  saveSetting(key: string, text: string): Promise<void>;
}

/** A refusal that the user can act on. Its message is shown as it is. */
export class WorkbookError extends Error {}

export const EDITING_A_CELL = "A cell is being edited. Press Enter or Esc in the sheet, then try again.";
export const NOT_ONE_BLOCK = "Select one block of cells, then try again.";

export function missingSheet(name: string): WorkbookError {
  return new WorkbookError(
    `The sheet "${name}" is gone or has been renamed. Remove it from the sources, or select the table again.`,
  );
}
