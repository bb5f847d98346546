import { DAYS_IN, isoDate, type Day } from "../tables/calendar";
import type { Figures, ItemRecord, Records } from "../tables/records";
import { PLACEHOLDERS, type PlanSettings, type SettingName } from "./settings";

const percent = (share: number): string => `${Number((100 * share).toPrecision(12))}%`;

/** Each setting in words, and the item's own figures that take its place. */
const SETTINGS: readonly (readonly [SettingName, (settings: PlanSettings) => string, (keyof Figures)[]])[] = [
  [
    "holding",
    ({ holding }) =>
      `Holding a unit for a year costs ${"share" in holding ? `${percent(holding.share)} of its price` : holding.amount}`,
    ["holdingCostPerDay", "holdingRate"],
  ],
  [
    "shortage",
    ({ shortage }) =>
      "amount" in shortage
        ? `A unit short costs ${shortage.amount} a day`
        : "fillRate" in shortage
          ? `Shortages are priced for a fill rate of ${percent(shortage.fillRate)} for each item`
          : `Shortages are priced for no backorder ${percent(shortage.timeInStock)} of the time, which is not a fill rate`,
    ["backorderCostPerDay", "serviceTarget"],
  ],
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
    ? demand.start + demand.units.length * demand.periodDays
    : undefined;
}

const STALE_DAYS = DAYS_IN.year / 2;

/** What a plan assumes besides the reading of its tables, a sentence each. */
export function assumptionsOf(
  { items, asOf }: Records,
  given: Partial<PlanSettings>,
  priced: boolean,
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
  const ended = items.map(lastDayOf).find((day) => day !== undefined) ?? asOf;
  return [
    `The plan is as of ${isoDate(asOf)}.`,
    ...(asOf - ended > STALE_DAYS
      ? [
          `The history of demand ends in ${isoDate(ended).slice(0, 7)}, long before that. Demand is taken to be the same now.`,
        ]
      : []),
    ...costs,
    ...(priced
      ? []
      : [
          "No item has a unit cost, so each is taken to cost 1. Amounts of money are in units of an item's own cost.",
        ]),
    "Lead times are constant, demand is steady, and unmet demand waits.",
    "An overdue line is taken to arrive after the expedited lead time. One that is later than a whole lead time is not counted.",
  ];
}
