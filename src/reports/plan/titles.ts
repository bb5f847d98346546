import { textOf, type Grid } from "../../tables/grid";

/** The first cell of each sheet of a plan. */
export const TITLES = {
  summary: "Plan summary",
  expedite: "Orders to expedite today",
  order: "Orders to place today",
  chase: "Orders to chase",
  items: "Stock plan",
  replay: "Replay of the plan on your history",
  replayItems: "Items that missed their promise most",
  problems: "Rows left out of the plan",
} as const;

/** How the titles of the product's other sheets begin. */
const OTHER_TITLES = [
  "What-if: ",
  "The working: ",
  "INCOMPLETE: EXPEDITE",
  "Audit of Gallego, Muriel and Yildiz",
  "How much to stock, and when to expedite",
];

/** A user may give a sheet one of these titles too, so ours is told by how the note under it begins. */
const NOTES: ReadonlyMap<string, RegExp> = new Map([
  [TITLES.summary, /^Totals, and all/],
  [TITLES.items, /^(Order when stock|Costs are for holding)/],
  [TITLES.chase, /^Lines that are overdue/],
  [TITLES.order, /^To order: /],
]);

/** True for a sheet that EXPEDITE wrote as a result, which is never an input. It needs the first two rows. */
export function isOwnSheet({ cells }: Pick<Grid, "cells">): boolean {
  const title = textOf(cells[0]?.[0]);
  if (NOTES.get(title)?.test(textOf(cells[1]?.[0])) === false) return false;
  return (
    Object.values<string>(TITLES).includes(title) || OTHER_TITLES.some((start) => title.startsWith(start))
  );
}
