import type { Work } from "../core/work";
import { isoDate, type Day } from "../tables/calendar";
import type { ItemRecord, OrderRecord, Problem, Severity } from "../tables/records";
import { doubtsOnSize } from "./absurd";
import type { Basis } from "./basis";
import { adviseToday } from "./expedite";
import { fitOf, isDivisible, type Fit } from "./fit";
import type { Chase, Expedite, PlannedItem } from "./plan";
import { inPacks, solveItem, toOrder, type StockLevels } from "./policy";
import { FURTHEST_DUE_DAYS, arrivalsOf, daysOfCover, stockBefore, type Arrival } from "./supply";
import { Unplannable, termsOf, unplannable, type LotTerms } from "./terms";

export interface ItemPlan {
  readonly item?: PlannedItem;
  readonly expedite: Expedite[];
  readonly chase: Chase[];
  readonly problems: Problem[];
  readonly assessed: number;
}

/** A lead time that is a whole number of days but for rounding is not carried into the next day. */
const ROUNDING_DAYS = 1e-9;

const NO_DEMAND = "The item has no figure for demand.";

function problemsOf(
  lines: readonly OrderRecord[],
  severity: Severity,
  cause: string,
  detail = "",
): Problem[] {
  return lines.map(({ where, item, order }) => ({
    cause,
    detail: `${order} ${detail}`.trim(),
    severity,
    where,
    item: item.code,
  }));
}

function overdueOf(lines: readonly OrderRecord[], asOf: Day, item?: PlannedItem): Chase[] {
  return lines
    .filter(({ due }) => due < asOf)
    .map((line) => ({
      line,
      item,
      reason: asOf - line.due > (line.item.leadTimeDays ?? Infinity) ? "long overdue" : "overdue",
    }));
}

function notesOn({ item, lot }: LotTerms): string[] {
  const { leadTime, expeditedLeadTime } = item;
  return [
    ...(lot === 1 ? [] : [`Planned in lots of ${lot.toLocaleString("en-US")}.`]),
    ...(leadTime === 0
      ? ["The lead time is 0."]
      : leadTime <= expeditedLeadTime
        ? ["Expediting is no faster than a regular order."]
        : []),
  ];
}

/** An excess is flagged when it is as much again as the item's highest position, and lasts this long. */
const EXCESS_DAYS = 180;

function excessOf(
  { reorderPoint, orderQuantity }: StockLevels,
  position: number,
  perDay: number,
): number | undefined {
  const need = reorderPoint + orderQuantity;
  return position - need > Math.max(need, perDay * EXCESS_DAYS) ? position - need : undefined;
}

function* planSolved(
  record: ItemRecord,
  fit: Fit,
  all: readonly OrderRecord[],
  basis: Basis,
): Work<ItemPlan> {
  const { asOf, settings } = basis;
  const solved = yield* solveItem(termsOf(record, fit, basis.priceOf(record), settings));
  const { terms } = solved;
  const { leadTime, expeditedLeadTime } = terms.item;

  const lines = all.filter(({ due }) => due - asOf <= FURTHEST_DUE_DAYS);
  const problems = all
    .filter((line) => !lines.includes(line))
    .flatMap((line) =>
      problemsOf([line], "row left out", "The line is due in over five years.", isoDate(line.due)),
    );
  const doubts = [
    ...record.doubts,
    ...doubtsOnSize(record.netStock, lines, fit, leadTime),
    ...(problems.length > 0 ? ["An order line with a far date was left out."] : []),
  ];
  const arrivals = arrivalsOf(lines, asOf, leadTime, expeditedLeadTime);
  const onOrder = arrivals.reduce((total, { line }) => total + line.quantity, record.onOrderUndated ?? 0);
  const planned = {
    record,
    fit,
    solved,
    onOrder,
    doubts,
    notes: [...fit.notes, ...notesOn(terms), ...(record.notOrdered ? [record.notOrdered] : [])],
  };
  const { netStock } = record;
  if (netStock === undefined) {
    problems.push(
      ...problemsOf(lines, "row left out", "The line is not assessed, since its item's stock is not known."),
    );
    return { item: planned, expedite: [], chase: overdueOf(lines, asOf, planned), problems, assessed: 0 };
  }

  const cover = daysOfCover(arrivals, netStock, fit.perDay);
  const orderNow = record.notOrdered ? 0 : toOrder(solved.best, netStock + onOrder);
  const isShort =
    basis.hasOrders && arrivals.length === 0 && (netStock < 0 || (cover < leadTime && orderNow > 0));
  const unadvised = {
    ...planned,
    orderNow,
    isShort,
    excess: excessOf(solved.best, netStock + onOrder, fit.perDay),
    runsOut: cover < FURTHEST_DUE_DAYS ? asOf + Math.floor(cover) : undefined,
  };
  const { item, expedite } = yield* advised(unadvised, arrivals, terms, basis);
  const before = stockBefore(arrivals, netStock, fit.perDay);
  const tooLate = arrivals.filter(
    ({ line, days }, i) => line.due >= asOf && days <= expeditedLeadTime && before[i] < 0,
  );
  const chase = [
    ...overdueOf(lines, asOf, item),
    ...tooLate.map(({ line }): Chase => ({ line, item, reason: "too late to expedite" })),
  ];
  return { item, expedite, chase, problems, assessed: lines.length };
}

