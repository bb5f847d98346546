/* The production bundle under Microsoft's office.js, against the stand-in host. */
import { EXAMPLES, expectResult } from "../support/examples";
import { expectNear } from "../support/numbers";
import { useBrowser } from "./support/browser";
import { openExcel } from "./support/excel";

const site = useBrowser();

describe("the custom functions runtime", () => {
  test("gives the result of every function's examples", async () => {
    const { call } = await openExcel(site);
    for (const { name, args, pick, result } of EXAMPLES)
      expectResult(pick((await call(name, ...args)).value), result);
  });

  test("carries errors both ways, alone and inside a spill", async () => {
    const { call } = await openExcel(site);
    // 7 is the runtime's code for #VALUE!.
    expect(await call("OPTCOST", 40, 10, -1, 1, 9, 10)).toEqual({
      code: 7,
      message: "lambda is -1, but must be above 0.",
    });
    const { value } = await call(
      "BASESTOCK",
      40,
      10,
      [[1], ["x"], [{ type: "Error", basicValue: "#DIV/0!" }]],
      1,
      9,
      10,
    );
    expect(value).toMatchObject([
      [46],
      [{ code: "#VALUE!", message: 'lambda is "x", but must be a number.' }],
      [{ code: "#DIV/0!" }],
    ]);
  });

  test.each(["#REF!", "#NAME?"])("gives #VALUE! for %s, which a function may not return", async (error) => {
    const { call } = await openExcel(site);
    expect(await call("OPTCOST", 40, 10, [[{ type: "Error", basicValue: error }]], 1, 9, 10)).toEqual({
      code: 7,
      message: `lambda is the error ${error}.`,
    });
  });

  const columnOf = (rows, value) => Array.from({ length: rows }, (_, i) => [value(i)]);
  const ERRORS = ["OPTCOST", 4, 1, columnOf(30_000, () => -1), 1, 9, 10];
  const gridOf = (rows) => [
    "GRID",
    4,
    1,
    1,
    1,
    columnOf(rows / 200, (i) => 9 + i),
    columnOf(200, (i) => 1 + i / 7),
  ];

  test("refuses a result near 5 MB on the web", async () => {
    const { call } = await openExcel(site, {
      // Once office.js has loaded, and before the pane's script runs, it is made to report the web.
      prepare: () =>
        document.addEventListener(
          "load",
          ({ target }) => {
            if (!target.src?.endsWith("/office.js")) return;
            const { onReady } = window.Office;
            window.Office.onReady = async (then) => ({ ...(await onReady(then)), platform: "OfficeOnline" });
          },
          { capture: true },
        ),
    });
    for (const args of [ERRORS, gridOf(32_000)])
      expect((await call(...args)).message).toMatch(/only \d+ fit in the 5 MB that Excel on the web takes/);
    expect((await call(...gridOf(400))).value).toHaveLength(401);
  });

  test("gives a result above 5 MB on the desktop", async () => {
    const { page, call } = await openExcel(site);
    await page.evaluate(() => (window.standIn.requestLimit = Infinity));
    expect((await call(...ERRORS)).value).toHaveLength(30_000);
  });

  test("cancels a long call", async () => {
    const { page } = await openExcel(site);
    const result = await page.evaluate(() => {
      const lambdas = Array.from({ length: 100_000 }, (_, i) => [20 + i / 1e5]);
      const call = window.standIn.invoke("OPTCOST", [[[40]], [[10]], lambdas, [[1]], [[9]], [[10]], null]);
      setTimeout(window.standIn.cancelLast, 200);
      return call;
    });
    expect(result.message).toBe("The calculation was cancelled.");
  });
});

