import { basename } from "node:path";
import { finish } from "../core/work";
import { EMPTY_SETUP, type Setup } from "../planning/setup";
import { usersGrids } from "../reports/titles";
import { readTables } from "../tables";
import { readFile } from "../tables/files";
import type { Grid } from "../tables/grid";
import { withAnswer } from "../tables/mapping";
import type { Reading } from "../tables/reading";
import { readInput } from "./files";
import { type PlanArguments, readSetup } from "./plan-arguments";
import { UsageError } from "./usage-error";

/** A file goes by its base name, or by its path where another file has the same. */
async function gridsOf(files: readonly string[]): Promise<Grid[]> {
  const grids: Grid[] = [];
  for (const path of files) {
    const isShared = files.some((other) => other !== path && basename(other) === basename(path));
    grids.push(...usersGrids(await readFile(isShared ? path : basename(path), readInput(path))));
  }
  if (grids.length === 0)
    throw new UsageError("These files hold only an earlier plan. Give the exports to plan from.");
  return grids;
}

/** The topics of questions that version 1.1 raised more often. A script may still answer one that the tables now settle. */
const ONCE_ASKED =
  /^(?:role|item-column|column|demand|price|stock|lead-time|demand-types|demand-sign|demand-source|return-type|marked-rows|open-codes|open-statuses|take-off|add|second-quantity|later-date|decimal-mark|date-order|unit-size|lines-without-header)(?:\.|$)/;

/**
 * An answer may be to a question that comes only after the open ones, so it is wrong only once none is open.
 * Gives a remark for each answer that is no longer needed.
 */
function checkAnswered(ids: readonly string[], { questions, settled }: Reading): string[] {
  const known = settled.map(({ id }) => id);
  const unused = questions.length > 0 ? [] : ids.filter((id) => !known.includes(id));
  const unknown = unused.find((id) => !ONCE_ASKED.test(id));
  const others = known.length > 0 ? `Their ids are: ${known.join(", ")}.` : "They raise none.";
  if (unknown === undefined)
    return unused.map((id) => `The answer to ${id} was not used: these files do not raise that question.`);
  throw new UsageError(`--answer names "${unknown}", which is no question about these files. ${others}`);
}

/** The files as read under the setup and the answers, and the setup that would read them so again. */
export async function readExports(
  given: PlanArguments,
): Promise<{ reading: Reading; setup: Setup; remarks: string[] }> {
  const saved = given.setup === undefined ? EMPTY_SETUP : readSetup(given.setup);
  let { mapping } = saved;
  for (const [id, choice] of given.answers) mapping = withAnswer(mapping, id, choice);
  const reading = finish(readTables(await gridsOf(given.files), mapping, given.asOf));
  const remarks = checkAnswered([...given.answers.keys()], reading);
  return { reading, remarks, setup: { ...saved, mapping: reading.mapping } };
}
