import { finish } from "../core/work";
import { plural } from "../functions/number-text";
import { planCatalogue } from "../planning";
import { replayCatalogue } from "../planning/replay";
import type { PlanSettings } from "../planning/settings";
import { setupText } from "../planning/setup";
import { planJson, planSheets } from "../reports/plan";
import { itemsNamed } from "../reports/plan/sources";
import { replayJson, replaySheets } from "../reports/replay";
import type { Sheet } from "../reports/sheet";
import { xlsxOf } from "../reports/xlsx";
import type { Reading } from "../tables/reading";
import type { ItemRecord } from "../tables/records";
import { explainText } from "./explain-text";
import { readExports } from "./exports";
import { type Output, writeOutputs } from "./files";
import { planArguments } from "./plan-arguments";
import { planText, replayText, tablesText } from "./plan-text";
import { withProgress } from "./progress";
import { openQuestions, refusedAnswers } from "./question-text";
import { UsageError } from "./usage-error";

export const PLAN_USAGE = `  expedite plan FILE...               Plan from exports (.xlsx, .xls, .csv, .tsv).
    --as-of DATE                      The day of the exports, as in 2026-12-21. By default, today.
    --setup FILE                      Use the columns, answers and costs of a saved setup.
    --save-setup FILE                 Save them, also while questions are open.
    --answer ID=CHOICE                Answer a question. It may be repeated.
    --out FILE.xlsx                   Write the plan's sheets.
    --explain ITEM                    Show one item's advice, and the cells that its figures came from.
    --json                            Print the result as one JSON object.
    Exit status 0: planned. 2: questions are open. 1: an error.`;

const [PLANNED, QUESTIONS_OPEN] = [0, 2];

/** Results go to `log`. Remarks go to `error`, so that JSON stays JSON. */
export type Terminal = Pick<Console, "log" | "error">;

export const REPLAY_USAGE = `  expedite replay FILE...             Replay the plan on the last third of the history, with the flags of plan.`;

/** What a command makes of the exports, in each form that may be asked for. */
interface Result {
  json(): object;
  text(): string[];
  sheets(): Sheet[];
}

/** Reads the exports, and either prints the open questions or makes the result. Gives the exit status. */
async function runOnExports(
  args: readonly string[],
  terminal: Terminal,
  name: string,
  blank: object,
  make: (
    reading: Reading,
    settings: Partial<PlanSettings>,
    asked: { explain?: string; out?: string },
  ) => Result,
): Promise<number> {
  const given = planArguments(args, name);
  const { reading, setup, remarks } = await readExports(given);
  const { questions, settled } = reading;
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
    const heading = `No ${name} yet: ${plural(questions.length, "question")} to answer. Run the command again with an --answer for each.`;
    print(
      () => ({ questions, ...blank }),
      () => ["", heading, ...openQuestions(reading)],
    );
    return QUESTIONS_OPEN;
  }

  for (const remark of [...remarks, ...(reading.lacks ? [reading.lacks] : [])]) terminal.error(remark);
  const result = make(reading, setup.settings, given);
  if (given.out) outputs.unshift({ path: given.out, content: await xlsxOf(result.sheets()) });
  writeOutputs(outputs);
  print(() => ({ ...result.json(), questions, settled }), result.text);
  return PLANNED;
}

export function planCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  return runOnExports(
    args,
    terminal,
    "plan",
    { items: [], expedite: [], chase: [], problems: [] },
    (reading, settings, { explain, out }) => {
      const explained = explain === undefined ? [] : itemsNamed(reading.records.items, explain);
      if (explain !== undefined && explained.length === 0)
        throw new UsageError(`--explain is "${explain}", but no item has that code.`);
      const plan = finish(planCatalogue(reading.records, settings, { withCurves: out !== undefined }));
      const linesOf = (item: ItemRecord): string[] => explainText(item, plan, reading);
      const explanation = (item: ItemRecord): object => ({
        item: item.code,
        site: item.site ?? null,
        text: linesOf(item).join("\n").trim(),
        sources: reading.sourcesOf(item),
      });
      return {
        json: () => ({ ...planJson(plan), ...(explain && { explain: explained.map(explanation) }) }),
        text: () => (explain ? explained.flatMap(linesOf) : planText(plan, reading)),
        sheets: () => planSheets(plan),
      };
    },
  );
}

export function replayCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  return runOnExports(args, terminal, "replay", {}, (reading, settings) => {
    const replay = withProgress("Replaying", replayCatalogue(reading.records, settings));
    return {
      json: () => replayJson(replay),
      text: () => replayText(replay),
      sheets: () => replaySheets(replay),
    };
  });
}
