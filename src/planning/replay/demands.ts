import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { DemandLines, DemandPeriods } from "../../tables/records";
import type { Fit } from "../demand/fit";

/** A customer's demand, or below 0 a return. */
export interface Sale {
  readonly time: number;
  readonly units: number;
}

export type Random = () => number;

/** Random numbers in [0, 1) that depend on the words given, and on nothing else. */
export function randomFor(...words: readonly (string | number)[]): Random {
  // FNV-1a.
  let seed = 0x811c9dc5;
  for (const character of words.join("\n")) seed = Math.imul(seed ^ character.charCodeAt(0), 0x01000193);
  const generator = xoroshiro128plus(seed);
  // The first numbers of this generator still resemble its seed.
  for (let i = 0; i < 8; i++) generator.next();
  return () => uniformFloat64(generator);
}

/** More customers than this in a period are taken together, which changes little and bounds the work. */
const MOST_CUSTOMERS = 1000;

/** Draws c customers for n units, with a chance proportional to odds^c/c! · C(n − 1, c − 1). */
function customersAmong(units: number, odds: number, random: Random): number {
  const logs = [0];
  for (let c = 1, peak = 0; c < Math.min(units, MOST_CUSTOMERS) && logs[c - 1] > peak - 30; c++) {
    logs.push(logs[c - 1] + Math.log((odds * (units - c)) / (c * (c + 1))));
    peak = Math.max(peak, logs[c]);
  }
  const peak = Math.max(...logs);
  const weights = logs.map((log) => Math.exp(log - peak));
  let left = random() * weights.reduce((a, b) => a + b);
  return (
    1 +
    Math.max(
      0,
      weights.findIndex((weight) => (left -= weight) < 0),
    )
  );
}

/** `count` − 1 different whole numbers from 1 to `units` − 1, by Floyd's method, with 0 and `units` around them. */
function cutsOf(units: number, count: number, random: Random): number[] {
  const cuts = new Set<number>();
  for (let top = units - count + 1; top < units; top++) {
    const drawn = 1 + Math.floor(random() * top);
    cuts.add(cuts.has(drawn) ? top : drawn);
  }
  return [0, ...[...cuts].sort((a, b) => a - b), units];
}

/** One period's total as customers, drawn from the fitted law given that total, at times spread evenly at random. */
function spread(total: number, start: number, days: number, fit: Fit, random: Random): Sale[] {
  const units = Math.max(1, Math.round(total / fit.grain));
  const ratio = fit.varianceRatio / fit.grain;
  const repeat = (ratio - 1) / (ratio + 1);
  const odds = (((fit.perDay * days) / fit.grain) * (1 - repeat) ** 2) / repeat;
  const count =
    fit.perDay === 0
      ? 1
      : repeat <= 0
        ? Math.min(units, MOST_CUSTOMERS)
        : customersAmong(units, odds, random);
  const cuts = cutsOf(units, count, random);
  const times = cuts.slice(1).map(() => start + days * random());
  return times
    .sort((a, b) => a - b)
    .map((time, i) => ({ time, units: (total * (cuts[i + 1] - cuts[i])) / units }));
}

/** Each day's lines, at times spread evenly at random. A sale that is reversed on its day is no demand. */
function throughTheDay({ lines }: DemandLines, random: Random): Sale[] {
  const days = new Map<number, number[]>();
  for (const { day, units } of lines) {
    if (!days.has(day)) days.set(day, []);
    days.get(day)?.push(units);
  }
  return [...days].flatMap(([day, all]) => {
    const total = all.reduce((a, b) => a + b);
    const sales = all.every((units) => units > 0) ? all.sort((a, b) => a - b) : [total];
    return sales.map((units) => ({ time: day + random(), units })).sort((a, b) => a.time - b.time);
  });
}

/**
 * An item's demand from the time `from` on, in order. A period is spread by the fit at its start, so
 * that no total bears on how an earlier one is spread.
 */
export function salesOf(
  record: DemandPeriods | DemandLines,
  name: string,
  fitAt: (time: number) => Fit,
  from: number,
): Sale[] {
  const sales =
    record.kind === "lines"
      ? throughTheDay(record, randomFor(name, "lines"))
      : record.units.flatMap((total, i) => {
          const start = (record.start ?? 0) + i * record.periodDays;
          return total > 0 && start + record.periodDays > from
            ? spread(total, start, record.periodDays, fitAt(start), randomFor(name, i))
            : [];
        });
  return sales.filter(({ time }) => time >= from);
}
