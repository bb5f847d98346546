import fc from "fast-check";
import { adviseLines, adviseOrders, finish } from "../../src/core";
import { plainWarehouse } from "../oracles/warehouse";
import { EXAMPLE } from "../reference/cases";
import reference from "../reference/warehouse.json";
import { holds } from "../support/arbitraries";
import { expectNear } from "../support/numbers";
import { smallItems, warehouseOf } from "../support/warehouse";

const ordersOf = (lines) => lines.map(([remaining, quantity]) => ({ remaining, quantity }));
const advise = (row, netStock, lines) => finish(adviseLines(ordersOf(lines), netStock, warehouseOf(row)));
const savingOf = (advice) => advice.reduce((total, line) => total + line.saving, 0);

test.each(reference.pipelines)("warehouse.json: net stock $netStock, lines $lines", (row) => {
  const advice = advise(row, row.netStock, row.lines);
  expect(advice.map((line) => line.units)).toEqual(row.bestUnits);
  expectNear(row.costOfWaiting - savingOf(advice), row.bestCost, 1e-11);
  expectNear(plainWarehouse(row).costOfChoice(row.netStock, row.lines, row.tiedUnits), row.tiedCost, 1e-9);
});

test("no choice of units is cheaper by the plain recursion, so neither is the tied one", () => {
  const lines = fc.array(
    fc.tuple(fc.constantFrom(-2, 1, 5, 8, 12, 12, 19, 26.5), fc.integer({ min: 1, max: 5 })),
    { minLength: 1, maxLength: 4 },
  );
  const property = fc.property(
    smallItems,
    lines,
    fc.integer({ min: -6, max: 8 }),
    fc.constantFrom(0, 0, 12),
    (item, given, net, lineFee) => {
      const row = { ...item, lineFee };
      const sorted = given.toSorted((a, b) => a[0] - b[0]);
      const cost = (units) => plain.costOfChoice(net, sorted, units);
      const plain = plainWarehouse(row);
      const optionsOf = ([t, quantity]) =>
        t <= row.le ? [0] : lineFee ? [0, quantity] : [...Array(quantity + 1).keys()];
      const choices = sorted.reduce(
        (all, line) => all.flatMap((some) => optionsOf(line).map((units) => [...some, units])),
        [[]],
      );
      const advice = advise(row, net, sorted);
      const chosen = cost(advice.map((line) => line.units));
      expectNear(chosen, Math.min(...choices.map(cost)), 1e-9);
      expectNear(chosen + savingOf(advice), cost(choices[0]), 1e-9);
      for (const { units, fee, saving } of advice) {
        expect(fee).toBe(units && units * row.Ke + lineFee);
        expect(units > 0 ? saving >= 0 : saving === 0).toBe(true);
      }
    },
  );
  holds(property, 150);
});

test("lines keep the order given, and each says why it is left", () => {
  const advice = advise({ ...EXAMPLE, review: 7 }, -2, [
    [60, 5],
    [30, 40],
    [-1, 1],
    [9, 0],
    [10, 1],
  ]);
  expect(advice.map((line) => line?.action)).toEqual([
    "expedite",
    "expedite part",
    "overdue",
    undefined,
    "too late",
  ]);
});

test("with ten days of stock and an order 35 days out, a weekly planner expedites hundreds of units", () => {
  const [{ units }] = advise({ le: 10, lambda: 50, h: 1, p: 19, Ke: 5, review: 7 }, 500, [[35, 2000]]);
  // Expedited next week, a unit comes in 17 days. A week more of holding equals the lateness saved
  // at 0.35 standard deviations below that time's demand of 850, by the normal loss function: at 840.
  expect(Math.abs(500 + units - 840)).toBeLessThanOrEqual(2);
});

test.each([1, 5])("with a review of 0, one line gets the paper's advice, at vmr %d", (vmr) => {
  const row = { ...EXAMPLE, vmr, review: 0 };
  const [tied] = finish(adviseOrders(ordersOf([[30, 25]]), -2, warehouseOf(row)));
  const [line] = advise(row, -2, [[30, 25]]);
  expect(line.units).toBe(tied.units);
  expectNear(line.saving, tied.saving, 1e-9);
});

test("a line of a billion units costs no more work than it can use", () => {
  expect(advise({ ...EXAMPLE, review: 7 }, 0, [[30, 1e9]])[0].units).toBe(
    reference.pipelines[0].bestUnits[0],
  );
});
