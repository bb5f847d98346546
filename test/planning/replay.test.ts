import { adviseLines, bestReorder, finish } from "../../src/core";
import { adviseAt } from "../../src/core/warehouse/advise";
import { StandingPrices } from "../../src/core/warehouse/standing";
import { Option } from "../../src/core/warehouse/option";
import { SteadyTimeline } from "../../src/core/warehouse/timeline";
import { withAllowance } from "../../src/planning/demand/allowance";
import { fitOf } from "../../src/planning/demand/fit";
import { REPLAY_POLICIES, replayCatalogue } from "../../src/planning/replay";
import { salesOf } from "../../src/planning/replay/demands";
import { byHabit } from "../../src/planning/replay/rules";
import { textbookLevels } from "../../src/planning/replay/textbook";
import { Warehouse } from "../../src/planning/replay/warehouse";
import { replayJson, replaySheets, replayVerdict } from "../../src/reports/replay";
import { EXAMPLE } from "../reference/cases";
import { MONTH, monthlyItems, salesLines } from "../support/histories";
import { expectNear } from "../support/numbers";
import { exampleItem, plan, recordsOf } from "../support/planning";
import { warehouseOf } from "../support/warehouse";

const replay = (items, settings = {}) => finish(replayCatalogue(recordsOf(items), settings));

describe("on steady simulated demand", () => {
  const result = replay(monthlyItems(240, 60));

  test("the promise is kept, to 2 points of fill rate and 10% of cost", () => {
    for (const policy of ["never", "optimal"]) {
      expect(Math.abs(result.achieved[policy].fillRate - result.promised[policy].fillRate)).toBeLessThan(
        0.02,
      );
      expectNear(result.achieved[policy].cost, result.promised[policy].cost, 0.1);
    }
    expect(Math.abs(result.achieved.textbook.fillRate - 0.95)).toBeLessThan(0.02);
  });

  test("no half-life is picked, all meet the same demand, and our plan is the cheapest", () => {
    expect(result.halfLife).toBe(Infinity);
    expect(new Set(REPLAY_POLICIES.map((policy) => result.achieved[policy].demanded)).size).toBe(1);
    for (const { share, interval } of Object.values(result.savings))
      expect(0 < interval[0] && interval[0] < share && share < interval[1]).toBe(true);
    expect([result.achieved.never.expedites, result.achieved.textbook.expedites]).toEqual([0, 0]);
  });

  test("the sheet and the JSON give it, and a loss is called one", () => {
    const [{ cells }] = replaySheets(result);
    expect(cells.find(([label]) => label === "Cost").slice(1, 3)).toEqual([
      result.achieved.optimal.cost,
      result.promised.optimal.cost,
    ]);
    expect(replayJson(result)).toMatchObject({
      halfLife: null,
      heldOut: { days: expect.closeTo(20 * MONTH, 6) },
    });
    const lost = {
      ...result,
      savings: { ...result.savings, planner: { share: -0.1, interval: [-0.2, 0.1] } },
    };
    expect(replayVerdict(lost)).toMatch(
      /^Our plan lost: it cost 10.0% more than a good planner's safety stock and habit. That may be chance./,
    );
  });
});

test("a half-life is picked where demand drifts, and the planner's own comes first", () => {
  const items = monthlyItems(60, 36, (month, item) => 1.06 ** ((item % 2 ? 1 : -1) * (month - 18)));
  const picked = plan(items);
  expect(picked.halfLife).toBeLessThan(365);
  expect(picked.assumptions.join()).toMatch(/counts half as much for every \d+ days/);
  expect(plan(items, undefined, { memory: "all" }).halfLife).toBe(Infinity);
  expect(replay(items.slice(0, 2), { memory: { halfLifeDays: 100 } }).halfLife).toBe(100);
});

test("of many steady catalogues of two items, few get a half-life by chance", () => {
  const items = monthlyItems(120, 36, () => 1, [[15, 3]]);
  const picks = Array.from({ length: 60 }, (_, i) => plan(items.slice(2 * i, 2 * i + 2)).halfLife);
  // Each of five half-lives is tested at 2.3%.
  expect(picks.filter(Number.isFinite).length).toBeLessThanOrEqual(5 * 0.023 * 60);
});

