import { InputError } from "../core/errors";
import { LIMITS, WAREHOUSE_LIMITS } from "../core/limits";
import { checkLimit, checkNotNegative, checkWhole } from "../core/validate";
import type { OpenLine } from "../core/warehouse/terms";
import { isOmitted, readNumber, readValue } from "./arguments";
import { Range, quoted, type Cell } from "./cells";

/* Reads the arguments that are whole lists, and so are not broadcast. */

export function listOf(argument: unknown, name: string, what = "orders"): Cell[] {
  const range = new Range(argument);
  if (range.rows > 1 && range.columns > 1) {
    throw new InputError(
      name,
      `${name} is a range of ${range.rows} by ${range.columns} cells, but must be one column or one row.`,
    );
  }
  checkLimit(name, range.size, LIMITS.results, `The number of ${what}`);
  return range.cells();
}

export function readDelays(delays: unknown): number[] | undefined {
  if (isOmitted(delays)) return undefined;
  const range = new Range(delays);
  checkLimit("delays", range.size, WAREHOUSE_LIMITS.delays, "The number of delays");
  return range
    .cells()
    .map((cell, i) => readNumber(cell, range.size > 1 ? `delays in cell ${i + 1}` : "delays"));
}

export function readForecast(forecast: unknown): number[] {
  return listOf(forecast, "forecast", "periods in forecast").map((cell, i, all) => {
    const name = all.length > 1 ? `forecast in period ${i + 1}` : "forecast";
    const units = readNumber(cell, name);
    checkNotNegative(name, units);
    return units;
  });
}

/** What a line of supply may have in a third column. */
export const LINE_MARKS = {
  inTransit: "in transit",
  expedited: "expedited",
  packs: (units: number): string => `packs of ${units}`,
};

function markOf(cell: Cell, name: string): Partial<OpenLine> {
  const words = cell === null || cell === 0 ? "" : readValue(cell, "measure");
  const pack = Number(/^packs of ([1-9]\d*)$/.exec(String(words))?.[1]);
  if (words === "") return {};
  if (words === LINE_MARKS.inTransit) return { isFixed: true };
  if (words === LINE_MARKS.expedited) return { isFixed: true, delays: [] };
  if (pack) return { pack };
  throw new InputError(
    name,
    `${name} has ${quoted(cell)} in its third column, which must be blank, "in transit", "expedited", or like "packs of 12".`,
  );
}

/** Rows of a time and units. A lone blank or 0 is none. A bad row is refused whole: without it, the others would serve the wrong demands. */
export function readLines(argument: unknown, name: "supply" | "firm"): OpenLine[] {
  const range = new Range(argument);
  if (range.size === 1 && readNumber(range.at(0, 0), name) === 0) return [];
  if (range.columns < 2 || range.columns > (name === "supply" ? 3 : 2))
    throw new InputError(
      name,
      `${name} is a range of ${range.rows} by ${range.columns} cells, but must have two columns: the time until each line is due, and its units. For none, give 0.`,
    );
  checkLimit(name, range.rows, LIMITS.results, `The number of rows in ${name}`);
  return Array.from({ length: range.rows }, (_, row) => {
    const place = `${name} in row ${row + 1}`;
    const quantity = readNumber(range.at(row, 1), `units of ${place}`);
    checkWhole(`units of ${place}`, quantity);
    if (quantity === 0) return { remaining: 0, quantity };
    return {
      remaining: readNumber(range.at(row, 0), `time of ${place}`),
      quantity,
      ...markOf(range.at(row, 2), place),
    };
  });
}
