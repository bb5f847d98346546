import { TIE } from "../item";
import type { Work } from "../work";
import type { CostAt } from "./waiting";

/*
 * Which units to expedite when stock is shared. Units serve demands in their order of arrival, so
 * expediting one moves every unit that was due before it back by one demand. A choice costs
 *
 *   Σ [K_e + G(n, l_e)] over the units expedited + Σ Wait(n, t) over the rest,
 *
 * with each n counted after that move. A line's place depends only on y, the number of units taken from
 * it and from the lines after it. So the best choice is a shortest path over y, from the last line to the first.
 */

export interface QueuedLine {
  readonly quantity: number;
  readonly wait: CostAt;
  /** Part of the line is a whole number of packs of this many units. */
  readonly pack: number;
  /** True if it keeps its place in the queue, and none of it can be taken. */
  readonly isFixed?: boolean;
}

/** The lines that are expected later than l_e, in their order of arrival. */
export interface Queue {
  /** The net stock, with all that arrives before an expedited unit could. */
  readonly ahead: number;
  readonly lines: readonly QueuedLine[];
  /** K_e + G(n, l_e). */
  readonly expedited: CostAt;
  /** Above 0, lines go whole. */
  readonly lineFee: number;
  /** No best choice expedites more units. */
  readonly most: number;
}

/** For each line, the distance of the last unit before it if nothing is expedited. */
function startsOf({ ahead, lines }: Queue): number[] {
  let distance = ahead;
  return lines.map(({ quantity }) => (distance += quantity) - quantity);
}

/** What it adds to take a y-th unit from line i or later: the unit for one demand comes from the line before, in place of this one. */
function stepOf(queue: Queue, starts: readonly number[], i: number): (y: number) => number {
  const before = i === 0 ? queue.expedited : queue.lines[i - 1].wait;
  const { wait } = queue.lines[i];
  return (y) => before(starts[i] + y) - wait(starts[i] + y);
}

/** What leaving whole line i costs with y units moved ahead of it, over what it costs with none. */
function shiftOf({ lines }: Queue, starts: readonly number[], i: number, y: number): number {
  const { quantity, wait } = lines[i];
  return quantity * (wait(starts[i] + quantity + y) - wait(starts[i] + quantity));
}

function takenCostOf({ lines, lineFee }: Queue, starts: readonly number[], i: number): number {
  return lineFee - lines[i].quantity * lines[i].wait(starts[i] + lines[i].quantity);
}

/** What a choice saves over expediting nothing. */
export function savingOf(queue: Queue, units: readonly number[]): number {
  const starts = startsOf(queue);
  let [added, y] = [0, 0];
  for (let i = units.length - 1; i >= 0; i--) {
    if (queue.lineFee > 0)
      added += units[i] > 0 ? takenCostOf(queue, starts, i) : shiftOf(queue, starts, i, y);
    y += units[i];
    const step =
      queue.lineFee === 0 ? stepOf(queue, starts, i) : (k: number) => queue.expedited(queue.ahead + k);
    if (queue.lineFee === 0 || i === 0) for (let k = 1; k <= y; k++) added += step(k);
  }
  return -added;
}

/** For each y, the best y' that is `width` below it, or fewer by whole packs. A queue of rising costs makes this one pass. */
function bestWithin(costs: Float64Array, width: number, pack: number): Int32Array {
  const best = new Int32Array(costs.length);
  const rising = new Int32Array(costs.length);
  for (let start = 0; start < Math.min(pack, costs.length); start++)
    for (let y = start, first = 0, end = 0; y < costs.length; y += pack) {
      while (end > first && costs[rising[end - 1]] >= costs[y]) end--;
      rising[end++] = y;
      if (rising[first] < y - width) first++;
      best[y] = y >= width && costs[y - width] < costs[rising[first]] ? y - width : rising[first];
    }
  return best;
}

/** The units to expedite from each line. Of equal choices it takes the fewest units. */
export function* bestUnits(queue: Queue): Work<number[]> {
  const { lines, most, lineFee } = queue;
  const starts = startsOf(queue);
  let costs = new Float64Array(most + 1).fill(Infinity);
  costs[0] = 0;
  const sources: Int32Array[] = [];
  for (let i = lines.length - 1; i >= 0; i--) {
    const { quantity, pack, isFixed } = lines[i];
    const next = new Float64Array(most + 1);
    const source = (sources[i] =
      lineFee > 0 ? new Int32Array(most + 1) : bestWithin(costs, isFixed ? 0 : quantity, pack));
    const [step, taken] = [stepOf(queue, starts, i), takenCostOf(queue, starts, i)];
    for (let y = 0, added = 0; y <= most; y++) {
      if (lineFee === 0) next[y] = costs[source[y]] + (added += y === 0 ? 0 : step(y));
      else {
        const left = costs[y] === Infinity ? Infinity : costs[y] + shiftOf(queue, starts, i, y);
        const sent = y >= quantity && !isFixed ? costs[y - quantity] + taken : Infinity;
        source[y] = sent < left ? y - quantity : y;
        next[y] = Math.min(sent, left);
      }
    }
    costs = next;
    yield;
  }

  // Rounding must not pass for a saving, so it is measured against the costs that were subtracted.
  let [best, least] = [0, 0];
  for (let y = 1, sent = 0, scale = 0; y <= most; y++) {
    const cost = queue.expedited(queue.ahead + y);
    sent += lineFee > 0 ? cost : 0;
    scale += Math.abs(cost);
    if (costs[y] + sent < least - TIE * scale) [best, least] = [y, costs[y] + sent];
  }
  return sources.map((source) => best - (best = source[best]));
}
