import { poissonDraws, runWarehouse } from "../oracles/buyer";
import { exampleItem, plan, recordsOf } from "../support/planning";
import { AS_OF } from "../support/reading";
import { finish } from "../../src/core/work";
import { planCatalogue } from "../../src/planning";

/* The example item sells 1 a day, with a lead time of 40 days, h = 1 and p = 9. */
const changesOf = ({ postpone, cancel }) => [...postpone, ...cancel];
const surplus = (changes, lines, settings) =>
  plan([exampleItem({ netStock: 100, ...changes })], lines, settings);

test("the saving of a postponement is what a simulation of the two dates gives", () => {
  const [{ newDate, units, saving }] = surplus({}, [["PO1", 20, 30]]).postpone;
  const draw = poissonDraws(19);
  const [RUNS, STEP] = [1500, 0.25];
  const costOf = (stock) => (stock > 0 ? stock : -9 * stock);
  let total = 0;
  for (let run = 0; run < RUNS; run++) {
    let stock = 100 - draw(20 + STEP / 2);
    for (let time = 20; time < newDate - AS_OF; time += STEP, stock -= draw(STEP))
      total += STEP * (costOf(stock + units) - costOf(stock));
  }
  // The runs' standard error is under 0.05% of the saving.
  expect(Math.abs(saving / (total / RUNS) - 1)).toBeLessThan(0.002);
  // By the Poisson law, 100 units last 78 days with a chance of 99.3%, and 79 days with 99.0%.
  expect(newDate - AS_OF).toBeGreaterThanOrEqual(77);
  expect(newDate - AS_OF).toBeLessThanOrEqual(79);
});

test("a line that years of stock make needless is cancelled, and saves a year's holding", () => {
  const { cancel, postpone } = surplus({ netStock: 900 }, [["PO1", 20, 30]], { changeFee: 50 });
  expect(postpone).toEqual([]);
  expect(cancel).toMatchObject([{ units: 30, fee: 50, saving: expect.closeTo(30 * 365 - 50, 3) }]);
});

test("a reduced line keeps whole packs and its minimum", () => {
  const left = (terms) => 600 - surplus(terms, [["PO1", 20, 600]]).cancel[0].units;
  expect(left({ packMultiple: 24 }) % 24).toBe(0);
  expect(left({ packMultiple: 24 })).toBeGreaterThan(0);
  expect(left({ netStock: 160, minimumOrder: 150 })).toBe(150);
});

test.each([
  ["within the notice", { noticeDays: 21 }],
  ["that would move too little", { leastShiftDays: 70 }],
  ["that would save too little", { leastChangeSaving: { amount: 2000 } }],
  ["whose change costs more than it saves", { changeFee: 2000 }],
])("a line %s is left alone", (_, settings) => {
  expect(changesOf(surplus({}, [["PO1", 20, 30]], settings))).toEqual([]);
});

test("a line in transit is left alone", () => {
  const records = recordsOf([exampleItem({ netStock: 900 })], [["PO1", 20, 30]]);
  records.orders.open[0].isInTransit = true;
  expect(changesOf(finish(planCatalogue(records, {})))).toEqual([]);
});

test("a line that a customer's order needs is not cancelled, and comes before that order", () => {
  const customerOrders = [{ order: "SO1", due: AS_OF + 250, quantity: 700 }];
  const { cancel, postpone } = surplus({ netStock: 400, customerOrders }, [["PO1", 20, 300]]);
  expect(cancel).toEqual([]);
  expect(postpone[0].newDate).toBeLessThanOrEqual(AS_OF + 250);
});

const months = (...runs) => ({
  kind: "periods",
  periodDays: 365 / 12,
  start: AS_OF - 750,
  units: runs.flatMap(([count, units]) => Array(count).fill(units)),
});

test.each([
  [
    "stopped selling when its stock ran out",
    { netStock: 0, demand: months([21, 30], [3, 0]) },
    [["PO1", 20, 200]],
  ],
  ["was first sold last month", { netStock: 20, demand: months([23, 0], [1, 5]) }, [["PO1", 20, 500]]],
  ["had a one-off last month", { demand: months([23, 20], [1, 400]) }, [["PO1", 20, 800]]],
  ["had a one-off eleven months ago", { demand: months([12, 20], [1, 900], [11, 20]) }, [["PO1", 20, 800]]],
  ["has a row that could not be read", { doubts: ["A row was left out."] }, [["PO1", 20, 800]]],
  [
    "is in no line of the history",
    { demand: { kind: "lines", from: AS_OF - 700, to: AS_OF, lines: [] } },
    [["PO1", 20, 500]],
  ],
  [
    "has its surplus on an overdue line",
    { netStock: 25 },
    [
      ["PO0", -29, 300],
      ["PO1", 20, 40],
    ],
  ],
])("nothing is given up of an item that %s", (_, changes, lines) => {
  expect(changesOf(surplus(changes, lines))).toEqual([]);
});

