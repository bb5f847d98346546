import { candidates } from "../../recognise/match-columns";
import type { Table } from "../../table";
import type { RoleDeclaration } from "../declaration";
import { readDeliveries } from "./read";

/** Where no header names the date of receipt, it is the posting date, or else the table's only date. */
function findDateReceived({ columns, unmapped, fixed }: Table): void {
  if (columns.receivedOn || fixed.has("receivedOn")) return;
  const [posted] = candidates("date", unmapped);
  const dates = (["due", "orderDate"] as const).filter((field) => columns[field]);
  const field = dates.find((some) => dates.length === 1 || columns[some]?.meanings.receivedOn);
  const column = posted ?? (field && columns[field]);
  if (column) columns.receivedOn = column;
  if (!posted && field) delete columns[field];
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
  ],
  checks: [findDateReceived],
  readers: [readDeliveries],
  evidence: (table) => {
    const showsWhatIsLeft = table.has("openQuantity") || (table.has("received") && table.has("quantity"));
    const isPastList =
      table.dated &&
      table.allPast &&
      table.has("quantity", "received") &&
      !showsWhatIsLeft &&
      !table.stocked &&
      !table.itemFacts;
    const areAllReceived =
      table.has("due", "confirmed", "orderDate") && table.allReceived && (table.purchases || !table.sales);
    return {
      specific:
        (isPastList && (table.isCalled("receipts") || table.names("receipt"))) ||
        (areAllReceived && !showsWhatIsLeft && !table.has("status") && !table.stocked && !table.itemFacts),
    };
  },
};
