/* Files into and out of the browser workbook, in Chromium. */
import { read, utils, write } from "@e965/xlsx";
import { readFileSync } from "node:fs";
import { useBrowser } from "./support/browser";
import { openWorkbook } from "./support/workbook";

const site = useBrowser();
const file = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

/** Excel's serial for 2026-03-04. */
const MARCH_4 = 46085;

test("files open as new sheets, and one that cannot does not stop the others", async () => {
  const { page, openAsSheets, values, sheetNames, stored, errors } = await openWorkbook(site);
  const row = ["007", { t: "n", v: MARCH_4, z: "m/d/yy" }, { t: "n", v: 6, f: "2*3" }, true];
  const xlsx = write(utils.book_new(utils.aoa_to_sheet([row])), { type: "buffer" });
  const notice = await openAsSheets([
    file("Sheet1.csv", "code;price;units\n00123;0,125;4"),
    file("scan.pdf", "%PDF-1.4"),
    file("stock.xlsx", xlsx),
  ]);
  expect(notice).toMatch(/as "Sheet1 2"\. scan.pdf is a PDF.* as "stock".*0,125 stay text.*saved results/);
  expect(await sheetNames()).toEqual(["Sheet1", "EXPEDITE example", "Sheet1 2", "stock"]);
  expect((await values("Sheet1 2"))[1]).toEqual(["00123", "0,125", 4]);
  expect(await values("stock")).toEqual([["007", MARCH_4, 6, true]]);
  expect(
    await page.evaluate(() =>
      window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("B1").getDisplayValue(),
    ),
  ).toBe("2026-03-04");
  await stored();
  expect(errors).toEqual([]);
});

test("the download keeps the working's formulas, filled ones and spills, each with its result", async () => {
  const { page, pane, values, download } = await openWorkbook(site);
  await pane.open("What-if");
  await pane.set({ "Demand rate (lambda)": "0.1" });
  await pane.run("Show the working");
  await page.evaluate(() => {
    const sheet = window.univerAPI.getActiveWorkbook().getSheetByName("Sheet1");
    sheet.getRange("A1:B2").setValues([
      [{ f: "=SEQUENCE(2)" }, { f: "=A1*10", si: "filled" }],
      [{}, { si: "filled" }],
    ]);
  });
  const working = await values("Working");
  const { Sheets } = read(readFileSync(await download()));
  expect(Sheets.Sheet1).toMatchObject({
    A1: { f: "SEQUENCE(2)", F: "A1:A2", v: 1 },
    A2: { v: 2 },
    B2: { f: "A2*10", v: 20 },
  });
  const formulas = await page.evaluate(() =>
    window.univerAPI.getActiveWorkbook().getSheetByName("Working").getDataRange().getFormulas(),
  );
  const expected = formulas.flatMap((row, r) =>
    row.flatMap((text, c) => (text ? [[utils.encode_cell({ r, c }), text.slice(1), working[r][c]]] : [])),
  );
  expect(expected.length).toBeGreaterThan(500);
  expect(expected.map(([at]) => [at, Sheets.Working[at].f, Sheets.Working[at].v])).toEqual(expected);
});
