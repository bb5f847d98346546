import { InputError } from "../errors";
import type { Item, Outcome, Policy, Terms } from "../item";
import { WAREHOUSE_LIMITS } from "../limits";
import { checkItem, checkLeadTimeDemand, checkLimit, checkNotNegative, checkWhole } from "../validate";

/** When a planner decides, and whether a line can be split. */
export interface Reviews {
  /** R: the time between decisions. 0, the default, is deciding at every demand. */
  readonly review?: number;
  /** K_0: the fee for each line expedited. Above 0, a line is expedited whole or not at all. */
  readonly lineFee?: number;
}

export type ReviewTerms = Terms & Reviews;

export interface WarehouseItem extends Item, Reviews {
  /** Q: the size of a batch. 0, the default, asks for the best. */
  readonly orderQuantity?: number;
  /** A: the cost of placing an order, however many batches it has. */
  readonly orderCost?: number;
}

export const REORDER_POLICIES = ["optimal", "never"] as const;
export type ReorderPolicy = Extract<Policy, (typeof REORDER_POLICIES)[number]>;

export interface Levels {
  /** r: at a review that finds the position at or below it, batches are ordered until it is above. */
  readonly reorderPoint: number;
  readonly orderQuantity: number;
  /** Per unit demanded, without the purchase price. */
  readonly cost: number;
}

export interface ReorderPerformance extends Levels, Outcome {
  readonly ordering: number;
}

export function checkReviews(terms: ReviewTerms): void {
  const { review = 0, lineFee = 0 } = terms;
  checkNotNegative("review", review);
  checkNotNegative("lineFee", lineFee);
  checkLeadTimeDemand("review", review, terms);
  if (lineFee > 0 && review === 0)
    throw new InputError("review", "review is 0, but must be above 0 when there is a lineFee.");
}

export function checkWarehouseItem(item: WarehouseItem): void {
  const { orderQuantity = 0, orderCost = 0, lineFee = 0 } = item;
  checkItem(item);
  checkReviews(item);
  checkWhole("Q", orderQuantity, 0, WAREHOUSE_LIMITS.orderQuantity);
  checkNotNegative("orderCost", orderCost);
  if (lineFee > 0 && orderQuantity === 0)
    throw new InputError("Q", "Q is 0 or omitted, but must be the size of a line when there is a lineFee.");
}

/** Every stock up to `top` is worked through at each of some reviews. */
export function checkWork(reviews: number, top: number): void {
  checkLimit(
    "review",
    reviews,
    WAREHOUSE_LIMITS.reviews,
    "The number of reviews while an order can be expedited",
  );
  checkLimit("Q", top, WAREHOUSE_LIMITS.stockLevels, "The number of stock levels to compare");
  checkLimit(
    "review",
    reviews * top,
    WAREHOUSE_LIMITS.reviewedLevels,
    "The number of reviews times the stock levels to compare",
  );
}
