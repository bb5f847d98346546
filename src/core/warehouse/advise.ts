import { WAREHOUSE_LIMITS } from "../limits";
import { checkOrders, type Action } from "../orders";
import { checkLeadTimeDemand, checkLimit, checkTerms, checkWhole } from "../validate";
import type { Work } from "../work";
import { arrivalOfLine, latestTime, meanTime, sureDelay } from "./arrival";
import { Option } from "./option";
import { bestUnits, savingOf, type Queue } from "./retie";
import { checkReviews, type OpenLine, type ReviewTerms } from "./terms";
import { SteadyTimeline } from "./timeline";
import { TodaysPrices, type Incoming, type Prices } from "./waiting";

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
  lines: readonly Incoming[],
  ahead: number,
): Work<{ units: number[]; savings: number[] }> {
  const { option } = prices;
  const { lineFee = 0 } = option.terms;
  const latest = lines.reduce((time, { arrival }) => Math.max(time, latestTime(arrival)), 0);
  if (option.timeline instanceof SteadyTimeline)
    checkLeadTimeDemand("remaining", latest, option.timeline.terms);
  const reach = prices.reach(latest);
  const total = lines.reduce((sum, { quantity }) => sum + quantity, 0);
  if (lines.every(({ isFixed }) => isFixed) || ahead >= reach)
    return { units: lines.map(() => 0), savings: lines.map(() => 0) };

  // A unit expedited past `reach` only waits longer in stock, though its line or pack may have to go whole.
  const largest = lines.reduce(
    (size, { quantity, pack = 1 }) => Math.max(size, lineFee > 0 ? quantity : pack - 1),
    0,
  );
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
    lines: lines.map(({ quantity, pack = 1, isFixed }, i) => ({ quantity, pack, isFixed, wait: waits[i] })),
    expedited: prices.expedited(top),
    lineFee,
    most,
  };
  const units = yield* bestUnits(queue);
  return { units, savings: yield* sharesOf(queue, units) };
}

/**
 * Which of one item's open lines to expedite at today's review, when any unit may serve any demand.
 * Overdue lines count as arriving now, unless the delays say when they are expected.
 *
 * @param netStock On hand less backorders.
 * @param pack Part of a line is a whole number of packs of this many units.
 * @returns Advice for each line in the given order; undefined for one of no units.
 */
export function* adviseLines(
  orders: readonly OpenLine[],
  netStock: number,
  terms: ReviewTerms,
  pack: number = 1,
): Work<(LineAdvice | undefined)[]> {
  checkTerms(terms);
  checkReviews(terms);
  checkOrders(orders, netStock);
  checkWhole("pack", pack, 1, WAREHOUSE_LIMITS.orderQuantity);
  const prices = new TodaysPrices(new Option(terms, new SteadyTimeline(terms)));
  return yield* adviseAt(
    prices,
    orders.map((order) => ({ pack, ...order })),
    netStock,
  );
}

/** The lines with their arrivals. One that is later than any of its delays is not counted, and so has no units. */
export function incoming(lines: readonly OpenLine[], usualDelays?: readonly number[]): Incoming[] {
  return lines.map((line) => {
    const { delays = usualDelays } = line;
    const arrival = arrivalOfLine(line.remaining, delays);
    return { ...line, delays, arrival, quantity: arrival.length > 0 ? line.quantity : 0 };
  });
}

/** The same as `adviseLines`, for lines and terms that have been checked. */
export function* adviseAt(
  prices: Prices,
  orders: readonly OpenLine[],
  netStock: number,
): Work<(LineAdvice | undefined)[]> {
  const { option } = prices;
  const { terms } = option;
  const lines = incoming(orders, terms.delays);
  const expected = lines.map(({ arrival }) => meanTime(arrival));
  const isQueued = (i: number): boolean => lines[i].quantity > 0 && option.canExpedite(expected[i]);
  const ahead = lines.reduce((total, { quantity }, i) => total + (isQueued(i) ? 0 : quantity), netStock);
  const indexes = [...lines.keys()].filter(isQueued).sort((a, b) => expected[a] - expected[b]);
  const { units, savings } = yield* choose(
    prices,
    indexes.map((i) => lines[i]),
    ahead,
  );

  const advice = lines.map(({ remaining, delays }, i): LineAdvice | undefined => {
    const action =
      remaining + (sureDelay(delays) ?? 0) < 0 || lines[i].quantity === 0 ? "overdue" : "too late";
    return orders[i].quantity === 0 ? undefined : { action, units: 0, fee: 0, saving: 0 };
  });
  indexes.forEach((index, i) => {
    if (lines[index].isFixed) return;
    const action = units[i] === 0 ? "wait" : units[i] < orders[index].quantity ? "expedite part" : "expedite";
    const fee = units[i] && units[i] * terms.expediteFee + (terms.lineFee ?? 0);
    advice[index] = { action, units: units[i], fee, saving: savings[i] };
  });
  return advice;
}
