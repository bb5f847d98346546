import type { Work } from "../../core/work";
import { DAYS_IN } from "../../tables/calendar";
import type { ItemRecord } from "../../tables/records";
import type { CommonInputs } from "../common-inputs";
import { fitOf } from "./fit";
import { historyOf } from "./history";
import { marginFor, stockFor, totalWithError, trialsIn } from "./trial";
import { termsOf, unplannable } from "../terms";

/* Picks how fast old demand is forgotten: by the half-life whose stocks cost least in a rolling trial. */

/** In days. Infinity weighs all periods alike. */
const CANDIDATES = [Infinity, ...[36, 24, 12, 6, 3].map((months) => months * DAYS_IN.month)];
const TRIALS = 8;

/** For each trial of one item, what each candidate paid. */
function trialsOf(record: ItemRecord, common: CommonInputs): number[][] {
  if (!record.demand || record.demand.kind === "rate" || record.unreadable) return [];
  const history = historyOf(record.demand);
  const { units, periodDays } = history;
  if (!units.some(Boolean)) return [];
  const terms = termsOf(record, fitOf(record.demand, false), common);
  const [holding, backorder] = [terms.item.holdingCost / terms.lot, terms.item.backorderCost / terms.lot];
  const { ahead, cuts } = trialsIn(history, terms, TRIALS);
  return cuts.flatMap((cut) => {
    const demand = units.slice(cut, cut + ahead).reduce((a, b) => a + b);
    const earlier = { kind: "periods", periodDays, units: units.slice(0, cut) } as const;
    if (Number.isNaN(demand) || !earlier.units.some(Boolean)) return [];
    const paid = (halfLife: number): number => {
      const days = ahead * periodDays;
      const { stock } = stockFor(fitOf(earlier, false, halfLife), days, terms);
      return stock > demand ? holding * (stock - demand) : backorder * (demand - stock);
    };
    return [CANDIDATES.map(paid)];
  });
}

/** The half-life in days that the items' own history supports; Infinity for none. It yields the share done. */
export function* pickHalfLife(items: readonly ItemRecord[], common: CommonInputs): Work<number> {
  const gains: number[][] = [];
  for (const [index, record] of items.entries()) {
    try {
      const trials = trialsOf(record, common);
      if (trials.length > 0)
        gains.push(
          CANDIDATES.map(
            (_, i) => trials.reduce((total, paid) => total + paid[0] - paid[i], 0) / trials.length,
          ),
        );
    } catch (error) {
      unplannable(error);
    }
    yield index / items.length;
  }
  const supported = CANDIDATES.map((halfLife, i) => {
    const { total: gain, error } = totalWithError(gains.map((item) => item[i]));
    return { halfLife, gain, error };
  }).filter(({ gain, error }) => gain > marginFor(gains.length) * error);
  // Of those that are as good as the best but for chance, the longest forgets least.
  const [best] = [...supported].sort((a, b) => b.gain - a.gain);
  return supported.find(({ gain }) => gain >= best.gain - best.error)?.halfLife ?? Infinity;
}

/** The planner's half-life, or else the one picked from the items. */
export function* halfLifeFor(items: readonly ItemRecord[], common: CommonInputs): Work<number> {
  const { memory } = common.settings;
  if (memory === "picked") return yield* pickHalfLife(items, common);
  return memory === "all" ? Infinity : memory.halfLifeDays;
}
