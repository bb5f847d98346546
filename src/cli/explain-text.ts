import { finish } from "../core/work";
import type { Plan } from "../planning";
import { adviceOn, plannedItem, projectionIfAny } from "../planning/one-item";
import { previewOf } from "../planning/preview";
import { storyOf, termsText } from "../reports/plan/item-story";
import { nameOfItem, placeOfSource } from "../reports/plan/sources";
import type { Reading } from "../tables/reading";
import type { ItemRecord } from "../tables/records";
import { figure, section } from "./plan-text";

/** One item's figures as they were understood, its advice, and the cells that each came from. */
export function explainText(item: ItemRecord, plan: Plan, reading: Reading): string[] {
  const planned = plannedItem(plan, item);
  const advice = planned && adviceOn(planned, plan);
  const preview = previewOf(item, reading.records);
  const figures = {
    "Demand a day": planned?.fit.perDay ?? preview.demandPerDay,
    "Lead time in days": item.leadTimeDays,
    "Unit cost": item.price,
    "Net stock": (planned?.record ?? item).netStock,
    "On order": planned?.onOrder ?? preview.onOrder,
  };
  const problems = plan.problems.filter((problem) => problem.item === item.code);
  return [
    ...section(
      `${nameOfItem(item)}${item.description ? `, ${item.description}` : ""}`,
      Object.entries(figures).map(([label, value]) => `${label}: ${figure(value ?? null)}`),
    ),
    ...section("Advice", advice ? storyOf(advice, finish(projectionIfAny(advice))) : []),
    ...section("It was priced with", planned ? termsText(planned, plan) : []),
    ...section(
      "Where the figures came from",
      reading.sourcesOf(item).map((source) => `${source.figure}: ${source.says} (${placeOfSource(source)})`),
    ),
    ...section("Notes", [...(planned?.notes ?? []), ...(planned ?? item).doubts]),
    ...section(
      "Problems",
      problems.map(({ cause, detail, where }) =>
        `${where.table}, row ${where.row}: ${cause} ${detail}`.trim(),
      ),
    ),
  ];
}
