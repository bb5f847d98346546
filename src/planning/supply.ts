import { DAYS_IN, type Day } from "../tables/calendar";
import type { OrderRecord } from "../tables/records";

/** A line that counts as supply, and the days until it is taken to arrive. */
export interface Supply {
  readonly line: { readonly quantity: number };
  readonly days: number;
}

export interface Arrival extends Supply {
  readonly line: OrderRecord;
}

/** An ERP marks "no date yet" with one that is decades away. */
export const FURTHEST_DUE_DAYS = 5 * DAYS_IN.year;

/**
 * The lines that will come, earliest first. An overdue one is taken to arrive after the expedited
 * lead time, as if it were chased today; one that is later than a whole lead time is not counted.
 */
export function arrivalsOf(
  lines: readonly OrderRecord[],
  asOf: Day,
  leadTime: number,
  expeditedLeadTime: number,
): Arrival[] {
  return lines
    .filter(({ due }) => asOf - due <= leadTime)
    .map((line) => ({ line, days: line.due < asOf ? expeditedLeadTime : line.due - asOf }))
    .sort((a, b) => a.days - b.days);
}

/** For each arrival, the net stock just before it at the mean rate of demand. */
export function stockBefore(arrivals: readonly Supply[], netStock: number, perDay: number): number[] {
  let supply = netStock;
  return arrivals.map(({ line, days }) => (supply += line.quantity) - line.quantity - perDay * days);
}

/** The days until the stock first runs out at the mean rate of demand, with the arrivals as they stand. */
export function daysOfCover(arrivals: readonly Supply[], netStock: number, perDay: number): number {
  const short = stockBefore(arrivals, netStock, perDay).findIndex((stock) => stock < 0);
  const supply = arrivals
    .slice(0, short < 0 ? undefined : short)
    .reduce((total, { line }) => total + line.quantity, netStock);
  return supply <= 0 ? 0 : supply / perDay;
}
