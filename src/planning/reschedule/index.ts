import { LimitError } from "../../core/errors";
import { arrivalOfLine, latestTime, type Arrival as Times } from "../../core/warehouse/arrival";
import { DemandPath } from "../../core/warehouse/demand-path";
import type { Option } from "../../core/warehouse/option";
import { optionOver } from "../../core/warehouse/outlook";
import { safeShift, savingOfShift } from "../../core/warehouse/postponing";
import { DAYS_IN } from "../../tables/calendar";
import { sum } from "../../tables/collections";
import type { OrderRecord } from "../../tables/records";
import type { CommonInputs } from "../common-inputs";
import { inPacks, type StockLevels } from "../policy";
import type { Arrival } from "../supply";
import { inLots, inUnits } from "../terms";
import { outlookOf, type Position } from "../today";
import { hasSurplus, isDemandKnown } from "./may-change";

export { hasEnded } from "./may-change";

/* Which lines to put off, reduce or cancel. A unit is only moved to a date that it is all but sure to be in time for. */

export interface Change {
  readonly line: OrderRecord;
  readonly units: number;
  /** A line that is both reduced and put off pays the fee for a change once. */
  readonly fee: number;
  /** Net of that fee. */
  readonly saving: number;
  /** The days by which it is put off. It is absent for units that are cancelled. */
  readonly shift?: number;
}

/** A changed line may come too late with at most this chance, or less if the item's costs ask for that. */
const RISK = 0.01;

/**
 * Units are cancelled if they are not needed for this long after their own date, and after an order placed
 * at the next run would come. Where demand changes it is longer, so that a line for a season is kept.
 */
const UNNEEDED_DAYS = { steady: 90, changing: 180 };

/** No line is put off by more, and no saving counts more days of holding. */
const MOST_DAYS = DAYS_IN.year;

/** Cancelled units are priced in this many parts, each bought again for when it is needed. */
const PARTS = 8;

type Supplied = Omit<Position, "arrivals"> & { readonly arrivals: readonly Arrival[] };

const timesOf = ({ days, remaining = days, delays }: Arrival): Times => arrivalOfLine(remaining, delays);

class Rescheduling {
  /** The units that each line has left. */
  private readonly left: number[];
  /** The supply that is needed before each line comes. */
  private readonly needs: number[];

  constructor(
    private readonly position: Supplied,
    private readonly option: Option,
    private readonly risk: number,
    private readonly common: CommonInputs,
  ) {
    this.left = position.arrivals.map(({ line }) => line.quantity);
    this.needs = position.arrivals.map((arrival) => this.needBy(latestTime(timesOf(arrival))));
  }

  /** Lines of a replaced item go first, and otherwise the latest. */
  cancellations(): Change[] {
    const { arrivals } = this.position;
    const isReplaced = (index: number): number => Number(!!arrivals[index].line.item.successor);
    return [...arrivals.keys()]
      .sort((a, b) => isReplaced(b) - isReplaced(a) || b - a)
      .flatMap((index) => this.cancel(index) ?? []);
  }

  /** What the cancellations leave of each line, put off as far as is safe. */
  postponements(): Change[] {
    const { changeFee, leastShiftDays } = this.common.settings;
    return this.position.arrivals.flatMap((arrival, index) => {
      const units = this.left[index];
      if (units === 0 || !this.mayChange(arrival)) return [];
      const { shift, saving } = this.putOff(arrival, this.supplyBefore(index), units);
      const fee = units < arrival.line.quantity ? 0 : changeFee;
      return shift >= leastShiftDays && this.isWorthACall(saving - fee, units)
        ? { line: arrival.line, units, fee, saving: saving - fee, shift }
        : [];
    });
  }

  private cancel(index: number): Change | undefined {
    const { record, arrivals, terms, usual } = this.position;
    const arrival = arrivals[index];
    const units = this.mayChange(arrival) ? this.cancellable(arrival.line, this.unneeded(index)) : 0;
    if (units === 0) return undefined;
    const [ahead, part] = [this.supplyBefore(index + 1) - units, units / PARTS];
    const holding = sum(
      Array.from({ length: PARTS }, (_, i) => this.putOff(arrival, ahead + i * part, part).saving),
    );
    // Units that are bought again take their share of further orders.
    const ordering =
      usual && !record.notOrdered
        ? ((terms.item.orderCost ?? 0) *
            Math.min(units, usual.orderQuantity, this.needBy(MOST_DAYS) - ahead)) /
          usual.orderQuantity
        : 0;
    const fee = this.common.settings.changeFee;
    const saving = holding - Math.max(0, ordering) - fee;
    if (!this.isWorthACall(saving, units)) return undefined;
    this.left[index] = inUnits(this.left[index] - units, 1);
    return { line: arrival.line, units, fee, saving };
  }

