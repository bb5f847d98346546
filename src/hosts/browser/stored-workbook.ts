import type { IWorkbookData } from "@univerjs/presets";

const FORMAT = "expedite-workbook";
const VERSION = 1;

export interface StoredWorkbook {
  /** The id of the sheet in front. */
  readonly activeSheet: string;
  /** Univer's snapshot. Plan's setup is in its `custom`, and filters and colour scales in its `resources`. */
  readonly workbook: IWorkbookData;
}

/** Why the workbook cannot be read from the browser, or kept there. Its message is shown as it is. */
export class StoreError extends Error {}

const LEFT_ALONE = "It is left as it is, and what you do here is not stored.";
const DAMAGED = `The workbook stored in this browser is damaged. ${LEFT_ALONE} Start afresh replaces it.`;
const NEWER = `The workbook stored in this browser is from a newer EXPEDITE. ${LEFT_ALONE} Open it with that version.`;

export function storedText(stored: StoredWorkbook): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, ...stored });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parsed(text: unknown): unknown {
  try {
    return typeof text === "string" ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function isSheet(sheet: unknown): boolean {
  return (
    isRecord(sheet) &&
    typeof sheet.name === "string" &&
    isRecord(sheet.cellData) &&
    Object.values(sheet.cellData).every((row) => row === null || isRecord(row))
  );
}

/** Univer opens what it can of a broken snapshot in silence, and the next save would make the loss final. */
function isWhole(workbook: unknown): boolean {
  if (!isRecord(workbook)) return false;
  const { sheets, sheetOrder, resources } = workbook;
  return (
    isRecord(sheets) &&
    Array.isArray(sheetOrder) &&
    sheetOrder.length > 0 &&
    sheetOrder.every((id) => isSheet(sheets[id])) &&
    Array.isArray(resources) &&
    resources.every((each) => isRecord(each) && (!each.data || parsed(each.data) !== undefined))
  );
}

/** Throws a `StoreError` for anything but a whole workbook of a version that this release knows. */
export function parseStored(text: unknown): StoredWorkbook {
  const stored = parsed(text);
  if (!isRecord(stored) || stored.format !== FORMAT) throw new StoreError(DAMAGED);
  if (Number(stored.version) > VERSION) throw new StoreError(NEWER);
  if (stored.version !== VERSION || !isWhole(stored.workbook)) throw new StoreError(DAMAGED);
  return { activeSheet: String(stored.activeSheet), workbook: stored.workbook as IWorkbookData };
}
