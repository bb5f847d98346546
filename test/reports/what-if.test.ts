import { STUDY } from "../../src/core/appendix/study";
import { finish } from "../../src/core/work";
import { exampleSheet } from "../../src/reports/example";
import { whatIfSheet } from "../../src/reports/what-if";
import { EXAMPLE, referenceFor } from "../reference/cases";
import warehouse from "../reference/warehouse.json";
import { expectNear } from "../support/numbers";
import { recordsUnder } from "../support/sheets";

const ONE = { l: [40], le: [10], lambda: [1], h: [1], p: [9], Ke: [10] };
const FLAT = { kind: "flat" };
const TWO_WAY = { kind: "two-way", measure: "optimal cost", down: "p", across: "Ke" };
const APPENDIX = { kind: "appendix" };
const build = (grid, layout, output = "values") => finish(whatIfSheet({ grid, layout, output }));
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const valuesIn = (sheet, { row, column, rows, columns }) =>
  sheet.cells.slice(row, row + rows).flatMap((cells) => cells.slice(column, column + columns));

test("a live two-way saving is one add-in call, and no live formula skips an argument", () => {
  const grid = { ...ONE, p: [9, 19], Ke: [10, 50], vmr: [3] };
  const formulasOf = (sheet) => sheet.cells.flat().flatMap((cell) => cell?.formula ?? []);
  const saving = build(grid, { ...TWO_WAY, measure: "optimal saving" }, "formulas");
  expect(
    formulasOf(saving)
      .join()
      .match(/EXPEDITE\./g),
  ).toHaveLength(1);
  const sheets = [
    exampleSheet(),
    ...[FLAT, TWO_WAY, APPENDIX].map((layout) => build(grid, layout, "formulas")),
  ];
  expect(sheets.flatMap(formulasOf).filter((text) => /,[,)]/.test(text))).toEqual([]);
});

describe.each([FLAT, TWO_WAY, APPENDIX])("the $kind layout", (layout) => {
  test("charts the optimal cost of exact.json when two parameters vary", () => {
    const sheet = build({ ...ONE, p: [9, 19], Ke: [10, 50, 100] }, layout);
    const [{ series }] = sheet.charts;
    expect(series.map(({ name }) => name)).toEqual(["p = 9", "p = 19"]);
    [9, 19].forEach((p, i) => {
      expect(valuesIn(sheet, series[i].x)).toEqual([10, 50, 100]);
      [10, 50, 100].forEach((Ke, j) =>
        expectNear(valuesIn(sheet, series[i].y)[j], referenceFor({ ...EXAMPLE, p, Ke }).optimal.cost, 1e-10),
      );
    });
  });

  test("has a chart when one parameter varies, and none when none or three do", () => {
    const grids = [{ ...ONE, p: [9, 19] }, ONE, { ...ONE, le: [10, 20], p: [9, 19], Ke: [10, 50] }];
    expect(grids.map((grid) => build(grid, layout).charts.length)).toEqual([1, 0, 0]);
  });

  test("needs no add-in as values", () => {
    expect(JSON.stringify(build(STUDY, layout).cells)).not.toContain("EXPEDITE.");
  });
});

test("a live flat table is one spill", () => {
  expect(
    build(STUDY, FLAT, "formulas")
      .cells.flat()
      .filter((cell) => cell?.formula),
  ).toEqual([{ formula: "=EXPEDITE.GRID($D$3,$D$4:$F$4,$D$5:$F$5,$D$6,$D$7:$G$7,$D$8:$F$8)" }]);
});

test("a row past a limit reads n/a, and the sheet says why", () => {
  const { cells } = build({ ...ONE, lambda: [1, 1e6] }, FLAT);
  expect(recordsUnder(cells, "l").map((row) => row["optimal stock"])).toEqual([46, "n/a"]);
  expect(cells.flat()).toContain(
    "n/a: Lead-time demand lambda*le is 10,000,000, above the limit of 1,000,000.",
  );
});

test.each([
  [{ p: upTo(1001), Ke: upTo(100) }, FLAT, "values", /grid rows is 100,100, above the limit of 100,000/],
  [{ p: upTo(201), Ke: upTo(100) }, FLAT, "formulas", /live formulas.* 20,100, above the limit of 20,000/],
  [{ Ke: upTo(1001) }, TWO_WAY, "values", /values of Ke is 1,001, above the limit of 1,000/],
  [{ l: upTo(201) }, APPENDIX, "values", /tables is 201, above the limit of 200/],
  [{}, { ...TWO_WAY, down: "Ke" }, "values", /two different parameters/],
])("what cannot be written is refused before any work (%#)", (changes, layout, output, message) => {
  expect(() => whatIfSheet({ grid: { ...ONE, ...changes }, layout, output })).toThrow(message);
});

describe("with reviews or batches", () => {
  const grid = { ...ONE, review: [1, 7], Q: [1, 30] };
  const costOf = (review, Q, policy = "optimal") =>
    warehouse.reorder.find((row) => row.review === review && row.Q === Q && row.policy === policy).cost;

  test("the list has both policies of warehouse.json, and the saving", () => {
    const row = build(grid, FLAT).cells.find((cells) => cells[6] === 7 && cells[7] === 1);
    expectNear(row[10], costOf(7, 1), 1e-10);
    expectNear(row[19], costOf(7, 1, "never"), 1e-10);
    expectNear(row[26], 1 - costOf(7, 1) / costOf(7, 1, "never"), 1e-10);
  });

  test("a two-way table has them too, and takes two calls when it is live", () => {
    const layout = { ...TWO_WAY, down: "Q", across: "review" };
    const sheet = build(grid, layout);
    const [daily, weekly, , batches] = valuesIn(sheet, sheet.colourScales[0].area);
    [costOf(1, 1), costOf(7, 1), costOf(7, 30)].forEach((cost, i) =>
      expectNear([daily, weekly, batches][i], cost, 1e-10),
    );
    expect(JSON.stringify(build(grid, layout, "formulas").cells).match(/EXPEDITE\./g)).toHaveLength(2);
  });

  test("the paper's layout is refused", () =>
    expect(() => build(grid, APPENDIX)).toThrow(/for its own model/));
});
