import { textOf } from "../../grid";
import { BadRow, attempt } from "../../inquiry";
import type { Clues } from "../../recognise/clues";
import { candidates } from "../../recognise/match-columns";
import type { Table } from "../../table";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { holdsReceiptTypes, isReceiptType } from "./entries";
import { receiptsInLedgers } from "./in-ledger";
import { readDeliveries } from "./read";

/** Where no header names the date of receipt, it is the posting date, or else the table's only date unless that was only planned. */
function findDateReceived({ columns, unmapped, fixed }: Table): void {
  if (columns.receivedOn || fixed.has("receivedOn")) return;
  const [posted] = candidates("date", unmapped);
  if (posted) {
    columns.receivedOn = posted;
    return;
  }
  const dates = (["due", "orderDate"] as const).filter((field) => columns[field]);
  const field = dates.find((some) => dates.length === 1 || columns[some]?.meanings.receivedOn);
  if (!field || hasCue(columns[field]?.header ?? "", "planned")) return;
  columns.receivedOn = columns[field];
  delete columns[field];
}

/** Every row is looked at, since a sample may miss the few issues of a ledger. */
function listsOnlyReceipts({ layout, rows }: Table): boolean {
  const column = layout.columns.find((some) => holdsReceiptTypes(some));
  return (
    !!column &&
    rows.map(({ cells }) => textOf(cells[column.index])).every((type) => type === "" || isReceiptType(type))
  );
}

/** "Receipt date" is the buyer's word, and "Delivered on" may be either side's. */
const namesReceipts = (table: Clues): boolean => hasCue(table.column("receivedOn")?.header ?? "", "receipt");

/** A receipt whose quantity cannot be read would leave its line open with no word said. */
function reportBadQuantities(table: Table): void {
  for (const row of table.rows) {
    const units = attempt(() =>
      table.values.number(row, table.column("received", "quantity"), "The quantity received"),
    );
    if (units instanceof BadRow) table.report(row, units, "row left out");
  }
}

/** Goods that have come show how late a supplier is. They are no supply, though their list has all the columns of one of orders. */
export const RECEIPTS: RoleDeclaration = {
  name: "receipts",
  label: "Goods receipts",
  noun: "receipt",
  fields: [
    "item",
    "receipt",
    "order",
    "line",
    "supplier",
    "supplierName",
    "receivedOn",
    "due",
    "confirmed",
    "orderDate",
    "quantity",
    "received",
    "expedited",
    "type",
    "status",
    "deleted",
  ],
  standIns: [["quantity", "baseQuantity"]],
  byValues: { type: holdsReceiptTypes },
  checks: [findDateReceived, reportBadQuantities],
  readers: [readDeliveries],
  within: receiptsInLedgers,
  evidence: (table) => {
    const { has } = table;
    const showsWhatIsLeft = has("openQuantity") || (has("received") && has("quantity"));
    const isOfSales = table.toCustomers || table.isNamedForCustomers || hasCue(table.name, "sales");
    // Past dates for the orders of another table, with no due date of their own, are when those came.
    const followsOrders =
      table.dated &&
      table.allPast &&
      table.repeatsPurchases &&
      table.table.layout.columns.every(
        ({ meanings }) => !(meanings.due ?? meanings.confirmed) || meanings.receivedOn,
      );
    // A till numbers its receipts too.
    const isNamed =
      table.isCalled("receipts") || (table.names("receipt") && (table.mayBePurchases || table.numbered));
    // "Scheduled receipts" are open orders, even if all are overdue.
    const isOfOpenOrders = (showsWhatIsLeft && !(followsOrders && isNamed)) || hasCue(table.name, "planned");
    if (isOfSales || isOfOpenOrders || table.stocked || table.itemFacts) return {};
    const isPastList = table.dated && table.allPast && has("quantity", "received");
    const areAllReceived = has("due", "confirmed", "orderDate") && table.allReceived && !has("status");
    return {
      // A ledger of nothing but the receipts of orders has no demand in it.
      decisive: isPastList && table.numbered && listsOnlyReceipts(table.table),
      specific:
        (isPastList && isNamed) ||
        (followsOrders && namesReceipts(table)) ||
        (areAllReceived && (table.purchases || namesReceipts(table))),
      // With nothing to show buying, the goods may have gone to customers, and the user is asked.
      strong: areAllReceived || (followsOrders && isPastList),
    };
  },
};
