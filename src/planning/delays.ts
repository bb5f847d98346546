import { DAYS_IN } from "../tables/calendar";
import { cached, groupBy, median, shareOf, sum } from "../tables/collections";
import type { Records } from "../tables/records";

/*
 * Learns how late each supplier delivers. A line that is still open shows that its delay is at least
 * so long, so the laws are Kaplan and Meier's. A supplier's law is mixed with that of all suppliers, by
 * Bühlmann's credibility: the more suppliers differ and the more receipts it has, the more its own counts.
 */

/** How one supplier has delivered. Delays are in days, and below 0 for a line that came early. */
export interface SupplierRecord {
  /** Empty for lines that name no supplier. */
  readonly supplier: string;
  readonly received: number;
  readonly onTime: number;
  readonly usualDelay: number;
  readonly worstDelay: number;
}

export interface Delays {
  readonly suppliers: readonly SupplierRecord[];
  /** Equally likely delays of a supplier's lines. There are none if it keeps its dates, or if too little has been received. */
  of(supplier: string | undefined): readonly number[];
}

/** With fewer receipts in all, the due dates are trusted. */
export const FEWEST_RECEIPTS = 5;

const QUANTILES = 20;

/** A longer delay is a mistyped date. */
const LONGEST_DELAY = 2 * DAYS_IN.year;

/** A supplier's scatter counts as if it also had this many receipts with the scatter of all. */
const PRIOR_RECEIPTS = 5;

interface Observation {
  readonly supplier: string;
  readonly delay: number;
  /** False for a line that has not come, whose delay is at least this long. */
  readonly hasCome: boolean;
}

function observationsOf({ deliveries = [], orders, asOf }: Records): Observation[] {
  const come = deliveries.flatMap(
    ({ item, supplier = "", placed = NaN, due = placed + Math.round(item.leadTimeDays ?? NaN), received }) =>
      Math.abs(received - due) <= LONGEST_DELAY ? { supplier, delay: received - due, hasCome: true } : [],
  );
  const worst = come.reduce((most, { delay }) => Math.max(most, delay), 0);
  // A line that is far later than any that came has been forgotten, and says nothing of the supplier.
  const open = (orders?.open ?? []).flatMap(({ supplier = "", due, item, isExpedited }) =>
    !isExpedited && asOf - due <= Math.max(worst, item.leadTimeDays ?? 0)
      ? { supplier, delay: asOf - due, hasCome: false }
      : [],
  );
  return [...come, ...open];
}

/** The chance of a delay of at most each whole day from `first` to `last`. */
function distributionOf(observations: readonly Observation[], first: number, last: number): number[] {
  const byDay = groupBy(observations, ({ delay }) => Math.max(first, delay));
  let [atRisk, later] = [observations.length, 1];
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const today = byDay.get(first + i) ?? [];
    const come = today.filter(({ hasCome }) => hasCome).length;
    // A line that is open on a day's morning may still come on that day.
    atRisk -= today.length - come;
    if (come > 0) later *= 1 - come / atRisk;
    atRisk -= come;
    return first + i === last ? 1 : 1 - later;
  });
}

function recordOf([supplier, own]: [string, Observation[]]): SupplierRecord {
  const delays = own.map(({ delay }) => delay);
  return {
    supplier,
    received: own.length,
    onTime: shareOf(delays, (delay) => delay <= 0),
    usualDelay: median(delays),
    worstDelay: delays.reduce((a, b) => Math.max(a, b)),
  };
}

export function learnDelays(records: Records): Delays {
  const all = observationsOf(records);
  const come = all.filter(({ hasCome }) => hasCome);
  const suppliers = [...groupBy(come, ({ supplier }) => supplier)].map(recordOf);
  if (come.length < FEWEST_RECEIPTS) return { suppliers, of: () => [] };

  const first = come.reduce((least, { delay }) => Math.min(least, delay), Infinity);
  const last = all.reduce((most, { delay }) => Math.max(most, delay), first);
  const pooled = distributionOf(all, first, last);
  const bySupplier = groupBy(all, ({ supplier }) => supplier);
  const laws = suppliers.map(({ supplier, received }) => {
    const own = distributionOf(bySupplier.get(supplier) ?? [], first, last);
    const distance = sum(own.map((chance, i) => (chance - pooled[i]) ** 2));
    return { supplier, received, own, distance, scatter: sum(own.map((chance) => chance * (1 - chance))) };
  });
  const within =
    sum(laws.map(({ received, scatter }) => received * scatter)) / Math.max(1, come.length - laws.length);
  const spread = come.length - sum(laws.map(({ received }) => received ** 2)) / come.length;
  const between =
    spread > 0
      ? Math.max(
          0,
          sum(laws.map(({ received, distance }) => received * distance)) - (laws.length - 1) * within,
        ) / spread
      : 0;
  const lawOf = new Map(laws.map((law) => [law.supplier, law]));

  const of = cached((supplier: string | undefined) => {
    const { received = 0, own = pooled, scatter = 0 } = lawOf.get(supplier ?? "") ?? {};
    const noise = (received * scatter + PRIOR_RECEIPTS * within) / (received + PRIOR_RECEIPTS) / received;
    const weight = between / (between + noise) || 0;
    const mixed = own.map((chance, i) => weight * chance + (1 - weight) * pooled[i]);
    const delays = Array.from(
      { length: QUANTILES },
      (_, k) => first + mixed.findIndex((chance) => chance >= (k + 0.5) / QUANTILES),
    );
    // Lines that come early as a rule were given generous dates, which is no reason to shorten the item's lead time.
    const counted = sum(delays) < 0 ? delays.map((delay) => Math.max(0, delay)) : delays;
    return counted.some(Boolean) ? counted : [];
  });
  return { suppliers, of };
}
