import { WAREHOUSE_LIMITS } from "../limits";
import { performanceOf } from "../solve";
import { checkLimit, checkPolicy } from "../validate";
import type { Work } from "../work";
import { sureDelay } from "./arrival";
import { Continuous } from "./continuous";
import { overRun } from "./curve";
import type { Demanded } from "./demanded";
import { bestLevels, bestReorderPoint, type Quantities } from "./levels";
import type { Model, Solved } from "./model";
import { inOrderOfArrival, timeBetweenOrders } from "./overtaking";
import { Periodic } from "./periodic";
import {
  REORDER_POLICIES,
  checkWarehouseItem,
  type Levels,
  type ReorderPerformance,
  type ReorderPolicy,
  type WarehouseItem,
} from "./terms";

/*
 * The cost per unit of a reorder point r and an order quantity Q is the mean cost of the positions
 * r + 1 to r + Q, plus the cost of ordering.
 */

const ANY_QUANTITY: Quantities = { least: 1, step: 1 };

interface Choice {
  readonly levels: Levels;
  readonly ordering: number;
  readonly solved: Solved;
}

function orderingOf({ orderCost = 0 }: WarehouseItem, model: Model, quantity: number): number {
  return orderCost && (orderCost * model.ordersPerBatch(quantity)) / quantity;
}

function* withQuantity(item: WarehouseItem, model: Model, expedite: boolean, quantity: number): Work<Choice> {
  const solved = yield* model.solve(model.highestStock + quantity - 1, expedite);
  const ordering = orderingOf(item, model, quantity);
  const byBatch = solved.byBatch ? solved.costs : overRun(solved.costs, quantity);
  return { levels: bestReorderPoint(byBatch, quantity, ordering), ordering, solved };
}

function economicQuantity({ demandRate, holdingCost, backorderCost, orderCost = 0 }: WarehouseItem): number {
  return Math.sqrt(2 * orderCost * demandRate * (1 / holdingCost + 1 / backorderCost));
}

/** The item as its shared stock sees it: a sure delay is part of the lead time, and others are taken in their order of arrival. */
export function asReceived(item: WarehouseItem): WarehouseItem {
  const { delays, review = 0, orderQuantity, demandRate, varianceRatio } = item;
  if (!delays) return item;
  const sure = sureDelay(delays);
  if (sure !== undefined) return { ...item, leadTime: Math.max(0, item.leadTime + sure), delays: undefined };
  const gap = timeBetweenOrders(review, orderQuantity || economicQuantity(item), demandRate, varianceRatio);
  return { ...item, delays: inOrderOfArrival(delays, gap) };
}

function* withBestQuantity(
  item: WarehouseItem,
  model: Model,
  expedite: boolean,
  allowed: Quantities,
): Work<Choice> {
  const { demandRate, holdingCost, backorderCost, review = 0, delays = [] } = item;
  const leadTime = item.leadTime + Math.max(0, ...delays);
  const economic = economicQuantity(item);
  checkLimit(
    "orderCost",
    Math.round(economic),
    WAREHOUSE_LIMITS.orderQuantity,
    "The economic order quantity",
  );
  const guess =
    allowed.least + allowed.step * Math.max(0, Math.round((economic - allowed.least) / allowed.step));
  const { cost } = (yield* withQuantity(item, model, false, guess)).levels;
  // A position that costs more than that in holding alone, or in lateness alone, is better left out of the batch.
  const spare = allowed.least + allowed.step;
  const top = Math.ceil(demandRate * (cost / holdingCost + leadTime + review / 2)) + spare;
  const lowest = -Math.ceil((demandRate * cost) / backorderCost) - spare;
  checkLimit(
    "orderCost",
    top - lowest,
    WAREHOUSE_LIMITS.stockLevels,
    "The number of stock levels to compare",
  );
  const solved = yield* model.solve(top, expedite);
  const levels = yield* bestLevels(solved.costs, lowest, allowed, (quantity) =>
    orderingOf(item, model, quantity),
  );
  return { levels, ordering: orderingOf(item, model, levels.orderQuantity), solved };
}

