/* `node test/bench/reading.js`, after `npx tsc -p tsconfig.package.json`: the benchmark's rows for reading exports. */
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { finish } = require("../../lib/core/work");
const { readTables } = require("../../lib/tables");
const { dayOfIso, isoDate } = require("../../lib/tables/calendar");
const { readFile } = require("../../lib/tables/files");
const { NO_MAPPING } = require("../../lib/tables/mapping");
const { largeFiles } = require("./large-files");
const { inTurn, report } = require("./production");

const AS_OF = dayOfIso("2026-12-21");
const [ITEMS, ORDER_LINES, SALES_LINES] = [5000, 20_000, 100_000];

function writeExports(folder, scale) {
  const items = ITEMS * scale;
  // A prime stride scatters the lines over the items, as a real ledger does.
  const code = (row) => `P-${String((row * 7919) % items).padStart(6, "0")}`;
  const write = (name, header, rows, cells) =>
    writeFileSync(
      join(folder, name),
      [header, ...Array.from({ length: rows }, (_, row) => cells(row).join())].join("\r\n"),
    );
  write("items.csv", "Item,Description,Unit cost,Lead time (days),On hand", items, (row) => [
    code(row),
    `"Part ${row}, steel"`,
    (1 + (row % 997) / 4).toFixed(2),
    7 + (row % 60),
    row % 41,
  ]);
  write("orders.csv", "Order,Line,Item,Due date,Quantity,Received,Status", ORDER_LINES * scale, (row) => [
    `PO-${row >> 2}`,
    1 + (row % 4),
    code(row),
    isoDate(AS_OF + 1 + (row % 59)),
    10 + (row % 31),
    row % 7,
    "Open",
  ]);
  write("sales.csv", "Invoice,Date,Customer,Item,Quantity sold,Amount", SALES_LINES * scale, (row) => [
    `INV-${row}`,
    isoDate(AS_OF - 730 + Math.floor((730 * row) / (SALES_LINES * scale))),
    `C-${row % 811}`,
    code(row),
    1 + (row % 9),
    (5 + (row % 9973) / 4).toFixed(2),
  ]);
}

/** Runs in a process of its own, so that it starts cold and its peak memory is its own. */
async function measure(folder, scale) {
  const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
  const start = performance.now();
  const grids = [];
  for (const [name, bytes] of files) grids.push(...(await readFile(name, bytes)));
  const { questions, records } = finish(readTables(grids, NO_MAPPING, AS_OF));
  const time = performance.now() - start;
  const sales = records.items.reduce((sum, { demand }) => sum + demand.lines.length, 0);
  assert.deepStrictEqual(
    [questions, records.items.length, records.orders.open.length, sales],
    [[], ITEMS * scale, ORDER_LINES * scale, SALES_LINES * scale],
  );
  console.log(JSON.stringify({ time, megabytes: process.resourceUsage().maxRSS / 1024 }));
}

async function reading() {
  const scales = [1, 10];
  const folders = scales.map(() => mkdtempSync(join(tmpdir(), "expedite-")));
  let peak = 0;
  try {
    const timings = scales.map((scale, at) => {
      writeExports(folders[at], scale);
      return () => {
        const { time, megabytes } = JSON.parse(
          execFileSync(process.execPath, [__filename, folders[at], scale]),
        );
        peak = Math.max(peak, megabytes);
        return time;
      };
    });
    const { times, ratio } = await inTurn(timings, 3);
    const [seconds, growth] = [times.map((time) => `${(time / 1000).toFixed(1)} s`), ratio(1, 0)];
    report(
      "Reading and joining 5,000 items, 20,000 order lines and 100,000 sales lines from CSV",
      seconds[0],
      "about 3 s",
      times[0] < 3500,
    );
    report(
      "Ten times as many of each",
      `${seconds[1]}, ${growth.toFixed(1)} times the row above`,
      "12 times",
      growth <= 12,
    );
    report(
      "Peak memory of a Node process that reads those",
      `${peak.toFixed(0)} MB`,
      "1,500 MB",
      peak < 1500,
    );
  } finally {
    for (const folder of folders) rmSync(folder, { recursive: true });
  }
  largeFiles();
}

module.exports = { reading };

if (require.main === module) {
  const [folder, scale] = process.argv.slice(2);
  if (folder) measure(folder, Number(scale));
  else reading();
}