function* advised(
  given: PlannedItem,
  arrivals: readonly Arrival[],
  terms: LotTerms,
  { asOf, hasOrders, settings: { minimumSaving } }: Basis,
): Work<{ item: PlannedItem; expedite: Expedite[] }> {
  const {
    record: { netStock = 0 },
    orderNow = 0,
  } = given;
  const { lines, order, orderTooLarge } = yield* adviseToday(
    { arrivals, netStock, ordered: hasOrders ? orderNow : 0, minimumSaving },
    terms,
  );
  const doubts = orderTooLarge
    ? [...given.doubts, "Today's order is too large to assess for expediting."]
    : given.doubts;
  const item = { ...given, doubts, expediteNow: order };
  const newDate = asOf + Math.ceil(terms.item.expeditedLeadTime - ROUNDING_DAYS);
  const expedite = arrivals.flatMap(({ line }, i) =>
    lines[i].units > 0 ? { ...lines[i], line, item, newDate } : [],
  );
  return { item, expedite };
}

/** The least that the supplier allows and that covers what is owed. */
function toCover(owed: number, { minimumOrder = 0, packMultiple }: ItemRecord): number {
  const units = Math.max(owed, minimumOrder);
  return owed <= 0 ? 0 : packMultiple ? inPacks(units, packMultiple) : units;
}

/** Backorders are owed even where the history shows no demand. */
function* planIdle(
  record: ItemRecord,
  fit: Fit,
  lines: readonly OrderRecord[],
  basis: Basis,
): Work<ItemPlan> {
  const { asOf, hasOrders, settings } = basis;
  const { netStock, leadTimeDays = Infinity } = record;
  const terms =
    (netStock ?? 0) < 0 && lines.length > 0
      ? termsOf(record, fit, basis.priceOf(record), settings)
      : undefined;
  const arrivals = arrivalsOf(lines, asOf, leadTimeDays, terms?.item.expeditedLeadTime ?? 0);
  const onOrder = arrivals.reduce((total, { line }) => total + line.quantity, record.onOrderUndated ?? 0);
  const position = (netStock ?? 0) + onOrder;
  const orderNow = netStock === undefined ? undefined : record.notOrdered ? 0 : toCover(-position, record);
  const unadvised = {
    record,
    fit,
    onOrder,
    orderNow,
    isShort: hasOrders && onOrder === 0 && !!orderNow,
    excess: position > 0 ? position : undefined,
    doubts: record.doubts,
    notes: ["No demand, so no stock is needed."],
  };
  const { item, expedite } = terms
    ? yield* advised(unadvised, arrivals, terms, basis)
    : { item: unadvised, expedite: [] };
  return { item, expedite, chase: overdueOf(lines, asOf, item), problems: [], assessed: lines.length };
}

/** Plans one item and advises on its open lines, or says why not. */
export function* planItem(
  record: ItemRecord,
  lines: readonly OrderRecord[],
  basis: Basis,
  halfLife: number,
): Work<ItemPlan> {
  const problems = problemsOf(
    lines,
    "row left out",
    "The line is not assessed, since its item was left out.",
  );
  const leftOut = { expedite: [], chase: overdueOf(lines, basis.asOf), problems, assessed: 0 };
  if (record.unreadable) return leftOut;
  try {
    if (!record.demand) throw new Unplannable(NO_DEMAND);
    const fit = fitOf(record.demand, isDivisible(record, lines), halfLife);
    if (Number.isNaN(fit.perDay)) throw new Unplannable(NO_DEMAND);
    return yield* (fit.perDay > 0 ? planSolved : planIdle)(record, fit, lines, basis);
  } catch (error) {
    const { message: cause, detail } = unplannable(error);
    return {
      ...leftOut,
      problems: [
        { cause, detail, severity: "item left out", where: record.where, item: record.code },
        ...problems,
      ],
    };
  }
}
