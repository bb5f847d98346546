import { WAREHOUSE_LIMITS } from "../limits";
import { checkLimit } from "../validate";
import type { Work } from "../work";
import { latestTime, meanTime, surelyAt, type Arrival } from "./arrival";
import { overRun, type Curve } from "./curve";
import type { Measure } from "./measures";
import { checkWork, type OptionTerms } from "./terms";
import type { Timeline } from "./timeline";

/*
 * The option to expedite, with a review every R. Let D_k be the demand from review k to the next, A the
 * unit's arrival, and S_k the chance that it is still to come at review k. A unit that serves the n-th
 * demand from then on costs
 *
 *   W_k(n) = min(S_k·(K_e + G(n, l_e)), Wait_k(n))                            at the review, and
 *   Wait_k(n) = E[G(n, A); A before the next review] + E W_(k+1)(n − D_k)     if it is left until the next.
 *
 * It can be expedited only while it is expected later than l_e, and at the last such review Wait is the
 * mean of G. The timeline gives G and D_k. For whole lines, n is the distance of a line's last unit,
 * and each G is the mean over the line's units.
 */

/** The distances at which one review expedites: the start of each run of them, and then its end. */
export type Decision = readonly number[];

/** What one review knows of a unit's arrival. */
export interface Stage {
  /** S_k. */
  readonly waiting: number;
  readonly canExpedite: boolean;
  /** The arrivals before the next stage, with their times counted from this review. */
  readonly arriving: Arrival;
}

/** A unit or a whole line, followed from one review to its arrival. */
export interface Passage {
  /** The review that it starts at. */
  readonly first: number;
  readonly stages: readonly Stage[];
  /** The units that are expedited together. */
  readonly line: number;
}

/** An order that is due just l_e after a review, but for rounding, cannot be expedited there. */
const ROUNDING = 1e-9;

/** The calculation may pause after about this many values. */
const PAUSE = 20_000;

const NONE: Arrival = [];

export class Option {
  readonly review: number;
  readonly cost: Measure;

  constructor(
    readonly terms: OptionTerms,
    readonly timeline: Timeline,
  ) {
    this.review = terms.review ?? 0;
    this.cost = {
      held: terms.holdingCost,
      late: terms.backorderCost,
      onTime: 0,
      expedited: terms.expediteFee,
    };
  }

  /** True if a unit that is expected in this time can be expedited at today's review. */
  canExpedite(expected: number): boolean {
    return expected - this.terms.expeditedLeadTime > ROUNDING * this.review;
  }

  /** A distance past which no unit that arrives within a time of a review is late. */
  reach(review: number, time: number): number {
    const { random, firm } = this.timeline.demandIn(review, time);
    return random.last + 1 + firm;
  }

  /** The least distance whose demand comes within a time of a review with at most some chance. */
  need(review: number, time: number, risk: number): number {
    const { random, firm } = this.timeline.demandIn(review, time);
    let distance = random.first;
    while (random.at(distance).exhausted > risk) distance++;
    return distance + firm;
  }

  /** The stages from now to the last review at which a unit can be expedited, or one stage if there is none. */
  stagesOf(arrival: Arrival, mayExpedite = true): Stage[] {
    const { review } = this;
    const reviews = mayExpedite
      ? Math.ceil((latestTime(arrival) - this.terms.expeditedLeadTime) / review - ROUNDING)
      : 0;
    checkLimit(
      "review",
      reviews,
      WAREHOUSE_LIMITS.reviews,
      "The number of reviews while an order can be expedited",
    );
    if (!(reviews > 0)) return [{ waiting: 1, canExpedite: false, arriving: arrival }];
    const stages: Stage[] = [];
    let [pending, waiting, mean] = [arrival, 1, meanTime(arrival)];
    for (let k = 0; k < reviews; k++) {
      const count =
        k === reviews - 1
          ? pending.length
          : pending.findIndex(({ time }) => time > (k + 1 + ROUNDING) * review);
      const come = count < 0 ? pending : pending.slice(0, count);
      const arriving =
        count === 0 ? NONE : come.map(({ time, chance }) => ({ time: time - k * review, chance }));
      stages.push({ waiting, canExpedite: this.canExpedite(mean - k * review), arriving });
      if (count === 0) continue;
      pending = pending.slice(come.length);
      if (pending.length === 0) break;
      waiting = pending.reduce((total, { chance }) => total + chance, 0);
      mean = meanTime(pending) / waiting;
    }
    return stages;
  }

