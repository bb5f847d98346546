export type Vector = number[];

/** A run of values at the consecutive whole numbers from `start` on. */
export interface Series {
  readonly start: number;
  readonly values: Vector;
}

/** Made from fractions, so that the engine holds it, and every copy of it, as unboxed doubles with no holes. */
const BLANK: Vector = Array.from({ length: 4096 }, () => 0.5).fill(0);

/**
 * A vector of zeros. Plain arrays are used throughout because the solver makes many short ones,
 * which engines allocate far faster than typed arrays.
 */
export function zeros(length: number): Vector {
  if (length <= BLANK.length) return BLANK.slice(0, length);
  const whole = new Array<Vector>(Math.floor(length / BLANK.length)).fill(BLANK);
  return BLANK.slice(0, length % BLANK.length).concat(...whole);
}

export function lastIndex(series: Series): number {
  return series.start + series.values.length - 1;
}

/**
 * Sets target[i] = Σ kernel[m] · source[i + shift − m] over m < terms, for first ≤ i ≤ last.
 * It runs downward, so target may be source when shift is 0. This is the solver's innermost loop:
 * four sums at a time share their loads and do not wait for one another.
 */
export function convolve(
  target: Vector,
  first: number,
  last: number,
  source: Vector,
  shift: number,
  kernel: Vector,
  terms: number,
): void {
  let i = last;
  for (; i - 3 >= first; i -= 4) {
    const at = i + shift;
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    let x0 = source[at];
    let x1 = source[at - 1];
    let x2 = source[at - 2];
    for (let m = 0; m < terms; m++) {
      const weight = kernel[m];
      const x3 = source[at - 3 - m];
      sum0 += weight * x0;
      sum1 += weight * x1;
      sum2 += weight * x2;
      sum3 += weight * x3;
      x0 = x1;
      x1 = x2;
      x2 = x3;
    }
    target[i] = sum0;
    target[i - 1] = sum1;
    target[i - 2] = sum2;
    target[i - 3] = sum3;
  }
  for (; i >= first; i--) {
    let sum = 0;
    for (let m = 0; m < terms; m++) sum += kernel[m] * source[i + shift - m];
    target[i] = sum;
  }
}

/** The values from `first` to `last`, with zeros where the series has none. */
export function section(series: Series, first: number, last: number): Series {
  const values = zeros(Math.max(0, last - first + 1));
  const end = Math.min(last, lastIndex(series));
  for (let i = Math.max(first, series.start); i <= end; i++)
    values[i - first] = series.values[i - series.start];
  return { start: first, values };
}

/** The series without the values at either end that are no larger than `negligible`. */
export function trimmed(series: Series, negligible: number): Series {
  const { start, values } = series;
  let first = 0;
  let last = values.length - 1;
  while (first <= last && values[first] <= negligible) first++;
  while (last > first && values[last] <= negligible) last--;
  return { start: start + first, values: values.slice(first, last + 1) };
}

export function sum(a: Series, b: Series): Series {
  if (a.values.length === 0) return b;
  if (b.values.length === 0) return a;
  const total = section(a, Math.min(a.start, b.start), Math.max(lastIndex(a), lastIndex(b)));
  for (let i = 0; i < b.values.length; i++) total.values[b.start - total.start + i] += b.values[i];
  return total;
}

/** The distribution of A − B, for independent A and B. */
export function difference(a: Series, b: Series): Series {
  // A subtraction, because −0 would make the engine hold every series' start as a double.
  const negated = { start: 0 - lastIndex(b), values: b.values.slice().reverse() };
  const [long, short] = a.values.length >= b.values.length ? [a, negated] : [negated, a];
  const overhang = short.values.length - 1;
  const padded = section(long, long.start - overhang, lastIndex(long) + overhang);
  const values = zeros(long.values.length + overhang);
  convolve(values, 0, values.length - 1, padded.values, overhang, short.values, short.values.length);
  return { start: a.start + negated.start, values };
}
