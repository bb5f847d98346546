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

export interface OrderingOptions {
  /** The number of reviews to find a reorder point for. By default 1. */
  readonly reviews?: number;
  readonly mayExpedite?: boolean;
}

/** For each review, the highest position at which ordering gains. The lowest at which it does not would cost much more. */
export function* reorderPointsOf(
  option: Option,
  arrival: Arrival,
  orderQuantity: number,
  { reviews = 1, mayExpedite = true }: OrderingOptions = {},
): Work<number[]> {
  const { timeline, cost, review, terms } = option;
  // No unit gains by being ordered yet if it is less likely than this to be demanded before the next order could come.
  const risk = terms.holdingCost / (terms.holdingCost + terms.backorderCost);
  const needs = Array.from({ length: reviews }, (_, k) => option.need(k, latestTime(arrival) + review, risk));
  const top = Math.max(...needs) + orderQuantity;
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
    for (let n = 0; n <= top; n++) waiting[n] = Math.min(waiting[n], placed[n]);
  }
  return reorderPoints;
}
