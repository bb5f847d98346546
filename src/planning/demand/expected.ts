import { WAREHOUSE_LIMITS } from "../../core/limits";
import type { ComingDemand } from "../../core/warehouse/demand-path";
import { DAYS_IN, type Day } from "../../tables/calendar";
import type { CustomerOrder } from "../../tables/records";
import { rateOn, type Fit } from "./fit";
import { lotCounter, type LotTerms } from "../terms";

/** A customer's order leaves in the course of its day, after that morning's receipts. */
const MIDDAY = 0.5;

/** An item's demand from today on: its customers' orders, and what is expected besides. Times are days from today. */
export class ExpectedDemand {
  /** Those that are not overdue, earliest first. */
  readonly orders: readonly CustomerOrder[];

  /** @param booked The share of each coming week's demand that is usually among the orders. */
  constructor(
    readonly fit: Fit,
    readonly asOf: Day,
    orders: readonly CustomerOrder[] = [],
    private readonly booked: readonly number[] = [],
  ) {
    this.orders = orders.filter(({ due }) => due >= asOf);
  }

  get isSteady(): boolean {
    return !this.fit.onDay && this.orders.length === 0 && (this.booked.length === 0 || this.fit.perDay === 0);
  }

  /** The units on the orders that are due before a time. */
  orderedBy(days: number): number {
    return this.orders.reduce(
      (total, { due, quantity }) => total + (due - this.asOf + MIDDAY <= days ? quantity : 0),
      0,
    );
  }

  /** All units that are expected before a time. */
  by(days: number): number {
    if (this.isSteady) return this.fit.perDay * days;
    let total = this.orderedBy(days);
    for (let day = 0; day < days; day++) total += this.unbookedOn(day) * Math.min(1, days - day);
    return total;
  }

  /** The time at which more than some units are expected to have been demanded, or Infinity if that is after `latest`. */
  daysUntil(units: number, latest: number): number {
    if (this.isSteady) return units / this.fit.perDay;
    let [left, next] = [units, 0];
    for (let day = 0; day < latest; day++) {
      left -= this.unbookedOn(day);
      for (; this.orders[next]?.due <= this.asOf + day; next++) left -= this.orders[next].quantity;
      if (left < 0) return day;
    }
    return Infinity;
  }

  /** The demand of some days as the solver takes it: in lots, and with the allowance that the terms have. */
  inLots({ item, lot }: LotTerms, days: number): ComingDemand {
    if (this.isSteady) return { forecast: [item.demandRate], period: 1 };
    const scale = this.fit.perDay > 0 ? item.demandRate / this.fit.perDay : 0;
    const length = this.fit.onDay
      ? Math.min(WAREHOUSE_LIMITS.periods, Math.ceil(days) + 1)
      : DAYS_IN.week * this.booked.length + 1;
    const count = lotCounter(0, lot, true);
    const byDay = new Map<Day, number>();
    for (const { due, quantity } of this.orders)
      if (due - this.asOf < days) byDay.set(due, (byDay.get(due) ?? 0) + count(quantity));
    return {
      forecast: Array.from({ length }, (_, day) => scale * this.unbookedOn(day)),
      period: 1,
      firm: [...byDay].map(([due, quantity]) => ({ remaining: due - this.asOf + MIDDAY, quantity })),
    };
  }

  private unbookedOn(day: number): number {
    return rateOn(this.fit, this.asOf + day) * (1 - (this.booked[Math.floor(day / DAYS_IN.week)] ?? 0));
  }
}
