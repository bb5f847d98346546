/* What workbooks and programs depend on. These lists only ever grow at their ends. */
import { documentedFunctions } from "../../src/cli/dev/reference";
import * as solver from "../../src/core";
import { RELEASED_FUNCTIONS } from "../reference/released";
import { call } from "../support/worksheet";

const ITEM = [40, 10, 1, 1, 9, 10];

test("function ids, names and argument order", () => {
  const signatures = documentedFunctions().map(({ id, name, parameters }) => [
    id,
    name,
    parameters.map((each) => each.name + (each.optional ? "?" : "")).join(" "),
  ]);
  expect(signatures.sort()).toEqual([...RELEASED_FUNCTIONS].sort());
});

test.each([
  ["THRESHOLDS", ITEM.slice(1), "n|threshold|expedite from remaining time"],
  [
    "COMPARE",
    ITEM,
    "policy|base stock|cost per unit|holding|backorder|expediting|share expedited|fill rate|cost per unit of time|saving",
  ],
  [
    "GRID",
    [...ITEM, 1],
    "l|le|lambda|h|p|Ke|never cost|never stock|immediate cost|immediate stock|optimal cost|optimal stock|myopic cost|myopic stock|optimal saving|myopic saving|vmr",
  ],
  ["AUDIT", [2], "table|le|lambda|Ke|p|quantity|printed|exact|difference|verdict|reason"],
  ["AUDIT", [1], "policy|measure|printed|from printed appendix|exact"],
  [
    "ORDERS",
    [30, 1, 0, ...ITEM.slice(1)],
    "action|units to expedite|expected saving|n of first unit|expedite from remaining time",
  ],
  ["SIMULATE", ITEM, "measure|exact|simulated|95% half-width"],
  ["DEMAND", [1], "mean per period|vmr|periods used|verdict"],
  [
    "REORDER",
    ITEM,
    "reorder point|order quantity|cost per unit|holding|backorder|expediting|ordering|share expedited|fill rate",
  ],
  ["ADVISE", [30, 1, 0, ...ITEM.slice(1), 7], "action|units to expedite|fee|expected saving"],
  ["OUTLOOK", [0, [[30, 1]], 0, 1, 1, 10, 1, 9, 10, 7], "action|units to expedite|fee|expected saving"],
  [
    "PROJECT",
    [0, 0, 0, 1, 1, 1],
    "demand|receipts|expected net stock|5% point|95% point|chance of being short",
  ],
  ["FORECAST", [1, 2], "vmr|period 1|period 2"],
  ["RUSH", ITEM, "base stock|rush level|cost per unit|holding|backorder|expediting|share rushed|fill rate"],
])("the columns of %s", async (name, args, header) => {
  expect((await call(name, ...args))[0].join("|")).toBe(header);
});

test.each([
  [
    "SUPPLIER",
    [5, 2, ...ITEM],
    "quantity|base stock b*|batches m|order at retailer position r + n|order up to mQ|proved optimal",
  ],
  ["SIMULATE", ITEM, "measure|cost per unit|cost per unit, pooled stock|share expedited|fill rate"],
])("the rows of %s", async (name, args, labels) => {
  expect((await call(name, ...args)).map((row) => row[0]).join("|")).toBe(labels);
});

test("the package's exports", () => {
  const names = `InputError LIMITS LimitError NoAnswerError POLICIES adviseOrders bestStock breakEvenFee clearCache comparePolicies costAtStock
    expediteSaving finish fitDemand listThresholds optionValue performanceOf simulate supplierPolicy unitCost
    WAREHOUSE_LIMITS adviseLines bestReorder bestRush penaltyFor fitRecentDemand
    adviseOutlook orderNow projectStock forecastDemand`;
  expect(Object.keys(solver).sort()).toEqual(names.split(/\s+/).sort());
});
