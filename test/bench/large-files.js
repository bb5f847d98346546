/* `node test/bench/large-files.js`, after `npx tsc -p tsconfig.package.json`: the rows for files near the limits. */
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { zipSync } = require("fflate");
const { readFile } = require("../../lib/tables/files");
const { longestBlockOf, ms, report } = require("./production");

const ROWS = 1_000_000;

/** A million rows. A thousand different ones repeat, which is further apart than deflate looks back. */
function rowsOf(columns, cellOf, rowOf) {
  const rows = Array.from({ length: 1000 }, (_, row) =>
    rowOf(Array.from({ length: columns }, (_, column) => cellOf((row * 7919 + column * 977) % 9973))),
  );
  return Buffer.concat(Array(ROWS / rows.length).fill(Buffer.from(rows.join(""), "latin1")));
}

const csv = (columns, prefix) =>
  rowsOf(
    columns,
    (value) => prefix + value,
    (cells) => `${cells.join()}\r\n`,
  );

function xlsx(columns, dimension = "") {
  const rows = rowsOf(
    columns,
    (value) => `<c><v>${value}</v></c>`,
    (cells) => `<row>${cells.join("")}</row>`,
  );
  const parts = {
    "xl/workbook.xml": ['<workbook><sheets><sheet name="Data" r:id="a"/></sheets></workbook>'],
    "xl/_rels/workbook.xml.rels": [
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="a.xml"/></Relationships>',
    ],
    "xl/a.xml": [`<worksheet>${dimension}<sheetData>`, rows, "</sheetData></worksheet>"],
  };
  const packed = Object.entries(parts).map(([path, pieces]) => [
    path,
    Buffer.concat(pieces.map((piece) => Buffer.from(piece))),
  ]);
  return zipSync(Object.fromEntries(packed), { level: 1 });
}

const TOO_LARGE = [
  ["CSV", () => csv(21, "Part")],
  [".xlsx", () => xlsx(21, '<dimension ref="A1:U1000000"/>')],
  [".xlsx that does not declare its size", () => xlsx(21)],
];
const LARGE = [
  ["CSV of 160 MB", () => csv(18, "Part")],
  ["CSV of 160 MB in Windows-1252", () => csv(18, "Röhr")],
  [".xlsx of 330 MB unpacked", () => xlsx(18)],
];

/** Runs in a process of its own, which has its own heap limit. */
async function measure(path) {
  const bytes = readFileSync(path);
  const start = performance.now();
  let outcome;
  const block = await longestBlockOf(async () => {
    outcome = await readFile("file", bytes).then(([{ cells }]) => cells.length, String);
  });
  console.log(JSON.stringify({ time: performance.now() - start, block, outcome }));
}

function largeFiles() {
  const folder = mkdtempSync(join(tmpdir(), "expedite-"));
  const run = (bytes, megabytes) => {
    const path = join(folder, "file");
    writeFileSync(path, bytes);
    return JSON.parse(
      execFileSync(process.execPath, [`--max-old-space-size=${megabytes}`, __filename, path]),
    );
  };
  try {
    for (const [kind, make] of TOO_LARGE) {
      const { time, outcome } = run(make(), 1024);
      assert.match(outcome, /more than 20,000,000 cells/);
      report(`Refusing 21,000,000 cells under a 1 GB heap: ${kind}`, ms(time), "2 s", time < 2000);
    }
    for (const [kind, make] of LARGE) {
      const { time, block, outcome } = run(make(), 4096);
      assert.strictEqual(outcome, ROWS);
      const measured = `${(time / 1000).toFixed(1)} s; longest block ${ms(block)}`;
      report(`Opening 18,000,000 cells: ${kind}`, measured, "no block of 1 s", block < 1000);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

module.exports = { largeFiles };

if (require.main === module) {
  if (process.argv[2]) measure(process.argv[2]);
  else largeFiles();
}
