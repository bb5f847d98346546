import type { Work } from "../core/work";
import type { ItemRecord, OrderRecord, Records } from "../tables/records";
import { assumptionsOf } from "./assumptions";
import { CHASE_REASONS, type Plan } from "./plan";
import { planItem, type Basis, type ItemPlan } from "./plan-item";
import { PLACEHOLDERS, type PlanSettings } from "./settings";

export type { Plan } from "./plan";
export { previewItems, type ItemPreview } from "./preview";

export function basisOf({ items, orders, asOf }: Records, given: Partial<PlanSettings>): Basis {
  const priced = items.some((item) => item.price !== undefined || item.holdingCostPerDay !== undefined);
  return { asOf, priced, settings: { ...PLACEHOLDERS, ...given }, hasOrders: orders !== undefined };
}

export function linesByItem({ items, orders }: Records): Map<ItemRecord, OrderRecord[]> {
  const lines = new Map(items.map((item) => [item, [] as OrderRecord[]]));
  for (const line of orders?.open ?? []) lines.get(line.item)?.push(line);
  return lines;
}

/** Plans every item, and advises on every open line. What cannot be planned is a problem, and the rest goes on. */
export function* planCatalogue(records: Records, given: Partial<PlanSettings>): Work<Plan> {
  const basis = basisOf(records, given);
  const plans: ItemPlan[] = [];
  for (const [record, lines] of linesByItem(records)) {
    plans.push(yield* planItem(record, lines, basis));
    yield plans.length / records.items.length;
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
    assumptions: [...assumptionsOf(records, given, basis.priced), ...records.assumptions],
  };
}
