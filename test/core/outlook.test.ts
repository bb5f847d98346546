/* outlook.json has exact results in 80-bit floats, and oracles/outlook.ts is the plain recursion. */
import fc from "fast-check";
import {
  adviseLines,
  adviseOutlook,
  bestReorder,
  finish,
  orderNow,
  penaltyFor,
  projectStock,
} from "../../src/core";
import { inOrderOfArrival } from "../../src/core/warehouse/overtaking";
import { bestSaving, reorderPoint } from "../oracles/outlook";
import reference from "../reference/outlook.json";

const ordersOf = (rows) => rows.map(([remaining, quantity]) => ({ remaining, quantity }));
const outlookOf = ({ netStock, supply, firm, forecast, period }) => ({
  netStock,
  supply: ordersOf(supply),
  firm: ordersOf(firm),
  forecast,
  period,
});
const termsOf = ({ l, le, h, p, Ke, review, Q, lineFee, vmr, delays }) => ({
  leadTime: l,
  expeditedLeadTime: le,
  holdingCost: h,
  backorderCost: p,
  expediteFee: Ke,
  review,
  orderQuantity: Q,
  lineFee,
  varianceRatio: vmr,
  delays,
});
const totalSaving = (advice) => advice.reduce((total, line) => total + line.saving, 0);
const savingOf = (item) => totalSaving(finish(adviseOutlook(outlookOf(item), termsOf(item))));
const expectNear = (value, exact) =>
  expect(Math.abs(value - exact)).toBeLessThanOrEqual(1e-9 * Math.max(1, exact));

describe.each(reference.outlook.map((item, i) => [i, item.kind, item]))("case %i, with %s", (_, __, item) => {
  test("saves what the reference does, and so does the plain recursion", () => {
    expectNear(savingOf(item), item.saving);
    if (item.supply.reduce((choices, [, units]) => choices * units, 1) < 3000)
      expectNear(bestSaving(item), item.saving);
  });
  if ("order" in item)
    test("orders what the reference does", () =>
      expect(finish(orderNow(outlookOf(item), termsOf(item)))).toEqual({
        reorderPoint: item.reorderPoint,
        units: item.order,
      }));
});

test.each(reference.inOrderOfArrival)(
  "receipts of orders $gap apart have the reference's delays",
  ({ delays, gap, effective }) => expect(inOrderOfArrival(delays, gap)).toEqual(effective),
);

const rows = (least, most, units, minLength = 0) =>
  fc.array(fc.tuple(fc.integer({ min: least, max: most }), fc.integer({ min: 1, max: units })), {
    minLength,
    maxLength: 3,
  });
const items = fc.record({
  l: fc.constantFrom(6, 20, 33.5),
  le: fc.constantFrom(0, 4, 7, 11.5),
  h: fc.constant(1),
  p: fc.constantFrom(0.5, 9, 99),
  Ke: fc.constantFrom(0, 5, 60),
  review: fc.constantFrom(3.5, 7, 30),
  Q: fc.constantFrom(1, 6),
  lineFee: fc.constantFrom(0, 0, 25),
  vmr: fc.constantFrom(1, 3),
  period: fc.constantFrom(7, 10),
  forecast: fc.array(fc.constantFrom(0, 1e-7, 0.004, 1, 5), { minLength: 1, maxLength: 6 }),
  firm: rows(-2, 50, 9),
  supply: rows(1, 45, 6, 1),
  netStock: fc.integer({ min: -4, max: 9 }),
  delays: fc.constantFrom([0], [0, 0, 7, 14], [-3, 0, 2.5, 40]),
});

test("any item saves what the plain recursion does", () =>
  fc.assert(
    fc.property(items, (item) => expectNear(savingOf(item), bestSaving(item))),
    { seed: 17, numRuns: 150 },
  ));

test("any item has the plain recursion's reorder point", () =>
  fc.assert(
    fc.property(items, (item) =>
      expect(finish(orderNow(outlookOf(item), { ...termsOf(item), delays: [] })).reorderPoint).toBe(
        reorderPoint(item, 130),
      ),
    ),
    { seed: 18, numRuns: 60 },
  ));

