import { EXAMPLE, appendix, lumpy, referenceFor } from "../reference/cases";
import warehouse from "../reference/warehouse.json";
import { expectNear } from "../support/numbers";
import { recordsUnder } from "../support/sheets";
import { useBrowser } from "./support/browser";
import { HOSTS } from "./support/hosts";
import { openWorkbook } from "./support/workbook";

const site = useBrowser();
const POLICIES = ["never", "immediate", "optimal", "myopic"];

function expectChoices(record, point) {
  for (const policy of POLICIES) {
    expectNear(record[`${policy} cost`], referenceFor(point)[policy].cost, 1e-10);
    expect(record[`${policy} stock`]).toBe(referenceFor(point)[policy].baseStock);
  }
}

async function openWhatIf(open) {
  const host = await open(site);
  await host.pane.open("What-if");
  return host;
}

describe.each(HOSTS)("%s", (_, open) => {
  test("the example sheet calculates", async () => {
    const { pane, values } = await open(site);
    const [, name] = /"(.*)"/.exec(await pane.run("Insert example"));
    const cells = await values(name);
    expectNear(cells[14][1], 10.2093939055399, 1e-13);
    expect(recordsUnder(cells, "policy").map((row) => row["base stock"])).toEqual([48, 14, 48, 46]);
    expect(recordsUnder(cells, "time until due").map((row) => row.action)).toEqual([
      "too late",
      "expedite",
      "expedite",
      "expedite part",
      "wait",
    ]);
    recordsUnder(cells, "n").forEach((row) =>
      expectNear(row.threshold, referenceFor(EXAMPLE).optimal.thresholds[row.n], 1e-10),
    );
  });

  test("the preview follows the fields, which show their own errors", async () => {
    const { pane, addSheet, select } = await openWhatIf(open);
    await pane.screen.getByText("Hold a base stock of 46 and expedite 12.6% of orders").waitFor();
    await pane.screen.locator("canvas").nth(1).waitFor();
    expect(await pane.screen.locator("canvas").count()).toBe(2);
    await pane.set({ "Backorder cost (p)": "19", "Variability (vmr)": "6" });
    await pane.screen.getByText(/base stock of 52 .* costs 27\.53 a unit/).waitFor();

    await pane.set({ "Holding cost (h)": "0" });
    expect(await pane.noteAt("Holding cost (h)")).toBe("h is 0, but must be above 0.");
    await pane.set({ "Holding cost (h)": "1 to 1001", "Expedite fee (Ke)": "1 to 100" });
    await pane.screen.getByText("100,100, above the limit of 100,000").waitFor();
    expect(await pane.button("Write sheet").isDisabled()).toBe(true);

    await addSheet("Mine", [[0.5], [""], [2]]);
    await select("Mine", 0, 0, 1_048_576, 1);
    await pane.button("Use the selected cells for h").click();
    await pane.screen.getByText("200 rows").waitFor();
    expect(await pane.field("Holding cost (h)").inputValue()).toBe("0.5; 2");
  });

  test("a longer recommendation moves no field", async () => {
    const { pane } = await openWhatIf(open);
    const top = () => pane.button("Paper's study").evaluate((button) => button.offsetTop);
    await pane.screen.getByText("the rush policy (RUSH) is 13% cheaper").waitFor();
    const underLong = await top();
    await pane.set({ "Expedite fee (Ke)": "1000000" });
    await pane.screen.getByText("do not expedite").waitFor();
    expect(await top()).toBe(underLong);
  });

  test.each(["values", "formulas"])(
    "the paper's study as %s gives exact.json in every layout",
    async (output) => {
      const { pane, values, errors } = await openWhatIf(open);
      await pane.button("Paper's study").click();
      await pane.screen.getByText("108 rows").waitFor();
      await pane.set({ Output: output });
      await pane.run("Write sheet");
      const rows = recordsUnder(await values("What-if"), "l");
      expect(rows).toHaveLength(108);
      for (const row of rows) expectChoices(row, row);

      await pane.set({ Layout: "appendix" });
      await pane.run("Write sheet");
      const cells = await values("What-if 2");
      const headers = cells.flatMap((row, i) => (row[0] === "Ke" ? [i] : []));
      const tables = headers.flatMap((top) => recordsUnder(cells.slice(top - 1), "Ke"));
      expect(tables).toHaveLength(108);
      tables.forEach((row, i) => expectChoices(row, appendix[i]));

      await pane.set({
        Layout: "two-way",
        "Expedited lead time (le)": "10",
        "Demand rate (lambda)": "1",
        Measure: "myopic cost",
      });
      await pane.run("Write sheet");
      const [[, ...fees], ...lines] = (await values("What-if 3")).slice(9).map((row) => row.slice(0, 4));
      expect([fees, lines.map(([p]) => p)]).toEqual([
        [10, 50, 100],
        [9, 19, 39, 99],
      ]);
      for (const [p, ...costs] of lines)
        costs.forEach((cost, j) =>
          expectNear(cost, referenceFor({ ...EXAMPLE, p, Ke: fees[j] }).myopic.cost, 1e-10),
        );
      expect(errors).toEqual([]);
    },
  );

  test("a review and a batch give warehouse.json, live in a two-way table", async () => {
    const { pane, values } = await openWhatIf(open);
    await pane.screen.getByText("the rush policy (RUSH) is 13% cheaper still: 8.878 a unit").waitFor();
    await pane.set({
      "Review interval": "7; 45",
      "Order quantity (Q)": "1; 30",
      Output: "formulas",
      Layout: "two-way",
    });
    await pane.screen.getByText("Reorder at 49 and expedite 12.7% of units").waitFor();
    await pane.run("Write sheet");
    const cells = await values("What-if");
    const [weekly, monthly] = cells.slice(cells.findIndex(([corner]) => /↓/.test(corner)) + 1);
    [weekly[1], monthly[1], weekly[2]].forEach((cost, i) =>
      expectNear(cost, warehouse.reorder[[0, 3, 4][i]].cost, 1e-10),
    );
  });

  test("20,000 rows show progress, and a cancel leaves nothing, while calculating or writing", async () => {
    const { pane, sheetNames } = await openWhatIf(open);
    const before = await sheetNames();
    await pane.set({ "Backorder cost (p)": "1 to 200", "Expedite fee (Ke)": "1 to 100" });
    for (const activity of ["Calculating", "Writing"]) {
      expect(await pane.runAndCancel("Write sheet", activity)).toBe("Cancelled. Nothing was written.");
      expect(await sheetNames()).toEqual(before);
    }
  });

  test.each(["values", "formulas"])(
    "the audit as %s puts the exact numbers beside the printed ones",
    async (output) => {
      const { pane, values } = await open(site);
      await pane.open("Audit");
      await pane.set({ Output: output });
      expect(await pane.run("Write audit")).toBe('Wrote "Appendix audit".');
      const cells = await values("Appendix audit");
      expect(cells[3][0]).toBe("346 of the 864 printed numbers differ");
      const rows = cells.filter((row) => typeof row[0] === "number");
      expect([rows.length, rows[0][2], rows[0][5]]).toEqual([108, 51.03, 5]);
      expect(rows[0][22]).toMatch(/^Cost: right for the printed stock 5, but 7 is cheaper\./);
      rows.forEach((row, i) => {
        [3, 9, 15, 19].forEach((column, j) => expectNear(row[column], appendix[i][POLICIES[j]].cost, 1e-10));
        expect([6, 12, 17, 21].map((column) => row[column])).toEqual(
          POLICIES.map((policy) => appendix[i][policy].baseStock),
        );
      });
    },
  );
});

