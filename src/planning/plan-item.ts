import type { Work } from "../core/work";
import { DAYS_IN, isoDate, type Day } from "../tables/calendar";
import type { ItemRecord, OrderRecord, Problem, Severity } from "../tables/records";
import type { CommonInputs } from "./common-inputs";
import type { ExpectedDemand } from "./demand/expected";
import { doubtsOnSize } from "./implausible-quantities";
import type { Chase, Expedite, LineActions, PlannedItem, Rescheduled } from "./plan";
import { solveItem, withLateness, type Solved, type StockLevels } from "./policy";
import { hasEnded, reschedule, type Change } from "./reschedule";
import { FURTHEST_DUE_DAYS, arrivalsOf, daysOfCover, stockBefore, unitsOf } from "./supply";
import { Unplannable, termsOf, unplannable, type LotTerms } from "./terms";
import { decide, orderAtRisk, toCover, type Decisions } from "./today";

/** One item with its open lines. It has no demand if the tables give no figure for that. */
export interface ItemInputs {
  readonly record: ItemRecord;
  readonly lines: readonly OrderRecord[];
  readonly demand?: ExpectedDemand;
  /** For a stock unit and a day, where a target for the catalogue has chosen it. */
  readonly backorderCost?: number;
}

export interface ItemPlan extends LineActions {
  readonly item?: PlannedItem;
  readonly problems: Problem[];
  readonly assessed: number;
}

/** A lead time that is a whole number of days but for rounding is not carried into the next day. */
const ROUNDING_DAYS = 1e-9;

const NO_ACTIONS: LineActions = { expedite: [], postpone: [], cancel: [], chase: [] };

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
      reason:
        asOf - line.due > (line.item.leadTimeDays ?? Infinity) &&
        !item?.arrivals.some((arrival) => arrival.line === line)
          ? "long overdue"
          : "overdue",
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
  demand: ExpectedDemand,
): number | undefined {
  const { onDay, perDay } = demand.fit;
  // Before a season, today's levels say little of what is needed.
  const coming = onDay ? demand.by(DAYS_IN.year) - demand.orderedBy(DAYS_IN.year) : 0;
  const need = reorderPoint + orderQuantity;
  return position - need > Math.max(need, perDay * EXCESS_DAYS, coming) ? position - need : undefined;
}

/** An item with no demand needs terms only if there is something to decide: it owes, a customer has ordered, or lines are not needed. */
function idleTerms(
  { record, lines }: ItemInputs,
  demand: ExpectedDemand,
  common: CommonInputs,
): LotTerms | undefined {
  const isNeeded = ((record.netStock ?? 0) < 0 && lines.length > 0) || demand.orders.length > 0;
  try {
    return isNeeded || (lines.length > 0 && hasEnded(record))
      ? termsOf(record, demand.fit, common)
      : undefined;
  } catch (error) {
    if (isNeeded) throw error;
    unplannable(error);
    return undefined;
  }
}

