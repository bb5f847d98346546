import type { Work } from "../../core/work";
import { DAYS_IN } from "../../tables/calendar";
import type { ItemRecord } from "../../tables/records";
import { linesPerDay } from "../catalogue/target";
import type { CommonInputs } from "../common-inputs";
import type { Fit } from "../demand/fit";
import type { Method } from "../demand/forecast";
import type { Recorded } from "../demand/history";
import { toOrder, type StockPolicy } from "../policy";
import { arrivalsOf } from "../supply";
import { inUnits, termsOf } from "../terms";
import { randomFor, salesOf } from "./demands";
import { Refits } from "./refits";
import { REPLAY_POLICIES, rulesFor, type ReplayPolicy, type Rules } from "./rules";
import { endOf, knownAt, spanOf } from "./span";
import { textbookTarget } from "./textbook";
import { Warehouse, emptyTally, type Tally, type Trace } from "./warehouse";

export type ByPolicy<Value> = Readonly<Record<ReplayPolicy, Value>>;

export interface ItemReplay {
  readonly record: ItemRecord;
  /** The days held out. */
  readonly days: number;
  readonly achieved: ByPolicy<Tally>;
  /** What each fit expected for the days until the next. The textbook and the planner promise only a fill rate, and the habit nothing. */
  readonly promised: ByPolicy<Tally>;
  readonly traces?: ByPolicy<Trace>;
}

export function byPolicy<Value>(make: (policy: ReplayPolicy) => Value): ByPolicy<Value> {
  return Object.fromEntries(REPLAY_POLICIES.map((policy) => [policy, make(policy)])) as ByPolicy<Value>;
}

function addPromises(promised: ByPolicy<Tally>, { solved, terms }: Rules, lines: number, days: number): void {
  if (!solved) return;
  const demanded = terms.item.demandRate * terms.lot * days;
  const add = (tally: Tally, { yearlyParts, fillRate, meanStock }: StockPolicy): void => {
    for (const [part, cost] of Object.entries(yearlyParts))
      tally[part as keyof Tally] += (cost * days) / DAYS_IN.year;
    tally.demanded += demanded;
    tally.filled += demanded * fillRate;
    tally.lines += lines * days;
    tally.linesFilled += lines * days * fillRate;
    tally.stockDays += meanStock * days;
  };
  add(promised.optimal, solved.best);
  add(promised.never, solved.without);
  for (const tally of [promised.textbook, promised.planner]) {
    tally.demanded += demanded;
    tally.filled += demanded * textbookTarget(terms);
  }
}

/** `count` is the number of reviews since the fit, and `delay` how late an order that is placed at this review will be, under any policy. */
function* review(
  policy: ReplayPolicy,
  house: Warehouse,
  rules: Rules,
  count: number,
  delay: number,
  minimumSaving: number,
): Work<void> {
  const { leadTime, expeditedLeadTime, delays = [] } = rules.terms.item;
  const quantity = toOrder(rules.levels(policy, count), house.position);
  const expedites = policy !== "textbook" && policy !== "never";
  const arrivals = expedites
    ? arrivalsOf(house.lines, house.now, { leadTime: Infinity, expeditedLeadTime }, () => delays)
    : [];
  const placed = quantity > 0 ? [house.order(quantity, leadTime, delay)] : [];
  if (!expedites || (quantity === 0 && !(arrivals[arrivals.length - 1]?.days > expeditedLeadTime))) return;
  const lines = [...arrivals.map(({ line }) => line), ...placed];
  const units = yield* rules.expedite(policy, count, {
    arrivals,
    netStock: house.net,
    ordered: quantity,
    minimumSaving,
  });
  units.forEach((sent, i) => sent > 0 && house.expedite(lines[i], sent, expeditedLeadTime));
}

/**
 * Runs the five policies through an item's held-out demand. They start a lead time earlier, uncounted
 * and already with the first fit, so that they begin with their own orders under way.
 */
export function* replayItem(
  record: ItemRecord,
  history: Recorded,
  common: CommonInputs,
  method: Method,
  backorderCost: number | undefined,
  traced = false,
): Work<ItemReplay> {
  const { settings } = common;
  const { start, split } = spanOf(history);
  const end = endOf(history);
  const refits = new Refits(record, history, common, method);
  const every = settings.reviewDays;
  const early = Math.min(
    Math.ceil((record.leadTimeDays ?? 0) / every) + 1,
    Math.floor((split - start) / every),
  );
  const plain = { ...record, customerOrders: undefined };
  const rulesAt = (fit: Fit, now: number): Work<Rules> =>
    rulesFor(
      termsOf(plain, fit, common),
      fit,
      now,
      Math.max(0, split - now) + refits.lifetime,
      backorderCost,
    );
  const first = refits.fit;
  let rules = yield* rulesAt(first, split - early * every);
  let fittedAt = -early;
  const linesOf = (time: number): number =>
    linesPerDay({ ...record, demand: knownAt(history, time) }, rules.fit);
  let linesADay = linesOf(split);

  const name = `${record.code}\n${record.site ?? ""}`;
  const sales = salesOf(history, name, (time) => refits.fitAt(Math.max(time, split)), split - early * every);
  // In the long run the position is anywhere in its batch.
  const share = 1 - randomFor(name)();
  const houses = byPolicy((policy) => {
    const { reorderPoint, orderQuantity } = rules.levels(policy, 0);
    const stock = reorderPoint + inUnits(Math.ceil((share * orderQuantity) / first.grain), first.grain);
    return new Warehouse(sales, split - early * every, rules.solved ? stock : 0, rules.rates);
  });

  const [delays, drawDelay] = [common.delays.of(record.supplier), randomFor(name, "delays")];
  const promised = byPolicy(emptyTally);
  for (let k = -early; split + k * every < end; k++) {
    const now = split + k * every;
    if (refits.moveTo(now)) {
      [rules, fittedAt] = [yield* rulesAt(refits.fit, now), k];
      linesADay = linesOf(now);
    }
    const delay = delays[Math.floor(drawDelay() * delays.length)] ?? 0;
    for (const policy of REPLAY_POLICIES) {
      const house = houses[policy];
      house.rates = rules.rates;
      if (k === 0)
        Object.assign(house, {
          tally: emptyTally(),
          trace: traced ? { stock: [{ time: now, net: house.net }], decisions: [] } : undefined,
        });
      yield* review(policy, house, rules, k - fittedAt, delay, settings.minimumSaving);
      house.runTo(Math.min(end, split + (k + 1) * every));
    }
    if (k >= 0) addPromises(promised, rules, linesADay, Math.min(every, end - now));
  }
  const traces = traced ? byPolicy((policy) => houses[policy].trace as Trace) : undefined;
  return {
    record,
    days: end - split,
    achieved: byPolicy((policy) => houses[policy].tally),
    promised,
    traces,
  };
}
