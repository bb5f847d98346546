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
import { Keeper } from "./keeper";
import { openFiles } from "./open-files";
import { element, notify, onPress, warn } from "./page";
import "./page.css";
import { pasteTablesAsTheyAre } from "./paste";
import { mendPoisson } from "./poisson";
import { loadFunctions } from "./runtime";
import { createSpreadsheet } from "./spreadsheet";
import { closeSuggestionsAfterNames } from "./suggestions";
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

/** Wires the buttons that open files and download the workbook. */
function offerFiles(api: FUniver, workbook: FWorkbook, cells: CellReader): void {
  const finishEditing = async (): Promise<unknown> =>
    workbook.isCellEditing() && workbook.endEditingAsync(true);
  const chooser = element<HTMLInputElement>("files");
  onPress("open", async () => chooser.click());
  chooser.onchange = () => {
    const files = [...(chooser.files ?? [])];
    // Otherwise choosing the same file again would be no change.
    chooser.value = "";
    notify("Opening…");
    void finishEditing()
      .then(() => openFiles(workbook, files))
      .catch(messageOf)
      .then(notify);
  };
  onPress("download", async () => {
    notify("Preparing the file…");
    await finishEditing();
    await api.getFormula().onCalculationResultApplied();
    notify(await download(workbook, cells));
  });
}

async function start(): Promise<void> {
  onPress("dismiss", async () => notify());
  const keeper = new Keeper();
  const [functions, implementations, stored] = await Promise.all([
    loadMetadata(ROOT),
    loadFunctions(ROOT),
    keeper.load(),
  ]);
  const { univer, univerAPI: api } = createSpreadsheet("sheets");
  const rendered = new Promise<void>((resolve) =>
    api.addEvent(
      api.Event.LifeCycleChanged,
      ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve(),
    ),
  );
  const workbook = api.createWorkbook(
    stored?.workbook ?? { name: "EXPEDITE", sheets: { [BLANK_SHEET.id]: BLANK_SHEET } },
  );
  await rendered;
  mendPoisson(univer);
  closeSuggestionsAfterNames(univer);
  registerFunctions(univer, functions, implementations, explainErrors(api, workbook));

  const cells = new CellReader(univer);
  const host = univerWorkbook(api, workbook, cells, () => keeper.changed());
  if (stored) {
    const front = workbook.getSheetBySheetId(stored.activeSheet);
    if (front) workbook.setActiveSheet(front);
  } else await writeSheets(host, [exampleSheet()], { isCancelled: () => false });
  univer.__getInjector().get(IUndoRedoService).clearUndoRedo(workbook.getId());
  keeper.keep(univer, api, workbook);
  pasteTablesAsTheyAre(univer, api);
  if (stored) {
    // Spills are not stored, and a result may have been stored before it was up to date.
    element("pane").textContent = "Calculating…";
    api.getFormula().executeCalculation();
    await api.getFormula().onCalculationResultApplied();
  }
  offerFiles(api, workbook, cells);
  // For scripts in the console, and for the tests.
  Object.assign(globalThis, { univerAPI: api, expediteWorkbook: host });
  showPane(element("pane"), { workbook: host, root: ROOT });
}

start().catch((error: unknown) => warn(`The workbook could not be opened: ${messageOf(error)}`));