describe("no later demand reaches an earlier decision", () => {
  const change = (units) => 3 * units + 7;
  const fromMonth =
    (month) =>
    ({ demand, ...item }) => ({
      ...item,
      demand: { ...demand, units: demand.units.map((units, i) => (i < month ? units : change(units))) },
    });
  const fromDay =
    (first) =>
    ({ demand, ...item }) => {
      const lines = demand.lines.map(({ day, units }, i) => ({
        day,
        units: day < first ? units : i % 4 ? change(units) : -50,
      }));
      return { ...item, demand: { ...demand, lines } };
    };
  const drifting = monthlyItems(12, 36, (month) => 1.05 ** month);

  test.each([
    ["periods, from the first held out", drifting, fromMonth(24), 24 * MONTH],
    ["periods, from a later one", drifting, fromMonth(31), 31 * MONTH],
    ["lines and returns", salesLines(6, 900), fromDay(750), 750],
  ])("%s", (_, items, alter, from) => {
    const [before, after] = [items, items.map(alter)].map((some) => replay(some));
    const decisionsOf = (result, until) =>
      result.items.flatMap((item) =>
        Object.values(finish(result.trace(item)).traces).map(({ decisions }) =>
          decisions.filter(({ time }) => time <= until + 1e-9),
        ),
      );
    expect(after.halfLife).toBe(before.halfLife);
    expect(decisionsOf(before, from).flat().length).toBeGreaterThan(10);
    expect(decisionsOf(after, from)).toEqual(decisionsOf(before, from));
    expect(decisionsOf(after, Infinity)).not.toEqual(decisionsOf(before, Infinity));
  });
});

test("the warehouse counts as by hand", () => {
  const sales = [
    [1, 5],
    [4, 2],
    [6, -1],
  ].map(([time, units]) => ({ time, units }));
  const house = new Warehouse(sales, 0, 3, { holding: 1, backorder: 10, fee: 2, lineFee: 5, orderCost: 7 });
  house.order(10, 8);
  house.expedite(house.lines[0], 4, 3);
  house.runTo(10);
  // Stock is 3 for a day, −2 for two, 2 for one, 0 for two, 1 for two and 7 for two. The return comes off what was filled.
  expect(house.tally).toEqual({
    holding: 21,
    stockDays: 21,
    backorder: 40,
    expediting: 13,
    ordering: 7,
    demanded: 6,
    filled: 4,
    expedites: 1,
    lines: 2,
    linesFilled: 1,
  });
});

test("a sale that is cancelled while it waits is no unmet demand", () => {
  const sales = [1000, -1000, 4].map((units, time) => ({ time, units }));
  const house = new Warehouse(sales, 0, 10, { holding: 0, backorder: 0, fee: 0, lineFee: 0, orderCost: 0 });
  house.runTo(5);
  expect(house.tally).toMatchObject({ demanded: 4, filled: 4 });
});

test("with daily reviews and a short lead time, lines keep the promised cost to 10%", () => {
  const items = salesLines(4, 600, () => [10, 1]).map((item) => ({ ...item, leadTimeDays: 2 }));
  const { achieved, promised } = replay(items, { reviewDays: 1 });
  expectNear(achieved.optimal.cost, promised.optimal.cost, 0.1);
});

test("an item launched in the held-out time comes to be spread by its own demand", () => {
  const result = replay(monthlyItems(1, 36, (month) => Number(month >= 25), [[150, 1]]));
  const { stock } = finish(result.trace(result.items[0])).traces.never;
  const lastMonth = stock.filter(({ time }) => time > 35 * MONTH);
  // Poisson demand of 150 a month comes singly.
  expect(lastMonth.length).toBeGreaterThan(100);
});

