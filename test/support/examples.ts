/* The examples of the function reference. Their results are from the reference values, the paper, or by hand; the tests of PENALTY check its own against REORDER. */
import { documentedFunctions } from "../../src/cli/dev/reference";
import { expectNear } from "./numbers";

/** Each is a call with literal arguments, perhaps inside INDEX. */
export const EXAMPLES = documentedFunctions().flatMap(({ examples }) =>
  examples.map(({ formula, result }) => {
    const [, name, list, row = 1, column = 1] =
      /^=(?:INDEX\()?EXPEDITE\.(\w+)\((.*?)\)(?:, (\d+), (\d+)\))?$/.exec(formula);
    const args = JSON.parse(`[${list.replaceAll("{", "[[").replaceAll("}", "]]").replaceAll(";", "],[")}]`);
    return { formula, result, name, args, pick: (rows) => rows[row - 1][column - 1] };
  }),
);

/** A number must round to the digits shown. */
export function expectResult(actual, shown) {
  if (shown.startsWith('"')) expect(actual).toBe(JSON.parse(shown));
  else
    expectNear(
      actual,
      Number(shown),
      0,
      shown.includes(".") ? 0.5 * 10 ** -shown.split(".")[1].length : 1e-12,
    );
}
