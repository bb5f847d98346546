import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { DIST, ROOT } from "./browser";
import { paneOf } from "./pane";

export const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** Serves Microsoft's CDN from the npm package of office.js, and installs the stand-in host. */
async function withOfficeJs(page, officeTheme) {
  const folder = join(ROOT, "node_modules", "@microsoft", "office-js", "dist");
  await page.route(`${OFFICE_JS}**`, (route) =>
    route.fulfill({ path: join(folder, route.request().url().slice(OFFICE_JS.length).split("?")[0]) }),
  );
  const scripts = ["stand-in-model.js", "stand-in-host.js", "stand-in-calculation.js"].map((file) =>
    readFileSync(join(__dirname, file), "utf8"),
  );
  await page.addInitScript({
    content: [`window.standInTheme = ${JSON.stringify(officeTheme)};`, ...scripts].join("\n"),
  });
}

function indexesOf(reference) {
  const [, letters, digits] = /^\$?([A-Z]+)\$?(\d+)$/.exec(reference);
  return [digits - 1, [...letters].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1];
}

/** One argument of a written formula: skipped, a whole number, a quoted text, or a reference. */
function argumentOf(text, cells) {
  if (!text) return null;
  if (/^\d+$/.test(text)) return [[Number(text)]];
  if (text.startsWith('"')) return [[text.slice(1, -1)]];
  const [[top, left], [bottom, right] = [top, left]] = text.split(":").map(indexesOf);
  return cells.slice(top, bottom + 1).map((row) => row.slice(left, right + 1));
}

/** The production pane, run by office.js against the stand-in host. */
export async function openExcel(site, { officeTheme, prepare, ...options } = {}, path = "/taskpane.html") {
  const { functions } = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8"));
  const opened = await site.newPage({ viewport: { width: 350, height: 720 }, ...options });
  const { page } = opened;
  await withOfficeJs(page, officeTheme);
  if (prepare) await page.addInitScript(prepare);
  await page.goto(site.origin + path);
  await page.evaluate(() => window.standIn.ready);
  // Makes office.js throw at any call that is newer than the host's ExcelApi.
  await page.evaluate(() => (window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true));

  /** Calls a function as Excel would: each argument a range, and null for those omitted. */
  function call(name, ...args) {
    const { id, parameters } = functions.find((entry) => entry.name === name);
    const ranges = parameters.map((_, i) =>
      args[i] === undefined || args[i] === null || Array.isArray(args[i]) ? (args[i] ?? null) : [[args[i]]],
    );
    return page.evaluate((given) => window.standIn.invoke(...given), [id, ranges]);
  }

  const sheet = async (name) =>
    JSON.parse(
      await page.evaluate(
        (key) =>
          JSON.stringify(window.standIn.find(key), (part, value) => (part === "model" ? undefined : value)),
        name,
      ),
    );

  /** A sheet's cells. Lone references and lone add-in calls are calculated; other formulas stay as they are. */
  async function values(name) {
    const cells = (await sheet(name)).cells.map((row) => row ?? []);
    const formulas = cells.flatMap((row, i) =>
      row.flatMap((cell, j) => (cell?.formula ? [[i, j, cell.formula]] : [])),
    );
    const follow = (pattern) => {
      for (const [i, j, formula] of formulas)
        if (pattern.test(formula)) [[cells[i][j]]] = argumentOf(formula.slice(1), cells);
    };
    // Inputs are referred to absolutely, and the results of a spill relatively.
    follow(/^=\$[A-Z]+\$\d+$/);
    for (const [i, j, formula] of formulas) {
      const [, called, args] = /^=EXPEDITE\.(\w+)\(([^()]*)\)$/.exec(formula) ?? [];
      if (!called) continue;
      const { value, message } = await call(
        called,
        ...args.split(",").map((text) => argumentOf(text, cells)),
      );
      if (!value) throw new Error(`${formula}: ${message}`);
      value.forEach((row, down) =>
        row.forEach((cell, across) => {
          const line = (cells[i + down] ??= []);
          if (down + across > 0 && (line[j + across] ?? null) !== null)
            throw new Error(`${formula} cannot spill.`);
          line[j + across] = cell;
        }),
      );
    }
    follow(/^=[A-Z]+\d+$/);
    return cells;
  }

  const select = (name, ...bounds) =>
    page.evaluate((given) => window.standIn.select(...given), [name, bounds]);

  return {
    ...opened,
    pane: paneOf(page),
    call,
    sheet,
    values,
    sheetNames: () => page.evaluate(() => window.standIn.state.sheets.map((each) => each.name)),
    addSheet: (name, cells) =>
      page.evaluate(
        ([key, json]) => void window.standIn.addSheet(key, JSON.parse(json)),
        [name, JSON.stringify(cells)],
      ),
    setCell: (...given) =>
      page.evaluate(
        ([name, row, column, value]) => ((window.standIn.find(name).cells[row] ??= [])[column] = value),
        given,
      ),
    /** Has a filter hide the rows whose cell in a column is not the one given. */
    filter: (...given) =>
      page.evaluate(([name, column, shown]) => {
        const found = window.standIn.find(name);
        found.filteredRows = found.cells.flatMap((row, i) => (i > 0 && row[column] !== shown ? [i] : []));
      }, given),
    /** Has the host calculate from now on, with these faults. */
    calculate: (...faults) =>
      page.evaluate(
        ([all, chosen]) => {
          window.standIn.faults.push(...chosen);
          window.startCalculating(all);
        },
        [functions, faults],
      ),
    use1904: () => page.evaluate(() => (window.standIn.state.dates1904 = true)),
    /** What the workbook would keep of the pane's when it is saved. */
    settings: () => page.evaluate(() => window.standIn.state.settings),
    restoreSettings: (saved) => page.evaluate((all) => (window.standIn.state.settings = all), saved),
    select,
    selectCell: (name, row, column) => select(name, row, column, 1, 1),
  };
}

/** The Excel page keeps its workbook to itself, so it is given another under the browser workbook's name for it. */
export async function openExcelWithWorkbook(site) {
  const host = await openExcel(site);
  const contents = `import { excelWorkbook } from "./excel-workbook"; window.expediteWorkbook = excelWorkbook;`;
  const stdin = { contents, resolveDir: join(ROOT, "src", "hosts", "excel") };
  await host.page.evaluate(buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text);
  return host;
}
