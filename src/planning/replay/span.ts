import { DAYS_IN, monthStart, partsOf, type Day } from "../../tables/calendar";
import type { ItemRecord } from "../../tables/records";
import { demandUpTo, type Recorded } from "../demand/history";

/** A history's days: it is learnt from `start` to `split`, and held out from there to `end`. */
export interface Span {
  readonly start: number;
  readonly split: number;
  readonly end: number;
}

/** There is no replay. The message says why, and is shown as it is. */
export class ReplayError extends Error {}

/** The least that is held out: twelve weeks, and three periods. */
const FEWEST = { days: 84, periods: 3 };

export function recordedOf({ demand }: ItemRecord): Recorded | undefined {
  return demand?.kind === "rate" ? undefined : demand;
}

export function spanOf(record: Recorded): Span {
  if (record.kind === "lines") {
    const days = record.to + 1 - record.from;
    return { start: record.from, split: record.to + 1 - Math.round(days / 3), end: record.to + 1 };
  }
  const { start = 0, periodDays, units } = record;
  const at = (periods: number): number => start + periods * periodDays;
  return { start, split: at(units.length - Math.round(units.length / 3)), end: at(units.length) };
}

/** A replay counts months as equal, so their calendar day is the nearest first of a month. */
export function firstHeldOut(record: Recorded): Day | undefined {
  const day = Math.round(spanOf(record).split);
  if (record.kind === "lines") return day;
  if (record.start === undefined) return undefined;
  const { year, month } = partsOf(day + 14);
  return record.periodDays >= DAYS_IN.month ? monthStart(year, month) : day;
}

/** An item's own replay ends at the first period that it has no record of. */
export function endOf(record: Recorded): number {
  const { start, split, end } = spanOf(record);
  if (record.kind === "lines") return end;
  const first = Math.round((split - start) / record.periodDays);
  const gap = record.units.findIndex((total, i) => i >= first && Number.isNaN(total));
  return gap < 0 ? end : start + gap * record.periodDays;
}

/** A period that ends at a review, but for rounding, is over by then. */
const ROUNDING_DAYS = 1e-6;

/** What was known at a time: the days and periods that were over. */
export function knownAt(record: Recorded, time: number): Recorded {
  const now = time + ROUNDING_DAYS;
  return demandUpTo(record, (record.kind === "lines" ? Math.floor(now) : now) - 1);
}

/** The span of the catalogue's history, if it is long enough. */
export function checkedSpan(items: readonly ItemRecord[]): Span {
  const record = items.map(recordedOf).find(Boolean);
  if (!record)
    throw new ReplayError(
      "A replay needs a history of demand, as lines or as periods. These tables give none, or only a rate.",
    );
  const span = spanOf(record);
  const needed = Math.max(FEWEST.days, record.kind === "periods" ? FEWEST.periods * record.periodDays : 0);
  if (span.end - span.start < 3 * needed - ROUNDING_DAYS)
    throw new ReplayError(
      `The history is too short to replay: it covers ${Math.round(span.end - span.start)} days, and ${Math.ceil(3 * needed - ROUNDING_DAYS)} are needed, of which the last third is held out.`,
    );
  return span;
}
