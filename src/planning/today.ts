import { arrivalOfLine } from "../core/warehouse/arrival";
import { DemandPath } from "../core/warehouse/demand-path";
import { REVIEWS_AHEAD } from "../core/warehouse/ordering";
import { optionOver, reorderPointOver, type OrderTerms, type Outlook } from "../core/warehouse/outlook";
import { TodaysPrices } from "../core/warehouse/waiting";
import type { Work } from "../core/work";
import type { CustomerOrder, ItemRecord } from "../tables/records";
import type { CommonInputs } from "./common-inputs";
import type { ExpectedDemand } from "./demand/expected";
import { adviseToday, linesInLots, orderPlacedToday, type LineAdvice } from "./expedite";
import { inPacks, levelsInUnits, toOrder, withQuantity, type StockLevels } from "./policy";
import { unitsOf, type Supply } from "./supply";
import { inLots, type LotTerms } from "./terms";

/** All that today's decisions for one item depend on. */
export interface Position {
  readonly record: ItemRecord;
  readonly netStock: number;
  readonly arrivals: readonly Supply[];
  readonly demand: ExpectedDemand;
  readonly terms: LotTerms;
  /** The levels under steady demand. An item that needs no stock has none. */
  readonly usual?: StockLevels;
}

export interface Decisions {
  readonly levels?: StockLevels;
  readonly orderNow: number;
  /** Advice for each arrival, and for today's order. */
  readonly lines: readonly LineAdvice[];
  readonly order?: LineAdvice;
  readonly orderTooLarge?: boolean;
  /** The days until the expedited units are to come. */
  readonly expeditedDays: number;
}

/** A position as the solver and the worksheet functions take it, in lots and days. Its forecast reaches `furtherDays` past what today's decisions need. */
export function outlookOf(
  { netStock, arrivals, demand, terms, usual }: Position,
  furtherDays = 0,
): {
  outlook: Outlook;
  terms: OrderTerms;
} {
  const { leadTime, review, delays = [] } = terms.item;
  const supply = linesInLots(arrivals, netStock, terms);
  const latest = supply.reduce(
    (time, line) => Math.max(time, line.remaining + Math.max(0, ...(line.delays ?? []))),
    0,
  );
  const days =
    Math.max(latest, leadTime + Math.max(0, ...delays) + REVIEWS_AHEAD * review) + review + furtherDays;
  return {
    outlook: { netStock: inLots(netStock, terms.lot), supply, ...demand.inLots(terms, days) },
    terms: withQuantity(terms, usual?.orderQuantity ?? terms.lot),
  };
}

/** The least that the supplier allows and that covers what is owed. */
export function toCover(owed: number, { minimumOrder = 0, packMultiple }: ItemRecord): number {
  const units = Math.max(owed, minimumOrder);
  return owed <= 0 ? 0 : packMultiple ? inPacks(units, packMultiple) : units;
}

/** A shortfall of this many standard deviations is as good as sure. */
const SURE_DEVIATIONS = 3;

/** True if a customer's order or a supplier's lateness leaves no hope that the stock lasts until some line comes. */
function isSureToRunOut({ netStock, arrivals, demand, terms }: Position): boolean {
  if (demand.orders.length === 0 && !arrivals.some(({ delays }) => delays)) return false;
  const earliest = arrivals.map(
    ({ days, remaining = days, delays }) => arrivalOfLine(remaining, delays)[0].time,
  );
  return earliest.some((days) => {
    const supply = netStock + unitsOf(arrivals.filter((_, i) => earliest[i] < days));
    const variance = (demand.by(days) - demand.orderedBy(days)) * (terms.item.varianceRatio ?? 1) * terms.lot;
    return demand.by(days) - supply > SURE_DEVIATIONS * Math.sqrt(Math.max(0, variance));
  });
}

/** What to order and to expedite today. */
export function* decide(position: Position, { hasOrders, settings }: CommonInputs): Work<Decisions> {
  const { record, netStock, arrivals, demand, usual } = position;
  const { outlook, terms } = outlookOf(position);
  const path = new DemandPath(outlook);
  const option = optionOver(path, terms);
  const levels =
    usual && !demand.isSteady
      ? levelsInUnits(position.terms, yield* reorderPointOver(path, option, terms), usual.orderQuantity)
      : usual;
  const total = netStock + unitsOf(arrivals) + (record.onOrderUndated ?? 0);
  // The costs alone might leave a customer waiting rather than buy a large minimum.
  const due = orderPlacedToday(0, position.terms).days + (levels ? 0 : settings.reviewDays);
  const promised = demand.orders.length > 0 || !levels ? toCover(demand.orderedBy(due) - total, record) : 0;
  const orderNow = record.notOrdered ? 0 : Math.max(levels ? toOrder(levels, total) : 0, promised);
  const today = {
    arrivals,
    netStock,
    ordered: hasOrders ? orderNow : 0,
    minimumSaving: settings.minimumSaving,
  };
  const prices = new TodaysPrices(option, inLots(total + orderNow, position.terms.lot));
  const { expeditedLeadTime } = terms;
  const advice = {
    levels,
    orderNow,
    expeditedDays: expeditedLeadTime,
    ...(yield* adviseToday(today, position.terms, prices)),
  };
  if (advice.order || advice.lines.some(({ units }) => units > 0) || !isSureToRunOut(position)) return advice;
  // The next run would make the call in any case. It is made today, for the date that the next run would ask for.
  const expeditedDays = expeditedLeadTime + settings.reviewDays;
  const later = new TodaysPrices(optionOver(path, { ...terms, expeditedLeadTime: expeditedDays }));
  const { lines } = yield* adviseToday({ ...today, ordered: 0 }, position.terms, later);
  return lines.some(({ units }) => units > 0) ? { ...advice, lines, expeditedDays } : advice;
}

/** The first customer's order before some time that the stock is not expected to cover, with the arrivals as they stand. */
export function orderAtRisk(
  { netStock, arrivals, demand }: Pick<Position, "netStock" | "arrivals" | "demand">,
  before: number,
): CustomerOrder | undefined {
  const coming = demand.orders.filter(({ due }) => due - demand.asOf < before);
  const left = coming.map(({ due }) => {
    const days = due - demand.asOf;
    return netStock + unitsOf(arrivals.filter((arrival) => arrival.days <= days)) - demand.by(days + 1);
  });
  // Where every order is expected to be covered, the one with the least to spare is at risk if it takes more than that.
  const least = left.indexOf(Math.min(...left));
  return (
    coming[left.findIndex((stock) => stock < 0)] ??
    (coming[least]?.quantity > left[least] ? coming[least] : undefined)
  );
}
