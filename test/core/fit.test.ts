import { fitDemand, fitRecentDemand } from "../../src/core/fit";
import { chiSquareTail } from "../../src/core/numerics/chi-square";

// Upper 5% points, to three decimals, as in any table of the chi-square distribution.
test.each([
  [1, 3.841],
  [2, 5.991],
  [11, 19.675],
  [50, 67.505],
  [83, 105.267],
  [100, 124.342],
])("the chi-square tail with %d degrees of freedom passes 5%% at %d", (degrees, point) => {
  expect(chiSquareTail(point - 0.001, degrees)).toBeGreaterThan(0.05);
  expect(chiSquareTail(point + 0.001, degrees)).toBeLessThan(0.05);
});

test("the tail is 1 far below the mean and 0 far above it", () => {
  expect([chiSquareTail(0, 5), chiSquareTail(1, 16_000), chiSquareTail(1e60, 5)]).toEqual([1, 1, 0]);
});

// By hand: [0, 4] has dispersion 8/2 = 4, above 3.841; [0, 3] has 3.
test.each([
  [[0, 4], { mean: 2, varianceRatio: 4, periods: 2, verdict: "lumpy" }],
  [[0, 3], { mean: 1.5, varianceRatio: 1, periods: 2, verdict: "Poisson" }],
  [[5, 5, 5, 5], { mean: 5, varianceRatio: 1, periods: 4, verdict: "Poisson" }],
  [[0, 0, 0], { mean: 0, varianceRatio: 1, periods: 3, verdict: "no demand" }],
  [[7], { mean: 7, varianceRatio: 1, periods: 1, verdict: "too short" }],
  [[], { mean: 0, varianceRatio: 1, periods: 0, verdict: "too short" }],
])("fits %j", (history, fit) => {
  expect(fitDemand(history)).toEqual(fit);
});

test("with a half-life, periods weigh 1, 1/2, 1/4 back from the latest, and a missing one still ages the rest", () => {
  // By hand: weights 1/8, 1/2 and 1 give a mean of 26/1.625, and 1.625²/1.265625 periods' worth.
  expect(fitRecentDemand([208, NaN, 0, 0, NaN], 1)).toMatchObject({
    mean: 16,
    periods: 3,
    weight: 1.625,
    verdict: "lumpy",
  });
  expect(fitRecentDemand([208, NaN, 0, 0], 1).varianceRatio).toBeCloseTo(
    192 / (1 - 1.265625 / 1.625 ** 2),
    10,
  );
  expect(fitRecentDemand([0, NaN, 12, 0], Infinity)).toMatchObject(fitDemand([0, 12, 0]));
});
