import { existsSync, readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { workingCommand } from "../../src/cli/working";
import { scratchFolder } from "./plan-support";

const file = scratchFolder();
const run = (line) => workingCommand([...line.split(" "), "--out", file("w.xlsx")], { log: () => undefined });

test("the file has the inputs as given, and POISSON.DIST as the format spells it", async () => {
  await run("40 10 1.125 1 9 10");
  const xml = strFromU8(unzipSync(readFileSync(file("w.xlsx")))["xl/worksheets/sheet1.xml"]);
  expect(xml).toMatch(/r="B5"[^>]*><v>1\.125</);
  expect(xml.match(/POISSON/g)).toHaveLength(xml.match(/_xlfn\.POISSON/g).length);
});

test.each([
  ["40 10 1 1 9", /six numbers/],
  ["40 10 -1 1 9 10", /lambda is -1, but must be above 0/],
  ["40 10 1 1 9 x", /Ke is "x"/],
  ["40 10 30 1 9 10", /limit of 320/],
  ["40 10 1 1 9 10 --room 0.5", /room is 0.5/],
])("%s is refused, and nothing is written", async (line, message) => {
  await expect(run(line)).rejects.toThrow(message);
  expect(existsSync(file("w.xlsx"))).toBe(false);
});
