import type { Sale } from "./demands";

/** What stock and decisions cost, in stock units and days. */
export interface Rates {
  readonly holding: number;
  readonly backorder: number;
  readonly fee: number;
  readonly lineFee: number;
  readonly orderCost: number;
}

export interface Line {
  /** When the supplier has promised it, which is all that a policy sees, and when it really comes. */
  readonly due: number;
  readonly arrives: number;
  readonly isExpedited: boolean;
  quantity: number;
}

export const MEASURES = [
  "holding",
  "backorder",
  "expediting",
  "ordering",
  "demanded",
  "filled",
  "stockDays",
  "expedites",
  "lines",
  "linesFilled",
] as const;
export type Tally = Record<(typeof MEASURES)[number], number>;

export function emptyTally(): Tally {
  return {
    holding: 0,
    backorder: 0,
    expediting: 0,
    ordering: 0,
    demanded: 0,
    filled: 0,
    stockDays: 0,
    expedites: 0,
    lines: 0,
    linesFilled: 0,
  };
}

/** The net stock after each change, and the decisions. */
export interface Trace {
  readonly stock: { time: number; net: number }[];
  readonly decisions: { time: number; kind: "order" | "expedite"; units: number }[];
}

/** An arrival that falls on a review, but for rounding, comes before it. */
const ROUNDING_DAYS = 1e-7;

/** A line of goods sold by weight is filled if all but this share of it is. */
const ROUNDING_SHARE = 1e-9;

/** One item's stock, of which any unit serves any demand. Unmet demand waits. */
export class Warehouse {
  /** In the order in which they will come. */
  readonly lines: Line[] = [];
  tally = emptyTally();
  trace?: Trace;
  private nextSale = 0;

  constructor(
    private readonly sales: readonly Sale[],
    public now: number,
    public net: number,
    public rates: Rates,
  ) {}

  get position(): number {
    return this.lines.reduce((total, line) => total + line.quantity, this.net);
  }

  /** Lets sales and arrivals happen up to a time. */
  runTo(time: number): void {
    for (;;) {
      const [sale, line] = [this.sales[this.nextSale], this.lines[0]];
      const arrives =
        line !== undefined && line.arrives <= time + ROUNDING_DAYS && !(sale?.time < line.arrives);
      if (!arrives && !(sale?.time < time)) break;
      this.waitUntil(arrives ? Math.min(time, line.arrives) : sale.time);
      if (arrives) this.net += (this.lines.shift() as Line).quantity;
      else {
        this.count(sale.units);
        this.net -= sale.units;
        this.nextSale++;
      }
      this.trace?.stock.push({ time: this.now, net: this.net });
    }
    this.waitUntil(time);
  }

  order(quantity: number, leadTime: number, delay = 0): Line {
    const line = {
      due: this.now + leadTime,
      arrives: this.now + Math.max(0, leadTime + delay),
      isExpedited: false,
      quantity,
    };
    this.add(line);
    this.tally.ordering += this.rates.orderCost;
    this.trace?.decisions.push({ time: this.now, kind: "order", units: quantity });
    return line;
  }

  expedite(line: Line, units: number, leadTime: number): void {
    if ((line.quantity -= units) <= 0) this.lines.splice(this.lines.indexOf(line), 1);
    this.add({
      due: this.now + leadTime,
      arrives: Math.min(line.arrives, this.now + leadTime),
      isExpedited: true,
      quantity: units,
    });
    this.tally.expediting += units * this.rates.fee + this.rates.lineFee;
    this.tally.expedites++;
    this.trace?.decisions.push({ time: this.now, kind: "expedite", units });
  }

  /** A return comes off demand: off what is still waiting first, and then off what was filled. */
  private count(units: number): void {
    const { tally, net } = this;
    const filled = units > 0 ? Math.max(0, Math.min(units, net)) : Math.min(0, units + Math.max(0, -net));
    if (units > 0) tally.lines++;
    if (units > 0 && filled >= units * (1 - ROUNDING_SHARE)) tally.linesFilled++;
    tally.demanded = Math.max(0, tally.demanded + units);
    tally.filled = Math.max(0, Math.min(tally.demanded, tally.filled + filled));
  }

  private add(line: Line): void {
    let at = this.lines.length;
    while (at > 0 && this.lines[at - 1].arrives > line.arrives) at--;
    this.lines.splice(at, 0, line);
  }

  private waitUntil(time: number): void {
    const { tally, rates, net } = this;
    const days = time - this.now;
    if (net > 0) {
      tally.stockDays += days * net;
      tally.holding += days * net * rates.holding;
    } else tally.backorder -= days * net * rates.backorder;
    this.now = time;
  }
}
