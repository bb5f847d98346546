import { adviseOutlook, finish } from "../../src/core";
import { planCatalogue } from "../../src/planning";
import { learnBooking } from "../../src/planning/demand/booking";
import { learnDelays } from "../../src/planning/delays";
import { replayCatalogue } from "../../src/planning/replay";
import { planJson, planSheets } from "../../src/reports/plan";
import { salesLines } from "../support/histories";
import { expectNear } from "../support/numbers";
import { exampleItem, plan, recordsOf } from "../support/planning";
import { AS_OF } from "../support/reading";

const deliveries = (item, supplier, delays) =>
  delays.map((delay) => ({ item, supplier, due: AS_OF - 200, received: AS_OF - 200 + delay }));
const repeated = (values, times) => Array.from({ length: times }, () => values).flat();

describe("delays", () => {
  const item = exampleItem();
  const learn = (all, lines) => learnDelays({ ...recordsOf([item], lines), deliveries: all });

  test("suppliers that plainly differ keep their own, and one with no receipts gets those of all", () => {
    const delays = learn([
      ...deliveries(item, "A", repeated([0], 50)),
      ...deliveries(item, "B", repeated([30], 50)),
    ]);
    expect([delays.of("A"), delays.of("B"), delays.of("C")]).toEqual([
      [],
      repeated([30], 20),
      [...repeated([0], 10), ...repeated([30], 10)],
    ]);
  });

  test("two receipts say little where suppliers are alike", () => {
    const usual = ["A", "B", "C"].flatMap((name) => deliveries(item, name, repeated([0, 0, 0, 20], 10)));
    expect(
      learn([...usual, ...deliveries(item, "D", [20, 20])])
        .of("D")
        .filter(Boolean).length,
    ).toBeLessThan(8);
  });

  test("lines that are overdue and have not come are evidence too", () => {
    // Half of the 20 lines came on time, and the others are 25 days late so far.
    const delays = learn(deliveries(item, undefined, repeated([0], 10)), repeated([["PO", -25, 1]], 10));
    expect(delays.of(undefined)).toEqual([...repeated([0], 10), ...repeated([25], 10)]);
  });

  test("a sure delay plans as a longer lead time, and the supplier's sheet has what that costs", () => {
    const own = exampleItem({ supplier: "B" });
    const late = finish(
      planCatalogue({ ...recordsOf([own], []), deliveries: deliveries(own, "B", repeated([30], 9)) }, {}),
    );
    const [longer, punctual] = [70, 40].map(
      (leadTimeDays) => plan([exampleItem({ leadTimeDays, expeditedLeadTimeDays: 10 })], []).items[0],
    );
    expect(late.items[0].orderNow).toBe(longer.orderNow);
    const [, , , row] = planSheets(late).find(({ name }) => name === "Suppliers").cells;
    expect(row).toEqual([
      "B",
      9,
      0,
      30,
      30,
      expect.closeTo(longer.solved.best.yearlyCost - punctual.solved.best.yearlyCost, 6),
    ]);
  });

  test("a replay with late deliveries meets its fill rate, which it would miss on the due dates", () => {
    const items = salesLines(24, 1400, (i) => [1, 1 + (i % 3)]).map((each) => ({ ...each, supplier: "B" }));
    const records = {
      ...recordsOf(items),
      deliveries: deliveries(items[0], "B", repeated([-5, 0, 0, 0, 5, 10, 20, 30, 45, 60], 4)),
    };
    const { achieved } = finish(replayCatalogue(records, {}));
    expect(achieved.optimal.fillRate).toBeGreaterThan(0.94);
    expect(achieved.optimal.cost).toBeGreaterThan(
      1.05 * finish(replayCatalogue(recordsOf(items), {})).achieved.optimal.cost,
    );
  });
});

describe("the share that is booked", () => {
  // Of two customers a day, one orders 28 days ahead and the other takes the goods at once.
  const book = (dated) =>
    Array.from({ length: 28 }, (_, day) => ({
      order: "",
      due: AS_OF + day,
      placed: dated ? AS_OF + day - 28 : undefined,
      quantity: 1,
    }));
  const fit = { perDay: 2, varianceRatio: 1, grain: 1, notes: [] };

  test.each([true, false])("is a half for four weeks (with order dates: %s)", (dated) => {
    const item = exampleItem({ customerOrders: book(dated) });
    expect(learnBooking(new Map([[item, fit]]), AS_OF)(item)).toEqual(repeated([expect.closeTo(0.5, 9)], 4));
  });

  test("is small for a busy item that nobody orders ahead", () => {
    const items = [book(true), book(true), book(true), undefined].map((customerOrders) =>
      exampleItem({ customerOrders }),
    );
    expect(learnBooking(new Map(items.map((item) => [item, fit])), AS_OF)(items[3])[0]).toBeLessThan(0.15);
  });
});

describe("customers' orders", () => {
  const ordered = (days, quantity, changes) =>
    exampleItem({
      demand: undefined,
      customerOrders: [{ order: "SO-1", due: AS_OF + days, quantity }],
      ...changes,
    });

  test("an item may have nothing else, and its advice is the outlook's", () => {
    const { expedite } = planJson(plan([ordered(12, 50)], [["PO-1", 35, 80]]));
    const outlook = {
      netStock: 4,
      supply: [{ remaining: 35, quantity: 80 }],
      firm: [{ remaining: 12.5, quantity: 50 }],
      forecast: [0],
      period: 1,
    };
    const [exact] = finish(
      adviseOutlook(outlook, {
        expeditedLeadTime: 10,
        holdingCost: 1,
        backorderCost: 9,
        expediteFee: 10,
        review: 7,
      }),
    );
    expect(expedite).toMatchObject([
      { units: 46, reason: expect.stringMatching(/^Customer order SO-1 for 50, due 2027-01-02, is at risk/) },
    ]);
    expectNear(expedite[0].saving, exact.saving, 1e-12);
  });

  test("a call that the next run is sure to make is listed today, for that run's date", () => {
    expect(planJson(plan([ordered(20, 50)], [["PO-1", 35, 80]])).expedite).toMatchObject([
      { units: 46, newDate: "2027-01-07" },
    ]);
  });

  test("one is bought though the minimum order is far larger, and not before it must be", () => {
    const bought = (days) => plan([ordered(days, 5, { minimumOrder: 500 })], []).items[0].orderNow;
    expect([bought(44), bought(60)]).toEqual([500, 0]);
  });
});

test("a forecast far from the history is used, with a note", () => {
  const forecast = [{ from: AS_OF - 20, to: AS_OF + 100, units: 1200 }];
  const [item] = plan([exampleItem({ forecast })], []).items;
  const [same] = plan([exampleItem({ demand: { kind: "rate", perDay: 10 } })], []).items;
  expect([item.orderNow, item.notes]).toEqual([
    same.orderNow,
    [expect.stringMatching(/far from the history: 1,000 against 100/)],
  ]);
});

test("a line that is flagged as expedited is not offered again", () => {
  const records = recordsOf([exampleItem()], [["PO-1", 30, 40]]);
  const offered = () => finish(planCatalogue(records, {})).expedite.length;
  expect(offered()).toBe(1);
  records.orders.open[0].isExpedited = true;
  expect(offered()).toBe(0);
});
