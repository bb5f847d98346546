import type { CostRates, Demand } from "./item";
import { BalanceTable, type Balance } from "./numerics/balance";
import { Cutoff, binomial, geometricPoisson, poisson } from "./numerics/distributions";
import { poissonBalance, poissonTable } from "./numerics/poisson";
import { difference, lastIndex, trimmed, zeros, type Series, type Vector } from "./numerics/series";

/** Dropped probability, in units of the dearer of h and p, is this share of the cheaper. */
const ACCURACY = 1e-16;

/**
 * The demand law. Customers arrive as a Poisson process, and each takes a geometric number of
 * units; with vmr = 1 that number is one, which is the paper's model.
 *
 * Geometric sizes have no memory, so each unit ends its customer's purchase independently, and a
 * run of n units spans a binomial number of customers. The solver therefore counts distances in
 * customers. Its vectors stay short however large the purchases are.
 */
export class DemandLaw {
  /** λ. */
  readonly unitRate: number;
  /** μ = λ(1 − q). */
  readonly customerRate: number;
  /** q: the chance that a customer takes one more unit. */
  readonly repeat: number;
  readonly cutoff: Cutoff;
  private readonly varianceRatio: number;

  constructor({ demandRate, varianceRatio = 1, holdingCost, backorderCost }: Demand & CostRates) {
    this.unitRate = demandRate;
    this.varianceRatio = varianceRatio;
    // Rounded so that q and 1 − q are both exact; otherwise probability leaks at every step.
    this.repeat = 1 - (1 - (varianceRatio - 1) / (varianceRatio + 1));
    this.customerRate = demandRate * (1 - this.repeat);
    this.cutoff = new Cutoff(
      (ACCURACY * Math.min(holdingCost, backorderCost)) / (holdingCost + backorderCost),
    );
  }

  /** The distribution of the units demanded in `time`. */
  unitsIn(time: number): Series {
    const customers = this.customerRate * time;
    return this.repeat === 0
      ? poisson(customers, this.cutoff)
      : geometricPoisson(customers, this.repeat, this.cutoff);
  }

  /** The balance of every stock against them. */
  unitsDemanded(time: number): BalanceTable {
    return new BalanceTable(this.unitsIn(time), this.unitRate * time);
  }

  /** A count of units that the demand in `time` is all but sure to reach; `caution` widens the margin. */
  fewestUnits(time: number, caution = 1): number {
    const mean = this.unitRate * time;
    return Math.max(0, Math.floor(mean - caution * this.cutoff.marginBelow(mean * this.varianceRatio)));
  }

  /** The distribution of the number of customers that `units` units of demand span. */
  customersAmong(units: number): Series {
    return binomial(units, 1 - this.repeat, this.cutoff);
  }

  /** The same distributions, summed over `low` to `high` units. The sum telescopes into two tails. */
  customersAmongEach(low: number, high: number): Series {
    const [fewest, most] = [low, high + 1].map(
      (units) => new BalanceTable(this.customersAmong(units), units * (1 - this.repeat)),
    );
    const values = zeros(most.last - fewest.first);
    for (let i = 0; i < values.length; i++) {
      const [below, above] = [fewest.at(fewest.first + i + 1), most.at(fewest.first + i + 1)];
      const between = above.covered < 0.5 ? below.covered - above.covered : above.exhausted - below.exhausted;
      values[i] = between / (1 - this.repeat);
    }
    return { start: fewest.first, values };
  }

  /** The balance, in customers, of the n-th unit from now against the demand in `time`. */
  nthUnit(n: number, time: number): Balance {
    const mean = this.customerRate * time;
    if (n === 0 || this.repeat === 0) return poissonBalance(n, mean);
    const earlier = this.customersAmong(n - 1);
    return this.balanceOver({ start: earlier.start + 1, values: earlier.values }, time);
  }

  /** The balance against the customers in `time`, summed with the given weight for each count. */
  balanceOver(weights: Series, time: number): Balance {
    const total = { covered: 0, exhausted: 0, surplus: 0, shortage: 0 };
    const table = poissonTable(weights.start, lastIndex(weights), this.customerRate * time);
    for (let i = 0; i < weights.values.length; i++) {
      const weight = weights.values[i];
      const balance = table.at(weights.start + i);
      total.covered += weight * balance.covered;
      total.exhausted += weight * balance.exhausted;
      total.surplus += weight * balance.surplus;
      total.shortage += weight * balance.shortage;
    }
    return total;
  }

  /**
   * The distribution of an order's approach: how many customers closer it gets to a marker while
   * `time` passes and the marker moves `units` units away from it.
   */
  approach(time: number, units: number): Series {
    const arrivals = poisson(this.customerRate * time, this.cutoff);
    if (this.repeat === 0) return { start: arrivals.start - units, values: arrivals.values };
    return trimmed(difference(arrivals, this.customersAmong(units)), this.cutoff.negligible);
  }

  /** A bound that the approach all but never exceeds. */
  largestApproach(time: number, units: number): number {
    return Math.ceil(this.meanApproach(time, units) + this.approachMargin(time, units));
  }

  /** True when the demand in `time` is all but sure to stay below `units`. */
  cannotSpan(time: number, units: number): boolean {
    return this.largestApproach(time, units) < 0;
  }

  /** A bound that the approach all but never falls below. */
  smallestApproach(time: number, units: number): number {
    return Math.max(-units, Math.floor(this.meanApproach(time, units) - this.approachMargin(time, units)));
  }

  /**
   * Writes the distribution of `approach(time, 1)`, from −1 up, into `kernel`, and returns its
   * length. For the short steps between thresholds, where an allocation costs more than the step.
   */
  writeStep(kernel: Vector, time: number): number {
    const mean = this.customerRate * time;
    const { negligible } = this.cutoff;
    let terms = 0;
    let weight = Math.exp(-mean);
    while (weight > negligible || terms <= mean) {
      kernel[terms++] = weight;
      weight *= mean / terms;
    }
    if (this.repeat === 0) return terms;
    kernel[terms] = 0;
    for (let m = terms; m > 0; m--) kernel[m] = (1 - this.repeat) * kernel[m] + this.repeat * kernel[m - 1];
    kernel[0] *= 1 - this.repeat;
    return terms + 1;
  }

  /**
   * Turns values by distance in customers into values by distance in units, for 0 to `units`.
   * It needs them up to `-smallestApproach(0, units)` customers, and overwrites them.
   */
  byUnits(byCustomers: Vector, units: number): Vector {
    if (this.repeat === 0) return byCustomers;
    const values = zeros(units + 1);
    values[0] = byCustomers[0];
    for (let n = 1; n <= units; n++) {
      const needed = Math.min(byCustomers.length - 2, -this.smallestApproach(0, units - n));
      for (let j = 0; j <= needed; j++) {
        byCustomers[j] = this.repeat * byCustomers[j] + (1 - this.repeat) * byCustomers[j + 1];
      }
      values[n] = byCustomers[0];
    }
    return values;
  }

  private meanApproach(time: number, units: number): number {
    return this.customerRate * time - units * (1 - this.repeat);
  }

  private approachMargin(time: number, units: number): number {
    return this.cutoff.margin(this.customerRate * time + units * this.repeat * (1 - this.repeat));
  }
}
