import { fitDemand, fitRecentDemand } from "../../core/fit";
import type { Day } from "../../tables/calendar";
import type { DemandRecord, ItemRecord, OrderRecord } from "../../tables/records";
import { historyOf, type History } from "./history";

/** What the other slow items multiply an item's fitted frequency and size by. */
export interface Pooled {
  readonly frequency: number;
  readonly size: number;
}

/** An item's demand law, in stock units. */
export interface Fit {
  /** Where the rate changes, this is its mean over the coming year, or over the user's forecast. */
  readonly perDay: number;
  /** The units expected on a day. It is absent where every day has `perDay`. */
  readonly onDay?: (day: Day) => number;
  /** True if the rate is the user's own forecast. */
  readonly isForecast?: boolean;
  readonly varianceRatio: number;
  /** The smallest amount that demand is taken to come in: 1, or a power of ten below it for goods sold by weight or length. */
  readonly grain: number;
  /** The days of history behind it, by their weights; and the days of equal weight that would be as sure. Absent for a rate that was given. */
  readonly evidence?: { readonly days: number; readonly effectiveDays: number };
  /** What the forecast's own error multiplies the variance of some days' demand by, where the level moves or has seasons. */
  readonly errorOver?: (days: number) => number;
  /** True if its level follows recent demand faster than the catalogue's half-life would. */
  readonly isMoving?: boolean;
  /** For a slow item that is drawn toward the others. */
  readonly pooled?: Pooled;
  /** Above 1 where a trial on the catalogue shows that promises run high. */
  readonly caution?: number;
  readonly notes: readonly string[];
}

export const rateOn = ({ perDay, onDay }: Fit, day: Day): number => (onDay ? onDay(day) : perDay);

/** A run of zeros this unlikely, under the demand that follows it, is the time before the item was sold. */
export const UNLIKELY = 1e-4;

/** With fewer periods since the first demand, a new item cannot be told from a rare one. */
const FEWEST_SINCE = 2;

/**
 * The periods at the start of a history in which the item did not yet exist. The cut is picked
 * where demand begins, which flatters the periods after it. So their law is fitted with one of the
 * zeros, the first sale is no evidence, and the test is the chance that a steady item's other
 * customers would all come so late.
 */
function periodsBeforeLaunch(units: readonly number[]): number {
  const zeros = units.findIndex((total) => total > 0);
  const since = units.slice(zeros);
  if (zeros <= 0 || since.length < FEWEST_SINCE) return 0;
  const { mean, varianceRatio, periods } = fitDemand([0, ...since]);
  const sales = since.filter((total) => total > 0).length;
  const customers = (2 * mean * periods) / (varianceRatio + 1);
  const byLaw = (since.length / units.length) ** ((customers * (sales - 1)) / sales);
  const asSeen = (1 - sales / since.length) ** zeros;
  return Math.max(byLaw, asSeen) < UNLIKELY ? zeros : 0;
}

/** The periods from the first demand on, if the item is taken to be new, and otherwise all of them. */
export function sinceLaunch({ units, before }: History, grain: number): readonly number[] {
  const grains = units.filter((total) => !Number.isNaN(total)).map((total) => total / grain);
  return before.units > 0 || periodsBeforeLaunch(grains) === 0
    ? units
    : units.slice(units.findIndex((total) => total > 0));
}

const FINEST_GRAIN = 1e-3;
const GRAINS_IN_A_SALE = 3;

function grainOf(units: readonly number[]): number {
  const sales = units.filter((total) => total > 0);
  if (sales.every(Number.isInteger)) return 1;
  const usual = sales.reduce((a, b) => a + b) / sales.length;
  return Math.max(FINEST_GRAIN, Math.min(1, Number(`1e${Math.floor(Math.log10(usual / GRAINS_IN_A_SALE))}`)));
}

/** True for goods whose stock, orders or sales lines are fractional. A fractional forecast of pieces is not. */
export function isDivisible({ netStock = 0, demand }: ItemRecord, lines: readonly OrderRecord[]): boolean {
  return (
    !Number.isInteger(netStock) ||
    lines.some(({ quantity }) => !Number.isInteger(quantity)) ||
    (demand?.kind === "lines" && demand.lines.some(({ units }) => !Number.isInteger(units)))
  );
}

/** Demand counts half as much for every `halfLifeDays` of its age. */
export function fitOf(record: DemandRecord, divisible: boolean, halfLifeDays = Infinity): Fit {
  if (record.kind === "rate")
    return { perDay: record.perDay, varianceRatio: record.varianceRatio ?? 1, grain: 1, notes: [] };
  const history = historyOf(record);
  const recorded = history.units.filter((total) => !Number.isNaN(total));
  const grain = divisible ? grainOf(recorded) : 1;
  const since = sinceLaunch(history, grain).map((total) => total / grain);
  const unborn = recorded.length - since.filter((total) => !Number.isNaN(total)).length;
  const fit = fitRecentDemand(since, halfLifeDays / history.periodDays);
  const oldest = unborn > 0 ? 0 : 0.5 ** ((since.length * history.periodDays) / halfLifeDays);
  const before = { units: oldest * history.before.units, days: oldest * history.before.days };
  const days = fit.weight * history.periodDays + before.days;
  const perDay = (grain * fit.mean * fit.weight + before.units) / days;
  const notes = [
    ...(unborn > 0
      ? [
          `Taken as new: the ${unborn === 1 ? "period" : `${unborn} periods`} before its first demand ${unborn === 1 ? "is" : "are"} left out.`,
        ]
      : []),
    ...(history.hadReturns ? ["A period with more returns than sales counts as 0."] : []),
    ...(fit.verdict === "too short" && perDay > 0
      ? ["Too little history to measure how demand varies: planned as Poisson."]
      : []),
  ];
  const evidence = { days, effectiveDays: fit.effectivePeriods * history.periodDays + before.days };
  return { perDay, varianceRatio: grain * fit.varianceRatio, grain, evidence, notes };
}
