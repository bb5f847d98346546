import { EXAMPLE } from "../reference/cases";
import warehouse from "../reference/warehouse.json";
import { expectNear } from "../support/numbers";
import { exampleItem, plan } from "../support/planning";
import { AS_OF } from "../support/reading";

const referenceFor = (terms) =>
  warehouse.reorder.find((row) =>
    Object.entries({ ...EXAMPLE, review: 7, ...terms }).every(([name, value]) => row[name] === value),
  );

test("levels, costs and advice are those of warehouse.json, with a weekly review", () => {
  const { lines, netStock, costOfWaiting, bestCost } = warehouse.pipelines[1];
  const { items, expedite } = plan(
    [exampleItem({ netStock })],
    lines.map((line, i) => [`PO${i}`, ...line]),
  );
  expect(items[0].solved).toMatchObject({ best: { reorderPoint: 49 }, without: { reorderPoint: 51 } });
  expectNear(items[0].solved.best.yearlyCost, 365 * referenceFor({ policy: "optimal" }).cost, 1e-10);
  expectNear(items[0].solved.without.yearlyCost, 365 * referenceFor({ policy: "never" }).cost, 1e-10);
  expect(items[0].orderNow).toBe(50 - 6 - 34);
  expect(expedite).toMatchObject([{ line: { order: "PO4" }, units: 6, fee: 60, newDate: AS_OF + 10 }]);
  expectNear(expedite[0].saving, costOfWaiting - bestCost, 1e-10);
});

test.each([
  [{ minimumOrder: 30 }, {}, { Q: 30 }, 30],
  [{ minimumOrder: 17, packMultiple: 15 }, {}, { Q: 30 }, 30],
  [{}, { orderCost: 200 }, { orderCost: 200 }, 48],
  [{}, { reviewDays: 45 }, { review: 45 }, 59],
  [
    { minimumOrder: 25, backorderCostPerDay: 19, expediteFee: 0 },
    { lineFee: 80, reviewDays: 1 },
    { p: 19, Ke: 0, review: 1 },
    50,
  ],
])("an item with %j under %j has the levels of warehouse.json", (figures, settings, terms, orderNow) => {
  const { reorderPoint, orderQuantity } = referenceFor(terms);
  expect(plan([exampleItem(figures)], undefined, settings).items).toMatchObject([
    { orderNow, solved: { best: { reorderPoint, orderQuantity } } },
  ]);
});

test("each item meets its fill rate: the setting's, or its own", () => {
  const items = [0.01, 1, 300].flatMap((perDay) =>
    [undefined, 0.99].map((serviceTarget) =>
      exampleItem({
        demand: { kind: "rate", perDay, varianceRatio: 8 },
        backorderCostPerDay: undefined,
        serviceTarget,
      }),
    ),
  );
  for (const { record, solved } of plan(items).items) {
    expect(solved.best.fillRate).toBeGreaterThanOrEqual(record.serviceTarget ?? 0.95);
    expect(solved.best.fillRate).toBeLessThan((record.serviceTarget ?? 0.95) + 0.015);
  }
});

test("with a fee for each line, lines go whole and pay it once", () => {
  const item = exampleItem({ netStock: 3, backorderCostPerDay: 19, expediteFee: 1, lineFee: 60 });
  expect(
    plan(
      [item],
      warehouse.pipelines[5].lines.map((line) => ["PO", ...line]),
    ).expedite,
  ).toMatchObject([{ units: 12, fee: 72 }]);
});

test("stock and orders far above the need are flagged", () => {
  expect(
    plan([exampleItem({ netStock: 1000 }), exampleItem({ netStock: 200 })]).items.map(({ excess }) => excess),
  ).toEqual([950, undefined]);
});

test("a setting stands in for a figure that an item lacks, and placeholders are named", () => {
  const item = exampleItem({ backorderCostPerDay: undefined, expediteFee: undefined });
  const { items, assumptions } = plan([item, exampleItem({ expediteFee: 0 })], undefined, {
    shortage: { timeInStock: 0.9 },
  });
  expectNear(items[0].solved.terms.item.backorderCost, 9, 1e-12);
  expect(items.map(({ solved }) => solved.terms.item.expediteFee)).toEqual([73, 0]);
  expect(assumptions.filter((text) => /placeholder/.test(text))).toHaveLength(6);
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

test("an item with no demand still has what it owes expedited", () => {
  const owing = exampleItem({ demand: { kind: "rate", perDay: 0 }, netStock: -3 });
  // Each unit comes 20 days sooner, at 9 a day, for a fee of 10; waiting a week would lose 7 of those days.
  expect(plan([owing], [["PO1", 30, 8]]).expedite).toMatchObject([
    { units: 3, saving: expect.closeTo(3 * 7 * 9, 3) },
  ]);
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

test("a quantity thousands of times the need casts doubt on its item", () => {
  const doubts = (netStock, quantity) =>
    plan([exampleItem({ netStock })], [["PO1", 30, quantity]]).items[0].doubts;
  expect(doubts(4, 4_500_012)).toEqual([expect.stringMatching(/order line.*thousand times/)]);
  expect(doubts(-900_000, 5)).toEqual([expect.stringMatching(/stock figure.*thousand times/)]);
  expect(doubts(2000, 2000)).toEqual([]);
});

test("goods sold in fractions are planned in fractions, though their stock is whole", () => {
  const lines = [0, 7, 14, 21].map((day) => ({ day: AS_OF - 28 + day, units: 0.7 }));
  const demand = { kind: "lines", from: AS_OF - 28, to: AS_OF - 1, lines };
  expect(plan([exampleItem({ demand })]).items[0].notes).toEqual(["Planned in lots of 0.1."]);
});

test("a history with no recorded period is no figure for demand", () => {
  const demand = { kind: "periods", periodDays: 7, units: [NaN, NaN] };
  expect(plan([exampleItem({ demand })]).problems).toMatchObject([
    { cause: expect.stringMatching(/no figure for demand/) },
  ]);
});
