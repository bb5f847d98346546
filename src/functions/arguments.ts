import { InputError, NoAnswerError } from "../core/errors";
import type { Policy } from "../core/item";
import { CellError, Range, quoted, shortened, type Cell } from "./cells";
import { asDisplayed, isAmbiguous, readingsOf, tidy } from "./number-text";

/** Carries an input's error value out of a calculation, to be given back as the result. */
class ErrorInInput extends Error {
  constructor(readonly cell: CellError) {
    super(cell.message);
  }
}

function passOn(error: CellError, name: string): never {
  throw new ErrorInInput(new CellError(error.code, `${name} is the error ${error.code}.`));
}

/** The error value for a refusal. Anything else is a fault of ours, and is thrown again. */
export function errorCellOf(error: unknown): CellError {
  if (error instanceof ErrorInInput) return error.cell;
  if (error instanceof InputError) return new CellError("#VALUE!", error.message);
  if (error instanceof NoAnswerError) return new CellError("#N/A", error.message);
  throw error;
}

/** A blank is 0, because desktop Excel hands it over as 0 and all hosts must agree. */
export function readNumber(cell: Cell, name: string): number {
  if (typeof cell === "number") return asDisplayed(cell);
  if (cell === null) return 0;
  if (cell instanceof CellError) passOn(cell, name);
  const readings = readingsOf(String(cell));
  if (isAmbiguous(readings)) {
    throw new InputError(
      name,
      `${name} is the text ${quoted(cell)}, which is ambiguous: its separator may mark decimals or thousands. Enter it as a number.`,
    );
  }
  const value = readings["."] ?? readings[","];
  if (value === undefined) throw new InputError(name, `${name} is ${quoted(cell)}, but must be a number.`);
  return value;
}

/** The paper's abbreviations. */
const POLICY_ALIASES = new Map<string, Policy>([
  ["ne", "never"],
  ["ei", "immediate"],
]);

function readWords(cell: Cell, name: string): string {
  if (cell instanceof CellError) passOn(cell, name);
  return shortened(tidy(String(cell ?? "")).toLowerCase());
}

/** A blank, which may arrive as 0, is the default. The core refuses what is no policy for the function. */
function readPolicy(cell: Cell, name: string): Policy {
  if (cell === null || cell === 0) return "optimal";
  const text = readWords(cell, name);
  return POLICY_ALIASES.get(text) ?? (text as Policy);
}

/** Optional arguments are undefined when omitted, which leaves their defaults to the core. */
const OPTIONAL = [
  "policy",
  "b",
  "maxN",
  "table",
  "demands",
  "seed",
  "vmr",
  "review",
  "Q",
  "orderCost",
  "lineFee",
  "halfLife",
  "season",
] as const;
type OptionalName = (typeof OPTIONAL)[number];

/** A function's arguments as the host sent them, by name. The name decides how each is read. */
export type RawArguments = Readonly<Record<string, unknown>>;

export type Values<Raw> = {
  readonly [Name in keyof Raw]: Name extends "policy"
    ? Policy | undefined
    : Name extends "measure"
      ? string
      : Name extends OptionalName
        ? number | undefined
        : number;
};

export function readValue(cell: Cell, name: string): number | string {
  if (name === "measure") return readWords(cell, name);
  return name === "policy" ? readPolicy(cell, name) : readNumber(cell, name);
}

/** Under metadata cached from an earlier release, Excel's invocation object lands in a newer optional. */
export function isOmitted(argument: unknown): boolean {
  if (argument === null || argument === undefined) return true;
  return typeof argument === "object" && ("functionName" in argument || "onCanceled" in argument);
}

/** The arguments that were given, as ranges. */
export function rangesOf(raw: RawArguments): [name: string, range: Range][] {
  return Object.entries(raw)
    .filter(([name, argument]) => !(OPTIONAL.includes(name as OptionalName) && isOmitted(argument)))
    .map(([name, argument]) => [name, new Range(argument)]);
}

/** Reads arguments that each take one value. */
export function singleValues<Raw extends RawArguments>(raw: Raw): Values<Raw> {
  const entries = rangesOf(raw).map(([name, range]) => {
    if (range.size > 1) {
      throw new InputError(
        name,
        `${name} is a range of ${range.rows} by ${range.columns} cells, but must be one value here.`,
      );
    }
    return [name, readValue(range.at(0, 0), name)];
  });
  return Object.fromEntries(entries) as Values<Raw>;
}
