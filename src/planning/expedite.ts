import { LimitError } from "../core/errors";
import { checkOrders } from "../core/orders";
import { adviseAt } from "../core/warehouse/advise";
import { arrivalOfOrder, meanTime } from "../core/warehouse/arrival";
import type { OpenLine } from "../core/warehouse/terms";
import type { Prices } from "../core/warehouse/waiting";
import type { Work } from "../core/work";
import type { Supply } from "./supply";
import { inLots, inUnits, lotCounter, type LotTerms } from "./terms";

export interface LineAdvice {
  /** Stock units to expedite; 0 for none. */
  readonly units: number;
  readonly fee: number;
  readonly saving: number;
}

const NOTHING: LineAdvice = { units: 0, fee: 0, saving: 0 };

const packOf = ({ lot, multiple }: LotTerms): number => Math.max(1, Math.round(multiple / lot));

/** The arrivals as the solver takes them. */
export function linesInLots(arrivals: readonly Supply[], netStock: number, terms: LotTerms): OpenLine[] {
  const count = lotCounter(netStock, terms.lot);
  const pack = packOf(terms);
  return arrivals.map(({ line, days, remaining = days, delays = [], isFixed }) => ({
    remaining,
    quantity: count(line.quantity),
    delays,
    isFixed,
    pack,
  }));
}

/** Advice for each arrival, in whole packs. */
function* adviseArrivals(
  arrivals: readonly Supply[],
  netStock: number,
  terms: LotTerms,
  prices: Prices,
): Work<LineAdvice[]> {
  const { item, lot, multiple } = terms;
  const [open, pack] = [linesInLots(arrivals, netStock, terms), packOf(terms)];
  const stock = inLots(netStock, lot);
  checkOrders(open, stock);
  const advice = yield* adviseAt(prices, open, stock);
  return arrivals.map(({ line }, i) => {
    const { units: sent = 0, saving = 0 } = advice[i] ?? {};
    if (sent === 0) return NOTHING;
    const packs = Math.max(1, Math.round(pack > 1 ? sent / pack : (sent * lot) / multiple));
    const units =
      sent === open[i].quantity ? line.quantity : Math.min(line.quantity, inUnits(packs, multiple));
    return { units, fee: (units * item.expediteFee) / lot + (item.lineFee ?? 0), saving };
  });
}

/** One item at a review. */
export interface Today {
  readonly arrivals: readonly Supply[];
  readonly netStock: number;
  /** The size of the order that is placed now. */
  readonly ordered: number;
  /** Advice that saves less is not acted on. */
  readonly minimumSaving: number;
}

export function orderPlacedToday(quantity: number, { item: { leadTime, delays } }: LotTerms): Supply {
  return {
    line: { quantity },
    days: meanTime(arrivalOfOrder(leadTime, delays)),
    remaining: leadTime,
    delays,
  };
}

/** The arrivals in their new order, once some units of each are expedited. */
export function afterExpediting(
  arrivals: readonly Supply[],
  sent: readonly number[],
  expeditedLeadTime: number,
): Supply[] {
  return arrivals
    .flatMap((arrival, i): Supply[] =>
      sent[i] > 0
        ? [
            { line: { quantity: sent[i] }, days: expeditedLeadTime },
            { ...arrival, line: { quantity: arrival.line.quantity - sent[i] } },
          ]
        : [arrival],
    )
    .filter(({ line }) => line.quantity > 0)
    .sort((a, b) => a.days - b.days);
}

/**
 * Advice on the open lines, and then on today's order with that advice taken. The levels count on
 * expediting an order as it is placed: with a short lead time, no later review can.
 */
export function* adviseToday(
  { arrivals, netStock, ordered, minimumSaving }: Today,
  terms: LotTerms,
  prices: Prices,
): Work<{ lines: LineAdvice[]; order?: LineAdvice; orderTooLarge?: boolean }> {
  const { expeditedLeadTime } = terms.item;
  const lines = arrivals.length > 0 ? yield* adviseArrivals(arrivals, netStock, terms, prices) : [];
  const placed = orderPlacedToday(ordered, terms);
  if (ordered === 0 || placed.days <= expeditedLeadTime) return { lines };
  const sent = lines.map(({ units, saving }) => (saving >= minimumSaving ? units : 0));
  const after = afterExpediting([...arrivals, placed], sent, expeditedLeadTime);
  try {
    const order = (yield* adviseArrivals(after, netStock, terms, prices))[after.indexOf(placed)];
    return { lines, order: order.saving > 0 && order.saving >= minimumSaving ? order : undefined };
  } catch (error) {
    // A backlog of millions must not cost the item the rest of its plan.
    if (error instanceof LimitError) return { lines, orderTooLarge: true };
    throw error;
  }
}
