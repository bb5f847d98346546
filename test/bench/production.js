/* Loads the production builds for the benchmark, afresh when their caches must be cold. */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const solver = require("../../lib/core");

const built = (file) => readFileSync(join(__dirname, "../../dist", file));

/** dist/functions.js, with each function taking plain values or columns. */
function loadFunctions() {
  const { functions } = JSON.parse(built("functions.json"));
  const registered = {};
  const associate = (id, run) => {
    const { parameters } = functions.find((entry) => entry.id === id);
    registered[id] = (args, invocation = {}) =>
      run(
        ...parameters.map((_, i) =>
          i >= args.length ? null : Array.isArray(args[i]) ? args[i] : [[args[i]]],
        ),
        invocation,
      );
  };
  new Function("CustomFunctions", built("functions.js").toString())({
    associate,
    Error: class extends Error {
      constructor(code, message) {
        super(`${code} ${message}`);
      }
    },
  });
  return registered;
}

function itemOf({ l, le, lambda, h, p, Ke, vmr }) {
  return {
    leadTime: l,
    expeditedLeadTime: le,
    demandRate: lambda,
    holdingCost: h,
    backorderCost: p,
    expediteFee: Ke,
    varianceRatio: vmr,
  };
}

function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/**
 * Takes the timings in turn, round after round, so that a machine whose speed drifts treats them
 * alike. Gives the median of each, and the median of the ratio of any two within a round.
 */
async function inTurn(timings, rounds) {
  const times = timings.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, timing] of timings.entries()) times[i].push(await timing(round));
  }
  return {
    times: times.map(median),
    ratio: (a, b) => median(times[a].map((time, round) => time / times[b][round])),
  };
}

/** The median time of `run` in milliseconds, with the solver's cache emptied before each. */
async function timeOf(run, repeats) {
  const times = [];
  for (let i = 0; i < repeats; i++) {
    solver.clearCache();
    const start = performance.now();
    await run(i);
    times.push(performance.now() - start);
  }
  return median(times);
}

/** The longest time for which `run` keeps a timer waiting. */
async function longestBlockOf(run) {
  let [last, longest] = [performance.now(), 0];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await run().finally(() => clearInterval(timer));
  tick();
  return longest;
}

const ms = (time) => `${time >= 100 ? time.toFixed(0) : time.toPrecision(2)} ms`;

/** Prints a row of the table in docs/performance.md. */
const report = (work, measured, target, met) =>
  console.log(`| ${work} | ${measured} | ${target}${met ? "" : " (MISSED)"} |`);

module.exports = { ms, report, solver, built, loadFunctions, itemOf, timeOf, inTurn, longestBlockOf };
