import { InputError } from "../core/errors";
import type { WarehouseItem } from "../core/warehouse/terms";
import { DAYS_IN } from "../tables/calendar";
import { sum } from "../tables/collections";
import type { ItemRecord } from "../tables/records";
import { withAllowance } from "./demand/allowance";
import type { Fit } from "./demand/fit";
import type { CommonInputs } from "./common-inputs";
import { isCatalogueTarget, type CatalogueTarget, type PlanSettings, type Rule } from "./settings";

/** An item cannot be planned. The message is the general cause. */
export class Unplannable extends Error {
  constructor(
    cause: string,
    readonly detail: string = "",
  ) {
    super(cause);
  }
}

/** Any other error is a fault of ours. */
export function unplannable(error: unknown): Unplannable {
  if (error instanceof Unplannable) return error;
  if (error instanceof InputError)
    return new Unplannable("The item's figures are beyond what can be solved.", error.message);
  throw error;
}

/** An item as the solver takes it: in days, and in lots. */
export interface LotTerms {
  /** The stock units in one of the solver's. */
  readonly lot: number;
  /** The smallest amount that is counted, in stock units. */
  readonly grain: number;
  readonly item: WarehouseItem & { readonly review: number };
  /** The target that is to set the backorder cost, if one is. Until then the item has a rough one. */
  readonly fillRate?: number;
  /** An order is at least `least` stock units, and a multiple of `multiple`. */
  readonly least: number;
  readonly multiple: number;
}

/** The solver needs some demand. With this little, it only weighs what is owed already. */
const NO_DEMAND_A_DAY = 1e-9;

const LONGEST_LEAD_TIME_DAYS = 5 * DAYS_IN.year;

/**
 * A lot no larger than the variance ratio leaves the variance of demand as it is, so it is taken
 * early, for speed. A larger one adds variance, and is taken only where the solver would be slow.
 */
const LOTS = { varianceRatio: 100, demand: 2_000, mostDemand: 20_000, batch: 20_000 };

/** Demand that changes takes many times the work, so it is put in lots sooner, where they keep its variance. */
const MOST_CHANGING_DEMAND = 300;

function lotOf({ perDay, varianceRatio, grain, onDay, isMoving }: Fit, days: number, batch: number): number {
  const most = onDay || isMoving ? MOST_CHANGING_DEMAND : LOTS.demand;
  for (let power = Math.round(Math.log10(grain)); ; power++) {
    const lot = Number(`1e${power}`);
    const [ratio, demand] = [varianceRatio / lot, (perDay * days) / lot];
    if (
      batch / lot <= LOTS.batch &&
      ratio < LOTS.varianceRatio &&
      demand <= (ratio >= 10 ? most : LOTS.mostDemand)
    )
      return lot;
  }
}

/** A target for the catalogue stands as a fill rate, until each item's share in it is chosen. */
function forOneItem(shortage: PlanSettings["shortage"]): Exclude<PlanSettings["shortage"], CatalogueTarget> {
  if (!isCatalogueTarget(shortage)) return shortage;
  return { fillRate: "overall" in shortage ? shortage.overall : STAND_IN_FILL_RATE };
}

const STAND_IN_FILL_RATE = 0.95;

export function termsOf(
  record: ItemRecord,
  fitted: Fit,
  { settings, priceOf, delays, asOf }: CommonInputs,
): LotTerms {
  const price = priceOf(record);
  const { leadTimeDays: leadTime } = record;
  if (leadTime === undefined) throw new Unplannable("The item has demand, but no lead time.");
  if (leadTime > LONGEST_LEAD_TIME_DAYS)
    throw new Unplannable("The lead time is over five years.", `${Math.round(leadTime)} days`);
  const fit = withAllowance(fitted, leadTime + settings.reviewDays);
  const ofPrice = (rule: Rule): number => {
    if ("amount" in rule) return rule.amount;
    if (!price) throw new Unplannable(price === 0 ? "The unit cost is 0." : "The item has no unit cost.");
    return rule.share * price;
  };

  const holding =
    record.holdingCostPerDay ||
    ofPrice(record.holdingRate ? { share: record.holdingRate } : settings.holding) / DAYS_IN.year;
  const shortage = record.serviceTarget ? { fillRate: record.serviceTarget } : forOneItem(settings.shortage);
  const forShare = (share: number): number => (holding * share) / (1 - share);
  const backorder =
    record.backorderCostPerDay ||
    ("amount" in shortage
      ? shortage.amount
      : forShare("fillRate" in shortage ? shortage.fillRate : shortage.timeInStock));
  const fee =
    record.expediteFee ??
    ofPrice(record.expediteFeeShare === undefined ? settings.fee : { share: record.expediteFeeShare });
  const faster = settings.expeditedLeadTime;
  // An ERP leaves 0 in a field that nobody keeps, so only the setting can make expediting instant.
  const expeditedLeadTime =
    record.expeditedLeadTimeDays || ("amount" in faster ? faster.amount : faster.share * leadTime);
  const {
    minimumOrder: least = 0,
    packMultiple,
    orderCost = settings.orderCost,
    lineFee = settings.lineFee,
  } = record;
  const multiple = packMultiple || fit.grain;
  const economic = Math.sqrt((2 * orderCost * fit.perDay) / holding);
  const ordered = sum(
    (record.customerOrders ?? []).map(({ due, quantity }) =>
      due - asOf < 2 * leadTime + settings.reviewDays ? quantity : 0,
    ),
  );
  const lot = lotOf(fit, leadTime + settings.reviewDays, Math.max(least, multiple, economic, ordered));
  const late = delays.of(record.supplier);
  return {
    lot,
    grain: fit.grain,
    least,
    multiple,
    fillRate: "fillRate" in shortage && !record.backorderCostPerDay ? shortage.fillRate : undefined,
    item: {
      leadTime,
      expeditedLeadTime: Math.min(leadTime, expeditedLeadTime),
      demandRate: fit.perDay / lot || NO_DEMAND_A_DAY,
      varianceRatio: Math.max(1, fit.varianceRatio / lot),
      holdingCost: holding * lot,
      backorderCost: backorder * lot,
      expediteFee: fee * lot,
      review: settings.reviewDays,
      orderCost,
      lineFee,
      ...(late.length > 0 && { delays: late }),
    },
  };
}

/** Rounds away the error of multiplying by a lot such as 0.1. */
export function inUnits(lots: number, lot: number): number {
  return Number((lots * lot).toPrecision(14));
}

/** Stock that is whole but for the error of a division is not rounded down. */
const ROUNDING = 1e-9;

/** Units as whole lots. A part of a piece does not count as supply, and counts whole as demand. */
export function inLots(units: number, lot: number, isDemand = false): number {
  return isDemand && lot <= 1
    ? Math.ceil(units / lot - ROUNDING) + 0
    : Math.floor(units / lot + (lot > 1 ? 0.5 : ROUNDING));
}

/** Gives the lots that each further quantity adds. The total is what is rounded, so that no rounding grows with the number of lines. */
export function lotCounter(start: number, lot: number, isDemand = false): (units: number) => number {
  let total = start;
  return (units) => {
    const before = inLots(total, lot, isDemand);
    total += units;
    return inLots(total, lot, isDemand) - before;
  };
}
