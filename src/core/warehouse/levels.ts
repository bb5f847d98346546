import { TIE } from "../item";
import type { Work } from "../work";
import { overRun, valueAt, type Curve } from "./curve";
import type { Levels } from "./terms";

/* The best levels, given the cost by position. That cost may have several valleys, so no search stops at the first. */

/** The order quantities allowed: `least`, and every `step` more. */
export interface Quantities {
  readonly least: number;
  readonly step: number;
}

/** The smallest reorder point of least cost. `byBatch` has the mean cost of a batch by r + Q. */
export function bestReorderPoint({ values }: Curve, orderQuantity: number, ordering: number): Levels {
  let least = Infinity;
  for (let m = 0; m < values.length; m++) if (values[m] < least) least = values[m];
  const tied = least + TIE * Math.abs(least);
  const best = values.findIndex((cost) => cost <= tied);
  return { reorderPoint: best - orderQuantity, orderQuantity, cost: values[best] + ordering };
}

/**
 * The best quantity with its reorder point. A batch of Q costs at least the mean of the Q cheapest
 * positions, and just that where the cost has one valley; so quantities are tried in the order of
 * that bound, until it passes the best cost.
 *
 * @param lowest A position below which none can belong to the best batch.
 * @param ordering The cost of ordering per unit, by the quantity.
 */
export function* bestLevels(
  costs: Curve,
  lowest: number,
  { least, step }: Quantities,
  ordering: (orderQuantity: number) => number,
): Work<Levels> {
  const sorted = new Float64Array(costs.values.length - lowest)
    .map((_, i) => valueAt(costs, lowest + i))
    .sort();
  const bounds: { quantity: number; bound: number }[] = [];
  for (let quantity = 1, total = 0; quantity <= sorted.length; quantity++) {
    total += sorted[quantity - 1];
    if (quantity >= least && (quantity - least) % step === 0)
      bounds.push({ quantity, bound: total / quantity + ordering(quantity) });
  }
  const tried: Levels[] = [];
  let cheapest = Infinity;
  for (const { quantity, bound } of bounds.sort((a, b) => a.bound - b.bound)) {
    if (bound > cheapest * (1 + TIE)) break;
    const levels = bestReorderPoint(overRun(costs, quantity), quantity, ordering(quantity));
    cheapest = Math.min(cheapest, levels.cost);
    tried.push(levels);
    yield;
  }
  return tried
    .filter(({ cost }) => cost <= cheapest * (1 + TIE))
    .reduce((a, b) => (b.orderQuantity < a.orderQuantity ? b : a));
}
