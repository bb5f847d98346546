import { roughDate } from "../../cells/date";
import { shareOf } from "../../collections";
import { findSite } from "../../join/headers";
import type { Clues } from "../../recognise/clues";
import type { Table } from "../../table";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { SALES_HEADERS } from "../demand";
import { checkOpenQuantity, dropNextPosting, progressCheck } from "../orders/checks";
import { WANTED_TODAY, namesDayToShip, wantedColumn } from "./dates";
import { endFinishedSales, holdsSalesStatuses } from "./finished";
import { ordersInSales } from "./in-sales";
import { readCustomerOrders } from "./read";

function shipsAhead({ table, asOf }: Clues): boolean {
  const column = table.layout.columns.find(namesDayToShip);
  return (
    !!column && !column.isSparse && shareOf(column.sample, (cell) => (roughDate(cell) ?? 0) > asOf) > 0.5
  );
}

/** True for a list of what is still to be sent. One that is mostly past is a history of sales. */
function listsOpenLines(table: Clues): boolean {
  const { has } = table;
  // A report of customers' orders may show each line's delay, or its item's stock.
  const isOrderBook =
    table.toCustomers && table.has("document") && (has("due", "confirmed") || shipsAhead(table));
  if (has("forecast") || ((table.itemFacts || table.stocked) && !isOrderBook)) return false;
  if (!table.dated && !table.refersTo(SALES_HEADERS.name)) return false;
  const hasOnlyWhatIsLeft = has("openQuantity") && !has("quantity", "issued");
  return (
    hasOnlyWhatIsLeft ||
    (table.quantities && (table.ahead > 0.5 || shipsAhead(table) || table.isCalled(CUSTOMER_ORDERS.name)))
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
  if (table.names("customer")) return true;
  if (table.isCalled(CUSTOMER_ORDERS.name)) return !table.purchases;
  // With nothing to show buying, so may a list that says only when goods leave, or that lies beside the purchases.
  const onlyShips = !table.has("due", "confirmed") && table.table.layout.columns.some(namesDayToShip);
  return !table.mayBePurchases && !table.repeatsPurchases && (onlyShips || table.isBesidePurchases);
}

/** The customer's date of receipt is later than the day that the stock must leave, even if it is confirmed. */
function preferDayToShip(table: Table): void {
  const { columns, fixed } = table;
  const { due, confirmed } = columns;
  if (
    due &&
    confirmed &&
    !fixed.has("confirmed") &&
    namesDayToShip(due) &&
    hasCue(confirmed.header, "receipt")
  )
    table.remap("confirmed", undefined);
}

/** What is allocated or confirmed has not left. What is invoiced as a rule has. */
const findUnitsSent = progressCheck(
  "already sent",
  ({ header, meanings }) => hasCue(header, "promised") || meanings.confirmed,
);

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
      without: () => WANTED_TODAY,
      isAlwaysAsked: true,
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
  checks: [findSite, preferDayToShip, dropNextPosting, checkOpenQuantity, findUnitsSent, endFinishedSales],
  within: ordersInSales,
  readers: [readCustomerOrders],
};
