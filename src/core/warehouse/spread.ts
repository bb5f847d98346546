import type { DemandLaw } from "../demand";
import type { CostRates } from "../item";
import { WAREHOUSE_LIMITS } from "../limits";
import { Cutoff, geometricPoisson, poisson } from "../numerics/distributions";
import { FourierKernel } from "../numerics/fourier";
import { convolve, lastIndex, section, zeros, type Series, type Vector } from "../numerics/series";
import { checkLimit } from "../validate";
import { CustomerSteps } from "./customer-steps";
import { overRun, valueAt, type Curve } from "./curve";

/* The three ways to average a curve over a random demand. They agree to rounding, and differ in speed. */

interface Setting {
  readonly law: DemandLaw;
  readonly review: number;
  readonly terms: CostRates;
}

/** The time for one value, in terms of a plain convolution: by a customer's step, and by Fourier transform. */
const STEP_COST = 2;
const FOURIER_COST = 100;

/** A transform's rounding is relative to the largest cost, so it serves only where h and p are this close. */
const FOURIER_COST_RATIO = 1e4;

/** A curve with its line below 0 written out. Shared, since fresh memory of this size costs as much as the sums. */
let padded: Vector = zeros(0);

/** Replaces each X(n) of a curve by E X(n − D), for a random count of units D. */
export class Spread {
  private readonly customers?: CustomerSteps;
  private readonly units?: Series;
  private readonly transforms: boolean;
  private fourier?: FourierKernel;
  /** The counts from 0 that are equally likely, and so need no convolution; and the chance of them all. */
  private readonly flat = { counts: 0, chance: 0 };
  private readonly cost: number;

  /**
   * @param customers The law of D's customers, each of whom takes a geometric number of units.
   * @param partial True if D also has the rest of one customer's purchase.
   * @param units The law of D.
   */
  constructor(
    { law, terms }: Setting,
    customers: Series,
    private readonly partial: boolean,
    units: () => Series,
  ) {
    const ratio = terms.backorderCost / terms.holdingCost;
    const mayTransform = Math.max(ratio, 1 / ratio) <= FOURIER_COST_RATIO;
    const steps = law.repeat === 0 ? Infinity : STEP_COST * (lastIndex(customers) + 1);
    const kernel = steps <= FOURIER_COST ? undefined : this.withoutFlatStart(units());
    const length = kernel?.values.length ?? Infinity;
    this.transforms = kernel !== undefined && mayTransform && length > FOURIER_COST;
    if (this.transforms || length < steps) this.units = kernel;
    else this.customers = new CustomerSteps(section(customers, 0, lastIndex(customers)).values, law.repeat);
    this.cost = this.transforms ? FOURIER_COST : Math.min(length, steps);
  }

  apply(curve: Curve): void {
    const { values } = curve;
    checkLimit(
      "p",
      this.cost * values.length,
      WAREHOUSE_LIMITS.reviewStep,
      "With p and h this far apart, the work for one review",
    );
    if (this.partial) this.customers?.finishPurchase(curve);
    if (this.customers) return this.customers.apply(curve);
    const kernel = this.units as Series;
    const reach = lastIndex(kernel);
    const needed = values.length + kernel.values.length - 1;
    if (padded.length < needed) padded = zeros(needed);
    for (let i = 0; i < needed; i++) padded[i] = valueAt(curve, i - reach);
    const even = this.flat.counts > 1 ? overRun(curve, this.flat.counts).values : undefined;
    if (this.transforms)
      (this.fourier ??= new FourierKernel(kernel.values, values.length)).convolve(values, padded);
    else
      convolve(
        values,
        0,
        values.length - 1,
        padded,
        kernel.values.length - 1,
        kernel.values,
        kernel.values.length,
      );
    if (even) for (let n = 0; n < values.length; n++) values[n] += this.flat.chance * even[n];
  }

  private withoutFlatStart(units: Series): Series {
    const counts = units.start === 0 ? units.values.findIndex((chance) => chance !== units.values[0]) : 0;
    if (counts <= FOURIER_COST) return units;
    Object.assign(this.flat, { counts, chance: counts * units.values[0] });
    return section(units, counts, lastIndex(units));
  }
}

/** With fewer customers in a review than this, the law's own cutoff is too coarse. */
const RARE = 1e-3;
const FINEST_CUTOFF = 1e-250;

/**
 * The customers and the units between two reviews. The wait for a review rests on the chance of a
 * second customer, however rare, so what is dropped must be small beside that chance.
 */
function betweenReviews({ law, review }: Setting): Record<"customers" | "units", () => Series> {
  const mean = law.customerRate * review;
  const cutoff = new Cutoff(Math.max(FINEST_CUTOFF, law.cutoff.negligible * Math.min(1, mean / RARE) ** 2));
  const customers = (): Series => poisson(mean, cutoff);
  return {
    customers,
    units: law.repeat === 0 ? customers : () => geometricPoisson(mean, law.repeat, cutoff),
  };
}

/** Averages over the demand between two reviews. */
export function demandOver(setting: Setting): Spread {
  const { customers, units } = betweenReviews(setting);
  return new Spread(setting, customers(), false, units);
}

/** P(N > j) for each j, scaled to sum to 1. With no chance of any demand, the first has it all. */
function exceeding(counts: Series): Series {
  const values = zeros(Math.max(1, lastIndex(counts)));
  let [tail, total] = [0, 0];
  for (let j = lastIndex(counts) - 1; j >= 0; j--) {
    if (j + 1 >= counts.start) tail += counts.values[j + 1 - counts.start];
    total += values[j] = tail;
  }
  if (total === 0) total = values[0] = 1;
  for (let j = 0; j < values.length; j++) values[j] /= total;
  return { start: 0, values };
}

/** ω_j = P(D > j)/(λR): the chance that j more units are demanded between the unit that triggers a batch and the review. */
export function undershoot(setting: Setting): Series {
  return exceeding(betweenReviews(setting).units());
}

/** Averages over that undershoot. */
export function undershootOver(setting: Setting): Spread {
  const customers = exceeding(betweenReviews(setting).customers());
  return new Spread(setting, customers, true, () => undershoot(setting));
}
