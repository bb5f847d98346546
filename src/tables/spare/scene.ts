import type { Day } from "../calendar";
import { roughNumber } from "../cells/number";
import type { Inquiry } from "../inquiry";
import { isFlagged } from "../read/order-status";
import { holdsNumbers } from "../shape/fit";
import type { Column } from "../shape/layout";
import { freeColumns, textIn, type Row, type Table } from "../table";
import { hasCue, statusOf } from "../words";

/* This folder weighs the columns that hold no field. One that looks as if it changes the result is used, or asked about. */

export interface Scene {
  readonly table: Table;
  /** All that are in use. */
  readonly tables: readonly Table[];
  readonly asOf: Day;
  readonly inquiry: Inquiry;
}

/** A rough reading, for a look at a column that settles nothing. A blank is 0. */
export function amountIn({ cells }: Row, column: Column | undefined): number {
  return (column && roughNumber(cells[column.index])) ?? 0;
}

/** True for a row that is known not to count, or for an order line with nothing outstanding. */
export function isOver(table: Table, row: Row): boolean {
  if (table.voided.has(row)) return true;
  if (!table.role.startsWith("order")) return false;
  const { openQuantity, received, quantity } = table.columns;
  const allCame = openQuantity
    ? roughNumber(row.cells[openQuantity.index]) === 0
    : !!received && !!quantity && textIn(table, row, "received") === textIn(table, row, "quantity");
  return (
    allCame ||
    (statusOf(textIn(table, row, "status")) ?? "open") !== "open" ||
    isFlagged({ table, row }, "deleted") ||
    isFlagged({ table, row }, "completed")
  );
}

/** Beside unrestricted stock, a 1 under "Blocked" is one more piece, and no flag. */
export function countsOtherStock({ columns }: Table, { sample }: Column): boolean {
  return (
    hasCue(columns.onHand?.header ?? "", "unrestricted") &&
    sample.every((cell) => roughNumber(cell) !== undefined)
  );
}

/** The free columns of quantities that are not all 0. */
export function spareQuantities(table: Table): Column[] {
  return freeColumns(table).filter(
    (column) =>
      holdsNumbers(column) &&
      !column.header.includes("%") &&
      !table.corrections.some((correction) => correction.column === column) &&
      (!hasCue(column.header, "money") ||
        hasCue(column.header, "handling") ||
        hasCue(column.header, "furtherTime")) &&
      table.rows.some((row) => amountIn(row, column)),
  );
}
