import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { columnName } from "../../src/tables/grid";

/* IronCalc, a spreadsheet engine that is not ours. It comes as an ES module, which Jest cannot load as it is. */

const engine = {};
const { outputFiles } = buildSync({
  entryPoints: [require.resolve("@ironcalc/wasm")],
  format: "cjs",
  bundle: true,
  write: false,
  logLevel: "silent",
});
new Function("module", outputFiles[0].text)(engine);
engine.exports.initSync({
  module: readFileSync(require.resolve("@ironcalc/wasm").replace(/\.js$/, "_bg.wasm")),
});

/** The rows above this one hold the answers, which refer to all below. */
const FIRST_STEP = 19;

/** Enters a sheet's numbers and formulas. Rows and columns are counted from 0. */
export function calculate(sheet) {
  const model = new engine.exports.Model("test", "en", "UTC", "en");
  function enter(cells) {
    model.pauseEvaluation();
    for (const [row, column, cell] of cells)
      model.setUserInput(0, row + 1, column + 1, cell.formula ?? String(cell));
    model.resumeEvaluation();
    model.evaluate();
  }
  // The engine follows references by recursion, and its stack is small. It starts in the first row, so
  // cells there that sum each row of the steps in turn make it work from the top down.
  const last = columnName(sheet.size.columns);
  enter(
    sheet.cells
      .slice(FIRST_STEP)
      .map((_, i) => [0, i, { formula: `=SUM(A${FIRST_STEP + i + 1}:${last}${FIRST_STEP + i + 1})` }]),
  );
  enter(
    sheet.cells.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        cell === null || typeof cell === "string" ? [] : [[row, column, cell]],
      ),
    ),
  );

  function value(row, column) {
    // The engine gives only what a cell shows, so the cell is made to show every digit.
    const place = { sheet: 0, row: row + 1, column: column + 1, width: 1, height: 1 };
    model.updateRangeStyle(place, "num_fmt", "0.000000000000000E+00");
    const text = model.getFormattedCellValue(0, place.row, place.column);
    return /^-?\d/.test(text) ? Number(text) : text;
  }
  return { enter, value, close: () => model.free() };
}
