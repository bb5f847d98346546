import { DemandLaw } from "../demand";
import { InputError, NoAnswerError } from "../errors";
import { LIMITS } from "../limits";
import { checkNumber, shown } from "../validate";
import type { Work } from "../work";
import { demandedUnder } from "./demanded";
import { asReceived, fillRateOf } from "./reorder";
import { checkWarehouseItem, type ReorderPolicy, type WarehouseItem } from "./terms";

/** The answer is within this factor of a cost that fails. */
const CLOSE = 1.01;

/** The bracket's first step, as a factor. Each later one is its square. */
const FIRST_STEP = 4;

/**
 * A backorder cost p at which `bestReorder` meets a fill rate. The fill rate jumps with the reorder
 * point and need not rise steadily with p, so this is a p that meets it, within 1% above one that fails.
 */
export function* penaltyFor(
  item: Omit<WarehouseItem, "backorderCost">,
  fillRate: number,
  policy: ReorderPolicy = "optimal",
): Work<number> {
  const { holdingCost } = item;
  checkWarehouseItem({ ...item, backorderCost: holdingCost });
  checkNumber("fillRate", fillRate);
  if (!(fillRate > 0 && fillRate < 1))
    throw new InputError(
      "fillRate",
      `fillRate is ${shown(fillRate)}, but must be above 0 and below 1, such as 0.95.`,
    );
  const least = Math.max(holdingCost / LIMITS.costRatio, 1 / LIMITS.magnitude);
  const most = Math.min(holdingCost * LIMITS.costRatio, LIMITS.magnitude);
  const within = (cost: number): number => Math.min(most, Math.max(least, cost));
  const demanded = demandedUnder(new DemandLaw({ ...item, backorderCost: holdingCost * LIMITS.costRatio }));

  const received = asReceived({ ...item, backorderCost: holdingCost });
  let [fails, meets] = [0, Infinity];
  let backorderCost = within((holdingCost * fillRate) / (1 - fillRate));
  for (let step = FIRST_STEP; meets > CLOSE * fails; step *= step) {
    const achieved = yield* fillRateOf({ ...received, backorderCost }, policy, demanded);
    yield;
    if (achieved >= fillRate) meets = backorderCost;
    else fails = backorderCost;
    if (meets === least) break;
    if (fails === most)
      throw new NoAnswerError(
        `No backorder cost gives a fill rate of ${shown(fillRate)}: the highest allowed gives ${shown(achieved)}.`,
      );
    backorderCost = within(
      fails === 0 ? meets / step : meets === Infinity ? fails * step : Math.sqrt(fails) * Math.sqrt(meets),
    );
  }
  return meets;
}
