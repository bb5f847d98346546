import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { PARAMETERS, countPoints, pointOf, type Parameter } from "../../core/grid";
import { finishInSlices } from "../../core/work";
import { plural } from "../../functions/number-text";
import { PARAMETER_UNITS, labelOf } from "../../reports/look";
import { whatIfSheet } from "../../reports/what-if";
import { varyingIn } from "../../reports/what-if/frame";
import { Button, OutputSelect, Select, TextField, type Options } from "../ui/controls";
import { ActionBar, useJob } from "../ui/job";
import { messageOf, writeStep } from "../ui/task";
import { readPlace } from "../workbook/read";
import type { Workbook } from "../workbook/workbook";
import { WorkingControls } from "../working-section";
import { FIRST_FORM, STUDY_TEXTS, readForm, type Form } from "./form";
import { PreviewCharts, Recommendation, usePreview } from "./preview-view";

const LAYOUTS: Options<Form["layout"]> = [
  ["flat", "Flat table, a row for each combination"],
  ["two-way", "Two-way table of one measure"],
  ["appendix", "The paper's appendix layout"],
];
const AXES = PARAMETERS.map((name) => [name, labelOf(name)] as const);

/** Says how a field was read, wherever that is not plain from its text. */
function hintFor(name: Parameter, text: string, values: readonly number[] = []): string {
  if (values.length > 1)
    return `${plural(values.length, "value")}: ${values.length > 4 ? `${values[0]}; ${values[1]}; … ${values.at(-1)}` : values.join("; ")}`;
  return /[, %]/.test(text.trim()) ? `Read as ${values[0]}` : PARAMETER_UNITS[name];
}

export function WhatIfScreen({
  workbook,
  dark,
  visible,
}: {
  workbook: Workbook;
  dark: boolean;
  visible: boolean;
}): JSX.Element {
  const job = useJob();
  const [form, setForm] = useState(FIRST_FORM);
  const [refusal, setRefusal] = useState<{ name: Parameter; message: string }>();
  const { values, grid, axes, measures, measure, whatIf, errors } = useMemo(() => readForm(form), [form]);
  const point = grid && pointOf(grid, 0);
  const preview = usePreview(visible ? point : undefined);

  const change = (changes: Partial<Form>): void => setForm((old) => ({ ...old, ...changes }));
  const type = (texts: Partial<Form["texts"]>): void => {
    setRefusal(undefined);
    setForm((old) => ({ ...old, texts: { ...old.texts, ...texts } }));
  };
  const takeSelection = async (name: Parameter): Promise<void> => {
    try {
      // Reading cells brings in the words of every language, which the first download can do without.
      const { selectionAsText } = await import(/* webpackChunkName: "selection" */ "./selection");
      type({ [name]: selectionAsText(await readPlace(workbook, await workbook.selection()), name) });
    } catch (error) {
      setRefusal({ name, message: messageOf(error) });
    }
  };
  const write = (): void => {
    if (whatIf)
      job.run(async (step) =>
        writeStep(workbook, [await finishInSlices(whatIfSheet(whatIf), step("Calculating"))], step),
      );
  };

  const varying = grid && point ? varyingIn(grid).map((name) => `${name} = ${point[name]}`) : [];
  return (
    <>
      <div class="body">
        <Recommendation
          sentence={grid ? preview?.sentence : "Mend the fields below to see the recommendation."}
          varying={varying}
        />
        <p class="note">
          Give each a value, a list (9; 19; 39), a range (10 to 50 step 5) or the selected cells.
        </p>
        <div class="pair">
          {PARAMETERS.map((name) => (
            <TextField
              key={name}
              label={labelOf(name)}
              value={form.texts[name]}
              onChange={(text) => type({ [name]: text })}
              hint={hintFor(name, form.texts[name], values[name])}
              error={refusal?.name === name ? refusal.message : errors[name]}
              beside={
                <Button label={`Use the selected cells for ${name}`} onPress={() => void takeSelection(name)}>
                  <svg viewBox="0 0 16 16" aria-hidden="true">
                    <path
                      fill="none"
                      stroke="currentColor"
                      d="M1.5 2.5h13v11h-13zM1.5 6.5h13M1.5 10h13M6 2.5v11"
                    />
                  </svg>
                </Button>
              }
            />
          ))}
          <div class="preset">
            <Button onPress={() => type(STUDY_TEXTS)}>Paper's study</Button>
          </div>
        </div>
        <PreviewCharts preview={preview} dark={dark} />

        <h2>The sheet</h2>
        <Select
          label="Layout"
          value={form.layout}
          options={LAYOUTS}
          error={errors.layout}
          onChange={(layout) => change({ layout })}
        />
        {form.layout === "two-way" && (
          <>
            <Select
              label="Measure"
              value={measure}
              options={measures.map((name) => [name, name] as const)}
              onChange={(measure) => change({ measure })}
            />
            <Select
              label="Down the rows"
              value={axes.down}
              options={AXES}
              onChange={(down) => change({ down })}
            />
            <Select
              label="Across the columns"
              value={axes.across}
              options={AXES}
              onChange={(across) => change({ across })}
            />
          </>
        )}
        <OutputSelect value={form.output} error={errors.output} onChange={(output) => change({ output })} />

        <h2>In plain cells</h2>
        <p class="note">
          The paper's calculation for the first combination, in the spreadsheet's own formulas. It needs no
          add-in, so Data Tables and Goal Seek can use it.
        </p>
        <WorkingControls workbook={workbook} job={job} point={point} />
      </div>
      <ActionBar job={job}>
        <Button primary disabled={job.busy || !whatIf} onPress={write}>
          Write sheet
        </Button>
        <span class={whatIf ? "note" : "note error"} aria-live="polite">
          {whatIf
            ? plural(countPoints(whatIf.grid), form.layout === "two-way" ? "result" : "row")
            : (errors.rows ?? "A field needs mending.")}
        </span>
      </ActionBar>
    </>
  );
}
