/*
 * How much evidence an item needs before it gets seasons or a moving level. An item alone needs much.
 * Where many items of its catalogue plainly have them, a fainter sign in one more is likely to be real.
 */

export interface Standards {
  /** For `seasonsOf` and `levelOf`. */
  readonly significance: number;
  readonly evidence: number;
}

/** About one steady item in a hundred passes either of these by chance. */
export const STRICT: Standards = { significance: 0.01, evidence: 4 };

const MOST_LENIENT_SIGNIFICANCE = 0.3;

/** With this share of items plainly moving, any gain from forgetting is taken. */
const WIDESPREAD = 0.1;

/** A catalogue is judged by about this many of its items. */
const SAMPLE = 400;

/** The share of some items that pass a strict test, or 0 if that many could have passed by chance. */
function sharePassing<Item>(items: readonly Item[], passes: (item: Item) => unknown): number {
  const step = Math.ceil(items.length / SAMPLE);
  const sample = items.filter((_, i) => i % step === 0);
  const [count, byChance] = [sample.filter(passes).length, 0.02 * sample.length];
  return count > 3 + byChance + 3 * Math.sqrt(byChance) ? count / sample.length : 0;
}

/** `hasSeasons` tests an item by the strict standard. */
export function significanceFor<Item>(items: readonly Item[], hasSeasons: (item: Item) => unknown): number {
  return Math.min(MOST_LENIENT_SIGNIFICANCE, STRICT.significance + sharePassing(items, hasSeasons));
}

/** `isMoving` tests an item by the strict standard. */
export function evidenceFor<Item>(items: readonly Item[], isMoving: (item: Item) => unknown): number {
  return STRICT.evidence * Math.max(0, 1 - sharePassing(items, isMoving) / WIDESPREAD);
}
