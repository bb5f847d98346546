import { Option } from "../../core/warehouse/option";
import { SteadyTimeline } from "../../core/warehouse/timeline";
import { StandingPrices } from "../../core/warehouse/standing";
import type { Work } from "../../core/work";
import { ExpectedDemand } from "../expected-demand";
import { adviseToday, orderPlacedToday, type Today } from "../expedite";
import type { Fit } from "../fit";
import { inPacks, solveItem, type Solved, type StockLevels } from "../policy";
import { daysOfCover, stockBefore, type Supply } from "../supply";
import { inUnits, type LotTerms } from "../terms";
import { textbookLevels } from "./textbook";
import type { Rates } from "./warehouse";

export const REPLAY_POLICIES = ["textbook", "never", "habit", "optimal"] as const;
export type ReplayPolicy = (typeof REPLAY_POLICIES)[number];

/** How each policy runs an item from one fit to the next. */
export interface Rules {
  readonly terms: LotTerms;
  readonly rates: Rates;
  readonly levels: Readonly<Record<ReplayPolicy, StockLevels>>;
  /** Absent while the item has had no demand. */
  readonly solved?: Solved;
  /** The units to expedite from each open line, and last from today's order, if there is one. */
  expedite(policy: "habit" | "optimal", today: Today): Work<number[]>;
}

/**
 * The planner's habit, at its most careful: it waits until the next review would be too late, and then
 * brings forward only what the nearest line is short by, in whole packs, if lines can be split.
 */
export function byHabit(
  lines: readonly Supply[],
  netStock: number,
  { item, lot, grain, multiple }: LotTerms,
  demand = new ExpectedDemand({ perDay: item.demandRate * lot, varianceRatio: 1, grain, notes: [] }, 0),
): number[] {
  const units = lines.map(() => 0);
  const soon = lines.filter(({ days }) => days <= item.expeditedLeadTime + 1e-6);
  const cover = daysOfCover(
    [],
    soon.reduce((total, { line }) => total + line.quantity, netStock),
    demand,
  );
  if (cover > item.expeditedLeadTime + item.review) return units;
  const before = stockBefore(lines, netStock, demand);
  // What is still short once the lines before it have been brought forward falls to the next.
  for (let i = soon.length; i < lines.length; i++) {
    const short = inUnits(Math.round(-before[i] / grain), grain);
    if (short <= 0) break;
    units[i] = item.lineFee
      ? lines[i].line.quantity
      : Math.min(inPacks(short, multiple), lines[i].line.quantity);
    const supply = netStock + lines.slice(0, i + 1).reduce((total, { line }) => total + line.quantity, 0);
    if (units[i] < lines[i].line.quantity || supply > demand.by(item.expeditedLeadTime + item.review)) break;
  }
  return units;
}

function ratesOf({ item, lot }: LotTerms): Rates {
  const { holdingCost, backorderCost, expediteFee, lineFee = 0, orderCost = 0 } = item;
  return {
    holding: holdingCost / lot,
    backorder: backorderCost / lot,
    fee: expediteFee / lot,
    lineFee,
    orderCost,
  };
}

export function* rulesFor(given: LotTerms, fit: Fit): Work<Rules> {
  const solved = fit.perDay > 0 ? yield* solveItem(given) : undefined;
  const terms = solved?.terms ?? given;
  // With no demand so far, only what is owed is ordered.
  const owed = {
    reorderPoint: -given.grain,
    orderQuantity: inPacks(Math.max(given.least, given.multiple), given.multiple),
  };
  const never = solved?.without ?? owed;
  const prices = new StandingPrices(
    new Option(terms.item, new SteadyTimeline(terms.item)),
    terms.item.leadTime,
  );
  return {
    terms,
    solved,
    rates: ratesOf(terms),
    levels: {
      textbook: solved ? textbookLevels(terms, never.orderQuantity) : owed,
      never,
      habit: never,
      optimal: solved?.best ?? owed,
    },
    *expedite(policy, today) {
      const { arrivals, netStock, ordered, minimumSaving } = today;
      if (policy === "habit") {
        const placed = ordered > 0 ? [orderPlacedToday(ordered, terms)] : [];
        return byHabit([...arrivals, ...placed], netStock, terms);
      }
      const { lines, order } = yield* adviseToday(today, terms, prices);
      return [...lines, ...(order ? [order] : [])].map(({ units, saving }) =>
        saving >= minimumSaving ? units : 0,
      );
    },
  };
}
