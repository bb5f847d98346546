import { LimitError } from "../core/errors";
import { arrivalOfLine, latestTime } from "../core/warehouse/arrival";
import { DemandPath } from "../core/warehouse/demand-path";
import type { Option } from "../core/warehouse/option";
import { optionOver } from "../core/warehouse/outlook";
import { safeShift, savingOfShift } from "../core/warehouse/postponing";
import { DAYS_IN } from "../tables/calendar";
import type { CommonInputs } from "./common-inputs";
import { inPacks, type StockLevels } from "./policy";
import { unitsOf, type Supply } from "./supply";
import { inLots, inUnits } from "./terms";
import { outlookOf, type Position } from "./today";

/*
 * Which lines to put off, reduce or cancel. As a line's date nears, chance alone makes many look early, and
 * to chase that would move lines to and fro. So nothing is changed unless the item has more in stock and on
 * order than its levels ask for, and a unit is only moved to a date that it is all but sure to be in time for.
 */

export interface Change {
  /** The place of its line among the arrivals. */
  readonly index: number;
  readonly units: number;
  /** Net of the fee for a change. */
  readonly saving: number;
  /** The days by which it is put off. It is absent for units that are cancelled. */
  readonly shift?: number;
}

/** A changed line may come too late with at most this chance, or less if the item's costs ask for that. */
const RISK = 0.01;

/** Units are cancelled if they are not needed for this long after their own date, and after an order placed at the next run would come. */
const UNNEEDED_DAYS = 90;

/** No line is put off by more, and no saving counts more days of holding. */
const MOST_DAYS = DAYS_IN.year;

interface Pricing {
  readonly option: Option;
  readonly risk: number;
  readonly position: Position;
  readonly common: CommonInputs;
}

function hasSurplus(
  { netStock, arrivals, demand, terms }: Position,
  levels: StockLevels | undefined,
  leastShift: number,
): boolean {
  const { perDay, varianceRatio } = demand.fit;
  const wanted = levels
    ? levels.reorderPoint + levels.orderQuantity + Math.max(perDay * leastShift, varianceRatio)
    : demand.orderedBy(terms.item.leadTime);
  return netStock + unitsOf(arrivals) > wanted;
}

const timesOf = ({ days, remaining = days, delays }: Supply): ReturnType<typeof arrivalOfLine> =>
  arrivalOfLine(remaining, delays);

/** Putting off the last `units` of the supply up to `through` as far as is safe. It is undefined if that is not worth a call. */
function putOff(
  { option, risk, position, common }: Pricing,
  arrival: Supply,
  through: number,
  units: number,
): Omit<Change, "index"> | undefined {
  const { changeFee, leastChangeSaving: least, leastShiftDays } = common.settings;
  const { lot } = position.terms;
  const [distance, times] = [inLots(through - units, lot) + 1, timesOf(arrival)];
  const shift = safeShift(option, distance, latestTime(times), risk, MOST_DAYS);
  if (shift < leastShiftDays) return undefined;
  const lots = Math.max(1, Math.round(units / lot));
  const saving = (savingOfShift(option, distance, lots, times, shift) * units) / lot / lots - changeFee;
  const worth =
    "amount" in least ? least.amount : least.share * units * (common.priceOf(position.record) ?? 0);
  return saving > 0 && saving >= worth ? { units, saving, shift } : undefined;
}

/** The most of a line's units, up to `spare`, that leave it whole packs and the minimum order, or else nothing at all. */
function cancellable(quantity: number, spare: number, { terms: { least, multiple } }: Position): number {
  return spare >= quantity
    ? quantity
    : Math.max(0, inUnits(quantity - inPacks(Math.max(least, quantity - spare), multiple), 1));
}

function changesOf(pricing: Pricing): Change[] {
  const { option, risk, position, common } = pricing;
  const { record, netStock, arrivals, demand, terms } = position;
  const { leadTime, review } = terms.item;
  const needBy = (days: number): number => (option.need(0, days, risk) - 1) * terms.lot;
  const mayChange = ({
    days,
    remaining = days,
    isFixed,
    line,
  }: Supply<{ quantity: number; due?: number }>): boolean =>
    !isFixed && remaining >= common.settings.noticeDays && (line.due ?? Infinity) >= common.asOf;
  // An item that will not be ordered again has only these units for the time to come.
  const horizon = record.notOrdered ? MOST_DAYS : leadTime + review + UNNEEDED_DAYS;
  const changes: Change[] = [];
  let total = netStock + unitsOf(arrivals);
  let through = total;
  /** The least by which the supply outlasts the need when any later line comes. */
  let spare = Infinity;
  for (const [index, arrival] of [...arrivals.entries()].reverse()) {
    const { quantity } = arrival.line;
    const until = Math.max(horizon, arrival.days + UNNEEDED_DAYS);
    const unneeded = Math.min(
      spare,
      total - needBy(until) - (demand.orderedBy(Infinity) - demand.orderedBy(until)),
    );
    const units = mayChange(arrival) ? cancellable(quantity, unneeded, position) : 0;
    const cancelled = units > 0 ? putOff(pricing, arrival, through, units) : undefined;
    const left = quantity - (cancelled?.units ?? 0);
    const postponed =
      left > 0 && mayChange(arrival) ? putOff(pricing, arrival, through - quantity + left, left) : undefined;
    if (cancelled) changes.push({ index, units, saving: cancelled.saving });
    if (postponed) changes.push({ index, ...postponed });
    total -= quantity - left;
    through -= quantity;
    spare -= quantity - left;
    if (left > 0)
      spare = Math.min(spare, through - needBy(latestTime(timesOf(arrival)) + (postponed?.shift ?? 0)));
  }
  return changes;
}

/** The changes to an item's open lines that are worth a call. `levels` are today's. */
export function reschedule(
  position: Position,
  levels: StockLevels | undefined,
  common: CommonInputs,
): Change[] {
  if (position.arrivals.length === 0 || !hasSurplus(position, levels, common.settings.leastShiftDays))
    return [];
  const { outlook, terms } = outlookOf(position, MOST_DAYS + UNNEEDED_DAYS);
  const risk = Math.min(RISK, terms.holdingCost / (terms.holdingCost + terms.backorderCost));
  try {
    return changesOf({ option: optionOver(new DemandPath(outlook), terms), risk, position, common });
  } catch (error) {
    // A year's demand may be past the solver's limits where a lead time's is not.
    if (error instanceof LimitError) return [];
    throw error;
  }
}
