import { DemandLaw } from "../demand";
import { TIE, type Item, type Performance } from "../item";
import { WAREHOUSE_LIMITS } from "../limits";
import { SingleMode } from "../policy/single-mode";
import { performanceOf } from "../solve";
import { checkItem, checkLimit } from "../validate";
import type { Work } from "../work";
import { CappedDemand } from "./capped-demand";

/*
 * The policy of Moinzadeh and Schmidt (1991), for shared stock: keep the position at S, and order by
 * the fast mode whenever net stock plus all that arrives within l_e would otherwise fall below a level.
 * At most u = S − level regular units are then further than l_e from arriving. With N1 their number,
 * net stock is S − N1 − N(l_e), the two independent.
 */

export interface RushPerformance extends Performance {
  /** −Infinity where the fast mode is no faster, so that no order is ever rushed. */
  readonly rushLevel: number;
}

/** The best base stock and rush level, with their cost per unit and service. `shareExpedited` is the share rushed. */
export function* bestRush(item: Item): Work<RushPerformance> {
  checkItem(item);
  const { leadTime, expeditedLeadTime, demandRate, expediteFee, varianceRatio = 1 } = item;
  if (leadTime <= expeditedLeadTime) return { ...performanceOf(item, "never"), rushLevel: -Infinity };
  checkLimit(
    "l",
    demandRate * leadTime * varianceRatio,
    WAREHOUSE_LIMITS.rushVariance,
    "For the rush policy, lambda*l*vmr",
  );
  const law = new DemandLaw(item);
  const fast = new SingleMode(law, item, expeditedLeadTime);
  const regular = new SingleMode(law, item, leadTime);
  const pipeline = new CappedDemand(law, leadTime - expeditedLeadTime);

  const floor = fast.cost(fast.bestStock);
  let ceiling = regular.cost(regular.bestStock);
  const tried: { cap: number; stock: number; cost: number }[] = [];
  const costs = new Map<number, (cap: number) => number>();
  const costAt = (stock: number, cap: number): number => {
    if (!costs.has(stock))
      costs.set(
        stock,
        pipeline.meanOf((units) => fast.cost(stock - units)),
      );
    return (costs.get(stock) as (cap: number) => number)(cap);
  };
  let stock = -1;
  for (let cap = 0; cap <= pipeline.largestCap; cap++) {
    const fees = expediteFee * pipeline.overflow(cap);
    if (fees + floor > ceiling * (1 + TIE) && cap < pipeline.largestCap) continue;
    // For one cap the cost is convex in the stock, and its best moves little from the cap before.
    if (stock < 0) stock = Math.min(regular.bestStock, fast.bestStock + cap);
    while (costAt(stock + 1, cap) < costAt(stock, cap) * (1 - TIE)) costs.delete(stock++ - 1);
    while (stock > 0 && costAt(stock - 1, cap) <= costAt(stock, cap) * (1 + TIE)) costs.delete(stock-- + 1);
    const cost = fees + costAt(stock, cap);
    if (cost <= ceiling * (1 + TIE) || cap === pipeline.largestCap) tried.push({ cap, stock, cost });
    ceiling = Math.min(ceiling, cost);
    if (cap % 64 === 0) yield cap / pipeline.largestCap;
  }

  const least = tried.reduce((cost, other) => Math.min(cost, other.cost), Infinity);
  const [{ cap, stock: baseStock, cost }] = tried.filter((other) => other.cost <= least * (1 + TIE));
  const mean = (measure: (stock: number) => number): number =>
    pipeline.meanOf((units) => measure(baseStock - units))(cap);
  const shareExpedited = pipeline.overflow(cap);
  return {
    baseStock,
    rushLevel: baseStock - cap,
    cost,
    holding: (item.holdingCost * mean((left) => fast.balances.at(left).surplus)) / demandRate,
    backorder: (item.backorderCost * mean((left) => fast.balances.at(left).shortage)) / demandRate,
    expediting: expediteFee * shareExpedited,
    shareExpedited,
    fillRate: Math.min(
      1,
      mean((left) => fast.fillRate(left)),
    ),
  };
}
