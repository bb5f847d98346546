import { zeros, type Vector } from "../numerics/series";
import type { Curve } from "./curve";

/*
 * One customer turns X(n) into Y(n) = (1 − q)·X(n − 1) + q·Y(n − 1): a single pass, however large the
 * purchases are. A random number of customers is a polynomial in that step, summed by Horner's rule.
 */

/** Steps in one pass over the curve. Their running values then stay in registers. */
const AT_ONCE = 4;

export class CustomerSteps {
  private readonly weights: Vector;
  private sums: Vector = [];

  /** `weights` has the chance of each number of customers, from 0. */
  constructor(
    weights: Vector,
    private readonly repeat: number,
  ) {
    this.weights = weights.concat(zeros(AT_ONCE - 1 - ((weights.length + AT_ONCE - 2) % AT_ONCE)));
  }

  /** Averages a curve over the rest of one customer's purchase. */
  finishPurchase({ values, slope }: Curve): void {
    const [repeat, stop] = [this.repeat, 1 - this.repeat];
    values[0] += (slope * repeat) / stop;
    for (let n = 1; n < values.length; n++) values[n] = stop * values[n] + repeat * values[n - 1];
  }

  apply({ values, slope }: Curve): void {
    const { weights, repeat } = this;
    const stop = 1 - repeat;
    if (this.sums.length < values.length) this.sums = zeros(values.length);
    let c = weights.length - 1;
    // What a customer adds below 0, where the curve is a line.
    const rise = slope / stop;
    let [source, scale, beyond] = [values, weights[c], weights[c]];
    for (; c > 0; c -= AT_ONCE) {
      const [w1, w2, w3, w4] = [weights[c - 1], weights[c - 2], weights[c - 3], weights[c - 4]];
      const target = c === AT_ONCE ? values : this.sums;
      let y1 = scale * source[0] + rise * beyond;
      let y2 = w1 * values[0] + y1 + rise * (beyond += w1);
      let y3 = w2 * values[0] + y2 + rise * (beyond += w2);
      let y4 = w3 * values[0] + y3 + rise * (beyond += w3);
      beyond += w4;
      for (let n = 0; n < values.length; n++) {
        const value = values[n];
        const inner = scale * source[n];
        target[n] = w4 * value + y4;
        y4 = stop * (w3 * value + y3) + repeat * y4;
        y3 = stop * (w2 * value + y2) + repeat * y3;
        y2 = stop * (w1 * value + y1) + repeat * y2;
        y1 = stop * inner + repeat * y1;
      }
      source = target;
      scale = 1;
    }
  }
}
