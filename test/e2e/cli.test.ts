/* The command and the solver as they are packed, run from a folder outside the checkout. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import readExcelFile from "read-excel-file/node";
import lock from "../../package-lock.json";
import manifest from "../../package.json";
import { expectNear } from "../support/numbers";
import { ROOT, launch } from "./support/browser";
import { openExcel } from "./support/excel";
import { openWorkbook } from "./support/workbook";

const folder = mkdtempSync(join(tmpdir(), "expedite-"));
const installed = join(folder, "node_modules", "expedite");
const command = join(installed, manifest.bin.expedite);
const node = (...args) =>
  spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: 1e8 });

// Copying the package's files and its run-time dependencies keeps the test off the network.
beforeAll(() => {
  for (const path of ["package.json", ...manifest.files])
    cpSync(join(ROOT, path), join(installed, path), { recursive: true });
  for (const [path, { dev }] of Object.entries(lock.packages)) {
    if (path !== "" && !dev) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

const ITEM =
  "{ leadTime: 40, expeditedLeadTime: 10, demandRate: 1, holdingCost: 1, backorderCost: 9, expediteFee: 10 }";

test("the solver loads without Office, by require and by import, and has types", () => {
  const use = `console.log(bestStock(${ITEM}).cost);`;
  expectNear(
    Number(node("-e", `const { bestStock } = require("expedite"); ${use}`).stdout),
    10.2093939055399,
    1e-13,
  );
  expectNear(
    Number(node("--input-type=module", "-e", `import { bestStock } from "expedite"; ${use}`).stdout),
    10.2093939055399,
    1e-13,
  );
  const [, manualExample] = /```js\n([^`]+)```/.exec(readFileSync(join(ROOT, "docs/install.md"), "utf8"));
  writeFileSync(join(folder, "use.mts"), `${manualExample}export const cost: string = bestStock(item).cost;`);
  const { stdout } = node(
    require.resolve("typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "node16",
    "use.mts",
  );
  // The one error is the line added to show that the types are real.
  expect(stdout.trim()).toMatch(/^\S+ error TS2322: Type 'number' is not assignable to type 'string'\.$/);
});

describe("expedite plan", () => {
  const plan = (...args) => node(command, "plan", ...args, "--as-of", "2026-12-21");

  test("plans from an .xls file into an .xlsx one, and its JSON passes whole through a pipe", async () => {
    const rows = Array.from({ length: 2000 }, (_, row) => [`A-${row}`, 30, 40, 100, row]);
    const header = ["Item", "Demand per month", "Lead time (days)", "Unit cost", "On hand"];
    const book = utils.book_new(utils.aoa_to_sheet([header, ...rows]));
    writeFileSync(join(folder, "items.xls"), write(book, { type: "buffer", bookType: "biff8" }));
    const { status, stdout } = plan("items.xls", "--json", "--out", "plan.xlsx");
    expect([status, JSON.parse(stdout).items.length]).toEqual([0, 2000]);
    const sheets = await readExcelFile(join(folder, "plan.xlsx"));
    expect(sheets.flatMap(({ data }) => data.flat())).toContain("A-1999");
  });

  test("exits with 2 for a question, and with 1 and no stack for a mistake", () => {
    writeFileSync(join(folder, "asks.csv"), "Item,Demand per month,Lead time,Unit cost\nA,30,15,100\n");
    expect(plan("asks.csv")).toMatchObject({ status: 2, stdout: expect.stringContaining("--answer ") });
    writeFileSync(join(folder, "empty.csv"), "");
    expect(plan("empty.csv")).toMatchObject({ status: 1, stdout: "", stderr: "empty.csv is empty.\n" });
  });
});

describe("expedite serve", () => {
  let server, address;
  beforeAll(async () => {
    server = spawn(process.execPath, [command, "serve", "--port", "0"], { cwd: folder });
    address = new URL(/http:\S+/.exec(await once(server.stdout, "data"))[0]);
  });
  afterAll(() => server.kill());

  const ask = async (path, options) => {
    const [response] = await once(
      request({ host: address.hostname, port: address.port, path, agent: false, ...options }).end(),
      "response",
    );
    return response.resume();
  };

  test("serves the workbook on loopback, and functions.json as Excel needs it", async () => {
    expect([address.hostname, (await ask(address.pathname)).statusCode]).toEqual(["127.0.0.1", 200]);
    expect((await ask("/functions.json")).headers).toMatchObject({
      "access-control-allow-origin": "*",
      "content-type": "application/json",
    });
  });

  test.each([
    ["/../package.json", {}, 404],
    ["/%2e%2e%2fpackage.json", {}, 404],
    ["/%E0%A4%A", {}, 404],
    ["/functions.json", { method: "POST" }, 405],
    ["/functions.json", { headers: { host: "another.invalid" } }, 403],
  ])("refuses %s %j", async (path, options, status) => {
    expect((await ask(path, options)).statusCode).toBe(status);
  });

  test("says so when the port is taken", () => {
    expect(node(command, "serve", "--port", address.port)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Port \d+ is taken\. Choose another/),
    });
  });
});

describe("expedite site", () => {
  test("writes a site that has no localhost left, and works under its sub-path", async () => {
    const out = join(folder, "www", "expedite");
    // Twice, since an earlier site may be written over.
    for (const url of ["https://old.example.com", "https://example.com/expedite/"])
      expect(node(command, "site", "--url", url, "--out", out).status).toBe(0);
    const files = readdirSync(out, { recursive: true }).filter((file) => /\.\w+$/.test(file));
    expect(
      files.filter((file) => /localhost|old\.example/.test(readFileSync(join(out, file), "latin1"))),
    ).toEqual([]);
    expect(readFileSync(join(out, "manifest.xml"), "utf8")).toContain(
      '"https://example.com/expedite/taskpane.html"',
    );
    expect(readFileSync(join(out, "functions.json"), "utf8")).toContain(
      '"https://example.com/expedite/help.html#optcost"',
    );

    const site = await launch(join(folder, "www"));
    try {
      expect(
        (await (await openExcel(site, {}, "/expedite/taskpane.html")).call("BASESTOCK", 40, 10, 1, 1, 9, 10))
          .value,
      ).toEqual([[46]]);
      expect(
        (await (await openWorkbook(site, {}, "/expedite/workbook/")).values("EXPEDITE example"))[13][1],
      ).toBe(46);
    } finally {
      await site.close();
    }
  });

  test.each([
    ["site --url http://example.com --out new", /only over https/],
    ["site --url example.com --out new", /must be an address/],
    ["site --url https://example.com/?a=1 --out new", /no query/],
    ["site --url https://example.com --out mine", /holds other files/],
    ["site --out new", /needs both/],
    ["serve --port x", /whole number/],
    ["serve --host 0", /Unknown option/],
    ["publish", /no command "publish"/],
  ])("refuses: %s", (args, message) => {
    mkdirSync(join(folder, "mine", "work"), { recursive: true });
    expect(node(command, ...args.split(" "))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(readdirSync(folder)).not.toContain("new");
  });
});
