import { itemAt } from "../../core/grid";
import { bestStock, costAtStock, prepare } from "../../core/solve";
import { checkWhole } from "../../core/validate";
import type { Work } from "../../core/work";
import { answer } from "../answer";
import { singleValues } from "../arguments";
import { broadcast } from "../broadcast";
import { compareTable } from "../spills/policy-tables";

/**
 * Least expected cost per unit when each order stays tied to one demand, with the best base stock and use of expediting. Counts holding, backorders and fees, not the purchase price.
 * @customfunction OPTCOST
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks The paper's V(b*, l). With shared stock, `RUSH` can cost less; with reviews at intervals
 * or batches, use `REORDER`.
 * @example =EXPEDITE.OPTCOST(40, 10, 1, 1, 9, 10) → 10.2093939055399
 * @example =EXPEDITE.OPTCOST(40, 10, 1, 1, 19, 10, 6) → 27.5345
 * @cancelable
 * @helpurl https://localhost:3000/help.html#optcost
 */
export function optcost(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    broadcast({ l, le, lambda, h, p, Ke, vmr }, (given) => bestStock(itemAt(given)).cost),
  );
}

/**
 * The base stock that costs least under a policy: the units to keep on hand plus on order, less backorders.
 * @customfunction BASESTOCK
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [policy] "optimal" (the default), "myopic", "never" or "immediate".
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks Of stocks that tie, it gives the smallest.
 * @example =EXPEDITE.BASESTOCK(40, 10, 1, 1, 9, 10) → 46
 * @example =EXPEDITE.BASESTOCK(40, 10, 1, 1, 9, 10, "never") → 48
 * @cancelable
 * @helpurl https://localhost:3000/help.html#basestock
 */
export function basestock(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  policy?: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    broadcast({ l, le, lambda, h, p, Ke, policy, vmr }, function* (given): Work<number> {
      const item = itemAt(given);
      yield* prepare(item, given.policy);
      return bestStock(item, given.policy).baseStock;
    }),
  );
}

/**
 * Expected cost per unit under a policy, at the policy's best base stock or at the base stock b.
 * @customfunction COST
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [policy] "optimal" (the default), "myopic", "never" or "immediate".
 * @param [b] Base stock: units on hand plus on order, less backorders. By default the policy's best.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks With l = t, b = n and vmr 1, it is the paper's V(n, t), or V_m(n, t) for the myopic policy.
 * @example =EXPEDITE.COST(40, 10, 1, 1, 9, 10, "immediate") → 15.86937
 * @example =EXPEDITE.COST(40, 10, 0.1, 1, 9, 10, "never", 5) → 51.03
 * @cancelable
 * @helpurl https://localhost:3000/help.html#cost
 */
export function cost(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  policy?: unknown[][],
  b?: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    broadcast({ l, le, lambda, h, p, Ke, policy, b, vmr }, function* (given): Work<number> {
      const item = itemAt(given);
      const { policy = "optimal", b: stock } = given;
      if (stock !== undefined) checkWhole("b", stock);
      yield* prepare(item, policy);
      return stock === undefined ? bestStock(item, policy).cost : costAtStock(item, policy, stock);
    }),
  );
}

/**
 * A table that compares the four policies: base stock, cost and its parts, share of orders expedited, fill rate and saving.
 * @customfunction COMPARE
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks Rows: never, immediate, myopic, optimal. Columns: policy; base stock; cost per unit;
 * its holding, backorder and expediting parts; share expedited; fill rate, the share of demand
 * whose own unit is there in time; cost per unit of time; saving, as a fraction, over the cheaper
 * of never and immediate.
 * @example =INDEX(EXPEDITE.COMPARE(40, 10, 1, 1, 9, 10), 5, 10) → 0.1082
 * @cancelable
 * @helpurl https://localhost:3000/help.html#compare
 */
export function compare(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => compareTable(singleValues({ l, le, lambda, h, p, Ke, vmr })));
}
