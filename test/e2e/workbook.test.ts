/* The browser workbook, in Chromium. */
import readExcelFile from "read-excel-file/node";
import { EXAMPLES, expectResult } from "../support/examples";
import { expectNear } from "../support/numbers";
import { useBrowser } from "./support/browser";
import { openWorkbook } from "./support/workbook";

const site = useBrowser();
const EXAMPLE_SHEET = "EXPEDITE example";

test("a typed formula calculates, with autocomplete, and an error explains itself", async () => {
  const { page, type, startTyping, values, errors } = await openWorkbook(site);
  await startTyping("Sheet1", 0, 0, "=EXPEDITE.OPTC");
  await page.locator("#sheets").getByText("Least expected cost per unit").first().waitFor();
  await page.keyboard.type("OST(40,10,1,1,9,10)\n", { delay: 15 });
  await type("Sheet1", 1, 0, "=EXPEDITE.OPTCOST(40,10,-1,1,9,10)");
  await page.locator("#message").getByText("lambda is -1, but must be above 0.").waitFor();
  const [[cost], [error]] = await values("Sheet1");
  expectNear(cost, 10.2093939055399, 1e-13);
  expect([error, errors]).toEqual(["#VALUE!", []]);
});

test("Enter ends a formula that is typed briskly after a pause in the function's name", async () => {
  const { page, startTyping } = await openWorkbook(site);
  await startTyping("Sheet1", 0, 0, "=EXPEDITE.OPTC");
  await page.locator("#sheets").getByText("Least expected cost per unit").first().waitFor();
  await page.keyboard.type("OST(40,10,-1,1,9,10)\n");
  await page.locator("#message").getByText("lambda is -1, but must be above 0.").waitFor();
});

test("Enter still takes a suggested function while its name is being typed", async () => {
  const { page, startTyping } = await openWorkbook(site);
  await startTyping("Sheet1", 0, 0, "=2*EXPEDITE.BASESTOC");
  await page.locator("li", { hasText: "EXPEDITE.BASESTOCK" }).first().waitFor();
  await page.keyboard.press("Enter");
  await page.locator("li", { hasText: "EXPEDITE.BASESTOCK" }).first().waitFor({ state: "detached" });
  expect(await page.evaluate(() => window.univerAPI.getActiveWorkbook().isCellEditing())).toBe(true);
});

test("the examples of the reference, and the conventions, hold in real formulas", async () => {
  const { page, values } = await openWorkbook(site);
  const cases = [
    ...EXAMPLES.map(({ formula, result }) => [formula, result]),
    ['=EXPEDITE.COST(40,10,1,1,9,10,"never",,1)', "11.448041"],
    ['=EXPEDITE.COST(40,10,1,1,9,10,"never",Z99)', "360"],
    ["=EXPEDITE.OPTCOST(40,10,1/0,1,9,10)", '"#DIV/0!"'],
    ["=EXPEDITE.OPTCOST(40,10,1)", '"#N/A"'],
    ["=2*EXPEDITE.BASESTOCK(40,10,1,1,9,10)", "92"],
  ];
  await page.evaluate((formulas) => {
    window.univerAPI
      .getActiveWorkbook()
      .getSheetByName("Sheet1")
      .getRange(0, 0, formulas.length, 1)
      .setValues(formulas.map(([f]) => [{ f }]));
  }, cases);
  const cells = await values("Sheet1");
  cases.forEach(([, result], i) => expectResult(cells[i][0], result));
});

test("it opens on the example, which follows its inputs and downloads as values", async () => {
  const { page, type, values, download } = await openWorkbook(site);
  expect(
    await page.evaluate(() => window.univerAPI.getActiveWorkbook().getActiveSheet().getSheetName()),
  ).toBe(EXAMPLE_SHEET);
  await type(EXAMPLE_SHEET, 8, 1, "19");
  const cells = await values(EXAMPLE_SHEET);
  // Table 5 at p = 19, from exact.json.
  expect([cells[13][1], cells[19][1], cells[20][1]]).toEqual([47, 51, 15]);

  const sheets = await readExcelFile(await download());
  expect(sheets.map(({ sheet }) => sheet)).toEqual(["Fixed results", "Sheet1", EXAMPLE_SHEET]);
  expect(sheets[0].data).toContainEqual([
    EXAMPLE_SHEET,
    "A19:J23",
    expect.stringMatching(/^=EXPEDITE.COMPARE/),
  ]);
  expect(sheets[2].data.slice(18, 23)).toEqual(cells.slice(18, 23));
});
