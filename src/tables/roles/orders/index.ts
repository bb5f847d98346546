import type { Field } from "../../fields";
import { findSite } from "../../join/headers";
import type { Column } from "../../layout/layout";
import { holdsWords } from "../../layout/value-kinds";
import { hasCue, statusOf } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { joinReceipts } from "../receipts/join";
import { findReceiptDate } from "../receipts/on-lines";
import { LINE_CHECKS, checkReceiptDate } from "./checks";
import {
  ENDING_CHECKS,
  continueOrders,
  endFinishedOrders,
  endOldLines,
  endUnknownStatuses,
} from "./finished";
import { readOrders } from "./read";

const BY_ORDER: readonly Field[] = [
  "order",
  "supplier",
  "supplierName",
  "site",
  "orderDate",
  "due",
  "confirmed",
  "status",
  "deleted",
  "completed",
  "receivedOn",
  "inTransit",
  "expedited",
];

const holdsStatuses = (column: Column): boolean =>
  !hasCue(column.header, "paperwork") && holdsWords(column, statusOf, "closed", "cancelled");

export const ORDER_HEADERS: RoleDeclaration = {
  name: "order headers",
  label: "Order headers",
  noun: "order",
  key: "order",
  fields: BY_ORDER,
  needs: [{ field: "order", what: "the order number" }],
  byValues: { status: holdsStatuses },
  evidence: (table) => {
    const { has } = table;
    const isOfOrders =
      has("status", "due", "confirmed", "orderDate", "supplier") &&
      !table.namesItems &&
      !table.itemFacts &&
      !table.stocked;
    return {
      good: isOfOrders && has("order") && (table.numbered || has("supplier")) && !table.toCustomers,
      // Left unused, the statuses of orders with no known number would leave closed orders counting as supply.
      weak:
        !has("item") &&
        !table.toCustomers &&
        table.isBeside("order lines") &&
        has("status") &&
        has("due", "confirmed", "orderDate", "supplier"),
    };
  },
  checks: [findSite, checkReceiptDate, endFinishedOrders, ...ENDING_CHECKS],
};

export const ORDER_LINES: RoleDeclaration = {
  name: "order lines",
  label: "Order lines",
  noun: "order line",
  fields: [
    "item",
    "line",
    ...BY_ORDER,
    "quantity",
    "baseQuantity",
    "unit",
    "unitFactor",
    "openQuantity",
    "openBaseQuantity",
    "received",
  ],
  headerRole: ORDER_HEADERS,
  needs: [
    {
      field: "quantity",
      what: "the quantity ordered",
      or: ["openQuantity", "openBaseQuantity", "baseQuantity"],
    },
    {
      field: "due",
      what: "the day that a line is due",
      or: ["confirmed"],
      without: (table) => !!table.column("orderDate") && "one lead time after its order date",
    },
  ],
  byValues: { status: holdsStatuses },
  evidence: (table) => {
    const { has, mayBePurchases, stocked } = table;
    const isLines = table.quantities && !table.sales;
    const isDue = has("due", "confirmed");
    // A long list of past dates, with nothing to show buying, is as likely to be one of sales.
    const mayBeSales = table.isHistory && !mayBePurchases && !has("openQuantity", "status");
    const showsSupply =
      isDue ||
      has("openQuantity", "received") ||
      (mayBePurchases && !stocked) ||
      table.refersTo(ORDER_HEADERS.name);
    return {
      strong: isLines && table.numbered && showsSupply && !mayBeSales && !table.refersTo("sales headers"),
      fair: isLines && isDue && !table.itemFacts && !stocked && !(table.isHistory && !mayBePurchases),
      weak: table.quantities && !table.itemFacts && !stocked && (table.dated || table.numbered),
      look: table.ahead > 0,
    };
  },
  checks: [
    findSite,
    continueOrders,
    checkReceiptDate,
    ...LINE_CHECKS,
    findReceiptDate,
    joinReceipts,
    endFinishedOrders,
    ...ENDING_CHECKS,
    endUnknownStatuses,
    endOldLines,
  ],
  readers: [readOrders],
};
