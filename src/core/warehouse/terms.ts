import { InputError } from "../errors";
import type { Item, Outcome, Policy, Terms } from "../item";
import { WAREHOUSE_LIMITS } from "../limits";
import type { OpenOrder } from "../orders";
import {
  checkItem,
  checkLeadTimeDemand,
  checkLimit,
  checkNotNegative,
  checkNumber,
  checkWhole,
} from "../validate";
import { sureDelay } from "./arrival";

/** When a planner decides, and whether a line can be split. */
export interface Reviews {
  /** R: the time between decisions. 0, the default, is deciding at every demand. */
  readonly review?: number;
  /** K_0: the fee for each line expedited. Above 0, a line is expedited whole or not at all. */
  readonly lineFee?: number;
  /** The supplier's past delays, each equally likely. One below 0 is an early delivery. */
  readonly delays?: readonly number[];
}

export type ReviewTerms = Terms & Reviews;

/** The terms of an item whose demand is given in some other way than by one rate. */
export type OptionTerms = Omit<ReviewTerms, "demandRate">;

/** An open line, with what may set it apart from the item's others. */
export interface OpenLine extends OpenOrder {
  /** Its own delays, in place of the item's. With none in the list, its date is sure. */
  readonly delays?: readonly number[];
  /** True if it counts as supply and cannot be expedited, as a line in transit. */
  readonly isFixed?: boolean;
  /** Part of it is expedited in whole packs of this many units. */
  readonly pack?: number;
}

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

export function checkDelays(delays: readonly number[] = []): void {
  checkLimit("delays", delays.length, WAREHOUSE_LIMITS.delays, "The number of delays");
  for (const delay of delays) checkNumber("delays", delay);
}

export function checkReviews(terms: ReviewTerms): void {
  const { review = 0, lineFee = 0, delays } = terms;
  checkDelays(delays);
  if (review === 0 && sureDelay(delays) === undefined)
    throw new InputError("review", "review is 0, but must be above 0 when the delays differ.");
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
  for (const delay of item.delays ?? []) checkLeadTimeDemand("(l + delay)", item.leadTime + delay, item);
  checkWhole("Q", orderQuantity, 0, WAREHOUSE_LIMITS.orderQuantity);
  checkNotNegative("orderCost", orderCost);
  if (lineFee > 0 && orderQuantity === 0)
    throw new InputError("Q", "Q is 0 or omitted, but must be the size of a line when there is a lineFee.");
}

/** Every stock up to `top` is worked through at each of some reviews. */
export function checkWork(reviews: number, top: number): void {
  checkLimit("Q", top, WAREHOUSE_LIMITS.stockLevels, "The number of stock levels to compare");
  checkLimit(
    "review",
    reviews * top,
    WAREHOUSE_LIMITS.reviewedLevels,
    "The number of reviews times the stock levels to compare",
  );
}
