import { DAYS_IN, isoDate, type Day } from "../tables/calendar";
import type { Figures, ItemRecord, Records } from "../tables/records";
import type { CommonInputs } from "./common-inputs";
import type { Method } from "./demand/forecast";
import type { Delays } from "./delays";
import { PLACEHOLDERS, USUAL_FLOOR, type PlanSettings, type SettingName } from "./settings";

const percent = (share: number): string => `${Number((100 * share).toPrecision(12))}%`;

function shortageWords(shortage: PlanSettings["shortage"]): string {
  if ("amount" in shortage) return `A unit short costs ${shortage.amount} a day`;
  if ("fillRate" in shortage)
    return `Shortages are priced for a fill rate of ${percent(shortage.fillRate)} for each item`;
  if ("timeInStock" in shortage)
    return `Shortages are priced for no backorder ${percent(shortage.timeInStock)} of the time, which is not a fill rate`;
  const aim =
    "overall" in shortage
      ? `${percent(shortage.overall)} of all order lines filled, at least cost`
      : `the most order lines filled with a stock worth ${shortage.budget.toLocaleString("en-US")}`;
  return `Shortages are priced for ${aim}, with no item under ${percent(shortage.floor ?? USUAL_FLOOR)}`;
}

/** Each setting in words, and the item's own figures that take its place. */
const SETTINGS: readonly (readonly [SettingName, (settings: PlanSettings) => string, (keyof Figures)[]])[] = [
  [
    "holding",
    ({ holding }) =>
      `Holding a unit for a year costs ${"share" in holding ? `${percent(holding.share)} of its price` : holding.amount}`,
    ["holdingCostPerDay", "holdingRate"],
  ],
  ["shortage", ({ shortage }) => shortageWords(shortage), ["backorderCostPerDay", "serviceTarget"]],
  [
    "expeditedLeadTime",
    ({ expeditedLeadTime: time }) =>
      `An expedited order takes ${"share" in time ? `${percent(time.share)} of the lead time` : `${time.amount} days`}`,
    ["expeditedLeadTimeDays"],
  ],
  [
    "fee",
    ({ fee }) =>
      `Expediting a unit costs ${"share" in fee ? `${percent(fee.share)} of its price` : fee.amount}`,
    ["expediteFee", "expediteFeeShare"],
  ],
  [
    "lineFee",
    ({ lineFee }) =>
      `Expediting a line costs ${lineFee > 0 ? `${lineFee} besides, and lines go whole` : "nothing besides, and lines can be split"}`,
    ["lineFee"],
  ],
  ["orderCost", ({ orderCost }) => `Placing an order costs ${orderCost || "nothing"}`, ["orderCost"]],
  [
    "reviewDays",
    ({ reviewDays }) => `The plan is run every ${reviewDays === 1 ? "day" : `${reviewDays} days`}`,
    [],
  ],
];

function lastDayOf({ demand }: ItemRecord): Day | undefined {
  if (demand?.kind === "lines") return demand.to;
  return demand?.kind === "periods" && demand.start !== undefined
    ? demand.start + (demand.units.length - 0.5) * demand.periodDays
    : undefined;
}

const STALE_DAYS = DAYS_IN.year / 2;

const hasDelays = ({ suppliers, of }: Delays): boolean =>
  suppliers.some(({ supplier }) => of(supplier).length > 0);

