import { itemAt } from "../../core/grid";
import { answer } from "../answer";
import { singleValues } from "../arguments";
import { broadcast } from "../broadcast";
import { auditTable } from "../spills/audit-table";
import { demandTable } from "../spills/demand-table";
import { gridTable, measureOf, readGrid } from "../spills/grid-table";
import { simulationTable } from "../spills/policy-tables";

/**
 * A what-if table. Give a value or a list for each argument, and get a row for every combination with the cost and base stock of each policy.
 * @customfunction GRID
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks The last argument varies fastest. Columns: the six inputs; cost and base stock for
 * never, immediate, optimal and myopic; the optimal and the myopic saving over the cheaper of
 * never and immediate; and vmr, only when it is given.
 * @example =INDEX(EXPEDITE.GRID(40, 10, 1, 1, {9, 19}, {10, 50}), 2, 12) → 46
 * @cancelable
 * @helpurl https://localhost:3000/help.html#grid
 */
export function grid(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => gridTable(readGrid({ l, le, lambda, h, p, Ke, vmr })));
}

/**
 * One result of GRID, chosen by its heading. With a column for one argument and a row for another, it fills a two-way table in one call.
 * @customfunction MEASURE
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param measure "never", "immediate", "optimal" or "myopic", followed by "cost" or "stock"; or "optimal saving" or "myopic saving".
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks A saving is a fraction of the cheaper of never and immediate.
 * @example =EXPEDITE.MEASURE(40, 10, 1, 1, 9, 10, "optimal saving") → 0.1082
 * @example =EXPEDITE.MEASURE(40, 10, 1, 1, 9, 10, "never stock") → 48
 * @cancelable
 * @helpurl https://localhost:3000/help.html#measure
 */
export function measure(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  measure: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    broadcast({ l, le, lambda, h, p, Ke, measure, vmr }, (given) => measureOf(itemAt(given), given.measure)),
  );
}

/**
 * A table that checks each number printed in the appendix of Gallego, Muriel and Yildiz (2003) against its exact value.
 * @customfunction AUDIT
 * @param [table] The paper's table, 1 to 10. By default Tables 2 to 10.
 * @remarks Columns: table, le, lambda, Ke, p; quantity; printed; exact; difference, printed less
 * exact; verdict, `matches` or `differs`; reason. A cost matches within 0.005. `AUDIT(1)` gives
 * the four numbers of Table 1 in per cent, with the columns policy, measure, printed, from printed
 * appendix, exact.
 * @example =INDEX(EXPEDITE.AUDIT(2), 2, 11) → "right for the printed stock 5, but 7 is cheaper"
 * @cancelable
 * @helpurl https://localhost:3000/help.html#audit
 */
export function audit(
  table?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => auditTable(singleValues({ table }).table));
}

/**
 * A table that checks the exact results against a simulation of every demand and order. The same inputs always give the same run.
 * @customfunction SIMULATE
 * @param l Regular lead time: from placing an order to its arrival. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param lambda Demand rate: units per unit of time. Above 0.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param [policy] "optimal" (the default), "myopic", "never" or "immediate".
 * @param [b] Base stock: units on hand plus on order, less backorders. By default the policy's best.
 * @param [demands] Units of demand to measure. By default 100,000, or more for an item with a large lead-time demand.
 * @param [seed] A whole number that picks the random run. By default 2003.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @remarks Columns: measure, exact, simulated, 95% half-width. Rows: cost per unit; cost per unit
 * with pooled stock, where any unit serves the next demand, which has no exact value; share
 * expedited; fill rate. The half-width comes from batch means. It reads `run too short` when the
 * demands do not fill two batches, and is too small for an event that the run hardly ever saw.
 * @example =INDEX(EXPEDITE.SIMULATE(40, 10, 1, 1, 9, 10), 2, 2) → 10.209394
 * @cancelable
 * @helpurl https://localhost:3000/help.html#simulate
 */
export function simulate(
  l: unknown[][],
  le: unknown[][],
  lambda: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  policy?: unknown[][],
  b?: unknown[][],
  demands?: unknown[][],
  seed?: unknown[][],
  vmr?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => {
    const given = singleValues({ l, le, lambda, h, p, Ke, policy, b, demands, seed, vmr });
    return simulationTable(given, {
      policy: given.policy,
      baseStock: given.b,
      demands: given.demands,
      seed: given.seed,
    });
  });
}

/**
 * A table of each item's mean demand per period and the vmr to use for it, from its demand history.
 * @customfunction DEMAND
 * @param history Demand per period: one item a row and one period a column, without headers. A single column is one item.
 * @param [halfLife] The age, in periods, at which demand counts half; the last period is the latest. Omitted or 0, all periods count alike.
 * @remarks Columns: mean per period, vmr, periods used, verdict. A one-sided chi-square dispersion
 * test at 5% gives `Poisson` (vmr 1) or `lumpy` (the sample's variance over its mean). The other
 * verdicts are `no demand`, and `too short` for fewer than two periods. An item with a negative or
 * non-numeric entry gets the message as its verdict. Blank periods are left out, but desktop Excel
 * may hand a blank cell to a function as 0; pass `IF(range="", "", range)` there, or use the Plan
 * screen, which reads blanks as missing. With a `halfLife`, the mean and the variance are weighted,
 * and the test counts the periods by their weights.
 * @example =INDEX(EXPEDITE.DEMAND({0, 0, 12, 0, 0, 0}), 2, 2) → 12
 * @example =INDEX(EXPEDITE.DEMAND({2, 3, 1, 2, 4, 0}), 2, 4) → "Poisson"
 * @example =INDEX(EXPEDITE.DEMAND({14, 7, 0}, 1), 2, 1) → 4
 * @cancelable
 * @helpurl https://localhost:3000/help.html#demand
 */
export function demand(
  history: unknown[][],
  halfLife?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => demandTable(history, singleValues({ halfLife }).halfLife));
}
