import { certain } from "../numerics/distributions";
import {
  convolve,
  difference,
  lastIndex,
  section,
  sum,
  trimmed,
  zeros,
  type Series,
} from "../numerics/series";
import { SHORT_RUN_ROOM, boundaryReach, isShortRun } from "./stages";
import type { Tally } from "./tally";
import type { Thresholds } from "./thresholds";

const kernel = zeros(SHORT_RUN_ROOM);
/** All zeros between uses. */
const scratch = zeros(3 * SHORT_RUN_ROOM);

/** Chances are trimmed many thousands of times, so each trim drops far less than the cutoff. */
const TRIM = 1e-3;

/**
 * Follows one order forward in time, from its placing to its arrival: the sweep in reverse. It
 * carries the chances of the order's distance above the boundary, and gives every measure at once.
 */
class Trace {
  constructor(
    private readonly thresholds: Thresholds,
    private readonly tally: Tally,
  ) {}

  /** Lets time pass and the boundary move away to `stage`, expediting the orders that meet it. */
  move(chances: Series, time: number, units: number, stage: number): Series {
    if (chances.values.length === 0) return chances;
    const { law } = this.thresholds.expediting;
    const moved = difference(chances, law.approach(time, units));
    let met = 0;
    for (let j = moved.start; j <= Math.min(0, lastIndex(moved)); j++) met += moved.values[j - moved.start];
    this.tally.addExpedited(stage, met);
    return this.withoutTails(section(moved, Math.max(1, moved.start), lastIndex(moved)));
  }

  /** Carries the chances at stage `to` to the lower stage `from`, which comes later in time. */
  descend(chances: Series, from: number, to: number): Series {
    if (from === to || chances.values.length === 0) return chances;
    const reach = boundaryReach(this.thresholds, from, to);
    const time = this.thresholds.at(to) - this.thresholds.at(from);
    const beyond = section(chances, Math.max(chances.start, reach + 1), lastIndex(chances));
    const far = this.move(beyond, time, to - from, from);
    if (chances.start > reach) return far;
    const near = section(chances, chances.start, Math.min(reach, lastIndex(chances)));
    if (isShortRun(this.thresholds, from, to)) return sum(far, this.stageByStage(near, from, to));
    const middle = Math.floor((from + to) / 2);
    return sum(far, this.descend(this.descend(near, middle, to), from, middle));
  }

  /** The scratch vector runs toward the boundary, so that the sweep's convolution serves here too. */
  private stageByStage(chances: Series, from: number, to: number): Series {
    const { thresholds } = this;
    const { law } = thresholds.expediting;
    const negligible = law.cutoff.negligible * TRIM;
    let farthest = SHORT_RUN_ROOM;
    let nearest = farthest + chances.values.length - 1;
    let boundary = nearest + chances.start;
    for (let i = farthest; i <= nearest; i++) scratch[i] = chances.values[nearest - i];
    for (let k = to - 1; k >= from && farthest <= nearest; k--) {
      const terms = law.writeStep(kernel, thresholds.at(k + 1) - thresholds.at(k));
      nearest += terms - 1;
      convolve(scratch, farthest, nearest, scratch, 0, kernel, terms);
      boundary++;
      let met = 0;
      for (; nearest >= boundary; nearest--) {
        met += scratch[nearest];
        scratch[nearest] = 0;
      }
      this.tally.addExpedited(k, met);
      while (farthest <= nearest && scratch[farthest] <= negligible) scratch[farthest++] = 0;
      while (nearest > farthest && scratch[nearest] <= negligible) scratch[nearest--] = 0;
    }
    const values = zeros(Math.max(0, nearest - farthest + 1));
    for (let i = farthest; i <= nearest; i++) {
      values[nearest - i] = scratch[i];
      scratch[i] = 0;
    }
    return { start: boundary - nearest, values };
  }

  private withoutTails(chances: Series): Series {
    return trimmed(chances, this.thresholds.expediting.law.cutoff.negligible * TRIM);
  }
}

/** Tallies what becomes of an order placed with this slack under each base stock from `low` to `high`, all above the boundary. */
export function traceOrders(
  thresholds: Thresholds,
  slack: number,
  low: number,
  high: number,
  tally: Tally,
): Tally {
  const { law, terms, firstThreshold } = thresholds.expediting;
  const stage = thresholds.lastReached(slack);
  const trace = new Trace(thresholds, tally);
  const placed = low === high ? certain(0) : law.customersAmongEach(0, high - low);
  const atStage = trace.move(placed, slack - thresholds.at(stage), low - stage, stage);
  const left = trace.descend(atStage, thresholds.first, stage);
  if (left.values.length > 0) {
    const toDemand = difference(left, law.approach(0, thresholds.first));
    tally.addLeft(law.balanceOver(toDemand, terms.expeditedLeadTime + firstThreshold));
  }
  return tally;
}
