import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { MAX_FILE_BYTES, checkSize } from "../tables/files/limits";
import { UsageError } from "./usage-error";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "this user may not",
  EPERM: "this user may not, or it is open in another program",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

function explained<Result>(verb: "read" | "write", path: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new UsageError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`) : error;
  }
}

export function readInput(path: string): Buffer {
  return explained("read", path, () => {
    checkSize(path, fs.statSync(path).size, MAX_FILE_BYTES);
    return fs.readFileSync(path);
  });
}

/** Where a path leads through its links, whether or not the file is there yet. */
function realPath(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync.native(path);
  const folder = dirname(resolve(path));
  return join(fs.existsSync(folder) ? fs.realpathSync.native(folder) : folder, basename(path));
}

export function isSameFile(first: string, second: string): boolean {
  if (!fs.existsSync(first) || !fs.existsSync(second)) return realPath(first) === realPath(second);
  const [one, other] = [first, second].map((path) => fs.statSync(path, { bigint: true }));
  // Some network drives number every file 0.
  return one.ino === 0n
    ? realPath(first) === realPath(second)
    : one.dev === other.dev && one.ino === other.ino;
}

/** Fails now for an output that could not be written later, after the wait. */
export function checkOutput(path: string): void {
  explained("write", path, () => {
    fs.accessSync(dirname(realPath(path)), fs.constants.W_OK);
    if (!fs.existsSync(path)) return;
    if (!fs.statSync(path).isFile()) throw new UsageError(`Cannot write ${path}: it is not a file.`);
    fs.accessSync(path, fs.constants.W_OK);
  });
}

export interface Output {
  readonly path: string;
  readonly content: Uint8Array | string;
}

/** Writes all beside their places, and only then moves them there, so that a failure leaves the old ones whole. */
export function writeOutputs(outputs: readonly Output[]): void {
  const staged = outputs.map((output) => {
    const target = realPath(output.path);
    return { ...output, target, temporary: join(dirname(target), `.expedite-${randomUUID()}.tmp`) };
  });
  try {
    for (const { path, content, target, temporary } of staged) {
      explained("write", path, () => {
        const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
        fs.writeFileSync(temporary, content, { flag: "wx", mode, flush: true });
      });
    }
    for (const { path, target, temporary } of staged)
      explained("write", path, () => fs.renameSync(temporary, target));
  } finally {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
  }
}
