import { arrivalOfLine, meanTime } from "../core/warehouse/arrival";
import { DAYS_IN, type Day } from "../tables/calendar";
import type { OrderRecord } from "../tables/records";
import type { ExpectedDemand } from "./demand/expected";

/** What planning needs to know of an open line. */
export type OpenSupply = Pick<OrderRecord, "due" | "quantity" | "isExpedited" | "isInTransit">;

/** A line that counts as supply. Times are days from today. */
export interface Supply<Line = { readonly quantity: number }> {
  readonly line: Line;
  /** The time until it is expected. */
  readonly days: number;
  /** The time that its delays count from, and those delays. Both are absent if it is taken to come when it is expected. */
  readonly remaining?: number;
  readonly delays?: readonly number[];
  /** True if it cannot be expedited. */
  readonly isFixed?: boolean;
}

export type Arrival = Supply<OrderRecord>;

/** An ERP marks "no date yet" with one that is decades away. */
export const FURTHEST_DUE_DAYS = 5 * DAYS_IN.year;

/**
 * The lines that will come, in the order in which they are expected. An overdue one that its supplier's
 * delays do not explain is taken to arrive after the expedited lead time, as if it were chased today,
 * and is not counted if it is later than a whole lead time.
 */
export function arrivalsOf<Line extends OpenSupply>(
  lines: readonly Line[],
  asOf: Day,
  { leadTime, expeditedLeadTime }: { leadTime: number; expeditedLeadTime: number },
  delaysOf: (line: Line) => readonly number[],
): Supply<Line>[] {
  const arrivalOf = (line: Line): Supply<Line> | [] => {
    const remaining = line.due - asOf;
    const delays = line.isExpedited ? [] : delaysOf(line);
    const isFixed = !!line.isInTransit || !!line.isExpedited;
    if (delays.some((delay) => remaining + delay >= 0)) {
      // With no flag to tell, a line that is due this soon may be one that was expedited at the last run.
      const mayBeExpedited = line.isExpedited === undefined && remaining <= expeditedLeadTime;
      return {
        line,
        days: meanTime(arrivalOfLine(remaining, delays)),
        remaining,
        delays,
        isFixed: isFixed || mayBeExpedited,
      };
    }
    return -remaining > leadTime
      ? []
      : { line, days: remaining < 0 ? expeditedLeadTime : remaining, isFixed };
  };
  return lines.flatMap(arrivalOf).sort((a, b) => a.days - b.days);
}

export const unitsOf = (arrivals: readonly Supply[]): number =>
  arrivals.reduce((total, { line }) => total + line.quantity, 0);

/** For each arrival, the net stock that is expected just before it. */
export function stockBefore(arrivals: readonly Supply[], netStock: number, demand: ExpectedDemand): number[] {
  let supply = netStock;
  return arrivals.map(({ line, days }) => {
    const stock = supply - demand.by(days);
    supply += line.quantity;
    return stock;
  });
}

/** The days until the stock is first expected to run out, with the arrivals as they stand. */
export function daysOfCover(arrivals: readonly Supply[], netStock: number, demand: ExpectedDemand): number {
  const short = stockBefore(arrivals, netStock, demand).findIndex((stock) => stock < 0);
  const supply = netStock + unitsOf(short < 0 ? arrivals : arrivals.slice(0, short));
  return supply < 0 || (supply === 0 && demand.isSteady) ? 0 : demand.daysUntil(supply, FURTHEST_DUE_DAYS);
}
