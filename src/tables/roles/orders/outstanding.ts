import { cached, groupBy, sum } from "../../collections";
import { BadRow } from "../../inquiry";
import { quoted, type Column, type Row } from "../../layout/layout";
import { differing, roughAmount, sameCells, type Table } from "../../table";
import { hasCue } from "../../words";

/** Quantities in kilograms leave this much when they are subtracted. */
const ROUNDING = 1e-9;

/** A number cell loses the zeros of line 00010. */
export const lineNumber = (table: Table, row: Row): string =>
  table.text(row, "line").replace(/^0+(?=\d)/, "");

export const numbersDeliveries = ({ header }: Column): boolean => hasCue(header, "schedule");

/** An export joined to its receipts repeats a line for each, with that receipt's quantity. */
const receiptRows = cached((table: Table) => {
  const found = new Map<Row, readonly Row[]>();
  const { order, line, quantity, received, openQuantity, openBaseQuantity } = table.columns;
  if (!order || !line || !quantity || !received || openQuantity || openBaseQuantity) return found;
  const keyOf = (row: Row): string =>
    [
      lineNumber(table, row),
      ...(["order", "item", "due", "quantity"] as const).map((field) => table.text(row, field)),
    ].join("\n");
  for (const rows of groupBy(
    table.rows.filter((row) => roughAmount(row, received)),
    keyOf,
  ).values()) {
    if (
      rows.every((row) => sameCells(row, rows[0])) ||
      lineNumber(table, rows[0]) === "" ||
      differing(table.unmapped, rows).some(numbersDeliveries)
    )
      continue;
    const text = `Rows ${rows[0].number} and ${rows[1].number} of ${table.name} are the same line of ${quoted(table.cell(rows[0], "order"))}. Does each row's "${received.header}" show a receipt of its own?`;
    if (table.inquiry.ask({ id: "receipt-rows", text, choices: ["yes, add them up", "no"] }) === "no") break;
    for (const row of rows) found.set(row, rows);
  }
  return found;
});

/** The rows whose receipts add up to a line's. The first of them stands for the line. */
export const receiptRowsOf = (table: Table, row: Row): readonly Row[] => receiptRows(table).get(row) ?? [row];

/** What is still to come of a line: in stock units if `inStockUnits`, or else in the line's own. Throws `BadRow`. */
export function outstanding(table: Table, row: Row): { quantity: number; inStockUnits: boolean } {
  for (const field of ["openBaseQuantity", "openQuantity"] as const) {
    const open = table.number(row, field, "The open quantity");
    if (open !== undefined) return { quantity: open, inStockUnits: field === "openBaseQuantity" };
  }
  const own = table.number(row, "quantity", "The quantity");
  const ordered = own ?? table.number(row, "baseQuantity", "The quantity");
  // With nothing to say what came, a blank open quantity may mean all or none.
  if (ordered === undefined || (table.columns.openQuantity && !table.columns.received))
    throw new BadRow("The quantity is blank.");
  const received = sum(
    receiptRowsOf(table, row).map((some) => table.number(some, "received", "The quantity received") ?? 0),
  );
  const left =
    ordered -
    Math.abs(received) -
    (table.receivedElsewhere.get(row) ?? 0) +
    table.correction(row, "quantity");
  return {
    quantity: ordered < 0 ? ordered : left > ROUNDING * ordered ? left : 0,
    inStockUnits: own === undefined,
  };
}
