import fc from "fast-check";
import { bestRush, bestStock, finish } from "../../src/core";
import { itemAt } from "../../src/core/grid";
import { plainWarehouse } from "../oracles/warehouse";
import { EXAMPLE, appendix, referenceFor } from "../reference/cases";
import reference from "../reference/warehouse.json";
import { holds } from "../support/arbitraries";
import { expectNear } from "../support/numbers";
import { smallItems } from "../support/warehouse";

const solve = (row) => finish(bestRush(itemAt(row)));

test.each(reference.rush)("warehouse.json: le $le, lambda $lambda, Ke $Ke, vmr $vmr", (row) => {
  const result = solve(row);
  expect([result.baseStock, result.rushLevel]).toEqual([row.baseStock, row.rushLevel]);
  for (const name of ["cost", "holding", "backorder", "shareExpedited", "fillRate"])
    expectNear(result[name], row[name], 1e-11);
});

test("the cost is the least over all base stocks and rush levels", () => {
  const items = smallItems.filter(({ l, le }) => l > le);
  const property = fc.property(items, (row) =>
    expectNear(solve(row).cost, plainWarehouse({ ...row, review: 0 }).leastRushCost(), 1e-9),
  );
  holds(property, 40);
});

test("where the fast mode is no faster, no order is rushed", () => {
  expect(solve({ ...EXAMPLE, le: 40 })).toMatchObject({
    rushLevel: -Infinity,
    baseStock: referenceFor(EXAMPLE).never.baseStock,
  });
});

test("a large item, whose chances underflow, costs no more than either single mode", () => {
  const row = { ...EXAMPLE, lambda: 500, Ke: 0.01 };
  const { cost, holding, backorder, expediting } = solve(row);
  expect(cost).toBeLessThan(
    Math.min(...["never", "immediate"].map((policy) => bestStock(itemAt(row), policy).cost)),
  );
  expectNear(holding + backorder + expediting, cost, 1e-10);
});

test("over the appendix it is as the manual says against the paper's optimal policy", () => {
  const gains = appendix.map((row) => 1 - solve(row).cost / row.optimal.cost);
  const savings = appendix.map((row) => 1 - solve(row).cost / Math.min(row.never.cost, row.immediate.cost));
  // The peak and the mean are those given with the reference values.
  expect(Math.max(...gains)).toBeCloseTo(0.17, 2);
  expect(savings.reduce((a, b) => a + b) / savings.length).toBeCloseTo(0.0543, 4);
  expect(gains.filter((gain) => gain > 1e-6)).toHaveLength(97);
  expect(gains.filter((gain) => gain < -1e-6)).toHaveLength(3);
});
