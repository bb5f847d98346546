import fc from "fast-check";
import { documentedFunctions } from "../../src/cli/dev/reference";
import { holds, spread } from "../support/arbitraries";
import { HostError, call } from "../support/worksheet";

const USUAL = {
  n: 3,
  a: 5,
  t: 30,
  l: 40,
  le: 10,
  lambda: 1,
  h: 1,
  p: 9,
  Ke: 10,
  fee: 1,
  Q: 5,
  r: 2,
  remaining: 30,
  quantity: 2,
  netStock: 1,
  history: 2,
  demands: 300,
  table: 5,
  review: 7,
  fillRate: 0.9,
  orderCost: 20,
  supply: [[30, 2]],
  firm: [[12, 3]],
  forecast: [[7, 0, 3]],
  period: 7,
  periods: 3,
  policy: "myopic",
  measure: "myopic saving",
};

const cell = fc.oneof(
  fc.constantFrom(
    0,
    -0,
    1,
    -1,
    0.5,
    1e-300,
    1e300,
    -1e300,
    5e-324,
    Number.MAX_VALUE,
    NaN,
    Infinity,
    1e-50,
    1e50,
    1e-9,
    1e9,
    2 ** 53,
  ),
  spread(1e-12, 100),
  fc.integer({ min: -3, max: 60 }),
  fc.constantFrom("", " ", "never", "EI", "myopic", "1,234", "7", "1e400", "__proto__", true, false, null),
  fc.string(),
  fc.constantFrom("#N/A", "#REF!", "#CALC!").map((basicValue) => ({ type: "Error", basicValue })),
  fc.constant({ type: "Entity", basicValue: "#VALUE!" }),
);
const range = fc.oneof(
  { weight: 6, arbitrary: cell.map((value) => [[value]]) },
  fc.constantFrom([], [[]], null),
  fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 3 }),
);

function isSound(value) {
  if (!(value instanceof HostError))
    return (
      Number.isFinite(value) ||
      (typeof value === "string" && !/NaN|Infinity|undefined/.test(value.replace(/ is .*/s, "")))
    );
  return (
    value.code !== "#VALUE!" ||
    (/ is .*\.$| has .*\.$/s.test(value.message) &&
      !/unexpectedly|result is too large/.test(value.message) &&
      value.message.length < 255)
  );
}

test.each(documentedFunctions().map((entry) => [entry.name, entry.parameters]))(
  "%s gives finite numbers or a clear error, whatever the cells hold",
  (name, parameters) => {
    // Up to three arguments are spoiled at a time, so that the others let the call get past its checks.
    const changes = fc.array(fc.tuple(fc.nat(parameters.length - 1), range), { minLength: 1, maxLength: 3 });
    return holds(
      fc.asyncProperty(changes, async (changed) => {
        const args = parameters.map((parameter) => USUAL[parameter.name] ?? null);
        if (name === "REORDER") args[10] = "optimal";
        for (const [index, value] of changed) args[index] = value;
        const rows = await call(name, ...args);
        expect(rows[0].length).toBeGreaterThan(0);
        expect(rows.filter((row) => row.length !== rows[0].length)).toEqual([]);
        expect(rows.flat().filter((value) => !isSound(value))).toEqual([]);
      }),
      name === "AUDIT" ? 40 : 400,
    );
  },
);
