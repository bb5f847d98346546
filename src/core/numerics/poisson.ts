import { BalanceTable, fromLowerTail, fromUpperTail, type Balance } from "./balance";
import { zeros } from "./series";

/** From this count on, five terms of Stirling's series are exact to rounding. */
const STIRLING_FROM = 16;

/** A term this far below its sum no longer changes it. */
const LOST_IN_SUM = 2 ** -56;

/** ln(n!) less Stirling's approximation of it. */
function stirlingRemainder(n: number): number {
  const x = 1 / (n * n);
  return (1 / 12 - x * (1 / 360 - x * (1 / 1260 - x * (1 / 1680 - x / 1188)))) / n;
}

/** n·ln(n/mean) + mean − n. Near the mean its parts cancel, so there it is summed as a series. */
function deviance(n: number, mean: number): number {
  const gap = (n - mean) / (n + mean);
  if (Math.abs(gap) > 0.25) return n * Math.log(n / mean) + (mean - n);
  let total = (n - mean) * gap;
  let power = 2 * n * gap;
  for (let odd = 3; Math.abs(power) > total * LOST_IN_SUM; odd += 2) {
    power *= gap * gap;
    total += power / odd;
  }
  return total;
}

/** P(N = count), in the saddle-point form, which forms no power or factorial that could overflow. */
export function poissonProbability(count: number, mean: number): number {
  if (count >= STIRLING_FROM) {
    return Math.exp(-stirlingRemainder(count) - deviance(count, mean)) / Math.sqrt(2 * Math.PI * count);
  }
  let probability = Math.exp(-mean);
  for (let k = 1; k <= count; k++) probability *= mean / k;
  return probability;
}

/** The balance of one stock against Poisson demand, summing whichever tail is the smaller. */
export function poissonBalance(stock: number, mean: number): Balance {
  if (stock === 0) return fromLowerTail(0, mean, 0, 0);
  const upward = stock > mean;
  let term = poissonProbability(upward ? stock : stock - 1, mean);
  let chance = term;
  let excess = upward ? 0 : term;
  if (upward) {
    for (let past = 1; term * past > excess * LOST_IN_SUM; past++) {
      term *= mean / (stock + past);
      chance += term;
      excess += past * term;
    }
    return fromUpperTail(stock, mean, chance, excess);
  }
  for (let short = 2; short <= stock && term * short > excess * LOST_IN_SUM; short++) {
    term *= (stock - short + 1) / mean;
    chance += term;
    excess += short * term;
  }
  return fromLowerTail(stock, mean, chance, excess);
}

/** The balance of each stock from `first` to `last` against Poisson demand. */
export function poissonTable(first: number, last: number, mean: number): BalanceTable {
  const values = zeros(last - first + 1);
  const peak = Math.min(last, Math.max(first, Math.floor(mean)));
  const height = poissonProbability(peak, mean);
  values[peak - first] = height;
  for (let k = peak + 1, term = height; k <= last; k++) values[k - first] = term *= mean / k;
  for (let k = peak, term = height; k > first && term > 0; k--) values[k - 1 - first] = term *= k / mean;
  return new BalanceTable({ start: first, values }, mean, (stock) => poissonBalance(stock, mean));
}
