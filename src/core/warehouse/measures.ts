import type { DemandLaw } from "../demand";
import type { BalanceTable } from "../numerics/balance";
import { zeros } from "../numerics/series";
import type { Curve } from "./curve";

/** What is counted of a unit: so much for each unit of time held or late, for being on time, and for being expedited. */
export interface Measure {
  readonly held: number;
  readonly late: number;
  readonly onTime: number;
  readonly expedited: number;
}

export const NOTHING: Measure = { held: 0, late: 0, onTime: 0, expedited: 0 };

/**
 * A measure of the unit for the n-th demand, n = 0 to `top`, when it arrives after the time that
 * `demanded` covers. With the costs h and p this is G(n, ·). The n-th unit is demanded after a mean time
 * of n/λ + q/μ, since its customer may want more; G is extended to n ≤ 0 by the same rule.
 */
export function onArrival(
  law: DemandLaw,
  demanded: BalanceTable,
  measure: Measure,
  top: number,
  fee = 0,
): Curve {
  const perUnit = 1 / law.unitRate;
  const lag = law.repeat / law.customerRate;
  const values = zeros(top + 1);
  for (let n = 0; n <= top; n++) {
    const { covered, exhausted, surplus, shortage } = demanded.at(n);
    values[n] =
      measure.held * (surplus * perUnit + covered * lag) +
      measure.late * (shortage * perUnit - exhausted * lag) +
      measure.onTime * covered +
      fee;
  }
  return { values, slope: measure.late * perUnit };
}
