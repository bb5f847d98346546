import { within, type Work } from "../core/work";
import { groupBy, ranked, sum } from "../tables/collections";
import type { ItemRecord, Records } from "../tables/records";
import { costAssumptions, fitAssumptions, planAssumptions } from "./assumptions";
import { withinFeeLimit } from "./catalogue/fee-limit";
import { serviceCurves, shareOutTarget } from "./catalogue/target";
import { commonInputsOf, linesByItem, type CommonInputs } from "./common-inputs";
import { demandOf } from "./demand";
import { learnBooking } from "./demand/booking";
import { ExpectedDemand } from "./demand/expected";
import type { Fit } from "./demand/fit";
import { learnMethod } from "./demand/method";
import { CHASE_REASONS, type Expedite, type Plan, type PlannedItem } from "./plan";
import { planItem, type ItemPlan } from "./plan-item";
import { isCatalogueTarget, type PlanSettings } from "./settings";
import { withSuccessions } from "./succession";

export type { Plan } from "./plan";
export { previewItems, type ItemPreview } from "./preview";

/** The shares of the work that are done once the method is learned, a target for the catalogue is shared out, and the items are planned. */
const DONE = { learning: 0.3, sharing: 0.8, items: 0.95 };

const bestFirst = <Advice extends { saving: number }>(all: readonly Advice[]): Advice[] =>
  ranked(all, ({ saving }) => saving);

/** The expedites of open lines and of today's orders that fit within the limit on fees. An item loses the rest of its own. */
function withinLimit(
  items: readonly PlannedItem[],
  worthwhile: readonly Expedite[],
  { feeLimit }: PlanSettings,
): Pick<Plan, "expedite" | "overFeeLimit"> {
  const atOnce = items.flatMap((item) => (item.expediteNow ? { ...item.expediteNow, item } : []));
  const all = [...worthwhile, ...atOnce];
  const kept = feeLimit === "none" ? new Set(all) : withinFeeLimit(all, feeLimit);
  for (const advice of atOnce) if (!kept.has(advice)) Object.assign(advice.item, { expediteNow: undefined });
  return {
    expedite: worthwhile.filter((advice) => kept.has(advice)),
    overFeeLimit: all.filter((advice) => !kept.has(advice)),
  };
}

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
export function* planCatalogue(
  read: Records,
  given: Partial<PlanSettings>,
  { withCurves = false } = {},
): Work<Plan> {
  const common = commonInputsOf(read, given);
  const records = withSuccessions(read, common.settings);
  const method = yield* within(0, DONE.learning, learnMethod(records.items, common));
  const lines = linesByItem(records);
  const fits = new Map<ItemRecord, Fit>();
  for (const [record, own] of lines) {
    const fit = record.unreadable ? undefined : demandOf(record, own, common, method);
    if (fit) fits.set(record, fit);
    yield;
  }
  const booking = learnBooking(fits, records.asOf);
  const shares = yield* within(DONE.learning, DONE.sharing, shareOutTarget(fits, common));
  const done = isCatalogueTarget(common.settings.shortage) ? DONE.sharing : DONE.learning;
  const plans: ItemPlan[] = [];
  for (const [record, own] of lines) {
    const fit = fits.get(record);
    const demand = fit && new ExpectedDemand(fit, records.asOf, record.customerOrders, booking(record));
    plans.push(
      yield* planItem(
        { record, lines: own, demand, backorderCost: shares.backorderCosts.get(record) },
        common,
      ),
    );
    yield done + ((DONE.items - done) * plans.length) / records.items.length;
  }

  const items = plans.flatMap((plan) => plan.item ?? []);
  const worthwhile = bestFirst(plans.flatMap((plan) => plan.expedite));
  const expedite = worthwhile.filter(({ saving }) => saving >= common.settings.minimumSaving);
  const assessed = plans.reduce((total, plan) => total + plan.assessed, 0);
  const { orders } = records;
  return {
    asOf: records.asOf,
    items,
    itemsLeftOut: plans.length - items.length,
    priced: common.priced,
    halfLife: method.halfLife,
    common,
    curves: withCurves ? yield* within(DONE.items, 1, serviceCurves(fits, shares, common)) : undefined,
    ...withinLimit(items, expedite, common.settings),
    postpone: bestFirst(plans.flatMap((plan) => plan.postpone)),
    cancel: bestFirst(plans.flatMap((plan) => plan.cancel)),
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
