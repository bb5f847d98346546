import { STUDY } from "../../core/appendix/study";
import {
  PAPER_VALUES,
  PARAMETERS,
  isWarehouse,
  pointOf,
  valuesOf,
  type Grid,
  type Optional,
  type Parameter,
} from "../../core/grid";
import { checkWarehouseItem } from "../../core/warehouse/terms";
import { RESULT_COLUMNS } from "../../functions/spills/grid-table";
import { warehouseItemAt } from "../../functions/spills/warehouse-tables";
import { EXAMPLE_INPUTS } from "../../reports/example";
import type { Output } from "../../reports/sheet";
import { checkWhatIf, type Layout, type WhatIf } from "../../reports/what-if";
import { varyingIn } from "../../reports/what-if/frame";
import { REORDER_MEASURES } from "../../reports/what-if/reorder-measures";
import type { TwoWay } from "../../reports/what-if/two-way";
import { attempt } from "../ui/typed-number";
import { parseValues } from "./parse-values";

type Measure = TwoWay["measure"];

export type Texts = Readonly<Record<Parameter, string>>;

/** What the user has typed and chosen. */
export interface Form {
  readonly texts: Texts;
  readonly layout: Layout["kind"];
  readonly output: Output;
  readonly measure: Measure;
  /** The axes of a two-way table, once the user has chosen them. */
  readonly down?: Parameter;
  readonly across?: Parameter;
}

function textsOf(text: (name: Parameter) => string): Texts {
  return Object.fromEntries(PARAMETERS.map((name) => [name, text(name)])) as Texts;
}

export const FIRST_FORM: Form = {
  texts: textsOf((name) => String({ ...PAPER_VALUES, ...EXAMPLE_INPUTS }[name])),
  layout: "flat",
  output: "values",
  measure: "optimal cost",
};

export const STUDY_TEXTS = textsOf((name) => valuesOf(STUDY, name).join("; "));

export interface Reading {
  /** The values of each field that could be read. */
  readonly values: Partial<Record<Parameter, number[]>>;
  /** Present when every field could be read. */
  readonly grid?: Grid;
  readonly axes: { readonly down: Parameter; readonly across: Parameter };
  /** Those that the grid's model has, and the one of them that is chosen. */
  readonly measures: readonly Measure[];
  readonly measure: Measure;
  /** Present when it can be written. */
  readonly whatIf?: WhatIf;
  /** By field: a parameter, "layout", "output" or "rows". */
  readonly errors: Readonly<Record<string, string | undefined>>;
}

export function readForm(form: Form): Reading {
  const errors: Record<string, string | undefined> = {};
  const entries = PARAMETERS.map((name) => {
    const blank = name in PAPER_VALUES && form.texts[name].trim() === "";
    return [
      name,
      attempt(errors, () => parseValues(blank ? FIRST_FORM.texts[name] : form.texts[name], name)),
    ];
  });
  const values = Object.fromEntries(entries) as Reading["values"];
  // At the paper's values, the sheet keeps to the paper's six parameters.
  const isAxis = (name: string): boolean =>
    form.layout === "two-way" && (form.down === name || form.across === name);
  const unused = Object.entries(PAPER_VALUES).filter(
    ([name, value]) => !isAxis(name) && values[name as Optional]?.join() === String(value),
  );
  const grid =
    Object.keys(errors).length > 0
      ? undefined
      : ({ ...values, ...Object.fromEntries(unused.map(([name]) => [name, undefined])) } as Grid);
  const measures = grid && isWarehouse(grid) ? (Object.keys(REORDER_MEASURES) as Measure[]) : RESULT_COLUMNS;
  const measure = measures.find((known) => known === form.measure) ?? "optimal cost";

  const likely: Parameter[] = [...(grid ? varyingIn(grid) : []).slice(-2), "p", "Ke"];
  const down = form.down ?? likely.find((name) => name !== form.across) ?? "p";
  const axes = { down, across: form.across ?? likely.find((name) => name !== down) ?? "Ke" };
  if (!grid) return { values, axes, measures, measure, errors };

  const layout: Layout =
    form.layout === "two-way" ? { kind: form.layout, measure, ...axes } : { kind: form.layout };
  const whatIf = { grid, layout, output: form.output };
  attempt(errors, () => checkWhatIf(whatIf));
  attempt(errors, () => checkWarehouseItem(warehouseItemAt(pointOf(grid, 0))));
  return {
    values,
    grid,
    axes,
    measures,
    measure,
    errors,
    whatIf: Object.keys(errors).length > 0 ? undefined : whatIf,
  };
}
