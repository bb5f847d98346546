import { planSheets } from "../../src/reports/plan";
import { area } from "../../src/reports/sheet";
import { entryOf, readCost } from "../../src/taskpane/plan/costs";
import { selectedItem } from "../../src/taskpane/plan/item/selected-item";
import { readTrial } from "../../src/taskpane/plan/item/trial";
import { exampleItem, plan } from "../support/planning";
import { AS_OF } from "../support/reading";
import { memoryWorkbook } from "./memory-workbook";

const planned = plan(
  [exampleItem({ code: "007", site: "North" }), exampleItem({ code: "B" })],
  [["PO1", 30, 45]],
);
const sheets = Object.fromEntries(planSheets(planned).map(({ name, cells }) => [name, cells]));

test.each([
  ["Expedite", 3, { code: "007", site: "North" }],
  ["Items", 4, { code: "B" }],
  ["Forecast", 3, { code: "007", site: "North" }],
  ["Items", 2, undefined],
  ["Items", 9, undefined],
  ["Summary", 5, undefined],
  ["Mine", 3, undefined],
])("on the sheet %s, row %i names the item %j", async (sheet, row, item) => {
  const workbook = memoryWorkbook({ ...sheets, Mine: [["Parts"], [], ["item"], ["B"]] });
  workbook.select({ sheet, area: area(row, 5) });
  expect(await selectedItem(workbook)).toEqual(item);
});

test("a trial takes the sound fields, and names the fault of the others", () => {
  const [item] = planned.items;
  const { trial, faults } = readTrial(item, {
    stock: "-3",
    fee: "-1",
    "quantity 0": "20",
    "due 0": "0002-01-01",
  });
  expect(trial).toEqual({
    netStock: -3,
    lines: new Map([[item.lines[0], { due: AS_OF + 30, quantity: 20 }]]),
  });
  expect(faults).toEqual({ fee: "It must be 0 or more.", "due 0": "Enter a whole date." });
});

test.each([
  ["shortage", { overall: 0.95, floor: 0.6 }],
  ["shortage", { floor: 0, budget: 250000 }],
  ["shortage", { overall: 0.9 }],
  ["feeLimit", 500],
  ["leastChangeSaving", { amount: 25 }],
])("the setting %s of %j is typed and read back", (name, value) => {
  expect(readCost(name, entryOf(name, value))).toEqual({ value });
});
