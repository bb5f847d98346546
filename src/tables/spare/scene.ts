import type { Day } from "../calendar";
import { roughNumber } from "../cells/number";
import type { Inquiry } from "../inquiry";
import { holdsNumbers } from "../shape/fit";
import type { Column } from "../shape/layout";
import { freeColumns, type Table } from "../table";
import { hasCue } from "../words";

/* This folder weighs the columns that hold no field. One that looks as if it changes the result is used, or asked about. */

export interface Scene {
  readonly table: Table;
  /** All that are in use. */
  readonly tables: readonly Table[];
  readonly asOf: Day;
  readonly inquiry: Inquiry;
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
      (!hasCue(column.header, "money") || hasCue(column.header, "handling")) &&
      table.rows.some(({ cells }) => roughNumber(cells[column.index])),
  );
}
