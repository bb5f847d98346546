import { fitOf } from "../../src/planning/demand/fit";
import { demandUpTo } from "../../src/planning/demand/history";

/* Expected values are worked by hand. */

const weeks = (...units) => ({ kind: "periods", periodDays: 7, units });
const lines = (days, ...given) => ({
  kind: "lines",
  from: 0,
  to: days - 1,
  lines: given.map(([day, units]) => ({ day, units })),
});

test("periods without a record are left out, and one below 0 counts as 0", () => {
  expect(fitOf(weeks(-3, NaN, 28, NaN), false)).toMatchObject({
    perDay: 2,
    varianceRatio: 28,
    notes: [expect.stringMatching(/returns/)],
  });
});

test("lines are averaged over all their days, and a return cancels the sales before it", () => {
  expect(fitOf(lines(30, [0, 6], [5, 900], [9, 10], [16, -910], [20, 24]), false).perDay).toBe(1);
  expect(fitOf(lines(3, [1, 6]), false).perDay).toBe(2);
  expect(fitOf(lines(30), false).perDay).toBe(0);
});

test("zeros before a steady demand are a new item's, and before a rare one are not", () => {
  expect(fitOf(weeks(0, 0, 0, 0, 0, 27, 28, 29), false).perDay).toBe(4);
  expect(fitOf(weeks(0, 0, 0, 0, 0, 0, 28, 0, 0, 42), false).perDay).toBe(1);
  expect(fitOf(weeks(0, 0, 0, 0, 0, 0, 0, 0, 0, 70), false).perDay).toBe(1);
});

test("goods sold by weight are fitted in fractions of a unit", () => {
  expect(fitOf(weeks(0.6, 0.7, 0.8), true)).toMatchObject({ grain: 0.1, varianceRatio: 0.1 });
  expect(fitOf(weeks(0.6, 0.7, 0.8), false)).toMatchObject({ grain: 1, varianceRatio: 1 });
});

test("two late sales do not make a rare item new", () => {
  expect(fitOf(weeks(...Array(18).fill(0), 13, 15), false).perDay).toBeCloseTo(0.2, 12);
  expect(fitOf(weeks(...Array(11).fill(0), 4, 0, 3), false).perDay).toBeCloseTo(1 / 14, 12);
});

test("a fit up to a day sees no later sale or return, and no unfinished period", () => {
  const sold = lines(30, [2, 20], [9, 10], [10, -30], [20, 99]);
  expect(fitOf(demandUpTo(sold, 9), false).perDay).toBe(3);
  const dated = { ...weeks(7, 21, 700), start: 100 };
  expect([112, 113, 119].map((last) => fitOf(demandUpTo(dated, last), false).perDay)).toEqual([1, 2, 2]);
  expect(demandUpTo(dated, 50).units).toEqual([]);
});
