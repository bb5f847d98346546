import type { Mapping } from "../tables/mapping";
import type { PlanSettings } from "./settings";

/** What is saved in a workbook, or in a setup file. */
export interface Setup {
  readonly version: 1;
  readonly mapping: Mapping;
  /** Only what the planner has set. The rest are placeholders. */
  readonly settings: Partial<PlanSettings>;
}
