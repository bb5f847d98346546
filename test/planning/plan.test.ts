import { EXAMPLE, referenceFor, savings } from "../reference/cases";
import { expectNear } from "../support/numbers";
import { exampleItem, plan } from "../support/planning";
import { AS_OF } from "../support/reading";

test("levels, costs and advice are those of exact.json", () => {
  const { items, expedite } = plan([exampleItem()], [["PO1", 25, 1]]);
  const { optimal, never } = referenceFor(EXAMPLE);
  expect(items[0].solved.best.reorderPoint).toBe(optimal.baseStock - 1);
  expectNear(items[0].solved.best.yearlyCost, 365 * optimal.cost, 1e-10);
  expectNear(items[0].solved.without.yearlyCost, 365 * never.cost, 1e-10);
  expect(items[0].orderNow).toBe(optimal.baseStock - 5);
  expect(expedite).toMatchObject([{ units: 1, fee: 10, newDate: AS_OF + 10 }]);
  expectNear(expedite[0].saving, savings.find((row) => row.n === 5).saving, 1e-10);
});

test("a setting stands in for a figure that an item lacks, and placeholders are named", () => {
  const item = exampleItem({ backorderCostPerDay: undefined, expediteFee: undefined });
  const { items, assumptions } = plan([item, exampleItem({ expediteFee: 0 })], undefined, {
    shortage: { timeInStock: 0.9 },
  });
  expectNear(items[0].solved.terms.item.backorderCost, 9, 1e-12);
  expect(items.map(({ solved }) => solved.terms.item.expediteFee)).toEqual([73, 0]);
  expect(assumptions.filter((text) => /placeholder/.test(text))).toHaveLength(3);
  expect(assumptions.join()).toMatch(/5% of its price, but for the 1 item/);
});

test("overdue lines are chased, and counted unless they are later than a whole lead time", () => {
  const { items, chase } = plan(
    [exampleItem()],
    [
      ["old", -41, 50],
      ["late", -3, 2],
      ["near", 9, 2],
      ["fine", 1, 2],
    ],
  );
  expect(items[0]).toMatchObject({ onOrder: 6, runsOut: AS_OF + 6 });
  expect(chase.map(({ line, reason }) => [line.order, reason])).toEqual([
    ["old", "long overdue"],
    ["late", "overdue"],
    ["near", "too late to expedite"],
  ]);
});

test("an item is short with nothing on order only if the orders are known", () => {
  expect(plan([exampleItem(), exampleItem({ netStock: 41 })], []).items.map((item) => item.isShort)).toEqual([
    true,
    false,
  ]);
  expect(plan([exampleItem()]).items[0].isShort).toBe(false);
});

test.each([
  [{ leadTimeDays: undefined }, /no lead time/],
  [{ leadTimeDays: 604_800 }, /over five years/],
  [{ price: 0 }, /unit cost is 0/],
  [{ demand: undefined }, /no figure for demand/],
  [{ backorderCostPerDay: 1e10 }, /beyond what can be solved/],
])("an item with %j is left out, its lines are not assessed, and the rest is planned", (changes, cause) => {
  const result = plan(
    [exampleItem(changes), exampleItem()],
    [
      ["PO1", 25, 1],
      ["PO0", -2, 1],
    ],
  );
  expect(result).toMatchObject({
    itemsLeftOut: 1,
    items: [{}],
    lines: { open: 2, assessed: 0 },
    chase: [{ line: { order: "PO0" } }],
  });
  expect(result.problems.map((problem) => problem.cause)).toEqual(
    [cause, /not assessed/, /not assessed/].map((text) => expect.stringMatching(text)),
  );
});

test("an item with no demand needs nothing, whatever it lacks", () => {
  const idle = exampleItem({
    demand: { kind: "rate", perDay: 0 },
    price: undefined,
    leadTimeDays: undefined,
  });
  expect(plan([idle])).toMatchObject({ problems: [], items: [{ orderNow: 0 }] });
});

test("a line due decades from now casts doubt on its item", () => {
  const { items, problems } = plan([exampleItem()], [["PO1", 20_000, 5]]);
  expect(items[0]).toMatchObject({ onOrder: 0, doubts: [expect.stringMatching(/far date/)] });
  expect(problems).toHaveLength(1);
});

test("an item sold by the thousand is planned as the same item in lots", () => {
  const scaled = (size) =>
    plan(
      [exampleItem({ demand: { kind: "rate", perDay: size, varianceRatio: 20 * size }, netStock: 4 * size })],
      [["PO1", 30, 60 * size]],
    );
  const [small, large] = [scaled(1), scaled(1000)];
  expect(large.items[0].notes).toEqual(["Planned in lots of 1,000."]);
  expectNear(large.items[0].solved.best.yearlyCost, 1000 * small.items[0].solved.best.yearlyCost, 1e-10);
  expect(large.expedite[0].units).toBe(1000 * small.expedite[0].units);
  expect(large.items[0].orderNow).toBe(1000 * small.items[0].orderNow);
});

test("a fractional line is expedited whole, and never beyond its quantity", () => {
  expect(plan([exampleItem({ netStock: -0.5 })], [["PO1", 30, 2.6]]).expedite).toMatchObject([
    { units: 2.6, fee: 26 },
  ]);
});
