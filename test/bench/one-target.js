/*
 * Compares 95% for each of the RAF's spares with one target for all at the same share of order lines. After a build:
 *
 *   node test/bench/one-target.js FOLDER
 */
const { finish } = require("../../lib/core");
const { planCatalogue } = require("../../lib/planning");
const { replayCatalogue } = require("../../lib/planning/replay");
const { catalogueTotals } = require("../../lib/reports/plan/totals");
const { recordsIn } = require("./public-data");

function report(name, work) {
  const start = performance.now();
  const { stockValue, lineFillRate } = work();
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(
    `${name}: stock ${stockValue.toFixed(0)}, ${(100 * lineFillRate).toFixed(2)}% of lines, ${seconds} s`,
  );
  return lineFillRate;
}

async function main() {
  const records = await recordsIn(process.argv[2], "raf");
  const plan = (settings) => () => catalogueTotals(finish(planCatalogue(records, settings)), "best");
  const replay = (settings) => () => finish(replayCatalogue(records, settings)).achieved.optimal;
  const shortage = { overall: report("Plan, 95% for each", plan({})) };
  report("Plan, one target", plan({ shortage }));
  report("Replay, 95% for each", replay({}));
  report("Replay, one target", replay({ shortage }));
}

void main();
