/* Hearing that the selection has changed, on both hosts. */
import { useBrowser } from "./support/browser";
import { openExcelWithWorkbook } from "./support/excel";
import { openWorkbook } from "./support/workbook";

const site = useBrowser();

/** Starts a listener, which notes the last selection that it heard of in `window[name].heard`. */
const listen = (page, name) =>
  page.evaluate((key) => {
    const workbook = window.expediteWorkbook;
    const note = async () => (window[key].heard = await workbook.selection());
    window[key] = { stop: workbook.onSelectionChanged(note) };
  }, name);

const excelTells = (page, expected) =>
  page.waitForFunction(
    (value) => Object.values(window.standIn?.state.events ?? {}).every((each) => each === value),
    expected,
  );

async function heardBy(page, name, row) {
  await page.waitForFunction(([key, at]) => window[key].heard?.area.row === at, [name, row]);
  return page.evaluate((key) => window[key].heard, name);
}

test.each([
  ["through office.js", openExcelWithWorkbook],
  ["in the browser workbook", openWorkbook],
])("%s each listener hears of selections on any sheet until it stops", async (_, open) => {
  const { page, addSheet, selectCell, errors } = await open(site);
  await listen(page, "first");
  await listen(page, "second");
  await excelTells(page, true);
  await addSheet("Later", [["a"]]);
  await selectCell("Later", 3, 1);
  const place = { sheet: "Later", area: { row: 3, column: 1, rows: 1, columns: 1 } };
  expect(await heardBy(page, "first", 3)).toEqual(place);

  await page.evaluate(() => window.first.stop());
  await selectCell("Sheet1", 5, 0);
  expect((await heardBy(page, "second", 5)).sheet).toBe("Sheet1");
  expect(await page.evaluate(() => window.first.heard)).toEqual(place);
  await page.evaluate(() => window.second.stop());
  await excelTells(page, false);
  expect(errors).toEqual([]);
});

test("the browser workbook tells of a click, an arrow key and a turn to another sheet", async () => {
  const { page, selectCell } = await openWorkbook(site);
  await selectCell("Sheet1", 70, 0);
  await selectCell("EXPEDITE example", 0, 0);
  await listen(page, "only");
  await page.mouse.click(500, 600);
  const row = await (await page.waitForFunction(() => window.only.heard?.area.row)).jsonValue();
  await page.keyboard.press("ArrowDown");
  await heardBy(page, "only", row + 1);
  await page.locator("#sheets").getByText("Sheet1", { exact: true }).click();
  expect((await heardBy(page, "only", 70)).sheet).toBe("Sheet1");
});

test("an Excel that refuses is not heard, and is asked again for the next listener", async () => {
  const { page, selectCell, errors } = await openExcelWithWorkbook(site);
  await page.evaluate(() => {
    window.standIn.onRequest = (text) => (window.refused = text.includes("_Register") && "GeneralException");
  });
  await listen(page, "first");
  await page.waitForFunction(() => window.refused);
  await selectCell("Sheet1", 1, 0);
  expect(await page.evaluate(() => window.first.heard)).toBeUndefined();

  // A cell that is being edited only delays the request.
  await page.evaluate(() => Object.assign(window.standIn, { onRequest: undefined, editing: true }) && null);
  await listen(page, "second");
  await page.evaluate(() => (window.standIn.editing = false));
  await excelTells(page, true);
  await selectCell("Sheet1", 2, 0);
  await heardBy(page, "second", 2);
  expect(errors).toEqual([]);
});