  /** The units by which the supply outlasts the need, at the horizon and when any later line comes. */
  private unneeded(index: number): number {
    const { record, arrivals, demand, terms } = this.position;
    const days = UNNEEDED_DAYS[demand.fit.onDay ? "changing" : "steady"];
    // An item that will not be ordered again has only these units for the time to come.
    const horizon = record.notOrdered ? MOST_DAYS : terms.item.leadTime + terms.item.review + days;
    const until = Math.max(horizon, arrivals[index].days + days);
    const promisedLater = demand.orderedBy(Infinity) - demand.orderedBy(until);
    let [supply, spare] = [this.supplyBefore(index + 1), Infinity];
    for (let later = index + 1; later < arrivals.length; supply += this.left[later++])
      if (this.left[later] > 0) spare = Math.min(spare, supply - this.needs[later]);
    return Math.min(spare, supply - this.needBy(until) - promisedLater);
  }

  /** The most of a line's units, up to `spare`, that leave it whole packs and an order's usual size, or else nothing at all. */
  private cancellable({ quantity, pack = 0 }: OrderRecord, spare: number): number {
    const { terms, usual } = this.position;
    if (spare >= quantity) return quantity;
    const kept = inPacks(Math.max(terms.least, usual?.orderQuantity ?? 0, quantity - spare), terms.multiple);
    return Math.max(0, inUnits(quantity - (pack ? inPacks(kept, pack) : kept), 1));
  }

  /** How far some units with a supply ahead of them can safely be put off, and what that saves. */
  private putOff(arrival: Arrival, ahead: number, units: number): { shift: number; saving: number } {
    const { lot } = this.position.terms;
    const [distance, times] = [inLots(ahead, lot) + 1, timesOf(arrival)];
    const shift = safeShift(this.option, distance, latestTime(times), this.risk, MOST_DAYS);
    const lots = Math.max(1, Math.round(units / lot));
    return {
      shift,
      saving: shift && (savingOfShift(this.option, distance, lots, times, shift) * units) / lot / lots,
    };
  }

  private isWorthACall(saving: number, units: number): boolean {
    const least = this.common.settings.leastChangeSaving;
    const price = this.common.priceOf(this.position.record) ?? 0;
    return saving > 0 && saving >= ("amount" in least ? least.amount : least.share * units * price);
  }

  private mayChange({ isFixed, line }: Arrival): boolean {
    return !isFixed && line.due - this.common.asOf >= this.common.settings.noticeDays;
  }

  private supplyBefore(index: number): number {
    return this.position.netStock + sum(this.left.slice(0, index));
  }

  private needBy(days: number): number {
    return (this.option.need(0, days, this.risk) - 1) * this.position.terms.lot;
  }
}

/** The changes to an item's open lines that are worth a call. `levels` are today's. */
export function reschedule(
  whole: Supplied,
  levels: StockLevels | undefined,
  common: CommonInputs,
): Record<"postpone" | "cancel", Change[]> {
  // No good line is given up on the strength of one that is overdue.
  const arrivals = whole.arrivals.filter(({ line }) => line.due >= common.asOf);
  const position = { ...whole, arrivals };
  const none = { postpone: [], cancel: [] };
  if (arrivals.length === 0 || !hasSurplus(position, levels, common.settings.leastShiftDays)) return none;
  if (!isDemandKnown(position.record, common)) return none;
  const { outlook, terms } = outlookOf(position, MOST_DAYS + UNNEEDED_DAYS.changing);
  const risk = Math.min(RISK, terms.holdingCost / (terms.holdingCost + terms.backorderCost));
  try {
    const rescheduling = new Rescheduling(position, optionOver(new DemandPath(outlook), terms), risk, common);
    const cancel = rescheduling.cancellations();
    return { cancel, postpone: rescheduling.postponements() };
  } catch (error) {
    // A year's demand may be past the solver's limits where a lead time's is not.
    if (error instanceof LimitError) return none;
    throw error;
  }
}
