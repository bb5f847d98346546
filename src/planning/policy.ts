import type { Policy } from "../core/item";
import { performanceOf } from "../core/solve";
import { DAYS_IN } from "../tables/calendar";
import { inUnits, type LotTerms } from "./terms";

/** How to run an item, and what that gives, in stock units. */
export interface StockPolicy {
  /** Order when stock and open orders together are at or below it. */
  readonly reorderPoint: number;
  readonly orderQuantity: number;
  readonly fillRate: number;
  readonly shareExpedited: number;
  /** On hand, on average. */
  readonly meanStock: number;
  /** For holding, shortages, fees and ordering. */
  readonly yearlyCost: number;
}

export function policyOf({ item, lot }: LotTerms, policy: Policy): StockPolicy {
  const { baseStock, cost, holding, fillRate, shareExpedited } = performanceOf(item, policy);
  return {
    reorderPoint: inUnits(baseStock - 1, lot),
    orderQuantity: lot,
    fillRate,
    shareExpedited,
    meanStock: (lot * holding * item.demandRate) / item.holdingCost,
    yearlyCost: cost * item.demandRate * DAYS_IN.year,
  };
}
