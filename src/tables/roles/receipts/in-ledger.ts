import type { Context } from "../../context";
import { textOf } from "../../grid";
import type { Row } from "../../layout/layout";
import { candidates } from "../../recognise/match-columns";
import type { Table } from "../../table";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { isReceiptType } from "./entries";

/**
 * A ledger such as SAP's MB51 lists receipts among its other entries. Where it names their purchase
 * orders, and the lines show what has come and not when, those entries make a table of receipts.
 */
export function receiptsInLedgers(context: Context, role: RoleDeclaration): Table[] {
  const lines = context.withRole("order lines");
  const lackOnlyDates = ({ columns }: Table): unknown =>
    (columns.received ?? columns.openQuantity) && !columns.receivedOn;
  if (context.withRole(role.name).length > 0 || lines.length === 0 || !lines.every(lackOnlyDates)) return [];
  return context.withRole("demand lines").flatMap((ledger) => {
    const { item, type, date, quantity } = ledger.columns;
    const order = candidates("order", ledger.layout.columns).find(({ header }) => hasCue(header, "buying"));
    if (!item || !type || !date || !quantity || !order) return [];
    const isOfOrder = ({ cells }: Row): boolean => textOf(cells[order.index]) !== "";
    const rows = ledger.rows.filter((row) => isOfOrder(row) && isReceiptType(ledger.text(row, "type")));
    const columns = { item, order, type, quantity, receivedOn: date };
    return rows.length > 0 ? ledger.partAs(role, { columns, rows }) : [];
  });
}
