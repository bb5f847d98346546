import type { DemandLaw } from "../demand";
import { TIE, type CostRates } from "../item";
import type { BalanceTable } from "../numerics/balance";
import { costOfDelay, timingCost } from "../unit-cost";

/** Holding and backorder cost by base stock when every order takes the same time to arrive. */
export class SingleMode {
  readonly balances: BalanceTable;
  /** The smallest stock of least cost: n̄ at the regular lead time, n_e at the expedited one. */
  readonly bestStock: number;
  private mixedFillRates?: number[];

  constructor(
    private readonly law: DemandLaw,
    private readonly costs: CostRates,
    leadTime: number,
    balances = law.unitsDemanded(leadTime),
  ) {
    this.balances = balances;
    let low = this.balances.first;
    let high = this.balances.last;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.gainOfHaste(middle + 1) > 0) low = middle + 1;
      else high = middle;
    }
    const tied = this.cost(low) * (1 + TIE);
    while (low > 0 && this.cost(low - 1) <= tied) low--;
    this.bestStock = low;
  }

  /** The cost per unit of a base stock: G(stock, lead time) under Poisson demand. */
  cost(stock: number): number {
    return timingCost(this.balances.at(stock), this.costs, this.law.unitRate);
  }

  /** The chance that a unit arrives before its demand, under a base stock. */
  fillRate(stock: number): number {
    const { first, last } = this.balances;
    const { repeat } = this.law;
    if (repeat === 0 || stock <= first) return this.balances.at(stock).covered;
    // A customer's later units are ordered for nearer demands: b, then b − 1, and so on.
    const mixed = (this.mixedFillRates ??= [0]);
    for (let n = first + mixed.length; n <= Math.min(stock, last); n++) {
      mixed.push((1 - repeat) * this.balances.at(n).covered + repeat * mixed[mixed.length - 1]);
    }
    return stock <= last ? mixed[stock - first] : 1 - (1 - mixed[last - first]) * repeat ** (stock - last);
  }

  /** G(n, lead time). It differs from `cost` only when a customer may take several units. */
  nthUnitCost(n: number): number {
    return this.cost(n) - (n === 0 ? 0 : this.law.repeat * this.gainOfHaste(n));
  }

  /**
   * What the n-th unit saves by being sent now, and not after the next customer has come:
   * G(n − 1, ·) − G(n, ·) under Poisson demand, in a form that subtracts no nearly equal costs.
   */
  gainOfHaste(n: number): number {
    return costOfDelay(this.balances.at(n), this.costs) / this.law.customerRate;
  }
}
