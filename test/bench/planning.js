/* The benchmark's rows for a plan with forecasts, customers' orders and delays. */
const { finish, forecastDemand } = require("../../lib/core");
const { planCatalogue } = require("../../lib/planning");
const { adviceIf, projectionIfAny } = require("../../lib/planning/one-item");
const { distributor } = require("./businesses");
const { inTurn, report, timeOf } = require("./production");

const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(1)} s`;
const timed =
  (records, settings = {}) =>
  () =>
    timeOf(() => finish(planCatalogue(records, settings)), 1);

async function whatIsComing() {
  const all = [
    distributor(5000, false),
    distributor(5000, true),
    distributor(500, true),
    distributor(500, true, 10),
    distributor(500, true, 100),
  ];
  const { times, ratio } = await inTurn(
    all.map((records) => timed(records)),
    1,
  );
  report(
    "Plan for 5,000 items, each with a forecast, orders and delays",
    `${seconds(times[1])}, ${ratio(1, 0).toFixed(1)} times the plan without them`,
    "4 times",
    ratio(1, 0) <= 4,
  );
  report(
    "Those 5,000 items over 500 of them",
    `${ratio(1, 2).toFixed(1)} times`,
    "12 times",
    ratio(1, 2) <= 12,
  );
  const steps = [ratio(3, 2), ratio(4, 3)];
  report(
    "The 500 with ten times the demand, and ten times again",
    `${steps.map((step) => step.toFixed(1)).join(" and ")} times`,
    "15 times",
    Math.max(...steps) <= 15,
  );
  const megabytes = process.resourceUsage().maxRSS / 1024;
  report(
    "Peak memory of the process that makes those plans",
    `${megabytes.toFixed(0)} MB`,
    "1,000 MB",
    megabytes <= 1000,
  );
}

async function wholeCatalogue() {
  const records = distributor(5000, false);
  const histories = records.items.map(({ demand }) => demand.units);
  const forecasting = () => timeOf(() => finish(forecastDemand(histories, 12, 12)), 1);
  const { ratio } = await inTurn(
    [timed(records), timed(records, { shortage: { overall: 0.95 } }), forecasting],
    1,
  );
  report(
    "One target for 5,000 items, over a target for each",
    `${ratio(1, 0).toFixed(1)} times`,
    "3 times",
    ratio(1, 0) <= 3,
  );
  report("Forecasting them, over their plan", ratio(2, 0).toFixed(2), "0.2", ratio(2, 0) <= 0.2);
}

/** The slowest item's advice and both its projections, as the pane makes them when a figure is typed. */
async function trials() {
  const plan = finish(planCatalogue(distributor(100, true), {}));
  const tried = (item) => () =>
    finish(projectionIfAny(finish(adviceIf(item, { netStock: 3, fee: 2 }, plan))));
  let slowest = 0;
  for (const item of plan.items) slowest = Math.max(slowest, await timeOf(tried(item), 1));
  report(
    "Another stock and fee for the slowest of 100 such items",
    `${slowest.toFixed(0)} ms`,
    "200 ms",
    slowest <= 200,
  );
}

async function planning() {
  await whatIsComing();
  await trials();
  await wholeCatalogue();
}

module.exports = { planning };
