import { fitRecentDemand } from "../../core/fit";
import { forecastDemand } from "../../core/forecast";
import { LIMITS } from "../../core/limits";
import { checkLimit, checkNotNegative } from "../../core/validate";
import type { Work } from "../../core/work";
import { errorCellOf, readNumber } from "../arguments";
import { CellError, Range, type Cell, type ResultCell, type Table } from "../cells";

/** Blank periods are no record, on the hosts that hand them over as blanks. */
function readHistory(cells: readonly Cell[]): number[] {
  return cells.map((cell, index) => {
    if (cell === null) return NaN;
    const name = `history in period ${index + 1}`;
    const units = readNumber(cell, name);
    checkNotNegative(name, units);
    return units;
  });
}

/** The cells of each item. A single column is one item. */
function* itemsIn(history: unknown): Generator<Cell[]> {
  const range = new Range(history);
  checkLimit("history", range.rows, LIMITS.results, "The number of rows in history");
  if (range.columns === 1) return yield range.cells();
  for (let row = 0; row < range.rows; row++)
    yield Array.from({ length: range.columns }, (_, column) => range.at(row, column));
}

/** A bad item gets errors for its numbers, and the message as its verdict, where every host shows it. */
function fitRow(cells: readonly Cell[], halfLife: number): ResultCell[] {
  try {
    const { mean, varianceRatio, periods, verdict } = fitRecentDemand(readHistory(cells), halfLife);
    return [periods === 0 ? "" : mean, varianceRatio, periods, verdict];
  } catch (error) {
    const cell = errorCellOf(error);
    return [cell, cell, cell, cell.message];
  }
}

export function* demandTable(history: unknown, given?: number): Work<Table> {
  checkNotNegative("halfLife", given ?? 0);
  // A blank cell may arrive as 0, so 0 is none.
  const halfLife = given || Infinity;
  const table: Table = [["mean per period", "vmr", "periods used", "verdict"]];
  for (const cells of itemsIn(history)) {
    table.push(fitRow(cells, halfLife));
    yield;
  }
  return table;
}

/** A bad item spoils only its own row. A lone one is refused outright, which is the form whose message every host shows. */
export function* forecastTable(history: unknown, periods: number, season = 0): Work<Table> {
  const items: (number[] | CellError)[] = [];
  for (const cells of itemsIn(history)) {
    try {
      items.push(readHistory(cells));
    } catch (error) {
      const { rows, columns } = new Range(history);
      if (rows === 1 || columns === 1) throw error;
      items.push(errorCellOf(error));
    }
    yield;
  }
  const forecasts = yield* forecastDemand(
    items.map((item) => (item instanceof CellError ? [] : item)),
    periods,
    season,
  );
  const header = ["vmr", ...Array.from({ length: periods }, (_, i) => `period ${i + 1}`)];
  const rows = forecasts.map(({ varianceRatio, units }, i): ResultCell[] => {
    const item = items[i];
    return units.length > 0
      ? [varianceRatio, ...units]
      : header.map(() => (item instanceof CellError ? item : ""));
  });
  return [header, ...rows];
}
