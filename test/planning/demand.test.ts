import { finish } from "../../src/core";
import { commonInputsOf } from "../../src/planning/common-inputs";
import { learnMethod } from "../../src/planning/demand/method";
import { replayCatalogue } from "../../src/planning/replay";
import { planJson, planSheets } from "../../src/reports/plan";
import { isoDate, monthStart } from "../../src/tables/calendar";
import { planAsJson, scratchFolder } from "../cli/plan-support";
import { MONTH, monthlyItems, salesLines } from "../support/histories";
import { expectNear } from "../support/numbers";
import { exampleItem, plan, recordsOf } from "../support/planning";
import { AS_OF, readSettled } from "../support/reading";

const scratch = scratchFolder();

/** Whole months up to November 2026. */
const monthly = (units, changes) =>
  exampleItem({
    demand: { kind: "periods", periodDays: MONTH, start: monthStart(2026, 12 - units.length), units },
    ...changes,
  });
const months = (count, of) => Array.from({ length: count }, (_, i) => of(i));
const usual = (count) => months(count, (i) => 58 + (i % 5));
const only = (item, settings) => planJson(plan([item], [], settings)).items[0];

describe("history that misleads changes the plan with a note, and can be overruled", () => {
  const stockOuts = [{ from: monthStart(2026, 9), to: monthStart(2026, 11), share: 1 }];
  test.each([
    ["a one-off", monthly(usual(24).with(9, 3000)), /one-off/, 60 / MONTH],
    [
      "months with nothing to sell",
      monthly([...usual(9), 0, 0, 60], { stockOuts }),
      /61 days with nothing to sell/,
      60 / MONTH,
    ],
    ["a stop", monthly([...usual(20), 0, 0, 0, 0]), /stopped/, 0],
  ])("%s", (_, item, note, perDay) => {
    expect(only(item).notes.join()).toMatch(note);
    expectNear(only(item).demandPerDay, perDay, 0.01);
    const overruled = only(item, { asRecorded: ["a"], memory: "all" });
    expect(overruled.notes.join()).not.toMatch(note);
    expectNear(
      overruled.demandPerDay,
      item.demand.units.reduce((a, b) => a + b) / item.demand.units.length / MONTH,
      1e-9,
    );
  });

  test("a discontinued item", () => {
    const item = exampleItem({ notOrdered: "Not ordered." });
    expect([only(item).orderNow, only(item, { asRecorded: "all" }).orderNow]).toEqual([
      0,
      only(exampleItem()).orderNow,
    ]);
  });

  test.each([
    ["two large sales", usual(24).with(9, 3000).with(20, 2500)],
    ["a season that is over, seen once before", months(20, (i) => (i % 12 < 4 ? 60 : 0))],
    ["a rare item's silence", months(48, (i) => (i < 3 ? 9 : 0))],
  ])("%s are left as they are", (_, units) =>
    expect(only(monthly(units)).notes.join()).not.toMatch(/one-off|stopped/),
  );
});

describe("a chain of replaced items", () => {
  const items = (last) => `
    Item | Demand per day | Lead time (days) | Unit cost | On hand | Replaced by
    A    | 1   | 40 | 100 | 7 | B
    B    | 0.5 | 40 | 100 | 5 | C
    C    | 0.5 | 40 | 100 | 0 | ${last}`;

  test("is planned as its last item alone, with all their demand and stock", () => {
    const [a, b, c] = planJson(plan(readSettled({ items: items("") }).items)).items;
    const [whole] = planJson(
      plan([
        exampleItem({
          demand: { kind: "rate", perDay: 2 },
          price: 100,
          netStock: 12,
          backorderCostPerDay: undefined,
          expediteFee: undefined,
        }),
      ]),
    ).items;
    expect([a.orderNow, b.orderNow, c.orderNow]).toEqual([0, 0, whole.orderNow]);
    expect([a.notes.join(), c.notes.join()]).toEqual([
      expect.stringMatching(/replaced by C/),
      expect.stringMatching(/replaces A and B/),
    ]);
  });

  test("in a loop is an error that names them", () => {
    expect(() => plan(readSettled({ items: items("B") }).items)).toThrow("B → C → B");
  });
});

