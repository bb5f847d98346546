import type { DemandLaw } from "../demand";
import type { BalanceTable } from "../numerics/balance";
import type { Vector } from "../numerics/series";

/** What is counted of a unit: so much for each unit of time held or late, for being on time, and for being expedited. */
export interface Measure {
  readonly held: number;
  readonly late: number;
  readonly onTime: number;
  readonly expedited: number;
}

export const NOTHING: Measure = { held: 0, late: 0, onTime: 0, expedited: 0 };

/**
 * Adds to `values`, with some chance, a measure of the unit for the n-th demand when it arrives after the
 * time that `demanded` covers. With the costs h and p this is G(n, ·). The n-th unit is demanded after a
 * mean time of n/λ + q/μ, since its customer may want more; G is extended to n ≤ 0 by the same rule.
 */
export function addOnArrival(
  values: Vector,
  law: DemandLaw,
  demanded: BalanceTable,
  measure: Measure,
  chance: number,
  fee: number,
): void {
  const perUnit = 1 / law.unitRate;
  const lag = law.repeat / law.customerRate;
  const { held, late, onTime } = measure;
  for (let n = 0; n < values.length; n++) {
    const { covered, exhausted, surplus, shortage } = demanded.at(n);
    values[n] +=
      chance *
      (held * (surplus * perUnit + covered * lag) +
        late * (shortage * perUnit - exhausted * lag) +
        onTime * covered +
        fee);
  }
}
