import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { IUndoRedoService, type FUniver } from "@univerjs/presets";
import { loadMetadata } from "../../functions/metadata";
import { exampleSheet } from "../../reports/example";
import { showPane } from "../../taskpane/pane";
import { messageOf } from "../../taskpane/ui/task";
import { writeSheets } from "../../taskpane/workbook/write";
import { CellReader } from "./cell-reader";
import { download } from "./download";
import { registerFunctions, type ErrorListener } from "./functions";
import "./page.css";
import { pasteTablesAsTheyAre } from "./paste";
import { mendPoisson } from "./poisson";
import { loadFunctions } from "./runtime";
import { createSpreadsheet } from "./spreadsheet";
import { univerWorkbook } from "./univer-workbook";

const ROOT = "../";

/** The size of the blank sheet, which has room for a pasted table of history. */
const BLANK_SHEET = {
  id: "blank",
  name: "Sheet1",
  rowCount: 30_000,
  columnCount: 120,
  defaultColumnWidth: 140,
};

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element "${id}".`);
  return found;
}

/** Shows the message behind the selected cell's error, as Excel does on hovering over it. */
function explainErrors(api: FUniver, workbook: FWorkbook): ErrorListener {
  const messages = new Map<string, string>();
  const show = (): void => {
    const sheet = workbook.getActiveSheet();
    const cell = sheet.getActiveCell();
    const message = cell?.getFormula()
      ? messages.get([sheet.getSheetId(), cell.getRow(), cell.getColumn()].join())
      : undefined;
    element("message").textContent = message ?? "";
  };
  api.addEvent(api.Event.SelectionChanged, show);
  api.addEvent(api.Event.ActiveSheetChanged, show);
  return ({ sheetId, row, column }, message) => {
    const key = [sheetId, row, column].join();
    if (!message) {
      if (messages.delete(key)) show();
      return;
    }
    messages.set(key, message);
    // The selection has usually moved on by now, so a fresh error is shown whichever cell is selected.
    element("message").textContent = message;
  };
}

/** Nothing is stored, so leaving asks first once anything has been changed, by hand or by the pane. */
function warnBeforeLosingEdits(api: FUniver, workbook: FWorkbook): void {
  let edited = false;
  api.addEvent(api.Event.CommandExecuted, ({ id, type, options }) => {
    edited ||= type === api.Enum.CommandType.MUTATION && id.startsWith("sheet.") && !options?.onlyLocal;
  });
  addEventListener("beforeunload", (event) => {
    if (edited || workbook.isCellEditing()) event.preventDefault();
  });
}

async function start(): Promise<void> {
  const [functions, implementations] = await Promise.all([loadMetadata(ROOT), loadFunctions(ROOT)]);
  const { univer, univerAPI: api } = createSpreadsheet("sheets");
  const rendered = new Promise<void>((resolve) =>
    api.addEvent(
      api.Event.LifeCycleChanged,
      ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve(),
    ),
  );
  const workbook = api.createWorkbook({ name: "EXPEDITE", sheets: { [BLANK_SHEET.id]: BLANK_SHEET } });
  await rendered;
  mendPoisson(univer);
  registerFunctions(univer, functions, implementations, explainErrors(api, workbook));

  const cells = new CellReader(univer);
  const host = univerWorkbook(api, workbook, cells);
  await writeSheets(host, [exampleSheet()], { isCancelled: () => false });
  univer.__getInjector().get(IUndoRedoService).clearUndoRedo(workbook.getId());
  warnBeforeLosingEdits(api, workbook);
  pasteTablesAsTheyAre(univer, api);
  element("download").addEventListener("click", () => download(workbook, cells).catch(report));
  // For scripts in the console, and for the tests.
  Object.assign(globalThis, { univerAPI: api, expediteWorkbook: host });
  showPane(element("pane"), { workbook: host, root: ROOT });
}

function report(error: unknown): void {
  element("message").textContent = messageOf(error);
}

start().catch(report);