function choose(
  item: WarehouseItem,
  policy: ReorderPolicy,
  allowed: Quantities,
  demanded?: Demanded,
): Work<Choice> {
  const model = item.review ? new Periodic(item, demanded) : new Continuous(item);
  const expedite = policy === "optimal";
  return item.orderQuantity || !item.orderCost
    ? withQuantity(item, model, expedite, item.orderQuantity || allowed.least)
    : withBestQuantity(item, model, expedite, allowed);
}

function isThePapers({ review = 0, orderQuantity = 0, orderCost = 0 }: WarehouseItem): boolean {
  return review === 0 && orderQuantity <= 1 && orderCost === 0;
}

/**
 * The best reorder point, and the best order quantity unless the item gives one, with their cost and service.
 *
 * @example
 * finish(bestReorder({ leadTime: 40, expeditedLeadTime: 10, demandRate: 1, holdingCost: 1, backorderCost: 9, expediteFee: 10, review: 7 }))
 * // { reorderPoint: 49, orderQuantity: 1, cost: 11.2855… }
 */
export function* bestReorder(
  given: WarehouseItem,
  policy: ReorderPolicy = "optimal",
): Work<ReorderPerformance> {
  checkWarehouseItem(given);
  const item = asReceived(given);
  checkPolicy(policy, REORDER_POLICIES);
  if (isThePapers(item)) {
    const { baseStock, ...performance } = performanceOf(item, policy);
    return { reorderPoint: baseStock - 1, orderQuantity: 1, ordering: 0, ...performance };
  }
  const { levels, ordering, solved } = yield* choose(item, policy, ANY_QUANTITY);
  // How often orders overtake each other depends on their size, which had to be guessed.
  if (item.delays && !item.orderQuantity && item.orderCost)
    return yield* bestReorder({ ...given, orderQuantity: levels.orderQuantity }, policy);
  return { ...levels, ordering, ...(yield* solved.outcome(levels.reorderPoint, levels.orderQuantity)) };
}

/** The fill rate of `bestReorder` for an item `asReceived`, without the work for its other measures. */
export function* fillRateOf(item: WarehouseItem, policy: ReorderPolicy, demanded: Demanded): Work<number> {
  if (isThePapers(item)) return performanceOf(item, policy).fillRate;
  const { levels, solved } = yield* choose(item, policy, ANY_QUANTITY, demanded);
  return yield* solved.fillRate(levels.reorderPoint, levels.orderQuantity);
}

/** `bestReorder` for an item `asReceived`, with tables that others share. It is undefined if the fill rate is below `floor`. */
export function* performanceWith(
  item: WarehouseItem,
  policy: ReorderPolicy,
  demanded: Demanded,
  floor: number,
): Work<ReorderPerformance | undefined> {
  const { levels, ordering, solved } = yield* choose(item, policy, ANY_QUANTITY, demanded);
  const { reorderPoint, orderQuantity } = levels;
  if ((yield* solved.fillRate(reorderPoint, orderQuantity)) < floor) return undefined;
  return { ...levels, ordering, ...(yield* solved.outcome(reorderPoint, orderQuantity)) };
}

/** The cost of `bestReorder`, without the work for its parts. */
export function* bestCost(item: WarehouseItem): Work<number> {
  return (yield* choose(asReceived(item), "optimal", ANY_QUANTITY)).levels.cost;
}

/** The best of the order quantities that a supplier allows, for lines that can be split. */
export function* bestQuantity(
  item: WarehouseItem,
  allowed: Quantities,
  policy: ReorderPolicy = "optimal",
): Work<number> {
  const free = { ...item, orderQuantity: 0, lineFee: 0 };
  checkWarehouseItem(free);
  return item.orderCost
    ? (yield* choose(asReceived(free), policy, allowed)).levels.orderQuantity
    : allowed.least;
}
