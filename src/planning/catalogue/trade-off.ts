import { groupBy, sum } from "../../tables/collections";

/*
 * Shares service out among items. Each has some ways to be run. Starting from every item's cheapest, the
 * step that fills most further lines for its price is taken first, which is the best for what it spends.
 */

/** One way to run an item. `cost` is for a year, and leaves shortages out: the target stands for them. */
export interface Way {
  readonly backorderCost: number;
  readonly fillRate: number;
  readonly cost: number;
  readonly stockValue: number;
}

export interface ItemWays {
  /** The order lines a day. */
  readonly lines: number;
  /** The number of items that it stands for, in a sample. */
  readonly weight: number;
  readonly ways: readonly Way[];
}

export interface CataloguePoint {
  readonly lineFillRate: number;
  readonly stockValue: number;
}

/** From one way to the next, for one item. */
interface Step extends CataloguePoint {
  readonly item: number;
  readonly way: Way;
}

type Price = "cost" | "stockValue";

/** The ways that no mixture of two others beats, cheapest first. */
function efficient(ways: readonly Way[], price: Price): Way[] {
  const hull: Way[] = [];
  const slope = (a: Way, b: Way): number => (b.fillRate - a.fillRate) / (b[price] - a[price]);
  for (const way of [...ways].sort((a, b) => a[price] - b[price] || b.fillRate - a.fillRate)) {
    if (hull.length > 0 && way.fillRate <= hull[hull.length - 1].fillRate) continue;
    while (
      hull.length > 1 &&
      slope(hull[hull.length - 2], hull[hull.length - 1]) <= slope(hull[hull.length - 1], way)
    )
      hull.pop();
    hull.push(way);
  }
  return hull;
}

/** Each item's cheapest way with the totals of those, and then every step in order with the totals after it. */
function stepsOf(
  items: readonly ItemWays[],
  price: Price,
): { first: Way[]; start: CataloguePoint; steps: Step[] } {
  const hulls = items.map(({ ways }) => efficient(ways, price));
  const lines = sum(items.map((item) => item.lines * item.weight));
  const first = hulls.map(([way]) => way);
  const start = {
    lineFillRate: sum(first.map((way, i) => way.fillRate * items[i].lines * items[i].weight)) / lines,
    stockValue: sum(first.map((way, i) => way.stockValue * items[i].weight)),
  };
  const moves = hulls.flatMap((hull, item) =>
    hull.slice(1).map((way, k) => {
      const filled = (way.fillRate - hull[k].fillRate) * items[item].lines;
      return {
        item,
        way,
        filled,
        stock: way.stockValue - hull[k].stockValue,
        gain: filled / (way[price] - hull[k][price]),
      };
    }),
  );
  let { lineFillRate, stockValue } = start;
  const steps = moves
    .sort((a, b) => b.gain - a.gain)
    .map(({ item, way, filled, stock }) => {
      lineFillRate += (filled * items[item].weight) / lines;
      stockValue += stock * items[item].weight;
      return { item, way, lineFillRate, stockValue };
    });
  return { first, start, steps };
}

/** Each item's way for a share of lines at least cost. The step that passes the target is cut back as far as the item's other ways allow. */
export function waysForService(items: readonly ItemWays[], target: number): Way[] {
  const { first: chosen, start, steps } = stepsOf(items, "cost");
  const lines = sum(items.map((item) => item.lines));
  for (const { item, way, lineFillRate } of start.lineFillRate >= target ? [] : steps) {
    chosen[item] = way;
    if (lineFillRate < target) continue;
    const least = way.fillRate - ((lineFillRate - target) * lines) / items[item].lines;
    chosen[item] = items[item].ways.reduce(
      (best, other) => (other.fillRate >= least && other.cost < best.cost ? other : best),
      way,
    );
    break;
  }
  return chosen;
}

/** Each item's way for the best service within a value of stock. A step that does not fit is passed over for smaller ones that do. */
export function waysForBudget(items: readonly ItemWays[], budget: number): Way[] {
  const { first: chosen, start, steps } = stepsOf(items, "stockValue");
  let left = budget - start.stockValue;
  for (const { item, way } of steps) {
    const price = way.stockValue - chosen[item].stockValue;
    if (price > left) continue;
    left -= price;
    chosen[item] = way;
  }
  return chosen;
}

/** The curve's points are this far apart in the logarithm of the share of lines missed, and end at this share filled. */
const CURVE = { step: 0.2, last: 0.995 };

/** Some points of the least-cost curve of service against stock. */
export function curveOf(items: readonly ItemWays[], price: Price): CataloguePoint[] {
  const { start, steps } = stepsOf(items, price);
  const shown = [start, ...steps].filter((_, i, all) => i === 0 || all[i - 1].lineFillRate < CURVE.last);
  const groups = groupBy(shown, ({ lineFillRate }) => Math.floor(Math.log(1 - lineFillRate) / CURVE.step));
  return [...groups.values()].map(([{ lineFillRate, stockValue }]) => ({ lineFillRate, stockValue }));
}
