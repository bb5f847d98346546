import { TIE } from "../item";
import type { Work } from "../work";
import { latestTime, type Arrival } from "./arrival";
import { overRun, type Curve } from "./curve";
import type { Option } from "./option";

/*
 * When to order a batch, if demand changes. Let P_k be W of a batch that is placed at review k, as a
 * mean over its units, and C_k(V) the cost of waiting one review and then paying V. A batch that is not
 * yet ordered costs B_k = min(P_k, C_k(B_(k+1))). Ordering gains where P_k is the smaller.
 */

/** The reviews after the last one asked about at which the batch may be placed. More changed no order in the cases tried. */
export const REVIEWS_AHEAD = 8;

export interface Ordering {
  /** For each review, the highest position at which ordering gains. The lowest at which it does not would cost much more. */
  readonly reorderPoints: readonly number[];
  /** C_0(B_1), by the distance of the batch's last unit: its cost if it is not ordered today. */
  readonly deferred: Curve;
}

/** The smallest stock that lasts for some time after a review with the chance p/(p + h). No unit beyond it gains by being ordered yet. */
function highestNeed({ timeline, terms }: Option, review: number, time: number): number {
  const { random, firm } = timeline.demandIn(review, time);
  const risk = terms.holdingCost / (terms.holdingCost + terms.backorderCost);
  let stock = random.first;
  while (random.at(stock).exhausted > risk) stock++;
  return stock + firm;
}

export interface OrderingOptions {
  /** The number of reviews to find a reorder point for. By default 1. */
  readonly reviews?: number;
  /** A distance that `deferred` must reach. */
  readonly least?: number;
  readonly mayExpedite?: boolean;
}

export function* orderingOf(
  option: Option,
  arrival: Arrival,
  orderQuantity: number,
  { reviews = 1, least = 0, mayExpedite = true }: OrderingOptions = {},
): Work<Ordering> {
  const { timeline, cost, review, terms } = option;
  const needs = Array.from({ length: reviews }, (_, k) =>
    highestNeed(option, k, latestTime(arrival) + review),
  );
  const top = Math.max(least, Math.max(...needs) + orderQuantity);
  const [stages, line] = [option.stagesOf(arrival, mayExpedite), terms.lineFee ? orderQuantity : 1];
  function* placedAt(first: number): Work<Curve> {
    const { costs } = yield* option.solve({ first, stages, line }, top);
    return terms.lineFee ? costs : overRun(costs, orderQuantity);
  }

  const reorderPoints: number[] = [];
  const best = yield* placedAt(reviews - 1 + REVIEWS_AHEAD);
  for (let k = reviews - 2 + REVIEWS_AHEAD; k >= 0; k--) {
    timeline.stepBack(k, best, 1, cost, orderQuantity);
    const [placed, waiting] = [(yield* placedAt(k)).values, best.values];
    let m = top;
    while (m > 0 && placed[m] >= waiting[m] - TIE * Math.abs(waiting[m])) m--;
    if (k < reviews) reorderPoints[k] = m - orderQuantity;
    if (k > 0) for (let n = 0; n <= top; n++) waiting[n] = Math.min(waiting[n], placed[n]);
  }
  return { reorderPoints, deferred: best };
}
