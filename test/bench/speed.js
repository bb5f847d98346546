/* `npm run bench`: prints the table of docs/performance.md. It measures, and fails nothing. Arguments name the parts to run. */
const { execFileSync } = require("node:child_process");
const { cpus } = require("node:os");
const { gzipSync } = require("node:zlib");
const { Evaluator } = require("../../lib/core/policy/evaluator");
const { Rules } = require("../../lib/core/policy/rules");
const { appendix } = require("../reference/exact.json");
const {
  built,
  inTurn,
  itemOf,
  loadFunctions,
  longestBlockOf,
  ms,
  report,
  solver,
  timeOf,
} = require("./production");
const { replay, warehouse } = require("./warehouse");
const { planning } = require("./planning");
const { reading } = require("./reading");
const { optimalCostOnGrid } = require("./time-grid");

const GRID_STEPS = 30_000;
const sized = (demand) => ({ l: 40, le: 10, lambda: demand / 40, h: 1, p: 99, Ke: 1 });

async function appendixCases() {
  const items = appendix.map(itemOf);
  const errors = appendix.map((row) => Math.abs(optimalCostOnGrid(row, GRID_STEPS) / row.optimal.cost - 1));
  const runs = [
    ["The optimal policy for them", 100, (item) => solver.bestStock(item)],
    [
      "All four policies: stocks and costs",
      20,
      (item) => solver.POLICIES.forEach((policy) => solver.bestStock(item, policy)),
    ],
    ["All four policies: every measure", 20, (item) => solver.finish(solver.comparePolicies(item))],
  ];
  const onGrid = () => timeOf(() => appendix.forEach((row) => optimalCostOnGrid(row, GRID_STEPS)), 1);
  const { times, ratio } = await inTurn(
    [
      onGrid,
      ...runs.map(
        ([, , solve]) =>
          () =>
            timeOf(() => items.forEach(solve), 9),
      ),
    ],
    15,
  );
  const [mean, peak] = [errors.reduce((a, b) => a + b) / errors.length, Math.max(...errors)];
  report(
    "Baseline: 108 appendix cases on a time grid",
    `${ms(times[0])}; mean error ${mean.toExponential(0)}, peak ${peak.toExponential(0)}`,
    "",
    true,
  );
  runs.forEach(([work, target], i) => {
    const gain = ratio(0, i + 1);
    report(work, `${ms(times[i + 1])}, ${gain.toFixed(0)} times faster`, `${target} times`, gain >= target);
  });
}

async function largeItems() {
  const sizes = [
    [1e3, 21],
    [1e4, 9],
    [1e5, 3],
    [1e6, 1],
  ];
  const { times, ratio } = await inTurn(
    sizes.map(
      ([demand, repeats]) =>
        () =>
          timeOf(() => solver.bestStock(itemOf(sized(demand))), repeats),
    ),
    15,
  );
  sizes.forEach(([demand], i) => {
    const work = `Optimal policy, lambda·l = ${demand.toExponential()}`;
    if (i === 0) return report(work, ms(times[0]), "", true);
    const growth = ratio(i, i - 1);
    report(work, `${ms(times[i])}, ${growth.toFixed(1)} times the row above`, "12 times", growth <= 12);
  });
  const script = `require("../../lib/core").performanceOf(${JSON.stringify(itemOf(sized(1e6)))}); process.resourceUsage().maxRSS`;
  const megabytes = Number(execFileSync(process.execPath, ["-p", script], { cwd: __dirname })) / 1024;
  report(
    "Peak memory of a Node process that solves the last",
    `${megabytes.toFixed(0)} MB`,
    "200 MB",
    megabytes < 200,
  );
  const myopic = await timeOf(() => solver.bestStock(itemOf(sized(1e5)), "myopic"), 3);
  report("Myopic policy, lambda·l = 1e+5", ms(myopic), "about 2 s", myopic < 2500);
}