describe("writing a sheet", () => {
  test("takes a free name, and leaves the user's sheets alone", async () => {
    const excel = await openExcel(site);
    await excel.addSheet("expedite EXAMPLE", [["mine"]]);
    await excel.page.evaluate(() => window.standIn.state.chartSheets.push("EXPEDITE example 2"));
    expect(await excel.pane.run("Insert example")).toBe('Wrote "EXPEDITE example 3".');
    expect(await excel.values("expedite EXAMPLE")).toEqual([["mine"]]);
    expectNear((await excel.values("EXPEDITE example 3"))[14][1], 10.2093939055399, 1e-13);
  });

  test.each([
    ["a cell is being edited", () => (window.standIn.editing = true), /cell is being edited/],
    ["the workbook is protected", () => (window.standIn.state.protected = true), /workbook is protected/],
    [
      "a later request fails",
      () => void (window.standIn.onRequest = (text) => text.includes("Formulas") && "GeneralException"),
      /Excel refused.*GeneralException/,
    ],
  ])("says why and leaves nothing when %s", async (_, arrange, message) => {
    const { page, pane, sheetNames } = await openExcel(site);
    await page.evaluate(arrange);
    expect(await pane.run("Insert example")).toMatch(message);
    expect(await sheetNames()).toEqual(["Sheet1"]);
  });

  test("waits for a cell edit that begins midway", async () => {
    const { page, pane } = await openExcel(site);
    await page.evaluate(() => {
      window.standIn.onRequest = (text) => {
        if (!text.includes("Formulas")) return;
        Object.assign(window.standIn, { editing: true, onRequest: undefined });
        setTimeout(() => (window.standIn.editing = false), 300);
      };
    });
    expect(await pane.run("Insert example")).toBe('Wrote "EXPEDITE example".');
  });

  test("marks a half sheet that cannot be removed", async () => {
    const { page, pane, sheet } = await openExcel(site);
    await page.evaluate(
      () =>
        void (window.standIn.onRequest = (text) =>
          /"Delete"|"Formulas"(?!.*INCOMPLETE)/.test(text) && "GeneralException"),
    );
    expect(await pane.run("Insert example")).toMatch(/unfinished "EXPEDITE example" could not be removed/);
    expect((await sheet("EXPEDITE example")).cells[0]).toEqual([expect.stringMatching(/^INCOMPLETE: /)]);
  });

  test.each([
    ["flat", "FreezeRows", "the frozen panes"],
    ["flat", "AutoFilter", "the filter"],
    ["flat", "ColumnWidth", "the column widths"],
    ["flat", "NumberFormat", "some cell formats"],
    ["two-way", "ColorScale", "the colour scale"],
    ["flat", "SetXAxisValues", "the chart"],
  ])("keeps a %s table when %s fails, and says what is missing", async (Layout, request, part) => {
    const { page, pane, sheet } = await openExcel(site);
    await pane.open("What-if");
    await pane.set({ "Backorder cost (p)": "9; 19; 39", Layout });
    await pane.run("Write sheet");
    await page.evaluate(
      (name) => void (window.standIn.onRequest = (text) => text.includes(name) && "GeneralException"),
      request,
    );
    expect(await pane.run("Write sheet")).toContain(`whole, but Excel refused ${part} of "What-if 2". To`);
    const { cells, charts } = await sheet("What-if 2");
    expect(cells).toEqual((await sheet("What-if")).cells);
    expect(charts).toHaveLength(part === "the chart" ? 0 : 1);
  });

  test("gives it formats, widths, a frozen header, a filter or colour scale, and a chart", async () => {
    const { pane, sheet } = await openExcel(site);
    await pane.open("What-if");
    await pane.set({ "Backorder cost (p)": "9; 19; 39" });
    await pane.run("Write sheet");
    const flat = await sheet("What-if");
    expect(flat).toMatchObject({ frozenRows: 10, filter: { row: 9, rows: 4, columns: 16 } });
    expect(flat.formats).toContainEqual({
      area: { row: 10, column: 14, rows: 3, columns: 1 },
      property: "NumberFormat",
      value: "0.00%",
    });
    expect(flat.formats.map((format) => format.property)).toContain("ColumnWidth");
    expect(flat.charts[0].series.map((series) => [series.name, series.x.column, series.y.column])).toEqual([
      ["Never expedite", 4, 6],
      ["Expedite immediately", 4, 8],
      ["Optimal", 4, 10],
      ["Myopic", 4, 12],
    ]);
    await pane.set({ Layout: "two-way" });
    await pane.run("Write sheet");
    expect(
      (await sheet("What-if 2")).formats.find((format) => format.property === "ColorScale.Criteria").area,
    ).toEqual({ row: 10, column: 1, rows: 3, columns: 1 });
  });

  test.each(["values", "formulas"])(
    "keeps 20,000 rows of %s under the 5 MB request limit",
    async (output) => {
      const { page, pane, values } = await openExcel(site);
      await pane.open("What-if");
      await pane.set({
        "Backorder cost (p)": "1 to 200",
        "Expedite fee (Ke)": "0,25 to 25 step 0,25",
        Output: output,
      });
      expect(await pane.run("Write sheet")).toBe('Wrote "What-if".');
      expect(await values("What-if")).toHaveLength(10 + 20_000);
      expect(await page.evaluate(() => window.standIn.largestRequest)).toBeLessThan(5e6);
    },
  );
});

test("on an engine as old as WebKit 16.3 the pane says so, and the functions work", async () => {
  const { page, call, errors } = await openExcel(site, {
    prepare: () => {
      delete Document.prototype.adoptedStyleSheets;
      delete HTMLElement.prototype.attachInternals;
      window.CSSStyleSheet = function () {
        throw new TypeError("Illegal constructor");
      };
    },
  });
  await page.getByText(/needs Safari 16\.4 or later/).waitFor();
  expect((await call("BASESTOCK", 40, 10, 1, 1, 9, 10)).value).toEqual([[46]]);
  expect(errors).toEqual([]);
});

test("a part that cannot be loaded offers a reload, after which the functions work", async () => {
  const { page, pane, call } = await openExcel(site);
  await page.route("**/working.*.js", (route) => route.abort(), { times: 1 });
  await pane.open("What-if");
  expect(await pane.run("Show the working")).toMatch(/could not be loaded/);
  await Promise.all([page.waitForEvent("load"), pane.button("Reload EXPEDITE").click()]);
  await page.evaluate(() => window.standIn.ready);
  expect((await call("BASESTOCK", 40, 10, 1, 1, 9, 10)).value).toEqual([[46]]);
});

test("the pane follows Office's theme over the system's", async () => {
  const { page } = await openExcel(site, {
    colorScheme: "light",
    officeTheme: { bodyBackgroundColor: 0x262626 },
  });
  await page.locator(".pane").waitFor();
  expect(await page.evaluate(() => document.documentElement.style.colorScheme)).toBe("dark");
});
