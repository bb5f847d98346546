import { expediteSaving } from "../../core/decision";
import { itemAt } from "../../core/grid";
import type { ThresholdPolicy } from "../../core/item";
import { answer } from "../answer";
import { singleValues } from "../arguments";
import { broadcast } from "../broadcast";
import { ordersTable, readOrders } from "../spills/orders-table";
import { thresholdsTable } from "../spills/policy-tables";

/**
 * What expediting one unit now saves, after the fee, over waiting. Expedite if it is above 0. It is 0 when t is no more than le.
 * @customfunction SAVING
 * @param n Which demand from now the order will serve: 1 for the next, 0 for one that is already waiting. A whole number.
 * @param t Time until the order is due if it is not expedited.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [policy] "optimal" (the default) or "myopic".
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks For the optimal policy, waiting means deciding again at each demand: the paper's F(n, t
 * − le) − Ke. For the myopic one it means never expediting: H(n, t − le) − Ke.
 * @example =EXPEDITE.SAVING(12, 20, 10, 1, 1, 9, 10) → 2.03027
 * @example =EXPEDITE.SAVING(12, 12, 10, 1, 1, 9, 10) → -3.59622
 * @cancelable
 * @helpurl https://localhost:3000/help.html#saving
 */
export function saving(
  n: unknown[][],
  t: unknown[][],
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
    broadcast({ n, t, le, lambda, h, p, Ke, policy, vmr }, (given) =>
      expediteSaving(
        given.n,
        given.t,
        itemAt({ ...given, l: 0 }),
        given.policy as ThresholdPolicy | undefined,
      ),
    ),
  );
}

/**
 * A table of when to expedite: for an order that serves the n-th demand from now, the remaining lead time from which expediting pays.
 * @customfunction THRESHOLDS
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [policy] "optimal" (the default) or "myopic".
 * @param [maxN] The last n to list. By default the best base stock when every order is expedited.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks Columns: n; the threshold, the paper's v_n or u_n; the remaining time from which to
 * expedite, le plus the threshold. The text `never` stands where there is no threshold. The table
 * does not depend on the regular lead time.
 * @example =INDEX(EXPEDITE.THRESHOLDS(10, 0.1, 1, 9, 10), 4, 3) → 15.114291
 * @cancelable
 * @helpurl https://localhost:3000/help.html#thresholds
 */
export function thresholds(
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  policy?: unknown[][],
  maxN?: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => {
    const given = singleValues({ le, lambda, h, p, Ke, policy, maxN, vmr });
    return thresholdsTable(given, given.policy, given.maxN);
  });
}

/**
 * A table of which of one item's open orders to expedite today: the action, the units and the expected saving for each.
 * @customfunction ORDERS
 * @param remaining A column with the time until each open order is due. Negative if it is overdue.
 * @param quantity A column with the units of each order, or one number for all of them.
 * @param netStock Units on hand less units backordered. A whole number, which may be negative.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks Taken in order of arrival, ties in the order given, the j-th unit serves demand n =
 * max(0, netStock + j). It is expedited when its remaining time is above le and at least le + v_n.
 * One row per order, in the order given. Columns: action (`expedite`, `expedite part`, `wait`,
 * `too late` or `overdue`); units to expedite; the sum of `SAVING` over those units; n of the
 * first unit; the remaining time from which that unit is expedited. An overdue order counts as
 * arriving now. A row with no quantity stays blank. A blank remaining time is 0, so with one
 * number for quantity, select no empty rows.
 * @example =INDEX(EXPEDITE.ORDERS({30; 35}, {2; 20}, -1, 10, 1, 1, 9, 10), 3, 1) → "expedite part"
 * @example =INDEX(EXPEDITE.ORDERS({30; 35}, {2; 20}, -1, 10, 1, 1, 9, 10), 3, 2) → 13
 * @cancelable
 * @helpurl https://localhost:3000/help.html#orders
 */
export function orders(
  remaining: unknown[][],
  quantity: unknown[][],
  netStock: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => {
    const open = readOrders(remaining, quantity);
    const given = singleValues({ netStock, le, lambda, h, p, Ke, vmr });
    return ordersTable(open, given.netStock, itemAt({ ...given, l: 0 }));
  });
}
