import { recordsUnder } from "../support/sheets";
import { ITEMS } from "../taskpane/exports";
import { useBrowser } from "./support/browser";
import { openExcel } from "./support/excel";
import { openWorkbook } from "./support/workbook";

const site = useBrowser();

const DUE = new Date(Date.now() + 30 * 86_400_000).toISOString().slice(0, 10);

/** The order's number is merged over its two lines. Both items are out of stock, so both lines are expedited. */
const SHEETS = {
  Items: [ITEMS[0], ITEMS[1].with(8, 0), ITEMS[1].with(8, 0).with(0, "B-2")],
  Orders: [
    ["Order", "Item", "Due date", "Open quantity"],
    ["PO1", "A-1", DUE, 1],
    ["", "B-2", DUE, 1],
  ],
};

const mergeInExcel = () => window.standIn.find("Orders").merged.push([1, 0, 2, 1]);
const mergeInBrowser = () =>
  void window.univerAPI.getActiveWorkbook().getSheetByName("Orders").getRange("A2:A3").merge();

async function ordersExpedited(host, merge) {
  for (const [name, cells] of Object.entries(SHEETS)) await host.addSheet(name, cells);
  await host.page.evaluate(merge);
  await host.pane.open("Plan");
  await host.pane.run("Use this workbook");
  await host.pane.run("Write plan");
  expect(host.errors).toEqual([]);
  return recordsUnder(await host.values("Expedite"), "supplier").map(({ order }) => order);
}

test("a merged cell holds for each of its rows through office.js with ExcelApi 1.13", async () => {
  const host = await openExcel(site, { prepare: () => (window.standInExcelApi = "1.13") });
  expect(await ordersExpedited(host, mergeInExcel)).toEqual(["PO1", "PO1"]);
});

test("an older Excel is not asked for merged cells", async () => {
  const orders = await ordersExpedited(await openExcel(site), mergeInExcel);
  expect(orders.filter((order) => order === "PO1")).toHaveLength(1);
});

test("a merged cell holds for each of its rows in the browser workbook", async () => {
  expect(await ordersExpedited(await openWorkbook(site), mergeInBrowser)).toEqual(["PO1", "PO1"]);
});
