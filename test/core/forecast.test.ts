/* The histories are made from known laws, so the law is the expected value. */
import { finish, fitDemand, forecastDemand } from "../../src/core";
import { monthlyItems } from "../support/histories";
import { expectNear } from "../support/numbers";
import { call } from "../support/worksheet";

const historiesOf = (...given) => monthlyItems(...given).map(({ demand }) => demand.units);
const forecast = (histories, periods, season) => finish(forecastDemand(histories, periods, season));
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const wave = (month) => 1 + 0.8 * Math.cos((Math.PI * month) / 6);

test("nearly all steady items, slow and lumpy ones too, keep the mean and vmr of DEMAND", () => {
  const histories = historiesOf(320, 48);
  const isFlat = ({ units, varianceRatio }, i) =>
    units.every((each) => each === fitDemand(histories[i]).mean) &&
    varianceRatio === fitDemand(histories[i]).varianceRatio;
  expect(forecast(histories, 3, 12).filter(isFlat).length).toBeGreaterThan(0.95 * 320);
});

test("a season is followed, and is no scatter", () => {
  const all = forecast(historiesOf(60, 36, wave, [[40, 3]]), 12, 12);
  for (let month = 0; month < 12; month++)
    expectNear(mean(all.map(({ units }) => units[month])), 40 * wave(month), 0.05, 1.5);
  expectNear(mean(all.map(({ varianceRatio }) => varianceRatio)), 3, 0.25);
});

test("an item that sells only in two months of the year is forecast so", () => {
  const history = Array.from({ length: 36 }, (_, month) => (month % 12 < 2 ? 100 + (month % 7) : 0));
  const [{ units }] = forecast([history], 12, 12);
  expect(units.map((each) => Math.round(each / 100))).toEqual([1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
});

test("a trend goes on, damped, and is no season", () => {
  const [{ units }] = forecast([Array.from({ length: 36 }, (_, month) => 100 + 10 * month)], 24, 12);
  expectNear(units[0], 460, 0.02);
  const steps = units.slice(1).map((each, i) => each - units[i]);
  expect(steps.every((step, i) => step > 0 && step < (steps[i - 1] ?? 10))).toBe(true);
});

test("a level that has moved is followed", () => {
  const all = forecast(
    historiesOf(1, 36, (month) => (month < 24 ? 1 : 3), [[50, 1]]),
    1,
  );
  expectNear(all[0].units[0], 150, 0.12);
});

test("FORECAST spoils only a bad item's row, and leaves an empty one blank", async () => {
  const [, good, bad, empty] = await call(
    "FORECAST",
    [
      [4, 4],
      [4, -1],
      [null, null],
    ],
    1,
  );
  expect([good, empty]).toEqual([
    [1, 4],
    ["", ""],
  ]);
  expect(bad[1].message).toMatch(/history in period 2 is -1/);
});
