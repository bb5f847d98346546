import { evaluatorFor } from "../cache";
import { expediteSaving } from "../decision";
import { WAREHOUSE_LIMITS } from "../limits";
import { checkBatchReach, checkLimit } from "../validate";
import type { Work } from "../work";
import { latestTime, surelyAt, type Arrival } from "./arrival";
import { valueAt, type Curve } from "./curve";
import type { Option } from "./option";
import type { OpenLine } from "./terms";
import { SteadyTimeline } from "./timeline";

/** The cost of a unit, or of a whole line's mean unit, at any distance. */
export type CostAt = (distance: number) => number;

/** An open line with the times at which it may come. Its `delays` are those that apply to it. */
export interface Incoming extends OpenLine {
  readonly arrival: Arrival;
}

/** A copy of a curve, given that its unit is still to come. Past its top a unit is neither late nor expedited, so it only waits longer in stock. */
export function extended({ values, slope }: Curve, { timeline }: Option, waiting = 1): CostAt {
  const curve = { values: values.slice(), slope };
  const top = values.length - 1;
  return (n) =>
    n <= top ? valueAt(curve, n) / waiting : curve.values[top] / waiting + timeline.farSlope * (n - top);
}

export function expeditedCost(option: Option, review: number, top: number): CostAt {
  const { expeditedLeadTime, expediteFee } = option.terms;
  return extended(
    option.timeline.arriving(review, surelyAt(expeditedLeadTime), option.cost, top, expediteFee),
    option,
  );
}

/** What today's choice is priced with. */
export interface Prices {
  readonly option: Option;
  /** A distance past which no line that comes within `latest` is late. */
  reach(latest: number): number;
  /** K_e + G(·, l_e), for distances up to `top` at least. */
  expedited(top: number): CostAt;
  /** Wait for each of some lines that are expected later than l_e, none of whose units will be past `furthest`. */
  waits(lines: readonly Incoming[], reach: number, furthest: number): Work<CostAt[]>;
}

/** With a review at every demand, waiting is the paper's: until the next customer. */
function untilNextDemand(
  option: Option,
  { terms, law }: SteadyTimeline,
  remaining: number,
  top: number,
): Curve {
  checkBatchReach("remaining", remaining, terms);
  const evaluator = evaluatorFor({ ...terms, leadTime: remaining });
  const byStock = evaluator.costsUpTo("optimal", top);
  const { values, slope } = option.expedited(0, option.cost, top, 1);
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
const ROUNDING = 1e-9;

export const unitsTogether = ({ terms }: Option, { quantity }: OpenLine): number =>
  terms.lineFee ? quantity : 1;

/** Under steady demand, a line with a sure date is the same as one that is due some reviews later will be by then. Each group has its latest line first. */
function sharingPasses(option: Option, lines: readonly Incoming[]): Incoming[][] {
  const { review, timeline, terms } = option;
  const passes = new Map<string, Incoming[]>();
  for (const line of lines) {
    const shares = review > 0 && timeline.isSteady && !line.isFixed && line.arrival.length === 1;
    const due = latestTime(line.arrival);
    const phase = due - (Math.ceil((due - terms.expeditedLeadTime) / review - ROUNDING) - 1) * review;
    const key = shares ? `${phase.toPrecision(DIGITS)} ${unitsTogether(option, line)}` : keyOf(option, line);
    if (!passes.get(key)?.push(line)) passes.set(key, [line]);
  }
  return [...passes.values()].map((some) =>
    some.sort((a, b) => latestTime(b.arrival) - latestTime(a.arrival)),
  );
}

/** Lines with the same key cost the same. */
function keyOf(option: Option, line: Incoming): string {
  const times = line.arrival.map(({ time, chance }) => `${time} ${chance}`);
  return `${unitsTogether(option, line)} ${!!line.isFixed} ${times.join()}`;
}

/** The prices for lines that may be due at any times. Each line is priced once. */
export class TodaysPrices implements Prices {
  private readonly known = new Map<string, { top: number; wait: CostAt }>();

  /** @param furthest A distance that later questions may reach, so that the first one can go as far. */
  constructor(
    readonly option: Option,
    private readonly furthest = 0,
  ) {}

  reach(latest: number): number {
    return this.option.reach(0, latest);
  }

  expedited(top: number): CostAt {
    return expeditedCost(this.option, 0, top);
  }

  *waits(lines: readonly Incoming[], _: number, furthest: number): Work<CostAt[]> {
    const { option, known } = this;
    const { review, terms } = option;
    const topOf = (line: Incoming, distance: number): number =>
      Math.max(0, Math.min(distance, this.reach(latestTime(line.arrival)) + unitsTogether(option, line)));
    const keys = new Map(lines.map((line) => [line, keyOf(option, line)]));
    const found = (line: Incoming): { top: number; wait: CostAt } | undefined =>
      known.get(keys.get(line) as string);
    const groups = sharingPasses(
      option,
      lines.filter((line) => (found(line)?.top ?? -1) < topOf(line, furthest)),
    );
    const reviewsOf = ({ arrival }: Incoming): number =>
      review
        ? Math.max(1, Math.ceil((latestTime(arrival) - terms.expeditedLeadTime) / review - ROUNDING))
        : 1;
    checkLimit(
      "remaining",
      groups.reduce((total, [line]) => total + reviewsOf(line) * topOf(line, furthest), 0),
      WAREHOUSE_LIMITS.reviewedLevels,
      "Over all due dates, the number of reviews times the stock levels to compare",
    );
    for (const sharing of groups) {
      const top = topOf(sharing[0], Math.max(furthest, this.furthest));
      const waits = yield* waitsOfGroup(option, sharing, top);
      sharing.forEach((line, i) => known.set(keys.get(line) as string, { top, wait: waits[i] }));
      yield;
    }
    return lines.map((line) => found(line)?.wait as CostAt);
  }
}

function* waitsOfGroup(option: Option, sharing: readonly Incoming[], top: number): Work<CostAt[]> {
  const { review, timeline } = option;
  const [latest] = sharing;
  const due = latestTime(latest.arrival);
  if (review === 0 && !latest.isFixed && timeline instanceof SteadyTimeline) {
    const wait = extended(untilNextDemand(option, timeline, due, top), option);
    return sharing.map(() => wait);
  }
  const stages = option.stagesOf(latest.arrival, !latest.isFixed);
  const wanted = sharing.map(({ arrival }) =>
    Math.min(stages.length - 1, Math.round((due - latestTime(arrival)) / review) || 0),
  );
  const kept = new Map<number, CostAt | undefined>(wanted.map((stage) => [stage, undefined]));
  yield* option.solve({ first: 0, stages, line: unitsTogether(option, latest) }, top, (wait, stage) => {
    if (kept.has(stage)) kept.set(stage, extended(wait, option));
  });
  return wanted.map((stage) => kept.get(stage) as CostAt);
}
