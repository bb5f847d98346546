/** An amount that is the same for all items, or a share of something of each item's own. */
export type Rule = { readonly share: number } | { readonly amount: number };

/** `floor` is the least fill rate of any item. */
export type CatalogueTarget = ({ readonly overall: number } | { readonly budget: number }) & {
  readonly floor?: number;
};

export const USUAL_FLOOR = 0.5;

export const isCatalogueTarget = (shortage: PlanSettings["shortage"]): shortage is CatalogueTarget =>
  "overall" in shortage || "budget" in shortage;

/** What the planner tells us. Where an item's own figure is in the tables, that is used instead. */
export interface PlanSettings {
  /** Holding one unit for a year: a share of its price, or an amount. */
  readonly holding: Rule;
  /**
   * Being short: each item's share of units met from stock, its share of time with no backorder, or an amount
   * for one unit short for a day. Or for the catalogue as a whole: a share of order lines, or a value of stock.
   */
  readonly shortage:
    | { readonly fillRate: number }
    | { readonly timeInStock: number }
    | { readonly amount: number }
    | CatalogueTarget;
  /** The lead time when expedited: a share of the regular one, or an amount of days. */
  readonly expeditedLeadTime: Rule;
  /** Expediting one unit: a share of its price, or an amount. */
  readonly fee: Rule;
  /** Expediting one line, whatever its size. Above 0, lines go whole. */
  readonly lineFee: number;
  /** Placing one order for one item. */
  readonly orderCost: number;
  /** The days from one run of the plan to the next. */
  readonly reviewDays: number;
  /** How old demand counts: as a trial on the history picks, all alike, or half as much at a given age. */
  readonly memory: "picked" | "all" | { readonly halfLifeDays: number };
  /** Lines that save less are counted, and not listed. */
  readonly minimumSaving: number;
  /** The most that today's expedites may cost in fees together. */
  readonly feeLimit: "none" | number;
  /** A line that is due within this many days is not put off or cancelled. */
  readonly noticeDays: number;
  /** Putting off, reducing or cancelling one line. */
  readonly changeFee: number;
  /** A change is listed only if it saves this much: a share of the value of its units, or an amount. */
  readonly leastChangeSaving: Rule;
  /** A line is put off only by this many days or more. */
  readonly leastShiftDays: number;
  /** The codes of the items whose history is taken as it is, and that are ordered though marked as ended or replaced. */
  readonly asRecorded: "all" | readonly string[];
}

export function isAsRecorded({ code }: { code: string }, { asRecorded }: PlanSettings): boolean {
  return asRecorded === "all" || asRecorded.some((other) => other.toLowerCase() === code.toLowerCase());
}

/** Placeholders, until the planner gives their own. A plan says which of them it used. */
export const PLACEHOLDERS: PlanSettings = {
  holding: { share: 0.25 },
  shortage: { fillRate: 0.95 },
  expeditedLeadTime: { share: 0.25 },
  fee: { share: 0.05 },
  lineFee: 0,
  orderCost: 0,
  reviewDays: 7,
  memory: "picked",
  minimumSaving: 0,
  feeLimit: "none",
  noticeDays: 14,
  changeFee: 0,
  leastChangeSaving: { share: 0.01 },
  leastShiftDays: 14,
  asRecorded: [],
};

export type SettingName = keyof PlanSettings;
export const SETTING_NAMES = Object.keys(PLACEHOLDERS) as SettingName[];

interface Range {
  readonly holds: (value: number) => boolean;
  readonly rule: string;
}

const ABOVE_ZERO: Range = { holds: (value) => value > 0 && value < 1e12, rule: "above 0" };
const ZERO_OR_MORE: Range = { holds: (value) => value >= 0 && value < 1e12, rule: "0 or more" };
const SERVICE: Range = { holds: (value) => value >= 0.01 && value <= 0.9999, rule: "from 1% to 99.99%" };

const FLOOR: Range = { holds: (value) => value >= 0 && value <= 0.999, rule: "from 0 to 99.9%" };

/** For a setting that is a number, its range. For any other, the range of each form that it may take. */
const RANGES: Readonly<Record<Exclude<SettingName, "asRecorded">, Range | Readonly<Record<string, Range>>>> =
  {
    holding: {
      share: { holds: (value) => value > 0 && value <= 10, rule: "above 0, and at most 1,000%" },
      amount: ABOVE_ZERO,
    },
    shortage: {
      fillRate: SERVICE,
      timeInStock: SERVICE,
      amount: ABOVE_ZERO,
      overall: SERVICE,
      budget: ABOVE_ZERO,
    },
    expeditedLeadTime: {
      share: { holds: (value) => value >= 0 && value <= 1, rule: "from 0 to 100%" },
      amount: ZERO_OR_MORE,
    },
    fee: { share: ZERO_OR_MORE, amount: ZERO_OR_MORE },
    lineFee: ZERO_OR_MORE,
    orderCost: ZERO_OR_MORE,
    reviewDays: { holds: (value) => value >= 1 && value <= 366, rule: "from 1 to 366" },
    memory: { halfLifeDays: { holds: (value) => value >= 7 && value < 1e6, rule: "7 or more" } },
    minimumSaving: ZERO_OR_MORE,
    feeLimit: ZERO_OR_MORE,
    noticeDays: ZERO_OR_MORE,
    changeFee: ZERO_OR_MORE,
    leastChangeSaving: { share: ZERO_OR_MORE, amount: ZERO_OR_MORE },
    leastShiftDays: { holds: (value) => value >= 1 && value < 1e6, rule: "1 or more" },
  };

/** What is wrong with a setting's value, if anything. */
export function settingFault(name: SettingName, value: unknown): string | undefined {
  const check = ({ holds, rule }: Range, number: unknown): string | undefined =>
    typeof number === "number" && holds(number) ? undefined : `It must be a number, ${rule}.`;
  if (name === "asRecorded") {
    const isList = Array.isArray(value) && value.every((code) => typeof code === "string");
    return isList || value === "all" ? undefined : 'It must be "all", or a list of item codes in quotes.';
  }
  const ranges = RANGES[name];
  if (name === "memory" && typeof value === "string")
    return value === "picked" || value === "all"
      ? undefined
      : 'It must be "picked", "all", or have halfLifeDays.';
  if (name === "feeLimit" && value === "none") return undefined;
  if ("holds" in ranges) return check(ranges as Range, value);
  const { floor, ...rest } = (typeof value === "object" ? { ...value } : {}) as Record<string, unknown>;
  if (floor !== undefined && (name !== "shortage" || !isCatalogueTarget(rest as PlanSettings["shortage"])))
    return "A floor goes only with overall or budget.";
  if (floor !== undefined && check(FLOOR, floor)) return `Its floor must be a number, ${FLOOR.rule}.`;
  const [entry, other] = Object.entries(rest);
  if (!entry || other || !Object.hasOwn(ranges, entry[0]))
    return `It must have one of: ${Object.keys(ranges).join(", ")}.`;
  return check((ranges as Record<string, Range>)[entry[0]], entry[1]);
}
