import { readFileSync } from "node:fs";
import { KEYS } from "../../src/taskpane/plan/store";
import { plainWarehouse } from "../oracles/warehouse";
import { EXAMPLE } from "../reference/cases";
import { expectNear } from "../support/numbers";
import { recordsUnder } from "../support/sheets";
import { ASKING_FILES, AS_OF, ITEMS, ORDERS, TODAY, csvFile, withHeader } from "../taskpane/exports";
import { useBrowser } from "./support/browser";
import { openExcel } from "./support/excel";
import { HOSTS } from "./support/hosts";

const site = useBrowser();
const AWKWARD_NAMES = ["=A1", "-5 bolt", "00123", "<b>x</b>", "TRUE", "1/2", "+44", "@home"];

/** Microsoft gives this as the difference between the two date systems. */
const DAYS_TO_1904 = 1462;

async function openPlan(open, sheets = {}, prepare = () => undefined) {
  const host = await open(site);
  // Only today's date is held. Playwright's clock replaces the timers too, which Univer has already started.
  await host.page.evaluate((noon) => {
    window.Date = new Proxy(Date, {
      construct: (Real, given) => new Real(...(given.length ? given : [noon])),
    });
  }, `${AS_OF}T12:00`);
  for (const [name, cells] of Object.entries(sheets)) await host.addSheet(name, cells);
  await prepare(host);
  await host.pane.open("Plan");
  return host;
}

const expediteList = async (host) => recordsUnder(await host.values("Expedite"), "supplier");

