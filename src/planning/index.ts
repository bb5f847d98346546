import { within, type Work } from "../core/work";
import type { Records } from "../tables/records";
import { costAssumptions, fitAssumptions, planAssumptions } from "./assumptions";
import { basisOf, linesByItem } from "./basis";
import { halfLifeFor } from "./half-life";
import { CHASE_REASONS, type Plan } from "./plan";
import { planItem, type ItemPlan } from "./plan-item";
import type { PlanSettings } from "./settings";

export type { Plan } from "./plan";
export { previewItems, type ItemPreview } from "./preview";

/** The share of the work that goes to picking the half-life. */
const PICKING = 0.4;

/** Plans every item, and advises on every open line. What cannot be planned is a problem, and the rest goes on. */
export function* planCatalogue(records: Records, given: Partial<PlanSettings>): Work<Plan> {
  const basis = basisOf(records, given);
  const halfLife = yield* within(0, PICKING, halfLifeFor(records.items, basis));
  const plans: ItemPlan[] = [];
  for (const [record, lines] of linesByItem(records)) {
    plans.push(yield* planItem(record, lines, basis, halfLife));
    yield PICKING + ((1 - PICKING) * plans.length) / records.items.length;
  }

  const items = plans.flatMap((plan) => plan.item ?? []);
  const worthwhile = plans.flatMap((plan) => plan.expedite).sort((a, b) => b.saving - a.saving);
  const expedite = worthwhile.filter(({ saving }) => saving >= basis.settings.minimumSaving);
  const assessed = plans.reduce((total, plan) => total + plan.assessed, 0);
  const { orders } = records;
  return {
    asOf: records.asOf,
    items,
    itemsLeftOut: plans.length - items.length,
    priced: basis.priced,
    halfLife,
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
    problems: [...records.problems, ...plans.flatMap((plan) => plan.problems)],
    assumptions: [
      ...planAssumptions(records),
      ...costAssumptions(records, given, basis.priced),
      ...fitAssumptions(records, basis.settings, halfLife),
      ...records.assumptions,
    ],
  };
}
