import { LimitError } from "../core/errors";
import { projectAt } from "../core/warehouse/projection";
import type { Work } from "../core/work";
import { DAYS_IN, type Day } from "../tables/calendar";
import { sum } from "../tables/collections";
import type { ItemRecord, OrderRecord } from "../tables/records";
import { afterExpediting, orderPlacedToday } from "./expedite";
import type { LineActions, Plan, PlannedItem } from "./plan";
import { planToday } from "./plan-item";
import { solveItem } from "./policy";
import type { Supply } from "./supply";
import { outlookOf, type Position } from "./today";

/* One item of a plan, looked at closely: its advice, its stock over time, and what other inputs would make of both. */

export interface ItemAdvice extends LineActions {
  readonly item: PlannedItem;
  /** True if the limit on fees left out one of its expedites. */
  readonly isOverFeeLimit?: boolean;
}

export function adviceOn(
  item: PlannedItem,
  { expedite, postpone, cancel, chase, overFeeLimit }: Plan,
): ItemAdvice {
  const own = <Entry extends { item?: PlannedItem }>(all: readonly Entry[]): Entry[] =>
    all.filter((entry) => entry.item === item);
  return {
    item,
    expedite: own(expedite),
    postpone: own(postpone),
    cancel: own(cancel),
    chase: own(chase),
    isOverFeeLimit: own(overFeeLimit).length > 0,
  };
}

/** The fees and the savings of all that is advised for an item. */
export function worthOf({ item, expedite, postpone, cancel }: ItemAdvice): { fee: number; saving: number } {
  const all = [...expedite, ...postpone, ...cancel, ...(item.expediteNow ? [item.expediteNow] : [])];
  return { fee: sum(all.map(({ fee }) => fee)), saving: sum(all.map(({ saving }) => saving)) };
}

/** Other inputs to try. The fee is for one stock unit. */
export interface Trial {
  readonly netStock?: number;
  readonly fee?: number;
  readonly lines?: ReadonlyMap<OrderRecord, { readonly due?: Day; readonly quantity?: number }>;
}

/** An item's advice under other inputs, at the plan's own cost of a shortage. */
export function* adviceIf(item: PlannedItem, trial: Trial, { common }: Plan): Work<ItemAdvice> {
  const record = {
    ...item.record,
    netStock: trial.netStock ?? item.record.netStock,
    expediteFee: trial.fee ?? item.record.expediteFee,
  };
  const lines = item.lines
    .map((line) => ({ ...line, ...trial.lines?.get(line) }))
    .filter(({ quantity }) => quantity > 0);
  let { solved } = item;
  if (solved && trial.fee !== undefined) {
    const { terms } = solved;
    solved = yield* solveItem(
      { ...terms, item: { ...terms.item, expediteFee: trial.fee * terms.lot } },
      terms.item.backorderCost / terms.lot,
    );
  }
  const planned = yield* planToday({ record, lines }, item.demand, solved, common);
  const expedite = planned.expedite.filter(({ saving }) => saving >= common.settings.minimumSaving);
  return { ...planned, expedite, item: planned.item ?? item };
}

/** What an item's decisions were made from. It is undefined if its stock is not known, or if there was nothing to decide. */
export function positionOf({ record, arrivals, demand, terms, solved }: PlannedItem): Position | undefined {
  const { netStock } = record;
  return terms && netStock !== undefined
    ? { record, netStock, arrivals, demand, terms, usual: solved?.best }
    : undefined;
}

/** The supply once all of today's advice is taken. */
function advisedSupply({ item, expedite, postpone, cancel }: ItemAdvice, { terms }: Position): Supply[] {
  const changed = item.arrivals.map((arrival): Supply => {
    const { line, days, remaining = days } = arrival;
    const shift = (postpone.find((each) => each.line === line)?.newDate ?? line.due) - line.due;
    const quantity = line.quantity - (cancel.find((each) => each.line === line)?.units ?? 0);
    return { ...arrival, line: { quantity }, days: days + shift, remaining: remaining + shift };
  });
  const sent = item.arrivals.map(({ line }) => expedite.find((each) => each.line === line)?.units ?? 0);
  const days = expedite[0]?.days ?? terms.item.expeditedLeadTime;
  return afterExpediting(
    [...changed, orderPlacedToday(item.orderNow ?? 0, terms)],
    [...sent, item.expediteNow?.units ?? 0],
    days,
  );
}

/** An item's net stock at the end of a day from today, in stock units. */
export interface StockAt {
  readonly day: number;
  readonly expected: number;
  readonly low: number;
  readonly high: number;
  readonly chanceShort: number;
}

export interface Projection {
  readonly asItStands: readonly StockAt[];
  readonly advised: readonly StockAt[];
}

/** The days that a picture of an item covers: until today's order and every open line have come, and no longer, since later orders are not in it. */
export function daysShown({ arrivals, terms }: Position): number {
  const last = Math.max(orderPlacedToday(0, terms).days, ...arrivals.map(({ days }) => days));
  return Math.min(DAYS_IN.year, Math.max(4 * DAYS_IN.week, Math.ceil(last + terms.item.review)));
}

const EVEN_POINTS = 30;
const MOST_EVENTS = 30;

/** The stock with and without today's advice, on some even days and around each receipt and customer's order. */
function* projectionOf(advice: ItemAdvice, position: Position): Work<Projection> {
  const { demand, terms } = position;
  const advised = advisedSupply(advice, position);
  const last = daysShown({ ...position, arrivals: [...position.arrivals, ...advised] });
  const events = [
    ...[...position.arrivals, ...advised].map(({ days }) => Math.ceil(days)),
    ...demand.orders.map(({ due }) => due - demand.asOf + 1),
  ];
  const even = Array.from({ length: EVEN_POINTS + 1 }, (_, i) => Math.round((last * i) / EVEN_POINTS));
  const around = [...new Set(events)].slice(0, MOST_EVENTS).flatMap((day) => [day - 1, day]);
  const days = [...new Set([...even, ...around])]
    .filter((day) => day >= 0 && day <= last)
    .sort((a, b) => a - b);
  function* stockWith(arrivals: readonly Supply[]): Work<StockAt[]> {
    const inLots = outlookOf({ ...position, arrivals }, last);
    const rows = yield* projectAt(inLots.outlook, days, inLots.terms);
    return rows.map(({ netStock, low, high, chanceShort }, i) => ({
      day: days[i],
      expected: netStock * terms.lot,
      low: low * terms.lot,
      high: high * terms.lot,
      chanceShort,
    }));
  }
  return { asItStands: yield* stockWith(position.arrivals), advised: yield* stockWith(advised) };
}

/** The same for any item. There is none where nothing was decided, or where the days shown are past the solver's limits. */
export function* projectionIfAny(advice: ItemAdvice): Work<Projection | undefined> {
  const position = advice.item.record.successor ? undefined : positionOf(advice.item);
  try {
    return position && (yield* projectionOf(advice, position));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

export function plannedItem(
  { items }: Plan,
  { code, site }: Pick<ItemRecord, "code" | "site">,
): PlannedItem | undefined {
  return items.find(({ record }) => record.code === code && record.site === site);
}
