import { latestTime, type Arrival } from "./arrival";
import type { Option } from "./option";
import { extended } from "./waiting";

/* Putting units off. They are priced with no right to expedite them afterwards, so that advice never counts on being undone. */

/** The longest whole time, up to `most`, by which the unit at a distance can come later than `time` with at most some chance of being late. */
export function safeShift(
  option: Option,
  distance: number,
  time: number,
  risk: number,
  most: number,
): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (option.need(0, time + middle, risk) <= distance) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** What it saves if some units, the first of which is at a distance, come a time later. */
export function savingOfShift(
  option: Option,
  distance: number,
  units: number,
  arrival: Arrival,
  shift: number,
): number {
  const later = arrival.map(({ time, chance }) => ({ time: time + shift, chance }));
  const top = Math.max(0, Math.min(distance + units - 1, option.reach(0, latestTime(later))));
  const [before, after] = [arrival, later].map((each) =>
    extended(option.timeline.arriving(0, each, option.cost, top), option),
  );
  const near = Math.max(0, Math.min(units, top - distance + 1));
  // Past the top, every unit saves the same.
  let saving = (units - near) * (before(top) - after(top));
  for (let n = distance; n < distance + near; n++) saving += before(n) - after(n);
  return saving;
}
