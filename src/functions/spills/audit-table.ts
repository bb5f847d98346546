import { auditAppendix, auditSummary, type SummaryFinding } from "../../core/appendix/audit";
import type { Work } from "../../core/work";
import type { Table } from "../cells";

const GAIN_NAMES = { costSaving: "cost saving (%)", stockReduction: "stock reduction (%)" };

export function summaryTable(findings: readonly SummaryFinding[]): Table {
  return [
    ["policy", "measure", "printed", "from printed appendix", "exact"],
    ...findings.map((row) => [row.policy, GAIN_NAMES[row.measure], row.printed, row.fromAppendix, row.exact]),
  ];
}

export function* auditTable(table?: number): Work<Table> {
  if (table === 1) return summaryTable(auditSummary(yield* auditAppendix()));
  const cases = yield* auditAppendix(table);
  const rows = cases.flatMap(({ table: number, point, findings }) =>
    findings.map(({ policy, measure, printed, exact, matches, reason }) => [
      ...[number, point.le, point.lambda, point.Ke, point.p],
      ...[`${policy} ${measure}`, printed, exact, printed - exact, matches ? "matches" : "differs", reason],
    ]),
  );
  return [
    ["table", "le", "lambda", "Ke", "p", "quantity", "printed", "exact", "difference", "verdict", "reason"],
    ...rows,
  ];
}
