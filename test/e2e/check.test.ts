/* "Check this Excel", against a stand-in host that is sound, and against one with each fault. */
import { useBrowser } from "./support/browser";
import { openExcel } from "./support/excel";

const site = useBrowser();

async function failuresOf({ pane }) {
  expect(await pane.run("Check this Excel")).toMatch(/^\d+ of 13 checks pass/);
  const report = await pane.field("Report of the check").inputValue();
  expect(report).toMatch(/^Excel 16\.0\.14326\.20454 on PC/);
  return [...report.matchAll(/^FAIL (.*?):/gm)].map(([, name]) => name);
}

test("a sound host passes all, in either date system, and only the check's own sheets are added", async () => {
  const excel = await openExcel(site);
  await excel.calculate();
  expect(await failuresOf(excel)).toEqual([]);
  await excel.use1904();
  expect(await failuresOf(excel)).toEqual([]);
  expect(await excel.sheetNames()).toEqual(["Sheet1", "EXPEDITE check", "EXPEDITE check 2"]);
  expect([await excel.values("Sheet1"), await excel.settings()]).toEqual([[], {}]);
});

const [SPILLS, BAD_INPUT] = ["A result spills", "Bad input is an error, inside a spill"];
const [ERROR_IN, BLANK] = ["An error in an input comes out", "A blank differs from 0"];

test.each([
  ["no OPTCOST", ["A function calculates", BAD_INPUT, ERROR_IN]],
  ["no G", ["The one-letter name G"]],
  ["no spill", [SPILLS, BAD_INPUT, BLANK]],
  ["error in a spill is 0", [BAD_INPUT]],
  ["error is 1", [ERROR_IN]],
  ["blank is 0", [BLANK]],
  ["skipped is blank", ["A skipped argument takes its default"]],
  ["manual calculation", ["A formula follows its input"]],
  ["apostrophe is lost", ["Text stays text"]],
  ["hidden 1904", ["The date system is detected"]],
  ["no freezing", ["Formats, frozen panes, filter and colour scale"]],
  ["guessed series stays", ["A chart has the lines it was given"]],
  ["hidden rows are not told", ["Rows hidden by a filter are seen"]],
])("with the fault %j, just these fail: %j", async (fault, failures) => {
  const excel = await openExcel(site);
  await excel.calculate(fault);
  expect(await failuresOf(excel)).toEqual(failures);
});
