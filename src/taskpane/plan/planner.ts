import { Cancelled, finishInSlices } from "../../core/work";
import { plural } from "../../functions/number-text";
import { planCatalogue, type Plan } from "../../planning";
import { replayCatalogue, type Replay } from "../../planning/replay";
import { parseSetup } from "../../planning/setup";
import { planSheets, planSummary } from "../../reports/plan";
import { sampleSheets } from "../../reports/plan/sample";
import { replaySheets, replayVerdict } from "../../reports/replay";
import { today } from "../../tables/calendar";
import { withAnswer, withTableChange, type TableChange } from "../../tables/mapping";
import type { Records } from "../../tables/records";
import type { OpenedFile } from "../ui/files";
import { messageOf, writeNoting, writeStep, type Step, type Task } from "../ui/task";
import type { Workbook } from "../workbook/workbook";
import type { CostEntry, CostName } from "./costs";
import { readFiles } from "./read-files";
import { readWorkbook } from "./read-workbook";
import { NO_SOURCES, takeSelection, wholeSheet, withSelection, type Sources } from "./sources";
import {
  FIRST_STATE,
  hasUsableTable,
  obstacleIn,
  remembered,
  setupOf,
  understood,
  withCost,
  type PlanState,
} from "./state";
import { SetupStore } from "./store";

/** A result, and what it was made from. */
interface Made<Result> {
  readonly result: Result;
  readonly records: Records;
  readonly settings: PlanState["settings"];
}

/** The Plan screen's state, and the tasks behind its controls. A cancelled task changes nothing. */
export class Planner {
  readonly store: SetupStore;
  private own = FIRST_STATE;
  /** While there is one it is shown in place of the user's own, and nothing of it is saved. */
  private sample?: PlanState;
  private isLoaded = false;
  private lastReplay?: Made<Replay>;
  private lastPlan?: Made<Plan>;

  constructor(
    readonly workbook: Workbook,
    private readonly onChange: () => void = () => undefined,
  ) {
    this.store = new SetupStore(workbook);
  }

  get state(): PlanState {
    return this.sample ?? this.own;
  }

  /** Takes up the saved setup, and reads its sources as far as they lie in the workbook. */
  readonly start: Task = async (step) => this.take(await this.withSheets(await this.ownState(), step), step);

  readonly readAgain: Task = async (step) =>
    this.take(await this.withSheets(remembered(this.state), step), step);

  readonly useWorkbook: Task = async (step) => {
    const own = await this.ownState();
    const sources = { ...own.sources, workbook: true };
    const state = await this.readingOf(await this.withSheets({ ...remembered(own), sources }, step), step);
    const samples = state.sheets?.samples ?? [];
    if (samples.length > 0 && !hasUsableTable(state)) return this.showSample(samples, step);
    return this.show(state);
  };

  readonly addSelection: Task = async (step) => {
    const own = await this.ownState();
    const sources = withSelection(own.sources, await takeSelection(this.workbook));
    return this.take(await this.withSheets({ ...own, sources }, step), step);
  };

  readonly trySample: Task = async (step) => {
    const { names, remark } = await writeNoting(this.workbook, sampleSheets(today()), step);
    // Past the writing there is nothing left to cancel.
    await this.showSample(names, () => ({ isCancelled: () => false }));
    return `The sample is ready to plan.${remark}`;
  };

  readonly leaveSample: Task = async (step) =>
    this.take(await this.withAnySheets(await this.ownState(), step), step);

  readonly write: Task = async (step) => {
    const records = await this.freshRecords(step, "No plan was written.");
    const { settings } = this.state;
    const plan = await finishInSlices(
      planCatalogue(records, settings, { withCurves: true }),
      step("Planning"),
    );
    const wrote = await writeStep(this.workbook, planSheets(plan), step);
    this.lastPlan = { result: plan, records, settings };
    this.onChange();
    return `${planSummary(plan)} ${wrote}`;
  };

  /** Plans without writing, so that an item can be looked at. */
  readonly planOnly: Task = async (step) => {
    const records = await this.freshRecords(step, "There is no plan yet.");
    const { settings } = this.state;
    this.lastPlan = {
      result: await finishInSlices(planCatalogue(records, settings), step("Planning")),
      records,
      settings,
    };
    this.onChange();
    return "";
  };

  readonly replay: Task = async (step) => {
    const records = await this.freshRecords(step, "Nothing was replayed.");
    const { settings } = this.state;
    const replay = await finishInSlices(replayCatalogue(records, settings), step("Replaying"));
    const wrote = await writeStep(this.workbook, replaySheets(replay), step);
    this.lastReplay = { result: replay, records, settings };
    this.onChange();
    return `${replayVerdict(replay)} ${wrote}`;
  };

  get replayed(): Replay | undefined {
    return this.current(this.lastReplay);
  }

  get planned(): Plan | undefined {
    return this.current(this.lastPlan);
  }

