import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { IResourceManagerService, UniverInstanceType, type FUniver, type Univer } from "@univerjs/presets";
import { messageOf } from "../../taskpane/ui/task";
import { Autosave } from "./autosave";
import { element, onPress, warn } from "./page";
import { Store, becomeOnlyTab } from "./store";
import { storedText, type StoredWorkbook } from "./stored-workbook";

const OTHER_TAB =
  "The workbook is open in another tab or window. Work there, or close it, and the workbook opens here.";
const AFRESH =
  "Delete every sheet and Plan's setup from this browser, and start again from the example? This cannot be undone.";

/** The cell editor's text and the results of calculation are not stored, but defined names are. */
const NOT_AN_EDIT = /^(doc|formula)\.(?!.*defined-name)/;

function textOf(univer: Univer, workbook: FWorkbook): string {
  // Univer's own save() first copies every cell, which takes several times as long as writing them.
  const resources = univer
    .__getInjector()
    .get(IResourceManagerService)
    .getResources(workbook.getId(), UniverInstanceType.UNIVER_SHEET);
  return storedText({
    activeSheet: workbook.getActiveSheet().getSheetId(),
    workbook: { ...workbook.getWorkbook().getSnapshot(), resources },
  });
}

/** Keeps the workbook in the browser, and the user told of whether it is. */
export class Keeper {
  private readonly store = new Store();
  private autosave: Autosave | undefined;
  private isDiscarded = false;

  /** Waits for any other tab to close. Undefined if nothing is stored, or what is cannot be used. */
  async load(): Promise<StoredWorkbook | undefined> {
    await becomeOnlyTab(() => warn(OTHER_TAB));
    warn();
    // This comes first, so that there is a way out of a workbook that fails to open.
    onPress("afresh", () => this.startAfresh());
    try {
      return await this.store.load();
    } catch (error) {
      this.show(error);
      return undefined;
    }
  }

  /** Stores the workbook after each change from now on. */
  keep(univer: Univer, api: FUniver, workbook: FWorkbook): void {
    const autosave: Autosave = (this.autosave = new Autosave(
      async () => this.store.save(textOf(univer, workbook)),
      () => this.show(autosave.failure),
    ));
    api.addEvent(api.Event.CommandExecuted, ({ id, type, params, options }) => {
      // Univer fills a large sheet's copy in idle time, by parts that it marks as local.
      const isLocal =
        options?.onlyLocal && !(params as { __splitChunk__?: boolean } | undefined)?.__splitChunk__;
      if (type === api.Enum.CommandType.MUTATION && !isLocal && !NOT_AN_EDIT.test(id)) autosave.changed();
    });
    // A hidden page's timers are slowed, and it may be closed with no further event.
    document.addEventListener("visibilitychange", () => autosave.flush());
    addEventListener("beforeunload", (event) => {
      if (this.isDiscarded) return;
      if (!autosave.isStored || workbook.isCellEditing()) event.preventDefault();
      autosave.flush();
    });
  }

  /** For a change that Univer does not announce. */
  changed(): void {
    this.autosave?.changed();
  }

  private show(failure: unknown): void {
    if (failure !== undefined) warn(messageOf(failure));
    else if (this.autosave?.isStored) warn();
    element("stored").textContent =
      failure !== undefined ? "Not stored" : this.autosave?.isStored ? "Stored in this browser" : "Storing…";
  }

  private async startAfresh(): Promise<void> {
    if (!confirm(AFRESH)) return;
    await this.autosave?.stop();
    try {
      await this.store.clear();
    } catch (error) {
      this.autosave?.resume();
      throw error;
    }
    this.isDiscarded = true;
    location.reload();
  }
}
