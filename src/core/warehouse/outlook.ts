import { InputError } from "../errors";
import { LIMITS, WAREHOUSE_LIMITS } from "../limits";
import { checkOrders } from "../orders";
import {
  checkLimit,
  checkNotNegative,
  checkPositive,
  checkTerms,
  checkVarianceRatio,
  checkWhole,
} from "../validate";
import type { Work } from "../work";
import { adviseAt, incoming, type LineAdvice } from "./advise";
import { arrivalOfOrder, type Arrival } from "./arrival";
import { ChangingTimeline } from "./changing-timeline";
import { DemandPath, type ComingDemand } from "./demand-path";
import { Option } from "./option";
import { reorderPointsOf } from "./ordering";
import { inOrderOfArrival, timeBetweenOrders } from "./overtaking";
import { bestReorder } from "./reorder";
import { checkDelays, checkReviews, type OpenLine, type OptionTerms } from "./terms";
import { SteadyTimeline } from "./timeline";
import { TodaysPrices } from "./waiting";

/** What one item has, and what is coming to it and from it. */
export interface Outlook extends ComingDemand {
  /** On hand less backorders. */
  readonly netStock: number;
  readonly supply?: readonly OpenLine[];
}

export interface OrderTerms extends OptionTerms {
  readonly leadTime: number;
  /** The size of a batch. By default 1. */
  readonly orderQuantity?: number;
}

export interface OrderAdvice {
  /** The highest position, net of the firm orders that are due by now, at which to order today. */
  readonly reorderPoint: number;
  readonly units: number;
}

/** Checks an outlook, and gives the path of its demand. */
export function checkedPath(
  outlook: Outlook,
  { varianceRatio = 1, delays }: Pick<OptionTerms, "varianceRatio" | "delays">,
): DemandPath {
  const { netStock, supply = [], firm = [], forecast, period } = outlook;
  checkOrders([...supply, ...firm], netStock);
  checkLimit("firm", firm.length, WAREHOUSE_LIMITS.firmOrders, "The number of firm orders");
  checkLimit("forecast", forecast.length, WAREHOUSE_LIMITS.periods, "The number of periods in forecast");
  for (const units of forecast) checkNotNegative("forecast", units);
  checkPositive("period", period);
  checkVarianceRatio(varianceRatio);
  checkDelays(delays);
  for (const line of supply) {
    checkDelays(line.delays);
    checkWhole("pack", line.pack ?? 1, 1, WAREHOUSE_LIMITS.orderQuantity);
  }
  return new DemandPath(outlook);
}

/** A rate so low that the terms are checked for all but their demand. */
const ANY_RATE = 1 / LIMITS.magnitude;

/** The option to expedite under a path of demand, with its terms checked. */
export function optionOver(path: DemandPath, terms: OptionTerms): Option {
  const steady = { ...terms, demandRate: path.steadyRate ?? ANY_RATE };
  checkTerms(steady);
  checkReviews(steady);
  if (path.steadyRate) return new Option(terms, new SteadyTimeline(steady));
  if (!terms.review)
    throw new InputError(
      "review",
      "review is 0, but must be above 0 unless the forecast is one rate above 0 and there are no firm orders.",
    );
  return new Option(terms, new ChangingTimeline(terms, path));
}

/**
 * Which open lines to expedite at today's review, given a forecast, firm orders and the supplier's delays.
 *
 * @returns Advice for each line of the supply in the given order; undefined for one of no units.
 */
export function* adviseOutlook(outlook: Outlook, terms: OptionTerms): Work<(LineAdvice | undefined)[]> {
  const path = checkedPath(outlook, terms);
  return yield* adviseAt(
    new TodaysPrices(optionOver(path, terms)),
    outlook.supply ?? [],
    outlook.netStock - path.owed,
  );
}

/** The arrival of a new order, as shared stock sees it. */
export function arrivalOfBatch(path: DemandPath, terms: OrderTerms): Arrival {
  const { leadTime, review = 0, orderQuantity = 1, varianceRatio, delays = [] } = terms;
  const rate = path.unitsIn(0, leadTime + review).mean / (leadTime + review);
  return arrivalOfOrder(
    leadTime,
    inOrderOfArrival(delays, timeBetweenOrders(review, orderQuantity, rate, varianceRatio)),
  );
}

/** Today's reorder point, for an option over that path and those terms. */
export function* reorderPointOver(path: DemandPath, option: Option, terms: OrderTerms): Work<number> {
  const { orderQuantity = 1 } = terms;
  return path.steadyRate
    ? (yield* bestReorder({ ...terms, orderQuantity, orderCost: 0, demandRate: path.steadyRate }))
        .reorderPoint
    : (yield* reorderPointsOf(option, arrivalOfBatch(path, terms), orderQuantity))[0];
}

/** How much to order today: enough batches to lift the stock and the open lines together above today's reorder point. */
export function* orderNow(outlook: Outlook, given: OrderTerms): Work<OrderAdvice> {
  const path = checkedPath(outlook, given);
  checkNotNegative("l", given.leadTime);
  checkWhole("Q", given.orderQuantity ?? 1, 0, WAREHOUSE_LIMITS.orderQuantity);
  const orderQuantity = given.orderQuantity || 1;
  const terms = { ...given, orderQuantity };
  const reorderPoint = yield* reorderPointOver(path, optionOver(path, terms), terms);
  const position = incoming(outlook.supply ?? [], terms.delays).reduce(
    (total, line) => total + line.quantity,
    outlook.netStock - path.owed,
  );
  return {
    reorderPoint,
    units: orderQuantity * Math.max(0, Math.floor((reorderPoint - position) / orderQuantity) + 1),
  };
}
