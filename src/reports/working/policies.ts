import { columnName } from "../../tables/grid";
import type { Roots } from "./myopic-roots";
import { FIRST, NEARLY_ZERO, type Page, type Row } from "./page";
import type { Room } from "./room";
import { bestOf, writeMode, type Result, type SingleModes } from "./single-mode";
import { averaged, cell, writeStages, type Stages } from "./stages";

export interface ThresholdResult extends Result {
  readonly stages: Stages;
  /** The cell with the last stage whose threshold is within l − l_e; −1 if none is. */
  readonly reached: string;
  /** An expression for the largest mean of any step. */
  readonly longestStep: string;
}

/** The last step is the longest, and is taken in parts so that each has few enough terms. */
const PARTS = 5;

/** The last step, from the last threshold that l − l_e reaches up to l itself. */
function writeLastStep(
  page: Page,
  stages: Stages,
  modes: SingleModes,
  names: { value: string; policy: string },
): ThresholdResult {
  const { l, le, lambda } = page.inputs;
  const { top, lastStage, thresholds } = stages;
  page.stocks();
  const column = (n: number): string =>
    `${columnName(FIRST + n)}$${top + 1}:${columnName(FIRST + n)}$${top + lastStage + 1}`;
  const reached = page.figure(
    "k: the last stage within l − le",
    // Not MATCH: in a multiple operation, LibreOffice answers that from a stale cache.
    `IF(${l}<=${le},0,SUMPRODUCT((${thresholds}<>"")*(${thresholds}<=${l}-${le})))-1`,
    { numberFormat: "0" },
  );
  const mean = page.figure(
    `λ·step from there to l − le, in ${PARTS} parts`,
    `IF(${reached}<0,1,MAX(${lambda}*(${l}-${le}-SUMIF(${stages.numbers},${reached},${thresholds}))/${PARTS},${NEARLY_ZERO}))`,
  );
  const base = page.figure("Ke + G(k, le)", `SUMIF(${page.n.all},${reached},${modes.immediate.costs.all})`);
  let excess = page.line(
    "Stage k less that, for n above k",
    (n, i) =>
      `IF(AND(${reached}>=0,${n}>${reached}),SUMIF(${stages.numbers},${reached},${column(i)})-${base},0)`,
  );
  for (let part = 1; part <= PARTS; part++) {
    const before = excess.index;
    excess = page.line(`That excess after part ${part}`, (_, n) => averaged(page.n, before, 0, n, mean));
  }
  const costs = page.line(
    `${names.value}(n, l)`,
    (n, i) =>
      `IF(${reached}<0,${modes.regular.costs.at(i)},IF(${n}<=${reached},${modes.immediate.costs.at(i)},${base}+${excess.at(i)}))`,
    { numberFormat: "0.000000", bold: true },
  );
  return {
    ...bestOf(page, costs, { cost: `${names.policy}: least cost`, stock: `${names.policy}: base stock` }),
    stages,
    reached,
    longestStep: `MAX(${stages.means},${mean})`,
  };
}

const LAST_STEP =
  "Orders at or below the last stage reached are expedited as they are placed. If no threshold is reached, none ever is, and the cost is G(n, l).";

/** The row of G(n, l_e + θ_0), where both policies start, and the cell with θ_0. */
export function writeStart(page: Page): { first: Row; threshold: string } {
  const { le, p, Ke } = page.inputs;
  page.step(
    "Section 3.1: the first threshold",
    "v_0 = u_0 = Ke/p. With less time to gain no order is expedited, so both policies cost G there.",
  );
  page.stocks();
  const threshold = page.figure("v_0", `${Ke}/${p}`);
  return { threshold, first: writeMode(page, "le + v_0", `(${le}+${threshold})`).costs };
}

type Start = ReturnType<typeof writeStart>;

export function writeOptimal(page: Page, modes: SingleModes, start: Start, room: Room): ThresholdResult {
  const { lambda, h, p } = page.inputs;
  const drops = page.line(
    "G(n, le) − G(n + 1, le)",
    (n) => `(${p}-(${h}+${p})*POISSON.DIST(${n},${modes.expedited.mean},TRUE))/${lambda}`,
  );
  page.step(
    "Section 3.1 and Theorem 1: the optimal thresholds, and V stage by stage",
    "v_k = v_(k−1) + ln[(V(k−1) − V(k)) / (G(k−1, le) − G(k, le))] / λ, with V from the row before. There is none past n_e.",
    "Shaded: the order is expedited, for Ke + G(n, le). Elsewhere V is the row before, averaged over the demand of the step, and held at the boundary's cost once the order gets there.",
    "Each SUMPRODUCT adds, over the m above the boundary, the excess of V(m) times the Poisson chance e^(−x)·x^j / j! of j = n − m demands, with x = λ·step.",
  );
  const thresholdAt = (k: number, before: number): string =>
    k === 0
      ? start.threshold
      : `IF(A${before + 2}>${modes.immediate.stock},"",B${before + 1}+MAX(LN((${cell(before, k - 1)}-${cell(before, k)})/${drops.at(k - 1)}),0)/${lambda})`;
  const rule = { value: "V", threshold: "v", lastStage: room.lastStage.optimal, thresholdAt };
  const stages = writeStages(
    page,
    rule,
    (n) => start.first.at(n),
    (n) => modes.immediate.costs.at(n),
  );
  page.step("Section 3: V(n, l) and the optimal base stock", LAST_STEP);
  return writeLastStep(page, stages, modes, { value: "V", policy: "Optimal" });
}

export function writeMyopic(
  page: Page,
  modes: SingleModes,
  start: Start,
  roots: Roots,
  room: Room,
): ThresholdResult {
  page.step(
    "Section 2 and equation (4): V_m stage by stage",
    "The same steps, with the myopic thresholds u_k. Shaded: the order is expedited.",
  );
  const thresholdAt = (k: number, before: number): string =>
    k === 0 ? start.threshold : `MAX(${roots.thresholds.at(k)},B${before + 1})`;
  const rule = { value: "V_m", threshold: "u", lastStage: room.lastStage.myopic, thresholdAt };
  const stages = writeStages(
    page,
    rule,
    (n) => start.first.at(n),
    (n) => modes.immediate.costs.at(n),
  );
  page.step("Section 2: V_m(n, l) and the myopic base stock", LAST_STEP);
  return writeLastStep(page, stages, modes, { value: "V_m", policy: "Myopic" });
}
