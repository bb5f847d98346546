import { DemandLaw } from "../core/demand";
import { SingleMode } from "../core/policy/single-mode";
import type { Work } from "../core/work";
import { DAYS_IN } from "../tables/calendar";
import type { ItemRecord } from "../tables/records";
import type { CommonInputs } from "./common-inputs";
import { fitOf, type Fit } from "./fit";
import { historyOf } from "./history";
import { termsOf, unplannable } from "./terms";

/*
 * Picks how fast old demand is forgotten, by a rolling trial: at several days of the history, each
 * half-life sets a stock for the next lead time from what came before, and pays for what followed.
 */

/** In days. Infinity weighs all periods alike. */
const CANDIDATES = [Infinity, ...[36, 24, 12, 6, 3].map((months) => months * DAYS_IN.month)];
const TRIALS = 8;

/** A trial needs this many periods before it. */
const FEWEST_PERIODS = 6;

/**
 * Forgetting must win by this many standard errors, or a steady catalogue would do it by chance: two,
 * widened for few items as Student's t is, by Fisher's series.
 */
function marginFor(items: number): number {
  const freedom = items - 1;
  return 2 + 2.5 / freedom + 3.0625 / freedom ** 2 + 2.859375 / freedom ** 3;
}

/** Lots keep a trial's tables short, at no cost in variance. */
const LOT = { varianceRatio: 10, demand: 2_000 };

function stockFor(
  { perDay, varianceRatio }: Fit,
  days: number,
  holdingCost: number,
  backorderCost: number,
): number {
  if (perDay === 0) return 0;
  const lot = Math.max(
    Math.min(1, varianceRatio),
    varianceRatio / LOT.varianceRatio,
    (perDay * days) / LOT.demand,
  );
  const terms = {
    demandRate: perDay / lot,
    varianceRatio: Math.max(1, varianceRatio / lot),
    holdingCost,
    backorderCost,
  };
  return lot * new SingleMode(new DemandLaw(terms), terms, days).bestStock;
}

/** For each trial of one item, what each candidate paid. */
function trialsOf(record: ItemRecord, common: CommonInputs): number[][] {
  if (!record.demand || record.demand.kind === "rate" || record.unreadable) return [];
  const { units, periodDays } = historyOf(record.demand);
  if (!units.some(Boolean)) return [];
  const { item, lot } = termsOf(record, fitOf(record.demand, false), common);
  const [holding, backorder] = [item.holdingCost / lot, item.backorderCost / lot];
  const first = Math.max(FEWEST_PERIODS, Math.ceil(units.length / 2));
  const ahead = Math.max(
    1,
    Math.min(Math.round((item.leadTime + item.review) / periodDays), Math.floor((units.length - first) / 2)),
  );
  const last = units.length - ahead;
  const cuts = new Set(
    Array.from({ length: last < first ? 0 : TRIALS }, (_, i) =>
      Math.round(first + ((last - first) * i) / (TRIALS - 1)),
    ),
  );
  return [...cuts].flatMap((cut) => {
    const demand = units.slice(cut, cut + ahead).reduce((a, b) => a + b);
    const earlier = { kind: "periods", periodDays, units: units.slice(0, cut) } as const;
    if (Number.isNaN(demand) || !earlier.units.some(Boolean)) return [];
    const paid = (halfLife: number): number => {
      const days = ahead * periodDays;
      const stock = stockFor(fitOf(earlier, false, halfLife), days, holding, backorder);
      return stock > demand ? holding * (stock - demand) : backorder * (demand - stock);
    };
    return [CANDIDATES.map(paid)];
  });
}

/** The half-life in days that the items' own history supports; Infinity for none. It yields the share done. */
export function* pickHalfLife(items: readonly ItemRecord[], common: CommonInputs): Work<number> {
  // An item's trials overlap, so each item counts as one observation.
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
    const gain = gains.reduce((total, item) => total + item[i], 0);
    const squares = gains.reduce((total, item) => total + (item[i] - gain / gains.length) ** 2, 0);
    const error = Math.sqrt((squares * gains.length) / (gains.length - 1));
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