async function column() {
  const { OPTCOST } = loadFunctions();
  // Every run gets other items, so the bundle's cache never helps.
  const rowsFor = (run) =>
    Array.from({ length: 10_000 }, (_, i) => ({
      ...appendix[i % 108],
      lambda: appendix[i % 108].lambda * (1 + i / 1e5 + run / 1e7),
    }));
  const argumentsFor = (run) => {
    const rows = rowsFor(run);
    return ["l", "le", "lambda", "h", "p", "Ke"].map((name) => rows.map((row) => [row[name]]));
  };
  const inOneCall = (run) => {
    const args = argumentsFor(run);
    return timeOf(() => OPTCOST(args), 1);
  };
  const bare = (run) => {
    const items = rowsFor(run).map(itemOf);
    return timeOf(
      () => items.forEach((item) => new Evaluator(new Rules(item), item.leadTime).best("optimal")),
      1,
    );
  };
  const ratio = (await inTurn([inOneCall, bare], 15)).ratio(0, 1);
  report(
    "10,000 items in one OPTCOST call",
    `${ratio.toFixed(2)} times the solver without checks or cache`,
    "1.5 times",
    ratio <= 1.5,
  );
  const [watched, cancelled] = [argumentsFor(15), argumentsFor(16)];
  const block = await longestBlockOf(() => OPTCOST(watched));
  report("Its longest run without yielding", ms(block), "100 ms", block <= 100);
  const invocation = {};
  const call = OPTCOST(cancelled, invocation).then(
    () => false,
    () => true,
  );
  const start = performance.now();
  invocation.onCanceled();
  const stopped = await call;
  report("From its cancel to its end", ms(performance.now() - start), "cancelable", stopped);
}

async function sharedWork() {
  const { BASESTOCK, OPTCOST, COMPARE } = loadFunctions();
  const fresh = (run, l = 40) => [l, 10, 100 + run / 1e3, 1, 99, 1];
  const alone = await timeOf((run) => COMPARE(fresh(run)), 31);
  const all = await timeOf(
    async (run) => [
      await BASESTOCK(fresh(run + 50)),
      await OPTCOST(fresh(run + 50)),
      await COMPARE(fresh(run + 50)),
    ],
    31,
  );
  report(
    "BASESTOCK, OPTCOST and COMPARE of one item",
    `${(all / alone).toFixed(2)} times COMPARE alone`,
    "shared work done once",
    all < 1.25 * alone,
  );
  const leadTimes = Array.from({ length: 100 }, (_, i) => 20 + i / 2);
  const apart = await timeOf(
    (run) =>
      OPTCOST(
        fresh(
          run + 100,
          leadTimes.map((l) => [l]),
        ).with(
          5,
          leadTimes.map((l) => [1 + l / 1e6]),
        ),
      ),
    9,
  );
  const together = await timeOf(
    (run) =>
      OPTCOST(
        fresh(
          run + 150,
          leadTimes.map((l) => [l]),
        ),
      ),
    9,
  );
  report(
    "100 values of l for one item",
    `${(together / apart).toFixed(2)} times 100 different items`,
    "shared work done once",
    together < apart,
  );
}

async function largeOrders() {
  const { ORDERS } = loadFunctions();
  let calls = 0;
  const orderOf = (units) => () => timeOf(() => ORDERS([25, units, 0, 10, 3 + calls++ / 1e6, 1, 9, 10]), 21);
  const ratio = (await inTurn([orderOf(1e6), orderOf(1e3)], 15)).ratio(0, 1);
  report(
    "ORDERS for an order of a million units",
    `${ratio.toFixed(2)} times one of a thousand`,
    "no slower",
    ratio < 1.1,
  );
}

/** The slowest inputs found within the limits. */
async function worstCases() {
  const functions = loadFunctions();
  const cases = require("./worst-cases.json");
  const blocks = [];
  for (const [name, ...args] of cases) {
    blocks.push(await longestBlockOf(() => functions[name](args)));
  }
  report(
    `Longest block among ${cases.length} inputs at the limits`,
    ms(Math.max(...blocks)),
    "far below 5 s",
    Math.max(...blocks) < 2000,
  );
}

function download() {
  const files = ["taskpane.html", "taskpane.css", "taskpane.js", "functions.js", "functions.json"];
  const kilobytes = files.reduce((total, file) => total + gzipSync(built(file)).length, 0) / 1000;
  report(
    "What Excel loads, without office.js",
    `${kilobytes.toFixed(0)} kB gzip`,
    "150 kB",
    kilobytes <= 150,
  );
}

(async () => {
  const wanted = process.argv.slice(2);
  console.log(
    `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n\n| Work | Measured | Target |\n|---|---|---|`,
  );
  for (const part of [
    appendixCases,
    largeItems,
    column,
    sharedWork,
    largeOrders,
    worstCases,
    reading,
    warehouse,
    planning,
    replay,
    download,
  ])
    if (wanted.length === 0 || wanted.includes(part.name)) await part();
})();
