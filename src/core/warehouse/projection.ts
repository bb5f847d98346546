import { DemandLaw } from "../demand";
import { WAREHOUSE_LIMITS } from "../limits";
import { checkLimit, checkWhole } from "../validate";
import type { Work } from "../work";
import { incoming } from "./advise";
import { checkForecastDemand } from "./changing-timeline";
import { checkedPath, type Outlook } from "./outlook";
import type { OptionTerms } from "./terms";
import type { Incoming } from "./waiting";

/** One period of an item's stock, if nothing is ordered or expedited. */
export interface Projected {
  /** The units expected to be demanded and received within the period. The first has all that is due by now. */
  readonly demand: number;
  readonly receipts: number;
  /** The expected net stock at its end, and the 5% and 95% points. */
  readonly netStock: number;
  readonly low: number;
  readonly high: number;
  /** The chance that the net stock is then below 0. */
  readonly chanceShort: number;
}

const TAIL = 0.05;
const NEGLIGIBLE = 1e-18;

/** A time that ends a period, but for rounding, is within it. */
const ROUNDING = 1 + 1e-12;

/** The totals that the lines in doubt may add up to, times the number of those lines. */
const MOST_SUMS = 2_000_000;

/** The chance of each total of the units received by a time. */
function receivedBy(time: number, lines: readonly Incoming[]): [units: number, chance: number][] {
  let totals = new Map([[0, 1]]);
  let [sure, work] = [0, 0];
  for (const { quantity, arrival } of lines) {
    const come = arrival.filter((each) => each.time <= time);
    if (come.length === arrival.length) sure += quantity;
    if (come.length === arrival.length || come.length === 0) continue;
    const own = come.reduce((total, { chance }) => total + chance, 0);
    const next = new Map<number, number>();
    for (const [units, chance] of totals) {
      if (chance < NEGLIGIBLE) continue;
      next.set(units, (next.get(units) ?? 0) + chance * (1 - own));
      next.set(units + quantity, (next.get(units + quantity) ?? 0) + chance * own);
    }
    totals = next;
    work += totals.size;
    checkLimit(
      "supply",
      work,
      MOST_SUMS,
      "With these delays, the number of ways in which the lines may add up",
    );
  }
  return [...totals].map(([units, chance]) => [sure + units, chance]);
}

/** The smallest net stock that is not exceeded with some chance. */
function pointOf(share: number, atMost: (stock: number) => number, least: number, most: number): number {
  let [low, high] = [least, most];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (atMost(middle) * ROUNDING >= share) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The stock at the end of each of some periods of the forecast's length. */
export function* projectStock(
  outlook: Outlook,
  periods: number,
  terms: Pick<OptionTerms, "varianceRatio" | "delays"> = {},
): Work<Projected[]> {
  checkWhole("periods", periods, 1, WAREHOUSE_LIMITS.periods);
  return yield* projectAt(
    outlook,
    Array.from({ length: periods }, (_, i) => (i + 1) * outlook.period),
    terms,
  );
}

/** The stock at each of some rising times. */
export function* projectAt(
  outlook: Outlook,
  times: readonly number[],
  terms: Pick<OptionTerms, "varianceRatio" | "delays">,
): Work<Projected[]> {
  const path = checkedPath(outlook, terms);
  checkForecastDemand(path.unitsIn(0, times[times.length - 1]).mean, terms.varianceRatio);
  const law = new DemandLaw({
    demandRate: 1,
    varianceRatio: terms.varianceRatio,
    holdingCost: 1,
    backorderCost: 1,
  });
  const lines = incoming(outlook.supply ?? [], terms.delays);
  const supply = lines.reduce((total, line) => total + line.quantity, 0);
  const rows: Projected[] = [];
  let before = { demand: 0, receipts: 0 };
  for (const end of times) {
    const { mean } = path.unitsIn(0, end);
    const firm = path.owed + path.unitsIn(0, end * ROUNDING).firm;
    const random = law.unitsDemanded(mean);
    const received = receivedBy(end * ROUNDING, lines);
    const left = outlook.netStock - firm;
    const atMost = (stock: number): number =>
      received.reduce(
        (total, [units, chance]) => total + chance * random.at(left + units - stock).exhausted,
        0,
      );
    const point = (share: number): number => pointOf(share, atMost, left - random.last, left + supply);
    const sofar = {
      demand: mean + firm,
      receipts: received.reduce((total, [units, chance]) => total + units * chance, 0),
    };
    rows.push({
      demand: sofar.demand - before.demand,
      receipts: sofar.receipts - before.receipts,
      netStock: outlook.netStock + sofar.receipts - sofar.demand,
      low: point(TAIL),
      high: point(1 - TAIL),
      chanceShort: Math.min(1, atMost(-1)),
    });
    before = sofar;
    yield rows.length / times.length;
  }
  return rows;
}