/** Today's part of an item's plan, once its levels for the long run are known. */
export function* planToday(
  inputs: ItemInputs,
  demand: ExpectedDemand,
  solved: Solved | undefined,
  common: CommonInputs,
): Work<ItemPlan> {
  const { record } = inputs;
  const { asOf, hasOrders, delays } = common;
  const { fit } = demand;
  const terms = solved?.terms ?? idleTerms(inputs, demand, common);
  const times = terms?.item ?? { leadTime: record.leadTimeDays ?? Infinity, expeditedLeadTime: 0 };
  const lines = inputs.lines.filter(({ due }) => !solved || due - asOf <= FURTHEST_DUE_DAYS);
  const problems = inputs.lines
    .filter((line) => !lines.includes(line))
    .flatMap((line) =>
      problemsOf([line], "row left out", "The line is due in over five years.", isoDate(line.due)),
    );
  const arrivals = arrivalsOf(lines, asOf, times, ({ supplier }) => delays.of(supplier));
  const idle =
    demand.orders.length > 0
      ? "No demand but its customers' orders, so no stock is needed."
      : "No demand, so no stock is needed.";
  const planned: PlannedItem = {
    record,
    fit,
    demand,
    solved,
    terms,
    levels: solved?.best,
    lines: inputs.lines,
    arrivals,
    onOrder: unitsOf(arrivals) + (record.onOrderUndated ?? 0),
    doubts: [
      ...record.doubts,
      ...(solved ? doubtsOnSize(record.netStock, lines, demand, times.leadTime) : []),
      ...(problems.length > 0 ? ["An order line with a far date was left out."] : []),
    ],
    notes: [
      ...(record.notes ?? []),
      ...fit.notes,
      ...(solved ? notesOn(solved.terms) : record.successor ? [] : [idle]),
      ...(record.notOrdered ? [record.notOrdered] : []),
    ],
  };
  const { netStock } = record;
  if (record.successor) return { item: { ...planned, orderNow: 0 }, ...NO_ACTIONS, problems, assessed: 0 };
  if (netStock === undefined) {
    if (solved)
      problems.push(
        ...problemsOf(
          lines,
          "row left out",
          "The line is not assessed, since its item's stock is not known.",
        ),
      );
    return {
      item: planned,
      ...NO_ACTIONS,
      chase: overdueOf(lines, asOf, planned),
      problems,
      assessed: solved ? 0 : lines.length,
    };
  }

  const total = netStock + planned.onOrder;
  const position = { record, netStock, arrivals, demand };
  const decisions: Decisions = terms
    ? yield* decide({ ...position, terms, usual: solved?.best }, common)
    : { orderNow: record.notOrdered ? 0 : toCover(-total, record), lines: [], expeditedDays: 0 };
  const { levels, orderNow } = decisions;
  const cover = solved || demand.orders.length > 0 ? daysOfCover(arrivals, netStock, demand) : Infinity;
  const spare = total - demand.orderedBy(Infinity);
  const isOversold = !!record.notOrdered && demand.orders.length > 0 && spare < 0;
  const item: PlannedItem = {
    ...planned,
    levels,
    orderNow,
    expediteNow: decisions.order,
    isShort:
      hasOrders &&
      arrivals.length === 0 &&
      (netStock < 0 || isOversold || (cover < times.leadTime && orderNow > 0)),
    excess: levels ? excessOf(levels, spare, demand) : spare > 0 ? spare : undefined,
    runsOut: cover < FURTHEST_DUE_DAYS ? asOf + Math.floor(cover) : undefined,
    doubts: [
      ...planned.doubts,
      ...(isOversold
        ? [
            `It is not ordered, but customers have ordered ${Number((-spare).toPrecision(6))} more than is in stock and on order.`,
          ]
        : []),
      ...(decisions.orderTooLarge ? ["Today's order is too large to assess for expediting."] : []),
    ],
  };
  const newDate = asOf + Math.ceil(decisions.expeditedDays - ROUNDING_DAYS);
  const expedite = arrivals.flatMap(({ line, days }, i): Expedite[] =>
    decisions.lines[i]?.units > 0
      ? [
          {
            ...decisions.lines[i],
            line,
            item,
            newDate,
            days: decisions.expeditedDays,
            atRisk: orderAtRisk(position, days),
          },
        ]
      : [],
  );
  const before = stockBefore(arrivals, netStock, demand);
  const tooLate = arrivals.filter(
    ({ line, days, isFixed }, i) =>
      cover < Infinity && line.due >= asOf && (isFixed || days <= times.expeditedLeadTime) && before[i] < 0,
  );
  const chase = [
    ...overdueOf(lines, asOf, item),
    ...tooLate.map(({ line }): Chase => ({ line, item, reason: "too late to expedite" })),
  ];
  const changes = terms && reschedule({ ...position, terms, usual: solved?.best }, levels, common);
  const entryOf = ({ shift, ...change }: Change): Rescheduled => ({
    ...change,
    item,
    newDate: shift && change.line.due + shift,
  });
  // A huge line may have a part that is urgent and a part that is needless, but no line is moved both ways.
  const postpone = expedite.length === 0 ? (changes?.postpone.map(entryOf) ?? []) : [];
  const cancel = (changes?.cancel.map(entryOf) ?? []).filter(
    ({ line, units }) => units + (expedite.find((each) => each.line === line)?.units ?? 0) <= line.quantity,
  );
  return { item, expedite, postpone, cancel, chase, problems, assessed: lines.length };
}

/** Plans one item and advises on its open lines, or says why not. */
export function* planItem(inputs: ItemInputs, common: CommonInputs): Work<ItemPlan> {
  const { record, lines, demand } = inputs;
  const problems = problemsOf(
    lines,
    "row left out",
    "The line is not assessed, since its item was left out.",
  );
  const leftOut = { ...NO_ACTIONS, chase: overdueOf(lines, common.asOf), problems, assessed: 0 };
  if (record.unreadable) return leftOut;
  try {
    if (!demand) throw new Unplannable(NO_DEMAND);
    const solved =
      demand.fit.perDay > 0
        ? yield* withLateness(yield* solveItem(termsOf(record, demand.fit, common), inputs.backorderCost))
        : undefined;
    return yield* planToday(inputs, demand, solved, common);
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
