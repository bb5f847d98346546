#!/usr/bin/env node
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ReplayError } from "../planning/replay";
import { PlanError } from "../planning/succession";
import { TableError } from "../tables/reading";
import { PLAN_USAGE, REPLAY_USAGE, planCommand, replayCommand } from "./plan";
import { LOOPBACK, serve } from "./serve";
import { writeSite } from "./site";
import { UsageError } from "./usage-error";
import { WORKING_USAGE, workingCommand } from "./working";

const DEFAULT_PORT = "3003";

const USAGE = `Usage:
  expedite serve [--port N]           Start the browser workbook on this machine (port ${DEFAULT_PORT}; 0 for any).
  expedite site --url URL --out DIR   Write the add-in as a static site, with a manifest for URL.
${PLAN_USAGE}
${REPLAY_USAGE}
${WORKING_USAGE}`;

function builtFolder(): string {
  const folder = join(__dirname, "..", "..", "dist");
  if (!existsSync(join(folder, "workbook", "index.html")))
    throw new UsageError("The add-in is not built. Run: npm run build");
  return folder;
}

async function serveCommand(args: string[]): Promise<void> {
  const { port } = parseArgs({ args, options: { port: { type: "string", default: DEFAULT_PORT } } }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new UsageError(`--port is "${port}", but must be a whole number from 0 to 65535.`);
  const server = await serve(builtFolder(), Number(port));
  console.log(
    `The EXPEDITE workbook is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/workbook/`,
  );
  console.log("Press Ctrl+C to stop.");
}

function siteCommand(args: string[]): void {
  const { url, out } = parseArgs({
    args,
    options: { url: { type: "string" }, out: { type: "string" } },
  }).values;
  if (!url || !out) throw new UsageError(`site needs both --url and --out.\n${USAGE}`);
  writeSite(builtFolder(), url, out);
  console.log(
    `Wrote the site to ${out}. Publish its contents at ${url}, then give ${join(out, "manifest.xml")} to Excel.`,
  );
}

async function main([command, ...args]: string[]): Promise<void> {
  if ([command, ...args].some((word) => word === "--help" || word === "-h")) console.log(USAGE);
  else if (command === "serve") await serveCommand(args);
  else if (command === "site") siteCommand(args);
  else if (command === "plan") process.exitCode = await planCommand(args, console);
  else if (command === "replay") process.exitCode = await replayCommand(args, console);
  else if (command === "working") await workingCommand(args, console);
  else throw new UsageError(command === undefined ? USAGE : `There is no command "${command}".\n${USAGE}`);
}

main(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  // Errors with a code come from the argument parser or the file system, and explain themselves.
  const explained =
    [UsageError, TableError, ReplayError, PlanError].some((kind) => error instanceof kind) || error.code;
  console.error(explained ? error.message : error);
  process.exitCode = 1;
});
