import { DAYS_IN } from "../../tables/calendar";
import type { ItemRecord } from "../../tables/records";
import type { CommonInputs } from "../common-inputs";
import { demandOf } from "../demand";
import type { Fit } from "../demand/fit";
import type { Method } from "../demand/forecast";
import type { Recorded } from "../demand/history";
import { knownAt, spanOf } from "./span";

/** Plan fits afresh at every run. Between quarters, a replay does so only for a rate that has risen by this factor, or stopped. */
const SURPRISE = 1.2;

/** A level that moves is fitted this often. */
const MOVING_DAYS = 28;

/** A period that ends at a review, but for rounding, is over by then. */
const ROUNDING = 1e-9;

const NO_DEMAND: Fit = { perDay: 0, varianceRatio: 1, grain: 1, notes: [] };

/** An item's fit as the held-out time goes by, from what was known at each review. */
export class Refits {
  fit: Fit;
  private readonly split: number;
  private readonly periodDays: number;
  private readonly known = new Map<number, Fit>();
  private quarter = 0;
  private looked = 0;
  private fitted = 0;

  constructor(
    private readonly record: ItemRecord,
    private readonly history: Recorded,
    private readonly common: CommonInputs,
    private readonly method: Method,
  ) {
    this.split = spanOf(history).split;
    this.periodDays = history.kind === "periods" ? history.periodDays : DAYS_IN.week;
    this.fit = this.fitAt(this.split);
  }

  /** The days for which the present fit may be in use. */
  get lifetime(): number {
    return this.fit.isMoving ? Math.ceil(MOVING_DAYS / this.periodDays) * this.periodDays : DAYS_IN.quarter;
  }

  /** True if the fit is a new one from this review on. */
  moveTo(time: number): boolean {
    const quarter = Math.floor((time - this.split) / DAYS_IN.quarter + ROUNDING);
    const period = this.periodAt(time);
    if (quarter <= this.quarter && period <= this.looked) return false;
    this.looked = period;
    const latest = this.fitAt(time);
    const hasMoved =
      (latest.isMoving || this.fit.isMoving) && (period - this.fitted) * this.periodDays >= MOVING_DAYS;
    const isSurprise =
      latest.perDay > SURPRISE * this.fit.perDay || (latest.perDay === 0 && this.fit.perDay > 0);
    if (quarter <= this.quarter && !hasMoved && !isSurprise) return false;
    [this.quarter, this.fitted, this.fit] = [quarter, period, latest];
    return true;
  }

  /** The fit from the periods that were over by a time. Today's stock, orders and forecast were not known then. */
  fitAt(time: number): Fit {
    const period = this.periodAt(time);
    const [cached, now] = [this.known.get(period), this.split + period * this.periodDays];
    if (cached) return cached;
    const item = {
      ...this.record,
      demand: knownAt(this.history, now),
      forecast: undefined,
      customerOrders: undefined,
    };
    const fit = demandOf(item, [], { ...this.common, asOf: now }, this.method) ?? NO_DEMAND;
    this.known.set(period, fit);
    return fit;
  }

  private periodAt(time: number): number {
    return Math.floor((time - this.split) / this.periodDays + ROUNDING);
  }
}
