/*
 * Prints the manual's tables of replays and forecast errors on public data. After a build:
 *
 *   node test/bench/public-data.js FOLDER [NAME...] [--fee 0.5] [--early] [--every N]
 *
 * docs/replay.md says which files the folder needs. `--early` uses only the first two thirds of each
 * history, which is where constants are chosen. `--every N` takes every N-th item.
 */
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { parseArgs } = require("node:util");
const { finish, forecastDemand } = require("../../lib/core");
const { REPLAY_POLICIES, replayCatalogue } = require("../../lib/planning/replay");
const { readTables } = require("../../lib/tables");
const { readFile } = require("../../lib/tables/files");
const { NO_MAPPING, withAnswer } = require("../../lib/tables/mapping");

const FILES = {
  hospital: "hospital_monthly.csv",
  stallion: "stallion_monthly.csv",
  carparts: "carparts_monthly.csv",
  raf: "raf_spares_monthly.csv",
};
const AS_OF = 46_377;
const YEAR = 12;

/** Where a file has no lead times or prices, each item takes 60 days and costs 1. */
async function recordsIn(folder, name, { early, every = 1 } = {}) {
  const grids = await readFile(FILES[name], readFileSync(join(folder, FILES[name])));
  const mapping = name === "raf" ? NO_MAPPING : withAnswer(NO_MAPPING, "lead-time", "60 days");
  const { records, questions } = finish(readTables(grids, mapping, AS_OF));
  if (questions.length > 0) throw new Error(`${FILES[name]} raises a question: ${questions[0].text}`);
  const cut = ({ units }) => units.slice(0, early ? Math.round((2 * units.length) / 3) : undefined);
  const items = records.items.filter((item, i) => item.demand && i % every === 0);
  return {
    ...records,
    items: items.map((item) => ({ ...item, demand: { ...item.demand, units: cut(item.demand) } })),
  };
}

const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/** Simple exponential smoothing, with the constant that fits the history best. */
function smoothed(history) {
  const fits = Array.from({ length: 49 }, (_, i) => {
    let [level, squares] = [mean(history.slice(0, 6)), 0];
    for (const units of history) {
      squares += (units - level) ** 2;
      level += ((i + 1) / 50) * (units - level);
    }
    return { level, squares };
  });
  return fits.reduce((a, b) => (b.squares < a.squares ? b : a)).level;
}

/** The mean absolute error in the last year, over that of repeating the year before within the history. */
function scaledErrors({ items }) {
  const scaleOf = (history) => mean(history.slice(YEAR).map((units, i) => Math.abs(units - history[i])));
  const whole = items
    .map(({ demand }) => demand.units)
    .filter((units) => !units.some(Number.isNaN) && scaleOf(units.slice(0, -YEAR)) > 0);
  const histories = whole.map((units) => units.slice(0, -YEAR));
  const errorOf = (forecast) =>
    mean(
      whole.map(
        (units, i) =>
          mean(units.slice(-YEAR).map((actual, k) => Math.abs(actual - forecast(i, k)))) /
          scaleOf(histories[i]),
      ),
    );
  const [ours, plain] = [finish(forecastDemand(histories, YEAR, YEAR)), histories.map(smoothed)];
  return [errorOf((i, k) => ours[i].units[k]), errorOf((i) => plain[i])];
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;

async function main() {
  const options = { fee: { type: "string" }, early: { type: "boolean" }, every: { type: "string" } };
  const {
    values,
    positionals: [folder, ...names],
  } = parseArgs({ options, allowPositionals: true });
  if (!folder) throw new Error("Give the folder that has the data.");
  const header = [
    "Data",
    ...REPLAY_POLICIES,
    "Promised fill rate",
    "Cost over the promise",
    "Seconds",
    "Forecast error",
    "Plain smoothing",
  ];
  console.log(`| ${header.join(" | ")} |\n|${" --- |".repeat(header.length)}`);
  for (const name of names.length > 0 ? names : Object.keys(FILES)) {
    const records = await recordsIn(folder, name, values);
    const start = performance.now();
    const { achieved, promised } = finish(
      replayCatalogue(records, values.fee ? { fee: { share: Number(values.fee) } } : {}),
    );
    const cells = [
      ...REPLAY_POLICIES.map(
        (policy) =>
          `${Math.round(achieved[policy].cost).toLocaleString("en-US")}; ${percent(achieved[policy].fillRate)}`,
      ),
      percent(promised.optimal.fillRate),
      (achieved.optimal.cost / promised.optimal.cost).toFixed(2),
      ((performance.now() - start) / 1000).toFixed(0),
      ...scaledErrors(records).map((error) => error.toFixed(3)),
    ];
    console.log(`| ${name} | ${cells.join(" | ")} |`);
  }
}

if (require.main === module) void main();

module.exports = { recordsIn };
