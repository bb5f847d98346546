import { finish } from "../../src/core/work";
import { planCatalogue } from "../../src/planning";
import { withinFeeLimit } from "../../src/planning/catalogue/fee-limit";
import { parseSetup } from "../../src/planning/setup";
import { planJson, planSheets } from "../../src/reports/plan";
import { poissonDraws } from "../oracles/buyer";
import { exampleItem, plan, recordsOf } from "../support/planning";

const itemOf = (price, perDay, changes) =>
  exampleItem({
    code: `${price}-${perDay}`,
    price,
    demand: { kind: "rate", perDay },
    backorderCostPerDay: undefined,
    expediteFee: undefined,
    ...changes,
  });
const ITEMS = [2, 30, 400, 5000].flatMap((price) => [0.05, 0.3, 2].map((perDay) => itemOf(price, perDay)));
const jsonFor = (shortage, items = ITEMS) => planJson(plan(items, undefined, { shortage }));
const totalsFor = (...given) => jsonFor(...given).totals.withExpediting;

test("the share of lines weighs each item by its customers, and not by its units", () => {
  const lumpy = itemOf(10, 10, {
    demand: { kind: "rate", perDay: 10, varianceRatio: 19 },
    serviceTarget: 0.6,
  });
  const { items, totals } = jsonFor({ fillRate: 0.99 }, [itemOf(10, 1), lumpy]);
  // Geometric orders with a variance ratio of 19 have a mean of 10 units, so both items have one customer a day.
  expect(totals.withExpediting.lineFillRate).toBeCloseTo((items[0].fillRate + items[1].fillRate) / 2, 12);
});

test("one target gives the same service with less stock, and no item falls under the floor", () => {
  const each = totalsFor({ fillRate: 0.95 });
  const { items, totals } = jsonFor({ overall: each.lineFillRate, floor: 0.7 });
  expect(totals.withExpediting.lineFillRate).toBeGreaterThanOrEqual(each.lineFillRate);
  expect(totals.withExpediting.stockValue).toBeLessThan(0.75 * each.stockValue);
  expect(Math.min(...items.map(({ fillRate }) => fillRate))).toBeGreaterThanOrEqual(0.7);
});

test("an item's own target comes first", () => {
  const { items } = jsonFor({ overall: 0.9 }, [...ITEMS, itemOf(9000, 0.1, { serviceTarget: 0.99 })]);
  expect(items.at(-1).fillRate).toBeGreaterThanOrEqual(0.99);
});

test("a budget is kept, and buys better service than the same stock spread evenly", () => {
  const each = totalsFor({ fillRate: 0.9 });
  const { stockValue, lineFillRate } = totalsFor({ budget: each.stockValue });
  expect(stockValue).toBeLessThanOrEqual(each.stockValue);
  expect(lineFillRate).toBeGreaterThan(each.lineFillRate);
});

test("a budget that the floor exceeds is reported", () => {
  const unpriced = ITEMS.map((item) => ({ ...item, price: undefined }));
  for (const items of [ITEMS, unpriced])
    expect(jsonFor({ budget: 10, floor: 0.9 }, items).summary).toMatch(/The budget is exceeded/);
});

test("the Summary's curves rise, and its chart marks the plan and today's stock", () => {
  const planned = finish(
    planCatalogue(recordsOf(ITEMS), { shortage: { overall: 0.95 } }, { withCurves: true }),
  );
  const [{ cells, charts }] = planSheets(planned);
  const valuesOf = ({ row, column, rows }) => cells.slice(row, row + rows).map((line) => line[column]);
  const [expediting, without, chosen, today] = charts[0].series.map(({ x, y }) => [valuesOf(x), valuesOf(y)]);
  for (const [, service] of [expediting, without]) expect(service).toEqual(service.toSorted((a, b) => a - b));
  expect(chosen).toEqual([[planJson(planned).totals.withExpediting.stockValue], [expect.closeTo(0.95, 2)]]);
  // Four units each of three items at every price.
  expect(today[0]).toEqual([65_184, 65_184]);
});

test.each([
  [{ overall: 1.2 }, /from 1% to 99.99%/],
  [{ overall: 0.9, budget: 5 }, /one of/],
  [{ fillRate: 0.9, floor: 0.5 }, /only with overall or budget/],
  [{ budget: 5, floor: 2 }, /floor must be/],
])("the setting %j is refused", (shortage, message) => {
  expect(() => parseSetup(JSON.stringify({ version: 2, settings: { shortage } }))).toThrow(message);
});

test("a limit on fees keeps the set that trying every set finds", () => {
  const draw = poissonDraws(7);
  const total = (chosen, name) => chosen.reduce((sum, each) => sum + each[name], 0);
  for (let round = 0; round < 20; round++) {
    const all = Array.from({ length: 9 }, () => ({ units: 1, fee: 1 + draw(20), saving: 1 + draw(8) ** 2 }));
    const sets = Array.from({ length: 2 ** 9 }, (_, bits) => all.filter((__, i) => bits & (1 << i)));
    const best = Math.max(
      ...sets.filter((set) => total(set, "fee") <= 70).map((set) => total(set, "saving")),
    );
    const kept = [...withinFeeLimit(all, 70)];
    expect(total(kept, "fee")).toBeLessThanOrEqual(70);
    expect(total(kept, "saving")).toBe(best);
  }
});

test("the limit covers today's orders as well as the open lines, and the plan says what it cost", () => {
  const feesOf = ({ expedite, items }) =>
    [...expedite.map(({ fee }) => fee), items[0].expediteNowFee ?? 0].reduce((a, b) => a + b);
  const [free, limited] = ["none", 120].map((feeLimit) =>
    planJson(plan([exampleItem({ netStock: 0 })], [["PO1", 30, 10]], { feeLimit })),
  );
  expect(feesOf(free)).toBeGreaterThan(120);
  expect(feesOf(limited)).toBe(100);
  expect(limited.summary).toMatch(/1 more expedite would pay without that limit/);
});
