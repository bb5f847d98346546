import type { Day } from "../tables/calendar";
import type { ItemRecord, OrderRecord, Records } from "../tables/records";
import { learnDelays, type Delays } from "./delays";
import { PLACEHOLDERS, type PlanSettings } from "./settings";

/** What is the same for every item of a plan. */
export interface CommonInputs {
  readonly asOf: Day;
  readonly settings: PlanSettings;
  /** False if no item has a price, so that each is taken to cost 1. */
  readonly priced: boolean;
  priceOf(item: ItemRecord): number | undefined;
  readonly hasOrders: boolean;
  readonly delays: Delays;
}

export function commonInputsOf(records: Records, given: Partial<PlanSettings>): CommonInputs {
  const { items, orders, asOf } = records;
  const priced = items.some((item) => item.price !== undefined || item.holdingCostPerDay !== undefined);
  const priceOf = (item: ItemRecord): number | undefined => (priced ? item.price : 1);
  return {
    asOf,
    priced,
    priceOf,
    settings: { ...PLACEHOLDERS, ...given },
    hasOrders: orders !== undefined,
    delays: learnDelays(records),
  };
}

export function linesByItem({ items, orders }: Records): Map<ItemRecord, OrderRecord[]> {
  const lines = new Map(items.map((item) => [item, [] as OrderRecord[]]));
  for (const line of orders?.open ?? []) lines.get(line.plannedWith ?? line.item)?.push(line);
  return lines;
}
