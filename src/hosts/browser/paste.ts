import { ISheetClipboardService, PREDEFINED_HOOK_NAME_PASTE } from "@univerjs/preset-sheets-core";
import { CellValueType, type FUniver, type ICellData, type Univer } from "@univerjs/presets";
import { notify } from "./page";
import { looksDelimited, pastedTable } from "./pasted-table";

const { DEFAULT_PASTE, SPECIAL_PASTE_FORMAT, SPECIAL_PASTE_COL_WIDTH } = PREDEFINED_HOOK_NAME_PASTE;

const NOT_SPLIT =
  "The pasted lines went into one column, since only tabs part cells. For comma-separated text, undo, save the text as a .csv file, and press Open as sheets.";

function cellData(value: string | number): ICellData {
  const blank = { v: null, f: null, si: null, p: null };
  if (value === "") return blank;
  return { ...blank, v: value, t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.STRING };
}

/** A lone formula, word or plain number is left to Univer, which calculates it or fills the selection with it. */
function needsCare(rows: readonly (readonly (string | number)[])[]): boolean {
  const [cell] = rows[0];
  return rows.length > 1 || rows[0].length > 1 || (typeof cell === "string" && /^(?!=).*\d/.test(cell));
}

/** Writes another program's cells at the selection. False when it leaves the paste to Univer. */
function pasteTable(api: FUniver, text = "", html = ""): boolean {
  const sheet = api.getActiveWorkbook()?.getActiveSheet();
  const corner = sheet?.getActiveRange();
  const isOwnCopy = html.includes("data-copy-id");
  if (!sheet || !corner || isOwnCopy) return false;
  const rows = pastedTable(text);
  if (!needsCare(rows)) return false;
  const [row, column] = [corner.getRow(), corner.getColumn()];
  if (row + rows.length > sheet.getMaxRows()) sheet.setRowCount(row + rows.length);
  if (column + rows[0].length > sheet.getMaxColumns()) sheet.setColumnCount(column + rows[0].length);
  sheet
    .getRange(row, column, rows.length, rows[0].length)
    .setValues(rows.map((cells) => cells.map(cellData)))
    .activate();
  if (looksDelimited(text)) notify(NOT_SPLIT);
  return true;
}

async function contentOf(item: ClipboardItem, type: string): Promise<string> {
  return item.types.includes(type) ? (await item.getType(type)).text() : "";
}

/**
 * Takes over the pasting of tables from other programs. Univer guesses at each cell on its own,
 * which swaps day and month in some dates, reads 0,125 as 125, and drops the zeros of item codes.
 * Its clipboard service is wrapped, because its paste event comes too late to stop the menu's Paste.
 */
export function pasteTablesAsTheyAre(univer: Univer, api: FUniver): void {
  const clipboard = univer.__getInjector().get(ISheetClipboardService);
  const byKey = clipboard.legacyPaste.bind(clipboard);
  const byMenu = clipboard.paste.bind(clipboard);
  clipboard.legacyPaste = async (html, text, ...rest) =>
    pasteTable(api, text, html) || byKey(html, text, ...rest);
  clipboard.paste = async (item, kind = DEFAULT_PASTE, ...rest) => {
    const hasValues = kind !== SPECIAL_PASTE_FORMAT && kind !== SPECIAL_PASTE_COL_WIDTH;
    const [text, html] = [await contentOf(item, "text/plain"), await contentOf(item, "text/html")];
    return (hasValues && pasteTable(api, text, html)) || byMenu(item, kind, ...rest);
  };
}
