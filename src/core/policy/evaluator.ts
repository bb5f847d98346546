import { TIE, type Outcome, type Performance, type Policy, type StockChoice } from "../item";
import { lastIndex, type Series } from "../numerics/series";
import type { Work } from "../work";
import type { Rules } from "./rules";
import { SingleMode } from "./single-mode";
import type { Sweep } from "./sweep";
import { Tally } from "./tally";
import { traceOrders } from "./trace";

/** A policy's best stock, with the costs of the stocks it was compared with. */
interface Search {
  readonly best: StockChoice;
  readonly costs?: Series;
  outcome?: Outcome;
}

/**
 * Evaluates the four policies for one item. They differ only in their boundary, the largest base
 * stock whose orders are expedited as they are placed, and in the thresholds below it.
 */
export class Evaluator {
  private readonly slack: number;
  private readonly searches: Partial<Record<Policy, Search>> = {};
  private regularMode?: SingleMode;

  constructor(
    private readonly rules: Rules,
    private readonly leadTime: number,
  ) {
    this.slack = leadTime - rules.expediting.terms.expeditedLeadTime;
  }

  /** Finds the myopic thresholds in pausable pieces. For a large item they are half the work. */
  *prepareMyopic(): Work<void> {
    if (this.slack < this.rules.expediting.firstThreshold) return;
    const { thresholds } = this.sweep("myopic");
    for (let n = thresholds.first; thresholds.at(n) <= this.slack; n++) if (n % 256 === 0) yield;
  }

  best(policy: Policy): StockChoice {
    return this.search(policy).best;
  }

  cost(policy: Policy, stock: number): number {
    const known = this.searches[policy]?.costs;
    if (known && stock >= known.start && stock <= lastIndex(known)) return known.values[stock - known.start];
    return this.costs(policy, stock, stock)[0];
  }

  /** The cost per unit of each base stock from `low` to `high`. */
  costs(policy: Policy, low: number, high: number): number[] {
    if (low > high) return [];
    const boundary = this.boundaryMet(policy, low);
    const direct = boundary < 0 ? this.regular : this.rules.expediting;
    const sweptFrom = boundary < 0 ? Infinity : Math.max(low, boundary + 1);
    const costs: number[] = [];
    for (let stock = low; stock <= high && stock < sweptFrom; stock++) costs.push(direct.cost(stock));
    return sweptFrom > high ? costs : costs.concat(this.sweep(policy).costs(this.slack, sweptFrom, high));
  }

  /** The same from 0 to `high`, which may be far above any stock whose orders are ever expedited. */
  costsUpTo(policy: Policy, high: number): number[] {
    const free = this.firstUnaffected(policy, high);
    return (free > 0 ? this.costs(policy, 0, free - 1) : []).concat(this.costs(policy, free, high));
  }

  /** The mean outcome of the base stocks from `low` to `high`. One below 0 orders only for demand that waits. */
  meanOutcome(policy: Policy, low: number, high: number): Outcome {
    const tally = new Tally(this.rules.expediting, high - low + 1);
    const boundary = this.boundary(policy);
    const free = boundary < 0 ? low : Math.max(low, this.firstUnaffected(policy, high));
    const traced = Math.max(low, boundary + 1);
    for (let stock = low; stock < Math.min(traced, free); stock++) tally.addExpedited(stock);
    if (traced < free) traceOrders(this.sweep(policy).thresholds, this.slack, traced, free - 1, tally);
    for (let stock = free; stock <= high; stock++) tally.addSent(this.regular, stock);
    return tally.outcome;
  }

  /** How the policy performs at a base stock, or at its best one. */
  performance(policy: Policy, stock?: number): Performance {
    const baseStock = stock ?? this.best(policy).baseStock;
    const { holding, backorder, expediting, shareExpedited, fillRate } =
      stock === undefined
        ? (this.search(policy).outcome ??= this.meanOutcome(policy, baseStock, baseStock))
        : this.meanOutcome(policy, stock, stock);
    return {
      baseStock,
      cost: this.cost(policy, baseStock),
      holding,
      backorder,
      expediting,
      shareExpedited,
      fillRate,
    };
  }

