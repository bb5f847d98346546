import { rateOn } from "../../planning/demand/fit";
import { historyOf, startOfPeriod, type History } from "../../planning/demand/history";
import type { PlannedItem } from "../../planning/plan";
import { DAYS_IN, type Day } from "../../tables/calendar";

/** An item's demand in equal periods, for a picture. Each period has its first day, and units on record or forecast. */
export interface DemandPicture {
  readonly periodDays: number;
  readonly periods: readonly {
    readonly start: Day;
    readonly recorded?: number;
    readonly forecast?: number;
  }[];
}

const YEARS_SHOWN = 3;

export function demandPicture({ record, fit, demand: { asOf } }: PlannedItem): DemandPicture {
  const none: History = {
    periodDays: DAYS_IN.week,
    start: asOf,
    units: [],
    before: { units: 0, days: 0 },
    hadReturns: false,
  };
  const read = record.demand && record.demand.kind !== "rate" ? historyOf(record.demand) : none;
  const { periodDays, units } = read;
  const startOf = (index: number): Day =>
    // A history with no dates is taken to end today.
    Math.round(read.start === 0 ? asOf + (index - units.length) * periodDays : startOfPeriod(read, index));
  const periods: DemandPicture["periods"][number][] = units
    .map((recorded, i) => ({ start: startOf(i), recorded: Number.isNaN(recorded) ? undefined : recorded }))
    .slice(-Math.max(YEARS_SHOWN, Math.round((YEARS_SHOWN * DAYS_IN.year) / periodDays)));
  for (let i = units.length; startOf(i) < asOf + DAYS_IN.year; i++) {
    if (startOf(i + 1) <= asOf) continue;
    let forecast = 0;
    for (let day = startOf(i); day < startOf(i + 1); day++) forecast += rateOn(fit, Math.max(asOf, day));
    periods.push({ start: startOf(i), forecast });
  }
  return { periodDays, periods };
}
