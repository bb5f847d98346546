import { WAREHOUSE_LIMITS } from "../limits";
import { checkOrders, type Action, type OpenOrder } from "../orders";
import { checkLeadTimeDemand, checkLimit, checkTerms, checkWhole } from "../validate";
import type { Work } from "../work";
import { Option } from "./option";
import { bestUnits, savingOf, type Queue } from "./retie";
import { checkReviews, type ReviewTerms } from "./terms";
import { pricesOf, type Prices } from "./waiting";

export interface LineAdvice {
  readonly action: Action;
  readonly units: number;
  /** For those units and their line. */
  readonly fee: number;
  /** The line's part of what the item's advice saves, net of fees, over waiting for the next review. */
  readonly saving: number;
}

/** Each line gets what it adds to the lines due after it, scaled so that the parts sum to the whole. */
function* sharesOf(queue: Queue, units: readonly number[]): Work<number[]> {
  const chosen = units.map(() => 0);
  const gains = units.map(() => 0);
  let total = 0;
  for (let i = units.length - 1; i >= 0; i--) {
    if (units[i] === 0) continue;
    chosen[i] = units[i];
    const saving = savingOf(queue, chosen);
    gains[i] = Math.max(0, saving - total);
    total = saving;
    yield;
  }
  const sum = gains.reduce((a, b) => a + b, 0);
  return gains.map((gain) => gain && (gain * total) / sum);
}

function* choose(
  prices: Prices,
  lines: readonly OpenOrder[],
  ahead: number,
  pack: number,
): Work<{ units: number[]; savings: number[] }> {
  const { option } = prices;
  const { lineFee = 0 } = option.terms;
  const latest = lines.at(-1)?.remaining ?? 0;
  checkLeadTimeDemand("remaining", latest, option.terms);
  const reach = prices.reach(latest);
  const total = lines.reduce((sum, { quantity }) => sum + quantity, 0);
  if (lines.length === 0 || ahead >= reach) return { units: lines.map(() => 0), savings: lines.map(() => 0) };

  // A unit expedited past `reach` only waits longer in stock, though its line or pack may have to go whole.
  const largest = lineFee > 0 ? lines.reduce((size, { quantity }) => Math.max(size, quantity), 0) : pack - 1;
  const most = Math.min(total, reach - ahead + largest);
  checkLimit(
    "quantity",
    most,
    WAREHOUSE_LIMITS.stockLevels,
    "The number of units that may be worth expediting",
  );
  checkLimit(
    "quantity",
    most * lines.length,
    WAREHOUSE_LIMITS.advisedUnits,
    "The number of lines times the units that may be worth expediting",
  );
  const waits = yield* prices.waits(lines, reach, ahead + total);
  const top = Math.max(0, Math.min(reach, ahead + total));
  const queue: Queue = {
    ahead,
    lines: lines.map(({ quantity }, i) => ({ quantity, wait: waits[i] })),
    expedited: prices.expedited(top),
    lineFee,
    pack,
    most,
  };
  const units = yield* bestUnits(queue);
  return { units, savings: yield* sharesOf(queue, units) };
}

/**
 * Which of one item's open lines to expedite at today's review, when any unit may serve any demand.
 * Overdue lines count as arriving now.
 *
 * @param netStock On hand less backorders.
 * @param pack Part of a line is a whole number of packs of this many units.
 * @returns Advice for each line in the given order; undefined for one of no units.
 */
export function* adviseLines(
  orders: readonly OpenOrder[],
  netStock: number,
  terms: ReviewTerms,
  pack: number = 1,
): Work<(LineAdvice | undefined)[]> {
  checkTerms(terms);
  checkReviews(terms);
  checkOrders(orders, netStock);
  checkWhole("pack", pack, 1, WAREHOUSE_LIMITS.orderQuantity);
  return yield* adviseAt(pricesOf(new Option(terms)), orders, netStock, pack);
}

/** The same, for lines and terms that have been checked. */
export function* adviseAt(
  prices: Prices,
  orders: readonly OpenOrder[],
  netStock: number,
  pack: number = 1,
): Work<(LineAdvice | undefined)[]> {
  const { option } = prices;
  const { terms } = option;
  const canGo = ({ remaining, quantity }: OpenOrder): boolean =>
    quantity > 0 && (option.review ? option.reviewsLeft(remaining) > 0 : remaining > terms.expeditedLeadTime);
  const ahead = orders.reduce((total, order) => total + (canGo(order) ? 0 : order.quantity), netStock);
  const indexes = orders
    .flatMap((order, i) => (canGo(order) ? i : []))
    .sort((a, b) => orders[a].remaining - orders[b].remaining);
  const { units, savings } = yield* choose(
    prices,
    indexes.map((i) => ({ ...orders[i] })),
    ahead,
    pack,
  );

  const advice = orders.map(({ remaining, quantity }): LineAdvice | undefined =>
    quantity === 0
      ? undefined
      : { action: remaining < 0 ? "overdue" : "too late", units: 0, fee: 0, saving: 0 },
  );
  indexes.forEach((index, i) => {
    const action = units[i] === 0 ? "wait" : units[i] < orders[index].quantity ? "expedite part" : "expedite";
    const fee = units[i] && units[i] * terms.expediteFee + (terms.lineFee ?? 0);
    advice[index] = { action, units: units[i], fee, saving: savings[i] };
  });
  return advice;
}
