import { parametersOf, valuesOf, type Grid, type Parameter } from "../../core/grid";
import { plural } from "../../functions/number-text";
import { CellError, type ResultCell } from "../../functions/cells";
import { FORMATS, STYLES, labelOf } from "../look";
import {
  address,
  area,
  formula,
  type Area,
  type Chart,
  type Output,
  type Sheet,
  type SheetCell,
} from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { WHAT_IF } from "../titles";

export const WHAT_IF_LIMITS = {
  /** A spill is sent to Excel in one piece, and this many rows stay under the web's 5 MB. */
  formulaRows: 20_000,
  /** Each value of a parameter has an input cell, or a column, to itself. */
  valuesAcross: 1_000,
  tables: 200,
} as const;

/** A longer list is summed up in words, unless formulas need its cells. */
const LONGEST_LISTED = 16;
const FIRST_INPUT_ROW = 2;
const FIRST_INPUT_COLUMN = 3;
const MOST_SERIES = 12;

/** The column of a parameter's values, or of its own cells in a table. */
export type References = Readonly<Record<Parameter, string | undefined>>;

export function formatOf(measure: string): string {
  if (/(stock|point)$/.test(measure)) return FORMATS.whole;
  if (measure.endsWith("rate")) return FORMATS.share;
  return measure.endsWith("saving") ? FORMATS.saving : FORMATS.cost;
}

export function varyingIn(grid: Grid): Parameter[] {
  return parametersOf(grid).filter((name) => valuesOf(grid, name).length > 1);
}

/** What every what-if sheet has: a title, and the assumptions that its formulas refer to. */
export class Frame {
  readonly sheet: SheetBuilder;
  /** The first free row under the assumptions. */
  readonly top: number;
  readonly live: boolean;
  private firstRefusal?: string;

  constructor(
    readonly grid: Grid,
    output: Output,
    title: string,
    savingsOver = "the cheaper of never and immediate",
  ) {
    this.live = output === "formulas";
    const kind = this.live
      ? "Live formulas: change a yellow cell and the results follow."
      : "Values: they do not follow the assumptions.";
    this.sheet = new SheetBuilder(
      "What-if",
      WHAT_IF + title,
      `${kind} Costs are per unit; savings are over ${savingsOver}.`,
    );
    const names = parametersOf(grid);
    names.forEach((name, i) => {
      const values = valuesOf(grid, name);
      const row = FIRST_INPUT_ROW + i;
      this.sheet.put(row, 0, [labelOf(name)]);
      if (this.live || values.length <= LONGEST_LISTED) {
        this.sheet.put(row, FIRST_INPUT_COLUMN, values, this.live ? STYLES.input : undefined);
      } else {
        this.sheet.put(row, FIRST_INPUT_COLUMN, [
          `${plural(values.length, "value")}, from ${values[0]} to ${values.at(-1)}`,
        ]);
      }
    });
    this.top = FIRST_INPUT_ROW + names.length + 1;
  }

  /** The input cells of a parameter: all of them, or the one at `index`. Undefined for one that the grid leaves out. */
  reference(name: Parameter, index?: number): string | undefined {
    const row = parametersOf(this.grid).indexOf(name);
    if (row < 0) return undefined;
    const columns = index === undefined ? valuesOf(this.grid, name).length : 1;
    return address(area(FIRST_INPUT_ROW + row, FIRST_INPUT_COLUMN + (index ?? 0), 1, columns), "$");
  }

  /** A cell that shows one value of a parameter, following its input cell when the sheet is live. */
  valueCell(name: Parameter, index: number): SheetCell {
    return this.live
      ? formula(this.reference(name, index) ?? String(valuesOf(this.grid, name)[0]))
      : valuesOf(this.grid, name)[index];
  }

  /** A result as a value. A refused one reads "n/a", and the sheet gives the first reason. */
  resultCell(result: ResultCell): SheetCell {
    if (!(result instanceof CellError)) return result;
    this.firstRefusal ??= result.message;
    return "n/a";
  }

  /** Adds a chart, with an even choice of its series when there are too many to tell apart. */
  chart(row: number, column: number, chart: Omit<Chart, "place">): void {
    const stride = Math.ceil(chart.series.length / MOST_SERIES);
    const place: Area = area(row, column, 18, 8);
    this.sheet.charts.push({ ...chart, series: chart.series.filter((_, i) => i % stride === 0), place });
  }

  build(): Sheet {
    if (this.firstRefusal)
      this.sheet.put(this.top - 1, 0, [`n/a: ${this.firstRefusal}`], { colour: STYLES.differs.colour });
    return this.sheet.build();
  }
}
