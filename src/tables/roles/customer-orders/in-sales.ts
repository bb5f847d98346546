import type { Day } from "../../calendar";
import { roughDate } from "../../cells/date";
import { cached, shareOf } from "../../collections";
import type { Context } from "../../context";
import { joinHeaders } from "../../join/headers";
import type { Column, Row } from "../../layout/layout";
import { numbersIn } from "../../layout/value-kinds";
import { matchColumns } from "../../recognise/match-columns";
import { roughAmount, type Table } from "../../table";
import { hasCue, spaced } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { isSent, showsWhatIsLeft, wantedColumn } from "./dates";
import { kindOf } from "./finished";

/** An invoice's due date and status are those of its payment. */
const isOfInvoices = ({ name, layout }: Table): boolean =>
  hasCue(spaced(name), "invoice") || layout.columns.some(({ header }) => hasCue(header, "invoice"));

function isDueAfter(table: Table, row: Row, asOf: Day): boolean {
  const { confirmed, due } = table.columns;
  const isAhead = ({ cells }: Row, column: Column | undefined): boolean =>
    !!column && (roughDate(cells[column.index]) ?? 0) > asOf;
  if (confirmed ?? due) return isAhead(row, confirmed) || isAhead(row, due);
  const header = table.headerOf(row);
  return !!header && isAhead(header.row, wantedColumn(header.table));
}

/** The rows of a list of sales that a customer may still be waiting for. */
function unsentRows(table: Table, asOf: Day): Row[] {
  const { openQuantity, received } = table.columns;
  const isAhead = (row: Row): boolean => isDueAfter(table, row, asOf);
  // Some exports leave the open quantity of a finished line blank.
  if (showsWhatIsLeft(table))
    return table.rows.filter(
      (row) => !openQuantity || received || table.text(row, "openQuantity") !== "" || isAhead(row),
    );
  const statusIn = (row: Row): string => table.text(row, "status");
  const hasLinesAhead = cached((status: string) =>
    table.rows.some((row) => statusIn(row) === status && isAhead(row)),
  );
  return table.rows.filter((row) => {
    const [sent, status] = [isSent(table, row, asOf), statusIn(row)];
    if (sent !== undefined) return !sent;
    if (status === "") return isAhead(row);
    // A status that no language knows is asked about later.
    return kindOf(status) ? kindOf(status) === "open" : hasLinesAhead(status);
  });
}

/** True if a list of sales says when its lines are wanted, as a ledger or a list of invoices does not. */
function listsOrders(orders: Table, sales: Table): boolean {
  const { confirmed, due, quantity, openQuantity, status } = orders.columns;
  if (!(quantity ?? openQuantity)) return false;
  const isWanted = confirmed ?? due?.meanings.due ?? orders.headerTables.some(wantedColumn);
  // A ledger's issues are below 0, and its "Balance" is the stock.
  if (quantity && shareOf(numbersIn(quantity), (units) => units < 0) > 0.5) return false;
  if (showsWhatIsLeft(orders)) return !!(isWanted || due);
  if (sales.columns.type || [orders, ...orders.headerTables].some(isOfInvoices)) return false;
  return !!(isWanted || (due && status));
}

/** With no line ahead, a history has its short deliveries and stale statuses, which only look like open orders. */
function isStillOpen(orders: Table, { asOf, inquiry }: Context): boolean {
  const { openQuantity, quantity, received, confirmed, due } = orders.columns;
  if (openQuantity || orders.rows.some((row) => isDueAfter(orders, row, asOf))) return true;
  const hasOnlyShipDate = due && !due.meanings.due && !confirmed;
  const row = orders.rows.find((some) => roughAmount(some, quantity) > roughAmount(some, received));
  if (hasOnlyShipDate || !row) return false;
  const text = `No line of ${orders.name} is due after the as-of date, but some are not shown as sent in full, such as row ${row.number}. Are customers still waiting for such lines?`;
  return inquiry.ask({ id: "overdue-sales", text, choices: ["no", "yes"] }) === "yes";
}

/**
 * One export may list the sales orders that were sent and those that are open. Where no other table has
 * the open ones, those of its rows make a table of customers' orders.
 */
export function ordersInSales(context: Context, role: RoleDeclaration): Table[] {
  if (context.withRole(role.name).length > 0) return [];
  return context.withRole("demand lines").flatMap((sales) => {
    if (sales.saved.accepted) return [];
    const columns = matchColumns(role, sales.layout.columns, { item: sales.columns.item ?? null });
    const orders = sales.partAs(role, { columns });
    // What is not yet invoiced may well have been sent.
    if (hasCue(orders.columns.received?.header ?? "", "paperwork")) delete orders.columns.received;
    if (role.headerRole && context.withRole(role.headerRole.name).some(wantedColumn))
      joinHeaders(orders, role.headerRole, context);
    orders.rows = listsOrders(orders, sales) ? unsentRows(orders, context.asOf) : [];
    // A quotation, or a line with a reason for its rejection, is no order.
    for (const column of sales.layout.columns)
      if (column.meanings.type ?? hasCue(column.header, "whyEnded")) orders.claimed.delete(column);
    return orders.rows.length > 0 && isStillOpen(orders, context) ? orders : [];
  });
}
