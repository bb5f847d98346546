import { finish } from "../core/work";
import { planCatalogue } from "../planning";
import { setupText } from "../planning/setup";
import { plural } from "../reports/look";
import { planJson, planSheets } from "../reports/plan";
import { xlsxOf } from "../reports/xlsx";
import { readExports } from "./exports";
import { type Output, writeOutputs } from "./files";
import { planArguments } from "./plan-arguments";
import { planText, tablesText } from "./plan-text";
import { openQuestions, refusedAnswers } from "./question-text";

export const PLAN_USAGE = `  expedite plan FILE...               Plan from exports (.xlsx, .xls, .csv, .tsv).
    --as-of DATE                      The day of the exports, as in 2026-12-21. By default, today.
    --setup FILE                      Use the columns, answers and costs of a saved setup.
    --save-setup FILE                 Save them, also while questions are open.
    --answer ID=CHOICE                Answer a question. It may be repeated.
    --out FILE.xlsx                   Write the plan's sheets.
    --json                            Print the result as one JSON object.
    Exit status 0: planned. 2: questions are open. 1: an error.`;

const [PLANNED, QUESTIONS_OPEN] = [0, 2];

/** Results go to `log`. Remarks go to `error`, so that JSON stays JSON. */
export type Terminal = Pick<Console, "log" | "error">;

/** Runs `expedite plan`, and gives its exit status. */
export async function planCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const given = planArguments(args);
  const { reading, setup } = await readExports(given);
  const { questions } = reading;
  const outputs: Output[] = given.saveSetup ? [{ path: given.saveSetup, content: setupText(setup) }] : [];
  const print = (json: () => object, text: () => string[]): void => {
    const written = outputs.map(({ path }) => `Wrote ${path}.`);
    const lines = (): string[] => [
      ...tablesText(reading),
      ...text(),
      ...(written.length > 0 ? ["", ...written] : []),
    ];
    terminal.log(given.json ? JSON.stringify(json(), null, 2) : lines().join("\n"));
  };

  if (questions.length > 0) {
    writeOutputs(outputs);
    for (const remark of refusedAnswers(reading, given.answers)) terminal.error(remark);
    const heading = `No plan yet: ${plural(questions.length, "question")} to answer. Run the command again with an --answer for each.`;
    print(
      () => ({ questions, items: [], expedite: [], chase: [], problems: [] }),
      () => ["", heading, ...openQuestions(reading)],
    );
    return QUESTIONS_OPEN;
  }

  const plan = finish(planCatalogue(reading.records, setup.settings));
  if (given.out) outputs.unshift({ path: given.out, content: await xlsxOf(planSheets(plan)) });
  writeOutputs(outputs);
  print(
    () => ({ ...planJson(plan), questions, settled: reading.settled }),
    () => planText(plan, reading),
  );
  return PLANNED;
}
