import { columnName } from "../../tables/grid";
import { area, formula, type SheetCell } from "../sheet";
import { FIGURE, FIRST, NEARLY_ZERO, type Page, type Row } from "./page";

/*
 * A threshold policy's cost, stage by stage. Row k holds its value at the slack θ_k. A cell above the
 * boundary is the row before, averaged over the Poisson demand of the step between them.
 */

/**
 * The Poisson terms are written out, since not every spreadsheet gives POISSON.DIST a range. FACT
 * ends at 170, so a sum has at most this many terms, which are all that count up to this mean.
 */
const MOST_TERMS = 150;
export const LARGEST_MEAN = 64;

export const EXPEDITED = { fill: "#FDE7C8" } as const;

/** The cell for n in a row, with `$` before the column if `fixed`. */
export const cell = (row: number, n: number, fixed = false): string =>
  `${fixed ? "$" : ""}${columnName(FIRST + n)}${row + 1}`;

/**
 * Σ P(N = n − m)·(X(m) − `less`) over m from `lowest` to n, for the values X in a row and a Poisson N with the mean in a cell.
 */
export function averaged(
  numbers: Row,
  row: number,
  lowest: number,
  n: number,
  mean: string,
  less?: string,
): string {
  const first = Math.max(lowest, n - MOST_TERMS);
  const anchor = first === lowest ? "$" : "";
  const values = `${anchor}${cell(row, first)}:${cell(row, n)}`;
  const demands = `${numbers.at(n)}-${anchor}${numbers.at(first)}:${numbers.at(n)}`;
  return `SUMPRODUCT(${less ? `(${values}-${less})` : values}*EXP((${demands})*LN(${mean})-${mean})/FACT(${demands}))`;
}

export interface StageRule {
  /** The paper's letters for the value and the threshold. */
  readonly value: string;
  readonly threshold: string;
  readonly lastStage: number;
  /** θ_k, given the row of stage k − 1. It is "" past the policy's last threshold. */
  thresholdAt(k: number, before: number): string;
}

export interface Stages {
  /** The row of stage 0. */
  readonly top: number;
  readonly lastStage: number;
  /** The column of k. */
  readonly numbers: string;
  /** That of the thresholds. */
  readonly thresholds: string;
  /** That of the steps' means. */
  readonly means: string;
}

/** `first` and `sent` give G(n, le + θ_0) and Ke + G(n, le). */
export function writeStages(
  page: Page,
  rule: StageRule,
  first: (n: number) => string,
  sent: (n: number) => string,
): Stages {
  const { sheet, last, inputs } = page;
  const { value, threshold, lastStage } = rule;
  page.stocks(`k. To the right: ${value}(n, le + ${threshold}_k), by n`, `${threshold}_k`, "λ·step");
  const top = page.row;
  page.row += lastStage + 1;

  for (let k = 0; k <= lastStage; k++) {
    const [row, before] = [top + k, top + k - 1];
    const unless = (expression: string): SheetCell =>
      formula(k === 0 ? expression : `IF($B${row + 1}="","",${expression})`);
    const base = cell(before, k - 1, true);
    const waiting = (n: number): string => `${base}+${averaged(page.n, before, k, n, `$C${row + 1}`, base)}`;
    const values = Array.from({ length: last + 1 }, (_, n) =>
      unless(n <= k ? sent(n) : k === 0 ? first(n) : waiting(n)),
    );
    const mean = k === 0 ? null : unless(`MAX(${inputs.lambda}*(B${row + 1}-B${before + 1}),${NEARLY_ZERO})`);
    sheet.put(row, 0, [k, formula(rule.thresholdAt(k, before)), mean, ...values]);
    sheet.style(area(row, FIRST, 1, k + 1), EXPEDITED);
  }
  sheet.style(area(top, 1, lastStage + 1, FIRST + last), FIGURE);
  sheet.style(area(top, 0, lastStage + 1), { align: "left" });
  const column = (letter: string): string => `$${letter}$${top + 1}:$${letter}$${top + lastStage + 1}`;
  return { top, lastStage, numbers: column("A"), thresholds: column("B"), means: column("C") };
}