  /** The measure of a unit, or of a line's mean unit, that is expedited at a review. */
  expedited(review: number, measure: Measure, top: number, line: number): Curve {
    const lineFee = measure === this.cost ? (this.terms.lineFee ?? 0) / line : 0;
    const arrival = surelyAt(this.terms.expeditedLeadTime);
    return overRun(this.timeline.arriving(review, arrival, measure, top, measure.expedited + lineFee), line);
  }

  /** W at the first stage, and the decision at each. `onWait` is shown Wait at each stage, before that stage decides. */
  *solve(
    passage: Passage,
    top: number,
    onWait?: (wait: Curve, stage: number) => void,
  ): Work<{ costs: Curve; decisions: Decision[] }> {
    checkWork(passage.stages.length, top);
    const decisions: Decision[] = [];
    const costs = yield* this.workBack(passage, this.cost, top, top, (wait, k, expedited) => {
      onWait?.(wait, k);
      const { canExpedite, waiting } = passage.stages[k];
      decisions[k] = canExpedite ? takeCheaper(wait.values, expedited(), waiting) : [];
    });
    return { costs, decisions };
  }

  /** Another measure under the same decisions. */
  follow(passage: Passage, decisions: readonly Decision[], measure: Measure, top: number): Work<Curve> {
    const furthest = decisions.reduce((end, runs) => Math.max(end, runs.at(-1) ?? 0), 0);
    return this.workBack(passage, measure, top, Math.min(top, furthest), ({ values }, k, expedited) => {
      const [runs, { waiting }] = [decisions[k], passage.stages[k]];
      const now = runs.length > 0 ? expedited() : [];
      for (let i = 0; i < runs.length; i += 2)
        for (let n = runs[i]; n < runs[i + 1] && n <= top; n++) values[n] = waiting * now[n];
    });
  }

  /** Works from the last stage to the first. `decide` turns Wait into W, and needs the measure of expediting up to `furthest`. */
  private *workBack(
    { first, stages, line }: Passage,
    measure: Measure,
    top: number,
    furthest: number,
    decide: (wait: Curve, stage: number, expedited: () => readonly number[]) => void,
  ): Work<Curve> {
    const { timeline } = this;
    const arrivingAt = (k: number): Curve =>
      overRun(timeline.arriving(first + k, stages[k].arriving, measure, top), line);
    let k = stages.length - 1;
    let curve = arrivingAt(k);
    let now: readonly number[] | undefined;
    const expedited = (): readonly number[] => {
      if (!now || !timeline.isSteady) now = this.expedited(first + k, measure, furthest, line).values;
      return now;
    };
    for (let done = 0; k >= 0; k--) {
      if (k < stages.length - 1) {
        timeline.stepBack(first + k, curve, stages[k + 1].waiting, measure, line);
        if (stages[k].arriving.length > 0) curve = added(curve, arrivingAt(k));
      }
      decide(curve, k, expedited);
      done += top;
      if (done < PAUSE) continue;
      done = 0;
      yield;
    }
    return curve;
  }
}

/** The sum of two curves, in the first one's memory. */
function added({ values, slope }: Curve, other: Curve): Curve {
  for (let n = 0; n < values.length; n++) values[n] += other.values[n];
  return { values, slope: slope + other.slope };
}

/** Lowers each cost of waiting to that of expediting where that is less, and says where. */
function takeCheaper(wait: number[], now: readonly number[], waiting: number): Decision {
  const runs: number[] = [];
  let inRun = false;
  for (let n = 0; n < wait.length; n++) {
    const cost = waiting * now[n];
    const cheaper = cost < wait[n];
    if (cheaper) wait[n] = cost;
    if (cheaper !== inRun) runs.push(n);
    inRun = cheaper;
  }
  if (inRun) runs.push(wait.length);
  return runs;
}
