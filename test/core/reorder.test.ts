import fc from "fast-check";
import { bestReorder, bestStock, costAtStock, finish, penaltyFor, performanceOf } from "../../src/core";
import { bestQuantity } from "../../src/core/warehouse/reorder";
import { itemAt } from "../../src/core/grid";
import { plainWarehouse } from "../oracles/warehouse";
import { EXAMPLE, referenceFor } from "../reference/cases";
import reference from "../reference/warehouse.json";
import { holds } from "../support/arbitraries";
import { expectNear } from "../support/numbers";
import { smallItems, warehouseOf } from "../support/warehouse";

const solve = (row, policy) => finish(bestReorder(warehouseOf(row), policy));
const check = (numRuns, ...property) => holds(fc.property(...property), numRuns);

test.each(reference.reorder)(
  "warehouse.json: review $review, Q $Q, lambda $lambda, vmr $vmr, $policy",
  (row) => {
    const result = solve(row, row.policy);
    expect([result.reorderPoint, result.orderQuantity]).toEqual([row.reorderPoint, row.orderQuantity]);
    for (const name of ["cost", "holding", "backorder", "ordering", "shareExpedited", "fillRate"])
      expectNear(result[name], row[name], 1e-11);
    expectNear(result.holding + result.backorder + result.expediting + result.ordering, row.cost, 1e-11);
  },
);

test.each([
  // Snyder and Shen, Fundamentals of Supply Chain Theory, by way of stockpyl's tests.
  [1.5, 2, 20, 150, 100, 3, 5, 107.9235806331498, 1e-12],
  // stockpyl's tests.
  [12, 0.5, 4, 28, 4, 6, 7, 28.241312842169155, 1e-12],
  // Rossetti's RossettiInventoryBookCode, to its six digits.
  [45, 1 / 6, 950, 8550, 220, 8, 7, 7225.15, 1e-6],
])("the published (r, Q) policy for lambda %d", (lambda, l, h, p, orderCost, r, Q, costRate, digits) => {
  const result = solve({ l, le: l, lambda, h, p, Ke: 0, orderCost }, "never");
  expect([result.reorderPoint, result.orderQuantity]).toEqual([r, Q]);
  expectNear(lambda * result.cost, costRate, digits);
});

test("the cost is the least of the plain recursion, for split and whole lines", () => {
  check(60, smallItems, fc.constantFrom(1, 3, 11), fc.constantFrom(0, 0, 15), (item, Q, lineFee) => {
    const row = { ...item, Q, lineFee, orderCost: 6 };
    const [result, plain] = [solve(row), plainWarehouse(row)];
    expectNear(result.cost, plain.leastCost(Q), 1e-9);
    expectNear(result.cost, plain.cost(result.reorderPoint, Q), 1e-9);
  });
});

test("the best quantity is the least of the plain recursion over all quantities", () => {
  check(30, smallItems, fc.constantFrom(0.5, 30), (item, orderCost) => {
    const result = solve({ ...item, orderCost });
    expectNear(
      result.cost,
      plainWarehouse({ ...item, orderCost }).leastOverQuantities(result.orderQuantity + 30),
      1e-9,
    );
  });
});

test("a supplier's minimum and multiple are kept to", () => {
  const row = { ...EXAMPLE, review: 7, orderCost: 200 };
  const plain = plainWarehouse(row);
  const allowed = [25, 35, 45, 55, 65, 75].sort((a, b) => plain.leastCost(a) - plain.leastCost(b));
  expect(finish(bestQuantity(warehouseOf(row), { least: 25, step: 10 }))).toBe(allowed[0]);
  expect(finish(bestQuantity(warehouseOf(row), { least: 900, step: 900 }))).toBe(900);
});

test.each([1, 3])("a large item, whose convolutions are by Fourier transform, at vmr %d", (vmr) => {
  const row = { l: 2.7, le: 0.5, lambda: 250, h: 1, p: 19, Ke: 0.2, vmr, review: 1, Q: 5 };
  const result = solve(row);
  expectNear(result.cost, plainWarehouse(row).cost(result.reorderPoint, 5), 1e-9);
});

test.each([1, 4])(
  "transforms agree with plain convolutions where most of a curve is a line, at vmr %d",
  (vmr) => {
    // Past a ratio p/h of 10,000 no transform is used, and a part in 1e12 changes nothing else.
    const [fast, plain] = [1e4, 1e4 * (1 + 1e-12)].map((p) =>
      solve({ l: 40, le: 10, lambda: 1500, h: 1, p, Ke: 1, vmr, review: 7, Q: 9000 }),
    );
    for (const name of Object.keys(plain)) expectNear(fast[name], plain[name], 1e-9);
  },
);

