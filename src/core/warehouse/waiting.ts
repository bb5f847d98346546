import { evaluatorFor } from "../cache";
import { expediteSaving } from "../decision";
import { WAREHOUSE_LIMITS } from "../limits";
import type { OpenOrder } from "../orders";
import { checkBatchReach, checkLimit } from "../validate";
import type { Work } from "../work";
import { valueAt, type Curve } from "./curve";
import type { Option } from "./option";
import { checkWork } from "./terms";

/** The cost of a unit, or of a whole line's mean unit, at any distance. */
export type CostAt = (distance: number) => number;

/** Past its top a unit is neither late nor expedited, so it only waits longer in stock. */
export function extended(curve: Curve, { terms }: Option): CostAt {
  const top = curve.values.length - 1;
  const slope = terms.holdingCost / terms.demandRate;
  return (n) => (n <= top ? valueAt(curve, n) : curve.values[top] + slope * (n - top));
}

export function expeditedCost(option: Option, top: number): CostAt {
  const { expeditedLeadTime, expediteFee } = option.terms;
  return extended(option.arriving(expeditedLeadTime, option.cost, top, 1, expediteFee), option);
}

/** What today's choice is priced with. */
export interface Prices {
  readonly option: Option;
  /** A distance past which no line that is due within `latest` is late. */
  reach(latest: number): number;
  /** K_e + G(·, l_e), for distances up to `top` at least. */
  expedited(top: number): CostAt;
  /** Wait(·, t) for each of some lines that can be expedited, none of whose units will be past `furthest`. */
  waits(lines: readonly OpenOrder[], reach: number, furthest: number): Work<CostAt[]>;
}

/** The prices for lines that may be due at any times. */
export function pricesOf(option: Option): Prices {
  return {
    option,
    reach: (latest) => option.demanded(latest).last + 1,
    expedited: (top) => expeditedCost(option, top),
    waits: (lines, reach, furthest) => waitingCosts(option, lines, reach, furthest),
  };
}

/** With a review at every demand, waiting is the paper's: until the next customer. */
function untilNextDemand(option: Option, remaining: number, top: number): Curve {
  const { terms, law } = option;
  checkBatchReach("remaining", remaining, terms);
  const evaluator = evaluatorFor({ ...terms, leadTime: remaining });
  const byStock = evaluator.costsUpTo("optimal", top);
  const { values, slope } = option.expedited(option.cost, top, 1);
  const boundary = evaluator.boundary("optimal");
  const lag = (terms.backorderCost * law.repeat) / law.customerRate;
  const waiting = (now: number, n: number): number => {
    if (n <= boundary) return now + expediteSaving(n, remaining, terms);
    // A base stock's cost is a geometric mixture of those of its units.
    return n === 0 ? byStock[0] - lag : (byStock[n] - law.repeat * byStock[n - 1]) / (1 - law.repeat);
  };
  return { values: values.map(waiting), slope };
}

/** Due times that differ by whole reviews to this many digits share one pass. */
const DIGITS = 11;

function* waitingCosts(
  option: Option,
  lines: readonly OpenOrder[],
  reach: number,
  furthest: number,
): Work<CostAt[]> {
  const { review, terms } = option;
  const sizeOf = ({ quantity }: OpenOrder): number => (terms.lineFee ? quantity : 1);
  const topOf = (line: OpenOrder): number => Math.max(0, Math.min(furthest, reach + sizeOf(line)));
  const passes = new Map<string, OpenOrder[]>();
  for (const line of lines) {
    const last = review ? line.remaining - (option.reviewsLeft(line.remaining) - 1) * review : line.remaining;
    const key = `${last.toPrecision(DIGITS)} ${sizeOf(line)}`;
    if (!passes.has(key)) passes.set(key, []);
    passes.get(key)?.push(line);
  }
  const latestOf = (some: readonly OpenOrder[]): OpenOrder =>
    some.reduce((a, b) => (b.remaining > a.remaining ? b : a));
  const reviewsOf = ({ remaining }: OpenOrder): number => (review ? option.reviewsLeft(remaining) : 1);
  const latest = [...passes.values()].map(latestOf);
  const work = latest.reduce((total, line) => total + reviewsOf(line) * topOf(line), 0);
  checkLimit(
    "remaining",
    work,
    WAREHOUSE_LIMITS.reviewedLevels,
    "Over all due dates, the number of reviews times the stock levels to compare",
  );

  const costs = new Map<OpenOrder, CostAt>();
  for (const sharing of passes.values()) {
    const line = latestOf(sharing);
    checkWork(reviewsOf(line), topOf(line));
    const wanted = new Set(sharing.map(reviewsOf));
    const kept = new Map<number, CostAt>();
    const keep = ({ values, slope }: Curve, left: number): void => {
      if (wanted.has(left)) kept.set(left, extended({ values: values.slice(), slope }, option));
    };
    if (review) yield* option.solve(line.remaining, reviewsOf(line), topOf(line), sizeOf(line), keep);
    else keep(untilNextDemand(option, line.remaining, topOf(line)), 1);
    for (const other of sharing) costs.set(other, kept.get(reviewsOf(other)) as CostAt);
    yield;
  }
  return lines.map((line) => costs.get(line) as CostAt);
}
