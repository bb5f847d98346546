import type { Day } from "./calendar";

/* What the user's tables say, with no cell or column left in it. Times are days, and quantities are stock units. */

/** A row of the user's, so that they can find it. */
export interface Where {
  readonly table: string;
  /** As the sheet or the file numbers it. */
  readonly row: number;
}

/** Worst first: an item has no plan; an item's advice may be wrong; nothing planned depends on the row. */
export const SEVERITIES = ["item left out", "row left out", "passed over"] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Problem {
  /** The same sentence for every row with this fault, so that they can be grouped. */
  readonly cause: string;
  /** What is particular to the row, such as the cell's text. May be empty. */
  readonly detail: string;
  readonly severity: Severity;
  readonly where: Where;
  /** Empty if the row names none. */
  readonly item: string;
}

export interface DemandRate {
  readonly kind: "rate";
  readonly perDay: number;
  readonly varianceRatio?: number;
}

/** Totals of finished, equal periods that follow one another, oldest first. */
export interface DemandPeriods {
  readonly kind: "periods";
  readonly periodDays: number;
  /** The first day of the first period, where the table tells it. */
  readonly start?: Day;
  /** NaN for a period with no record. Below 0 where returns outweigh sales. */
  readonly units: readonly number[];
}

/** Every transaction from the day `from` to the day `to`, both included, oldest first. There may be none. */
export interface DemandLines {
  readonly kind: "lines";
  readonly from: Day;
  readonly to: Day;
  /** A return has units below 0. */
  readonly lines: readonly { readonly day: Day; readonly units: number }[];
}

export type DemandRecord = DemandRate | DemandPeriods | DemandLines;

/** The units that the user expects from the day `from` up to, and not including, the day `to`. */
export interface ForecastPeriod {
  readonly from: Day;
  readonly to: Day;
  readonly units: number;
}

/** Of the days from `from` up to, and not including, `to`, this share had nothing to sell. */
export interface StockOut {
  readonly from: Day;
  readonly to: Day;
  readonly share: number;
}

/** What a customer has ordered, and has not yet been sent. */
export interface CustomerOrder {
  /** Empty if the table has no numbers. */
  readonly order: string;
  readonly due: Day;
  readonly placed?: Day;
  readonly quantity: number;
}

/** A purchase line that has come. It has a due date, an order date, or both. */
export interface Delivery {
  readonly item: ItemRecord;
  readonly supplier?: string;
  readonly placed?: Day;
  readonly due?: Day;
  readonly received: Day;
}

/** The numbers that tables may give for an item. All are 0 or more. */
export interface Figures {
  readonly leadTimeDays?: number;
  readonly expeditedLeadTimeDays?: number;
  /** Of one stock unit. */
  readonly price?: number;
  readonly holdingCostPerDay?: number;
  /** A yearly share of the price, where the table gives that and not an amount. */
  readonly holdingRate?: number;
  readonly backorderCostPerDay?: number;
  /** For each unit expedited. */
  readonly expediteFee?: number;
  /** A share of the price, where the table gives that and not an amount. */
  readonly expediteFeeShare?: number;
  /** For each line expedited. */
  readonly lineFee?: number;
  readonly orderCost?: number;
  readonly minimumOrder?: number;
  readonly packMultiple?: number;
  /** Above 0 and below 1. */
  readonly serviceTarget?: number;
}

/** One item, or one item at one site where sites are planned alone. What the tables lack is absent. */
export interface ItemRecord extends Figures {
  readonly code: string;
  readonly site?: string;
  readonly description?: string;
  readonly supplier?: string;
  /** The first row that names it. */
  readonly where: Where;
  readonly demand?: DemandRecord;
  /** The periods that are not over, earliest first. It includes the customers' orders. */
  readonly forecast?: readonly ForecastPeriod[];
  /** Earliest first. */
  readonly customerOrders?: readonly CustomerOrder[];
  /** On hand, less backorders, overdue customers' orders, and what is reserved for no listed order. It may be fractional, or below 0. */
  readonly netStock?: number;
  /** What the tables show to be on order, where no line says when it comes. */
  readonly onOrderUndated?: number;
  readonly stockOuts?: readonly StockOut[];
  /** The item that replaces it. */
  readonly successor?: ItemRecord;
  /** Why it must not be ordered, as a sentence. */
  readonly notOrdered?: string;
  /** What the plan must say of it. */
  readonly notes?: readonly string[];
  /** True if a figure of its could not be read, so that it cannot be planned. `problems` has the cause. */
  readonly unreadable?: boolean;
  /** Why its advice may be wrong: a sentence for each kind of row of its that was left out. */
  readonly doubts: readonly string[];
}

/** A line that is still to come. */
export interface OrderRecord {
  /** Empty if the table has no order numbers. */
  readonly order: string;
  readonly line: string;
  readonly item: ItemRecord;
  /** The item whose supply it counts as, where planning has put another in the place of its own. */
  readonly plannedWith?: ItemRecord;
  readonly supplier?: string;
  readonly due: Day;
  /** Above 0. It may be fractional. */
  readonly quantity: number;
  /** The stock units in one of the line's own unit, such as a box, where that is more than 1. */
  readonly pack?: number;
  readonly isInTransit?: boolean;
  /** Absent if the table has no such flag. */
  readonly isExpedited?: boolean;
  readonly where: Where;
}

export interface OrderBook {
  readonly open: readonly OrderRecord[];
  /** Lines that are no supply and no problem: closed, cancelled or deleted; fully received; or listed twice. */
  readonly closed: number;
  readonly received: number;
  readonly repeated: number;
  /** Lines that could not be read or matched. Each is among the problems. */
  readonly leftOut: number;
}

export interface Records {
  readonly asOf: Day;
  readonly items: readonly ItemRecord[];
  /** Absent if there is no table of orders. */
  readonly orders?: OrderBook;
  /** Those that were expedited are left out. */
  readonly deliveries?: readonly Delivery[];
  readonly problems: readonly Problem[];
  /** How the tables were read, a sentence each. */
  readonly assumptions: readonly string[];
}
