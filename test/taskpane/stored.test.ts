/* The files in test/stored were written by the releases that they name, and are never edited. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSetup } from "../../src/planning/setup";
import { Planner } from "../../src/taskpane/plan/planner";
import formulas from "../stored/formulas-1.json";
import outlookFormulas from "../stored/formulas-1-outlook.json";
import saved from "../stored/plan-workbook-1.json";
import { call } from "../support/worksheet";
import { AS_OF } from "./exports";
import { memoryWorkbook } from "./memory-workbook";

const step = () => ({ isCancelled: () => false });

test.each(
  Object.entries({ ...formulas, ...outlookFormulas }).flatMap(([release, entries]) =>
    entries.map((entry) => ({ release, ...entry })),
  ),
)("$formula, as $release wrote it, gives what it gave", async ({ formula, args, result }) => {
  const near = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 10) : cell);
  expect(await call(/\.(\w+)/.exec(formula)[1], ...args)).toEqual(result.map((row) => row.map(near)));
});

test("a setup file of version 1 opens whole", () => {
  const text = readFileSync(join(__dirname, "../stored/plan-setup-1.json"), "utf8");
  const { mapping, settings } = JSON.parse(text);
  const tables = mapping.tables.map((table) => ({ ...table, accepted: true }));
  expect(parseSetup(text)).toEqual({ version: 2, mapping: { ...mapping, tables }, settings });
});

test("a setup file of version 2 opens whole", () => {
  const text = readFileSync(join(__dirname, "../stored/plan-setup-2.json"), "utf8");
  expect(parseSetup(text)).toEqual(JSON.parse(text));
});

test("a workbook with a setup and sources of version 1 plans with no question", async () => {
  const planner = new Planner(memoryWorkbook(saved.sheets, { ...saved.settings }));
  planner.setAsOf(AS_OF);
  await planner.start(step);
  const { reading, settings } = planner.state;
  expect(reading.tables.map(({ name }) => name).sort()).toEqual(["Ledger", "Orders", "Parts!A1:C"]);
  expect(reading.records.items.map(({ leadTimeDays }) => leadTimeDays)).toEqual([40, 40]);
  expect(settings).toEqual({ fee: { amount: 7.5 }, memory: { halfLifeDays: 180 }, reviewDays: 14 });
  expect(await planner.write(step)).toMatch(/^2 items planned/);
});
