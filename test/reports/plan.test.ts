import { finish } from "../../src/core/work";
import { planCatalogue } from "../../src/planning";
import { planJson, planSheets, planSummary } from "../../src/reports/plan";
import { sampleSheets } from "../../src/reports/plan/sample";
import { isOwnSheet } from "../../src/reports/titles";
import { exampleItem, plan } from "../support/planning";
import { AS_OF, readSettled } from "../support/reading";
import { recordsUnder } from "../support/sheets";

const byName = (sheets) => Object.fromEntries(sheets.map((sheet) => [sheet.name, sheet.cells]));

test("the sample's exports raise no question, and give every list", () => {
  const samples = sampleSheets(AS_OF);
  const result = finish(planCatalogue(readSettled(byName(samples)).records, {}));
  const sheets = planSheets(result);
  expect(sheets.map((sheet) => sheet.name)).toEqual([
    "Summary",
    "Expedite",
    "Order today",
    "Postpone or cancel",
    "Chase",
    "Messages",
    "Items",
    "Forecast",
    "Suppliers",
    "Open lines",
  ]);
  expect(recordsUnder(byName(sheets).Chase, "supplier").map((row) => [row.item, row.reason])).toEqual(
    expect.arrayContaining([
      ["MTR-075", "4 days overdue."],
      ["BRG-6204", expect.stringMatching(/^Too late/)],
      ["BELT-A42", "Short, with nothing on order."],
    ]),
  );
  expect(result.lines).toMatchObject({ closed: 1, assessed: 12 });
  expect(result.expedite.length).toBeGreaterThan(3);
  expect([sheets.every(isOwnSheet), samples.some(isOwnSheet)]).toEqual([true, false]);
  expect(isOwnSheet({ cells: [["Stock plan"], ["Item", "On hand"]] })).toBe(false);
});

test("the expedite list says when stock runs out and why, with the fees so far", () => {
  const lines = [
    ["PO1", 30, 3],
    ["PO2", 35, 40],
  ];
  const rows = recordsUnder(
    byName(planSheets(plan([exampleItem({ netStock: 6 })], lines))).Expedite,
    "supplier",
  );
  expect(rows.find((row) => row.order === "PO2")).toMatchObject({
    stock: 6,
    "runs out": AS_OF + 6,
    reason: "Stock runs out 29 days before it is due.",
  });
  expect(rows.at(-1)["fees so far"]).toBe(10 * rows.reduce((total, row) => total + row.units, 0));
});

test("an all-clear counts the lines assessed, and with none there is none", () => {
  const lines = [["PO1", 30, 5]];
  expect(planSummary(plan([exampleItem({ netStock: 500 })], lines))).toMatch(
    /None of the 1 line assessed is worth expediting/,
  );
  const unknown = planSummary(plan([exampleItem({ netStock: undefined })], lines));
  expect(unknown).toMatch(/None of the 1 open line could be assessed/);
  expect(unknown).not.toMatch(/worth/);
  expect(planSummary(plan([exampleItem()], lines, { minimumSaving: 1e6 }))).toMatch(
    /1 more line would save less/,
  );
});

test("a doubt follows the item's advice to every sheet, and to the JSON", () => {
  const result = plan(
    [exampleItem({ doubts: ["A row was left out."] })],
    [
      ["PO1", 30, 5],
      ["PO0", -1, 1],
    ],
  );
  const sheets = byName(planSheets(result));
  for (const name of ["Expedite", "Order today", "Chase", "Items"])
    expect(sheets[name].join()).toMatch(/Doubtful: A row was left out/);
  const json = planJson(result);
  for (const list of [json.items, json.expedite, json.chase]) expect(list[0].doubts).toHaveLength(1);
});

test("problems are grouped by cause, the worst and then the commonest first", () => {
  const items = [
    exampleItem({ netStock: undefined }),
    exampleItem({ price: 0 }),
    ...[1, 2].map(() => exampleItem({ leadTimeDays: undefined })),
  ];
  const { Problems } = byName(
    planSheets(
      plan(
        items,
        [1, 2, 3].map((n) => [`PO${n}`, 30, 5]),
      ),
    ),
  );
  expect(Problems.slice(3, 6).map(([cause, , rows]) => [cause, rows])).toEqual([
    [expect.stringMatching(/no lead time/), 2],
    [expect.stringMatching(/cost is 0/), 1],
    [expect.stringMatching(/not assessed/), 3],
  ]);
});

test("what the files lack is null in the JSON", () => {
  const [item] = planJson(plan([exampleItem({ price: undefined, netStock: undefined })])).items;
  expect(item).toMatchObject({
    item: "A",
    site: null,
    price: null,
    netStock: null,
    orderNow: null,
    reorderPoint: expect.any(Number),
  });
});
