import type { Plan } from "../../planning";
import type { Sheet } from "../sheet";
import { chaseSheet } from "./chase-sheet";
import { expediteSheet } from "./expedite-sheet";
import { forecastSheet } from "./forecast-sheet";
import { itemsSheet } from "./items-sheet";
import { messagesSheet } from "./messages";
import { orderSheet } from "./order-sheet";
import { problemsSheet } from "./problems-sheet";
import { rescheduleSheet } from "./reschedule-sheet";
import { summarySheet } from "./summary-sheet";
import { openLinesSheet, suppliersSheet } from "./supplier-sheets";

export { planJson } from "./json";
export { planSummary } from "./verdicts";

/** The summary, and each other sheet that has something to say. */
export function planSheets(plan: Plan): Sheet[] {
  const sheets = [
    summarySheet(plan),
    plan.lines && expediteSheet(plan),
    orderSheet(plan),
    rescheduleSheet(plan),
    chaseSheet(plan),
    messagesSheet(plan),
    itemsSheet(plan),
    forecastSheet(plan),
    suppliersSheet(plan),
    openLinesSheet(plan),
    problemsSheet(plan.problems),
  ];
  return sheets.filter((sheet) => sheet !== undefined);
}
