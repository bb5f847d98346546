import type { Outcome } from "../item";
import type { Balance } from "../numerics/balance";
import type { Expediting } from "./expediting";
import type { SingleMode } from "./single-mode";

/** Adds up what becomes of orders, each weighted by its chance. */
export class Tally {
  private held = 0;
  private late = 0;
  private onTime = 0;
  private expedited = 0;

  /** `orders` is the total of the weights that will be added. */
  constructor(
    private readonly expediting: Expediting,
    private readonly orders = 1,
  ) {}

  /** Counts orders that are sent by a mode as they come within `stock` units of their demand. */
  addSent(mode: SingleMode, stock: number, chance = 1): this {
    this.addTimes(mode.balances.at(stock), chance / this.expediting.law.unitRate);
    this.onTime += chance * mode.fillRate(stock);
    return this;
  }

  addExpedited(stock: number, chance = 1): this {
    this.expedited += chance;
    return this.addSent(this.expediting.mode, stock, chance);
  }

  /** Counts orders left to arrive as planned, given their weighted balance in customers. */
  addLeft(balance: Balance): void {
    this.addTimes(balance, 1 / this.expediting.law.customerRate);
    this.onTime += balance.covered;
  }

  get outcome(): Outcome {
    const { holdingCost, backorderCost, expediteFee } = this.expediting.terms;
    const shareExpedited = Math.min(1, this.expedited / this.orders);
    return {
      holding: (holdingCost * this.held) / this.orders,
      backorder: (backorderCost * this.late) / this.orders,
      expediting: expediteFee * shareExpedited,
      shareExpedited,
      fillRate: Math.min(1, this.onTime / this.orders),
    };
  }

  private addTimes(balance: Balance, timePerCount: number): void {
    this.held += balance.surplus * timePerCount;
    this.late += balance.shortage * timePerCount;
  }
}