test.each([1, 6])("the cost falls to the paper's as the review shrinks, at vmr %d", (vmr) => {
  const continuous = bestStock(itemAt({ ...EXAMPLE, vmr }));
  const excess = [1, 0.1, 0.01, 0.001].map(
    (review) => solve({ ...EXAMPLE, vmr, review }).cost / continuous.cost - 1,
  );
  excess.forEach((share, i) => expect(share).toBeGreaterThan(i < 3 ? 3 * excess[i + 1] : 0));
  expect(excess[3]).toBeLessThan(2e-5);
  expect(solve({ ...EXAMPLE, vmr })).toMatchObject({
    reorderPoint: continuous.baseStock - 1,
    cost: continuous.cost,
  });
  expectNear(solve(EXAMPLE).cost, referenceFor(EXAMPLE).optimal.cost, 1e-12);
});

test("with continuous review, a batch is the mean of its base stocks", () => {
  check(60, smallItems, fc.constantFrom(2, 9, 150), (row, Q) => {
    const [result, item] = [solve({ ...row, review: 0, Q }), itemAt(row)];
    // A stock below 0 adds the wait for each further unit to the lateness of stock 0.
    const mean = (r, of) =>
      Array.from({ length: Q }, (_, j) =>
        of(Math.max(0, r + 1 + j), (Math.max(0, -r - 1 - j) * row.p) / row.lambda),
      ).reduce((a, b) => a + b) / Q;
    const costAt = (r) => mean(r, (b, late) => costAtStock(item, "optimal", b) + late);
    const r = result.reorderPoint;
    expectNear(result.cost, costAt(r), 1e-10);
    expect(Math.min(costAt(r - 1), costAt(r + 1))).toBeGreaterThan(result.cost * (1 - 1e-10));
    expectNear(result.holding + result.backorder + result.expediting, result.cost, 1e-10);
    expect(result.fillRate).toBeCloseTo(
      mean(r, (b) => performanceOf(item, "optimal", b).fillRate),
      10,
    );
  });
});

test("the penalty meets the fill rate, and some cost within 1% below it does not", () => {
  check(40, smallItems, fc.constantFrom(0.5, 0.95, 0.999), fc.constantFrom(1, 8), (row, target, Q) => {
    const p = finish(penaltyFor(warehouseOf({ ...row, Q }), target));
    const fillAt = (share) => solve({ ...row, Q, p: p * share }).fillRate;
    expect(fillAt(1)).toBeGreaterThanOrEqual(target);
    expect(Math.min(...[0.99, 0.992, 0.994, 0.996, 0.998].map(fillAt))).toBeLessThan(target);
  });
});

test("bad terms are refused by name, and a fill rate out of reach has no answer", () => {
  expect(() => solve({ ...EXAMPLE, lineFee: 5, Q: 4 })).toThrow(/review is 0, but must be above 0/);
  expect(() => solve({ ...EXAMPLE, lineFee: 5, review: 7 })).toThrow(/Q is 0 or omitted/);
  expect(() => solve({ ...EXAMPLE, review: 1e-9 })).toThrow(/number of reviews.*above the limit/);
  expect(() => solve(EXAMPLE, "myopic")).toThrow(/one of: optimal, never/);
  expect(() => finish(penaltyFor(itemAt(EXAMPLE), 95))).toThrow(/fillRate is 95.*such as 0.95/);
  expect(() => finish(penaltyFor(itemAt({ ...EXAMPLE, l: 0 }), 0.9))).toThrow(/No backorder cost gives/);
});

describe("very rare demand", () => {
  const item = {
    leadTime: 1,
    expeditedLeadTime: 0,
    holdingCost: 1,
    backorderCost: 9,
    expediteFee: 99,
    review: 7,
  };

  test.each([
    [1e-9, 1],
    [1e-14, 1],
    [1e-6, 60],
    [1e-3, 5000],
  ])(
    "at lambda = %d and vmr = %d, has no stock and waits half a review and a lead time",
    (demandRate, varianceRatio) => {
      expectNear(finish(bestReorder({ ...item, demandRate, varianceRatio })).cost, 9 * (7 / 2 + 1), 1e-9);
    },
  );

  test("is refused where it is also so lumpy that the cost would lose its digits", () => {
    expect(() => finish(bestReorder({ ...item, demandRate: 1e-9, varianceRatio: 5000 }))).toThrow(
      /rare and lumpy/,
    );
  });
});