// The stand-in host calculates no native formulas, so these need the real spreadsheet.
describe("in the browser workbook", () => {
  test("the audit's POISSON.DIST formulas give exact.json", async () => {
    const { pane, values } = await openWorkbook(site);
    await pane.open("Audit");
    await pane.run("Write audit");
    const rows = (await values("Appendix audit")).filter((row) => typeof row[0] === "number");
    expect(rows).toHaveLength(108);
    rows.forEach((row, i) => {
      expectNear(row[4], appendix[i].never.cost, 1e-10);
      expectNear(row[10], appendix[i].immediate.cost, 1e-10);
      expect([row[7], row[13]]).toEqual(["yes", "yes"]);
    });
  });

  test.each(["values", "formulas"])(
    "the appendix layout as %s sums up to the exact Table 1",
    async (output) => {
      const { pane, values } = await openWhatIf(openWorkbook);
      await pane.button("Paper's study").click();
      await pane.set({ Layout: "appendix", Output: output });
      await pane.run("Write sheet");
      const summary = recordsUnder(await values("What-if"), "policy").flatMap((row) => [
        row["cost saving"],
        row["stock reduction"],
      ]);
      expect(summary.map((share) => (100 * share).toFixed(3))).toEqual(["2.684", "3.394", "0.663", "3.869"]);
    },
  );

  test("a live table of savings follows its input cells, vmr among them", async () => {
    const { pane, values, type } = await openWhatIf(openWorkbook);
    await pane.set({
      "Backorder cost (p)": "9; 19",
      "Variability (vmr)": "1,6",
      Layout: "two-way",
      Output: "formulas",
    });
    await pane.set({ Measure: "optimal saving" });
    await pane.run("Write sheet");
    const savingIn = ({ never, immediate, optimal }) =>
      1 - optimal.cost / Math.min(never.cost, immediate.cost);
    expectNear((await values("What-if"))[11][1], savingIn(lumpy[0]), 1e-10);
    await type("What-if", 8, 3, "6");
    expectNear((await values("What-if"))[12][1], savingIn(lumpy[1]), 1e-10);
  });
});
