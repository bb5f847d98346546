import { roughDate } from "../../cells/date";
import type { Context } from "../../context";
import { textOf } from "../../grid";
import type { Row } from "../../layout/layout";
import { matchColumns } from "../../recognise/match-columns";
import type { Table } from "../../table";
import type { RoleDeclaration } from "../declaration";
import { hasCue, statusOf } from "../../words";

/**
 * One export may list the sales orders that were sent and those that are open. Where no other table has
 * the open ones, those of its rows make a table of customers' orders.
 */
export function ordersInSales(context: Context, role: RoleDeclaration): Table[] {
  if (context.withRole(role.name).length > 0) return [];
  return context.withRole("demand lines").flatMap((table) => {
    const columns = matchColumns(role, table.layout.columns, { item: table.columns.item ?? null });
    const due = columns.confirmed ?? columns.due;
    // A ledger's entry types and an invoice's due date have nothing to do with orders.
    if (!due?.meanings[columns.confirmed ? "confirmed" : "due"] || table.columns.type || table.saved.accepted)
      return [];
    if (table.layout.columns.some(({ header }) => hasCue(header, "invoice")) && !columns.openQuantity)
      return [];
    const showsWhatIsLeft = columns.openQuantity ?? (columns.quantity && columns.received);
    const isOpen = ({ cells }: Row): boolean =>
      columns.status
        ? statusOf(textOf(cells[columns.status.index])) === "open"
        : (roughDate(cells[due.index]) ?? 0) > context.asOf;
    const rows = showsWhatIsLeft ? table.rows : table.rows.filter(isOpen);
    if (rows.length === 0 || !(columns.quantity ?? columns.openQuantity)) return [];
    return table.with({
      role,
      columns,
      rows,
      corrections: [],
      claimed: new Set(table.layout.columns),
      ended: new Map(),
    });
  });
}
