import { Cancelled } from "../../core/work";
import { isOwnSheet } from "../../reports/plan";
import { MAX_FILE_BYTES, checkSize } from "../../tables/files/limits";
import type { Grid } from "../../tables/grid";
import { TableError } from "../../tables/reading";
import { loaded } from "../ui/loaded";
import { messageOf, type Step } from "../ui/task";

export type OpenedFile = Pick<File, "name" | "size" | "arrayBuffer">;

/** The grids of each file by its name, and why the others could not be read. */
export async function readFiles(
  files: readonly OpenedFile[],
  step: Step,
): Promise<{ read: Map<string, readonly Grid[]>; refusals: string[] }> {
  const { readFile } = await loaded(import(/* webpackChunkName: "files" */ "../../tables/files"));
  const read = new Map<string, readonly Grid[]>();
  const refusals: string[] = [];
  for (const file of files) {
    const supervisor = step(`Opening ${file.name}`);
    try {
      checkSize(file.name, file.size, MAX_FILE_BYTES);
      const grids = await readFile(file.name, new Uint8Array(await file.arrayBuffer()), supervisor);
      const theirs = grids.filter((grid) => !isOwnSheet(grid));
      if (theirs.length === 0) throw new TableError(`${file.name} has only sheets that EXPEDITE wrote.`);
      read.set(file.name, theirs);
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      refusals.push(
        error instanceof TableError ? error.message : `${file.name} could not be opened: ${messageOf(error)}`,
      );
    }
  }
  return { read, refusals };
}
