import { LRUCache } from "lru-cache";

/*
 * Late orders overtake each other, and shared stock only cares when the k-th receipt comes. With an
 * order every g, that receipt is at most t late if more than m of the orders j = −m..m have come by t,
 * where order j has come if its own delay is at most t − j·g. This law has the mean of the suppliers'
 * delays, and less spread.
 */

const QUANTILES = 20;

/** With more orders than this within the spread of the delays, the law is all but sure, and is taken as for this many. */
const MOST_ORDERS = 100;

/** A time that equals a delay but for rounding has reached it. */
const ROUNDING = 1e-9;

function countUpTo(sorted: Float64Array, time: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function chanceOfReceiptBy(time: number, sorted: Float64Array, gap: number, reach: number): number {
  // The chance of each count among the orders that are neither sure to have come nor sure not to.
  const counts = [1];
  let sure = 0;
  for (let j = -reach; j <= reach; j++) {
    const chance = countUpTo(sorted, time - (j - ROUNDING) * gap) / sorted.length;
    if (chance === 1) sure++;
    if (chance === 0 || chance === 1) continue;
    counts.push(0);
    for (let k = counts.length - 1; k > 0; k--) counts[k] += chance * (counts[k - 1] - counts[k]);
    counts[0] *= 1 - chance;
  }
  return counts.reduce((total, chance, k) => total + (sure + k > reach ? chance : 0), 0);
}

function quantilesOf(sorted: Float64Array, gap: number): number[] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const reach = Math.ceil((most - least) / gap) + 1;
  const steps = new Set<number>();
  for (const delay of new Set(sorted))
    for (let j = Math.ceil((least - delay) / gap); delay + j * gap <= most; j++) steps.add(delay + j * gap);
  const times = Float64Array.from(steps).sort();
  const chances = new Map<number, number>();
  return Array.from({ length: QUANTILES }, (_, i) => {
    let [low, high] = [0, times.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      const chance = chances.get(middle) ?? chanceOfReceiptBy(times[middle], sorted, gap, reach);
      chances.set(middle, chance);
      if (chance >= (i + 0.5) / QUANTILES) high = middle;
      else low = middle + 1;
    }
    return times[low];
  });
}

/** A search for a backorder cost asks for the same law many times, and so do a supplier's items. */
const known = new LRUCache<string, readonly number[]>({ max: 64 });
const LONGEST_CACHED = 100;

/** Equally likely delays of the receipts in their order of arrival, when orders are `gap` apart and have these delays. */
export function inOrderOfArrival(delays: readonly number[], gap: number): readonly number[] {
  const sorted = Float64Array.from(delays).sort();
  const spread = sorted[sorted.length - 1] - sorted[0];
  if (!(spread > gap)) return delays;
  const work = (): number[] => quantilesOf(sorted, Math.max(gap, spread / MOST_ORDERS));
  if (delays.length > LONGEST_CACHED) return work();
  const key = `${gap} ${sorted.join()}`;
  const found = known.get(key) ?? work();
  known.set(key, found);
  return found;
}

/** The usual time between orders: a review, or the time in which a batch or one customer's purchase is demanded. */
export function timeBetweenOrders(
  review: number,
  orderQuantity: number,
  demandRate: number,
  varianceRatio = 1,
): number {
  return Math.max(review, Math.max(orderQuantity, (varianceRatio + 1) / 2) / demandRate);
}