  /** A file takes the place of an earlier one of its name, even if it cannot be read: that one is out of date. */
  async openFiles(opened: readonly OpenedFile[], step: Step): Promise<string> {
    const own = await this.ownState();
    const { read, refusals } = await readFiles(opened, step);
    const kept = [...own.files].filter(([name]) => !opened.some((file) => file.name === name));
    const replaces = kept.length < own.files.size;
    const files = new Map([...kept, ...read]);
    const sources = { ...own.sources, files: [...files.keys()] };
    const next = { ...(replaces ? remembered(own) : own), sources, files };
    const message =
      read.size > 0 || replaces ? await this.take(await this.withAnySheets(next, step), step) : "";
    if (refusals.length > 0) throw new Error(refusals.join(" "));
    return message;
  }

  /** Goes on with fewer sources. */
  async keepOnly(sources: Sources, step: Step): Promise<string> {
    const files = new Map([...this.own.files].filter(([name]) => sources.files.includes(name)));
    return this.take(await this.withSheets({ ...this.own, sources, files }, step), step);
  }

  answer(id: string, choice: string, step: Step): Promise<string> {
    return this.take({ ...this.state, mapping: withAnswer(this.state.mapping, id, choice) }, step);
  }

  changeTable(name: string, change: TableChange, step: Step): Promise<string> {
    return this.take(
      { ...this.state, mapping: withTableChange(setupOf(this.state).mapping, name, change) },
      step,
    );
  }

  async importSetup(text: string, step: Step): Promise<string> {
    const { mapping, settings } = parseSetup(text);
    const own = await this.withAnySheets(await this.ownState(), step);
    const state = await this.readingOf({ ...own, mapping }, step);
    this.own = { ...this.own, settings, typed: {} };
    await this.show(state).finally(() => this.save());
    return "The setup was imported.";
  }

  /** The reading depends on the date, so `understand` must follow. */
  setAsOf(asOf: string): void {
    this.set({ ...this.state, asOf });
  }

  readonly understand: Task = (step) => this.take(this.state, step);

  setCost(name: CostName, entry: CostEntry): Promise<void> {
    this.set(withCost(this.state, name, entry));
    return this.save();
  }

  /** At the user's word, saves over a setup that could not be read. */
  replaceSaved(): Promise<void> {
    this.store.release();
    return this.save();
  }

  /** A result holds while the tables and the settings are still those that it was made from. */
  private current<Result>(last?: Made<Result>): Result | undefined {
    const { reading, settings } = this.state;
    return last && last.records === reading?.records && last.settings === settings ? last.result : undefined;
  }

  private async freshRecords(step: Step, otherwise: string): Promise<Records> {
    await this.readAgain(step);
    const { reading } = this.state;
    const obstacle = obstacleIn(this.state);
    if (obstacle !== undefined || !reading) throw new Error(`${otherwise} ${obstacle}`);
    return reading.records;
  }

  /** Nothing can be saved before this has succeeded once, so that a setup is never overwritten unseen. */
  private async ownState(): Promise<PlanState> {
    if (this.isLoaded) return this.own;
    const { setup, sources = { ...NO_SOURCES, workbook: setup !== undefined } } = await this.store.load();
    this.isLoaded = true;
    this.own = { ...this.own, sources, ...(setup && { mapping: setup.mapping, settings: setup.settings }) };
    this.onChange();
    return this.own;
  }

  private async withSheets(state: PlanState, step: Step): Promise<PlanState> {
    try {
      return { ...state, sheets: await readWorkbook(this.workbook, state.sources, step("Reading")) };
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      // The sources stay listed, so that the one at fault can be removed.
      return { ...remembered(state), sheets: undefined, reading: undefined, fault: messageOf(error) };
    }
  }

  /** The sheets that were read before will do. */
  private async withAnySheets(state: PlanState, step: Step): Promise<PlanState> {
    return state.sheets ? state : this.withSheets(state, step);
  }

  /** Without its sheets a state is not read at all: the files alone would give a plan that looks whole. */
  private async readingOf(state: PlanState, step: Step): Promise<PlanState> {
    return state.sheets ? understood(state, step("Matching tables")) : state;
  }

  private async showSample(names: readonly string[], step: Step): Promise<string> {
    const sources = { ...NO_SOURCES, selections: names.map(wholeSheet) };
    this.sample = undefined;
    return this.take(await this.withSheets({ ...FIRST_STATE, isSample: true, sources }, step), step);
  }

  private async take(state: PlanState, step: Step): Promise<string> {
    return this.show(await this.readingOf(state, step));
  }

  private async show(state: PlanState): Promise<string> {
    // Costs and the date can be typed while a task runs.
    const { settings, typed, asOf } = (state.isSample ? this.sample : this.own) ?? state;
    this.set({ ...state, settings, typed, asOf });
    // A workbook that was only looked at is left unchanged.
    if (state.reading || this.store.hasSetup) await this.save();
    if (!state.sheets) throw new Error(state.fault);
    return state.reading ? `Found ${plural(state.reading.records.items.length, "item")}.` : "";
  }

  private set(state: PlanState): void {
    this.sample = state.isSample ? state : undefined;
    if (!state.isSample) this.own = state;
    this.onChange();
  }

  private async save(): Promise<void> {
    if (this.isLoaded && !this.sample) await this.store.save(setupOf(this.own), this.own.sources);
    this.onChange();
  }
}
