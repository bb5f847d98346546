import type { Outcome } from "../item";
import type { Work } from "../work";
import type { Curve } from "./curve";

/** An item under one way of reviewing it, solved for every position up to some top. */
export interface Solved {
  /** The cost per unit, without ordering, by the position that an order lifts the item to; for whole lines, by r + Q. */
  readonly costs: Curve;
  /** True if `costs` is already the mean over a batch. */
  readonly byBatch: boolean;
  outcome(reorderPoint: number, orderQuantity: number): Work<Outcome>;
  fillRate(reorderPoint: number, orderQuantity: number): Work<number>;
}

export interface Model {
  /** No single unit's best position is above this. */
  readonly highestStock: number;
  /** Σ ω_j over j < Q: the share of batches that start an order. */
  ordersPerBatch(orderQuantity: number): number;
  solve(top: number, expedite: boolean): Work<Solved>;
}
