import { trimmed, zeros, type Series } from "./series";

/** How far into a distribution's tails a calculation looks. */
export class Cutoff {
  private readonly exponent: number;

  constructor(
    /** Probabilities below this are dropped. */
    readonly negligible: number,
  ) {
    this.exponent = -Math.log(negligible);
  }

  /**
   * A distance from the mean that a sum of Poisson and binomial counts stays within. By Bernstein's
   * inequality, it passes √(2·variance·x) + x/3 with a chance of at most e^−x.
   */
  margin(variance: number): number {
    return variance === 0 ? 0 : this.marginBelow(variance) + this.exponent / 3;
  }

  /** The same below the mean, for demand: it has no negative jumps, so a normal bound holds. */
  marginBelow(variance: number): number {
    return Math.sqrt(2 * this.exponent * variance);
  }
}

export function certain(count: number): Series {
  const values = zeros(1);
  values[0] = 1;
  return { start: count, values };
}

function normalised(weights: Series, cutoff: Cutoff): Series {
  const { values } = weights;
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  const scale = 1 / total;
  for (let i = 0; i < values.length; i++) values[i] *= scale;
  return trimmed(weights, cutoff.negligible);
}

/**
 * The distribution with P(k + 1) / P(k) = (base − decline·k) / (k + 1) on first..last. Working
 * outward from the mode, nothing overflows and the small terms keep their relative accuracy.
 */
function fromRatios(base: number, decline: number, first: number, last: number, cutoff: Cutoff): Series {
  const mode = Math.min(last, Math.max(first, Math.floor((base + decline) / (1 + decline))));
  const values = zeros(last - first + 1);
  values[mode - first] = 1;
  for (let k = mode, weight = 1; k < last && weight > cutoff.negligible; k++) {
    weight *= (base - decline * k) / (k + 1);
    values[k + 1 - first] = weight;
  }
  for (let k = mode - 1, weight = 1; k >= first && weight > cutoff.negligible; k--) {
    weight *= (k + 1) / (base - decline * k);
    values[k - first] = weight;
  }
  return normalised({ start: first, values }, cutoff);
}

export function poisson(mean: number, cutoff: Cutoff): Series {
  const first = Math.max(0, Math.floor(mean - cutoff.marginBelow(mean)));
  return fromRatios(mean, 0, first, Math.ceil(mean + cutoff.margin(mean)), cutoff);
}

export function binomial(trials: number, chance: number, cutoff: Cutoff): Series {
  if (chance === 1 || trials === 0) return certain(trials);
  const mean = trials * chance;
  const margin = cutoff.margin(mean * (1 - chance));
  const odds = chance / (1 - chance);
  const first = Math.max(0, Math.floor(mean - margin));
  return fromRatios(trials * odds, odds, first, Math.min(trials, Math.ceil(mean + margin)), cutoff);
}

/** Weights are scaled down by this power of two, which is exact, before they can overflow. */
const RESCALE = 2 ** 500;

/**
 * Units taken by a Poisson number of customers who each take one more unit with chance `repeat`.
 * This is Panjer's recursion, with its sums kept as two running totals so that nothing is subtracted.
 */
export function geometricPoisson(meanCustomers: number, repeat: number, cutoff: Cutoff): Series {
  const mean = meanCustomers / (1 - repeat);
  let weights = [1];
  let start = 0;
  let plain = 0;
  let sized = 0;
  let total = 1;
  for (let n = 1; ; n++) {
    plain = weights[weights.length - 1] + repeat * plain;
    sized = plain + repeat * sized;
    const weight = (meanCustomers * (1 - repeat) * sized) / n;
    // The tail falls no faster than by `repeat` a unit, so it outweighs its first term.
    if (n > mean && weight <= total * cutoff.negligible * (1 - repeat)) break;
    weights.push(weight);
    total += weight;
    if (weight > RESCALE) {
      const kept = trimmed({ start, values: weights.map((old) => old / RESCALE) }, cutoff.negligible ** 2);
      ({ start, values: weights } = kept);
      plain /= RESCALE;
      sized /= RESCALE;
      total /= RESCALE;
    }
  }
  return normalised({ start, values: weights }, new Cutoff(cutoff.negligible * (1 - repeat)));
}