test("a one-off that did not come again a year later protects no line", () => {
  const demand = months([8, 20], [1, 900], [15, 20]);
  expect(surplus({ demand }, [["PO1", 20, 800]]).cancel).toHaveLength(1);
});

test("the line of an item that has stock and no usage is cancelled", () => {
  expect(surplus({ demand: { kind: "rate", perDay: 0 } }, [["PO1", 20, 500]]).cancel).toMatchObject([
    { units: 500 },
  ]);
});

test("a line of the economic size is put off, and not cut", () => {
  // The economic order quantity is sqrt(2 × 80,000 × 1 / 1) = 400.
  const { cancel, postpone } = surplus({ orderCost: 80_000 }, [["PO1", 20, 380]]);
  expect([cancel.length, postpone.length]).toEqual([0, 1]);
});

test("cancelled units save their holding until each is needed, and the line pays one fee", () => {
  const { cancel, postpone } = surplus({}, [["PO1", 20, 1000]], { changeFee: 10 });
  // The n-th unit of the supply is needed on about day n, and a year is counted at most.
  const last = 1100;
  const days = Array.from({ length: cancel[0].units }, (_, i) => Math.min(365, last - i - 20)).reduce(
    (a, b) => a + b,
  );
  expect(cancel[0].saving).toBeLessThan(days);
  expect(cancel[0].saving).toBeGreaterThan(0.85 * days);
  expect([cancel[0].fee, postpone[0].fee]).toEqual([10, 0]);
});

test("a huge line has its urgent part expedited and its needless part cancelled", () => {
  const { expedite, cancel, postpone } = surplus({ netStock: 4 }, [["PO1", 30, 5000]]);
  expect([expedite.length, cancel.length, postpone.length]).toEqual([1, 1, 0]);
  expect(cancel[0].units).toBeGreaterThan(4800);
});

test("a line in boxes is reduced by whole boxes", () => {
  const records = recordsOf([exampleItem({ netStock: 100 })], [["PO1", 30, 480]]);
  records.orders.open[0].pack = 48;
  expect(finish(planCatalogue(records, {})).cancel[0].units).toBe(8 * 48);
});

test("a replaced item's line is cancelled before its successor's", () => {
  const heir = exampleItem({ code: "NEW", netStock: 100 });
  const old = exampleItem({ code: "OLD", netStock: 0, demand: { kind: "rate", perDay: 0 }, successor: heir });
  const records = recordsOf(
    [old, heir],
    [
      ["PO-OLD", 30, 150],
      ["PO-NEW", 40, 150],
    ],
  );
  records.orders.open[1].item = heir;
  const { cancel } = finish(planCatalogue(records, {}));
  expect(cancel.find(({ line }) => line.order === "PO-OLD").units).toBe(150);
});

describe("a buyer who follows all advice every week", () => {
  const items = [0.1, 0.4, 1, 2].flatMap((rate, i) => [
    { rate, size: 1, leadTime: 84 },
    { rate, size: 3, leadTime: 42, minimum: i % 2 ? 20 : undefined },
  ]);
  const both = (options) =>
    [true, false].map((reschedules) => runWarehouse(items, { seed: 2, reschedules, ...options }));

  test("is hardly disturbed under steady demand, and pays no more", () => {
    const [following, ignoring] = both({ weeks: 70 });
    expect(following.lines).toBeGreaterThan(300);
    expect(following.cost).toBeLessThanOrEqual(ignoring.cost);
    expect(following.postponed).toBeLessThanOrEqual(0.05);
    expect(following.reversed).toBeLessThan(0.01);
  });

  test("saves when demand halves", () => {
    const [following, ignoring] = both({ weeks: 45, factorOn: (day) => (day < 105 ? 1 : 0.5) });
    expect(following.cost).toBeLessThan(ignoring.cost);
  });
});
