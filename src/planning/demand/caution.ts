import type { Work } from "../../core/work";
import { sum } from "../../tables/collections";
import type { ItemRecord } from "../../tables/records";
import { demandOf } from ".";
import type { CommonInputs } from "../common-inputs";
import { termsOf, unplannable, type LotTerms } from "../terms";
import { withAllowance } from "./allowance";
import { ExpectedDemand } from "./expected";
import type { Method } from "./forecast";
import { historyOf, type Recorded } from "./history";
import { marginFor, stockFor, totalWithError, trialsIn } from "./trial";

/*
 * Real demand has surprises that no item's own past shows. A rolling trial compares the units that the
 * planned stocks expected to be short with those that they were short, over the whole catalogue. If
 * the promise ran high by more than chance, the variance is raised until it would have been kept.
 */

const CAUTIONS = [1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4];
const TRIALS = 4;

/** A catalogue is judged by at most this many of its items. */
const SAMPLE = 1000;

/** A miss counts for at most this many standard deviations, so that one freak sale does not raise every item's stock. */
const LARGEST_MISS = 6;

interface Trial {
  readonly terms: LotTerms;
  readonly days: number;
  /** The law that would have been planned with, and what was then demanded. */
  readonly perDay: number;
  readonly varianceRatio: number;
  readonly demand: number;
}

function trialsOf(item: ItemRecord, record: Recorded, common: CommonInputs, method: Method): Trial[] {
  const history = historyOf(record);
  const { units, periodDays, start } = history;
  const terms = termsOf(item, { perDay: 0, varianceRatio: 1, grain: 1, notes: [] }, common);
  const { ahead, cuts } = trialsIn(history, terms, TRIALS);
  const days = ahead * periodDays;
  return cuts.flatMap((cut) => {
    const [demand, asOf] = [sum(units.slice(cut, cut + ahead)), start + cut * periodDays];
    const earlier = {
      ...item,
      customerOrders: undefined,
      stockOuts: undefined,
      demand: { kind: "periods", periodDays, start, units: units.slice(0, cut) } as const,
    };
    const fit = demandOf(earlier, [], { ...common, asOf }, method);
    if (!fit?.perDay || Number.isNaN(demand)) return [];
    const { perDay, varianceRatio } = withAllowance(fit, days);
    const expected = (new ExpectedDemand(fit, asOf).by(days) * perDay) / fit.perDay;
    return { terms, days, demand, varianceRatio, perDay: expected / days };
  });
}

/** How much more a trial was short than it expected, in standard deviations of its demand. */
function missOf({ terms, days, perDay, varianceRatio, demand }: Trial, caution: number): number {
  const { stock, short } = stockFor({ perDay, varianceRatio: caution * varianceRatio }, days, terms);
  const deviation = Math.sqrt(varianceRatio * (perDay * days + varianceRatio));
  return Math.min(LARGEST_MISS, (Math.max(0, demand - stock) - short) / deviation);
}

/** The factor on the variance at which the trial kept its promise. The items have their histories corrected. It yields the share done. */
export function* cautionFor(
  items: readonly (ItemRecord & { demand: Recorded })[],
  common: CommonInputs,
  method: Method,
): Work<number> {
  const tried = items.filter(({ forecast }) => !forecast);
  const sample = tried.filter((_, i) => i % Math.ceil(tried.length / SAMPLE) === 0);
  const all: Trial[][] = [];
  for (const [index, item] of sample.entries()) {
    try {
      all.push(trialsOf(item, item.demand, common, method));
    } catch (error) {
      unplannable(error);
    }
    yield index / sample.length;
  }
  for (const caution of CAUTIONS) {
    const misses: number[] = [];
    for (const trials of all.filter(({ length }) => length > 0)) {
      misses.push(sum(trials.map((trial) => missOf(trial, caution))) / trials.length);
      yield;
    }
    const { total, error } = totalWithError(misses);
    if (!(total > (caution === 1 ? marginFor(misses.length) * error : 0))) return caution;
  }
  return CAUTIONS[CAUTIONS.length - 1];
}
