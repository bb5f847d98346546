import { APPENDIX_POLICIES, gainsOf, type Choices } from "../../core/appendix/study";
import { countPoints, pointAt, type Grid, type Parameter, type Position } from "../../core/grid";
import type { Work } from "../../core/work";
import { CellError, type ResultCell } from "../../functions/cells";
import { RESULT_COLUMNS, gridResults } from "../../functions/spills/grid-table";
import { FORMATS, POLICY_LABELS, STYLES } from "../look";
import { address, area, formula, type Output, type Sheet } from "../sheet";
import { Frame, formatOf, varyingIn } from "./frame";
import {
  fallExpression,
  headingAt,
  lesserExpression,
  measureExpression,
  positionsOver,
  referencesAt,
} from "./slices";
import { chartTwoWay, writeTwoWay, type TwoWay } from "./two-way";

/** As in the paper, the tables run through le within lambda, and their rows through p within Ke. */
export const BETWEEN_TABLES: readonly Parameter[] = ["vmr", "l", "h", "lambda", "le"];
const WITHIN_TABLE: readonly Parameter[] = ["Ke", "p"];

const CHOICE_COLUMNS = RESULT_COLUMNS.slice(0, 2 * APPENDIX_POLICIES.length);
const GAINING = ["optimal", "myopic"] as const;
const GAIN_HEADERS = GAINING.flatMap((policy) => [`${policy} cost saving`, `${policy} stock reduction`]);
const HEADER = [...WITHIN_TABLE, ...CHOICE_COLUMNS, ...GAIN_HEADERS];
const FIRST_GAIN = HEADER.length - GAIN_HEADERS.length;

/** The row's part in the summary. A policy that is out of reach has none. */
function gainCells(results: readonly ResultCell[]): ResultCell[] {
  const entries = APPENDIX_POLICIES.map((policy, i) => [
    policy,
    { cost: results[2 * i], baseStock: results[2 * i + 1] },
  ]);
  const choices = Object.fromEntries(entries) as Choices;
  return GAINING.flatMap((policy): ResultCell[] => {
    const cost = results[RESULT_COLUMNS.indexOf(`${policy} cost`)];
    if (cost instanceof CellError) return [cost, cost];
    return [results[RESULT_COLUMNS.indexOf(`${policy} saving`)], gainsOf(choices, policy).stockReduction];
  });
}

/** One spill for each column of a table whose Ke and p columns are written. */
function writeFormulas(frame: Frame, position: Position, row: number, rows: number): void {
  const column = (name: string): string => address(area(row, HEADER.indexOf(name), rows), "$");
  const references = { ...referencesAt(frame, position), Ke: column("Ke"), p: column("p") };
  const gains = GAINING.flatMap((policy) => [
    fallExpression(
      lesserExpression(column("never cost"), column("immediate cost")),
      column(`${policy} cost`),
    ),
    fallExpression(column("never stock"), column(`${policy} stock`)),
  ]);
  const expressions = [...CHOICE_COLUMNS.map((measure) => measureExpression(measure, references)), ...gains];
  frame.sheet.put(row, WITHIN_TABLE.length, expressions.map(formula));
}

/** Table 1. Its averages are formulas over the rows in either output, and need no add-in. */
function writeSummary({ sheet, top }: Frame, firstRow: number, lastRow: number): void {
  sheet.put(top, 0, ["Average over the rows with results, as in the paper's Table 1"], STYLES.heading);
  sheet.put(top + 1, 0, ["policy", "cost saving", "stock reduction"], STYLES.header);
  GAINING.forEach((policy, i) => {
    const averages = [0, 1].map(
      (j) => `AVERAGE(${address(area(firstRow, FIRST_GAIN + 2 * i + j, lastRow - firstRow + 1), "$")})`,
    );
    sheet.put(top + 2 + i, 0, [POLICY_LABELS[policy]]);
    sheet.put(
      top + 2 + i,
      1,
      averages.map((average) => formula(`IFERROR(${average},"n/a")`)),
      { numberFormat: "0.000%" },
    );
  });
}

/** The rows of one series lie in several tables, so the chart gets a table of its own. */
function* addChart(frame: Frame): Work<void> {
  const [down, across = down === "p" ? "Ke" : "p", third] = varyingIn(frame.grid);
  if (!down || third) return;
  const layout: TwoWay = { measure: "optimal cost", down, across };
  const column = HEADER.length + 1;
  frame.sheet.put(frame.top, column, ["Optimal cost"], STYLES.heading);
  const body = yield* writeTwoWay(frame, layout, {}, frame.top + 1, column);
  chartTwoWay(frame, layout, body, body.row, body.column + body.columns + 1);
}

/** Tables laid out as the paper's appendix is, under their Table 1 summary. */
export function* appendixSheet(grid: Grid, output: Output): Work<Sheet> {
  const frame = new Frame(grid, output, "in the layout of the paper's appendix");
  const { sheet } = frame;
  const named = BETWEEN_TABLES.filter(
    (name) => name === "le" || name === "lambda" || varyingIn(grid).includes(name),
  ).reverse();
  const lines = positionsOver(grid, WITHIN_TABLE);
  const firstRow = frame.top + 5;
  let row = firstRow;
  let done = 0;
  for (const position of positionsOver(grid, BETWEEN_TABLES)) {
    sheet.put(row++, 0, [headingAt(frame, position, named)], STYLES.heading);
    sheet.put(row++, 0, HEADER, STYLES.header);
    const formats = [...CHOICE_COLUMNS.map(formatOf), ...GAIN_HEADERS.map(() => FORMATS.saving)];
    sheet.formatColumns(row, WITHIN_TABLE.length, lines.length, formats);
    if (frame.live) writeFormulas(frame, position, row, lines.length);
    for (const line of lines) {
      sheet.put(
        row,
        0,
        WITHIN_TABLE.map((name) => frame.valueCell(name, line[name] ?? 0)),
      );
      if (!frame.live) {
        const results = yield* gridResults(pointAt(grid, { ...position, ...line }));
        const cells = [...results.slice(0, CHOICE_COLUMNS.length), ...gainCells(results)];
        sheet.put(
          row,
          WITHIN_TABLE.length,
          cells.map((cell) => frame.resultCell(cell)),
        );
      }
      row++;
      yield ++done / countPoints(grid);
    }
    row++;
  }
  writeSummary(frame, firstRow, row - 2);
  HEADER.forEach((_, i) => (sheet.widths[i] = i < FIRST_GAIN ? 88 : 112));
  sheet.frozen = { rows: frame.top - 1, columns: 0 };
  yield* addChart(frame);
  return frame.build();
}
