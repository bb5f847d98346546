import { textOf, type Grid } from "../../tables/grid";

/** The first cell of each sheet of a plan. */
export const TITLES = {
  summary: "Plan summary",
  expedite: "Orders to expedite today",
  chase: "Orders to chase",
  items: "Stock plan",
  problems: "Rows left out of the plan",
} as const;

/** How the titles of the product's other sheets begin. */
const OTHER_TITLES = [
  "What-if: ",
  "INCOMPLETE: EXPEDITE",
  "Audit of Gallego, Muriel and Yildiz",
  "How much to stock, and when to expedite",
];

/** True for a sheet that EXPEDITE wrote as a result, which is never an input. */
export function isOwnSheet({ cells }: Pick<Grid, "cells">): boolean {
  const title = textOf(cells[0]?.[0]);
  return (
    Object.values<string>(TITLES).includes(title) || OTHER_TITLES.some((start) => title.startsWith(start))
  );
}
