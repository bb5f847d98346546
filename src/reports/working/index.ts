import { APPENDIX_POLICIES, type PrintedCase } from "../../core/appendix/study";
import type { Point } from "../../core/grid";
import type { Policy } from "../../core/item";
import { INPUT_COLUMNS } from "../../functions/spills/grid-table";
import { PARAMETER_UNITS, POLICY_LABELS, STYLES, labelOf } from "../look";
import { area, formula, type Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { TITLES } from "../titles";
import { writeMyopicRoots, type Roots } from "./myopic-roots";
import { FIGURE, FIRST, Page, type Inputs, type Row } from "./page";
import { writeMyopic, writeOptimal, writeStart, type ThresholdResult } from "./policies";
import { USUAL_ROOM, roomFor, type Room } from "./room";
import { writeSingleModes, type Result, type SingleModes } from "./single-mode";
import { LARGEST_MEAN } from "./stages";

export { USUAL_ROOM, roomFor } from "./room";

/** The rows of the part on top, counted from 0. */
const ROWS = { inputs: 2, status: 9, answers: 10, thresholds: 16, steps: 19 };

const inputs = Object.fromEntries(
  INPUT_COLUMNS.map((name, i) => [name, `$B$${ROWS.inputs + i + 1}`]),
) as Inputs;
const STATUS = `$B$${ROWS.status + 1}`;
const FINE = "They hold for these inputs.";

type Results = Readonly<Record<Policy, Result>> & Readonly<Record<"optimal" | "myopic", ThresholdResult>>;

/** Writes the conditions under which the answers hold, and gives the formula for their verdict. */
function writeChecks(
  page: Page,
  room: Room,
  { regular }: SingleModes,
  roots: Roots,
  results: Results,
): string {
  const { l, le, lambda, h, p, Ke } = inputs;
  const { never, immediate, optimal, myopic } = results;
  page.step(
    "Checks: the answers show only while all are 1",
    "The tables have a fixed size. These make sure that the inputs are valid, and have not outgrown them.",
  );
  const check = (label: string, condition: string): string =>
    page.figure(label, `IFERROR(IF(${condition},1,0),0)`, { numberFormat: "0" });
  const valid = check(
    "The inputs are valid",
    // LibreOffice cannot vary a cell in a multiple operation if a formula takes it as part of a range.
    `AND(COUNT(${l},${le},${lambda},${h},${p},${Ke})=6,MIN(${l},${le},${Ke})>=0,MIN(${lambda},${h},${p})>0)`,
  );
  const roomy = [
    check("The best stock without expediting has a column", `${never.stock}<${room.lastStock}`),
    check("Every optimal threshold has a row", `${immediate.stock}<=${room.lastStage.optimal}`),
    check("Every myopic threshold within l − le has a row", `${myopic.reached}<${room.lastStage.myopic}`),
    check(
      "No step is too long for its sum",
      `MAX(${optimal.longestStep},${myopic.longestStep})<=${LARGEST_MEAN}`,
    ),
    check(
      "No larger stock can cost less",
      `${h}*${regular.surplus.fixed(room.lastStock)}/${lambda}>=MIN(${myopic.cost},${never.cost})`,
    ),
  ];
  const sound = check(
    "The roots have converged, and no cost is an error",
    `AND(${roots.residual}<1E-11,${optimal.cost}<=${myopic.cost}+1E-9*${myopic.cost}+1E-50)`,
  );
  const invalid = "None: lambda, h and p must be above 0, and l, le and Ke 0 or more.";
  const outgrown = "None: the inputs have outgrown this sheet. Write it again for them, or with more room.";
  return `IF(${valid}=0,"${invalid}",IF(MIN(${[...roomy, sound].join(",")})=0,"${outgrown}","${FINE}"))`;
}

const shownIfFine = (expression: string): ReturnType<typeof formula> =>
  formula(`IF(${STATUS}="${FINE}",${expression},"n/a")`);

function writeAnswers(sheet: SheetBuilder, results: Results, stocks: Row, source?: PrintedCase): void {
  const headers = [
    "policy",
    "base stock",
    "cost per unit",
    ...(source ? ["printed stock", "printed cost", "cost at the printed stock"] : []),
  ];
  sheet.put(ROWS.answers, 0, headers, { ...STYLES.header, ...(source && { rowHeight: 60 }) });
  APPENDIX_POLICIES.forEach((policy, i) => {
    const row = ROWS.answers + 1 + i;
    const { stock, cost, costs } = results[policy];
    sheet.put(row, 0, [POLICY_LABELS[policy], shownIfFine(stock), shownIfFine(cost)], { bold: true });
    if (source)
      sheet.put(row, 3, [
        source.printed[policy].baseStock,
        source.printed[policy].cost,
        shownIfFine(`SUMIF(${stocks.all},D${row + 1},${costs.all})`),
      ]);
  });
  sheet.formatColumns(
    ROWS.answers + 1,
    1,
    APPENDIX_POLICIES.length,
    ["0", "0.000000", "0", "0.00", "0.000000"].slice(0, headers.length - 1),
  );
  if (!source) return;
  const unchanged = INPUT_COLUMNS.map((name) => `${inputs[name]}=${source.point[name]}`).join(",");
  const note = `IF(AND(${unchanged}),"As printed in Table ${source.table}.","The printed numbers are for other inputs.")`;
  sheet.put(ROWS.answers + 1, headers.length, [formula(`" "&${note}`)], STYLES.note);
}

function writeThresholds(sheet: SheetBuilder, { immediate, optimal }: Results): void {
  const { lastStage, numbers, thresholds } = optimal.stages;
  const stocks = Array.from({ length: lastStage + 1 }, (_, n) => n);
  const page = new Page(sheet, inputs, lastStage, ROWS.thresholds);
  page.stocks("n: the demand that an order will serve");
  const style = { ...FIGURE, align: "right" } as const;
  const found = page.line(
    "Optimal threshold v_n",
    (n) =>
      `IF(${STATUS}<>"${FINE}","n/a",IF(${n}>${immediate.stock},"never",SUMIF(${numbers},${n},${thresholds})))`,
    style,
  );
  sheet.put(page.row, 0, ["Expedite from the remaining time le + v_n"]);
  sheet.put(
    page.row,
    FIRST,
    stocks.map((n) => formula(`IF(ISNUMBER(${found.at(n)}),${inputs.le}+${found.at(n)},${found.at(n)})`)),
    style,
  );
}

/**
 * The paper's calculation for one item, in the spreadsheet's own formulas.
 *
 * @param growth The factor by which demand may grow before the sheet is outgrown.
 * @param source The appendix case that the item is, to show its printed numbers.
 */
export function workingSheet(point: Point, growth = USUAL_ROOM, source?: PrintedCase): Sheet {
  const room = roomFor(point, growth);
  const sheet = new SheetBuilder(
    "Working",
    TITLES.working,
    "Change a yellow cell and all follows. No add-in is needed, so Data Tables, Goal Seek and Solver can use it.",
  );
  INPUT_COLUMNS.forEach((name, i) => {
    sheet.put(ROWS.inputs + i, 0, [labelOf(name)]);
    sheet.put(ROWS.inputs + i, 1, [point[name]], STYLES.input);
    sheet.put(ROWS.inputs + i, 2, [` ${PARAMETER_UNITS[name]}`], STYLES.note);
  });

  const page = new Page(sheet, inputs, room.lastStock, ROWS.steps);
  const modes = writeSingleModes(page);
  const roots = writeMyopicRoots(page, modes);
  const start = writeStart(page);
  const optimal = writeOptimal(page, modes, start, room);
  const results = { ...modes, optimal, myopic: writeMyopic(page, modes, start, roots, room) };
  sheet.put(ROWS.status, 0, ["Answers"], STYLES.heading);
  sheet.put(ROWS.status, 1, [formula(writeChecks(page, room, modes, roots, results))]);
  writeAnswers(sheet, results, page.n, source);
  writeThresholds(sheet, results);

  sheet.widths.push(340, ...Array.from({ length: FIRST + room.lastStock }, () => 100));
  sheet.style(area(ROWS.answers, 0), STYLES.left);
  sheet.frozen = { rows: 0, columns: 1 };
  return sheet.build();
}
