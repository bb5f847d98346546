import { answer } from "../answer";
import { singleValues } from "../arguments";
import { forecastTable } from "../spills/demand-table";
import { orderNowTable, outlookTable, projectionTable } from "../spills/outlook-tables";

/**
 * A table of which of one item's open lines to expedite today, given a forecast, customers' orders and the supplier's delays: the action, units, fee and saving for each.
 * @customfunction OUTLOOK
 * @param netStock Units on hand less units backordered. A whole number, which may be negative.
 * @param supply A row for each open line: the time until it is due, and its units. Blank or 0 for none.
 * @param firm A row for each customer's order: the time until it is due, and its units. Blank or 0 for none.
 * @param forecast A row or column of the units expected in each period from now, besides the firm orders. The last rate goes on.
 * @param period The length of one period of the forecast. Use one time unit throughout.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param review Time between decisions, such as 7 for weekly in days. Above 0, unless demand is one steady rate.
 * @param [lineFee] Fee for each line expedited, besides Ke. Above 0, lines go whole, which needs a review. By default 0.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @param [delays] A range of the supplier's past delays, each equally likely. By default none.
 * @remarks One row per line of `supply`, with the columns of `ADVISE`. A third column of `supply` may
 * say `in transit` (it counts, and is not offered), `expedited` (the same, and its date is sure), or
 * `packs of 12`. A line that is later than any of some differing delays is `overdue`, and is not counted.
 * @example =INDEX(EXPEDITE.OUTLOOK(15, {35, 80}, {20, 80}, 0, 7, 10, 1, 19, 10, 7), 2, 1) → "wait"
 * @example =INDEX(EXPEDITE.OUTLOOK(15, {35, 80}, {12, 80}, 0, 7, 10, 1, 19, 10, 7), 2, 2) → 65
 * @cancelable
 * @helpurl https://localhost:3000/help.html#outlook
 */
export function outlook(
  netStock: unknown[][],
  supply: unknown[][],
  firm: unknown[][],
  forecast: unknown[][],
  period: unknown[][],
  le: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  review: unknown[][],
  lineFee?: unknown[][],
  vmr?: unknown[][],
  delays?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    outlookTable(
      { supply, firm, forecast, delays },
      { netStock, period, le, h, p, Ke, review, lineFee, vmr },
    ),
  );
}

/**
 * The units to order today, given a forecast, customers' orders and the supplier's delays.
 * @customfunction ORDERNOW
 * @param netStock Units on hand less units backordered. A whole number, which may be negative.
 * @param supply A row for each open line: the time until it is due, and its units. Blank or 0 for none.
 * @param firm A row for each customer's order: the time until it is due, and its units. Blank or 0 for none.
 * @param forecast A row or column of the units expected in each period from now, besides the firm orders. The last rate goes on.
 * @param period The length of one period of the forecast. Use one time unit throughout.
 * @param l Regular lead time: from placing an order to its arrival.
 * @param le Expedited lead time: from expediting an order to its arrival.
 * @param h Holding cost: of one unit in stock for one unit of time. Above 0.
 * @param p Backorder cost: of one unit of demand waiting for one unit of time. Above 0.
 * @param Ke Expedite fee: the extra cost of expediting one unit.
 * @param review Time between decisions, such as 7 for weekly in days. Above 0, unless demand is one steady rate.
 * @param [Q] Order quantity: a whole number. By default 1.
 * @param [lineFee] Fee for each line expedited, besides Ke. Above 0, lines go whole, which needs a review. By default 0.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @param [delays] A range of the supplier's past delays, each equally likely. By default none.
 * @remarks Enough batches of Q to lift the stock and the open lines above today's reorder point, which
 * looks eight reviews ahead. With one rate and no firm orders, that is the reorder point of `REORDER`.
 * @example =EXPEDITE.ORDERNOW(20, 0, 0, 7, 7, 40, 10, 1, 9, 10, 7) → 30
 * @example =EXPEDITE.ORDERNOW(15, 0, {41, 80}, 0, 7, 40, 10, 1, 19, 10, 7) → 65
 * @cancelable
 * @helpurl https://localhost:3000/help.html#ordernow
 */
export function ordernow(
  netStock: unknown[][],
  supply: unknown[][],
  firm: unknown[][],
  forecast: unknown[][],
  period: unknown[][],
  l: unknown[][],
  le: unknown[][],
  h: unknown[][],
  p: unknown[][],
  Ke: unknown[][],
  review: unknown[][],
  Q?: unknown[][],
  lineFee?: unknown[][],
  vmr?: unknown[][],
  delays?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    orderNowTable(
      { supply, firm, forecast, delays },
      { netStock, period, l, le, h, p, Ke, review, Q, lineFee, vmr },
    ),
  );
}

/**
 * A table of one item's stock at the end of each coming period, if nothing is ordered or expedited: what is expected, its range, and the chance of being short.
 * @customfunction PROJECT
 * @param netStock Units on hand less units backordered. A whole number, which may be negative.
 * @param supply A row for each open line: the time until it is due, and its units. Blank or 0 for none.
 * @param firm A row for each customer's order: the time until it is due, and its units. Blank or 0 for none.
 * @param forecast A row or column of the units expected in each period from now, besides the firm orders. The last rate goes on.
 * @param period The length of one period of the forecast. Use one time unit throughout.
 * @param periods The number of periods to project.
 * @param [vmr] Variance of demand per period over its mean, 1 or more. By default 1, which is Poisson demand.
 * @param [delays] A range of the supplier's past delays, each equally likely. By default none.
 * @remarks One row per period. Columns: the demand and the receipts expected within it; the expected
 * net stock at its end; the 5% and 95% points of that; and the chance that it is below 0. The first
 * period has all that is due by now.
 * @example =INDEX(EXPEDITE.PROJECT(10, {12, 20}, {3, 4}, 7, 7, 3), 3, 3) → 12
 * @cancelable
 * @helpurl https://localhost:3000/help.html#project
 */
export function project(
  netStock: unknown[][],
  supply: unknown[][],
  firm: unknown[][],
  forecast: unknown[][],
  period: unknown[][],
  periods: unknown[][],
  vmr?: unknown[][],
  delays?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () =>
    projectionTable({ supply, firm, forecast, delays }, { netStock, period, periods, vmr }),
  );
}

/**
 * A table of each item's vmr and its units in each coming period, from its demand history: a level, with seasons and a trend where the history shows them.
 * @customfunction FORECAST
 * @param history Demand per period: one item a row and one period a column, without headers. A single column is one item.
 * @param periods The number of periods to forecast.
 * @param [season] The periods in a cycle, such as 12 for months. Omitted or 0, there are no seasons.
 * @remarks One row per item. Columns: vmr, which is the scatter about the forecast; then the units of
 * each period. Seasons need two cycles of history. An item with no sign of change gets the mean and vmr of
 * `DEMAND`, and blanks are read as there. Give a whole catalogue in one call: where many rows have
 * seasons or a moving level, [a fainter sign counts](forecast.md#method) in the others.
 * @example =INDEX(EXPEDITE.FORECAST({2, 3, 1, 2, 4, 0}, 2), 2, 3) → 2
 * @example =INDEX(EXPEDITE.FORECAST({90, 10, 10, 50, 90, 10, 10, 50, 90, 10, 10, 50}, 1, 4), 2, 2) → 90.0
 * @cancelable
 * @helpurl https://localhost:3000/help.html#forecast
 */
export function forecast(
  history: unknown[][],
  periods: unknown[][],
  season?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answer(invocation, () => {
    const given = singleValues({ periods, season });
    return forecastTable(history, given.periods, given.season);
  });
}
