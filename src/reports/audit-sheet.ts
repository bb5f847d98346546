import { auditAppendix, auditSummary, type AuditedCase, type Finding } from "../core/appendix/audit";
import { APPENDIX_POLICIES, STUDY } from "../core/appendix/study";
import type { Policy } from "../core/item";
import type { Work } from "../core/work";
import { summaryTable } from "../functions/spills/audit-table";
import { FORMATS, POLICY_LABELS, STYLES } from "./look";
import { address, area, call, formula, type Output, type Sheet, type SheetCell } from "./sheet";
import { SheetBuilder } from "./sheet-builder";
import { TITLES } from "./titles";

type Kind =
  | "printed cost"
  | "exact cost"
  | "cost by POISSON.DIST"
  | "printed stock"
  | "exact stock"
  | "best by POISSON.DIST";

const FORMAT_OF_KIND: Partial<Record<Kind, string>> = {
  "printed cost": "0.00",
  "exact cost": FORMATS.cost,
  "cost by POISSON.DIST": FORMATS.cost,
};

/** After Ke and p, each policy has a run of columns. A single mode's has the native checks too. */
const COLUMNS = APPENDIX_POLICIES.flatMap((policy) => {
  const kinds: Kind[] = [
    "printed cost",
    "exact cost",
    "cost by POISSON.DIST",
    "printed stock",
    "exact stock",
    "best by POISSON.DIST",
  ];
  const singleMode = policy === "never" || policy === "immediate";
  return kinds.filter((kind) => singleMode || !kind.endsWith("DIST")).map((kind) => ({ policy, kind }));
});
const FIRST_REASON = 2 + COLUMNS.length;

function columnOf(policy: Policy, kind: Kind): number {
  return 2 + COLUMNS.findIndex((column) => column.policy === policy && column.kind === kind);
}

type Inputs = Readonly<Record<"l" | "le" | "lambda" | "h" | "p" | "Ke", string>>;

/**
 * The single-mode checks in Excel's own functions. With m the lead-time demand,
 * E(n − N)⁺ = (n − m)·P(N ≤ n) + m·P(N = n), and n is best when P(N < n) < p/(p + h) ≤ P(N ≤ n).
 */
function nativeChecks(
  policy: Policy,
  { l, le, lambda, h, p, Ke }: Inputs,
  n: string,
): { cost: string; best: string } {
  const mean = `${lambda}*${policy === "never" ? l : le}`;
  const upTo = (stock: string): string => `POISSON.DIST(${stock},${mean},TRUE)`;
  const surplus = `(${n}-${mean})*${upTo(n)}+${mean}*POISSON.DIST(${n},${mean},FALSE)`;
  const ratio = `${p}/(${p}+${h})`;
  return {
    cost: `${policy === "never" ? "" : `${Ke}+`}((${h}+${p})*(${surplus})+${p}*(${mean}-${n}))/${lambda}`,
    best: `IF(AND(${upTo(`${n}-1`)}<${ratio},${upTo(n)}>=${ratio}),"yes","no")`,
  };
}

function reasonsOf(findings: readonly Finding[], policy: Policy): string {
  const differing = findings.filter((finding) => finding.policy === policy && !finding.matches);
  return differing
    .map(({ measure, reason }) => `${measure === "cost" ? "Cost" : "Stock"}: ${reason}.`)
    .join(" ");
}

