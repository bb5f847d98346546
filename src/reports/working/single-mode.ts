import { TIE } from "../../core/item";
import { NEARLY_ZERO, type Page, type Row } from "./page";

/** The addresses of a policy's results. */
export interface Result {
  /** The cost of each base stock. */
  readonly costs: Row;
  readonly stock: string;
  readonly cost: string;
}

const WHOLE = { numberFormat: "0" };

/** The smallest minimiser of a row. Costs within a part in 1e12 are tied, as rounding cannot tell them apart. */
export function bestOf(page: Page, costs: Row, names: { stock: string; cost: string }): Result {
  const cost = page.figure(names.cost, `MIN(${costs.all})`);
  const tied = page.line(
    "n, where the cost is that least",
    (n, i) => `IF(${costs.at(i)}<=${cost}+${TIE.toExponential().toUpperCase()}*ABS(${cost}),${n},"")`,
    WHOLE,
  );
  return { costs, cost, stock: page.figure(names.stock, `MIN(${tied.all})`, WHOLE) };
}

/** G(n, a) for a mean demand λa and the two Poisson terms, by equation (2). */
export function costExpression(
  { inputs: { lambda, h, p } }: Page,
  n: string,
  mean: string,
  surplus: string,
): string {
  return `((${h}+${p})*${surplus}+${p}*(${mean}-${n}))/${lambda}`;
}

/** E(n − N)⁺ for a Poisson N. */
export function surplusExpression(n: string, mean: string): string {
  return `(${n}-${mean})*POISSON.DIST(${n},${mean},TRUE)+${mean}*POISSON.DIST(${n},${mean},FALSE)`;
}

export interface Mode {
  /** The cell with λa. */
  readonly mean: string;
  readonly surplus: Row;
  readonly costs: Row;
}

/** Writes G(n, a) for the time a in the cell `time`. */
export function writeMode(page: Page, name: string, time: string): Mode {
  const mean = page.figure(`Mean demand in ${name}`, `MAX(${page.inputs.lambda}*${time},${NEARLY_ZERO})`);
  const surplus = page.line(`E(n − N(${name}))⁺`, (n) => surplusExpression(n, mean));
  const costs = page.line(`G(n, ${name})`, (n, i) => costExpression(page, n, mean, surplus.at(i)));
  return { mean, surplus, costs };
}

export interface SingleModes {
  readonly regular: Mode;
  readonly expedited: Mode;
  readonly never: Result;
  /** Its costs are K_e + G(n, l_e), and its stock is n_e. */
  readonly immediate: Result;
}

export function writeSingleModes(page: Page): SingleModes {
  const { l, le, Ke } = page.inputs;
  page.step(
    "Equations (1) and (2): G at the regular lead time",
    "G(n, a) is the holding and backorder cost of a unit that comes after a and serves the n-th demand. N(a) is the Poisson demand in a.",
    "G(n, a) = [(h + p)·E(n − N(a))⁺ + p·(λa − n)] / λ. Never expediting takes the best n at a = l.",
  );
  page.stocks();
  const regular = writeMode(page, "l", l);
  const never = bestOf(page, regular.costs, { cost: "Never: least cost", stock: "Never: base stock" });

  page.step(
    "Sections 1 and 3: G at the expedited lead time, and n_e",
    "Expediting at once costs Ke + G(n, le). n_e is its smallest minimiser.",
  );
  page.stocks();
  const expedited = writeMode(page, "le", le);
  const sent = page.line("Ke + G(n, le)", (_, i) => `${Ke}+${expedited.costs.at(i)}`);
  // The fee is left out of the comparison, where a large one would make ties of near costs.
  const best = bestOf(page, expedited.costs, { cost: "Least G(n, le)", stock: "Immediate: base stock, n_e" });
  const cost = page.figure("Immediate: least cost", `${Ke}+${best.cost}`);
  return { regular, expedited, never, immediate: { costs: sent, stock: best.stock, cost } };
}
