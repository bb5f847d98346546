import { findSite } from "../../join/headers";
import type { Clues } from "../../recognise/clues";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { SALES_HEADERS } from "../demand";
import { endFinishedSales } from "./finished";
import { ordersInSales } from "./in-sales";
import { readCustomerOrders } from "./read";

/** True for a list of what is still to be sent. One that is mostly past is a history of sales. */
function isBacklog(table: Clues): boolean {
  const { has } = table;
  const isOpen =
    (has("openQuantity") && !has("quantity", "issued")) ||
    (table.quantities && (table.ahead > 0.5 || table.isCalled(CUSTOMER_ORDERS.name)));
  const isOfCustomers =
    table.toCustomers ||
    (!table.purchases &&
      !table.says("forecast") &&
      (table.isCalled(CUSTOMER_ORDERS.name) ||
        hasCue(table.name, "customer") ||
        (table.sales && hasCue(table.name, "order"))));
  return (
    isOfCustomers &&
    (table.dated || table.refersTo(SALES_HEADERS.name)) &&
    isOpen &&
    !table.itemFacts &&
    !table.stocked &&
    !has("forecast")
  );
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
    { field: "due", what: "the day that the customer wants it", or: ["confirmed"] },
  ],
  standIns: [
    ["received", "issued"],
    ["due", "date"],
  ],
  evidence: (table) => ({
    specific: isBacklog(table),
    look: table.ahead > 0,
  }),
  checks: [findSite, endFinishedSales],
  within: ordersInSales,
  readers: [readCustomerOrders],
};
