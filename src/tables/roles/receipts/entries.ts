import { cached } from "../../collections";
import { textOf } from "../../grid";
import type { Column } from "../../layout/layout";
import { roughAmount, type TableRow } from "../../table";
import { entryTypeOf, hasCue, statusOf } from "../../words";
import codes from "../../words/system-codes.json";

/* Tells the rows that brought goods from those that took them back, and from those that did neither. */

const hasCode = (kind: "receipt" | "reversal", type: string): boolean =>
  codes.entryTypes.some((system) => system[kind]?.split(" ").includes(type));

/** True for the entry type of a receipt or of its reversal. */
export const isReceiptType = cached(
  (type: string) =>
    hasCode("receipt", type) ||
    hasCode("reversal", type) ||
    (entryTypeOf(type) === "other" && hasCue(type, "receipt")),
);

export const holdsReceiptTypes = cached(
  ({ meanings, sample }: Column) =>
    !!meanings.type && sample.length > 0 && sample.every((cell) => isReceiptType(textOf(cell))),
);

/** False for a cancelled receipt, and for an invoice in the history of an order, which has no entry type. */
export function movesGoods({ table, row }: TableRow): boolean {
  const { type } = table.columns;
  if (type && holdsReceiptTypes(type) && table.text(row, "type") === "") return false;
  return !table.isFlagged(row, "deleted") && statusOf(table.text(row, "status")) !== "cancelled";
}

/** A reversal is below 0, whichever sign it is written with. */
export function unitsReceived({ table, row }: TableRow): number {
  const units = roughAmount(row, table.column("received", "quantity"));
  return hasCode("reversal", table.text(row, "type")) ? -Math.abs(units) : units;
}
