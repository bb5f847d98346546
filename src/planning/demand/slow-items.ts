import { sum } from "../../tables/collections";
import { sinceLaunch } from "./fit";
import type { History } from "./history";

/*
 * A slow item's few sales say little of how often it sells. Those that sold least by chance then sell
 * more than their fit, and run short. So each slow item's frequency is drawn toward that of the
 * catalogue's other slow items, as far as they differ by no more than chance: Bühlmann's credibility.
 */

/** What the slow items have in common, as a history of so many sales in so many periods that is added to each one's own. */
export interface Pool {
  readonly sales: number;
  readonly periods: number;
}

/** An item is slow if it sells in a smaller share of its periods than this. */
const SLOW = 0.5;
const FEWEST_ITEMS = 50;

/** However alike the items seem, the pool counts for no more than this many sales. */
const MOST_SALES = 20;

/** The share of its periods in which an item sold, and the number of equal periods that would show it as surely. */
function frequencyOf(history: History, halfLifeDays: number): { share: number; periods: number } {
  const decay = 0.5 ** (history.periodDays / halfLifeDays);
  let [sold, weights, squares] = [0, 0, 0];
  for (const units of sinceLaunch(history, 1)) {
    const isKnown = Number.isNaN(units) ? 0 : 1;
    sold = decay * sold + (units > 0 ? 1 : 0);
    weights = decay * weights + isKnown;
    squares = decay * decay * squares + isKnown;
  }
  return { share: sold / weights, periods: weights ** 2 / squares };
}

export function poolOf(histories: readonly History[], halfLifeDays: number): Pool | undefined {
  const slow = histories
    .map((history) => frequencyOf(history, halfLifeDays))
    .filter(({ share }) => share < SLOW);
  if (slow.length < FEWEST_ITEMS) return undefined;
  const mean = sum(slow.map(({ share }) => share)) / slow.length;
  const between =
    sum(slow.map(({ share, periods }) => (share - mean) ** 2 - (mean * (1 - mean)) / periods)) / slow.length;
  const sales = between > 0 ? Math.min(MOST_SALES, (mean ** 2 * (1 - mean)) / between) : MOST_SALES;
  return { sales, periods: sales / mean };
}

/** What an item's fitted rate is multiplied by. It is undefined for an item that is not slow. */
export function pooledFactor(history: History, halfLifeDays: number, pool: Pool): number | undefined {
  const { share, periods } = frequencyOf(history, halfLifeDays);
  return share > 0 && share < SLOW
    ? (share * periods + pool.sales) / (periods + pool.periods) / share
    : undefined;
}
