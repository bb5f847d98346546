import type { DemandLaw } from "../demand";

/**
 * N1 of the rush policy, for every cap u: P(N1 = k) is proportional to P(N = k) below u, and to
 * P(N = u)/(1 − q) at u, where N is the demand in some time. Far below the mean those chances
 * underflow, so only their ratios are kept.
 */
export class CappedDemand {
  /** A cap that is all but never reached. */
  readonly largestCap: number;
  /** P(N = k) and P(N < k), each over P(N ≤ k). */
  private readonly at: number[] = [1];
  private readonly below: number[] = [0];
  /** Σ P(N = i)·q^(k − i) over i < k, also over P(N ≤ k). */
  private readonly spilling: number[] = [0];

  constructor(
    private readonly law: DemandLaw,
    time: number,
  ) {
    const { repeat, customerRate, unitRate, cutoff } = law;
    // Panjer's recursion, with its two running totals rescaled at every step.
    let [plain, sized, k] = [0, 0, 0];
    while (k++ <= unitRate * time || this.at[k - 1] > cutoff.negligible * (1 - repeat)) {
      plain = this.at[k - 1] + repeat * plain;
      sized = plain + repeat * sized;
      const weight = (customerRate * time * (1 - repeat) * sized) / k;
      const scale = 1 / (1 + weight);
      this.at.push(weight * scale);
      this.below.push(scale);
      [plain, sized] = [plain * scale, sized * scale];
      this.spilling.push(repeat * plain);
    }
    this.largestCap = this.at.length - 1;
  }

  /** The share of demand that finds the cap reached. It equals 1 − E N1/E N, with nothing subtracted. */
  overflow(cap: number): number {
    const full = this.at[cap] / (1 - this.law.repeat);
    return Math.min(1, (this.spilling[cap] + full) / (this.below[cap] + full));
  }

  /** E value(N1) by the cap. Caps must be asked for in rising order; each after the first takes one step. */
  meanOf(value: (units: number) => number): (cap: number) => number {
    let reached = -1;
    /** E[value(N) | N < reached]. */
    let before = 0;
    return (cap) => {
      if (reached < 0) {
        for (let k = cap - 1, left = 1; k >= 0 && left > this.law.cutoff.negligible; left *= this.below[k--])
          before += left * this.at[k] * value(k);
        reached = cap;
      }
      for (; reached < cap; reached++)
        before = this.below[reached] * before + this.at[reached] * value(reached);
      const full = this.at[cap] / (1 - this.law.repeat);
      return (this.below[cap] * before + full * value(cap)) / (this.below[cap] + full);
    };
  }
}
