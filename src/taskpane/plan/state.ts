import { finishInSlices, type Supervisor } from "../../core/work";
import { plural } from "../../functions/number-text";
import type { PlanSettings } from "../../planning/settings";
import { EMPTY_SETUP, type Setup } from "../../planning/setup";
import { readTables } from "../../tables";
import { dayOfIso, isPlausibleDay, today, type Day } from "../../tables/calendar";
import type { Grid } from "../../tables/grid";
import { NO_MAPPING, type Mapping } from "../../tables/mapping";
import { TableError, type Reading } from "../../tables/reading";
import { COST_NAMES, readCost, type CostEntry, type CostName } from "./costs";
import type { SheetsRead } from "./read-workbook";
import { NO_SOURCES, type Sources } from "./sources";

/** All that the Plan screen shows, for the user's own tables or for the sample. */
export interface PlanState {
  readonly isSample: boolean;
  readonly sources: Sources;
  /** Absent while the workbook's sources have not been read, or could not be. */
  readonly sheets?: SheetsRead;
  /** Those of the sources' files that are open. */
  readonly files: ReadonlyMap<string, readonly Grid[]>;
  /**
   * What the reading starts from. It takes in the reading's own guesses only by `remembered`, so that
   * files opened one by one are understood as if they had been opened together.
   */
  readonly mapping: Mapping;
  readonly reading?: Reading;
  /** Why there is no reading of these sources. */
  readonly fault?: string;
  readonly settings: Partial<PlanSettings>;
  /** The costs as they were typed, sound or not. */
  readonly typed: Partial<Record<CostName, CostEntry>>;
  /** As typed. Absent for today, so that a pane left open moves on with the calendar. */
  readonly asOf?: string;
}

export const FIRST_STATE: PlanState = {
  isSample: false,
  sources: NO_SOURCES,
  files: new Map(),
  mapping: NO_MAPPING,
  settings: {},
  typed: {},
};

export const NO_DATE = "Enter the day of the exports.";

export function asOfDay({ asOf }: PlanState): Day | undefined {
  const day = asOf === undefined ? today() : dayOfIso(asOf);
  return day !== undefined && isPlausibleDay(day) ? day : undefined;
}

export function setupOf({ reading, mapping, settings }: PlanState): Setup {
  return { ...EMPTY_SETUP, mapping: reading?.mapping ?? mapping, settings };
}

/** Holds the tables to how they were last understood, so that a change in them gets a question. */
export function remembered(state: PlanState): PlanState {
  return { ...state, mapping: setupOf(state).mapping };
}

export function withCost(state: PlanState, name: CostName, entry: CostEntry): PlanState {
  const { value, fault } = readCost(name, entry);
  const all = Object.entries({ ...state.settings, ...(!fault && { [name]: value }) });
  const settings = Object.fromEntries(all.filter(([, given]) => given !== undefined));
  return { ...state, settings, typed: { ...state.typed, [name]: entry } };
}

/** A table, a sheet and a file may have one name. */
function gridsOf({ sheets, files }: PlanState): Grid[] {
  const taken = new Set<string>();
  return [...(sheets?.grids ?? []), ...[...files.values()].flat()].map((grid) => {
    let { name } = grid;
    for (let number = 2; taken.has(name); number++) name = `${grid.name} (${number})`;
    taken.add(name);
    return { ...grid, name };
  });
}

/** The state with a fresh reading of the grids that it holds. */
export async function understood(state: PlanState, supervisor: Supervisor): Promise<PlanState> {
  const grids = gridsOf(state);
  const unread = { ...state, reading: undefined, fault: undefined };
  if (grids.length === 0) {
    const looked = state.sources.workbook || state.sources.selections.length > 0;
    return looked ? { ...unread, fault: "No table was found in the workbook." } : unread;
  }
  try {
    const work = readTables(grids, state.mapping, asOfDay(state) ?? today());
    return { ...unread, reading: await finishInSlices(work, supervisor) };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    return { ...unread, fault: error.message };
  }
}

export function hasUsableTable({ reading }: PlanState): boolean {
  return reading?.tables.some((table) => table.role !== "unused") ?? false;
}

/** What stands in the way of a plan, in a sentence. Undefined if nothing does. */
export function obstacleIn(state: PlanState): string | undefined {
  const { reading, typed } = state;
  if (!reading) return state.fault ?? "";
  if (reading.questions.length > 0) return `${plural(reading.questions.length, "question")} to answer.`;
  if (reading.lacks) return `${reading.lacks} See Columns and choices.`;
  const faults = COST_NAMES.filter((name) => typed[name] && readCost(name, typed[name]).fault);
  if (faults.length > 0) return `${plural(faults.length, "cost")} to mend.`;
  return asOfDay(state) === undefined ? NO_DATE : undefined;
}
