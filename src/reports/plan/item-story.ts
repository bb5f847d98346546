import { worthOf, type ItemAdvice, type Projection, type StockAt } from "../../planning/one-item";
import type { Plan, PlannedItem } from "../../planning/plan";
import { isCatalogueTarget } from "../../planning/settings";
import { DAYS_IN, isoDate, type Day } from "../../tables/calendar";
import { ranked } from "../../tables/collections";
import { sentences } from "./columns";
import { lineText, partText } from "./messages";
import { chanceText, moneyText, unitsText } from "./words";

/* One item's plan in a few sentences, for the pane and the command alike. */

/** The stock at a time is that at the end of the day before. */
export const dayOf = ({ day }: Pick<StockAt, "day">, asOf: Day): Day => asOf + Math.max(0, day - 1);

function riskText(days: readonly StockAt[], asOf: Day): string {
  const [worst] = ranked(days, ({ chanceShort }) => chanceShort);
  const [lowest] = ranked(days, ({ expected }) => -expected);
  if (worst.chanceShort < 0.01)
    return `the chance of being short stays under 1% until ${isoDate(dayOf(days[days.length - 1], asOf))}.`;
  return Math.round(lowest.expected) < 0
    ? `about ${unitsText(Math.round(-lowest.expected))} will be short on ${isoDate(dayOf(lowest, asOf))}.`
    : `the chance of being short reaches ${chanceText(worst.chanceShort)} on ${isoDate(dayOf(worst, asOf))}.`;
}

function ifNothingIsDone({ record, runsOut, demand }: PlannedItem, projection?: Projection): string {
  const { asOf } = demand;
  if (record.successor)
    return `Its stock and its lines are planned under ${record.successor.code}, which replaces it.`;
  if (record.netStock === undefined) return "The stock is not known, so there is no advice for today.";
  if (!projection)
    return runsOut === undefined
      ? "No shortage is expected."
      : `If nothing is done, stock runs out on ${isoDate(runsOut)}.`;
  const { asItStands } = projection;
  const isSoon = runsOut !== undefined && runsOut <= dayOf(asItStands[asItStands.length - 1], asOf);
  const out = !isSoon
    ? ""
    : record.netStock <= 0 && runsOut === asOf
      ? "there is no stock now, and "
      : `stock runs out on ${isoDate(runsOut)}, and `;
  return `If nothing is done, ${out}${riskText(asItStands, asOf)}`;
}

function actionsOf({ item, expedite, postpone, cancel }: ItemAdvice): string[] {
  const { orderNow, expediteNow } = item;
  return [
    ...expedite.map(
      ({ line, units, newDate }) =>
        `Expedite ${partText(units, line)} on ${lineText(line)}, to come by ${isoDate(newDate)}.`,
    ),
    ...cancel.map(({ line, units }) => `Cancel ${partText(units, line)} on ${lineText(line)}.`),
    ...postpone.map(
      ({ line, newDate = line.due }) =>
        `Postpone ${lineText(line)} from ${isoDate(line.due)} to ${isoDate(newDate)}.`,
    ),
    ...(orderNow
      ? [
          `Order ${unitsText(orderNow)} today${expediteNow ? `, and expedite ${unitsText(expediteNow.units)} of them` : ""}.`,
        ]
      : []),
  ];
}

/** What happens if nothing is done, what is advised, and what that costs and saves. */
export function storyOf(advice: ItemAdvice, projection?: Projection): string[] {
  const { item, chase } = advice;
  const { levels, demand, record } = item;
  const [actions, { fee, saving }] = [actionsOf(advice), worthOf(advice)];
  const chasing = chase.map(({ line, reason }) => `Chase ${lineText(line)}: it is ${reason}.`);
  const isDecided = record.netStock !== undefined && !record.successor;
  return [
    ifNothingIsDone(item, projection),
    sentences(
      ...actions,
      ...chasing,
      advice.isOverFeeLimit ? "An expedite would pay, but does not fit within the limit on fees." : "",
    ) || (isDecided ? "Nothing needs doing today." : ""),
    item.excess && advice.cancel.length === 0
      ? `Stock and open orders are ${unitsText(item.excess)} above what the item needs.`
      : "",
    sentences(
      saving > 0
        ? `${fee > 0 ? `The fees are ${moneyText(fee)}, and the saving after them` : "The saving"} is ${moneyText(saving)}.`
        : "",
      actions.length > 0 && projection
        ? `With this advice, ${riskText(projection.advised, demand.asOf)}`
        : "",
    ),
    levels && !record.notOrdered
      ? `Order when stock and open orders together are at or below ${unitsText(levels.reorderPoint)}.`
      : "",
  ].filter(Boolean);
}

/** The terms that the advice was priced with, each with its origin if that is a setting. */
export function termsText({ record, terms, fit }: PlannedItem, { common }: Plan): string[] {
  if (!terms) return [];
  const { item, lot } = terms;
  const figure = (value: number): string => unitsText(Number(value.toPrecision(4)));
  const from = (own: unknown): string => (own ? "from your tables" : "from the settings");
  const shortage = record.backorderCostPerDay
    ? from(true)
    : terms.fillRate || isCatalogueTarget(common.settings.shortage)
      ? "implied by the service target"
      : from(false);
  const demand = fit.isForecast
    ? "from your forecast"
    : record.demand?.kind === "rate"
      ? from(true)
      : "forecast from the history";
  return [
    `Demand: ${figure(fit.perDay)} a day on average, ${demand}.`,
    `Expediting: ${figure(item.expeditedLeadTime)} days, ${from(record.expeditedLeadTimeDays)}.`,
    `Fee: ${figure(item.expediteFee / lot)} a unit, ${from((record.expediteFee ?? record.expediteFeeShare) !== undefined)}.`,
    `Holding: ${figure((item.holdingCost * DAYS_IN.year) / lot)} a unit a year, ${from(record.holdingCostPerDay || record.holdingRate)}.`,
    `Shortage: ${figure(item.backorderCost / lot)} a unit a day, ${shortage}.`,
    ...(item.delays ? ["Delays: learned from your receipts."] : []),
  ];
}
