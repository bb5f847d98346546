import type { Outcome } from "../item";
import type { Vector } from "../numerics/series";
import { SingleMode } from "../policy/single-mode";
import { checkLimit } from "../validate";
import type { Work } from "../work";
import { arrivalOfOrder, latestTime, type Arrival } from "./arrival";
import { valueAt, type Curve } from "./curve";
import type { Demanded } from "./demanded";
import { NOTHING, type Measure } from "./measures";
import type { Model, Solved } from "./model";
import { Option } from "./option";
import { undershoot, undershootOver } from "./spread";
import type { WarehouseItem } from "./terms";
import { SteadyTimeline } from "./timeline";

/** Holding is what remains of the cost, unless it is so small a share that the subtraction would lose its digits. */
const SMALL_SHARE = 1e-3;

/** G holds q/μ, which the undershoot takes out again. Past this many times l + R, the rounding of the two would show. */
const LONGEST_LAG = 1e9;

const share = (value: number): number => Math.min(1, Math.max(0, value));

/**
 * A review every R. A unit that lifts the position to b is ordered j demands after the one that
 * called for it, with the chance ω_j, so it costs Σ ω_j · W_0(b − j).
 */
export class Periodic implements Model {
  readonly highestStock: number;
  private readonly option: Option;
  private readonly timeline: SteadyTimeline;
  private readonly arrival: Arrival;
  private orders?: Vector;

  constructor(
    private readonly item: WarehouseItem,
    demanded?: Demanded,
  ) {
    this.timeline = new SteadyTimeline(item, demanded);
    this.option = new Option(item, this.timeline);
    this.arrival = arrivalOfOrder(item.leadTime, item.delays);
    const exposed = latestTime(this.arrival) + this.option.review;
    const { repeat, customerRate } = this.timeline.law;
    checkLimit(
      "lambda",
      repeat / customerRate / exposed,
      LONGEST_LAG,
      "For demand this rare and lumpy, (vmr - 1)/(2*lambda*(l + review))",
    );
    // The option is worth less at a greater distance, so it never raises the best stock.
    this.highestStock =
      new SingleMode(this.timeline.law, item, exposed, this.timeline.demanded(exposed)).bestStock + 1;
  }

  ordersPerBatch(orderQuantity: number): number {
    let total = 0;
    this.orders ??= undershoot(this.timeline).values.map((chance) => (total += chance));
    return this.orders[orderQuantity - 1] ?? 1;
  }

  *solve(top: number, expedite: boolean): Work<Solved> {
    const { option, item } = this;
    const { lineFee = 0, orderQuantity = 1 } = item;
    const line = lineFee > 0 ? orderQuantity : 1;
    const passage = { first: 0, stages: option.stagesOf(this.arrival, expedite), line };
    const { costs, decisions } = yield* option.solve(passage, top);
    const late = undershootOver(this.timeline);
    late.apply(costs);

    function overBatch(curve: Curve, reorderPoint: number, quantity: number): number {
      let total = 0;
      for (let j = 0; j < quantity / line; j++) total += valueAt(curve, reorderPoint + quantity - j);
      return Math.max(0, (total * line) / quantity);
    }
    function* mean(measure: Partial<Measure>, reorderPoint: number, quantity: number): Work<number> {
      const curve = yield* option.follow(
        passage,
        decisions,
        { ...NOTHING, ...measure },
        reorderPoint + quantity,
      );
      late.apply(curve);
      return overBatch(curve, reorderPoint, quantity);
    }
    const fillRates = new Map<string, number>();
    function* fillRate(reorderPoint: number, quantity: number): Work<number> {
      const key = `${reorderPoint} ${quantity}`;
      const known = fillRates.get(key) ?? share(yield* mean({ onTime: 1 }, reorderPoint, quantity));
      fillRates.set(key, known);
      return known;
    }
    function* outcome(reorderPoint: number, quantity: number): Work<Outcome> {
      const shareExpedited = decisions.every((runs) => runs.length === 0)
        ? 0
        : share(yield* mean({ expedited: 1 }, reorderPoint, quantity));
      const expediting = shareExpedited * (item.expediteFee + lineFee / line);
      const backorder = yield* mean({ late: item.backorderCost }, reorderPoint, quantity);
      const cost = overBatch(costs, reorderPoint, quantity);
      const rest = cost - backorder - expediting;
      const holding =
        rest > SMALL_SHARE * cost ? rest : yield* mean({ held: item.holdingCost }, reorderPoint, quantity);
      return {
        holding,
        backorder,
        expediting,
        shareExpedited,
        fillRate: yield* fillRate(reorderPoint, quantity),
      };
    }
    return { costs, byBatch: line > 1, outcome, fillRate };
  }
}
