import { adviseLines, finish } from "../../src/core";
import { replayCatalogue } from "../../src/planning/replay";
import { byHabit } from "../../src/planning/replay/rules";
import { orderSheet } from "../../src/reports/plan/order-sheet";
import { itemsSheet } from "../../src/reports/plan/items-sheet";
import { plainWarehouse } from "../oracles/warehouse";
import { EXAMPLE } from "../reference/cases";
import { monthlyItems, salesLines } from "../support/histories";
import { expectNear } from "../support/numbers";
import { exampleItem, plan, recordsOf } from "../support/planning";

const replay = (items, settings = {}) => finish(replayCatalogue(recordsOf(items), settings));
const oracle = plainWarehouse({ ...EXAMPLE, review: 7 });
const cheapest = (choices, cost) => choices.reduce((a, b) => (cost(b) < cost(a) ? b : a));
const upTo = (most) => Array.from({ length: most + 1 }, (_, units) => units);
const terms = plan([exampleItem()]).items[0].solved.terms;

describe("today's order", () => {
  test("is expedited in part where the plain recursion says so, and the sheet shows it", () => {
    const result = plan([exampleItem({ netStock: -5 })], []);
    const cost = (units) => oracle.costOfChoice(-5, [[40, 55]], [units]);
    const units = cheapest(upTo(55), cost);
    expect(units).toBeGreaterThan(5);
    expect(result.items[0]).toMatchObject({ orderNow: 55, expediteNow: { units, fee: 10 * units } });
    expectNear(result.items[0].expediteNow.saving, cost(0) - cost(units), 1e-9);
    const [, , header, row] = orderSheet(result).cells;
    expect(row[header.indexOf("of which expedited")]).toBe(units);
  });

  test("is not expedited for a shortage that an open line relieves, or with the open lines unknown", () => {
    const item = exampleItem({ netStock: -5 });
    expect(plan([item], [["PO1", 20, 45]])).toMatchObject({
      expedite: [{}],
      items: [{ orderNow: 10, expediteNow: undefined }],
    });
    expect(plan([item]).items[0].expediteNow).toBeUndefined();
  });

  test.each([
    [{ minimumOrder: 10 }, 10],
    [{ minimumOrder: 10, packMultiple: 4 }, 12],
    [{ packMultiple: 2 }, 4],
    [{ minimumOrder: 10, netStock: 0 }, 0],
  ])("for 3 owed and no demand, respects %j", (figures, orderNow) => {
    const idle = exampleItem({ demand: { kind: "rate", perDay: 0 }, netStock: -3, ...figures });
    expect(plan([idle]).items[0].orderNow).toBe(orderNow);
  });

  test("is still given for a backlog too large to assess, which is said", () => {
    expect(plan([exampleItem({ netStock: -1e7 })], []).items).toMatchObject([
      { orderNow: 1e7 + 50, doubts: expect.arrayContaining([expect.stringMatching(/too large to assess/)]) },
    ]);
  });

  test("is of whole pieces where a pack is a fraction of one", () => {
    expect(plan([exampleItem({ packMultiple: 0.5 })]).items[0].orderNow).toBe(50 - 4);
  });
});

describe("part of a line goes in whole packs", () => {
  test.each([-20, -3, 0, 6, 12])("the best such choice by the plain recursion, at a stock of %d", (stock) => {
    const lines = [
      [14, 7],
      [21, 10],
      [35, 8],
    ];
    const choices = [0, 5, 7].flatMap((a) => [0, 5, 10].flatMap((b) => [0, 5, 8].map((c) => [a, b, c])));
    const cost = (units) => oracle.costOfChoice(stock, lines, units);
    const orders = lines.map(([remaining, quantity]) => ({ remaining, quantity }));
    expect(finish(adviseLines(orders, stock, terms.item, 5)).map(({ units }) => units)).toEqual(
      cheapest(choices, cost),
    );
  });

  test("in a plan, also for an item in lots", () => {
    for (const size of [1, 1000]) {
      const demand = { kind: "rate", perDay: size, varianceRatio: 20 * size };
      const [{ units }] = plan(
        [exampleItem({ demand, packMultiple: 12 })],
        [["PO1", 30, 120 * size]],
      ).expedite;
      expect(units % 12).toBe(0);
      expect(units).toBeLessThan(120 * size);
    }
  });

  test("by habit", () => {
    // 30 are demanded before it is due and 4 are in stock, so 26 are short.
    expect(byHabit([{ line: { quantity: 60 }, days: 30 }], 4, { ...terms, multiple: 12 })).toEqual([36]);
  });
});

describe("a replay", () => {
  const items = monthlyItems(16, 36);

  test("runs with a fee for each line, and charges it once a line", () => {
    const { achieved, problems } = replay(items, { lineFee: 0.3, fee: { amount: 0 } });
    expect(problems).toEqual([]);
    expect(achieved.optimal.expedites).toBeGreaterThan(0);
    expectNear(achieved.optimal.expediting, 0.3 * achieved.optimal.expedites, 1e-9);
  });

  test("acts on no advice that the plan would leave out", () => {
    expect(replay(items, { minimumSaving: 1e9 }).achieved.optimal.expedites).toBe(0);
  });

  test("takes a sale that is reversed on its day for no demand", () => {
    const [item] = salesLines(1, 300);
    const slip = [10_000, -10_000].map((units) => ({ day: 250, units }));
    const lines = [...item.demand.lines, ...slip].sort((a, b) => a.day - b.day);
    const { demanded, fillRate } = replay([item]).achieved.optimal;
    expect(replay([{ ...item, demand: { ...item.demand, lines } }]).achieved.optimal).toMatchObject({
      demanded,
      fillRate,
    });
  });
});

test("items with no demand come last on their sheet", () => {
  const idle = exampleItem({ code: "idle", demand: { kind: "rate", perDay: 0 } });
  expect(
    itemsSheet(plan([idle, exampleItem()]))
      .cells.slice(3)
      .map(([code]) => code),
  ).toEqual(["A", "idle"]);
});
