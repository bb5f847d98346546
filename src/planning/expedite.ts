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

/** Advice for each arrival. Supply is rounded to lots as it adds up, so that no rounding grows with the number of lines. */
export function* adviseArrivals(
  arrivals: readonly Supply[],
  netStock: number,
  { item, lot }: LotTerms,
  prices?: Prices,
): Work<LineAdvice[]> {
  const lots = (units: number): number => Math.floor(units / lot + (lot > 1 ? 0.5 : ROUNDING));
  let supply = netStock;
  const open = arrivals.map(({ line, days }) => ({
    remaining: days,
    quantity: -lots(supply) + lots((supply += line.quantity)),
  }));
  const advice = yield* prices
    ? adviseAt(prices, open, lots(netStock))
    : adviseLines(open, lots(netStock), item);
  return arrivals.map(({ line }, i) => {
    const { units: sent = 0, saving = 0 } = advice[i] ?? {};
    const units =
      sent > 0 && sent === open[i].quantity ? line.quantity : Math.min(line.quantity, inUnits(sent, lot));
    return { units, fee: units && (units * item.expediteFee) / lot + (item.lineFee ?? 0), saving };
  });
}
