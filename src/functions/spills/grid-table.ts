import { APPENDIX_POLICIES } from "../../core/appendix/study";
import { compareStocks } from "../../core/compare";
import { InputError, LimitError } from "../../core/errors";
import {
  ITEM_PARAMETERS,
  checkGrid,
  checkGridRows,
  countPoints,
  itemAt,
  pointOf,
  type Grid,
  type Point,
} from "../../core/grid";
import type { Item, Policy } from "../../core/item";
import { bestStock, prepare, savingOverSingleMode } from "../../core/solve";
import type { Work } from "../../core/work";
import { errorCellOf, rangesOf, readNumber, type RawArguments } from "../arguments";
import { quoted, type ResultCell, type Table } from "../cells";

/** vmr is not among them: its column comes last, and only when it is given. */
export const INPUT_COLUMNS = ITEM_PARAMETERS.filter((name) => name !== "vmr");

export const RESULT_COLUMNS = [
  ...APPENDIX_POLICIES.flatMap((policy) => [`${policy} cost`, `${policy} stock`] as const),
  "optimal saving",
  "myopic saving",
] as const;
export type ResultColumn = (typeof RESULT_COLUMNS)[number];

/** The results for one combination, by `RESULT_COLUMNS`. One past a limit spoils only its own cells. */
export function* gridResults(point: Point): Work<ResultCell[]> {
  try {
    const results = yield* compareStocks(itemAt(point));
    const cell = (policy: keyof typeof results, key: "cost" | "baseStock" | "saving"): ResultCell => {
      const result = results[policy];
      return result instanceof LimitError ? errorCellOf(result) : result[key];
    };
    const choices = APPENDIX_POLICIES.flatMap((policy) => [cell(policy, "cost"), cell(policy, "baseStock")]);
    return [...choices, cell("optimal", "saving"), cell("myopic", "saving")];
  } catch (error) {
    const cell = errorCellOf(error);
    return RESULT_COLUMNS.map(() => cell);
  }
}

/** One of `RESULT_COLUMNS`, with no work on the policies that it does not need. */
export function* measureOf(item: Item, measure: string): Work<number> {
  if (!RESULT_COLUMNS.includes(measure as ResultColumn)) {
    throw new InputError(
      "measure",
      `measure is ${quoted(measure)}, but must head a column of GRID, as "optimal cost", "never stock" and "myopic saving" do.`,
    );
  }
  const [policy, kind] = measure.split(" ") as [Policy, string];
  yield* prepare(item, policy);
  const { cost, baseStock } = bestStock(item, policy);
  return kind === "cost" ? cost : kind === "stock" ? baseStock : savingOverSingleMode(item, cost);
}

export function gridHeader(grid: Grid): string[] {
  return [...INPUT_COLUMNS, ...RESULT_COLUMNS, ...(grid.vmr ? ["vmr"] : [])];
}

export function* gridTable(grid: Grid): Work<Table> {
  checkGrid(grid);
  const count = countPoints(grid);
  const table: Table = [gridHeader(grid)];
  for (let rank = 0; rank < count; rank++) {
    const point = pointOf(grid, rank);
    const results = yield* gridResults(point);
    table.push([...INPUT_COLUMNS.map((name) => point[name]), ...results, ...(grid.vmr ? [point.vmr] : [])]);
    yield (rank + 1) / count;
  }
  return table;
}

/** Reads each argument as a list. The size is checked first, so that a whole column is refused at once. */
export function readGrid(raw: RawArguments): Grid {
  const ranges = rangesOf(raw);
  checkGridRows(ranges.reduce((count, [, range]) => count * range.size, 1));
  const lists = ranges.map(([name, range]) => [name, range.cells().map((cell) => readNumber(cell, name))]);
  return Object.fromEntries(lists) as Grid;
}
