import { within, type Work } from "../core/work";
import { groupBy, ranked, sum } from "../tables/collections";
import type { ItemRecord, Records } from "../tables/records";
import { costAssumptions, fitAssumptions, planAssumptions } from "./assumptions";
import { learnBooking } from "./demand/booking";
import { commonInputsOf, linesByItem, type CommonInputs } from "./common-inputs";
import { ExpectedDemand } from "./demand/expected";
import type { Fit } from "./demand/fit";
import { learnMethod } from "./demand/method";
import { demandOf } from "./demand";
import { CHASE_REASONS, type Plan, type PlannedItem } from "./plan";
import { planItem, type ItemPlan } from "./plan-item";
import type { PlanSettings } from "./settings";
import { withSuccessions } from "./succession";

export type { Plan } from "./plan";
export { previewItems, type ItemPreview } from "./preview";

/** The share of the work that goes to learning how to forecast. */
const PICKING = 0.4;

function suppliersOf(items: readonly PlannedItem[], { delays }: CommonInputs): Plan["suppliers"] {
  const bySupplier = groupBy(items, ({ record }) => record.supplier ?? "");
  const latenessOf = (supplier: string): number =>
    sum((bySupplier.get(supplier) ?? []).map(({ solved }) => solved?.yearlyLateness ?? 0));
  const all = delays.suppliers.map((record) => ({
    ...record,
    yearlyLateness: Math.max(0, latenessOf(record.supplier)),
  }));
  return ranked(all, ({ yearlyLateness }) => yearlyLateness);
}

/** Plans every item, and advises on every open line. What cannot be planned is a problem, and the rest goes on. */
export function* planCatalogue(read: Records, given: Partial<PlanSettings>): Work<Plan> {
  const common = commonInputsOf(read, given);
  const records = withSuccessions(read, common.settings);
  const method = yield* within(0, PICKING, learnMethod(records.items, common));
  const lines = linesByItem(records);
  const fits = new Map<ItemRecord, Fit>();
  for (const [record, own] of lines) {
    const fit = record.unreadable ? undefined : demandOf(record, own, common, method);
    if (fit) fits.set(record, fit);
    yield;
  }
  const booking = learnBooking(fits, records.asOf);
  const plans: ItemPlan[] = [];
  for (const [record, own] of lines) {
    const fit = fits.get(record);
    const demand = fit && new ExpectedDemand(fit, records.asOf, record.customerOrders, booking(record));
    plans.push(yield* planItem({ record, lines: own, demand }, common));
    yield PICKING + ((1 - PICKING) * plans.length) / records.items.length;
  }

  const items = plans.flatMap((plan) => plan.item ?? []);
  const worthwhile = plans.flatMap((plan) => plan.expedite).sort((a, b) => b.saving - a.saving);
  const expedite = worthwhile.filter(({ saving }) => saving >= common.settings.minimumSaving);
  const assessed = plans.reduce((total, plan) => total + plan.assessed, 0);
  const { orders } = records;
  return {
    asOf: records.asOf,
    items,
    itemsLeftOut: plans.length - items.length,
    priced: common.priced,
    halfLife: method.halfLife,
    expedite,
    chase: plans
      .flatMap((plan) => plan.chase)
      .sort(
        (a, b) =>
          (a.item?.runsOut ?? Infinity) - (b.item?.runsOut ?? Infinity) ||
          CHASE_REASONS.indexOf(a.reason) - CHASE_REASONS.indexOf(b.reason),
      ),
    lines: orders && {
      ...orders,
      open: orders.open.length + orders.leftOut,
      assessed,
      belowMinimum: worthwhile.length - expedite.length,
    },
    suppliers: suppliersOf(items, common),
    problems: [...records.problems, ...plans.flatMap((plan) => plan.problems)],
    assumptions: [
      ...planAssumptions(records, common),
      ...costAssumptions(records, given, common),
      ...fitAssumptions(records, common.settings, method),
      ...records.assumptions,
    ],
  };
}
