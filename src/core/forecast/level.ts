/*
 * The level of demand, and perhaps its trend. The level is a mean in which old periods count less. Each
 * way of forgetting is run through the history, forecasting every period from those before it, and a
 * faster one or a trend is taken only if it forecast better than chance would explain.
 */

export interface Smoothing {
  /** The age in periods at which demand counts half. Infinity weighs all periods alike. */
  readonly halfLife: number;
  readonly hasTrend: boolean;
}

export interface Level extends Smoothing {
  /** The units a period, apart from the season, at the end of the history; and their rise in the next period. */
  readonly level: number;
  readonly trend: number;
  /** The variance of one period about its forecast, over the forecast. */
  readonly scatter: number;
  /** The share of a period's error that goes into the level. */
  readonly gain: number;
  /** The Poisson deviance of the forecasts, which is lower for better ones. */
  readonly deviance: number;
}

/** In months. */
const HALF_LIVES = [12, 6, 3, 1.5];

/** The share of the trend that is left after a month, and the share of a change of level that goes into the trend. */
const DAMPING = 0.95;
const TREND_GAIN = 0.3;

/** The fall in deviance, in units of the scatter, that is taken as evidence of a trend. */
const TREND_EVIDENCE = 5;

/** Demand with hardly any scatter must not make a slight gain look large. */
const LEAST_SCATTER = 0.1;

/** The first periods only start the level off. */
const WARM_UP = 3;
const FEWEST_PERIODS = 8;

/** In months: the age at which an error counts half in the scatter. */
const SCATTER_HALF_LIFE = 24;

/** A forecast of 0 would make any sale infinitely surprising, so this share of the mean is added to each. */
const FLOOR = 0.1;

/** The units of some periods, with NaN for no record, and what the season multiplies each by. */
export interface Observed {
  readonly units: readonly number[];
  readonly factors?: readonly number[];
  readonly periodsInMonth: number;
}

const dampingOf = ({ periodsInMonth }: Pick<Observed, "periodsInMonth">): number =>
  DAMPING ** (1 / periodsInMonth);

function smooth(observed: Observed, { halfLife, hasTrend }: Smoothing): Level {
  const { units, factors, periodsInMonth } = observed;
  const [decay, damping] = [0.5 ** (1 / halfLife), dampingOf(observed)];
  const fading = 0.5 ** (1 / (SCATTER_HALF_LIFE * periodsInMonth));
  const recorded = units.filter((total) => !Number.isNaN(total));
  const floor = (FLOOR * recorded.reduce((a, b) => a + b, 0)) / recorded.length;
  const state = { level: 0, trend: 0, weight: 0, deviance: 0, squares: 0, expected: 0, seen: 0 };
  for (let i = 0; i < units.length; i++) {
    state.weight *= decay;
    if (Number.isNaN(units[i])) continue;
    const factor = factors?.[i] ?? 1;
    state.level = Math.max(0, state.level + state.trend);
    const error = units[i] - factor * state.level;
    const isWarm = ++state.seen > WARM_UP * Math.max(1, periodsInMonth / 2);
    if (isWarm) {
      const [actual, forecast] = [units[i] + factor * floor, factor * (state.level + floor)];
      state.deviance += 2 * (actual * Math.log(actual / forecast) - error);
      state.squares = fading * state.squares + error ** 2;
      state.expected = fading * state.expected + units[i] - error / 2;
    }
    state.weight += factor;
    state.level += error / state.weight;
    if (hasTrend && isWarm)
      state.trend = damping * (state.trend + (TREND_GAIN / periodsInMonth) * (error / state.weight));
  }
  const { level, trend, deviance, squares, expected } = state;
  return {
    halfLife,
    hasTrend,
    level,
    trend,
    deviance,
    scatter: squares / expected || 0,
    gain: Math.max(1 - decay, 1 / state.seen),
  };
}

/** The level by the best smoothing. `halfLife` holds unless a faster one lowers the deviance by `evidence` times the scatter. */
export function levelOf(observed: Observed, halfLife: number, evidence: number): Level {
  const usual = smooth(observed, { halfLife, hasTrend: false });
  const periods = observed.units.filter((units) => !Number.isNaN(units)).length;
  if (periods < FEWEST_PERIODS * Math.max(1, observed.periodsInMonth / 2) || !(usual.deviance > 0))
    return usual;
  const halfLives = HALF_LIVES.map((months) => months * observed.periodsInMonth).filter(
    (periods) => periods < halfLife,
  );
  const bestOf = (all: readonly number[], hasTrend: boolean): Level =>
    all
      .map((each) => smooth(observed, { halfLife: each, hasTrend }))
      .reduce((a, b) => (b.deviance < a.deviance ? b : a), usual);
  const beats = (better: Level, other: Level, least: number): boolean =>
    other.deviance - better.deviance >
    least * Math.max(LEAST_SCATTER, better.scatter, better.deviance / (periods - WARM_UP));
  const faster = bestOf(halfLives, false);
  const flat = beats(faster, usual, evidence) ? faster : usual;
  if (flat === usual && (halfLife === Infinity || evidence === Infinity)) return usual;
  const sloped = bestOf([halfLife, ...halfLives], true);
  return beats(sloped, faster, TREND_EVIDENCE) ? sloped : flat;
}

/** The level in a coming period, where the next one is 1. */
export function levelAhead(
  { level, trend }: Level,
  periods: number,
  observed: Pick<Observed, "periodsInMonth">,
): number {
  const damping = dampingOf(observed);
  return Math.max(0, level + (trend * (1 - damping ** periods)) / (1 - damping));
}
