import type { Work } from "../work";
import { arrivalOfLine, arrivalOfOrder, latestTime } from "./arrival";
import type { Option } from "./option";
import { expeditedCost, extended, unitsTogether, type CostAt, type Incoming, type Prices } from "./waiting";

/** Room to spare, so that a pass is seldom made again for a longer queue. */
const roomFor = (top: number): number => Math.ceil(1.5 * top) + 8;

interface Pass {
  readonly top: number;
  /** Wait at each review since the line was placed. */
  readonly waits: CostAt[];
}

/**
 * The prices for review after review of one item. Its lines were all placed at reviews, so one pass
 * serves a line until it comes; under steady demand, one pass serves them all.
 */
export class StandingPrices implements Prices {
  /** The number of today's review. */
  today = 0;
  private readonly passes = new Map<string, Pass>();
  private sent?: { review: number; top: number; cost: CostAt };

  constructor(
    readonly option: Option,
    private readonly leadTime: number,
  ) {}

  reach(): number {
    return this.option.reach(this.today, latestTime(arrivalOfOrder(this.leadTime, this.option.terms.delays)));
  }

  expedited(top: number): CostAt {
    const review = this.option.timeline.isSteady ? 0 : this.today;
    if (this.sent?.review !== review || this.sent.top < top)
      this.sent = { review, top: roomFor(top), cost: expeditedCost(this.option, review, roomFor(top)) };
    return this.sent.cost;
  }

  *waits(lines: readonly Incoming[], reach: number, furthest: number): Work<CostAt[]> {
    const { option, leadTime } = this;
    const costs: CostAt[] = [];
    for (const line of lines) {
      const size = unitsTogether(option, line);
      const age = Math.round((leadTime - line.remaining) / option.review);
      const placed = option.timeline.isSteady ? 0 : this.today - age;
      const key = `${placed} ${size}`;
      const needed = Math.max(0, Math.min(furthest, reach + size));
      let pass = this.passes.get(key);
      if (!pass || pass.top < needed) {
        pass = yield* this.passFrom(placed, size, Math.min(roomFor(needed), reach + size));
        this.passes.set(key, pass);
      }
      costs.push(pass.waits[Math.min(age, pass.waits.length - 1)]);
    }
    return costs;
  }

  private *passFrom(placed: number, line: number, top: number): Work<Pass> {
    const { option } = this;
    const first = Math.max(0, placed);
    const stages = option.stagesOf(
      arrivalOfLine(this.leadTime - (first - placed) * option.review, option.terms.delays),
    );
    const waits: CostAt[] = [];
    yield* option.solve({ first, stages, line }, top, (wait, k) => {
      waits[first - placed + k] = extended(wait, option, stages[k].waiting);
    });
    return { top, waits };
  }
}
