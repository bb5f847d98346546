import type { OpenOrder } from "../orders";
import { checkItem } from "../validate";
import type { Work } from "../work";
import { Option } from "./option";
import { checkReviews, checkWork, type WarehouseItem } from "./terms";
import { expeditedCost, extended, type CostAt, type Prices } from "./waiting";

/** Room to spare, so that a pass is seldom made again for a longer queue. */
const roomFor = (top: number): number => Math.ceil(1.5 * top) + 8;

/**
 * The prices for review after review of one item. Its lines were all placed at reviews, so their due
 * times differ from the lead time by whole reviews, and one pass serves them all.
 */
export class StandingPrices implements Prices {
  readonly option: Option;
  private readonly passes = new Map<number, { top: number; waits: CostAt[] }>();
  private sent?: { top: number; cost: CostAt };

  constructor(private readonly item: WarehouseItem) {
    checkItem(item);
    checkReviews(item);
    this.option = new Option(item);
  }

  reach(): number {
    return this.option.demanded(this.item.leadTime).last + 1;
  }

  expedited(top: number): CostAt {
    if (!this.sent || this.sent.top < top)
      this.sent = { top: roomFor(top), cost: expeditedCost(this.option, roomFor(top)) };
    return this.sent.cost;
  }

  *waits(lines: readonly OpenOrder[], reach: number, furthest: number): Work<CostAt[]> {
    const { option, item } = this;
    const costs: CostAt[] = [];
    for (const { remaining, quantity } of lines) {
      const size = item.lineFee ? quantity : 1;
      const needed = Math.max(0, Math.min(furthest, reach + size));
      let pass = this.passes.get(size);
      if (!pass || pass.top < needed) {
        const { top, waits } = (pass = {
          top: Math.min(roomFor(needed), reach + size),
          waits: [] as CostAt[],
        });
        const reviews = option.reviewsLeft(item.leadTime);
        checkWork(reviews, top);
        yield* option.solve(item.leadTime, reviews, top, size, ({ values, slope }, left) => {
          waits[left] = extended({ values: values.slice(), slope }, option);
        });
        this.passes.set(size, pass);
      }
      costs.push(pass.waits[option.reviewsLeft(remaining)]);
    }
    return costs;
  }
}
