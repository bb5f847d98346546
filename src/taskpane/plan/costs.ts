import { InputError } from "../../core/errors";
import { PLACEHOLDERS, settingFault, type PlanSettings } from "../../planning/settings";
import { typedNumber } from "../ui/typed-number";

/* The settings as a planner types them. A setting is a number, or an object whose one key is its unit. */

export type CostName = keyof PlanSettings;

/** A setting that is a word has it as its unit, and no number. */
export const WORDS = ["picked", "all", "none"];

export interface CostEntry {
  readonly unit: string;
  /** Empty for the placeholder. */
  readonly text: string;
  /** The least fill rate of any item, in per cent. It goes with the units in `WITH_FLOOR`. */
  readonly floor?: string;
}

const PLAIN = "plain";
export const CODES = "codes";
const PER_CENT = ["share", "fillRate", "timeInStock", "overall"];
export const WITH_FLOOR = ["overall", "budget"];

export const COSTS: Readonly<
  Record<CostName, { label: string; hint?: string; units: Readonly<Record<string, string>> }>
> = {
  holding: {
    label: "Holding stock costs",
    units: { share: "% of unit cost a year", amount: "a unit a year" },
  },
  shortage: {
    label: "Shortages: a target, or a cost",
    units: {
      fillRate: "% of units met from stock",
      timeInStock: "% of the time in stock",
      amount: "a unit short a day",
      overall: "% of all order lines filled",
      budget: "in stock value, all items",
    },
  },
  expeditedLeadTime: {
    label: "An expedited order takes",
    units: { share: "% of the lead time", amount: "days" },
  },
  fee: { label: "Expediting costs", units: { share: "% of unit cost", amount: "a unit" } },
  lineFee: { label: "Each expedited line also costs", units: { [PLAIN]: "a line" } },
  orderCost: { label: "Placing an order costs", units: { [PLAIN]: "an order" } },
  reviewDays: { label: "The plan is run every", units: { [PLAIN]: "days" } },
  memory: {
    label: "Old demand counts",
    units: {
      picked: "as a trial on it suggests",
      all: "as much as new",
      halfLifeDays: "half at this age in days",
    },
  },
  asRecorded: {
    label: "Plan these items as recorded",
    hint: "Overrules a note of a one-off, a stock-out, a stop or a replacement.",
    units: { [CODES]: "codes, or all" },
  },
  minimumSaving: { label: "Least saving worth a call", units: { [PLAIN]: "a line" } },
  feeLimit: { label: "Today's fees may reach", units: { none: "any amount", [PLAIN]: "in all" } },
  noticeDays: { label: "Notice to postpone or cancel", units: { [PLAIN]: "days" } },
  changeFee: { label: "Postponing or cancelling costs", units: { [PLAIN]: "a line" } },
  leastChangeSaving: {
    label: "Least saving worth such a change",
    units: { share: "% of the units' value", amount: "a line" },
  },
  leastShiftDays: { label: "Least delay worth asking for", units: { [PLAIN]: "days" } },
};

export const COST_NAMES = Object.keys(COSTS) as CostName[];

function textOf(number: number, perCent: boolean): string {
  // Twelve digits hide the error of scaling, as in 7.000000000000001.
  const shown = Number((perCent ? 100 * number : number).toPrecision(12));
  // A fourth decimal keeps 1.125 from being taken for thousands.
  return String(shown).replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0");
}

export function entryOf(name: CostName, value = PLACEHOLDERS[name]): CostEntry {
  if (name === "asRecorded") return { unit: CODES, text: [value].flat().join(", ") };
  if (typeof value === "string") return { unit: value, text: "" };
  const { floor, ...rest }: Record<string, number> =
    typeof value === "number" ? { [PLAIN]: value } : { ...(value as object) };
  const [[unit, number]] = Object.entries(rest);
  return {
    unit,
    text: textOf(number, PER_CENT.includes(unit)),
    ...(floor !== undefined && { floor: textOf(floor, true) }),
  };
}

function numberOf(text: string, perCent: boolean, name: string): number {
  const typed = typedNumber(perCent ? text.replace(/%\s*$/, "") : text, name);
  return perCent ? Number((typed / 100).toPrecision(15)) : typed;
}

/** The setting that an entry gives, which is none for the placeholder; or else what is wrong with it. */
export function readCost(
  name: CostName,
  { unit, text, floor = "" }: CostEntry,
): { value?: PlanSettings[CostName]; fault?: string } {
  if (text.trim() === "" && unit === entryOf(name).unit) return {};
  if (unit === CODES)
    return {
      value: /^ *all *$/i.test(text) ? "all" : text.split(/[,;]/).flatMap((code) => code.trim() || []),
    };
  if (WORDS.includes(unit)) return { value: unit as PlanSettings[CostName] };
  try {
    const number = numberOf(text, PER_CENT.includes(unit), name);
    const least = WITH_FLOOR.includes(unit) &&
      floor.trim() !== "" && { floor: numberOf(floor, true, "floor") };
    const value = (unit === PLAIN ? number : { [unit]: number, ...least }) as PlanSettings[CostName];
    const fault = settingFault(name, value);
    return fault ? { fault } : { value };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: error.message };
  }
}
