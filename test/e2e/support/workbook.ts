import { paneOf } from "./pane";

/** The production browser workbook, with the same means as `openExcel` gives. */
export async function openWorkbook(site, options, path = "/") {
  const opened = await site.newPage({ viewport: { width: 1400, height: 860 }, ...options });
  const { page } = opened;
  await page.goto(site.origin + path);
  await page.locator(".pane").waitFor();
  // Otherwise `values` could take the end of the example's calculation for that of a later edit.
  await page.waitForFunction(() =>
    window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("B15").getValue(),
  );

  /** A sheet's values once it has calculated, without number formats. */
  async function values(name) {
    const json = await page.evaluate(async (key) => {
      await window.univerAPI.getFormula().onCalculationResultApplied();
      const { row, column, rows, columns } = await window.expediteWorkbook.usedArea(key);
      const area = { row: 0, column: 0, rows: row + rows, columns: column + columns };
      return JSON.stringify(await window.expediteWorkbook.read({ sheet: key, area }));
    }, name);
    return JSON.parse(json);
  }

  function select(name, ...bounds) {
    return page.evaluate(
      ([key, [row, column, rows, columns]]) => {
        const sheet = window.univerAPI
          .getActiveWorkbook()
          .setActiveSheet(window.univerAPI.getActiveWorkbook().getSheetByName(key));
        sheet.getRange(row, column, Math.min(rows, sheet.getMaxRows() - row), columns).activate();
      },
      [name, bounds],
    );
  }

  /** Types into a cell with the keyboard, and leaves it in edit mode. */
  async function startTyping(name, row, column, text) {
    await page.mouse.click(500, 600);
    await select(name, row, column, 1, 1);
    await page.keyboard.type(text, { delay: 15 });
  }

  return {
    ...opened,
    pane: paneOf(page),
    /** Waits until every change so far is stored. */
    stored: () => page.locator("#stored", { hasText: "Stored in this browser" }).waitFor(),
    async reload() {
      await page.reload();
      await page.locator(".pane").waitFor();
    },
    /** The text in the browser's storage, after putting this one there if one is given. */
    storedText: (text) =>
      page.evaluate(async (given) => {
        const done = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const database = await done(indexedDB.open("expedite"));
        const table = database.transaction("workbook", "readwrite").objectStore("workbook");
        if (given !== undefined) table.put(given, "text");
        const found = await done(table.get("text"));
        database.close();
        return found;
      }, text),
    /** Opens files as sheets, and gives the notice. */
    async openAsSheets(files) {
      const [chooser] = await Promise.all([
        page.waitForEvent("filechooser"),
        page.getByRole("button", { name: "Open as sheets" }).click(),
      ]);
      await chooser.setFiles(files);
      return page.locator("#notice-text", { hasText: /\.$|!$/ }).textContent();
    },
    /** The path of the downloaded file. */
    async download() {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name: "Download" }).click(),
      ]);
      return download.path();
    },
    values,
    select,
    selectCell: (name, row, column) => select(name, row, column, 1, 1),
    startTyping,
    async type(...place) {
      await startTyping(...place);
      await page.keyboard.press("Enter");
    },
    sheetNames: () =>
      page.evaluate(() =>
        window.univerAPI
          .getActiveWorkbook()
          .getSheets()
          .map((sheet) => sheet.getSheetName()),
      ),
    setCell: (...given) =>
      page.evaluate(
        ([name, row, column, value]) =>
          void window.univerAPI
            .getActiveWorkbook()
            .getSheetByName(name)
            .getRange(row, column)
            .setValue(value),
        given,
      ),
    filter: (...given) =>
      page.evaluate(([name, column, shown]) => {
        const filter = window.univerAPI
          .getActiveWorkbook()
          .getSheetByName(name)
          .getDataRange()
          .createFilter();
        filter.setColumnFilterCriteria(column, { colId: column, filters: { filters: [shown] } });
      }, given),
    use1904: () =>
      page.evaluate(
        () => (window.univerAPI.getActiveWorkbook().getWorkbook().getSnapshot().dateSystem = "date1904"),
      ),
    settings: () => page.evaluate(() => window.univerAPI.getActiveWorkbook().save().custom ?? {}),
    restoreSettings: (saved) =>
      page.evaluate(
        (all) => window.univerAPI.getActiveWorkbook().getWorkbook().setCustomMetadata(all),
        saved,
      ),
    addSheet: (name, cells) =>
      page.evaluate(
        ([key, json]) => {
          const rows = JSON.parse(json);
          const cellOf = (v) => (v === null || v === "" ? {} : { v, t: typeof v === "number" ? 2 : 1 });
          const cellData = Object.fromEntries(rows.map((row, i) => [i, { ...row.map(cellOf) }]));
          window.univerAPI.getActiveWorkbook().create(key, rows.length + 100, 120, { sheet: { cellData } });
        },
        [name, JSON.stringify(cells)],
      ),
  };
}