test("one rate agrees with ADVISE and REORDER, also where a far order makes the demand count as changing", () =>
  fc.assert(
    fc.property(items, fc.constantFrom([], [[5000, 1]]), (given, firm) => {
      const item = { ...given, forecast: [given.period], firm };
      const steady = { ...termsOf(item), demandRate: 1 };
      expectNear(
        savingOf(item),
        totalSaving(finish(adviseLines(ordersOf(item.supply), item.netStock, steady))),
      );
      // With no fee, several reorder points cost the same.
      if (item.Ke > 0)
        expect(finish(orderNow(outlookOf(item), termsOf(item))).reorderPoint).toBe(
          finish(bestReorder(steady)).reorderPoint,
        );
    }),
    { seed: 19, numRuns: 120 },
  ));

const STEADY = {
  leadTime: 40,
  expeditedLeadTime: 10,
  demandRate: 1,
  holdingCost: 1,
  backorderCost: 9,
  expediteFee: 10,
};

test.each([0, 7])("with a review of %i, one delay is a longer lead time", (review) => {
  const [late, longer] = [
    { ...STEADY, review, delays: [6, 6] },
    { ...STEADY, review, leadTime: 46 },
  ];
  expect(finish(bestReorder(late))).toEqual(finish(bestReorder(longer)));
  expect(finish(penaltyFor(late, 0.95))).toBe(finish(penaltyFor(longer, 0.95)));
  expect(
    finish(
      adviseLines(
        ordersOf([
          [-9, 2],
          [8, 9],
          [29, 9],
        ]),
        1,
        late,
      ),
    ),
  ).toEqual(
    finish(
      adviseLines(
        ordersOf([
          [-3, 2],
          [14, 9],
          [35, 9],
        ]),
        1,
        longer,
      ),
    ),
  );
});

test("without expediting, a batch that is never overtaken costs the mean of its lead times' costs", () => {
  // Both lead times alone have their best reorder point at −1 here, since a unit short costs so little.
  const item = { ...STEADY, demandRate: 0.001, backorderCost: 0.5, review: 7 };
  const costs = [40, 60].map((leadTime) => finish(bestReorder({ ...item, leadTime }, "never")).cost);
  expectNear(finish(bestReorder({ ...item, delays: [0, 20] }, "never")).cost, (costs[0] + costs[1]) / 2);
});

test("a line in transit counts, and is not offered", () => {
  const supply = [
    { remaining: 30, quantity: 40, isFixed: true },
    { remaining: 35, quantity: 80 },
  ];
  const advise = (lines) =>
    finish(adviseOutlook({ netStock: 1, supply: lines, forecast: [2], period: 1 }, { ...STEADY, review: 7 }));
  expect(advise(supply)[0]).toEqual({ action: "too late", units: 0, fee: 0, saving: 0 });
  expect(advise(supply)[1].units).toBeGreaterThan(0);
  const order = (lines) =>
    finish(orderNow({ netStock: 1, supply: lines, forecast: [2], period: 1 }, { ...STEADY, review: 7 }))
      .units;
  expect(order([]) - order([supply[0]])).toBe(40);
});

test("the projection has the figures worked by hand", () => {
  // One customer is expected in each period. The line is as likely to come in the first as in the second.
  const outlook = {
    netStock: 1,
    supply: ordersOf([[8, 3]]),
    firm: ordersOf([[15, 2]]),
    forecast: [1],
    period: 10,
  };
  const [first, second] = finish(projectStock(outlook, 2, { delays: [0, 5] }));
  const atMost = (count, mean) =>
    [1, 1, 2, 6, 24]
      .slice(0, count + 1)
      .reduce((total, factorial, k) => total + (Math.exp(-mean) * mean ** k) / factorial, 0);
  expect(first).toEqual({
    demand: 1,
    receipts: 1.5,
    netStock: 1.5,
    low: -1,
    high: 4,
    chanceShort: expect.closeTo(1 - (atMost(1, 1) + atMost(4, 1)) / 2, 12),
  });
  expect(second).toEqual({
    demand: 3,
    receipts: 1.5,
    netStock: 0,
    low: -3,
    high: 2,
    chanceShort: expect.closeTo(1 - atMost(2, 2), 12),
  });
});
