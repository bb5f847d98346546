import { fitRecentDemand } from "../fit";
import { LIMITS, WAREHOUSE_LIMITS } from "../limits";
import { checkLimit, checkNotNegative, checkWhole } from "../validate";
import type { Work } from "../work";
import { levelAhead, levelOf, type Level, type Observed } from "./level";
import { seasonsOf, type Seasons } from "./seasons";
import { STRICT, evidenceFor, significanceFor } from "./standards";

export interface Forecast {
  /** The variance of a period's demand about its forecast, over the forecast. It is 1 at least. */
  readonly varianceRatio: number;
  /** The units expected in each coming period. There are none for a history with no record. */
  readonly units: readonly number[];
}

const MONTHS_IN_CYCLE = 12;

/** The scatter about a level and its seasons. Indices that were fitted to a history make its errors look smaller than they will be. */
export const scatterOf = ({ scatter }: Level, seasons?: Seasons): number =>
  scatter / (1 - (seasons?.freedom ?? 0));

/**
 * Forecasts each of some histories, in which NaN is a period with no record. One with no sign of seasons
 * or of a moving level gets its mean. The histories are judged together: see `standards.ts`.
 *
 * @param season The periods in a year. With 0 there are no seasons, and a period is taken to be about a month.
 */
export function* forecastDemand(
  histories: readonly (readonly number[])[],
  periods: number,
  season: number = 0,
): Work<Forecast[]> {
  checkWhole("periods", periods, 1, WAREHOUSE_LIMITS.periods);
  checkWhole("season", season, 0, WAREHOUSE_LIMITS.periods);
  checkLimit("periods", periods * histories.length, LIMITS.results, "The number of items times the periods");
  for (const history of histories)
    for (const units of history) if (!Number.isNaN(units)) checkNotNegative("history", units);
  const sold = histories.filter((history) => history.some(Boolean));
  const significance = significanceFor(sold, (history) => seasonsOf(history, season, STRICT.significance));
  const observe = (units: readonly number[]): Observed & { seasons?: Seasons } => {
    const seasons = seasonsOf(units, season, significance);
    const factors = seasons && units.map((_, i) => seasons.indices[i % season]);
    return { units, seasons, factors, periodsInMonth: season > 1 ? season / MONTHS_IN_CYCLE : 1 };
  };
  const evidence = evidenceFor(
    sold,
    (history) => levelOf(observe(history), Infinity, STRICT.evidence).halfLife < Infinity,
  );

  const forecasts: Forecast[] = [];
  for (const history of histories) {
    const observed = observe(history);
    const { seasons } = observed;
    const level = levelOf(observed, Infinity, evidence);
    const flat =
      seasons || level.hasTrend || level.halfLife < Infinity ? undefined : fitRecentDemand(history, Infinity);
    const ahead = (k: number): number =>
      levelAhead(level, k + 1, observed) * (seasons?.indices[(history.length + k) % season] ?? 1);
    forecasts.push({
      varianceRatio: flat?.varianceRatio ?? Math.max(1, scatterOf(level, seasons)),
      units: flat?.periods === 0 ? [] : Array.from({ length: periods }, (_, k) => flat?.mean ?? ahead(k)),
    });
    yield forecasts.length / histories.length;
  }
  return forecasts;
}
