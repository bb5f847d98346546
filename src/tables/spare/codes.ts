import { textOf } from "../grid";
import { idOf } from "../inquiry";
import { isFlagged } from "../read/order-status";
import type { Column } from "../shape/layout";
import { freeColumns, groupBy, shownColumn, type Table } from "../table";
import { hasCue, statusOf } from "../words";
import { isOver, type Scene } from "./scene";

/** A status in code, such as 999 or C, is this short. */
const LONGEST_CODE = 4;

/** A flag that is set on every row, in different ways, holds codes such as O and C. */
function takeCodedFlags(table: Table): Column[] {
  return (["deleted", "completed"] as const).flatMap((field) => {
    const column = table.columns[field];
    const letters = new Set(column?.sample.map(textOf).filter((text) => text.length === 1));
    if (!column || letters.size < 2 || !table.rows.every((row) => isFlagged({ table, row }, field)))
      return [];
    delete table.columns[field];
    return column;
  });
}

/** Where no column is known as an order's status, one named for a status may hold it in code. */
export function weighSpareCodes({ table, inquiry }: Scene): void {
  if (!table.role.startsWith("order")) return;
  const isCoded = ({ header, sample }: Column): boolean =>
    hasCue(header, "state") &&
    !hasCue(header, "paperwork") &&
    sample.every((cell) => textOf(cell).length <= LONGEST_CODE && !statusOf(textOf(cell)));
  const unknown = table.columns.status || table.fixed.has("status") ? [] : freeColumns(table).filter(isCoded);
  for (const column of [...takeCodedFlags(table), ...unknown]) {
    const pending = table.rows.filter((row) => !isOver(table, row));
    const byCode = groupBy(pending, ({ cells }) => textOf(cells[column.index]) || "(blank)");
    if (byCode.size < 2) continue;
    const coming = inquiry.askWhich(
      idOf("open-codes", table.role, column.header),
      `Which values of ${shownColumn(table, column)} mean that what is not yet received will still come?`,
      new Map([...byCode].map(([code, rows]) => [code, rows.length])),
    );
    for (const [code, rows] of byCode) for (const row of coming.has(code) ? [] : rows) table.voided.add(row);
  }
}
