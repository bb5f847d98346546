import type { Supervisor } from "../../core/work";
import { MAX_FILE_BYTES, checkSize } from "../../tables/files/limits";
import type { Grid } from "../../tables/grid";
import { TableError } from "../../tables/reading";
import { loaded } from "./loaded";
import { messageOf } from "./task";

/* Files into the page, and out of it. */

export type OpenedFile = Pick<File, "name" | "size" | "arrayBuffer">;

/** The readers are fetched with the first file. One that is too large is refused before it is in memory. */
export async function gridsIn(file: OpenedFile, supervisor?: Supervisor): Promise<Grid[]> {
  checkSize(file.name, file.size, MAX_FILE_BYTES);
  const { readFile } = await loaded(import(/* webpackChunkName: "files" */ "../../tables/files"));
  return readFile(file.name, new Uint8Array(await file.arrayBuffer()), supervisor);
}

export function refusalOf({ name }: OpenedFile, error: unknown): string {
  return error instanceof TableError ? error.message : `${name} could not be opened: ${messageOf(error)}`;
}

/** The time that a browser is given to start a download. */
const DOWNLOAD_MILLISECONDS = 60_000;

export function saveAs(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}
