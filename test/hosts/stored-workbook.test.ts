import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseStored, storedText } from "../../src/hosts/browser/stored-workbook";

const VERSION_1 = readFileSync(join(__dirname, "../stored/browser-workbook-1.json"), "utf8");

function altered(change) {
  const stored = JSON.parse(VERSION_1);
  change(stored, stored.workbook);
  return JSON.stringify(stored);
}

test("version 1 is read, and written back, with nothing lost", () => {
  expect(JSON.parse(storedText(parseStored(VERSION_1)))).toEqual(JSON.parse(VERSION_1));
});

test.each([
  ["cut short", VERSION_1.slice(0, 500)],
  ["not text", { version: 1 }],
  ["of another format", altered((stored) => (stored.format = "other"))],
  ["without a version", altered((stored) => delete stored.version)],
  ["short of a sheet", altered((_, workbook) => delete workbook.sheets.blank)],
  ["short of a sheet's cells", altered((_, workbook) => (workbook.sheets.blank.cellData = "x"))],
  ["broken in a filter", altered((_, workbook) => (workbook.resources.at(-1).data = "{"))],
])("a store that is %s is damaged", (_, text) => {
  expect(() => parseStored(text)).toThrow(/is damaged/);
});

test("a newer version is told as such, whatever its shape", () => {
  expect(() => parseStored('{"format":"expedite-workbook","version":2}')).toThrow(/newer EXPEDITE/);
});
