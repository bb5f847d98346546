import { adviseLines, bestReorder, bestRush, finish } from "../../src/core";
import { simulateWarehouse } from "../oracles/shared-stock";
import { EXAMPLE } from "../reference/cases";
import { warehouseOf } from "../support/warehouse";

/* The solver's promises, against a simulated warehouse that follows its levels and its advice. */

function follow(row, policy, horizon) {
  const item = warehouseOf(row);
  const promised = finish(bestReorder(item, policy));
  const { reorderPoint, orderQuantity } = promised;
  const achieved = simulateWarehouse(
    row,
    reorderPoint + orderQuantity,
    horizon,
    ({ net, position, open, order, expedite }) => {
      const batches = Math.ceil((reorderPoint + 1 - position) / orderQuantity);
      if (batches > 0) order(...(row.lineFee ? [orderQuantity, batches] : [orderQuantity * batches]));
      if (policy === "optimal")
        finish(adviseLines(open(), net, item)).forEach(({ units }, i) => units > 0 && expedite(i, units));
    },
  );
  return { promised, achieved };
}

const WEEKLY = [
  { ...EXAMPLE, review: 7 },
  { ...EXAMPLE, p: 19, vmr: 6, review: 7, Q: 12, orderCost: 50 },
  { ...EXAMPLE, p: 19, Ke: 2, vmr: 3, review: 7, Q: 20, lineFee: 100 },
];

test.each(WEEKLY)("without expediting it costs and fills as promised: %j", (row) => {
  const { promised, achieved } = follow(row, "never", 2e6);
  expect(Math.abs(achieved.cost - promised.cost)).toBeLessThan(3.5 * achieved.error);
  expect(achieved.error).toBeLessThan(0.01 * promised.cost);
  expect(achieved.fillRate).toBeCloseTo(promised.fillRate, 2);
});

test.each(WEEKLY)("with the advice it costs no more than promised, and not far less: %j", (row) => {
  const { promised, achieved } = follow(row, "optimal", 70_000);
  expect(achieved.cost).toBeLessThan(promised.cost + 2 * achieved.error);
  expect(achieved.cost).toBeGreaterThan(0.85 * promised.cost);
  expect(achieved.fillRate).toBeGreaterThan(promised.fillRate - 0.01);
});

test.each([1, 6])("the rush policy costs and fills as promised, at vmr %d", (vmr) => {
  const row = { ...EXAMPLE, vmr };
  const promised = finish(bestRush(warehouseOf(row)));
  const achieved = simulateWarehouse(row, promised.baseStock, 200_000, ({ net, open, order, expedite }) => {
    const lines = open();
    const soon = lines
      .filter(({ remaining }) => remaining <= row.le + 1e-6)
      .reduce((total, { quantity }) => total + quantity, net);
    order(1);
    if (soon < promised.rushLevel) expedite(lines.length, 1);
  });
  expect(Math.abs(achieved.cost - promised.cost)).toBeLessThan(3.5 * achieved.error);
  expect(Math.abs(achieved.fillRate - promised.fillRate)).toBeLessThan(0.005);
});
