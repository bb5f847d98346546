import { correct } from "../../checks/corrections";
import { NO_GOODS, endMarkedRows, flagMark, statusMark } from "../../checks/marked-rows";
import { findSite } from "../../join/headers";
import { holdsDateText, holdsWords, numbersIn } from "../../layout/value-kinds";
import type { Clues } from "../../recognise/clues";
import type { Table } from "../../table";
import { entryTypeOf, hasCue, namesCancelled, statusOf } from "../../words";
import type { Check, RoleDeclaration } from "../declaration";
import { isForecast } from "../forecast/evidence";
import { BY_ITEM } from "../items/by-item";
import { checkDemandAgainstSupply } from "./cross-checks";
import { holdsEntryTypes, holdsMeasures } from "./entry-types";
import { dropOtherSources, readDemand } from "./source";

const isLedger = (table: Clues): boolean => {
  const { has } = table;
  const hasKnownTypes = table.table.layout.columns.some((column) =>
    holdsWords(column, entryTypeOf, "demand"),
  );
  const hasTypes = hasKnownTypes || (has("type") && !has("openQuantity", "received"));
  return (
    table.quantities &&
    hasTypes &&
    has("date") &&
    table.datesVary &&
    !has("due", "confirmed") &&
    !table.itemFacts
  );
};

/** True for a ledger whose entries are all of known types that are no demand, such as receipts and transfers. */
export const movesNoDemand = (table: Clues): boolean =>
  isLedger(table) &&
  !!table.column("type")?.sample.every((cell) => entryTypeOf(String(cell)) === "other") &&
  table.table.rows.length <= 200;

/** A ledger's "Invoiced quantity" is 0 for what was consumed, and its plain quantity is the demand. */
function preferMovedQuantity(table: Table): void {
  const { issued, quantity, type } = table.columns;
  if (issued && quantity && type && hasCue(issued.header, "paperwork")) delete table.columns.issued;
}

function takeOffReturns(table: Table): void {
  const own = table.columns.issued ?? table.columns.quantity;
  const isSigned = own && numbersIn(own).some((number) => number < 0);
  correct(table, {
    field: "issued",
    sign: -1,
    assumed: isSigned ? "no" : "yes",
    matches: (header) => hasCue(header, "givenBack") || namesCancelled(header),
  });
}

const endCancelledSales: Check = (table) => {
  const { status, deleted } = table.columns;
  for (const row of status || deleted || table.headerTables.length > 0 ? table.rows : []) {
    const header = table.headerOf(row);
    if (
      table.isFlagged(row, "deleted") ||
      (status && statusOf(table.text(row, "status")) === "cancelled") ||
      header?.table.ended.has(header.row)
    )
      table.ended.set(row, "closed");
  }
  // A sale that is no longer open was demand all the same.
  return endMarkedRows(table, [...table.unmapped, status], "demand", (column) =>
    column === status
      ? NO_GOODS
      : (statusMark(column, "cancelled") ?? flagMark(table, column, column.meanings.deleted)),
  );
};

export const DEMAND_BY_PERIOD: RoleDeclaration = {
  ...BY_ITEM,
  name: "demand by period",
  label: "Demand by period",
  hasPeriods: true,
  fields: [...BY_ITEM.fields, "type"],
  byValues: { ...BY_ITEM.byValues, type: holdsMeasures },
  evidence: (table) => ({
    decisive: table.table.periods.length > 0 && !isForecast(table),
    look: table.figures > 8,
  }),
};

export const SALES_HEADERS: RoleDeclaration = {
  name: "sales headers",
  label: "Sales headers",
  noun: "sale",
  key: "document",
  fields: ["document", "customer", "site", "date", "orderDate", "type", "status", "deleted"],
  needs: [{ field: "document", what: "the number of the sale" }],
  standIns: [
    ["date", "confirmed"],
    ["date", "due"],
  ],
  byValues: { date: holdsDateText },
  evidence: (table) => ({
    strong:
      table.sales &&
      table.dated &&
      table.has("document") &&
      table.isUnique("document") &&
      !table.namesItems &&
      !table.quantities,
  }),
  checks: [findSite, endCancelledSales],
};

export const DEMAND_LINES: RoleDeclaration = {
  name: "demand lines",
  label: "Demand lines",
  noun: "line",
  fields: [
    "item",
    "description",
    "site",
    "date",
    "issued",
    "quantity",
    "baseQuantity",
    "unit",
    "unitFactor",
    "type",
    "status",
    "deleted",
    "customer",
    "document",
    "daysOutOfStock",
  ],
  headerRole: SALES_HEADERS,
  identity: ["item", "site", "date", "quantity", "issued"],
  needs: [
    { field: "quantity", what: "the quantity", or: ["issued", "baseQuantity"] },
    { field: "date", what: "the date" },
  ],
  standIns: [
    ["date", "confirmed"],
    ["date", "due"],
    ["quantity", "received"],
  ],
  byValues: { type: holdsEntryTypes, date: holdsDateText },
  evidence: (table) => {
    const { has, dated, datesVary, sales, allPast } = table;
    const isLines = !table.itemFacts && has("quantity", "issued");
    // A history of purchases is named as one of sales is.
    const mayBePurchases =
      table.purchases && !table.says("customer") && !has("issued", "type") && !hasCue(table.name, "sales");
    return {
      specific: isLedger(table) && !movesNoDemand(table),
      strong:
        isLines &&
        ((dated && sales && !mayBePurchases) ||
          (has("issued") && has("date") && datesVary) ||
          (table.refersTo(SALES_HEADERS.name) && !table.purchases)),
      fair:
        (sales &&
          dated &&
          table.namesItems &&
          !table.quantities &&
          !table.itemFacts &&
          !table.stocked &&
          !mayBePurchases) ||
        (isLines &&
          datesVary &&
          allPast &&
          has("date") &&
          !has("place", "due", "confirmed") &&
          !table.stocked &&
          !table.mayBePurchases),
      weak: isLines && (sales || (datesVary && allPast && !table.isCalled("order lines"))),
      look: datesVary && allPast,
    };
  },
  checks: [dropOtherSources, findSite, preferMovedQuantity, takeOffReturns, endCancelledSales],
  readers: [readDemand],
  crossChecks: [checkDemandAgainstSupply],
};
