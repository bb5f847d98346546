import { randomFor } from "./demands";
import type { ItemReplay } from "./item";
import type { ReplayPolicy } from "./rules";
import { MEASURES, emptyTally, type Tally } from "./warehouse";

/** Over all items and the whole held-out time. */
export interface Totals extends Omit<Tally, "stockDays"> {
  readonly cost: number;
  /** NaN with no demand. */
  readonly fillRate: number;
  /** The share of customers' order lines that were filled whole. */
  readonly lineFillRate: number;
  /** The mean over the held-out time. */
  readonly stockValue: number;
}

export function costOf({ holding, backorder, expediting, ordering }: Tally): number {
  return holding + backorder + expediting + ordering;
}

export function totalsOf(
  items: readonly ItemReplay[],
  tallyOf: (item: ItemReplay) => Tally,
  priceOf: (item: ItemReplay) => number,
  days: number,
): Totals {
  const sum = emptyTally();
  for (const item of items) {
    const tally = tallyOf(item);
    for (const measure of MEASURES)
      sum[measure] += tally[measure] * (measure === "stockDays" ? priceOf(item) : 1);
  }
  const { stockDays, ...rest } = sum;
  return {
    ...rest,
    cost: costOf(sum),
    fillRate: sum.filled / sum.demanded,
    lineFillRate: sum.linesFilled / sum.lines,
    stockValue: stockDays / days,
  };
}

/** The share of a rival's cost that our plan saved; below 0 if it lost. */
export interface Saving {
  readonly share: number;
  /** The middle 95% of that share when items are drawn anew. Absent with too few items to draw from. */
  readonly interval?: readonly [low: number, high: number];
}

const RESAMPLES = 1000;
const FEWEST_ITEMS = 5;

export function savingOver(items: readonly ItemReplay[], rival: ReplayPolicy): Saving {
  const costs = items
    .map(({ achieved }) => [costOf(achieved.optimal), costOf(achieved[rival])])
    .filter(([ours, theirs]) => ours + theirs > 0)
    // So that the order of the rows changes no draw.
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const shareOf = (pick: (i: number) => number): number => {
    let [ours, theirs] = [0, 0];
    for (let i = 0; i < costs.length; i++) {
      const drawn = costs[pick(i)];
      ours += drawn[0];
      theirs += drawn[1];
    }
    return theirs > 0 ? 1 - ours / theirs : 0;
  };
  const share = shareOf((i) => i);
  if (costs.length < FEWEST_ITEMS) return { share };
  const random = randomFor("resample");
  const shares = Array.from({ length: RESAMPLES }, () =>
    shareOf(() => Math.floor(random() * costs.length)),
  ).sort((a, b) => a - b);
  return { share, interval: [shares[0.025 * RESAMPLES], shares[0.975 * RESAMPLES - 1]] };
}
