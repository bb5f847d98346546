import { chiSquareTail } from "./numerics/chi-square";
import { checkNotNegative, checkPositive } from "./validate";

export type Verdict = "Poisson" | "lumpy" | "no demand" | "too short";

export interface DemandFit {
  /** Mean demand per period; 0 when there are no periods. */
  readonly mean: number;
  /** The vmr to use: the sample's when it is lumpy, and 1 otherwise. */
  readonly varianceRatio: number;
  readonly periods: number;
  readonly verdict: Verdict;
}

const SIGNIFICANCE = 0.05;

/** A variance takes two periods. */
const FEWEST_PERIODS = 2;

/**
 * Fits the demand law to one item's demand per period, missing periods left out. Under Poisson
 * demand (periods − 1)·variance/mean is about chi-square; a value in its upper 5% means lumpy.
 */
export function fitDemand(history: readonly number[]): DemandFit {
  for (const units of history) checkNotNegative("history", units);
  const periods = history.length;
  const mean = periods === 0 ? 0 : history.reduce((total, units) => total + units, 0) / periods;
  if (periods < FEWEST_PERIODS) return { mean, varianceRatio: 1, periods, verdict: "too short" };
  if (mean === 0) return { mean, varianceRatio: 1, periods, verdict: "no demand" };
  const dispersion = history.reduce((total, units) => total + (units - mean) ** 2, 0) / mean;
  if (chiSquareTail(dispersion, periods - 1) >= SIGNIFICANCE)
    return { mean, varianceRatio: 1, periods, verdict: "Poisson" };
  return { mean, varianceRatio: dispersion / (periods - 1), periods, verdict: "lumpy" };
}

export interface RecentFit extends DemandFit {
  /** The sum of the weights, with 1 for the latest period. */
  readonly weight: number;
  /** The number of equal periods that would give as sure a mean. */
  readonly effectivePeriods: number;
}

/**
 * As `fitDemand`, with a period counting half as much for every `halfLife` periods of its age.
 * NaN is a missing period, which still ages those before it.
 */
export function fitRecentDemand(history: readonly number[], halfLife: number): RecentFit {
  if (halfLife !== Infinity) checkPositive("halfLife", halfLife);
  const plain = fitDemand(history.filter((units) => !Number.isNaN(units)));
  const { periods } = plain;
  if (halfLife === Infinity || periods === 0) return { ...plain, weight: periods, effectivePeriods: periods };

  const decay = 0.5 ** (1 / halfLife);
  let latest = history.length - 1;
  while (Number.isNaN(history[latest])) latest--;
  const weighted = (value: (units: number, weight: number) => number): number => {
    let total = 0;
    for (let i = latest, weight = 1; i >= 0; i--, weight *= decay)
      if (!Number.isNaN(history[i])) total += weight * value(history[i], weight);
    return total;
  };
  const weight = weighted(() => 1);
  const mean = weighted((units) => units) / weight;
  const effectivePeriods = weight ** 2 / weighted((_, own) => own);
  const fit = { mean, varianceRatio: 1, periods, weight, effectivePeriods };
  const degrees = Math.round(effectivePeriods) - 1;
  if (degrees < 1) return { ...fit, verdict: "too short" };
  if (mean === 0) return { ...fit, verdict: "no demand" };
  const variance =
    (weighted((units) => (units - mean) ** 2) / weight) * (effectivePeriods / (effectivePeriods - 1));
  const isLumpy = chiSquareTail((degrees * variance) / mean, degrees) < SIGNIFICANCE;
  return isLumpy
    ? { ...fit, varianceRatio: variance / mean, verdict: "lumpy" }
    : { ...fit, verdict: "Poisson" };
}
