import {
  countPoints,
  parametersOf,
  pointOf,
  rankOf,
  valuesOf,
  type Grid,
  type Parameter,
} from "../../core/grid";
import type { ReorderPolicy } from "../../core/warehouse/terms";
import type { Work } from "../../core/work";
import { errorCellOf } from "../../functions/arguments";
import type { ResultCell } from "../../functions/cells";
import { REORDER_COLUMNS, reorderRow } from "../../functions/spills/warehouse-tables";
import { FORMATS, POLICY_LABELS, STYLES, labelOf } from "../look";
import { address, area, call, formula, type Area, type Output, type Sheet, type SheetCell } from "../sheet";
import { Frame, formatOf, varyingIn } from "./frame";
import { REORDER_MEASURES, type ReorderMeasure } from "./reorder-measures";
import { fallExpression, positionsOver } from "./slices";
import { writeTwoWays, type TwoWay } from "./two-way";

/* The what-if sheets of an item with reviews or batches. One call of REORDER for each policy serves the whole sheet. */

const POLICIES: readonly ReorderPolicy[] = ["optimal", "never"];

const HEADER = [...REORDER_COLUMNS, ...REORDER_COLUMNS, "saving"];

function columnOf(grid: Grid, measure: ReorderMeasure): number {
  const name = REORDER_MEASURES[measure];
  return (
    parametersOf(grid).length +
    (measure.startsWith("never") ? HEADER.lastIndexOf(name) : HEADER.indexOf(name))
  );
}

function formatOfColumn(header: string): string {
  return header === "order quantity"
    ? FORMATS.whole
    : header === "share expedited"
      ? FORMATS.share
      : formatOf(header);
}

function* resultsAt(grid: Grid, rank: number): Work<ResultCell[]> {
  try {
    const point = pointOf(grid, rank);
    const [best, never] = [yield* reorderRow(point, "optimal"), yield* reorderRow(point, "never")];
    const cost = REORDER_COLUMNS.indexOf("cost per unit");
    return [...best, ...never, never[cost] && 1 - best[cost] / never[cost]];
  } catch (error) {
    const cell = errorCellOf(error);
    return HEADER.map(() => cell);
  }
}

/** Writes a row for each combination, under two rows of header from `top`. */
function writeList(frame: Frame, top: number, results: readonly SheetCell[][]): void {
  const { sheet, grid } = frame;
  const [names, rows] = [parametersOf(grid), countPoints(grid)];
  const first = top + 2;
  POLICIES.forEach((policy, i) =>
    sheet.put(top, names.length + i * REORDER_COLUMNS.length, [POLICY_LABELS[policy]], STYLES.heading),
  );
  sheet.put(top + 1, 0, frame.live ? names : [...names, ...HEADER]);
  positionsOver(grid, names).forEach((position, rank) =>
    sheet.put(first + rank, 0, [
      ...names.map((name) => frame.valueCell(name, position[name] ?? 0)),
      ...(results[rank] ?? []),
    ]),
  );
  if (frame.live) {
    const cells = (column: number): string => address(area(first, column, rows), "$");
    const input = (name: Parameter): string =>
      names.includes(name) ? cells(names.indexOf(name)) : String(valuesOf(grid, name)[0]);
    const inputs = (["l", "le", "lambda", "h", "p", "Ke", "review", "Q"] as const).map(input);
    POLICIES.forEach((policy, i) =>
      sheet.put(top + 1, names.length + i * REORDER_COLUMNS.length, [
        formula(call("REORDER", ...inputs, "0", "0", `"${policy}"`, input("vmr"))),
      ]),
    );
    const saving = fallExpression(cells(columnOf(grid, "never cost")), cells(columnOf(grid, "optimal cost")));
    sheet.putDown(top + 1, columnOf(grid, "optimal saving"), ["saving", formula(saving)]);
  }
  sheet.style(area(top + 1, 0, 1, names.length + HEADER.length), STYLES.header);
  sheet.formatColumns(first, names.length, rows, HEADER.map(formatOfColumn));
  sheet.filter = area(top + 1, 0, rows + 1, names.length + HEADER.length);
}

/** With one parameter varying, both costs; with two, the optimal cost for each value of the slower. */
function addChart(frame: Frame): void {
  const { grid, top } = frame;
  const varying = varyingIn(grid);
  if (varying.length < 1 || varying.length > 2) return;
  const along = varying[varying.length - 1];
  const { length } = valuesOf(grid, along);
  const run = (column: number, index = 0): Area => area(top + 2 + index * length, column, length);
  const x = parametersOf(grid).indexOf(along);
  const series =
    varying.length === 1
      ? POLICIES.map((policy) => ({
          name: POLICY_LABELS[policy],
          x: run(x),
          y: run(columnOf(grid, `${policy} cost`)),
        }))
      : valuesOf(grid, varying[0]).map((value, i) => ({
          name: `${varying[0]} = ${value}`,
          x: run(x, i),
          y: run(columnOf(grid, "optimal cost"), i),
        }));
  const title = varying.length === 1 ? "Cost of each policy" : "Optimal cost";
  frame.chart(top + 2, parametersOf(grid).length + HEADER.length + 1, {
    title,
    xTitle: labelOf(along),
    yTitle: "Cost per unit",
    series,
  });
}

/** The list alone; or two-way tables of one of its measures, above it. */
export function* reorderSheet(grid: Grid, output: Output, layout?: TwoWay): Work<Sheet> {
  const title = layout ? `${layout.measure} by ${layout.down} and ${layout.across}` : "every combination";
  const frame = new Frame(grid, output, title, "never expediting");
  const results: SheetCell[][] = [];
  for (let rank = 0; rank < countPoints(grid) && !frame.live; rank++) {
    results.push((yield* resultsAt(grid, rank)).map((cell) => frame.resultCell(cell)));
    yield rank / countPoints(grid);
  }
  if (!layout) {
    writeList(frame, frame.top, results);
    addChart(frame);
    frame.sheet.frozen = { rows: frame.top + 2, columns: 0 };
    return frame.build();
  }

  const column = columnOf(grid, layout.measure as ReorderMeasure);
  const places: { row: number; column: number; rank: number }[] = [];
  const top = yield* writeTwoWays(frame, layout, function* (position, body) {
    for (const cell of positionsOver(grid, [layout.down, layout.across]))
      places.push({
        row: body.row + (cell[layout.down] ?? 0),
        column: body.column + (cell[layout.across] ?? 0),
        rank: rankOf(grid, { ...position, ...cell }),
      });
    yield;
  });
  for (const { row, column: across, rank } of places)
    frame.sheet.put(row, across, [
      frame.live
        ? formula(address(area(top + 2 + rank, column)))
        : results[rank][column - parametersOf(grid).length],
    ]);
  if (frame.live) writeList(frame, top, results);
  return frame.build();
}
