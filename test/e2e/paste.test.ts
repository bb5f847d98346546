/* Pasting into the browser workbook, in Chromium. */
import { expectNear } from "../support/numbers";
import { useBrowser } from "./support/browser";
import { openWorkbook } from "./support/workbook";

const site = useBrowser();
const EXAMPLE_SHEET = "EXPEDITE example";

/** The workbook, with a table from another program on the clipboard. */
async function openWithClipboard() {
  const workbook = await openWorkbook(site, { permissions: ["clipboard-read", "clipboard-write"] });
  const { page } = workbook;
  await page.mouse.click(500, 600);
  await page.evaluate(() =>
    navigator.clipboard.writeText("00123\t04/05/2026\t0,125\n=A1\t03/26/2026\t7.5\n"),
  );
  const filled = (...place) =>
    page.waitForFunction(
      ([sheet, cell]) => window.univerAPI.getActiveWorkbook().getSheetByName(sheet).getRange(cell).getValue(),
      place,
    );
  return { ...workbook, filled };
}

const runCommand = (page, id) => page.evaluate((key) => window.univerAPI.executeCommand(key), id);

test.each([
  ["the keyboard", (page) => page.keyboard.press("ControlOrMeta+V")],
  ["the menu's Paste", (page) => runCommand(page, "univer.command.paste")],
  ["the menu's Paste value", (page) => runCommand(page, "sheet.command.paste-value")],
])("a table from another program comes as it is, by %s", async (_, paste) => {
  const { page, select, values, filled, errors } = await openWithClipboard();
  await select("Sheet1", 0, 0, 1, 1);
  await paste(page);
  await filled("Sheet1", "C2");
  expect(await values("Sheet1")).toEqual([
    ["00123", "04/05/2026", "0,125"],
    ["=A1", "03/26/2026", 7.5],
  ]);
  expect(errors).toEqual([]);
});

test("a lone code or number comes as it is too, but a lone formula calculates", async () => {
  const { page, select, values, filled } = await openWithClipboard();
  for (const [row, text] of ["0,125", "00123\r\n", "7.5", "=EXPEDITE.BASESTOCK(40,10,1,1,9,10)"].entries()) {
    await select("Sheet1", row, 0, 1, 1);
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press("ControlOrMeta+V");
    await filled("Sheet1", `A${row + 1}`);
  }
  expect((await values("Sheet1")).flat()).toEqual(["0,125", "00123", 7.5, 46]);
});

test("pasting only the format leaves the values alone", async () => {
  const { page, select, setCell, values, errors } = await openWithClipboard();
  await setCell("Sheet1", 0, 0, "mine");
  await select("Sheet1", 0, 0, 1, 1);
  await runCommand(page, "sheet.command.paste-format");
  expect((await values("Sheet1")).flat().filter(Boolean)).toEqual(["mine"]);
  expect(errors).toEqual([]);
});

test("a copy within the workbook keeps its formulas", async () => {
  const { page, select, values, filled, errors } = await openWithClipboard();
  await select(EXAMPLE_SHEET, 13, 1, 2, 1);
  await page.keyboard.press("ControlOrMeta+C");
  // The copy reaches the clipboard later. waitForFunction would take the pending read for a yes.
  await page.evaluate(async () => {
    while (!(await navigator.clipboard.readText()).startsWith("46"));
  });
  await select(EXAMPLE_SHEET, 13, 8, 1, 1);
  await page.keyboard.press("ControlOrMeta+V");
  await filled(EXAMPLE_SHEET, "I15");
  expect(
    await page.evaluate(() =>
      window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("I15").getFormula(),
    ),
  ).toMatch(/OPTCOST/);
  expectNear((await values(EXAMPLE_SHEET))[14][8], 10.2093939055399, 1e-13);
  expect(errors).toEqual([]);
});

test("pasted comma-separated text is kept whole, and the page says how to open it", async () => {
  const { page, select, values } = await openWithClipboard();
  await select("Sheet1", 0, 0, 1, 1);
  await page.evaluate(() => navigator.clipboard.writeText("item,units\nA,4\n"));
  await page.keyboard.press("ControlOrMeta+V");
  await page.getByText("save the text as a .csv file").waitFor();
  expect(await values("Sheet1")).toEqual([["item,units"], ["A,4"]]);
});
