import type { Plan, PlannedItem, Rescheduled } from "../../planning/plan";
import type { ItemRecord, Severity } from "../../tables/records";
import { isoDate, type Day } from "../../tables/calendar";
import { chaseReason } from "./chase-sheet";
import { expectedDay } from "./columns";
import { expediteReason } from "./expedite-sheet";
import { supplierMessages, type Message } from "./messages";
import { byCause } from "./problems-sheet";
import { changeReason, valueOfChange } from "./reschedule-sheet";
import { openLinesOf } from "./supplier-sheets";
import { catalogueTotals, type CatalogueTotals } from "./totals";
import { planSummary } from "./verdicts";

/* The plan as `expedite plan --json` prints it. Fields are only ever added. A figure that the files lack is null. */

type Figure = number | null;

interface Named {
  readonly item: string;
  readonly site: string | null;
  readonly doubts: readonly string[];
}

interface OfLine extends Named {
  readonly order: string;
  readonly line: string;
  readonly supplier: string | null;
  readonly due: string;
  /** When it is really expected; null if it does not count as supply. */
  readonly expected: string | null;
}

interface Change extends OfLine {
  readonly units: number;
  readonly value: Figure;
  readonly fee: number;
  readonly saving: number;
  /** Null for units that are cancelled. */
  readonly newDate: string | null;
  readonly reason: string;
}

export interface PlanJson {
  readonly asOf: string;
  readonly summary: string;
  /** In days; null for none. */
  readonly halfLife: Figure;
  readonly items: readonly (Named &
    Readonly<Record<ItemFigure, Figure>> & { runsOut: string | null; notes: readonly string[] })[];
  readonly expedite: readonly (OfLine & {
    units: number;
    fee: number;
    saving: number;
    newDate: string;
    reason: string;
  })[];
  readonly chase: readonly (OfLine & { reason: string })[];
  readonly short: readonly Named[];
  readonly problems: readonly {
    cause: string;
    detail: string;
    severity: Severity;
    table: string;
    row: number;
    item: string;
  }[];
  readonly lines: Plan["lines"] | null;
  readonly totals: Readonly<Record<"withExpediting" | "without", CatalogueTotals>>;
  readonly assumptions: readonly string[];
  readonly openLines: readonly (OfLine & { units: number })[];
  readonly suppliers: Plan["suppliers"];
  readonly postpone: readonly Change[];
  readonly cancel: readonly Change[];
  readonly messages: readonly Message[];
}

const ITEM_FIGURES = {
  demandPerDay: ({ fit }) => fit.perDay,
  vmr: ({ fit }) => fit.varianceRatio,
  leadTimeDays: ({ record }) => record.leadTimeDays,
  price: ({ record }) => record.price,
  netStock: ({ record }) => record.netStock,
  onOrder: ({ onOrder }) => onOrder,
  reorderPoint: ({ levels }) => levels?.reorderPoint,
  orderQuantity: ({ solved }) => solved?.best.orderQuantity,
  orderNow: ({ orderNow }) => orderNow,
  expediteNow: ({ expediteNow }) => expediteNow?.units,
  expediteNowFee: ({ expediteNow }) => expediteNow?.fee,
  expediteNowSaving: ({ expediteNow }) => expediteNow?.saving,
  fillRate: ({ solved }) => solved?.best.fillRate,
  yearlyCost: ({ solved }) => solved?.best.yearlyCost,
  backorderCostPerDay: ({ solved }) => solved && solved.terms.item.backorderCost / solved.terms.lot,
  plannedDemandPerDay: ({ solved }) => solved && solved.terms.item.demandRate * solved.terms.lot,
  plannedVmr: ({ solved }) => solved && (solved.terms.item.varianceRatio ?? 1) * solved.terms.lot,
  excess: ({ excess }) => excess,
  lot: ({ solved }) => solved?.terms.lot,
  customerOrders: ({ record, demand }) => record.customerOrders && demand.orderedBy(Infinity),
} satisfies Record<string, (item: PlannedItem) => number | undefined>;

type ItemFigure = keyof typeof ITEM_FIGURES;

const dateOf = (day: Day | undefined): string | null => (day === undefined ? null : isoDate(day));

function named({ code, site, doubts }: ItemRecord, item?: PlannedItem): Named {
  return { item: code, site: site ?? null, doubts: item?.doubts ?? doubts };
}

function ofLine({ line, item }: Pick<Plan["chase"][number], "line" | "item">, { asOf }: Plan): OfLine {
  return {
    order: line.order,
    line: line.line,
    ...named(line.item, item),
    supplier: line.supplier ?? null,
    due: isoDate(line.due),
    expected: dateOf(expectedDay(line, item, asOf)),
  };
}

function changeOf(entry: Rescheduled, plan: Plan): Change {
  const { units, fee, saving, newDate } = entry;
  const value = valueOfChange(entry) ?? null;
  return {
    ...ofLine(entry, plan),
    units,
    value,
    fee,
    saving,
    newDate: dateOf(newDate),
    reason: changeReason(entry),
  };
}

export function planJson(plan: Plan): PlanJson {
  const figuresOf = (item: PlannedItem): Record<ItemFigure, Figure> =>
    Object.fromEntries(Object.entries(ITEM_FIGURES).map(([name, of]) => [name, of(item) ?? null])) as Record<
      ItemFigure,
      Figure
    >;
  return {
    asOf: isoDate(plan.asOf),
    summary: planSummary(plan),
    halfLife: Number.isFinite(plan.halfLife) ? plan.halfLife : null,
    items: plan.items.map((item) => ({
      ...named(item.record, item),
      ...figuresOf(item),
      runsOut: dateOf(item.runsOut),
      notes: item.notes,
    })),
    expedite: plan.expedite.map((entry) => ({
      ...ofLine(entry, plan),
      units: entry.units,
      fee: entry.fee,
      saving: entry.saving,
      newDate: isoDate(entry.newDate),
      reason: expediteReason(entry, plan.asOf),
    })),
    chase: plan.chase.map((entry) => ({ ...ofLine(entry, plan), reason: chaseReason(entry, plan) })),
    short: plan.items.filter((item) => item.isShort).map((item) => named(item.record, item)),
    problems: byCause(plan.problems).flatMap((group) =>
      group.map(({ where, ...problem }) => ({ ...problem, ...where })),
    ),
    lines: plan.lines ?? null,
    totals: { withExpediting: catalogueTotals(plan, "best"), without: catalogueTotals(plan, "without") },
    assumptions: plan.assumptions,
    openLines: openLinesOf(plan).map((entry) => ({ ...ofLine(entry, plan), units: entry.line.quantity })),
    suppliers: plan.suppliers,
    postpone: plan.postpone.map((entry) => changeOf(entry, plan)),
    cancel: plan.cancel.map((entry) => changeOf(entry, plan)),
    messages: supplierMessages(plan),
  };
}
