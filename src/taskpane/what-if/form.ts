import { STUDY } from "../../core/appendix/study";
import { PARAMETERS, itemAt, pointOf, valuesOf, type Grid, type Parameter } from "../../core/grid";
import { checkItem } from "../../core/validate";
import type { ResultColumn } from "../../functions/spills/grid-table";
import { EXAMPLE_INPUTS } from "../../reports/example";
import type { Output } from "../../reports/sheet";
import { checkWhatIf, type Layout, type WhatIf } from "../../reports/what-if";
import { varyingIn } from "../../reports/what-if/frame";
import { attempt } from "../ui/typed-number";
import { parseValues } from "./parse-values";

export type Texts = Readonly<Record<Parameter, string>>;

/** What the user has typed and chosen. */
export interface Form {
  readonly texts: Texts;
  readonly layout: Layout["kind"];
  readonly output: Output;
  readonly measure: ResultColumn;
  /** The axes of a two-way table, once the user has chosen them. */
  readonly down?: Parameter;
  readonly across?: Parameter;
}

function textsOf(text: (name: Parameter) => string): Texts {
  return Object.fromEntries(PARAMETERS.map((name) => [name, text(name)])) as Texts;
}

export const FIRST_FORM: Form = {
  texts: textsOf((name) => String(EXAMPLE_INPUTS[name])),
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
  /** Present when it can be written. */
  readonly whatIf?: WhatIf;
  /** By field: a parameter, "layout", "output" or "rows". */
  readonly errors: Readonly<Record<string, string | undefined>>;
}

export function readForm(form: Form): Reading {
  const errors: Record<string, string | undefined> = {};
  const entries = PARAMETERS.map((name) => {
    const text = name === "vmr" && form.texts.vmr.trim() === "" ? "1" : form.texts[name];
    return [name, attempt(errors, () => parseValues(text, name))];
  });
  const values = Object.fromEntries(entries) as Reading["values"];
  // Under Poisson demand the sheet keeps to the paper's six parameters.
  const isAxis = form.layout === "two-way" && [form.down, form.across].includes("vmr");
  const showsVmr = isAxis || values.vmr?.join() !== "1";
  const grid =
    Object.keys(errors).length > 0
      ? undefined
      : ({ ...values, vmr: showsVmr ? values.vmr : undefined } as Grid);

  const likely: Parameter[] = [...(grid ? varyingIn(grid) : []).slice(-2), "p", "Ke"];
  const down = form.down ?? likely.find((name) => name !== form.across) ?? "p";
  const axes = { down, across: form.across ?? likely.find((name) => name !== down) ?? "Ke" };
  if (!grid) return { values, axes, errors };

  const layout: Layout =
    form.layout === "two-way" ? { kind: form.layout, measure: form.measure, ...axes } : { kind: form.layout };
  const whatIf = { grid, layout, output: form.output };
  attempt(errors, () => checkWhatIf(whatIf));
  attempt(errors, () => checkItem(itemAt(pointOf(grid, 0))));
  return { values, grid, axes, errors, whatIf: Object.keys(errors).length > 0 ? undefined : whatIf };
}
