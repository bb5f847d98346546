import { zeros, type Vector } from "../numerics/series";

/**
 * A value for each distance n between a unit and its demand, from 0 up to some top. A demand at
 * n ≤ 0 has come already, so there the value is a line: `slope` more for each step down.
 */
export interface Curve {
  readonly values: Vector;
  readonly slope: number;
}

export function valueAt({ values, slope }: Curve, n: number): number {
  return n >= 0 ? values[n] : values[0] - slope * n;
}

/**
 * For each m, the mean of a curve over the `count` distances that end at m. A run is the end of one
 * block and the start of the next, so nothing is subtracted and small means keep their digits.
 */
export function overRun(curve: Curve, count: number): Curve {
  if (count === 1) return curve;
  const values = zeros(curve.values.length);
  for (let first = 0; first < values.length; first += count) {
    for (let j = 1, before = 0; j < count; j++) {
      before += valueAt(curve, first - j);
      if (first + count - 1 - j < values.length) values[first + count - 1 - j] = before;
    }
    for (let m = first, own = 0; m < Math.min(values.length, first + count); m++) {
      own += curve.values[m];
      values[m] = (values[m] + own) / count;
    }
  }
  return { values, slope: curve.slope };
}
