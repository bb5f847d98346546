import { penaltyFor } from "../core/warehouse/penalty";
import { bestCost, bestQuantity, bestReorder } from "../core/warehouse/reorder";
import type { ReorderPolicy, WarehouseItem } from "../core/warehouse/terms";
import type { Work } from "../core/work";
import { DAYS_IN } from "../tables/calendar";
import { inUnits, type LotTerms } from "./terms";

/** In stock units: order enough batches whenever stock and open orders together are at or below the reorder point. */
export interface StockLevels {
  readonly reorderPoint: number;
  readonly orderQuantity: number;
}

/** How to run an item, and what that gives. */
export interface StockPolicy extends StockLevels {
  readonly fillRate: number;
  readonly shareExpedited: number;
  /** On hand, on average. */
  readonly meanStock: number;
  readonly yearlyParts: Readonly<Record<"holding" | "backorder" | "expediting" | "ordering", number>>;
  /** Their sum. */
  readonly yearlyCost: number;
}

export interface Solved {
  /** With the backorder cost that meets the item's fill rate, if it has one. */
  readonly terms: LotTerms;
  readonly best: StockPolicy;
  /** At the same costs, so that the two can be compared. */
  readonly without: StockPolicy;
  /** What the supplier's delays add to the yearly cost. It is absent if there are none. */
  readonly yearlyLateness?: number;
}

/** A quotient that is whole but for rounding is not rounded up. */
const ROUNDING = 1e-9;

/** The fewest whole packs that hold some units, in stock units. */
export function inPacks(units: number, multiple: number): number {
  return inUnits(Math.ceil(units / multiple - ROUNDING), multiple);
}

/** The order quantity in stock units: the least allowed, or with an order cost the best. */
export function* quantityOf(
  { item, lot, grain, least, multiple }: LotTerms,
  policy: ReorderPolicy,
): Work<number> {
  // A fee for each line is shared by the units of one order, which has a review's demand at least.
  const smallest = inPacks(
    Math.max(least, multiple, grain, item.lineFee ? lot * item.demandRate * item.review : 0),
    multiple,
  );
  const allowed = {
    least: Math.max(1, Math.round(smallest / lot)),
    step: Math.max(1, Math.round(multiple / lot)),
  };
  const lots = yield* bestQuantity(item, allowed, policy);
  return lots === allowed.least ? smallest : inPacks(lots * lot, multiple);
}

export function withQuantity(
  { item, lot }: LotTerms,
  quantity: number,
): WarehouseItem & { orderQuantity: number } {
  return { ...item, orderQuantity: Math.max(1, Math.round(quantity / lot)) };
}

/** A reorder point in lots as one in stock units. The positions after ordering have the same middle in both. */
export function levelsInUnits(terms: LotTerms, reorderPoint: number, orderQuantity: number): StockLevels {
  const { lot, grain } = terms;
  const middle = lot * (reorderPoint + (withQuantity(terms, orderQuantity).orderQuantity + 1) / 2);
  return {
    reorderPoint: inUnits(Math.round((middle - (orderQuantity + grain) / 2) / grain), grain) + 0,
    orderQuantity,
  };
}

function* policyOf(terms: LotTerms, policy: ReorderPolicy, orderQuantity: number): Work<StockPolicy> {
  const { lot } = terms;
  const item = withQuantity(terms, orderQuantity);
  const { reorderPoint, cost, fillRate, shareExpedited, holding, backorder, expediting, ordering } =
    yield* bestReorder(item, policy);
  const yearly = item.demandRate * DAYS_IN.year;
  return {
    ...levelsInUnits(terms, reorderPoint, orderQuantity),
    fillRate,
    shareExpedited,
    meanStock: (lot * holding * item.demandRate) / item.holdingCost,
    yearlyParts: {
      holding: yearly * holding,
      backorder: yearly * backorder,
      expediting: yearly * expediting,
      ordering: yearly * ordering,
    },
    yearlyCost: yearly * cost,
  };
}

/**
 * An item's levels with and without expediting. Its order quantity is settled first, and then the backorder
 * cost for its fill rate, unless `chosen` gives that cost for a stock unit and a day.
 */
export function* solveItem(given: LotTerms, chosen?: number): Work<Solved> {
  const quantity = yield* quantityOf(given, "optimal");
  const fillRate = chosen === undefined ? given.fillRate : undefined;
  const backorderCost =
    fillRate === undefined
      ? chosen
        ? chosen * given.lot
        : given.item.backorderCost
      : yield* penaltyFor(withQuantity(given, quantity), fillRate);
  const terms = { ...given, fillRate, item: { ...given.item, backorderCost } };
  return {
    terms,
    best: yield* policyOf(terms, "optimal", quantity),
    without: yield* policyOf(terms, "never", yield* quantityOf(terms, "never")),
  };
}

/** The item with what its supplier's delays cost, against deliveries on their due dates at the same rates of cost. */
export function* withLateness(solved: Solved): Work<Solved> {
  const { terms, best } = solved;
  if (!terms.item.delays) return solved;
  const punctual = yield* bestCost({ ...withQuantity(terms, best.orderQuantity), delays: undefined });
  return { ...solved, yearlyLateness: best.yearlyCost - punctual * terms.item.demandRate * DAYS_IN.year };
}

/** The whole batches that lift a position above the reorder point. */
export function toOrder({ reorderPoint, orderQuantity }: StockLevels, position: number): number {
  const batches = Math.floor((reorderPoint - position) / orderQuantity + ROUNDING) + 1;
  return batches > 0 ? inUnits(batches, orderQuantity) : 0;
}