test.each([
  ["Item | From | To \n P-1 | 2026-09-01 | 2026-09-10", [["2026-09-01", 10, 1]]],
  ["Item | Month | Days out of stock \n P-1 | 2026-09 | 15 \n P-1 | 2026-10 | 0", [["2026-09-01", 30, 0.5]]],
])("stock-outs are read from %j", (table, expected) => {
  const items =
    "Item | Demand per day | Lead time (days) | Unit cost | Status \n P-1 | 2 | 40 | 100 | Phase-out";
  const [{ stockOuts, notOrdered }] = readSettled({ items, stockouts: table }).items;
  expect(stockOuts.map(({ from, to, share }) => [isoDate(from), to - from, share])).toEqual(expected);
  expect(notOrdered).toMatch(/marked under "Status"/);
});

test("the Forecast sheet, edited and saved alone, is the user's own forecast", async () => {
  const { cells } = planSheets(plan([exampleItem()], [])).find(({ name }) => name === "Forecast");
  expect(cells[3].slice(0, 4)).toEqual(["A", 31, 31, 28]);
  const edited = cells.with(
    3,
    cells[3].map((cell, i) => (i > 0 ? 3 * cell : cell)),
  );
  const sheet = scratch(
    "Forecast.csv",
    edited.map((row) => row.map((cell) => `"${cell}"`).join()).join("\n"),
  );
  const items = scratch("items.csv", "Item,Demand per day,Lead time (days),Unit cost\nA,1,40,100");
  expectNear((await planAsJson(items, sheet)).items[0].demandPerDay, 3, 1e-9);
});

describe("the promise", () => {
  const methodOf = (items) => finish(learnMethod(items, commonInputsOf(recordsOf(items), {})));

  test("needs no caution under steady demand, and gets it where demand jumps without warning", () => {
    expect(methodOf(monthlyItems(160, 48)).caution).toBe(1);
    const jumps = (month, item) => (month > 24 + (item % 20) ? 2.5 : 1);
    expect(methodOf(monthlyItems(160, 48, jumps, [[30, 2]])).caution).toBeGreaterThan(1.2);
  });

  test("slow items that are all alike are planned near their common rate", () => {
    const { items } = planJson(
      plan(monthlyItems(200, 36, () => 1, [[0.15, 1]]).filter(({ demand }) => demand.units.some(Boolean))),
    );
    const rates = items.map(({ plannedDemandPerDay }) => plannedDemandPerDay * MONTH);
    expect(rates.filter((rate) => rate > 0.1 && rate < 0.2).length).toBeGreaterThan(0.85 * rates.length);
  });

  test("is kept through seasons", () => {
    const items = monthlyItems(30, 54, (month) => 1 + 0.8 * Math.cos((Math.PI * month) / 6), [[30, 2]]);
    const { achieved } = finish(replayCatalogue(recordsOf(items), {}));
    expect(achieved.optimal.fillRate).toBeGreaterThan(0.95);
    expect(achieved.optimal.cost).toBeLessThan(achieved.planner.cost);
  });
});

test("sales lines have seasons too", () => {
  const [item] = salesLines(1, 1096, () => [4, 1]);
  const start = AS_OF - 1096;
  // Only the sales of the first half of each year are kept.
  const lines = item.demand.lines
    .map((line) => ({ ...line, day: start + line.day }))
    .filter(({ day }) => isoDate(day).slice(5, 7) <= "06");
  const [{ fit }] = plan([{ ...item, demand: { kind: "lines", from: start, to: AS_OF - 1, lines } }]).items;
  expectNear(fit.onDay(monthStart(2027, 3)), 4, 0.15);
  expect(fit.onDay(monthStart(2027, 9))).toBeLessThan(0.3);
});

test("a successor's own demand adds to the forecast that it inherits", () => {
  const heir = exampleItem({ code: "NEW" });
  const forecast = [{ from: AS_OF, to: AS_OF + 365, units: 2 * 365 }];
  const { items } = plan([heir, exampleItem({ code: "OLD", successor: heir, forecast })]);
  expect(items[0].fit.perDay).toBeCloseTo(1 + 2, 9);
});

test("an item that is not ordered is listed as short if customers have ordered more than it has", () => {
  const customerOrders = [{ order: "SO1", due: AS_OF + 60, quantity: 300 }];
  const [item] = plan([exampleItem({ notOrdered: "Discontinued.", netStock: 10, customerOrders })], []).items;
  expect(item).toMatchObject({ orderNow: 0, isShort: true, doubts: [expect.stringContaining("290 more")] });
});
