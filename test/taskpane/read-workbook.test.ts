import { area } from "../../src/reports/sheet";
import { readWorkbook } from "../../src/taskpane/plan/read-workbook";
import {
  NO_SOURCES,
  parseSources,
  sourcesText,
  takeSelection,
  withSelection,
} from "../../src/taskpane/plan/sources";
import { memoryWorkbook } from "./memory-workbook";

const supervisor = { isCancelled: () => false };
const whole = (workbook) => readWorkbook(workbook, { ...NO_SOURCES, workbook: true }, supervisor);
const filled = ({ name, cells }) => [
  name,
  cells.map((row) => row.filter((cell) => cell !== "" && cell !== null).join()).filter(Boolean),
];
const STOCK = [
  ["Item", "On hand"],
  ["A", 1],
  ["B", 2],
];

async function selecting(workbook, sheet, ...bounds) {
  workbook.selected = { sheet, area: area(...bounds) };
  return withSelection(NO_SOURCES, await takeSelection(workbook));
}

test("tables side by side are read apart, without their totals or the title above them", async () => {
  const cells = [
    ["Exported", "Monday"],
    [],
    ["Item", "On hand", "", "Item", "Price"],
    ["A", 1, "", "A", 5],
    ["Ergebnis", 1, "", "B", 6],
  ];
  const tables = [
    { name: "Stock", area: area(2, 0, 3, 2), hasTotals: true },
    { name: "Prices", area: area(2, 3, 3, 2), hasTotals: false },
  ];
  const { grids } = await whole(memoryWorkbook({ Data: { cells, tables, filteredRows: [4] } }));
  expect(grids.map(filled)).toEqual([
    ["Stock", ["Item,On hand", "A,1"]],
    ["Prices", ["Item,Price", "A,5", "B,6"]],
  ]);
  expect(grids[1]).toMatchObject({ row: 2, column: 3, hiddenRows: new Set([2]) });
});

test("what adjoins a table joins it, and what lies apart is a grid of its own", async () => {
  const cells = [
    ["Item", "On hand", "Reserved"],
    ["A", 1, 1],
    ["Total", 1],
    ["B", 2, 0],
    [],
    ["Supplier", "Days"],
    ["S", 9],
  ];
  const tables = [{ name: "Stock", area: area(0, 0, 3, 2), hasTotals: true }];
  expect((await whole(memoryWorkbook({ Data: { cells, tables } }))).grids.map(filled)).toEqual([
    ["Stock", ["Item,On hand,Reserved", "A,1,1", "B,2,0"]],
    ["Data", ["Supplier,Days", "S,9"]],
  ]);
});

test("a hidden sheet is named and not read, unless it was selected", async () => {
  const workbook = memoryWorkbook({ Shown: STOCK, Old: { cells: STOCK, hidden: true }, Empty: [] });
  expect(await whole(workbook)).toMatchObject({ grids: [{ name: "Shown" }], hidden: ["Old"] });
  const sources = { ...(await selecting(workbook, "Old", 0, 0)), workbook: true };
  expect((await readWorkbook(workbook, sources, supervisor)).grids.map((grid) => grid.name)).toEqual([
    "Old",
    "Shown",
  ]);
});

test("a hidden sheet that was selected is marked as hidden", async () => {
  const workbook = memoryWorkbook({ Shown: STOCK, Old: { cells: STOCK, hidden: true } });
  const sources = { ...(await selecting(workbook, "Old", 0, 0)), workbook: true };
  const { grids } = await readWorkbook(workbook, sources, supervisor);
  expect(grids.map(({ hidden }) => hidden)).toEqual([true, undefined]);
});

test("merged cells hold for each of their rows, and are asked for in parts that Excel can answer", async () => {
  const lines = Array.from({ length: 1800 }, (_, i) => ["", `PO-${Math.floor(i / 3)}`, `P-${i}`]);
  const cells = [[], ["", "Order", "Item"], ...lines.map((line, i) => (i % 3 ? line.with(1, "") : line))];
  const merged = Array.from({ length: 600 }, (_, i) => area(2 + 3 * i, 1, 3));
  const workbook = memoryWorkbook({ Orders: { cells, merged } });
  const asked = jest.spyOn(workbook, "mergedAreas");
  const { grids } = await readWorkbook(
    workbook,
    await selecting(workbook, "Orders", 1, 1, 1801, 2),
    supervisor,
  );
  expect(grids[0].cells.slice(1)).toEqual(lines.map((line) => line.slice(1)));
  // Microsoft's reference for Range.getMergedAreasOrNullObject gives the limit of 512.
  expect(Math.max(...asked.mock.calls[0][1].map(({ rows, columns }) => rows * columns))).toBeLessThanOrEqual(
    512,
  );
});

test("filtered rows keep their place across blocks", async () => {
  const cells = Array.from({ length: 30_000 }, (_, i) => [`I${i}`, i]);
  const { grids } = await whole(memoryWorkbook({ Long: { cells, filteredRows: [3, 12_500, 29_999] } }));
  expect([...grids[0].hiddenRows]).toEqual([3, 12_500, 29_999]);
});

test("too many cells are refused with the limit, before any table is read", async () => {
  const workbook = memoryWorkbook({ Sales: STOCK });
  workbook.usedArea = async () => area(0, 0, 600_000, 10);
  await expect(whole(workbook)).rejects.toThrow('6,000,000 cells, where the limit is 5,000,000. "Sales"');
  expect(workbook.reads).toEqual([{ sheet: "Sales", area: area(0, 0, 2) }]);
});

test("a selection down to the last row follows a longer export", async () => {
  const workbook = memoryWorkbook({ Stock: STOCK });
  const sources = parseSources(sourcesText(await selecting(workbook, "Stock", 0, 0, 3, 2)));
  workbook.sheets.Stock.cells.push(["C", 3]);
  expect((await readWorkbook(workbook, sources, supervisor)).grids.map(filled)).toEqual([
    ["Stock!A1:B", ["Item,On hand", "A,1", "B,2", "C,3"]],
  ]);
});

test("a table that has outgrown a selection with more below it is not read short", async () => {
  const workbook = memoryWorkbook({ Stock: [...STOCK, [], ["Notes"]] });
  const sources = await selecting(workbook, "Stock", 0, 0, 3, 2);
  expect((await readWorkbook(workbook, sources, supervisor)).grids[0].cells).toEqual(STOCK);
  workbook.sheets.Stock.cells[3] = ["C", 3];
  await expect(readWorkbook(workbook, sources, supervisor)).rejects.toThrow("Rows were added or removed");
});

test("a selection replaces only those that it overlaps", () => {
  const [left, right, again] = [area(0, 0, 5, 2), area(0, 3, 5, 2), area(1, 0, 9, 2)].map((cells) => ({
    sheet: "S",
    area: cells,
  }));
  expect([left, right, again].reduce(withSelection, NO_SOURCES).selections).toEqual([right, again]);
});

test.each([
  "",
  "null",
  '{"version":2,"workbook":true,"selections":[],"files":[]}',
  '{"version":1,"workbook":true,"selections":[{}],"files":[]}',
])("%j is not taken for a list of sources", (text) => expect(parseSources(text)).toBeUndefined());
