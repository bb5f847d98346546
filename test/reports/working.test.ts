import { PRINTED_CASES } from "../../src/core/appendix/study";
import { roomFor, workingSheet } from "../../src/reports/working";
import { EXAMPLE, appendix, edges, referenceFor, titleOf } from "../reference/cases";
import { expectNear } from "../support/numbers";
import { calculate } from "../support/spreadsheet";

const NAMES = ["l", "le", "lambda", "h", "p", "Ke"];
const POLICIES = ["never", "immediate", "optimal", "myopic"];
const [STATUS, ANSWERS, THRESHOLDS] = [9, 11, 17];

function expectAnswers({ value }, row) {
  expect(value(STATUS, 1)).toBe("They hold for these inputs.");
  POLICIES.forEach((policy, i) => {
    expect(row[policy].tiedStocks ?? [row[policy].baseStock]).toContain(value(ANSWERS + i, 1));
    expectNear(value(ANSWERS + i, 2), row[policy].cost, 1e-9);
  });
  const { thresholds } = row.optimal;
  // At Ke = 0 the thresholds are 0, of which no share can be taken.
  thresholds.forEach((threshold, n) =>
    expectNear(value(THRESHOLDS, 3 + n), threshold, 1e-9, row.Ke === 0 ? 1e-9 : 0),
  );
  expect(value(THRESHOLDS, 3 + thresholds.length)).toBe("never");
}

const change = (book, point) => book.enter(NAMES.map((name, i) => [2 + i, 1, point[name]]));
const isLarge = ({ l, lambda }) => l * lambda > 500;

test.each(appendix.filter((_, i) => i % 12 === 0))(
  "a case of each table, and others of it entered in the cells: le $le, lambda $lambda",
  (row) => {
    const book = calculate(workingSheet(row));
    expectAnswers(book, row);
    for (const moved of [{ p: 99 }, { p: 39, Ke: 100 }]) {
      change(book, { ...row, ...moved });
      expectAnswers(book, referenceFor({ ...row, ...moved }));
    }
    book.close();
  },
);

test.each(edges.filter((row) => !isLarge(row)).map((row) => [titleOf(row), row]))(
  "the edge case %s",
  (_, row) => {
    const book = calculate(workingSheet(row));
    expectAnswers(book, row);
    book.close();
  },
);

test("a quarter more demand fits; far more, or a bad input, shows no number; and more room can be asked for", () => {
  const book = calculate(workingSheet(EXAMPLE));
  change(book, { ...EXAMPLE, lambda: 1.25, p: 99 });
  expect(book.value(STATUS, 1)).toMatch(/^They hold/);
  for (const [moved, message] of [
    [{ lambda: 3 }, /outgrown/],
    [{ le: 38 }, /outgrown/],
    [{ h: 1e-9 }, /outgrown/],
    [{ p: 0 }, /above 0/],
    [{ Ke: "x" }, /0 or more/],
  ]) {
    change(book, { ...EXAMPLE, ...moved });
    expect(book.value(STATUS, 1)).toMatch(message);
    expect([
      book.value(ANSWERS + 2, 1),
      book.value(ANSWERS + 2, 2),
      book.value(THRESHOLDS, 3),
      book.value(THRESHOLDS + 1, 3),
    ]).toEqual(Array(4).fill("n/a"));
  }
  const roomy = calculate(workingSheet(EXAMPLE, 3));
  change(roomy, { ...EXAMPLE, lambda: 3 });
  expectAnswers(roomy, referenceFor({ ...EXAMPLE, lambda: 3 }));
});

test("an appendix case shows what was printed, and the cost at the printed stock", () => {
  // Table 2 prints 420.30 at a stock of 5, where the best is 9.
  const source = PRINTED_CASES[3];
  const { value } = calculate(workingSheet(source.point, undefined, source));
  expect(value(ANSWERS, 1)).toBe(9);
  expect(value(ANSWERS, 5)).toBeCloseTo(420.3, 2);
  expect(value(ANSWERS, 6)).toMatch(/Table 2/);
});

test("every appendix case fits, and a larger item is refused with the limit", () => {
  for (const row of appendix) expect(roomFor(row, 1.25).lastStock).toBeGreaterThan(row.never.baseStock);
  for (const row of edges.filter(isLarge)) expect(() => workingSheet(row)).toThrow(/above the limit of 320/);
  expect(() => workingSheet({ ...EXAMPLE, vmr: 2 })).toThrow(/paper's model/);
});

test("no formula takes an input as part of a range, which would stop LibreOffice's multiple operations", () => {
  const formulas = workingSheet(EXAMPLE)
    .cells.flat()
    .flatMap((cell) => cell?.formula ?? []);
  expect(formulas.filter((text) => /\$B\$[3-8]:|:\$B\$[3-8]\b/.test(text))).toEqual([]);
});

test("it has only plain functions in short formulas, and no number but the inputs and the counts", () => {
  const { cells } = workingSheet({ ...EXAMPLE, Ke: 10.5 });
  const formulas = cells.flat().flatMap((cell) => cell?.formula ?? []);
  const names = new Set(formulas.flatMap((text) => text.replace(/".*?"/g, "").match(/[A-Z.]+(?=\()/g) ?? []));
  expect([...names].sort().join(" ")).toBe(
    "ABS AND COUNT EXP FACT IF IFERROR ISNUMBER LN MAX MIN POISSON.DIST SUMIF SUMPRODUCT",
  );
  expect(Math.max(...formulas.map((text) => text.replace(/".*?"/g, "").length))).toBeLessThan(200);
  expect(cells.flat().filter((cell) => typeof cell === "number" && !Number.isInteger(cell))).toEqual([10.5]);
});
