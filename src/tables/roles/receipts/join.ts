import { cached, groupBy, sum } from "../../collections";
import type { Context } from "../../context";
import { holdsSmallNumbers, keyOf, shareMatched } from "../../join/catalogue";
import type { Row } from "../../layout/layout";
import { roughAmount, type Table, type TableRow } from "../../table";
import { lineNumber } from "../orders/outstanding";
import { movesGoods, unitsReceived } from "./entries";

/* Finds the rows of a table of receipts that belong to each purchase line. */

/** An order may be named in words, as in "Purchase Order #123". */
const orderAndItem = ({ table, row }: TableRow): string =>
  (["order", "item"] as const)
    .map((field) => keyOf(table.text(row, field)).replace(/^(?:.+ #)?0*/, ""))
    .join("\n");

/** A receipt's "Document number" is its own. Its order is in the column that holds the lines' numbers. */
function findOrderColumn(receipts: Table, lines: Table): void {
  const [own, theirs] = [receipts.columns.order, lines.columns.order];
  if (!theirs || receipts.fixed.has("order") || (own && shareMatched(own, lines, theirs) > 0)) return;
  const found = receipts.unmapped.find(
    (column) => !holdsSmallNumbers(column) && shareMatched(column, lines, theirs) >= 0.5,
  );
  if (found) receipts.remap("order", found);
}

/**
 * The receipts of each line of a table. Without line numbers, an order's receipts of an item go to its
 * lines in their order, until each has its quantity.
 */
export const receiptsByLine = cached((lines: Table, context: Context) => {
  for (const table of context.withRole("receipts")) findOrderColumn(table, lines);
  const all = context
    .withRole("receipts")
    .flatMap((table) => (table.columns.order ? table.rows.map((row) => ({ table, row })) : []))
    .filter(movesGoods);
  const found = new Map<Row, TableRow[]>();
  if (all.length === 0 || !lines.columns.order) return found;
  const byKey = groupBy(lines.rows, (row) => orderAndItem({ table: lines, row }));
  for (const receipt of all) {
    const own = lineNumber(receipt.table, receipt.row);
    const rows = (byKey.get(orderAndItem(receipt)) ?? []).filter(
      (row) => own === "" || [own, ""].includes(lineNumber(lines, row)),
    );
    const isShort = (row: Row): boolean =>
      sum((found.get(row) ?? []).map(unitsReceived)) < roughAmount(row, lines.columns.quantity);
    const row = rows.find(isShort) ?? rows.at(-1);
    if (row) found.set(row, [...(found.get(row) ?? []), receipt]);
  }
  return found;
});

/** Where the lines do not show what has come, their receipts do, unless their quantity is already what is left. */
export function joinReceipts(table: Table, context: Context): void {
  const { quantity, received, openQuantity, openBaseQuantity } = table.columns;
  if (!quantity || received || openQuantity || openBaseQuantity) return;
  const found = [...receiptsByLine(table, context)].map(
    ([row, receipts]) => [row, sum(receipts.map(unitsReceived))] as const,
  );
  const [row, units] = found.find(([, total]) => total > 0) ?? [];
  if (!row) return;
  const text = `Row ${row.number} of ${table.name} has ${roughAmount(row, quantity)} under "${quantity.header}", and its receipts add up to ${units}. Should receipts be taken off that quantity?`;
  const areWhole = found.some(([some, total]) => total === roughAmount(some, quantity));
  if (table.inquiry.askUnless(areWhole, { id: "take-off-receipts", text, choices: ["yes", "no"] }) === "yes")
    table.receivedElsewhere = new Map(found);
}
