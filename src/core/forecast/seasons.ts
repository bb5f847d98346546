import { normalTail } from "../numerics/normal";
import { zeros } from "../numerics/series";

/*
 * Seasonal indices, shrunk by how much of them is noise. Each period is taken as a ratio to the mean of
 * the cycle around it. The mean ratios are split into waves, and each group of waves keeps the share
 * 1 − 1/F of its size, where F is its variance over that which noise would give. A smooth season then
 * needs little history, and a sharp one is kept where the history bears it out.
 */

export interface Seasons {
  /** For each place in the cycle, counted from the history's first period. Their mean is 1. */
  readonly indices: readonly number[];
  /** The degrees of freedom that they use, over the number of periods that they were fitted to. */
  readonly freedom: number;
}

/** The numbers of cycles in a cycle at which a group of waves ends. The last group has all that are faster. */
const GROUP_ENDS = [1, 2, 6];

const FEWEST_CYCLES = 2;

/** With sales in a smaller share of the periods than this, ratios are too far from normal for Fisher's test alone. */
const SPARSE = 1 / 3;

/** Sparse sales must then also fall in so few places of the cycle that the chance of that is below this. */
const UNLIKELY_PLACES = 0.01;

/** A ratio to a level below this share of the usual one is mostly noise, and is left out. */
const LEAST_LEVEL = 0.1;

/** No season is taken to have no demand at all. */
const LEAST_INDEX = 0.001;

/** The chance that Fisher's F is above a ratio, by Paulson's approximation. */
function chanceAbove(ratio: number, degrees: number, noiseDegrees: number): number {
  const [a, b, root] = [2 / (9 * degrees), 2 / (9 * noiseDegrees), Math.cbrt(ratio)];
  return ratio === Infinity ? 0 : normalTail(((1 - b) * root - (1 - a)) / Math.sqrt(b * root * root + a));
}

/** True unless a history has few sales, in places that could well be chance. */
function hasEnoughSales(history: readonly number[], season: number): boolean {
  const places = [...history.keys()].filter((i) => history[i] > 0).map((i) => i % season);
  if (places.length >= SPARSE * history.length) return true;
  const used = new Set(places).size;
  let choices = 1;
  for (let k = 0; k < used; k++) choices *= (season - k) / (k + 1);
  return choices * (used / season) ** places.length < UNLIKELY_PLACES;
}

/** The mean of the whole cycle around each period, which near the ends goes on along a line, so that a trend does not pass for a season. */
function cycleMeans(history: readonly number[], season: number): number[] {
  const [totals, counts] = [[0], [0]];
  history.forEach((units, i) => {
    totals.push(totals[i] + (units || 0));
    counts.push(counts[i] + (Number.isNaN(units) ? 0 : 1));
  });
  const meanOf = (first: number): number =>
    (totals[first + season] - totals[first]) / (counts[first + season] - counts[first]);
  const meanFrom = (wanted: number): number => {
    const first = Math.max(0, Math.min(history.length - season, wanted));
    if (first === wanted) return meanOf(first);
    const step = (meanOf(first) - meanOf(first + Math.sign(first - wanted) * season)) / season || 0;
    return Math.max(meanOf(first) / 2, meanOf(first) + step * Math.abs(first - wanted));
  };
  return history.map(
    (_, i) => (meanFrom(i - Math.floor(season / 2)) + meanFrom(i - Math.ceil(season / 2) + 1)) / 2,
  );
}

/** The part of some values that repeats `waves` times in their cycle. */
function waveOf(values: readonly number[], waves: number): number[] {
  const step = (2 * Math.PI * waves) / values.length;
  const scale = (2 * waves === values.length ? 1 : 2) / values.length;
  const cosine = values.reduce((total, value, i) => total + value * Math.cos(step * i), 0);
  const sine = values.reduce((total, value, i) => total + value * Math.sin(step * i), 0);
  return values.map((_, i) => scale * (cosine * Math.cos(step * i) + sine * Math.sin(step * i)));
}

/** The slow waves one group at a time, and then all that is left. */
function groupsOf(means: readonly number[]): { values: number[]; degrees: number }[] {
  const mean = means.reduce((a, b) => a + b) / means.length;
  let rest = means.map((value) => value - mean);
  let [waves, left] = [0, means.length - 1];
  const groups = [];
  for (const end of GROUP_ENDS) {
    const degrees = 2 * (end - waves);
    if (degrees >= left) break;
    const before = rest;
    while (waves < end) {
      const wave = waveOf(rest, ++waves);
      rest = rest.map((value, i) => value - wave[i]);
    }
    groups.push({ values: before.map((value, i) => value - rest[i]), degrees });
    left -= degrees;
  }
  return [...groups, { values: rest, degrees: left }];
}

/**
 * The seasons of a history with `season` periods in a cycle. NaN is a period with no record. There are
 * none unless noise would give waves as large with a smaller chance than `significance`.
 */
export function seasonsOf(
  history: readonly number[],
  season: number,
  significance: number,
): Seasons | undefined {
  if (season < 2 || history.length < FEWEST_CYCLES * season || !hasEnoughSales(history, season))
    return undefined;
  const levels = cycleMeans(history, season);
  const least = (LEAST_LEVEL * levels.reduce((total, level) => total + (level || 0), 0)) / levels.length;
  const known = [...history.keys()].filter((i) => levels[i] > least && !Number.isNaN(history[i]));
  // Every cycle counts alike, or one large sale would outweigh the cycles that lack it.
  const [totals, counts] = [zeros(season), zeros(season)];
  for (const i of known) {
    totals[i % season] += history[i] / levels[i];
    counts[i % season]++;
  }
  const means = totals.map((total, place) => (counts[place] > 0 ? total / counts[place] : 1));
  // The means of the cycles use about one degree of freedom each.
  const noiseDegrees = known.length - season - known.length / season + 1;
  if (noiseDegrees < Math.max(1, season / 2)) return undefined;
  const scatter =
    known.reduce((total, i) => total + (history[i] / levels[i] - means[i % season]) ** 2, 0) / noiseDegrees;
  const noise = (scatter * counts.reduce((total, count) => total + (count && 1 / count), 0)) / season;

  const groups = groupsOf(means).map((group) => ({
    ...group,
    power: group.values.reduce((total, value) => total + value ** 2, 0),
  }));
  const power = groups.reduce((total, group) => total + group.power, 0);
  if (power < Number.EPSILON) return undefined;
  const chance = Math.min(
    chanceAbove(groups[0].power / groups[0].degrees / noise, groups[0].degrees, noiseDegrees),
    chanceAbove(power / (season - 1) / noise, season - 1, noiseDegrees),
  );
  if (!(2 * chance < significance)) return undefined;
  const kept = groups.map((group) =>
    group.power > 0 ? Math.max(0, 1 - (group.degrees * noise) / group.power) : 0,
  );
  const indices = means.map((_, place) =>
    Math.max(
      LEAST_INDEX,
      groups.reduce((total, { values }, g) => total + kept[g] * values[place], 1),
    ),
  );
  const mean = indices.reduce((a, b) => a + b) / season;
  return {
    indices: indices.map((index) => index / mean),
    freedom: groups.reduce((total, { degrees }, g) => total + kept[g] * degrees, 0) / known.length,
  };
}