describe.each(HOSTS)("%s", (_, open) => {
  test("the sample is planned in two clicks, apart from the user's own table", async () => {
    const { pane, errors, settings } = await openPlan(open, { Items: ITEMS });
    await pane.run("Try a sample");
    expect((await pane.listed("Tables found")).filter((text) => !/: Sample/.test(text))).toEqual([]);
    expect(await pane.run("Write plan")).toMatch(/^\d+ items planned.* Wrote /);
    expect(await settings()).toEqual({});
    expect(await pane.run("Use this workbook")).toBe("Found 3 items.");
    expect(await pane.listed("Tables found")).toEqual([expect.stringMatching(/^Items: Items/)]);
    expect(errors).toEqual([]);
  });

  test("a selected row shows its item, which can be tried with another stock and put on a sheet", async () => {
    const { pane, errors, values, selectCell } = await openPlan(open);
    await pane.run("Try a sample");
    await pane.run("Write plan");
    const [first] = await expediteList({ values });
    await selectCell("Expedite", 3, 6);
    const item = pane.screen.getByRole("group", { name: `The plan for ${first.item}` });
    await item
      .getByText(`Expedite ${first.units} of ${first["open on the line"]} on order ${first.order}`)
      .waitFor();
    expect(await item.getByRole("img").count()).toBe(2);

    await pane.set({ Stock: "70" });
    await item.getByText("Nothing needs doing today.").waitFor();
    await pane.button("Back to the plan").click();
    await item.getByText(/^Expedite/).waitFor();
    expect(await pane.run("Put this item on a sheet")).toBe('Wrote "Item".');
    expect(recordsUnder(await values("Item"), "order")).toMatchObject([
      { "units to expedite": first.units, "expected saving": expect.closeTo(first.saving, 8) },
    ]);

    await pane.unfold("Messages to suppliers");
    await pane.set({ Supplier: { label: first.supplier } });
    expect(await pane.field("The message").inputValue()).toContain(`Order ${first.order}`);
    expect(errors).toEqual([]);
  });

  test("a search plans without writing, and shows the item", async () => {
    const { pane, errors, sheetNames } = await openPlan(open);
    await pane.run("Try a sample");
    const before = await sheetNames();
    await pane.set({ "Show an item's plan": "hose" });
    await pane.button("HSE-12 Hydraulic hose").click();
    await pane.screen.getByText(/^Cancel all 80 on order PO-1022/).waitFor();
    expect(await sheetNames()).toEqual(before);
    expect(errors).toEqual([]);
  });

  test("the sample is replayed, with its charts", async () => {
    const { pane, errors, values } = await openPlan(open);
    await pane.run("Try a sample");
    expect(await pane.run("Replay")).toMatch(/^Our plan .* of demand from stock.* Wrote "Replay"/);
    expect(
      (await values("Replay")).find(([label]) => label === "Fill rate").filter((cell) => cell > 0.5),
    ).toHaveLength(7);
    await pane.screen.getByRole("img", { name: /Our plan: \d/ }).waitFor();
    await pane.set({ "Item to draw": "seal-35" });
    await pane.screen.getByText("Stock of SEAL-35 under our plan").waitFor();
    expect(errors).toEqual([]);
  });

  test("a 1904 workbook with a filter gives the plain recursion's savings, its own dates, and text as text", async () => {
    const items = [...ITEMS, ...AWKWARD_NAMES.map((name) => ITEMS[1].with(0, name))];
    const orders = [...ORDERS, ["PO4", "A-1", TODAY + 12, 500]].map((row, i) =>
      i === 0 ? [...row, "Buyer"] : [...row.with(2, row[2] - DAYS_TO_1904), i < 4 ? "us" : "them"],
    );
    const host = await openPlan(open, { Items: items, Orders: orders }, async ({ use1904, filter }) => {
      await use1904();
      await filter("Orders", 4, "us");
    });
    const { pane, values } = host;
    await pane.run("Use this workbook");
    expect(await pane.questions()).toEqual([
      expect.stringMatching(/^A filter hides 1 row of the 4 in Orders/),
    ]);
    expect(await pane.button("Write plan").isDisabled()).toBe(true);
    await pane.run("leave them out");
    expect(await pane.run("Write plan")).toMatch(/^11 items planned/);

    const list = await expediteList(host);
    expect(list).toMatchObject([{ order: "PO2", "due date": TODAY + 35 - DAYS_TO_1904 }, { order: "PO1" }]);
    [
      [{ lambda: 0.1, p: 39, Ke: 50 }, 1, 35],
      [{}, 4, 25],
    ].forEach(([terms, net, due], i) => {
      const { costOfChoice } = plainWarehouse({ ...EXAMPLE, ...terms, review: 7 });
      expectNear(
        list[i].saving,
        costOfChoice(net, [[due, 1]], [0]) - costOfChoice(net, [[due, 1]], [1]),
        1e-9,
      );
    });
    const planned = recordsUnder(await values("Items 2"), "item").map((row) => row.item);
    expect(planned).toEqual(expect.arrayContaining(AWKWARD_NAMES));
  });

  test("files are opened and dropped, their questions answered, and the setup exported", async () => {
    const { page, pane, errors } = await openPlan(open);
    const damaged = { ...csvFile(["stock.xlsx", []]), buffer: Buffer.from("PK\x03\x04\0\0\0\0 cut short") };
    expect(await pane.choose("Open files", [csvFile(ASKING_FILES[0]), damaged])).toMatch(
      /^stock\.xlsx is damaged/,
    );
    const dataTransfer = await page.evaluateHandle((text) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([text], "ledger.csv"));
      return dropped;
    }, csvFile(ASKING_FILES[1]).buffer.toString());
    await pane.screen.locator(".body").dispatchEvent("drop", { dataTransfer });
    await pane.outcome();
    expect(await pane.listed("Tables found")).toEqual([
      expect.stringContaining("parts.csv"),
      expect.stringContaining("60 of 60 lines match an item"),
    ]);

    const leadTime = pane.screen.getByLabel(/^Or type/);
    await leadTime.fill("soon");
    await pane.run("Use");
    await pane.screen.getByText(/^That is not understood/).waitFor();
    await leadTime.fill("45 days");
    await pane.run("Use");
    for (const type of ["X", "Z"]) await pane.field(type).check();
    await pane.run("Use these");
    await pane.set({ "Expediting costs": "8" });
    expect(await pane.run("Write plan")).toMatch(/^2 items planned/);

    await pane.unfold("Setup file");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      pane.button("Export setup").click(),
    ]);
    const { mapping, settings } = JSON.parse(readFileSync(await download.path(), "utf8"));
    expect([Object.values(mapping.answers).sort(), settings]).toEqual([
      ["45 days", "X+Z"],
      { fee: { share: 0.08 } },
    ]);
    expect(errors).toEqual([]);
  });

  test("next week a column mapped by hand still holds: one click plans, and a renamed column is asked about", async () => {
    const coded = withHeader(ORDERS, "Open quantity", "ZZ1").map((row, i) => [...row, i ? 900 : "Quantity"]);
    const first = await openPlan(open, { Items: ITEMS, Orders: coded });
    await first.pane.run("Use this workbook");
    await first.pane.unfold("Columns of Orders");
    await first.pane.set({ "Open quantity for Orders": "ZZ1" });
    await first.pane.outcome();
    const saved = await first.settings();

    const fresh = coded.map((row) => row.toReversed());
    const next = await openPlan(open, { Items: ITEMS, "Week 2": fresh }, (host) =>
      host.restoreSettings(saved),
    );
    await next.pane.run("Write plan");
    expect(await expediteList(next)).toMatchObject([
      { order: "PO2", units: 1 },
      { order: "PO1", units: 1 },
    ]);

    await next.setCell("Week 2", 0, 1, "ZZ2");
    expect(await next.pane.run("Write plan")).toBe("No plan was written. 1 question to answer.");
    expect(await next.pane.questions()).toEqual([expect.stringContaining('"ZZ1" of Week 2 is gone')]);
  });

  test("5,000 items with 20,000 orders can be cancelled, and then planned", async () => {
    const items = Array.from({ length: 5000 }, (_, i) => [
      `I${i}`,
      0.5 + i / 2000,
      40,
      10,
      1,
      19,
      10,
      100,
      i % 30,
    ]);
    const orders = Array.from({ length: 20_000 }, (_, i) => [
      `PO${i}`,
      `I${i % 5000}`,
      TODAY - 3 + (i % 43),
      1 + (i % 17),
    ]);
    const { pane, sheetNames } = await openPlan(open, {
      Items: [ITEMS[0], ...items],
      Orders: [ORDERS[0], ...orders],
    });
    const before = await sheetNames();
    expect(await pane.runAndCancel("Use this workbook", "Reading")).toBe("Cancelled. Nothing was written.");
    expect(await pane.run("Use this workbook")).toBe("Found 5,000 items.");
    expect(await pane.runAndCancel("Write plan", "Planning")).toBe("Cancelled. Nothing was written.");
    expect(await sheetNames()).toEqual(before);
    expect(await pane.run("Write plan")).toMatch(/^5,000 items planned/);
  });
});

test("Excel's tables are read in place of their sheet, and a newer setup is left alone", async () => {
  const cells = ITEMS.map((row, i) => [...row, "", ...ORDERS[i]]).concat([["Gesamtergebnis", 4.1]]);
  const tables = [
    { name: "Parts", bounds: [0, 0, 5, 9], totals: true },
    { name: "Open", bounds: [0, 10, 4, 4] },
  ];
  const newer = { [KEYS.setup]: '{"version":3}' };
  const { pane, settings } = await openPlan(
    openExcel,
    { Data: cells, Old: ITEMS },
    async ({ page, restoreSettings }) => {
      await restoreSettings(newer);
      await page.evaluate((given) => {
        window.standIn.find("Data").tables = given;
        window.standIn.find("Old").hidden = true;
      }, tables);
    },
  );
  expect(await pane.run("Use this workbook")).toBe("Found 3 items.");
  expect(await pane.listed("Tables found")).toEqual([
    expect.stringMatching(/^Items: Parts\s+3 items$/),
    expect.stringMatching(/^Order lines: Open\s+3 of 3/),
  ]);
  await pane.screen.getByText("The setup saved in this workbook cannot be used.").waitFor();
  expect(await settings()).toEqual(newer);
});
