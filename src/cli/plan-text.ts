import type { Plan } from "../planning";
import { REPLAY_POLICIES, type Replay } from "../planning/replay";
import { planJson, planSummary } from "../reports/plan";
import { replayNotes, replayVerdict } from "../reports/replay";
import type { Reading } from "../tables/reading";
import { indented, settledChoices } from "./question-text";

const LINES_SHOWN = 10;

export function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", title, ...indented(lines)] : [];
}

function topOf(lines: readonly string[]): string[] {
  const more = lines.length - LINES_SHOWN;
  return [...lines.slice(0, LINES_SHOWN), ...(more > 0 ? [`and ${more} more: see --out or --json`] : [])];
}

export const figure = (value: number | null): string =>
  value?.toLocaleString("en", { maximumFractionDigits: 2 }) ?? "unknown";

const percent = (share: number): string => (Number.isFinite(share) ? `${(100 * share).toFixed(1)}%` : "");

function nameOf({ order, item, site }: { order?: string; item: string; site?: string | null }): string {
  return `${order ? `${order}, ` : ""}${item}${site ? ` at ${site}` : ""}`;
}

export function tablesText({ tables }: Reading): string[] {
  return ["Tables", ...indented(tables.map(({ name, label, summary }) => `${name} (${label}): ${summary}`))];
}

/** The plan in brief, for a terminal. */
export function planText(plan: Plan, reading: Reading): string[] {
  const { items, expedite, postpone, cancel, chase, problems } = planJson(plan);
  const causes = new Map<string, number>();
  for (const { cause } of problems) causes.set(cause, (causes.get(cause) ?? 0) + 1);
  const toExpedite = expedite.map(
    (line) =>
      `${nameOf(line)}: ${figure(line.units)} units, fee ${figure(line.fee)}, saving ${figure(line.saving)}`,
  );
  const toOrder = items
    .filter(({ orderNow }) => orderNow)
    .map(
      (item) =>
        `${nameOf(item)}: ${figure(item.orderNow)} units${item.expediteNow ? `, ${figure(item.expediteNow)} of them expedited` : ""}`,
    );
  return [
    "",
    planSummary(plan),
    ...section("Expedite", topOf(toExpedite)),
    ...section(
      "Postpone",
      topOf(
        postpone.map(
          (line) =>
            `${nameOf(line)}: ${figure(line.units)} units to ${line.newDate}, saving ${figure(line.saving)}`,
        ),
      ),
    ),
    ...section(
      "Cancel",
      topOf(
        cancel.map((line) => `${nameOf(line)}: ${figure(line.units)} units, saving ${figure(line.saving)}`),
      ),
    ),
    ...section("Chase", topOf(chase.map(nameOf))),
    ...section("Order today", topOf(toOrder)),
    ...section("Problems", topOf([...causes].map(([cause, rows]) => `${cause} (${figure(rows)})`))),
    ...section("Assumptions", plan.assumptions),
    ...section("Choices that can be changed", settledChoices(reading)),
  ];
}

export function replayText(replay: Replay): string[] {
  const row = (name: string, ...cells: string[]): string =>
    name.padEnd(18) + cells.map((cell) => cell.padStart(16)).join("");
  const lineOf = (
    name: string,
    { cost, fillRate, lineFillRate, stockValue }: Replay["achieved"]["optimal"],
    expedites: string,
  ): string =>
    row(name, figure(cost), percent(fillRate), figure(stockValue), expedites, percent(lineFillRate));
  return [
    "",
    replayVerdict(replay),
    ...section("Over the held-out time", [
      row("policy", "cost", "fill rate", "stock value", "expedites", "lines filled"),
      ...REPLAY_POLICIES.map((policy) =>
        lineOf(policy, replay.achieved[policy], figure(replay.achieved[policy].expedites)),
      ),
      lineOf("optimal, promised", replay.promised.optimal, ""),
    ]),
    ...section("Assumptions", [...replayNotes(replay), ...replay.assumptions]),
  ];
}
