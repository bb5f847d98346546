import { scatterOf } from "../../core/forecast";
import { levelAhead, levelOf, type Level } from "../../core/forecast/level";
import { seasonsOf, type Seasons } from "../../core/forecast/seasons";
import { STRICT, type Standards } from "../../core/forecast/standards";
import { DAYS_IN, monthStart, partsOf, type Day } from "../../tables/calendar";
import { cached } from "../../tables/collections";
import { fitOf, sinceLaunch, type Fit } from "./fit";
import { historyOf, type History, type Recorded } from "./history";
import type { Pool } from "./slow-items";

/* Puts an item's history on the calendar, and forecasts it by the day. Seasons are always by month or by quarter. */

/** How a catalogue's histories are forecast. The half-life is in days. */
export interface Method extends Standards {
  readonly halfLife: number;
  readonly pool?: Pool;
  readonly caution: number;
}

/** A day's month, counted from the year 0, and that month's days. */
const monthOf = cached((day: Day) => {
  const { year, month } = partsOf(day);
  return { count: 12 * year + month - 1, days: monthStart(year, month + 1) - monthStart(year, month) };
});

interface YearlySeasons extends Seasons {
  indexOn(day: Day): number;
}

const middleOf = ({ start, periodDays }: History, i: number): Day =>
  Math.floor(start + (i + 0.5) * periodDays);

export function yearlySeasons(history: History, significance: number): YearlySeasons | undefined {
  const months = Math.max(1, Math.round(history.periodDays / DAYS_IN.month));
  const season = 12 / months;
  if (!Number.isInteger(season) || history.units.length === 0) return undefined;
  const first = monthOf(Math.floor(history.start + Math.min(history.periodDays, DAYS_IN.month) / 2)).count;
  const placeOf = (day: Day): number => Math.floor((monthOf(day).count - first) / months);
  const [totals, counts]: number[][] = [[], []];
  history.units.forEach((units, i) => {
    const place = placeOf(middleOf(history, i));
    totals[place] = (totals[place] ?? 0) + (units || 0);
    counts[place] = (counts[place] ?? 0) + (Number.isNaN(units) ? 0 : 1);
  });
  const seasons = seasonsOf(
    totals.map((total, place) => total / counts[place]),
    season,
    significance,
  );
  return (
    seasons && { ...seasons, indexOn: (day) => seasons.indices[((placeOf(day) % season) + season) % season] }
  );
}

/** An item's seasons and level. Zeros at the start are left out for a new item, unless they are the low season. */
export function shapeOf(
  whole: History,
  grain: number,
  method: Method,
): { history: History; seasons?: YearlySeasons; level: Level; isMoving: boolean } {
  const units = sinceLaunch(whole, grain);
  const launched = {
    ...whole,
    units,
    start: whole.start + (whole.units.length - units.length) * whole.periodDays,
  };
  const own = yearlySeasons(launched, method.significance);
  const seasons = own ?? (units === whole.units ? undefined : yearlySeasons(whole, STRICT.significance));
  const history = seasons && !own ? whole : launched;
  const factors = seasons && history.units.map((_, i) => seasons.indexOn(middleOf(history, i)));
  const halfLife = method.halfLife / history.periodDays;
  const level = levelOf(
    {
      units: history.units.map((total) => total / grain),
      factors,
      periodsInMonth: DAYS_IN.month / history.periodDays,
    },
    halfLife,
    method.evidence,
  );
  return { history, seasons, level, isMoving: level.hasTrend || level.halfLife < halfLife };
}

/** A level that has faded below this share of the history's mean is taken to be that. Only a plain stop ends an item. */
const LEAST_LEVEL = 0.02;

/** The errors of neighbouring seasons add up over about this many months, and then cancel. */
const SEASON_ERROR_MONTHS = 3;

/** The forecast of a history. `flat` is its one rate by the catalogue's half-life, which is kept where nothing speaks against it. */
export function forecastOf(record: Recorded, flat: Fit, asOf: Day, method: Method): Fit {
  const { grain } = flat;
  const { history, seasons, level, isMoving } = shapeOf(historyOf(record), grain, method);
  if (!seasons && !isMoving) return flat;
  const { periodDays, start, units } = history;
  const periodsInMonth = DAYS_IN.month / periodDays;
  const end = start + units.length * periodDays;
  // Periods with no dates are taken to end today.
  const shift = record.kind === "periods" && record.start === undefined ? Math.round(end - asOf) : 0;
  const onDay = (given: Day): number => {
    const day = Math.floor(given) + shift;
    const { count, days } = monthOf(day);
    const ahead = level.hasTrend
      ? Math.max(1, (count - monthOf(Math.floor(end + 2)).count + 0.5) * periodsInMonth + 0.5)
      : 1;
    const rate = Math.max(
      levelAhead(level, ahead, { periodsInMonth }) * grain,
      LEAST_LEVEL * flat.perDay * periodDays,
    );
    // A monthly total is for its month, however many days that has.
    return (
      (rate * (seasons?.indexOn(day) ?? 1)) / (seasons && periodDays === DAYS_IN.month ? days : periodDays)
    );
  };
  const changes = !!seasons || level.hasTrend;
  const months = Array.from({ length: changes ? 12 : 1 }, (_, month) =>
    onDay(asOf + (month + 0.5) * DAYS_IN.month),
  );
  const errorOver = (days: number): number => {
    // The error of the level goes into each later period: this is the mean of (1 + j·gain)² over them.
    const [later, { gain }] = [Math.max(0, days / periodDays - 1), level];
    return (
      1 +
      gain * later +
      (gain ** 2 * later * (2 * later + 1)) / 6 +
      (seasons?.freedom ?? 0) * Math.min(SEASON_ERROR_MONTHS, days / DAYS_IN.month)
    );
  };
  const what = [
    seasons && "seasons",
    level.hasTrend && `a ${level.trend > 0 ? "rising" : "falling"} trend`,
  ].filter(Boolean);
  return {
    ...flat,
    perDay: months.reduce((a, b) => a + b) / months.length,
    onDay: changes ? onDay : undefined,
    varianceRatio: grain * Math.max(1, scatterOf(level, seasons)),
    evidence: fitOf(record, grain < 1, level.halfLife * periodDays).evidence,
    errorOver,
    isMoving,
    notes: [
      ...flat.notes.filter(
        (note) =>
          !seasons || !note.startsWith("Taken as new") || units.length < historyOf(record).units.length,
      ),
      changes
        ? `Its forecast has ${what.join(" and ")}.`
        : "Its level has moved, so recent demand counts more.",
    ],
  };
}
