import type { Fit } from "./fit";

/*
 * A fitted law is not the true one, and stock planned as if it were runs short. These allowances were
 * chosen by replays within the first two thirds of public catalogues, and on steady simulated demand.
 */

/** Added to the history, so that a rate fitted to a few sales errs high. */
const CUSTOMERS_ADDED = 0.5;

/** The share of the forecast's own variance that is added. Sharing stock covers the rest. */
const RATE_ERROR = 0.5;

/** A few sales say little of how large the next may be: the variance grows by this over one more than their number. */
const SIZE_ERROR = 3;

/**
 * The power of the catalogue's caution that is taken. Its trial holds one stock for a whole lead time, where
 * the plan expedites and is made again at each review. That absorbs much of a drift, and less of one large sale.
 */
const SURPRISE_LEFT = { slow: 1 / 2, other: 1 / 3 };

/** What the forecast's own error multiplies the variance of some days' demand by. */
export function forecastError({ errorOver, evidence }: Fit, days: number): number {
  return errorOver ? errorOver(days) : 1 + days / (evidence?.effectiveDays ?? Infinity);
}

/** The law to plan with, for a stock that must last some days. A rate that was given is taken as it is. */
export function withAllowance(fit: Fit, days: number): Fit {
  const { perDay, varianceRatio, grain, evidence } = fit;
  if (!evidence || !(perDay > 0)) return fit;
  const size = (varianceRatio + grain) / 2;
  const customers = (perDay * evidence.effectiveDays) / size;
  const error = forecastError(fit, days) - 1;
  const { pooled, caution = 1 } = fit;
  const added = fit.isForecast || pooled ? 0 : (CUSTOMERS_ADDED * size) / evidence.days;
  const ratio = pooled ? Math.max(grain, 2 * size * pooled.size - grain) : varianceRatio;
  return {
    ...fit,
    perDay: (perDay + added) * (pooled ? pooled.frequency * pooled.size : 1),
    varianceRatio:
      ratio *
      caution ** (pooled ? SURPRISE_LEFT.slow : SURPRISE_LEFT.other) *
      (1 + RATE_ERROR * error) *
      (1 + SIZE_ERROR / (1 + customers)),
  };
}
