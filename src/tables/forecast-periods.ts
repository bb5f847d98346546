import { distinct, sum } from "./collections";
import type { ForecastPeriod } from "./records";

/** The sum of some forecasts, earliest first. Periods that overlap in part are cut, and share their units by their days. */
export function addedUp(periods: readonly ForecastPeriod[]): ForecastPeriod[] {
  const bounds = distinct(periods.flatMap(({ from, to }) => [from, to])).sort((a, b) => a - b);
  const places = new Map(bounds.map((day, i) => [day, i]));
  const parts = bounds.map((): number[] => []);
  for (const { from, to, units } of periods)
    for (let i = places.get(from) ?? 0; bounds[i] < to; i++)
      parts[i].push(units * ((bounds[i + 1] - bounds[i]) / (to - from)));
  return parts.flatMap((units, i) =>
    units.length === 0 ? [] : { from: bounds[i], to: bounds[i + 1], units: Math.max(0, sum(units)) },
  );
}
