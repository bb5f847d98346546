import { DemandLaw } from "../demand";
import type { Work } from "../work";
import { overRun, type Curve } from "./curve";
import { demandedUnder, type Demanded } from "./demanded";
import { onArrival, type Measure } from "./measures";
import { demandOver, type Spread } from "./spread";
import type { ReviewTerms } from "./terms";

/*
 * The option to expedite, with a review every R. With D the demand between two reviews, a unit that
 * is due in t and serves the n-th demand from now costs
 *
 *   W(n, t) = min(K_e + G(n, l_e), Wait(n, t))     at a review, and
 *   Wait(n, t) = E W(n − D, t − R)                 if it is left until the next,
 *
 * with Wait = G at the last review that finds t above l_e. For whole lines, n is the distance of a
 * line's last unit, and each G is the mean over the line's units.
 */

/** The distances at which one review expedites: the start of each run of them, and then its end. */
export type Decision = readonly number[];

/** An order that is due just l_e after a review, but for rounding, cannot be expedited there. */
const ROUNDING = 1e-9;

/** The calculation may pause after about this many values. */
const PAUSE = 20_000;

export class Option {
  readonly law: DemandLaw;
  readonly review: number;
  readonly cost: Measure;
  readonly demanded: Demanded;
  private between?: Spread;

  constructor(
    readonly terms: ReviewTerms,
    demanded?: Demanded,
  ) {
    this.law = new DemandLaw(terms);
    this.demanded = demanded ?? demandedUnder(this.law);
    this.review = terms.review ?? 0;
    this.cost = {
      held: terms.holdingCost,
      late: terms.backorderCost,
      onTime: 0,
      expedited: terms.expediteFee,
    };
  }

  /** The reviews, today's included, at which an order due in `remaining` can be expedited. */
  reviewsLeft(remaining: number): number {
    return Math.max(0, Math.ceil((remaining - this.terms.expeditedLeadTime) / this.review - ROUNDING));
  }

  /** The measure of a unit, or of a line's mean unit, that arrives after `time`. */
  arriving(time: number, measure: Measure, top: number, line: number, fee = 0): Curve {
    return overRun(onArrival(this.law, this.demanded(time), measure, top, fee), line);
  }

  /** The same if it is expedited now. */
  expedited(measure: Measure, top: number, line: number): Curve {
    const lineFee = measure === this.cost ? (this.terms.lineFee ?? 0) / line : 0;
    return this.arriving(this.terms.expeditedLeadTime, measure, top, line, measure.expedited + lineFee);
  }

  /**
   * W(·, `remaining`), and the decision at each review from the last to today's. `onWait` is shown
   * Wait at each of them, with the number of reviews left, before that review decides.
   */
  *solve(
    remaining: number,
    reviews: number,
    top: number,
    line: number,
    onWait?: (wait: Curve, reviewsLeft: number) => void,
  ): Work<{ costs: Curve; decisions: Decision[] }> {
    const costs = this.atLastReview(remaining, reviews, this.cost, top, line);
    const decisions: Decision[] = [];
    const now = reviews > 0 ? this.expedited(this.cost, top, line).values : [];
    for (let left = 1, done = 0; left <= reviews; left++) {
      if (left > 1) this.spread().apply(costs);
      onWait?.(costs, left);
      decisions.push(takeCheaper(costs.values, now));
      if ((done += top) >= PAUSE) yield void (done = 0);
    }
    return { costs, decisions };
  }

  /** Another measure under the same decisions. */
  *follow(
    remaining: number,
    decisions: readonly Decision[],
    measure: Measure,
    top: number,
    line: number,
  ): Work<Curve> {
    const curve = this.atLastReview(remaining, decisions.length, measure, top, line);
    const furthest = decisions.reduce((end, runs) => Math.max(end, runs.at(-1) ?? 0), 0);
    const now = furthest > 0 ? this.expedited(measure, Math.min(top, furthest), line).values : [];
    for (let k = 0, done = 0; k < decisions.length; k++) {
      if (k > 0) this.spread().apply(curve);
      const runs = decisions[k];
      for (let i = 0; i < runs.length; i += 2)
        for (let n = runs[i]; n < runs[i + 1] && n <= top; n++) curve.values[n] = now[n];
      if ((done += top) >= PAUSE) yield void (done = 0);
    }
    return curve;
  }

  private atLastReview(
    remaining: number,
    reviews: number,
    measure: Measure,
    top: number,
    line: number,
  ): Curve {
    return this.arriving(remaining - Math.max(0, reviews - 1) * this.review, measure, top, line);
  }

  private spread(): Spread {
    return (this.between ??= demandOver(this));
  }
}

/** Lowers each cost of waiting to that of expediting where that is less, and says where. */
function takeCheaper(wait: number[], now: readonly number[]): Decision {
  const runs: number[] = [];
  let inRun = false;
  for (let n = 0; n < wait.length; n++) {
    const cheaper = now[n] < wait[n];
    if (cheaper) wait[n] = now[n];
    if (cheaper !== inRun) runs.push(n);
    inRun = cheaper;
  }
  if (inRun) runs.push(wait.length);
  return runs;
}
