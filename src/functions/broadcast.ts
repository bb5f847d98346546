import { InputError } from "../core/errors";
import { LIMITS } from "../core/limits";
import { checkLimit } from "../core/validate";
import type { Work } from "../core/work";
import { errorCellOf, rangesOf, readValue, type RawArguments, type Values } from "./arguments";
import { CellError, type ResultCell, type Table } from "./cells";

/** The size of the arguments' ranges together, and their values at a position. Positions past the end of a shorter range are #N/A. */
function aligned<Raw extends RawArguments>(
  raw: Raw,
): { rows: number; columns: number; valuesAt(row: number, column: number): Values<Raw> | CellError } {
  const ranges = rangesOf(raw);
  const rows = Math.max(...ranges.map(([, range]) => range.rows));
  const columns = Math.max(...ranges.map(([, range]) => range.columns));
  checkLimit("results", rows * columns, LIMITS.results, "The number of results");

  function valuesAt(row: number, column: number): Values<Raw> | CellError {
    const values: Record<string, unknown> = {};
    for (const [name, range] of ranges) {
      const ownRow = range.rows === 1 ? 0 : row;
      const ownColumn = range.columns === 1 ? 0 : column;
      if (ownRow >= range.rows || ownColumn >= range.columns) {
        return new CellError(
          "#N/A",
          `${name} has ${range.rows} by ${range.columns} cells, but the result needs ${rows} by ${columns}.`,
        );
      }
      values[name] = readValue(range.at(ownRow, ownColumn), name);
    }
    return values as Values<Raw>;
  }
  return { rows, columns, valuesAt };
}

/**
 * Calculates one number for each position of the arguments' ranges, as Excel's own functions do:
 * a single row or column is repeated. A bad element spoils only its own result.
 */
export function* broadcast<Raw extends RawArguments>(
  raw: Raw,
  calculate: (values: Values<Raw>) => number | Work<number>,
): Work<Table> {
  const { rows, columns, valuesAt } = aligned(raw);
  const table: Table = [];
  for (let row = 0; row < rows; row++) {
    const results: ResultCell[] = [];
    for (let column = 0; column < columns; column++) {
      try {
        const values = valuesAt(row, column);
        const result = values instanceof CellError ? values : calculate(values);
        results.push(typeof result === "number" || result instanceof CellError ? result : yield* result);
      } catch (error) {
        results.push(errorCellOf(error));
      }
      yield;
    }
    table.push(results);
  }
  return table;
}

/**
 * A header, and a row for each item of the arguments' columns; items along a row will do too. A bad
 * item spoils only its own row. A lone one is refused outright, which is the form whose message every host shows.
 */
export function* rowForEach<Raw extends RawArguments>(
  header: readonly string[],
  raw: Raw,
  calculate: (values: Values<Raw>) => Work<ResultCell[]>,
): Work<Table> {
  const { rows, columns, valuesAt } = aligned(raw);
  if (rows > 1 && columns > 1) {
    const [[name, range]] = rangesOf(raw).filter(([, each]) => each.columns > 1);
    throw new InputError(
      name,
      `${name} is a range of ${range.rows} by ${range.columns} cells, but must be one value or a column of items.`,
    );
  }
  const table: Table = [[...header]];
  for (let item = 0; item < rows * columns; item++) {
    try {
      const values = rows > 1 ? valuesAt(item, 0) : valuesAt(0, item);
      table.push(values instanceof CellError ? header.map(() => values) : yield* calculate(values));
    } catch (error) {
      if (rows * columns === 1) throw error;
      const cell = errorCellOf(error);
      table.push(header.map(() => cell));
    }
    yield;
  }
  return table;
}
