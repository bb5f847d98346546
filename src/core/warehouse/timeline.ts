import { DemandLaw } from "../demand";
import type { BalanceTable } from "../numerics/balance";
import { zeros } from "../numerics/series";
import type { Arrival } from "./arrival";
import type { Curve } from "./curve";
import { demandedUnder, type Demanded } from "./demanded";
import { addOnArrival, type Measure } from "./measures";
import { demandOver, type Spread } from "./spread";
import type { ReviewTerms } from "./terms";

/** The demand to come, as the option to expedite sees it. Reviews are numbered from 0, and a time counts from its review. */
export interface Timeline {
  /** True if every review has the same demand ahead of it. */
  readonly isSteady: boolean;
  /** What a unit that cannot be late costs more for each step of distance. */
  readonly farSlope: number;
  /** The random demand in a time after a review, and the units on firm orders besides. */
  demandIn(review: number, time: number): { random: BalanceTable; firm: number };
  /** The measure of a unit at each distance, summed over some times of arrival by their chances. The caller may change it. */
  arriving(review: number, arrival: Arrival, measure: Measure, top: number, fee?: number): Curve;
  /**
   * Turns a curve for the next review into its mean as seen from this one. `waiting` is the chance
   * that the unit is still to come by then, and `line` the number of units that the curve is a mean over.
   */
  stepBack(review: number, curve: Curve, waiting: number, measure: Measure, line: number): void;
}

/** One rate of demand for ever. A unit's measure is then G, which counts from its demand to its arrival. */
export class SteadyTimeline implements Timeline {
  readonly isSteady: boolean = true;
  readonly farSlope: number;
  readonly law: DemandLaw;
  readonly review: number;
  readonly demanded: Demanded;
  private between?: Spread;

  constructor(
    readonly terms: ReviewTerms,
    demanded?: Demanded,
  ) {
    this.law = new DemandLaw(terms);
    this.demanded = demanded ?? demandedUnder(this.law);
    this.review = terms.review ?? 0;
    this.farSlope = terms.holdingCost / terms.demandRate;
  }

  demandIn(_: number, time: number): { random: BalanceTable; firm: number } {
    return { random: this.demanded(time), firm: 0 };
  }

  arriving(_: number, arrival: Arrival, measure: Measure, top: number, fee = 0): Curve {
    const values = zeros(top + 1);
    let share = 0;
    for (const { time, chance } of arrival) {
      addOnArrival(values, this.law, this.demanded(time), measure, chance, fee);
      share += chance;
    }
    return { values, slope: share * measure.late * (1 / this.law.unitRate) };
  }

  stepBack(_: number, curve: Curve): void {
    this.between ??= demandOver(this);
    this.between.apply(curve);
  }
}
