import { findSite } from "../../join/headers";
import type { Clues } from "../../recognise/clues";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { SALES_HEADERS } from "../demand";
import { checkOpenQuantity, dropNextPosting } from "../orders/checks";
import { namesDayToShip, wantedColumn } from "./dates";
import { endFinishedSales, holdsSalesStatuses } from "./finished";
import { ordersInSales } from "./in-sales";
import { readCustomerOrders } from "./read";

/** True for a list of what is still to be sent. One that is mostly past is a history of sales. */
function listsOpenLines(table: Clues): boolean {
  const { has } = table;
  if (table.itemFacts || table.stocked || has("forecast")) return false;
  if (!table.dated && !table.refersTo(SALES_HEADERS.name)) return false;
  const hasOnlyWhatIsLeft = has("openQuantity") && !has("quantity", "issued");
  return (
    hasOnlyWhatIsLeft || (table.quantities && (table.ahead > 0.5 || table.isCalled(CUSTOMER_ORDERS.name)))
  );
}

function isOfCustomers(table: Clues): boolean {
  if (table.toCustomers) return true;
  if (table.purchases || table.says("forecast")) return false;
  return table.isNamedForCustomers || (table.sales && hasCue(table.name, "order"));
}

/** A "Backlog" may be the suppliers', and a purchase order beside a customer may be the customer's own. */
function mayBeOfCustomers(table: Clues): boolean {
  if (table.has("supplier") || table.isCalled("order lines")) return false;
  return table.names("customer") || (table.isCalled(CUSTOMER_ORDERS.name) && !table.purchases);
}

export const CUSTOMER_ORDERS: RoleDeclaration = {
  name: "customer orders",
  label: "Customers' open orders",
  noun: "order line",
  fields: [
    "item",
    "document",
    "line",
    "customer",
    "site",
    "orderDate",
    "due",
    "confirmed",
    "openQuantity",
    "openBaseQuantity",
    "quantity",
    "baseQuantity",
    "received",
    "unit",
    "unitFactor",
    "status",
    "deleted",
    "completed",
  ],
  headerRole: SALES_HEADERS,
  needs: [
    {
      field: "quantity",
      what: "the quantity ordered",
      or: ["openQuantity", "openBaseQuantity", "baseQuantity"],
    },
    {
      field: "due",
      what: "the day that the customer wants it",
      or: ["confirmed"],
      isInHeaders: wantedColumn,
    },
  ],
  standIns: [["received", "issued"]],
  byValues: {
    status: holdsSalesStatuses,
    // The stock is needed on the day that it leaves, which may be days before the customer has it.
    due: namesDayToShip,
    confirmed: (column) => !!column.meanings.confirmed && namesDayToShip(column),
  },
  evidence: (table) => ({
    specific: listsOpenLines(table) && isOfCustomers(table),
    // Order lines have this strength too, so the user is asked.
    strong: listsOpenLines(table) && mayBeOfCustomers(table),
    look: table.ahead > 0,
  }),
  checks: [findSite, dropNextPosting, checkOpenQuantity, endFinishedSales],
  within: ordersInSales,
  readers: [readCustomerOrders],
};
