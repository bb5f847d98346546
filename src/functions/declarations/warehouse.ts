import { adviseLines } from "../../core/warehouse/advise";
import { penaltyFor } from "../../core/warehouse/penalty";
import { answer } from "../answer";
import { singleValues } from "../arguments";
import { broadcast } from "../broadcast";
import { readDelays } from "../lists";
import { readOrders } from "../spills/orders-table";
import { adviceTable, reorderTable, rushTable, warehouseItemAt } from "../spills/warehouse-tables";

/**
 * A table of the best reorder point and order quantity, with their cost and service, for a planner who reviews at intervals and orders in batches. Takes columns of items.
 * @customfunction REORDER
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [review] Time between decisions, such as 7 for weekly in days. 0 is deciding at every demand. By default 0.
 * @param [Q] Order quantity: a whole number. Omitted or 0, the best is found.
 * @param [orderCost] Cost of placing one order. By default 0.
 * @param [lineFee] Fee for each line expedited, besides Ke. Above 0, lines go whole, which needs a review. By default 0.
 * @param [policy] "optimal" (the default) or "never".
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @param [delays] A range of the supplier's past delays, each equally likely. One delay d is the same as a lead time l + d. By default none.
 * @remarks At a review that finds stock and open orders together at or below the reorder point,
 * order enough batches of Q to lift them above it. One row per item. Columns: reorder point, which
 * may be as low as −Q; order quantity; cost per unit; its holding, backorder, expediting and
 * ordering parts; share expedited; fill rate. The best Q is 1 when orders cost nothing. A `lineFee`
 * needs a Q, and each batch is then a line. With no optional argument the cost is `OPTCOST`, at one
 * below `BASESTOCK`. The cost is that of tied orders; following `ADVISE` with shared stock costs no
 * more. The `delays` hold for every item. Late orders overtake each other, so the delays are
 * [taken in their order of arrival](outlook.md#late-orders-overtake-each-other).
 * @example =INDEX(EXPEDITE.REORDER(40, 10, 1, 1, 9, 10, 7), 2, 1) → 49
 * @example =INDEX(EXPEDITE.REORDER(40, 10, 1, 1, 9, 10, 7, 0, 200), 2, 2) → 48
 * @cancelable
 * @helpurl https://localhost:3000/help.html#reorder
 */
export function reorder(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  review?: unknown[][],
  Q?: unknown[][],
  orderCost?: unknown[][],
  lineFee?: unknown[][],
  policy?: unknown[][],
  vmr?: unknown[][],
  delays?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    reorderTable({ l, le, lambda, h, p, Ke, review, Q, orderCost, lineFee, policy, vmr }, readDelays(delays)),
  );
}

/**
 * A table of which of one item's open lines to expedite at today's review, when any unit can serve any demand: the action, units, fee and saving for each.
 * @customfunction ADVISE
 * @param remaining A column with the time until each open line is due. Negative if it is overdue.
 * @param quantity A column with the units of each line, or one number for all of them.
 * @param netStock Units on hand less units backordered. A whole number, which may be negative.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param review Time between decisions, such as 7 for weekly in days. 0 is deciding at every demand.
 * @param [lineFee] Fee for each line expedited, besides Ke. Above 0, lines go whole, which needs a review. By default 0.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @param [delays] A range of the supplier's past delays, each equally likely. They are added to each line's time. By default none.
 * @remarks One row per line, in the order given, with the actions and blank rows of `ORDERS`.
 * Expediting a late line relieves all the lines before it, so this often names another line than
 * `ORDERS` does, and is never worse. The savings are net of fees, over waiting for the next review.
 * They sum to the item's, and hold for the advice taken as a whole.
 * @example =INDEX(EXPEDITE.ADVISE({16; 38}, {10; 30}, 4, 10, 1, 1, 19, 10, 7, 0, 6), 3, 2) → 23
 * @example =INDEX(EXPEDITE.ADVISE(30, 20, 0, 10, 1, 1, 9, 10, 7), 2, 4) → 795.556
 * @cancelable
 * @helpurl https://localhost:3000/help.html#advise
 */
export function advise(
  remaining: unknown[][],
  quantity: unknown[][],
  netStock: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  review: unknown[][],
  lineFee?: unknown[][],
  vmr?: unknown[][],
  delays?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => {
    const open = readOrders(remaining, quantity);
    const given = singleValues({ netStock, le, lambda, h, p, Ke, review, lineFee, vmr });
    return adviceTable(
      adviseLines(open, given.netStock, warehouseItemAt({ ...given, l: 0 }, readDelays(delays))),
    );
  });
}

/**
 * The backorder cost p at which REORDER meets a fill rate. Use it where you know your service target, and not what a shortage costs.
 * @customfunction PENALTY
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param fillRate The share of demand to meet from stock, above 0 and below 1, such as 0.95.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [review] Time between decisions, such as 7 for weekly in days. 0 is deciding at every demand. By default 0.
 * @param [Q] Order quantity: a whole number. By default 1.
 * @param [lineFee] Fee for each line expedited, besides Ke. Above 0, lines go whole, which needs a review. By default 0.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @param [delays] A range of the supplier's past delays, each equally likely. One delay d is the same as a lead time l + d. By default none.
 * @remarks The fill rate jumps with the reorder point, so it may come out well above the target. The
 * result meets the target, and some cost within 1% below it does not. It is #N/A if no cost does, as
 * with no lead time and no review.
 * @example =EXPEDITE.PENALTY(40, 10, 1, 1, 0.95, 10, 7) → 25.0
 * @cancelable
 * @helpurl https://localhost:3000/help.html#penalty
 */
export function penalty(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  fillRate: unknown[][],
  Ke: unknown[][],
  review?: unknown[][],
  Q?: unknown[][],
  lineFee?: unknown[][],
  vmr?: unknown[][],
  delays?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => {
    const late = readDelays(delays);
    return broadcast({ l, le, lambda, h, fillRate, Ke, review, Q, lineFee, vmr }, (given) =>
      penaltyFor(warehouseItemAt({ ...given, p: given.h }, late), given.fillRate),
    );
  });
}

/**
 * A table of the best base stock and rush level when the fast mode is chosen at the time of ordering and stock is shared: the policy of Moinzadeh and Schmidt. Takes columns of items.
 * @customfunction RUSH
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks Order each unit as it is demanded, and by the fast mode whenever net stock plus all that
 * arrives within le would otherwise fall below the rush level. One row per item. Columns: base
 * stock; rush level, or `never` where l is no more than le; cost per unit; its holding, backorder
 * and expediting parts; share rushed; fill rate.
 * @example =INDEX(EXPEDITE.RUSH(40, 10, 1, 1, 9, 10), 2, 3) → 8.877987
 * @cancelable
 * @helpurl https://localhost:3000/help.html#rush
 */
export function rush(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => rushTable({ l, le, lambda, h, p, Ke, vmr }));
}
