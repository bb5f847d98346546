import { fitDemand } from "../../core/fit";
import { DAYS_IN, isoDate } from "../../tables/calendar";
import { groupBy, sum } from "../../tables/collections";
import type { StockOut } from "../../tables/records";
import { UNLIKELY } from "./fit";
import { historyOf, netLines, startOfPeriod, type History, type Recorded } from "./history";

/* History that misleads: a sale that will not recur, times with nothing to sell, and demand that has stopped. */

export interface Corrected {
  readonly record: Recorded;
  readonly notes: readonly string[];
  /** The days of history that follow the one-off, if one was left out. */
  readonly daysSinceOneOff?: number;
}

/** A sale is a one-off if it is this many times the largest of at least so many others, and this many deviations above their mean. */
const ONE_OFF = { times: 5, others: 10, deviations: 12 };

const shown = (units: number): string => Number(units.toPrecision(6)).toLocaleString("en-US");

/** The place of the one size that dwarfs all the others, or −1. */
function oneOffAmong(sizes: readonly number[]): number {
  const largest = sizes.reduce((best, size, i) => (size > (sizes[best] || 0) ? i : best), 0);
  const others = sizes.filter((size, i) => size > 0 && i !== largest);
  if (others.length < ONE_OFF.others || others.some((size) => ONE_OFF.times * size > sizes[largest]))
    return -1;
  const mean = sum(others) / others.length;
  const deviation = Math.sqrt(
    Math.max(mean, sum(others.map((size) => (size - mean) ** 2)) / (others.length - 1)),
  );
  return sizes[largest] - mean > ONE_OFF.deviations * deviation ? largest : -1;
}

function withoutOneOff(record: Recorded): Corrected {
  const note = (what: string): string[] => [`${what} is taken as a one-off, and left out.`];
  if (record.kind === "periods") {
    const at = oneOffAmong(record.units);
    if (at < 0) return { record, notes: [] };
    const when =
      record.start === undefined
        ? `period ${at + 1}`
        : `the period from ${isoDate(startOfPeriod(historyOf(record), at))}`;
    return {
      record: { ...record, units: record.units.map((total, i) => (i === at ? NaN : total)) },
      notes: note(`The demand of ${shown(record.units[at])} in ${when}`),
      daysSinceOneOff: (record.units.length - 1 - at) * record.periodDays,
    };
  }
  // One sale may be booked in several lines of one day.
  const lines = netLines(record.lines);
  const days = [...groupBy(lines, ({ day }) => day)].map(([day, some]) => ({
    day,
    units: sum(some.map(({ units }) => units)),
  }));
  const { day, units } = days[oneOffAmong(days.map((each) => each.units))] ?? {};
  if (day === undefined || units === undefined) return { record, notes: [] };
  const usual = days.reduce((most, each) => (each.day === day ? most : Math.max(most, each.units)), 0);
  const own = lines.filter((line) => line.day === day && line.units <= usual);
  const kept = new Set(sum(own.map((line) => line.units)) <= usual ? own : []);
  return {
    record: { ...record, lines: lines.filter((line) => line.day !== day || kept.has(line)) },
    notes: note(`The sale of ${shown(units)} on ${isoDate(day)}`),
    daysSinceOneOff: record.to - day,
  };
}

/** A period that had stock for less than this share of its days is no record. */
const LEAST_IN_STOCK = 0.25;

/** Each period's demand at the rate of the days that had something to sell. */
function withoutStockOuts(record: Recorded, stockOuts: readonly StockOut[]): Corrected {
  const history = historyOf(record);
  let daysOut = 0;
  const units = history.units.map((total, i) => {
    const [start, end] = [startOfPeriod(history, i), startOfPeriod(history, i + 1)];
    const out = Math.min(
      end - start,
      sum(
        stockOuts.map(
          ({ from, to, share }) => share * Math.max(0, Math.min(to, end) - Math.max(from, start)),
        ),
      ),
    );
    const inStock = 1 - out / (end - start);
    daysOut += out;
    return inStock < LEAST_IN_STOCK
      ? NaN
      : Number.isInteger(total)
        ? Math.round(total / inStock)
        : total / inStock;
  });
  if (daysOut === 0 || units.every(Number.isNaN)) return { record, notes: [] };
  const days = Math.max(1, Math.round(daysOut));
  return {
    record: { kind: "periods", periodDays: history.periodDays, start: history.start, units },
    notes: [
      `${days === 1 ? "The day" : `The ${days} days`} with nothing to sell ${days === 1 ? "is" : "are"} left out of its history.`,
    ],
  };
}

export function corrected(record: Recorded, stockOuts: readonly StockOut[] = []): Corrected {
  const first = withoutOneOff(record);
  if (stockOuts.length === 0) return first;
  const second = withoutStockOuts(first.record, stockOuts);
  return { ...first, record: second.record, notes: [...first.notes, ...second.notes] };
}

/** A silence is a stop only if it has lasted so many days and times any earlier one, after so many periods with sales, and is this unlikely. */
const SILENCE = { days: 84, times: 2, sales: 6, chance: 0.003 };

/** The days since an item's last sale, if its demand has plainly stopped. A season that is over was as silent a year before. */
export function daysStopped({ units, periodDays }: History, grain: number): number | undefined {
  let end = units.length;
  while (end > 0 && !(units[end - 1] > 0)) end--;
  const silent = units.slice(end).filter((total) => total === 0).length;
  if (end === 0 || silent * periodDays < SILENCE.days) return undefined;
  const year = Math.max(1, Math.round(DAYS_IN.year / periodDays));
  const before = units
    .slice(
      Math.max(
        units.findIndex((total) => total > 0),
        end - 2 * year,
      ),
      end,
    )
    .filter((total) => !Number.isNaN(total));
  let [run, longest] = [0, 0];
  for (const total of before) {
    run = total > 0 ? 0 : run + 1;
    longest = Math.max(longest, run);
  }
  const { mean, varianceRatio } = fitDemand(before.map((total) => total / grain));
  const lastYear =
    silent < year && end >= year
      ? sum(units.slice(end - year, units.length - year).map((total) => total / grain || 0))
      : Infinity;
  const byLaw = Math.exp((-2 * Math.min(mean * silent, lastYear)) / (varianceRatio + 1));
  // The chance that its sales after the first would all come before the silence, were their places random.
  const sales = before.filter(Boolean).length;
  let asSeen = 1;
  for (let k = 1; k < sales; k++) asSeen *= (before.length - k) / (before.length + silent - k);
  const wasRegular = sales >= SILENCE.sales && 2 * sales >= before.length;
  return wasRegular && silent > SILENCE.times * longest && byLaw < UNLIKELY && asSeen < SILENCE.chance
    ? (units.length - end) * periodDays
    : undefined;
}
