import { DemandLaw } from "../../core/demand";
import { SingleMode } from "../../core/policy/single-mode";
import type { LotTerms } from "../terms";
import type { Fit } from "./fit";
import type { History } from "./history";

/* A rolling trial: at several days of a history, a stock is set for the next lead time from what came before, and meets what followed. */

/** A trial needs this many periods before it. */
const FEWEST_PERIODS = 6;

/** The periods that one trial looks ahead, and the periods before each of at most `count` trials in the later half of a history. */
export function trialsIn(
  { units, periodDays }: History,
  { item }: LotTerms,
  count: number,
): { ahead: number; cuts: number[] } {
  const first = Math.max(FEWEST_PERIODS, Math.ceil(units.length / 2));
  const ahead = Math.max(
    1,
    Math.min(Math.round((item.leadTime + item.review) / periodDays), Math.floor((units.length - first) / 2)),
  );
  const last = units.length - ahead;
  const cuts = Array.from({ length: last < first ? 0 : count }, (_, i) =>
    Math.round(first + ((last - first) * i) / (count - 1)),
  );
  return { ahead, cuts: [...new Set(cuts)] };
}

/** Lots keep a trial's tables short, at no cost in variance. */
const LOT = { varianceRatio: 10, demand: 2_000 };

/** The best stock for some days of a demand at an item's costs, and the units that it expects to be short. */
export function stockFor(
  { perDay, varianceRatio }: Pick<Fit, "perDay" | "varianceRatio">,
  days: number,
  { item }: LotTerms,
): { stock: number; short: number } {
  if (perDay === 0) return { stock: 0, short: 0 };
  const lot = Math.max(
    Math.min(1, varianceRatio),
    varianceRatio / LOT.varianceRatio,
    (perDay * days) / LOT.demand,
  );
  const terms = {
    demandRate: perDay / lot,
    varianceRatio: Math.max(1, varianceRatio / lot),
    holdingCost: item.holdingCost,
    backorderCost: item.backorderCost,
  };
  const { bestStock, balances } = new SingleMode(new DemandLaw(terms), terms, days);
  return { stock: lot * bestStock, short: lot * balances.at(bestStock).shortage };
}

/**
 * The standard errors by which a mean over some items must pass 0, or a steady catalogue would do it
 * by chance: two, widened for few items as Student's t is, by Fisher's series.
 */
export function marginFor(items: number): number {
  const freedom = items - 1;
  return 2 + 2.5 / freedom + 3.0625 / freedom ** 2 + 2.859375 / freedom ** 3;
}

/** The total of one figure for each item, and its standard error. An item's trials overlap, so each item is one observation. */
export function totalWithError(figures: readonly number[]): { total: number; error: number } {
  const total = figures.reduce((a, b) => a + b, 0);
  const squares = figures.reduce((sum, figure) => sum + (figure - total / figures.length) ** 2, 0);
  return { total, error: Math.sqrt((squares * figures.length) / (figures.length - 1)) };
}
