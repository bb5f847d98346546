import { countPoints, pointAt, valuesOf, type Grid, type Parameter, type Position } from "../../core/grid";
import type { Work } from "../../core/work";
import { RESULT_COLUMNS, gridResults, type ResultColumn } from "../../functions/spills/grid-table";
import { STYLES, labelOf } from "../look";
import { address, area, formula, type Area, type Output, type Sheet, type SheetCell } from "../sheet";
import { Frame, formatOf, varyingIn } from "./frame";
import type { ReorderMeasure } from "./reorder-measures";
import { headingAt, measureExpression, positionsOver, referencesAt } from "./slices";

export interface TwoWay {
  readonly measure: ResultColumn | ReorderMeasure;
  readonly down: Parameter;
  readonly across: Parameter;
}

/** The parameters that get a table for each of their combinations. */
export function stackedIn(grid: Grid, { down, across }: TwoWay): Parameter[] {
  return varyingIn(grid).filter((name) => name !== down && name !== across);
}

/** Fills the results of one table. `done` counts those of the tables before it. */
export type Fill = (position: Position, body: Area, done: number) => Work<void>;

/** Writes one table with its corner at `row` and `column`, and returns the area of its results. */
export function* writeTwoWay(
  frame: Frame,
  layout: TwoWay,
  position: Position,
  row: number,
  column: number,
  done = 0,
  fill: Fill = byThePaper(frame, layout),
): Work<Area> {
  const { sheet, grid } = frame;
  const { measure, down, across } = layout;
  const axis = (name: Parameter): SheetCell[] =>
    valuesOf(grid, name).map((_, index) => frame.valueCell(name, index));
  sheet.put(row, column, [`${down} ↓  ${across} →`], STYLES.subheader);
  const top = sheet.put(row, column + 1, axis(across), STYLES.subheader);
  const side = sheet.style(sheet.putDown(row + 1, column, axis(down)), STYLES.subheader);
  const body = sheet.style(area(row + 1, column + 1, side.rows, top.columns), {
    numberFormat: formatOf(measure),
  });
  sheet.widths[column] = 140;
  sheet.colourScales.push({
    area: body,
    lowest: "#FFFFFF",
    highest: measure.endsWith("saving") ? "#7FC99A" : "#F5B26B",
  });

  yield* fill(position, body, done);
  return body;
}

function byThePaper(frame: Frame, { down, across, ...layout }: TwoWay): Fill {
  const { sheet, grid } = frame;
  const measure = layout.measure as ResultColumn;
  return function* (position, body, done) {
    if (frame.live) {
      const references = {
        ...referencesAt(frame, position),
        [down]: address(area(body.row, body.column - 1, body.rows), "$"),
        [across]: address(area(body.row - 1, body.column, 1, body.columns), "$"),
      };
      sheet.put(body.row, body.column, [formula(measureExpression(measure, references))]);
      return;
    }
    for (let i = 0; i < body.rows; i++) {
      for (let j = 0; j < body.columns; j++) {
        const results = yield* gridResults(pointAt(grid, { ...position, [down]: i, [across]: j }));
        sheet.put(body.row + i, body.column + j, [
          frame.resultCell(results[RESULT_COLUMNS.indexOf(measure)]),
        ]);
        yield ++done / countPoints(grid);
      }
    }
  };
}

/** Charts a table's results along its longer side. */
export function chartTwoWay(
  frame: Frame,
  { measure, down, across }: TwoWay,
  body: Area,
  row: number,
  column: number,
): void {
  const downward = body.rows >= body.columns;
  const [along, between] = downward ? [down, across] : [across, down];
  const line = (index: number): Area =>
    downward
      ? area(body.row, body.column + index, body.rows)
      : area(body.row + index, body.column, 1, body.columns);
  const series = valuesOf(frame.grid, between).map((value, i) => ({
    name: `${between} = ${value}`,
    x: line(-1),
    y: line(i),
  }));
  frame.chart(row, column, { title: `The ${measure}`, xTitle: labelOf(along), yTitle: measure, series });
}

/** One measure against two parameters, with a table for each combination of any others that vary. Gives the next free row. */
export function* writeTwoWays(frame: Frame, layout: TwoWay, fill?: Fill): Work<number> {
  const { grid } = frame;
  const stacked = stackedIn(grid, layout);
  let row = frame.top;
  let done = 0;
  for (const position of positionsOver(grid, stacked)) {
    if (stacked.length > 0) frame.sheet.put(row++, 0, [headingAt(frame, position, stacked)], STYLES.heading);
    const body = yield* writeTwoWay(frame, layout, position, row, 0, done, fill);
    const varying = varyingIn(grid).length;
    if (done === 0 && varying >= 1 && varying <= 2)
      chartTwoWay(frame, layout, body, body.row, body.columns + 2);
    done += body.rows * body.columns;
    row = body.row + body.rows + 1;
  }
  frame.sheet.frozen = { rows: stacked.length === 0 ? frame.top + 1 : frame.top - 1, columns: 0 };
  return row;
}

export function* twoWaySheet(grid: Grid, output: Output, layout: TwoWay): Work<Sheet> {
  const frame = new Frame(grid, output, `${layout.measure} by ${layout.down} and ${layout.across}`);
  yield* writeTwoWays(frame, layout);
  return frame.build();
}
