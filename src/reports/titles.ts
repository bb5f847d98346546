import { textOf, type Grid } from "../tables/grid";

/** The first cell of each sheet that EXPEDITE writes. Workbooks keep these, so they never change. */
export const TITLES = {
  summary: "Plan summary",
  expedite: "Orders to expedite today",
  order: "Orders to place today",
  chase: "Orders to chase",
  reschedule: "Orders to postpone or cancel",
  messages: "Today's message to each supplier",
  item: "One item of the plan, in live formulas",
  items: "Stock plan",
  forecast: "Forecast of the coming months",
  suppliers: "How late each supplier delivers",
  openLines: "When each open line is really expected",
  replay: "Replay of the plan on your history",
  replayItems: "Items that missed their promise most",
  problems: "Rows left out of the plan",
  example: "How much to stock, and when to expedite",
  audit: "Audit of Gallego, Muriel and Yildiz (June 2003), Tables 1 to 10",
  working: "The working: Gallego, Muriel and Yildiz (2003) in plain cells",
  check: "Check of this Excel",
  fixed: "Some cells in this file are fixed results. They are in italics, and do NOT follow their inputs.",
  /** Stands in the title's place until all is written, in case the sheet cannot be removed after a failure. */
  incomplete: "INCOMPLETE: EXPEDITE did not finish this sheet. Do not use it.",
} as const;

export const FORECAST_NOTE =
  "Units by month. To plan with your own figures, edit them and change the title in A1, or save this sheet alone as a file.";

/** How the title of every What-if sheet begins. */
export const WHAT_IF = "What-if: ";

/** A user may give a sheet one of these titles too, so ours is told by how the note under it begins. */
const NOTES: ReadonlyMap<string, RegExp> = new Map([
  [TITLES.summary, /^Totals, and all/],
  [TITLES.items, /^(Order when stock|Costs are for holding)/],
  [TITLES.chase, /^Lines that are overdue/],
  [TITLES.forecast, /^Units by month/],
  [TITLES.order, /^To order: /],
]);

/** True for a sheet that EXPEDITE wrote as a result, which is never an input. It needs the first two rows. */
export function isOwnSheet({ cells }: Pick<Grid, "cells">): boolean {
  const title = textOf(cells[0]?.[0]);
  if (NOTES.get(title)?.test(textOf(cells[1]?.[0])) === false) return false;
  return Object.values<string>(TITLES).includes(title) || title.startsWith(WHAT_IF);
}

/** The grids of a file that are the user's. A forecast that has been saved apart from its plan is theirs. */
export function usersGrids<Each extends Pick<Grid, "cells">>(grids: readonly Each[]): Each[] {
  const own = grids.filter(isOwnSheet);
  return own.length === 1 && textOf(own[0].cells[0][0]) === TITLES.forecast
    ? [...grids]
    : grids.filter((grid) => !own.includes(grid));
}