test("a period's total is spread within it, the same each time, with the variance of the fitted law", () => {
  const [{ demand }] = monthlyItems(1, 3000, () => 1, [[30, 9]]);
  const fit = fitOf(demand, false);
  const sales = salesOf(demand, "A", () => fit, 0);
  expect(salesOf(demand, "A", () => fit, 0)).toEqual(sales);
  const totalsBy = (days) =>
    sales.reduce(
      (totals, { time, units }) => ((totals[Math.floor(time / days)] += units), totals),
      new Array(Math.round((3000 * MONTH) / days)).fill(0),
    );
  expect(totalsBy(MONTH)).toEqual(demand.units);
  expectNear(
    fitOf({ kind: "periods", periodDays: MONTH / 4, units: totalsBy(MONTH / 4) }, false).varianceRatio,
    9,
    0.1,
  );
});

test("standing prices give the advice of fresh ones, review after review", () => {
  for (const lineFee of [0, 30]) {
    const item = warehouseOf({ ...EXAMPLE, vmr: 3, review: 7, Q: 5, lineFee });
    const prices = new StandingPrices(new Option(item, new SteadyTimeline(item)), item.leadTime);
    for (const [net, size] of [
      [2, 3],
      [-4, 9],
      [9, 60],
      [0, 3],
    ]) {
      const lines = [5, 12, 26, 40].map((remaining) => ({ remaining, quantity: size }));
      const fresh = finish(adviseLines(lines, net, item)).map((line) => ({
        ...line,
        saving: expect.closeTo(line.saving, 8),
      }));
      expect(finish(adviseAt(prices, lines, net))).toEqual(fresh);
    }
  }
});

describe("the rivals", () => {
  const terms = (row, more) => ({
    item: warehouseOf({ ...EXAMPLE, review: 7, ...row }),
    lot: 1,
    grain: 1,
    multiple: 1,
    ...more,
  });

  test("the textbook's level is the table's for a cost, and near the exact one for a fill rate", () => {
    // 47 days of demand 100, and z = 1.2816 for 90%: a position of 4,788 after ordering.
    expect(textbookLevels(terms({ lambda: 100 }), 1).reorderPoint).toBe(4787);
    const { reorderPoint, fillRate } = finish(
      bestReorder(warehouseOf({ ...EXAMPLE, lambda: 100, review: 7, Q: 300 }), "never"),
    );
    expect(
      Math.abs(textbookLevels(terms({ lambda: 100 }, { fillRate }), 300).reorderPoint - reorderPoint),
    ).toBeLessThanOrEqual(2);
  });

  test("the habit brings forward what the nearest line is short by, once waiting would be too late", () => {
    const lines = [
      [4, 3],
      [20, 30],
      [34, 30],
    ].map(([days, quantity]) => ({ days, line: { quantity } }));
    expect(byHabit(lines, 5, terms())).toEqual([0, 12, 0]);
    expect(byHabit(lines, 15, terms())).toEqual([0, 0, 0]);
    expect(byHabit(lines, 5, terms({ lineFee: 9 }))).toEqual([0, 30, 0]);
  });
});

test("the allowance fades with the evidence, and a given rate has none", () => {
  // Two customers of 3 units in 100 days: half a customer more, and a variance of 5 × 1.25 × 2.
  const fit = { perDay: 0.06, varianceRatio: 5, grain: 1, evidence: { days: 100, effectiveDays: 100 } };
  expect(withAllowance(fit, 50)).toMatchObject({ perDay: 0.075, varianceRatio: 12.5 });
  expectNear(
    withAllowance({ ...fit, evidence: { days: 1e8, effectiveDays: 1e8 } }, 50).varianceRatio,
    5,
    1e-5,
  );
  expect(withAllowance({ ...fit, evidence: undefined }, 50).perDay).toBe(0.06);
});

test("too short a history, or none, gets a message; an item whose record ends early is listed", () => {
  expect(() => replay(monthlyItems(3, 8))).toThrow(
    /too short to replay: it covers 243 days, and 274 are needed/,
  );
  expect(() => replay([exampleItem()])).toThrow(/needs a history of demand/);
  const [kept, ended, broken] = monthlyItems(3, 12);
  ended.demand.units.fill(NaN, 6);
  broken.demand.units[10] = NaN;
  const { problems, assumptions } = replayJson(replay([kept, ended, broken]));
  expect(problems).toMatchObject([{ cause: "The item has no record when the held-out time begins." }]);
  expect(assumptions).toContain("For 1 item the replay ends early, at the first period with no record.");
});
