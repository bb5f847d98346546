import { sum } from "../../tables/collections";
import { sinceLaunch, type Pooled } from "./fit";
import type { History } from "./history";

/*
 * A slow item's few sales say little of how often it sells, or how much at a time. Those that sold least
 * by chance then sell more than their fit, and run short. So both are drawn toward those of the
 * catalogue's other slow items, as far as they differ by no more than chance: Bühlmann's credibility.
 */

/** What the slow items have in common. It is added to each one's own history. */
export interface Pool {
  /** So many sales in so many periods. */
  readonly sales: number;
  readonly periods: number;
  /** The mean logarithm of a sale's size, and the number of sales that it counts for. */
  readonly logSize: number;
  readonly sizes: number;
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

const logSizesOf = ({ units }: History): number[] => units.filter((total) => total > 0).map(Math.log);
const meanOf = (values: readonly number[]): number => sum(values) / values.length;

function poolOfSizes(all: readonly (readonly number[])[]): Pick<Pool, "logSize" | "sizes"> {
  const means = all.map(meanOf);
  const logSize = meanOf(means);
  const within =
    sum(all.flatMap((logs, i) => logs.map((log) => (log - means[i]) ** 2))) /
      sum(all.map(({ length }) => length - 1)) || 0;
  const between = meanOf(all.map(({ length }, i) => (means[i] - logSize) ** 2 - within / length));
  return { logSize, sizes: between > 0 ? Math.min(MOST_SALES, within / between) : MOST_SALES };
}

export function poolOf(histories: readonly History[], halfLifeDays: number): Pool | undefined {
  const slow = histories
    .map((history) => ({ history, ...frequencyOf(history, halfLifeDays) }))
    .filter(({ share }) => share < SLOW);
  if (slow.length < FEWEST_ITEMS) return undefined;
  const mean = meanOf(slow.map(({ share }) => share));
  const between = meanOf(
    slow.map(({ share, periods }) => (share - mean) ** 2 - (mean * (1 - mean)) / periods),
  );
  const sales = between > 0 ? Math.min(MOST_SALES, (mean ** 2 * (1 - mean)) / between) : MOST_SALES;
  return { sales, periods: sales / mean, ...poolOfSizes(slow.map(({ history }) => logSizesOf(history))) };
}

/** It is undefined for an item that is not slow. */
export function pooledOf(history: History, halfLifeDays: number, pool: Pool): Pooled | undefined {
  const { share, periods } = frequencyOf(history, halfLifeDays);
  if (!(share > 0 && share < SLOW)) return undefined;
  const logs = logSizesOf(history);
  return {
    frequency: (share * periods + pool.sales) / (periods + pool.periods) / share,
    // Large sizes are left as they are: the mean of their logarithms says too little of their mean.
    size: Math.exp((Math.max(0, pool.logSize - meanOf(logs)) * pool.sizes) / (logs.length + pool.sizes)),
  };
}
