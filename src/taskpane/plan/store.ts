import { SetupError, parseSetup, setupText, type Setup } from "../../planning/setup";
import { messageOf } from "../ui/task";
import type { Workbook } from "../workbook/workbook";
import { parseSources, sourcesText, type Sources } from "./sources";

/** The names of the workbook's settings. They never change. */
export const KEYS = { setup: "expedite.plan.setup", sources: "expedite.plan.sources" } as const;

/** Keeps the setup and its sources in the workbook. */
export class SetupStore {
  /** Why what is saved cannot be used. It is not overwritten until `release`. */
  unreadable?: string;
  /** Why the last save failed. */
  failure?: string;
  private readonly saved = new Map<string, string | undefined>();
  private wanted: [key: string, text: string][] = [];
  private saving = Promise.resolve();

  constructor(private readonly workbook: Workbook) {}

  async load(): Promise<{ setup?: Setup; sources?: Sources }> {
    for (const key of Object.values(KEYS)) this.saved.set(key, await this.workbook.loadSetting(key));
    const [setup, sources] = [this.saved.get(KEYS.setup), this.saved.get(KEYS.sources)];
    const found = { sources: sources === undefined ? undefined : parseSources(sources) };
    if (sources !== undefined && !found.sources)
      this.unreadable = "Its list of sources is damaged, or is from a newer EXPEDITE.";
    try {
      return { ...found, setup: setup === undefined ? undefined : parseSetup(setup) };
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      this.unreadable = error.message;
      return found;
    }
  }

  get hasSetup(): boolean {
    return this.saved.get(KEYS.setup) !== undefined;
  }

  release(): void {
    this.unreadable = undefined;
  }

  /** Saves follow one another, and each writes the latest text. A failure is kept in `failure`. */
  save(setup: Setup, sources: Sources): Promise<void> {
    if (this.unreadable !== undefined) return this.saving;
    this.wanted = [
      [KEYS.setup, setupText(setup)],
      [KEYS.sources, sourcesText(sources)],
    ];
    return (this.saving = this.saving.then(() => this.writeChanges()));
  }

  private async writeChanges(): Promise<void> {
    try {
      for (const [key, text] of this.wanted) {
        if (this.saved.get(key) === text) continue;
        await this.workbook.saveSetting(key, text);
        this.saved.set(key, text);
      }
      this.failure = undefined;
    } catch (error) {
      this.failure = messageOf(error);
    }
  }
}
