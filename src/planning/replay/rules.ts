import { DemandPath } from "../../core/warehouse/demand-path";
import { REVIEWS_AHEAD, reorderPointsOf } from "../../core/warehouse/ordering";
import { arrivalOfBatch, optionOver } from "../../core/warehouse/outlook";
import { StandingPrices } from "../../core/warehouse/standing";
import type { Work } from "../../core/work";
import { forecastError } from "../demand/allowance";
import { ExpectedDemand } from "../demand/expected";
import type { Fit } from "../demand/fit";
import { adviseToday, orderPlacedToday, type Today } from "../expedite";
import { inPacks, levelsInUnits, solveItem, withQuantity, type Solved, type StockLevels } from "../policy";
import { stockBefore, unitsOf, type Supply } from "../supply";
import { inUnits, type LotTerms } from "../terms";
import { textbookLevels } from "./textbook";
import type { Rates } from "./warehouse";

export const REPLAY_POLICIES = ["textbook", "never", "habit", "optimal", "planner"] as const;
export type ReplayPolicy = (typeof REPLAY_POLICIES)[number];

/** How each policy runs an item from one fit to the next. Reviews are counted from that of the fit. */
export interface Rules {
  readonly terms: LotTerms;
  readonly fit: Fit;
  readonly rates: Rates;
  /** Absent while the item has had no demand. */
  readonly solved?: Solved;
  levels(policy: ReplayPolicy, review: number): StockLevels;
  /** The units to expedite from each open line, and last from today's order, if there is one. */
  expedite(policy: "habit" | "planner" | "optimal", review: number, today: Today): Work<number[]>;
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
  if (netStock + unitsOf(soon) > demand.by(item.expeditedLeadTime + item.review)) return units;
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

/** The terms with another mean demand a day, and another variance over its mean, both in stock units. */
function withDemand(terms: LotTerms, perDay: number, varianceRatio: number): LotTerms {
  return {
    ...terms,
    item: { ...terms.item, demandRate: perDay / terms.lot, varianceRatio: varianceRatio / terms.lot },
  };
}

/** The rules from the time `now` on, for at most some days. */
export function* rulesFor(
  given: LotTerms,
  fit: Fit,
  now: number,
  days: number,
  backorderCost?: number,
): Work<Rules> {
  const solved = fit.perDay > 0 ? yield* solveItem(given, backorderCost) : undefined;
  const terms = solved?.terms ?? given;
  const { item, lot } = terms;
  const reviews = Math.ceil(days / item.review) + 1;
  const exposed = item.leadTime + item.review;
  const demandAt = (review: number): ExpectedDemand => new ExpectedDemand(fit, now + review * item.review);
  const path = new DemandPath(
    demandAt(0).inLots(
      terms,
      exposed + Math.max(0, ...(item.delays ?? [])) + (reviews + REVIEWS_AHEAD) * item.review,
    ),
  );
  const option = optionOver(path, item);
  function* byReview(usual: StockLevels, mayExpedite: boolean): Work<StockLevels[]> {
    if (!fit.onDay) return [usual];
    const batch = withQuantity(terms, usual.orderQuantity);
    const reorderPoints = yield* reorderPointsOf(option, arrivalOfBatch(path, batch), batch.orderQuantity, {
      reviews,
      mayExpedite,
    });
    return reorderPoints.map((reorderPoint) => levelsInUnits(terms, reorderPoint, usual.orderQuantity));
  }
  // With no demand so far, only what is owed is ordered.
  const owed = {
    reorderPoint: -given.grain,
    orderQuantity: inPacks(Math.max(given.least, given.multiple), given.multiple),
  };
  const never = solved ? yield* byReview(solved.without, false) : [owed];
  const byNormalLaw = (scale: number, varianceRatio: number): StockLevels[] =>
    never.map(({ orderQuantity }, review) =>
      solved
        ? textbookLevels(
            withDemand(terms, (scale * demandAt(review).by(exposed)) / exposed, varianceRatio),
            orderQuantity,
          )
        : owed,
    );
  const levels = {
    textbook: byNormalLaw((item.demandRate * lot) / fit.perDay, (item.varianceRatio ?? 1) * lot),
    never,
    habit: never,
    optimal: solved ? yield* byReview(solved.best, true) : [owed],
    planner: byNormalLaw(1, fit.varianceRatio * forecastError(fit, exposed)),
  };
  const prices = new StandingPrices(option, item.leadTime);
  return {
    terms,
    fit,
    solved,
    rates: ratesOf(terms),
    levels: (policy, review) => levels[policy][Math.min(review, levels[policy].length - 1)],
    *expedite(policy, review, today) {
      const { arrivals, netStock, ordered, minimumSaving } = today;
      if (policy !== "optimal") {
        const placed = ordered > 0 ? [orderPlacedToday(ordered, terms)] : [];
        return byHabit([...arrivals, ...placed], netStock, terms, fit.onDay && demandAt(review));
      }
      prices.today = review;
      const { lines, order } = yield* adviseToday(today, terms, prices);
      return [...lines, ...(order ? [order] : [])].map(({ units, saving }) =>
        saving >= minimumSaving ? units : 0,
      );
    },
  };
}
