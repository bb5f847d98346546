import { breakEvenFee, optionValue } from "../../core/contract";
import { itemAt } from "../../core/grid";
import { answer } from "../answer";
import { singleValues } from "../arguments";
import { broadcast } from "../broadcast";
import { supplierTable } from "../spills/policy-tables";

/**
 * What the option to expedite is worth per unit of time: the most to pay for a contract that includes it.
 * @customfunction OPTIONVALUE
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks lambda times the cost per unit that the optimal policy saves over never expediting.
 * @example =EXPEDITE.OPTIONVALUE(40, 10, 1, 1, 9, 10) → 1.238647
 * @cancelable
 * @helpurl https://localhost:3000/help.html#optionvalue
 */
export function optionvalue(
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
    broadcast({ l, le, lambda, h, p, Ke, vmr }, (given) => optionValue(itemAt(given))),
  );
}

/**
 * The expedite fee per unit at which the option to expedite is worth exactly what a contract charges for it. #N/A if even free expediting is worth less.
 * @customfunction BREAKEVEN
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param fee What the contract charges for the option, per unit of time. Above 0.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks It finds the Ke at which `OPTIONVALUE` equals fee, which Goal Seek cannot do for an
 * add-in function.
 * @example =EXPEDITE.BREAKEVEN(40, 10, 1, 1, 9, 1.238647) → 10.000
 * @cancelable
 * @helpurl https://localhost:3000/help.html#breakeven
 */
export function breakeven(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  fee: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    broadcast({ l, le, lambda, h, p, fee, vmr }, (given) =>
      breakEvenFee(itemAt({ ...given, Ke: 0 }), given.fee),
    ),
  );
}

/**
 * A table of the ordering policy for a supplier who sees the demand at a retailer that orders Q units whenever its stock position falls to r.
 * @customfunction SUPPLIER
 * @param Q The retailer's order quantity. A whole number, 1 or more.
 * @param r The retailer's reorder point. A whole number.
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @remarks Rows: b*, the optimal base stock with expediting; m, the whole number with (m − 1)Q <
 * b* ≤ mQ; the retailer position r + n at which the supplier orders, with n = b* − (m − 1)Q; the
 * level mQ that it orders up to; and whether the paper proves this optimal, which it does for m =
 * 1 only. Demand is Poisson; h, p and Ke are the supplier's, per unit.
 * @example =INDEX(EXPEDITE.SUPPLIER(60, 5, 40, 10, 1, 1, 9, 10), 4, 2) → 51
 * @cancelable
 * @helpurl https://localhost:3000/help.html#supplier
 */
export function supplier(
  Q: unknown[][],
  r: unknown[][],
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => {
    const given = singleValues({ Q, r, l, le, lambda, h, p, Ke });
    return supplierTable(given.Q ?? 0, given.r, given);
  });
}
