import { parseArgs } from "node:util";
import { PRINTED_CASES } from "../core/appendix/study";
import { InputError } from "../core/errors";
import type { Point } from "../core/grid";
import { readNumber } from "../functions/arguments";
import { INPUT_COLUMNS } from "../functions/spills/grid-table";
import { USUAL_ROOM, workingSheet } from "../reports/working";
import { xlsxOf } from "../reports/xlsx";
import { checkOutput, writeOutputs } from "./files";
import type { Terminal } from "./plan";
import { UsageError } from "./usage-error";

export const WORKING_USAGE = `  expedite working l le lambda h p Ke --out FILE.xlsx
                                      Write the paper's calculation in plain cells, for any spreadsheet.
    --room FACTOR                     Leave room for this many times the demand. By default ${USUAL_ROOM}.`;

/** On a command line a point is the decimal mark, so 1.125 is no thousands. */
function numberOf(text: string, name: string): number {
  if (text.trim() === "") throw new InputError(name, `${name} is empty, but must be a number.`);
  return /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text.trim()) && Number.isFinite(Number(text))
    ? Number(text)
    : readNumber(text, name);
}

export async function workingCommand(args: readonly string[], terminal: Terminal): Promise<void> {
  const { values, positionals } = parseArgs({
    // A number below 0 would pass for a flag, and miss the message that names it.
    args: args.map((word) => (/^-[\d.]/.test(word) ? ` ${word}` : word)),
    allowPositionals: true,
    options: { out: { type: "string" }, room: { type: "string" } },
  });
  const { out, room } = values;
  if (positionals.length !== INPUT_COLUMNS.length || !out)
    throw new UsageError(`working needs six numbers and --out.\n${WORKING_USAGE}`);
  if (!/\.xlsx$/i.test(out)) throw new UsageError(`--out is "${out}", but must end in .xlsx.`);
  checkOutput(out);
  try {
    const point = Object.fromEntries(
      INPUT_COLUMNS.map((name, i) => [name, numberOf(positionals[i], name)]),
    ) as Point;
    const printed = PRINTED_CASES.find((each) =>
      INPUT_COLUMNS.every((name) => each.point[name] === point[name]),
    );
    const sheet = workingSheet(point, room === undefined ? USUAL_ROOM : numberOf(room, "room"), printed);
    writeOutputs([{ path: out, content: await xlsxOf([sheet]) }]);
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message) : error;
  }
  terminal.log(`Wrote ${out}. It calculates when it is opened.`);
}
