import { LimitError } from "../core/errors";
import { adviseAt, adviseLines } from "../core/warehouse/advise";
import type { Prices } from "../core/warehouse/waiting";
import type { Work } from "../core/work";
import type { Supply } from "./supply";
import { inUnits, type LotTerms } from "./terms";

export interface LineAdvice {
  /** Stock units to expedite; 0 for none. */
  readonly units: number;
  readonly fee: number;
  readonly saving: number;
}

/** Stock that is whole but for the error of a division is not rounded down. */
const ROUNDING = 1e-9;

const NOTHING: LineAdvice = { units: 0, fee: 0, saving: 0 };

/** Advice for each arrival, in whole packs. Supply is rounded to lots as it adds up, so that no rounding grows with the number of lines. */
function* adviseArrivals(
  arrivals: readonly Supply[],
  netStock: number,
  { item, lot, multiple }: LotTerms,
  prices?: Prices,
): Work<LineAdvice[]> {
  const lots = (units: number): number => Math.floor(units / lot + (lot > 1 ? 0.5 : ROUNDING));
  let supply = netStock;
  const open = arrivals.map(({ line, days }) => ({
    remaining: days,
    quantity: -lots(supply) + lots((supply += line.quantity)),
  }));
  const pack = Math.max(1, Math.round(multiple / lot));
  const advice = yield* prices
    ? adviseAt(
        prices,
        open.map((line) => ({ ...line, pack })),
        lots(netStock),
      )
    : adviseLines(open, lots(netStock), item, pack);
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

/**
 * Advice on the open lines, and then on today's order with that advice taken. The levels count on
 * expediting an order as it is placed: with a short lead time, no later review can.
 */
export function* adviseToday(
  { arrivals, netStock, ordered, minimumSaving }: Today,
  terms: LotTerms,
  prices?: Prices,
): Work<{ lines: LineAdvice[]; order?: LineAdvice; orderTooLarge?: boolean }> {
  const { leadTime, expeditedLeadTime } = terms.item;
  const lines = arrivals.length > 0 ? yield* adviseArrivals(arrivals, netStock, terms, prices) : [];
  if (ordered === 0 || leadTime <= expeditedLeadTime) return { lines };
  const placed = { line: { quantity: ordered }, days: leadTime };
  const after = arrivals
    .flatMap(({ line, days }, i): Supply[] => {
      const sent = lines[i].saving >= minimumSaving ? lines[i].units : 0;
      return [
        { line: { quantity: sent }, days: expeditedLeadTime },
        { line: { quantity: line.quantity - sent }, days },
      ];
    })
    .concat(placed)
    .filter(({ line }) => line.quantity > 0)
    .sort((a, b) => a.days - b.days);
  try {
    const order = (yield* adviseArrivals(after, netStock, terms, prices))[after.indexOf(placed)];
    return { lines, order: order.saving > 0 && order.saving >= minimumSaving ? order : undefined };
  } catch (error) {
    // A backlog of millions must not cost the item the rest of its plan.
    if (error instanceof LimitError) return { lines, orderTooLarge: true };
    throw error;
  }
}