/** The settings, a sentence each. */
export function costAssumptions(
  { items }: Records,
  given: Partial<PlanSettings>,
  { priced, delays }: CommonInputs,
): string[] {
  const settings = { ...PLACEHOLDERS, ...given };
  const costs = SETTINGS.map(([name, words, figures]) => {
    const has = (item: ItemRecord, figure: keyof Figures): boolean =>
      /Fee|orderCost/.test(figure) ? item[figure] !== undefined : !!item[figure];
    const own = items.filter((item) => figures.some((figure) => has(item, figure))).length;
    if (own > 0 && own === items.length)
      return `${words(settings).replace(/ (costs|takes|are priced for) .*/, " $1")} what the tables give for each item.`;
    const others =
      own > 0
        ? `, but for the ${own.toLocaleString("en-US")} ${own === 1 ? "item" : "items"} that the tables give a figure for`
        : "";
    return `${words(settings)}${others}.${name in given ? "" : " This is a placeholder: give your own."}`;
  });
  const unpriced =
    "No item has a unit cost, so each is taken to cost 1. Amounts of money are in units of an item's own cost.";
  const lateness = hasDelays(delays)
    ? "Each supplier is taken to be as late as its receipts show, pooled with the others where they are few. Unmet demand waits."
    : "Lead times are constant, and unmet demand waits.";
  return [...costs, ...(priced ? [] : [unpriced]), lateness];
}

export function fitAssumptions(
  { items }: Records,
  { memory, asRecorded }: PlanSettings,
  { halfLife, caution }: Method,
): string[] {
  if (items.every(({ demand }) => !demand || demand.kind === "rate"))
    return items.some(({ forecast }) => forecast) ? [] : ["Demand is steady, at the rates given."];
  const picked =
    memory === "picked"
      ? halfLife === Infinity
        ? items.length === 1
          ? ": one item is too few for a trial of favouring recent demand"
          : ": a trial on the history did not support favouring recent demand"
        : ", as a trial on the history supports"
      : "";
  return [
    `${halfLife === Infinity ? "All periods of demand count alike" : `Demand counts half as much for every ${Math.round(halfLife)} days of its age`}${picked}.`,
    "A fitted rate is not certain, so stock is planned for somewhat more demand and variance than the history shows.",
    ...(caution > 1
      ? [
          `In a trial on the history, such stocks ran short more than they promised, until the variance was ${caution} times as large. The plan allows for that.`,
        ]
      : []),
    ...(asRecorded === "all" || asRecorded.length > 0
      ? [
          `Planned as recorded, with nothing left out of the history and no end heeded: ${asRecorded === "all" ? "all items" : asRecorded.join(", ")}.`,
        ]
      : []),
  ];
}

/** What only today's plan assumes. */
export function planAssumptions(
  { items, asOf, orders }: Records,
  { delays, settings }: CommonInputs,
): string[] {
  const { noticeDays, changeFee, leastChangeSaving: least, leastShiftDays } = settings;
  const changes = `A line can be put off or cancelled up to ${noticeDays} days before it is due, for ${changeFee || "nothing"}. That is advised if it saves ${"share" in least ? `${percent(least.share)} of its value` : least.amount} and moves it by ${leastShiftDays} days.`;
  const ended = items.reduce((latest, item) => Math.max(latest, lastDayOf(item) ?? -Infinity), -Infinity);
  const isStale = Number.isFinite(ended) && asOf - ended > STALE_DAYS;
  return [
    `The plan is as of ${isoDate(asOf)}.`,
    ...(isStale
      ? [
          `The history of demand ends in ${isoDate(ended).slice(0, 7)}, long before that. Demand is taken to be the same now.`,
        ]
      : []),
    `An overdue line${hasDelays(delays) ? " that is later than its supplier's usual delays" : ""} is taken to arrive after the expedited lead time. One that is later than a whole lead time is not counted.`,
    ...(orders ? [changes] : []),
    ...(settings.feeLimit === "none"
      ? []
      : [
          `Today's expedites may cost ${settings.feeLimit.toLocaleString("en-US")} in fees together. Each is kept or left out whole.`,
        ]),
    ...(items.some(({ forecast }) => forecast)
      ? [
          "Your forecast comes before the history, and includes the customers' orders. Past its end the history's rate goes on, or else its own last rate.",
        ]
      : []),
    ...(items.some(({ customerOrders }) => customerOrders)
      ? [
          "Customers' orders count on their dates. They are part of the expected demand, by the share that today's order book shows to be booked so far ahead.",
        ]
      : []),
  ];
}
