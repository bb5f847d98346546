import type { Day } from "../tables/calendar";
import type { CustomerOrder, ItemRecord, OrderBook, OrderRecord, Problem } from "../tables/records";
import type { ServiceCurves } from "./catalogue/target";
import type { CommonInputs } from "./common-inputs";
import type { SupplierRecord } from "./delays";
import type { ExpectedDemand } from "./demand/expected";
import type { LineAdvice } from "./expedite";
import type { Fit } from "./demand/fit";
import type { Solved, StockLevels } from "./policy";
import type { Arrival } from "./supply";
import type { LotTerms } from "./terms";

export interface PlannedItem {
  readonly record: ItemRecord;
  readonly fit: Fit;
  /** Absent for an item with no demand, which needs no stock. */
  readonly solved?: Solved;
  /** Absent for an item with no demand that also owes nothing. */
  readonly terms?: LotTerms;
  readonly demand: ExpectedDemand;
  /** Today's levels. Where demand changes, the reorder point is not that of the long run. */
  readonly levels?: StockLevels;
  /** All its open lines. */
  readonly lines: readonly OrderRecord[];
  /** The lines that count as supply, and their units. */
  readonly arrivals: readonly Arrival[];
  readonly onOrder: number;
  /** These three are absent where the stock is not known. */
  readonly orderNow?: number;
  readonly runsOut?: Day;
  /** True if it will run out before a new order can come, and has none. */
  readonly isShort?: boolean;
  /** The part of today's order to expedite as it is placed, if any. It needs the open lines to be known. */
  readonly expediteNow?: LineAdvice;
  /** Stock and open orders above what the item needs, where they are far above it. */
  readonly excess?: number;
  readonly notes: readonly string[];
  /** Why its advice may be wrong. */
  readonly doubts: readonly string[];
}

export interface Expedite extends LineAdvice {
  readonly line: OrderRecord;
  readonly item: PlannedItem;
  readonly newDate: Day;
  /** The days until then: the expedited lead time, or a review more for a call that could wait until the next run. */
  readonly days: number;
  /** The first customer's order that stock is not expected to cover before the line comes. */
  readonly atRisk?: CustomerOrder;
}

/** Units of a line to cancel, or with a new date to put off. `fee` is that for a change, and the saving is net of it. */
export interface Rescheduled extends LineAdvice {
  readonly line: OrderRecord;
  readonly item: PlannedItem;
  readonly newDate?: Day;
}

/** What is advised for some open lines. */
export interface LineActions {
  /** Each has the best first. */
  readonly expedite: readonly Expedite[];
  readonly postpone: readonly Rescheduled[];
  readonly cancel: readonly Rescheduled[];
  readonly chase: readonly Chase[];
}

export const CHASE_REASONS = ["long overdue", "overdue", "too late to expedite"] as const;

export interface Chase {
  readonly line: OrderRecord;
  /** Absent if the item could not be planned. */
  readonly item?: PlannedItem;
  readonly reason: (typeof CHASE_REASONS)[number];
}

export interface LineCounts extends Omit<OrderBook, "open"> {
  readonly open: number;
  /** Those that were judged against their item's stock and demand. */
  readonly assessed: number;
  /** Worth expediting, but by less than the minimum saving. */
  readonly belowMinimum: number;
}

export interface Plan extends LineActions {
  readonly asOf: Day;
  readonly items: readonly PlannedItem[];
  /** The number of items that could not be planned. */
  readonly itemsLeftOut: number;
  /** False if no item has a price, so that money is in units of each item's own. */
  readonly priced: boolean;
  /** The age in days at which demand counts half; Infinity for none. */
  readonly halfLife: number;
  /** What all items were planned with, which lets one be planned again. */
  readonly common: CommonInputs;
  /** The expedites that did not fit within the limit on fees. */
  readonly overFeeLimit: readonly (LineAdvice & { readonly item: PlannedItem })[];
  /** Only where they were asked for. */
  readonly curves?: ServiceCurves;
  /** Absent with no table of orders. */
  readonly lines?: LineCounts;
  /** Those that anything was received from, the dearest in lateness first. */
  readonly suppliers: readonly (SupplierRecord & { readonly yearlyLateness: number })[];
  readonly problems: readonly Problem[];
  readonly assumptions: readonly string[];
}
