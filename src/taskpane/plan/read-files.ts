import { Cancelled } from "../../core/work";
import { usersGrids } from "../../reports/titles";
import type { Grid } from "../../tables/grid";
import { TableError } from "../../tables/reading";
import { gridsIn, refusalOf, type OpenedFile } from "../ui/files";
import type { Step } from "../ui/task";

/** The grids of each file by its name, and why the others could not be read. */
export async function readFiles(
  files: readonly OpenedFile[],
  step: Step,
): Promise<{ read: Map<string, readonly Grid[]>; refusals: string[] }> {
  const read = new Map<string, readonly Grid[]>();
  const refusals: string[] = [];
  for (const file of files) {
    try {
      const grids = await gridsIn(file, step(`Opening ${file.name}`));
      const theirs = usersGrids(grids);
      if (theirs.length === 0) throw new TableError(`${file.name} has only sheets that EXPEDITE wrote.`);
      read.set(file.name, theirs);
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      refusals.push(refusalOf(file, error));
    }
  }
  return { read, refusals };
}
