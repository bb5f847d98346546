import { DAYS_IN } from "../../tables/calendar";
import type { ItemRecord } from "../../tables/records";
import { fitOf, isDivisible, type Fit } from "../fit";
import { knownAt, spanOf, type Recorded } from "./span";

/** Plan fits afresh at every run. Between quarters, a replay does so only for a rate that has risen by this factor. */
const SURPRISE = 1.2;

/** A period that ends at a review, but for rounding, is over by then. */
const ROUNDING = 1e-9;

/** An item's fit as the held-out time goes by, from what was known at each review. */
export class Refits {
  fit: Fit;
  private readonly split: number;
  private quarter = 0;
  private looked = 0;

  constructor(
    private readonly record: ItemRecord,
    private readonly history: Recorded,
    private readonly halfLife: number,
  ) {
    this.split = spanOf(history).split;
    this.fit = this.fitAt(this.split);
  }

  /** True if the fit is a new one from this review on. */
  moveTo(time: number): boolean {
    const { history, split } = this;
    const quarter = Math.floor((time - split) / DAYS_IN.quarter + ROUNDING);
    const period = Math.floor(
      (time - split) / (history.kind === "periods" ? history.periodDays : DAYS_IN.week) + ROUNDING,
    );
    if (quarter <= this.quarter && period <= this.looked) return false;
    this.looked = period;
    const latest = this.fitAt(time);
    if (quarter <= this.quarter && latest.perDay <= SURPRISE * this.fit.perDay) return false;
    [this.quarter, this.fit] = [quarter, latest];
    return true;
  }

  fitAt(time: number): Fit {
    const demand = knownAt(this.history, time);
    const fit = fitOf(demand, isDivisible({ ...this.record, demand }, []), this.halfLife);
    // With no period on record yet, the mean is no number.
    return fit.perDay > 0 ? fit : { ...fit, perDay: 0 };
  }
}
