import { NAMESPACE } from "../../../functions/metadata";
import { call, formula, type SheetCell } from "../../../reports/sheet";
import type { Cell } from "../../../tables/grid";

/** What differs from one Excel to another, and is no fault. Errors read back in the user's language. */
export interface Locals {
  readonly valueError: Cell;
  readonly divisionError: Cell;
  /** The serial of 1 January 2000 in the date system that the pane has detected. */
  readonly millennium: number;
}

/** Something to write, and what must then be read back, down from there. */
export interface Probe {
  readonly name: string;
  /** Written down a column of their own. `entries` gets their address. */
  readonly inputs?: readonly SheetCell[];
  entries(inputs: string): SheetCell[];
  expected(locals: Locals): Cell[];
  /** Where the first of the expected values lies, if not in the entry's own cell. */
  readonly offset?: readonly [down: number, across: number];
  /** A new value for the first input, entered after the sheet is written. */
  readonly laterInput?: number;
  /** What a failure means for the user. */
  readonly advice: string;
}

/** No probe fills more rows than this. */
export const ROWS_PER_PROBE = 5;

/** The cost and base stock of the first case of the paper's Table 5, exactly. */
const [COST, STOCK] = [10.2093939055399, 46];
const example = (name: string, lambda = "1", p = "9"): SheetCell =>
  formula(call(name, "40", "10", lambda, "1", p, "10"));

const TEXTS = ["00731", "=1+1", "3/4", "TRUE", "1E5"];

export const PROBES: readonly Probe[] = [
  {
    name: "A function calculates",
    entries: () => [example("OPTCOST")],
    expected: () => [COST],
    advice: "See that calculation is automatic, and that the add-in is installed only once.",
  },
  {
    name: "The one-letter name G",
    entries: () => [formula(call("G", "48", "40", "1", "1", "9"))],
    expected: () => [11.448041],
    advice: "Use UNITCOST, which is the same function.",
  },
  {
    name: "A result spills",
    inputs: [9, 19],
    entries: (p) => [example("BASESTOCK", "1", p)],
    expected: () => [STOCK, STOCK + 1],
    advice: "Write sheets as values, not as live formulas.",
  },
  {
    name: "Bad input is an error, inside a spill",
    inputs: [-1, -2],
    entries: (lambda) => [example("OPTCOST", lambda)],
    expected: ({ valueError }) => [valueError, valueError],
    advice: "Do not trust a spill that has bad inputs.",
  },
  {
    name: "An error in an input comes out",
    inputs: [formula("#DIV/0!")],
    entries: (lambda) => [example("OPTCOST", lambda)],
    expected: ({ divisionError }) => [divisionError],
    advice: "Mend errors in the inputs before you read a result.",
  },
  {
    name: "A blank differs from 0",
    inputs: [0, null, 4],
    entries: (history) => [formula(call("DEMAND", history))],
    offset: [1, 2],
    expected: () => [2],
    advice: 'Give DEMAND IF(range="","",range), or use Plan, which is not affected.',
  },
  {
    name: "A skipped argument takes its default",
    entries: () => [formula(`${NAMESPACE}.COST(40,10,1,1,9,10,,,1)`)],
    expected: () => [COST],
    advice: "Skip no argument in the middle of a formula. The pane's own formulas skip none.",
  },
  {
    name: "A formula follows its input",
    inputs: [9],
    laterInput: 19,
    entries: (p) => [example("BASESTOCK", "1", p)],
    expected: () => [STOCK + 1],
    advice: "Set Formulas > Calculation Options to Automatic.",
  },
  {
    name: "Text stays text",
    entries: () => TEXTS,
    expected: () => TEXTS,
    advice: "Item codes may be changed on a plan. Use the expedite plan command.",
  },
  {
    name: "The date system is detected",
    entries: () => [formula("DATE(2000,1,1)")],
    expected: ({ millennium }) => [millennium],
    advice: "Dates would be four years off. Plan in a workbook with the 1900 date system.",
  },
];