/** Writes one of the paper's tables from the row `top` on, and returns the next free row. */
function writeTable(sheet: SheetBuilder, top: number, cases: readonly AuditedCase[], output: Output): number {
  const { table, point } = cases[0];
  sheet.put(top, 0, [`Table ${table}`], STYLES.heading);
  const [l, le, lambda, h] = (["l", "le", "lambda", "h"] as const).map((name, i) => {
    sheet.put(top, 2 + 2 * i, [`${name} =`], { align: "right" });
    return address(sheet.put(top, 3 + 2 * i, [point[name]], STYLES.left), "$");
  });
  sheet.style(area(top + 1, 0, 1, FIRST_REASON + APPENDIX_POLICIES.length), STYLES.subheader);
  for (const policy of APPENDIX_POLICIES)
    sheet.put(top + 1, columnOf(policy, "printed cost"), [POLICY_LABELS[policy]]);
  sheet.put(top + 1, FIRST_REASON, ["Why the printed numbers differ"]);
  sheet.put(
    top + 2,
    0,
    ["Ke", "p", ...COLUMNS.map((column) => column.kind), ...APPENDIX_POLICIES],
    STYLES.header,
  );
  sheet.style(area(top + 2, FIRST_REASON, 1, APPENDIX_POLICIES.length), STYLES.left);

  const first = top + 3;
  COLUMNS.forEach(({ kind }, i) =>
    sheet.style(area(first, 2 + i, cases.length), { numberFormat: FORMAT_OF_KIND[kind], align: "right" }),
  );
  cases.forEach(({ point: { Ke, p }, printed, exact, findings }, i) => {
    const row = first + i;
    const inputs = (at: number, rows: number): Inputs => ({
      l,
      le,
      lambda,
      h,
      Ke: address(area(at, 0, rows)),
      p: address(area(at, 1, rows)),
    });
    // With formulas, the first row holds one call that spills down the table.
    const exactCell = (name: string, policy: Policy, value: number): SheetCell => {
      if (output === "values") return value;
      const given = inputs(first, cases.length);
      return i > 0 ? null : formula(call(name, l, le, lambda, h, given.p, given.Ke, `"${policy}"`));
    };
    const cells = COLUMNS.map(({ policy, kind }): SheetCell => {
      if (kind === "printed cost") return printed[policy].cost;
      if (kind === "printed stock") return printed[policy].baseStock;
      if (kind === "exact cost") return exactCell("COST", policy, exact[policy].cost);
      if (kind === "exact stock") return exactCell("BASESTOCK", policy, exact[policy].baseStock);
      const checks = nativeChecks(
        policy,
        inputs(row, 1),
        address(area(row, columnOf(policy, "exact stock"))),
      );
      return formula(kind === "cost by POISSON.DIST" ? checks.cost : checks.best);
    });
    sheet.put(row, 0, [Ke, p, ...cells, ...APPENDIX_POLICIES.map((policy) => reasonsOf(findings, policy))]);
    for (const { policy, measure, matches } of findings) {
      if (!matches) sheet.style(area(row, columnOf(policy, `printed ${measure}`)), STYLES.differs);
    }
  });
  return first + cases.length + 1;
}

function writeSummary(sheet: SheetBuilder, cases: readonly AuditedCase[]): number {
  const findings = cases.flatMap((row) => row.findings);
  const differing = findings.filter((finding) => !finding.matches);
  sheet.put(3, 0, [`${differing.length} of the ${findings.length} printed numbers differ`], STYLES.heading);
  sheet.put(4, 0, [`Of ${cases.length} each`, null, ...APPENDIX_POLICIES], STYLES.subheader);
  (["cost", "stock"] as const).forEach((measure, i) => {
    const counts = APPENDIX_POLICIES.map(
      (policy) => differing.filter((f) => f.policy === policy && f.measure === measure).length,
    );
    sheet.put(5 + i, 0, [`${measure}s that differ`, null, ...counts]);
  });

  const [header, ...rows] = summaryTable(auditSummary(cases)) as (string | number)[][];
  sheet.put(8, 0, ["Table 1, three ways"], STYLES.heading);
  sheet.put(9, 0, [null, null, null, ...header.slice(2)], STYLES.header);
  rows.forEach(([policy, measure, ...numbers], i) =>
    sheet.put(10 + i, 0, [`${policy}: ${measure}`, null, null, ...numbers]),
  );
  sheet.style(area(10, 3, rows.length, 3), { numberFormat: "0.000" });
  sheet.style(area(4, 2, 1, APPENDIX_POLICIES.length), { align: "right" });
  return 11 + rows.length;
}

/** Tables 2 to 10 in the paper's layout, printed beside exact, under a summary. */
export function* auditSheet(output: Output): Work<Sheet> {
  const cases = yield* auditAppendix();
  const sheet = new SheetBuilder(
    "Appendix audit",
    TITLES.audit,
    "Red: a printed stock that is not the exact one, or a printed cost more than 0.005 from it. Reasons are to the right. The POISSON.DIST columns use no add-in function.",
  );
  let row = writeSummary(sheet, cases);
  const rowsPerTable = STUDY.Ke.length * STUDY.p.length;
  for (let i = 0; i < cases.length; i += rowsPerTable)
    row = writeTable(sheet, row, cases.slice(i, i + rowsPerTable), output);
  sheet.widths.push(
    64,
    64,
    ...COLUMNS.map(({ kind }) => (kind.endsWith("DIST") ? 116 : 80)),
    ...APPENDIX_POLICIES.map(() => 1000),
  );
  sheet.frozen = { rows: 1, columns: 2 };
  return sheet.build();
}
