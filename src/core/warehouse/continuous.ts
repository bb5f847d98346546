import { evaluatorFor } from "../cache";
import { DemandLaw } from "../demand";
import type { Item, Outcome } from "../item";
import { checkBatchReach } from "../validate";
import type { Work } from "../work";
import type { Model, Solved } from "./model";
import { checkWork } from "./terms";

/** A review at every demand: the paper's model, with each unit of a batch at a base stock of its own. */
export class Continuous implements Model {
  readonly highestStock: number;
  private readonly repeat: number;

  constructor(private readonly item: Item) {
    this.highestStock = evaluatorFor(item).best("never").baseStock;
    this.repeat = new DemandLaw(item).repeat;
  }

  ordersPerBatch(orderQuantity: number): number {
    return 1 - this.repeat ** orderQuantity;
  }

  *solve(top: number, expedite: boolean): Work<Solved> {
    const { item } = this;
    const policy = expedite ? "optimal" : "never";
    checkWork(0, top);
    if (expedite) checkBatchReach("l", item.leadTime, item);
    const evaluator = evaluatorFor(item);
    const slope = item.backorderCost / item.demandRate;
    const costs = { values: evaluator.costsUpTo(policy, top), slope };
    yield;

    function* outcome(reorderPoint: number, quantity: number): Work<Outcome> {
      yield;
      return evaluator.meanOutcome(policy, reorderPoint + 1, reorderPoint + quantity);
    }
    function* fillRate(reorderPoint: number, quantity: number): Work<number> {
      return (yield* outcome(reorderPoint, quantity)).fillRate;
    }
    return { costs, byBatch: false, outcome, fillRate };
  }
}
