import type { OpenOrder } from "../orders";

/** The demand that is expected from now on. */
export interface ComingDemand {
  /** The units expected in consecutive periods, besides the firm orders. The last rate goes on. */
  readonly forecast: readonly number[];
  readonly period: number;
  /** Customers' orders, each with the time until it is due. One that is due by now comes off the net stock. */
  readonly firm?: readonly OpenOrder[];
}

/** A stretch of time with one rate and no firm order inside it. */
export interface Stretch {
  readonly length: number;
  /** The units expected before it and within it. */
  readonly before: number;
  readonly within: number;
  /** The units on firm orders that are due by its start. */
  readonly firm: number;
}

/** A forecast and firm orders, cut at each change of rate and each order. */
export class DemandPath {
  /** The units on firm orders that are due by now. */
  readonly owed: number = 0;
  private readonly cuts: { time: number; rate: number; firm: number }[] = [];

  constructor({ forecast, period, firm = [] }: ComingDemand) {
    const events: { time: number; rate?: number; units?: number }[] = [];
    forecast.forEach((units, i) => {
      if (i > 0 && units !== forecast[i - 1]) events.push({ time: i * period, rate: units / period });
    });
    for (const { remaining, quantity } of firm)
      if (remaining <= 0) this.owed += quantity;
      else if (quantity > 0) events.push({ time: remaining, units: quantity });
    let cut = { time: 0, rate: (forecast[0] ?? 0) / period, firm: 0 };
    this.cuts.push(cut);
    for (const { time, rate = cut.rate, units = 0 } of events.sort((a, b) => a.time - b.time)) {
      if (time === cut.time) this.cuts.pop();
      cut = { time, rate, firm: cut.firm + units };
      this.cuts.push(cut);
    }
  }

  /** The one rate of all demand to come, if there is one above 0. */
  get steadyRate(): number | undefined {
    return this.cuts.length === 1 && this.cuts[0].rate > 0 ? this.cuts[0].rate : undefined;
  }

  /** The stretches in some time after `start`. Their counts begin at `start`. */
  stretches(start: number, time: number): Stretch[] {
    const { cuts } = this;
    const first = this.cutAt(start);
    const found: Stretch[] = [];
    for (let i = first, from = 0, before = 0; from < time; i++) {
      const to = Math.min(time, (cuts[i + 1]?.time ?? Infinity) - start);
      const within = cuts[i].rate * (to - from);
      found.push({ length: to - from, before, within, firm: cuts[i].firm - cuts[first].firm });
      before += within;
      from = to;
    }
    return found;
  }

  /** The units that the forecast expects in some time after `start`, and those on firm orders. */
  unitsIn(start: number, time: number): { mean: number; firm: number } {
    const { before = 0, within = 0 } = this.stretches(start, time).at(-1) ?? {};
    return {
      mean: before + within,
      firm: this.cuts[this.cutAt(start + time)].firm - this.cuts[this.cutAt(start)].firm,
    };
  }

  private cutAt(time: number): number {
    let [low, high] = [0, this.cuts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.cuts[middle].time <= time) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
