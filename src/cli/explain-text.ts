import type { Plan } from "../planning";
import { previewOf } from "../planning/preview";
import { nameOfItem, placeOfSource } from "../reports/plan/sources";
import type { Reading } from "../tables/reading";
import type { ItemRecord } from "../tables/records";
import { figure, section } from "./plan-text";

/** One item's figures as they were understood, and the cells that each came from. */
export function explainText(item: ItemRecord, plan: Plan, reading: Reading): string[] {
  const planned = plan.items.find(({ record }) => record.code === item.code && record.site === item.site);
  const preview = previewOf(item, reading.records);
  const figures = {
    "Demand a day": planned?.fit.perDay ?? preview.demandPerDay,
    "Lead time in days": item.leadTimeDays,
    "Unit cost": item.price,
    "Net stock": item.netStock,
    "On order": planned?.onOrder ?? preview.onOrder,
  };
  const problems = plan.problems.filter((problem) => problem.item === item.code);
  return [
    ...section(
      `${nameOfItem(item)}${item.description ? `, ${item.description}` : ""}`,
      Object.entries(figures).map(([label, value]) => `${label}: ${figure(value ?? null)}`),
    ),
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
