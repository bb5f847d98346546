import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { planCommand } from "../../src/cli/plan";

/** Runs `expedite plan` in this process, on the day that the test data was written for. */
export async function runPlan(...args) {
  const [out, remarks] = [[], []];
  const terminal = { log: (text) => out.push(text), error: (text) => remarks.push(text) };
  const status = await planCommand([...args, "--as-of", "2026-12-21"], terminal);
  return { status, out: out.join("\n"), remarks: remarks.join("\n") };
}

export async function planAsJson(...args) {
  return JSON.parse((await runPlan(...args, "--json")).out);
}

/** Gives each test an empty folder. The function returned names a file in it, and writes it if given content. */
export function scratchFolder() {
  let folder;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "expedite-"))));
  afterEach(() => rmSync(folder, { recursive: true }));
  return (name, content?) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
