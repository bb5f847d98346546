import { APPENDIX_POLICIES } from "../../core/appendix/study";
import { ITEM_PARAMETERS, countPoints, valuesOf, type Grid } from "../../core/grid";
import type { Work } from "../../core/work";
import { INPUT_COLUMNS, RESULT_COLUMNS, gridHeader, gridTable } from "../../functions/spills/grid-table";
import { POLICY_LABELS, STYLES, labelOf } from "../look";
import { area, call, formula, type Area, type Output, type Sheet } from "../sheet";
import { Frame, formatOf, varyingIn } from "./frame";

/** With one parameter varying, the four costs; with two, the optimal cost for each value of the slower. */
function addChart(frame: Frame, header: readonly string[]): void {
  const varying = varyingIn(frame.grid);
  if (varying.length < 1 || varying.length > 2) return;
  const along = varying[varying.length - 1];
  const length = valuesOf(frame.grid, along).length;
  const run = (name: string, index = 0): Area =>
    area(frame.top + 1 + index * length, header.indexOf(name), length);
  const series =
    varying.length === 1
      ? APPENDIX_POLICIES.map((policy) => ({
          name: POLICY_LABELS[policy],
          x: run(along),
          y: run(`${policy} cost`),
        }))
      : valuesOf(frame.grid, varying[0]).map((value, i) => ({
          name: `${varying[0]} = ${value}`,
          x: run(along, i),
          y: run("optimal cost", i),
        }));
  const title = varying.length === 1 ? "Cost of each policy" : "Optimal cost";
  frame.chart(frame.top + 1, header.length + 1, {
    title,
    xTitle: labelOf(along),
    yTitle: "Cost per unit",
    series,
  });
}

/** A filterable table with a row for each combination: the layout of GRID. */
export function* flatSheet(grid: Grid, output: Output): Work<Sheet> {
  const frame = new Frame(grid, output, "every combination");
  const { sheet, top } = frame;
  const header = gridHeader(grid);
  const rows = countPoints(grid);
  if (frame.live)
    sheet.put(top, 0, [formula(call("GRID", ...ITEM_PARAMETERS.map((name) => frame.reference(name))))]);
  else {
    for (const [i, row] of (yield* gridTable(grid)).entries()) {
      sheet.put(
        top + i,
        0,
        row.map((cell) => frame.resultCell(cell)),
      );
      yield;
    }
  }
  sheet.style(area(top, 0, 1, header.length), STYLES.header);
  sheet.formatColumns(top + 1, INPUT_COLUMNS.length, rows, RESULT_COLUMNS.map(formatOf));
  header.forEach((_, i) => (sheet.widths[i] = i < INPUT_COLUMNS.length ? 76 : 96));
  sheet.frozen = { rows: top + 1, columns: 0 };
  sheet.filter = area(top, 0, rows + 1, header.length);
  addChart(frame, header);
  return frame.build();
}
