/* The benchmark's rows for the warehouse model and for Plan. */
const { finishInSlices } = require("../../lib/core/work");
const { planCatalogue } = require("../../lib/planning");
const { replayCatalogue } = require("../../lib/planning/replay");
const { inTurn, itemOf, loadFunctions, longestBlockOf, ms, report, solver, timeOf } = require("./production");
const { recordsOf, spares } = require("./spares");

async function catalogue(items) {
  const { OPTCOST, REORDER, PENALTY } = loadFunctions();
  const fits = items.map(({ demand }) => solver.fitDemand(demand.units));
  const column = (of) => items.map((item, i) => [of(item, fits[i])]);
  const holding = ({ price }) => (0.25 * price) / 365;
  const [l, le] = [1, 0.25].map((share) => column((item) => share * item.leadTimeDays));
  const [h, p] = [1, 19].map((times) => column((item) => times * holding(item)));
  const lambda = column(({ demand }, { mean }) => mean / demand.periodDays);
  const [Ke, vmr] = [column(({ price }) => 0.05 * price), column((_, fit) => fit.varianceRatio)];
  const calls = [
    () => OPTCOST([l, le, lambda, h, p, Ke, vmr]),
    () => REORDER([l, le, lambda, h, p, Ke, 7, 1, 0, 0, "optimal", vmr]),
    () => PENALTY([l, le, lambda, h, 0.95, Ke, 7, 1, 0, vmr]),
  ];
  const { times, ratio } = await inTurn(
    calls.map((run) => () => timeOf(run, 1)),
    7,
  );
  report(
    "REORDER, weekly, for 5,000 lumpy spares",
    `${ms(times[1])}, ${ratio(1, 0).toFixed(1)} times OPTCOST`,
    "3 times",
    ratio(1, 0) <= 3,
  );
  report(
    "PENALTY for them",
    `${ms(times[2])}, ${ratio(2, 1).toFixed(1)} times REORDER`,
    "10 times",
    ratio(2, 1) <= 10,
  );
}

async function growth(vmr, demands) {
  const solve = (demand) => () =>
    solver.finish(
      solver.bestReorder({
        ...itemOf({ l: 40, le: 10, lambda: demand / 40, h: 1, p: 99, Ke: 1, vmr }),
        review: 7,
      }),
    );
  const { times, ratio } = await inTurn(
    demands.map((demand) => () => timeOf(solve(demand), demand > 5e4 ? 1 : 9)),
    9,
  );
  const steps = demands.slice(1).map((_, i) => ratio(i + 1, i));
  report(
    `REORDER, weekly, vmr ${vmr}, lambda·l from ${demands[0]} to ${demands.at(-1).toExponential()}`,
    `${ms(times[0])} to ${ms(times.at(-1))}; each tenfold step ${steps.map((step) => step.toFixed(1)).join(", ")} times`,
    "12 times",
    Math.max(...steps) <= 12,
  );
}

async function warehouse() {
  const items = spares(5000);
  await catalogue(items);
  await growth(1, [1e2, 1e3, 1e4, 1e5, 1e6]);
  await growth(6, [2e2, 2e3, 2e4, 2e5]);
  const start = performance.now();
  const block = await longestBlockOf(() =>
    finishInSlices(planCatalogue(recordsOf(items), {}), { isCancelled: () => false }),
  );
  const seconds = (performance.now() - start) / 1000;
  report(
    "Plan for the 5,000 spares, with a fill-rate target",
    `${seconds.toFixed(1)} s; longest block ${ms(block)}`,
    "about 15 s",
    seconds < 17 && block < 2000,
  );
}

async function replay() {
  const seconds = [];
  let block = 0;
  for (const count of [500, 5000]) {
    const records = recordsOf(spares(count));
    const start = performance.now();
    block = await longestBlockOf(() =>
      finishInSlices(replayCatalogue(records, {}), { isCancelled: () => false }),
    );
    seconds.push((performance.now() - start) / 1000);
  }
  const growth = seconds[1] / seconds[0];
  const measured = `${seconds[1].toFixed(0)} s, ${growth.toFixed(1)} times 500 of them; longest block ${ms(block)}`;
  report("Replay of the 5,000 spares", measured, "about a minute; 12 times", seconds[1] < 75 && growth <= 12);
}

module.exports = { warehouse, replay };
