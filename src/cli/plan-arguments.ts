import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { SetupError, type Setup, parseSetup } from "../planning/setup";
import { type Day, dayOfIso, isPlausibleDay, today } from "../tables/calendar";
import { decodeText } from "../tables/files/decode";
import { checkOutput, isSameFile, readInput } from "./files";
import { UsageError } from "./usage-error";

/** What a command that works from exports is told. */
export interface PlanArguments {
  readonly files: readonly string[];
  readonly asOf: Day;
  readonly setup?: string;
  readonly saveSetup?: string;
  /** The choices, by their questions' ids. */
  readonly answers: ReadonlyMap<string, string>;
  readonly out?: string;
  /** The code of an item to explain. */
  readonly explain?: string;
  readonly json: boolean;
}

function asOfFrom(text: string | undefined): Day {
  const day = text === undefined ? today() : dayOfIso(text);
  if (day === undefined || !isPlausibleDay(day))
    throw new UsageError(
      `--as-of is "${text}", but must be a date from 1970 to 2099, written as in 2026-12-21.`,
    );
  return day;
}

function answersFrom(texts: readonly string[]): Map<string, string> {
  const answers = new Map<string, string>();
  for (const text of texts) {
    const [, id, choice] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (!id) throw new UsageError(`--answer is "${text}", but must be ID=CHOICE.`);
    if ((answers.get(id) ?? choice) !== choice)
      throw new UsageError(`--answer gives ${id} both "${answers.get(id)}" and "${choice}". Give one.`);
    answers.set(id, choice);
  }
  return answers;
}

/** A setup file, as Notepad or PowerShell may have saved it again. */
export function readSetup(path: string): Setup {
  try {
    return parseSetup(decodeText(path, readInput(path)));
  } catch (error) {
    throw error instanceof SetupError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

/** `--save-setup *.csv` makes the first export the place to save, and it is then no input. */
function checkHoldsNothingElse(path: string): void {
  if (!existsSync(path) || readInput(path).length === 0) return;
  try {
    readSetup(path);
  } catch {
    throw new UsageError(`--save-setup is "${path}", which exists and is not a setup. Choose another name.`);
  }
}

function checkPaths({ files, setup, saveSetup, out }: PlanArguments): void {
  files.forEach((file, at) => {
    const earlier = files.slice(0, at).find((other) => isSameFile(file, other));
    if (earlier !== undefined)
      throw new UsageError(
        `${file} is given twice${earlier === file ? "" : `, also as ${earlier}`}. Its rows would count double.`,
      );
  });
  const outputs = [
    { flag: "--out", path: out, inputs: setup === undefined ? files : [...files, setup] },
    { flag: "--save-setup", path: saveSetup, inputs: files },
  ];
  for (const { flag, path, inputs } of outputs) {
    if (path === undefined) continue;
    if (inputs.some((input) => isSameFile(path, input)))
      throw new UsageError(`${flag} is "${path}", which is also an input. Choose another name.`);
    checkOutput(path);
  }
  if (out !== undefined && saveSetup !== undefined && isSameFile(out, saveSetup))
    throw new UsageError(`--out and --save-setup are both "${out}". Give each a file of its own.`);
  if (out !== undefined && !/\.xlsx$/i.test(out))
    throw new UsageError(`--out is "${out}", but must end in .xlsx.`);
  if (saveSetup !== undefined && !(setup !== undefined && isSameFile(setup, saveSetup)))
    checkHoldsNothingElse(saveSetup);
}

/** Reads the arguments, and makes sure that no output can take the place of an input. */
export function planArguments(args: readonly string[], command: string): PlanArguments {
  const text = { type: "string", multiple: true } as const;
  const { values, positionals: files } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      "as-of": text,
      setup: text,
      "save-setup": text,
      answer: text,
      out: text,
      explain: text,
      json: { type: "boolean" },
    },
  });
  const single = (flag: "as-of" | "setup" | "save-setup" | "out" | "explain"): string | undefined => {
    const [value, second] = values[flag] ?? [];
    if (second !== undefined) throw new UsageError(`--${flag} is given twice.`);
    if (value === "") throw new UsageError(`--${flag} is empty.`);
    return value;
  };
  if (files.length === 0)
    throw new UsageError(`Give the exports to plan from, as in: expedite ${command} items.csv orders.xlsx`);
  const given: PlanArguments = {
    files,
    asOf: asOfFrom(single("as-of")),
    setup: single("setup"),
    saveSetup: single("save-setup"),
    answers: answersFrom(values.answer ?? []),
    out: single("out"),
    explain: single("explain"),
    json: values.json ?? false,
  };
  if (given.explain !== undefined && command !== "plan")
    throw new UsageError("--explain goes with expedite plan.");
  checkPaths(given);
  return given;
}
