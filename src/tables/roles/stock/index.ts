import type { RoleDeclaration } from "../declaration";
import { BY_ITEM } from "../items/by-item";
import { readStock } from "./read";

export const STOCK: RoleDeclaration = {
  ...BY_ITEM,
  name: "stock",
  label: "Stock",
  // In a list of stock, "Blocked" is first of all about the stock.
  fields: [
    ...BY_ITEM.fields.filter((field) => field !== "discontinued"),
    "date",
    "status",
    "deleted",
    "discontinued",
  ],
  standIns: [["onHand", "quantity"]],
  evidence: (table) => {
    const { has, stocked, quantities, itemFacts, datesVary } = table;
    const isOfDocuments = table.names("order") || table.toCustomers;
    const isCount = has("quantity") && !itemFacts && !datesVary && !has("demand") && !isOfDocuments;
    return {
      good: quantities && !itemFacts && (table.isCalled("stock") || (stocked && !datesVary)),
      fair: isCount && (has("place") || (has("site") && !table.sales)),
      slight:
        (stocked && !(datesVary && has("quantity"))) ||
        (has("item") && has("reserved", "backorders") && !quantities),
      weak: isCount || (has("quantity") && (stocked || has("place"))),
      look: !table.dated && table.figures <= 2,
    };
  },
  readers: [readStock],
};
