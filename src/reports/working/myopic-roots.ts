import { NEARLY_ZERO, type Page, type Row } from "./page";
import { costExpression, surplusExpression, type SingleModes } from "./single-mode";

/** Enough for a root that is nearly double, where each step only halves the distance. */
const STEPS = 24;

export interface Roots {
  readonly thresholds: Row;
  /** The cell with the largest residual, as a share of the cost. */
  readonly residual: string;
}

export function writeMyopicRoots(page: Page, { immediate }: SingleModes): Roots {
  const { le, lambda, h, p } = page.inputs;
  page.step(
    "Section 2, Proposition 1 and equation (3): the myopic thresholds",
    "u_n is the root of H(n, u) = G(n, le + u) − G(n, le) = Ke. H is convex, so Newton's steps from above fall to it.",
    "The steps are in m = λ(le + u). They start where the line p·(m − n)/λ, which is below G, reaches Ke + G(n, le).",
  );
  page.stocks();
  const target = immediate.costs;
  let mean = page.line("m: start", (n, i) => `MAX(${n}+${lambda}*${target.at(i)}/${p},${NEARLY_ZERO})`);
  for (let step = 1; step <= STEPS; step++) {
    const before = mean;
    mean = page.line(`m: step ${step}`, (n, i) => {
      const [atMost, exactly] = ["TRUE", "FALSE"].map((sum) => `POISSON.DIST(${n},${before.at(i)},${sum})`);
      return `MAX((${lambda}*${target.at(i)}+${n}*(${p}-(${h}+${p})*${atMost}))/(${p}-(${h}+${p})*(${atMost}-${exactly})),${NEARLY_ZERO})`;
    });
  }
  const root = mean;
  const thresholds = page.line("u_n", (_, i) => `MAX(${root.at(i)}/${lambda}-${le},0)`, {
    numberFormat: "0.000000",
    bold: true,
  });
  const surplus = page.line("E(n − N(le + u_n))⁺", (n, i) => surplusExpression(n, root.at(i)));
  const tiny = { numberFormat: "0.0E+00" };
  const residuals = page.line(
    "Residual: H(n, u_n) − Ke",
    (n, i) => `${costExpression(page, n, root.at(i), surplus.at(i))}-${target.at(i)}`,
    tiny,
  );
  const residual = page.figure(
    "Largest residual, over the largest cost",
    `MAX(MAX(${residuals.all}),-MIN(${residuals.all}))/MAX(${target.all})`,
    tiny,
  );
  return { thresholds, residual };
}
