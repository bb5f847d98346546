import { DemandLaw } from "../demand";
import type { Work } from "../work";
import { demandedUnder } from "./demanded";
import { asReceived, performanceWith } from "./reorder";
import { checkWarehouseItem, type ReorderPerformance, type ReorderPolicy, type WarehouseItem } from "./terms";

export interface FrontierPoint extends ReorderPerformance {
  readonly backorderCost: number;
}

/** The frontier ends at this fill rate, or at this ratio of p to h. */
const LAST = { fillRate: 0.9995, ratio: 1e7 };
const LEAST_RATIO = 0.05;

/**
 * An item's best levels at backorder costs that rise by a factor, for those that give a fill rate of `floor`
 * at least. If none does, it has the last one tried.
 */
export function* frontierOf(
  given: WarehouseItem,
  policy: ReorderPolicy,
  floor: number,
  factor: number,
): Work<FrontierPoint[]> {
  checkWarehouseItem(given);
  const { holdingCost } = given;
  const item = asReceived(given);
  const demanded = demandedUnder(new DemandLaw({ ...item, backorderCost: holdingCost * LAST.ratio }));
  const points: FrontierPoint[] = [];
  for (let ratio = Math.max(LEAST_RATIO, floor / (1 - floor) / factor); ; ratio *= factor) {
    const isLast = ratio * factor > LAST.ratio;
    const backorderCost = ratio * holdingCost;
    const performance = yield* performanceWith(
      { ...item, backorderCost },
      policy,
      demanded,
      isLast ? 0 : floor,
    );
    if (performance) points.push({ ...performance, backorderCost });
    if (isLast || (performance && performance.fillRate >= LAST.fillRate)) return points;
    yield;
  }
}