  private get regular(): SingleMode {
    const { law, terms } = this.rules.expediting;
    return (this.regularMode ??= new SingleMode(law, terms, this.leadTime));
  }

  private sweep(policy: Policy): Sweep {
    return this.rules.of(policy === "myopic" ? "myopic" : "optimal");
  }

  /** −1 when no order is ever expedited. */
  boundary(policy: Policy): number {
    if (policy === "immediate") return Infinity;
    if (policy === "never" || this.slack < this.rules.expediting.firstThreshold) return -1;
    return this.sweep(policy).thresholds.lastReached(this.slack);
  }

  /** The boundary, or −1 for a stock so high that its orders cannot come near it in time. */
  private boundaryMet(policy: Policy, stock: number): number {
    const boundary = this.boundary(policy);
    if (boundary < 0 || stock <= boundary) return boundary;
    return this.rules.expediting.law.cannotSpan(this.leadTime, stock - boundary) ? -1 : boundary;
  }

  /** The first stock above the boundary, up to `high` + 1, whose orders cannot come near it in time. */
  private firstUnaffected(policy: Policy, high: number): number {
    let [low, end] = [this.boundary(policy) + 1, high + 1];
    while (low < end) {
      const middle = Math.floor((low + end) / 2);
      if (this.boundaryMet(policy, middle) < 0) end = middle;
      else low = middle + 1;
    }
    return end;
  }

  private search(policy: Policy): Search {
    return (this.searches[policy] ??= this.searchStocks(policy));
  }

  /**
   * The cost may be flat for a long stretch and then fall again, or have two valleys, so every
   * stock that is not ruled out is compared.
   */
  private searchStocks(policy: Policy): Search {
    const { expediting } = this.rules;
    const boundary = this.boundary(policy);
    if (boundary < 0)
      return { best: { baseStock: this.regular.bestStock, cost: this.regular.cost(this.regular.bestStock) } };

    const baseStock = Math.min(boundary, expediting.mode.bestStock);
    const atOnce = { baseStock, cost: expediting.cost(baseStock) };
    if (policy === "immediate") return { best: atOnce };
    const high = this.highestCandidate(policy);
    if (high <= boundary) return { best: atOnce };

    const start = Math.max(boundary + 1, Math.min(high, this.lowestCandidate(policy)));
    const values = this.sweep(policy).costs(this.slack, start, high);
    let least = atOnce.cost;
    for (const cost of values) least = Math.min(least, cost);
    const tied = least * (1 + TIE);
    const index = values.findIndex((cost) => cost <= tied);
    const best = atOnce.cost <= tied ? atOnce : { baseStock: start + index, cost: values[index] };
    return { best, costs: { start, values } };
  }

  /**
   * Below n_e plus the least demand over the slack, an order is sure to get within n_e of its
   * demand in time, and there more stock never raises V. The myopic cost is only bounded below by
   * the cheaper of expediting and arriving that late, so its search starts twice as far out.
   */
  private lowestCandidate(policy: Policy): number {
    const { law, mode } = this.rules.expediting;
    return mode.bestStock + law.fewestUnits(this.slack, policy === "myopic" ? 2 : 1);
  }

  /**
   * The optimal policy's gain over never expediting falls as the stock rises, so its best stock is
   * at most n̄. For any policy, expediting only adds holding, so no stock can win whose holding
   * cost without it is above the cost at n̄.
   */
  private highestCandidate(policy: Policy): number {
    const { law, terms } = this.rules.expediting;
    let stock = this.regular.bestStock;
    if (policy === "optimal") return stock;
    const surplusLimit = (this.regular.cost(stock) * law.unitRate) / terms.holdingCost;
    while (this.regular.balances.at(stock + 1).surplus <= surplusLimit) stock++;
    return stock;
  }
}
