import type { Supervisor } from "../../core/work";
import type { Sheet } from "../../reports/sheet";
import type { Workbook } from "../workbook/workbook";
import { writeSheets } from "../workbook/write";

/** Names the step that a task has come to, and gives the supervisor for it. */
export type Step = (activity: string) => Supervisor;

/** It resolves to the message to show. */
export type Task = (step: Step) => Promise<string>;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Writes sheets. Gives their names, and a remark to append if the host refused a format or chart. */
export async function writeNoting(
  workbook: Workbook,
  sheets: readonly Sheet[],
  step: Step,
): Promise<{ names: string[]; remark: string }> {
  const missing = new Set<string>();
  const names = await writeSheets(workbook, sheets, step("Writing"), (part, sheet) =>
    missing.add(`${part} of "${sheet}"`),
  );
  const remark = ` The data is whole, but Excel refused ${[...missing].join(", ")}. To get all, write again with this workbook in front.`;
  return { names, remark: missing.size > 0 ? remark : "" };
}

/** The usual last step of a task. Resolves to a sentence that names the new sheets. */
export async function writeStep(workbook: Workbook, sheets: readonly Sheet[], step: Step): Promise<string> {
  const { names, remark } = await writeNoting(workbook, sheets, step);
  return `Wrote ${names.map((name) => `"${name}"`).join(", ")}.${remark}`;
}
