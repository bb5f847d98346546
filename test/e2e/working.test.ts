import { appendix, referenceFor } from "../reference/cases";
import { expectNear } from "../support/numbers";
import { recordsUnder } from "../support/sheets";
import { useBrowser } from "./support/browser";
import { openExcel } from "./support/excel";
import { openWorkbook } from "./support/workbook";

const site = useBrowser();

function expectAnswers(cells, reference) {
  recordsUnder(cells, "policy").forEach((row, i) => {
    const { baseStock, cost } = reference[["never", "immediate", "optimal", "myopic"][i]];
    expect(row["base stock"]).toBe(baseStock);
    expectNear(row["cost per unit"], cost, 1e-9);
  });
}

test("the browser workbook calculates the largest case, from Audit", async () => {
  const { pane, values, errors } = await openWorkbook(site);
  await pane.open("Audit");
  await pane.field("Case").selectOption({ label: "Table 10: le 30, lambda 3, Ke 10, p 99" });
  expect(await pane.run("Show the working")).toBe('Wrote "Working".');
  const cells = await values("Working");
  expectAnswers(
    cells,
    appendix.find(({ le, lambda, Ke, p }) => [le, lambda, Ke, p].join() === "30,3,10,99"),
  );
  expect(recordsUnder(cells, "policy")[0]).toMatchObject({
    "printed stock": 146,
    "cost at the printed stock": expect.closeTo(10.06, 2),
  });
  expect(errors).toEqual([]);
});

test("from What-if it follows its input cells there", async () => {
  const { pane, values, setCell } = await openWorkbook(site);
  await pane.open("What-if");
  await pane.set({ "Demand rate (lambda)": "0.1" });
  await pane.run("Show the working");
  await values("Working");
  await setCell("Working", 6, 1, 39);
  expectAnswers(await values("Working"), referenceFor({ l: 40, le: 10, lambda: 0.1, h: 1, p: 39, Ke: 10 }));
});

test("through office.js it is written with no add-in call, and a large item is refused", async () => {
  const { pane, sheet } = await openExcel(site);
  await pane.open("What-if");
  await pane.run("Show the working");
  expect(JSON.stringify((await sheet("Working")).cells)).toMatch(/^(?!.*EXPEDITE\.).*SUMPRODUCT/);
  await pane.set({ "Demand rate (lambda)": "25" });
  expect(await pane.run("Show the working")).toMatch(/above the limit of 320/);
});
