import { rulesFor } from "../../core/cache";
import { itemAt, type Point } from "../../core/grid";
import { POLICIES, type Item, type Policy, type ThresholdPolicy } from "../../core/item";
import { bestStock, costCurve, gainOver, prepare } from "../../core/solve";
import { bestReorder } from "../../core/warehouse/reorder";
import { bestRush } from "../../core/warehouse/rush";
import type { Work } from "../../core/work";
import { warehouseItemAt } from "../../functions/spills/warehouse-tables";

export interface Curves {
  readonly stocks: number[];
  readonly costs: Readonly<Record<Policy, number[]>>;
  /** A top for the cost axis that keeps the valleys in view. */
  readonly costCeiling: number;
  readonly demands: number[];
  /** The remaining time from which each demand's order is expedited; null where that is beyond l. */
  readonly expediteFrom: Readonly<Record<ThresholdPolicy, (number | null)[]>>;
  readonly leadTime: number;
}

/** The charts follow every keystroke, so they stop where a redraw would be felt. */
export const LARGEST_CHARTED_DEMAND = 25_000;

/** With the best stocks further apart than this, the cost chart keeps to the optimal one. */
const WIDEST_STOCK_RANGE = 1_000;
const MOST_POINTS = 300;

function percent(share: number): string {
  return share < 0.001 ? "under 0.1%" : `${Number((100 * share).toPrecision(share < 0.1 ? 2 : 3))}%`;
}

const amount = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 4 });
const count = (value: number): string => value.toLocaleString("en-US");

/** A gain below this is not worth another way of working. */
const NOTABLE = 0.001;

/** A sentence on the rush policy, where it is cheaper than the paper's. */
function* rushAdvice(item: Item, cost: number): Work<string> {
  if (item.demandRate * item.leadTime * (item.varianceRatio ?? 1) > LARGEST_CHARTED_DEMAND) return "";
  const rush = yield* bestRush(item);
  if (rush.cost >= cost * (1 - NOTABLE)) return "";
  return ` With shared stock, the rush policy (RUSH) is ${percent(1 - rush.cost / cost)} cheaper still: ${amount(rush.cost)} a unit.`;
}

export function isThePapers({ review = 0, Q = 1 }: Point): boolean {
  return review === 0 && Q === 1;
}

/** The optimal policy in a sentence. */
export function* recommendation(point: Point): Work<string> {
  const item = warehouseItemAt(point);
  const never = yield* bestReorder(item, "never");
  yield;
  const { reorderPoint, orderQuantity, cost, shareExpedited } = yield* bestReorder(item);
  const paper = isThePapers(point);
  const batches = orderQuantity > 1 ? ` in batches of ${count(orderQuantity)}` : "";
  const hold = paper
    ? `Hold a base stock of ${count(reorderPoint + 1)}`
    : `Reorder at ${count(reorderPoint)}${batches}`;
  const rush = paper ? yield* rushAdvice(item, cost) : "";
  const gain = gainOver(never.cost, cost);
  if (gain <= 0) return `${hold} and do not expedite: it costs ${amount(cost)} a unit.${rush}`;
  const orders =
    shareExpedited === 1 ? "every order" : `${percent(shareExpedited)} of ${paper ? "orders" : "units"}`;
  return `${hold} and expedite ${orders}: it costs ${amount(cost)} a unit, ${percent(gain / never.cost)} less than never expediting.${rush}`;
}

function sample(low: number, high: number): number[] {
  const stride = Math.ceil((high - low + 1) / MOST_POINTS);
  return Array.from({ length: Math.floor((high - low) / stride) + 1 }, (_, i) => low + i * stride);
}

function stockRange(item: Item): [low: number, high: number] {
  const best = POLICIES.map((policy) => bestStock(item, policy).baseStock);
  const margin = Math.ceil(2 + 2 * Math.sqrt(item.demandRate * item.leadTime * (item.varianceRatio ?? 1)));
  const shown =
    Math.max(...best) - Math.min(...best) > WIDEST_STOCK_RANGE ? [bestStock(item).baseStock] : best;
  return [Math.max(0, Math.min(...shown) - margin), Math.max(...shown) + margin];
}

/** The data of both charts; undefined for an item too large to chart. */
export function* curves(point: Point): Work<Curves | undefined> {
  if (point.lambda * Math.max(point.l, point.le) > LARGEST_CHARTED_DEMAND) return undefined;
  const item = itemAt(point);
  yield* prepare(item, "myopic");
  const [low, high] = stockRange(item);
  const stocks = sample(low, high);
  const costs = {} as Record<Policy, number[]>;
  for (const policy of POLICIES) {
    yield;
    const curve = costCurve(item, policy, low, high);
    costs[policy] = stocks.map((stock) => curve[stock - low]);
  }

  const rules = rulesFor(item);
  const demands = sample(0, Math.ceil(1.3 * rules.expediting.mode.bestStock) + 2);
  const boundary = (policy: ThresholdPolicy): (number | null)[] => {
    const { thresholds } = rules.of(policy);
    const last = thresholds.lastReached(point.l - point.le);
    return demands.map((n) => (n <= last ? point.le + thresholds.at(n) : null));
  };
  const least = (policy: Policy): number => Math.min(...costs[policy]);
  const costCeiling = Math.max(2 * least("optimal"), 1.25 * least("never")) || 1;
  return {
    stocks,
    costs,
    costCeiling,
    demands,
    expediteFrom: { optimal: boundary("optimal"), myopic: boundary("myopic") },
    leadTime: point.l,
  };
}
