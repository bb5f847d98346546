/* What the browser workbook keeps, in Chromium. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ITEMS } from "../taskpane/exports";
import { ROOT, useBrowser } from "./support/browser";
import { openWorkbook } from "./support/workbook";

const site = useBrowser();
const EXAMPLE_SHEET = "EXPEDITE example";
const VERSION_1 = readFileSync(join(ROOT, "test/stored/browser-workbook-1.json"), "utf8");

/** The workbook, with the kinds of the dialogs that it has shown. They are accepted. */
async function open() {
  const workbook = await openWorkbook(site);
  const dialogs = [];
  workbook.page.on("dialog", (dialog) => {
    dialogs.push(dialog.type());
    return dialog.accept();
  });
  const warning = (text, page = workbook.page) => page.locator("#warning", { hasText: text }).waitFor();
  return { ...workbook, dialogs, warning };
}

test("a reload asks nothing, and brings back edits, spills and Plan's setup", async () => {
  const { pane, type, addSheet, values, settings, stored, reload, dialogs, errors } = await open();
  await addSheet("Items", ITEMS);
  await type(EXAMPLE_SHEET, 8, 1, "19");
  const before = await values(EXAMPLE_SHEET);
  await stored();
  await pane.open("Plan");
  await pane.run("Use this workbook");
  const setup = await settings();
  await stored();
  await reload();
  expect(await values(EXAMPLE_SHEET)).toEqual(before);
  expect(Object.keys(setup)).toHaveLength(2);
  expect([await settings(), await values("Items"), dialogs, errors]).toEqual([setup, ITEMS, [], []]);
});

test("the part of a sheet's copy that Univer fills in later is stored too", async () => {
  const { page, values, setCell, stored, reload } = await open();
  await setCell("Sheet1", 0, 0, "first");
  await stored();
  await page.evaluate(() => {
    const unitId = window.univerAPI.getActiveWorkbook().getId();
    const part = { unitId, subUnitId: "blank", cellValue: { 1: { 0: { v: "late" } } }, __splitChunk__: true };
    window.univerAPI.syncExecuteCommand("sheet.mutation.set-range-values", part, { onlyLocal: true });
  });
  await stored();
  await reload();
  expect(await values("Sheet1")).toEqual([["first"], ["late"]]);
});

test("a workbook stored by version 1 opens whole, and still calculates", async () => {
  const { page, pane, storedText, reload, sheetNames, values, setCell, errors } = await open();
  await storedText(VERSION_1);
  await reload();
  expect([await sheetNames(), await values("Parts")]).toEqual([["Sheet1", "Parts", "Live"], ITEMS]);
  const looks = await page.evaluate(async () => {
    const live = window.univerAPI.getActiveWorkbook().getActiveSheet();
    return {
      front: live.getSheetName(),
      frozen: [live.getFrozenRows(), live.getFrozenColumns()],
      rules: live.getConditionalFormattingRules().map(({ rule }) => rule.type),
      filteredOut: await window.expediteWorkbook.hiddenRows({ sheet: "Parts", area: { row: 0, rows: 4 } }),
    };
  });
  expect(looks).toEqual({ front: "Live", frozen: [1, 1], rules: ["colorScale"], filteredOut: [2, 3] });

  // Table 5 of the paper, at p = 9 and 19: the optimal stock, twice that, and the stock for never expediting.
  const stocks = async () =>
    (await values("Live")).filter((_, row) => [1, 2, 4].includes(row)).map((row) => row[1]);
  expect(await stocks()).toEqual([46, 92, 48]);
  await setCell("Live", 0, 1, 19);
  expect(await stocks()).toEqual([47, 94, 51]);

  await pane.open("Plan");
  expect(await pane.screen.getByLabel("The plan is run every").first().inputValue()).toBe("14");
  expect(errors).toEqual([]);
});

test("a second tab waits, and takes over with the first one's work when that closes", async () => {
  const { page, setCell, stored, warning } = await open();
  const second = await page.context().newPage();
  await second.goto(page.url());
  await warning("open in another tab", second);
  expect(await second.getByRole("button", { name: "Start afresh" }).isDisabled()).toBe(true);
  await page.bringToFront();
  await setCell("Sheet1", 0, 0, "first");
  await stored();
  await page.close();
  await second.locator(".pane").waitFor({ timeout: 90_000 });
  expect(
    await second.evaluate(() => [
      window.univerAPI.getActiveWorkbook().getSheetByName("Sheet1").getRange("A1").getValue(),
      document.getElementById("warning").textContent,
    ]),
  ).toEqual(["first", ""]);
});

test("without locks, a tab does not write over what another has stored", async () => {
  const { page, setCell, storedText, warning } = await open();
  const second = await page.context().newPage();
  await second.addInitScript(() => delete Navigator.prototype.locks);
  await second.goto(page.url());
  await second.locator(".pane").waitFor({ timeout: 90_000 });
  await second.evaluate(() => void window.univerAPI.getActiveWorkbook().create("Theirs", 5, 5));
  await second.getByText("Stored in this browser").waitFor();
  await page.bringToFront();
  await setCell("Sheet1", 0, 0, "late");
  await warning("Another tab has changed");
  expect(await storedText()).toContain('"Theirs"');
});

test("full storage is told, keeps the earlier copy, warns on leaving, and recovers", async () => {
  const { page, type, addSheet, stored, storedText, warning, dialogs } = await open();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Storage.overrideQuotaForOrigin", { origin: site.origin, quotaSize: 300_000 });
  await type("Sheet1", 0, 0, "mine");
  await stored();
  const earlier = await storedText();
  // The browser compresses what it stores, and these digits do not compress.
  const bulk = Array.from({ length: 1000 }, (_, i) =>
    Array.from({ length: 100 }, (_, j) => Math.sin(i * 100 + j)),
  );
  await addSheet("Bulk", bulk);
  await warning("storage is full");
  expect(await storedText()).toBe(earlier);
  const wouldWarn = () =>
    page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await wouldWarn()).toBe(true);

  await page.evaluate(() => {
    const workbook = window.univerAPI.getActiveWorkbook();
    workbook.deleteSheet(workbook.getSheetByName("Bulk"));
  });
  await stored();
  expect([await page.locator("#warning").textContent(), await wouldWarn(), dialogs]).toEqual(["", false, []]);
});

test("with storage blocked the workbook works, and says that it is not stored", async () => {
  const { page, reload, values, warning } = await open();
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  });
  await reload();
  await warning("does not let the page store");
  expect((await values(EXAMPLE_SHEET))[13][1]).toBe(46);
});

test("a newer store is left alone, until the user confirms starting afresh", async () => {
  const { page, storedText, reload, setCell, stored } = await openWorkbook(site);
  const newer = JSON.stringify({ ...JSON.parse(VERSION_1), version: 2 });
  await storedText(newer);
  await reload();
  expect(await page.locator("#warning").textContent()).toMatch(/from a newer EXPEDITE/);
  await setCell("Sheet1", 0, 0, "mine");
  // Hiding the page makes it try to save at once.
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  const afresh = () => page.getByRole("button", { name: "Start afresh" }).click();
  page.once("dialog", (dialog) => dialog.dismiss());
  await afresh();
  expect(await storedText()).toBe(newer);

  page.once("dialog", (dialog) => dialog.accept());
  await Promise.all([page.waitForEvent("load"), afresh()]);
  await page.locator(".pane").waitFor();
  expect([await storedText(), await page.locator("#warning").textContent()]).toEqual([undefined, ""]);
  await setCell("Sheet1", 0, 0, "anew");
  await stored();
});
