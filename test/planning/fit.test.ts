import { fitOf } from "../../src/planning/fit";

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
