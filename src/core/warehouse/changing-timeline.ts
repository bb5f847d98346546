import { DemandLaw } from "../demand";
import { LIMITS } from "../limits";
import type { BalanceTable } from "../numerics/balance";
import { zeros, type Vector } from "../numerics/series";
import { checkLimit } from "../validate";
import { latestTime, meanTime, surelyAt, type Arrival } from "./arrival";
import { overRun, type Curve } from "./curve";
import type { DemandPath, Stretch } from "./demand-path";
import type { Measure } from "./measures";
import { demandOver, type Spread } from "./spread";
import type { ReviewTerms } from "./terms";
import type { Timeline } from "./timeline";

/*
 * A unit whose demand comes at T and that arrives at a costs h·T + ∫₀ᵃ φ(t) dt, where φ is p once
 * T ≤ t, and −h before. No choice changes h·T, so it is dropped. Nothing after the last arrival then
 * matters, and a forecast of 0 needs no care.
 */

/** With fewer customers than this in a stretch, the difference of two tables would lose digits, and Gauss's rule loses none. */
const FEW_CUSTOMERS = 1e-3;
const GAUSS_POINTS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

/** The tables and curves that are kept hold about this many numbers. */
const MOST_KEPT = 2_000_000;

export function checkForecastDemand(mean: number, varianceRatio = 1): void {
  const limit = varianceRatio > 1 ? LIMITS.lumpyLeadTimeDemand : LIMITS.leadTimeDemand;
  checkLimit("forecast", mean, limit, "The demand that the forecast expects in the time that matters");
}

/** Demand whose rate changes, with firm orders on top. */
export class ChangingTimeline implements Timeline {
  readonly isSteady: boolean = false;
  readonly farSlope: number = 0;
  /** Its rate is 1, so its times are the units expected. */
  private readonly law: DemandLaw;
  private readonly interval: number;
  private readonly tables = new Map<number, BalanceTable>();
  private readonly spreads = new Map<number, Spread>();
  private readonly sureLateness = new Map<number, Vector[]>();
  private kept = 0;

  constructor(
    private readonly terms: Omit<ReviewTerms, "demandRate">,
    private readonly path: DemandPath,
  ) {
    this.law = new DemandLaw({ ...terms, demandRate: 1 });
    this.interval = terms.review ?? 0;
  }

  demandIn(review: number, time: number): { random: BalanceTable; firm: number } {
    const { mean, firm } = this.path.unitsIn(review * this.interval, time);
    return { random: this.demanded(mean), firm };
  }

  arriving(review: number, arrival: Arrival, { held, late }: Measure, top: number, fee = 0): Curve {
    const share = arrival.reduce((total, { chance }) => total + chance, 0);
    const time = meanTime(arrival);
    const lateness =
      arrival[0].chance === 1 ? this.surelyLate(review, time, top) : this.timeLate(review, arrival, top);
    const values = zeros(top + 1);
    const onTime = share * fee - held * time;
    for (let n = 0; n <= top; n++) values[n] = onTime + (held + late) * lateness[n];
    return { values, slope: 0 };
  }

  stepBack(review: number, curve: Curve, waiting: number, measure: Measure, line: number): void {
    const { values } = curve;
    const top = values.length - 1;
    const { mean, firm } = this.path.unitsIn(review * this.interval, this.interval);
    if (mean > 0) this.spreadOver(mean).apply(curve);
    if (firm > 0) for (let n = top; n > 0; n--) values[n] = values[Math.max(0, n - firm)];
    const meanwhile = overRun(this.arriving(review, surelyAt(this.interval), measure, top), line).values;
    for (let n = 0; n <= top; n++) values[n] += waiting * meanwhile[n];
  }

  /** Every line asks for the time late within a review and within l_e, so those are kept. */
  private surelyLate(review: number, time: number, top: number): Vector {
    const byReview = this.sureLateness.get(time) ?? [];
    if (byReview[review]?.length > top) return byReview[review];
    const lateness = this.timeLate(review, surelyAt(time), top);
    this.makeRoom(top);
    byReview[review] = lateness;
    this.sureLateness.set(time, byReview);
    return lateness;
  }

  /** For each distance, the mean time from the unit's demand to its arrival, where the demand comes first. */
  private timeLate(review: number, arrival: Arrival, top: number): Vector {
    const lateness = zeros(top + 1);
    let waiting = arrival.reduce((total, { chance }) => total + chance, 0);
    let [now, next] = [0, 0];
    for (const { length, before, within, firm } of this.path.stretches(
      review * this.interval,
      latestTime(arrival),
    )) {
      for (let from = 0; from < length && next < arrival.length;) {
        const to = Math.min(length, arrival[next].time - now);
        const part = {
          length: to - from,
          before: before + (within * from) / length,
          within: (within * (to - from)) / length,
          firm,
        };
        if (to > from) this.addTimeLate(lateness, part, waiting);
        if (to < length) waiting -= arrival[next++].chance;
        from = Math.max(from, to);
      }
      now += length;
    }
    return lateness;
  }

  /** Adds the integral over a stretch of the chance that each distance's demand has come. */
  private addTimeLate(lateness: Vector, { length, before, within, firm }: Stretch, weight: number): void {
    const { repeat } = this.law;
    const isShort = within * (1 - repeat) < FEW_CUSTOMERS;
    const [start, end] = (isShort ? GAUSS_POINTS : [0, 1]).map((share) =>
      this.demanded(before + share * within),
    );
    const whole = weight * length;
    const sure = Math.min(lateness.length - 1, firm + start.first);
    const last = Math.min(lateness.length - 1, firm + end.last);
    // The customer who takes the n-th unit takes this many more, on average.
    const rest = repeat / (1 - repeat);
    for (let n = 0; n <= sure; n++) lateness[n] += whole;
    for (let n = sure + 1; n <= last; n++) {
      const a = start.at(n - firm);
      const b = end.at(n - firm);
      if (isShort) lateness[n] += (whole * (a.exhausted + b.exhausted)) / 2;
      // Each side of the mean is taken from its own small tail.
      else if (n - firm < before)
        lateness[n] += whole * (1 - (a.surplus - b.surplus + rest * (a.covered - b.covered)) / within);
      else lateness[n] += (whole * (b.shortage - a.shortage - rest * (b.exhausted - a.exhausted))) / within;
    }
  }

  private demanded(mean: number): BalanceTable {
    let table = this.tables.get(mean);
    if (table) return table;
    checkForecastDemand(mean, this.terms.varianceRatio);
    table = this.law.unitsDemanded(mean);
    this.makeRoom(2 * (table.last - table.first));
    this.tables.set(mean, table);
    return table;
  }

  private spreadOver(mean: number): Spread {
    let spread = this.spreads.get(mean);
    if (spread) return spread;
    const { first, last } = this.demanded(mean);
    this.makeRoom(8 * (last - first));
    spread = demandOver({ law: this.law, review: mean, terms: this.terms });
    this.spreads.set(mean, spread);
    return spread;
  }

  private makeRoom(numbers: number): void {
    this.kept += numbers;
    if (this.kept <= MOST_KEPT) return;
    for (const cache of [this.tables, this.spreads, this.sureLateness]) cache.clear();
    this.kept = numbers;
  }
}
