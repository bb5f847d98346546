import { fitRecentDemand } from "../../core/fit";
import { LIMITS } from "../../core/limits";
import { checkLimit, checkNotNegative } from "../../core/validate";
import type { Work } from "../../core/work";
import { errorCellOf, readNumber } from "../arguments";
import { Range, type Cell, type ResultCell, type Table } from "../cells";

/** A bad item gets errors for its numbers, and the message as its verdict, where every host shows it. */
function fitRow(cells: readonly Cell[], halfLife: number): ResultCell[] {
  try {
    const history = cells.map((cell, index) => {
      if (cell === null) return NaN;
      const name = `history in period ${index + 1}`;
      const units = readNumber(cell, name);
      checkNotNegative(name, units);
      return units;
    });
    const { mean, varianceRatio, periods, verdict } = fitRecentDemand(history, halfLife);
    return [periods === 0 ? "" : mean, varianceRatio, periods, verdict];
  } catch (error) {
    const cell = errorCellOf(error);
    return [cell, cell, cell, cell.message];
  }
}

/** Blank periods are left out, on the hosts that hand them over as blanks. */
export function* demandTable(history: unknown, given?: number): Work<Table> {
  checkNotNegative("halfLife", given ?? 0);
  // A blank cell may arrive as 0, so 0 is none.
  const halfLife = given || Infinity;
  const range = new Range(history);
  checkLimit("history", range.rows, LIMITS.results, "The number of rows in history");
  const table: Table = [["mean per period", "vmr", "periods used", "verdict"]];
  if (range.columns === 1) return [...table, fitRow(range.cells(), halfLife)];
  for (let row = 0; row < range.rows; row++) {
    table.push(
      fitRow(
        Array.from({ length: range.columns }, (_, column) => range.at(row, column)),
        halfLife,
      ),
    );
    yield;
  }
  return table;
}
