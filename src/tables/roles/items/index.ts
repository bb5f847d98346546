import type { Field } from "../../fields";
import type { RoleDeclaration } from "../declaration";
import { BY_ITEM } from "./by-item";
import { checkCosts } from "./cost-checks";
import { itemsInOrders } from "./in-orders";
import { readFacts } from "./facts";
import { readLifeCycles } from "./life-cycle";
import { fillMissingFigures } from "./missing";

const FACTS: readonly Field[] = [
  "price",
  "description",
  "supplier",
  "holdingCost",
  "expediteFee",
  "expeditedLeadTime",
  "lineFee",
  "orderCost",
  "packMultiple",
  "serviceTarget",
  "successor",
  "predecessor",
];

export const ITEMS: RoleDeclaration = {
  ...BY_ITEM,
  name: "items",
  label: "Items",
  standIns: [["demand", "issued"]],
  evidence: (table) => {
    const { has, stocked, quantities } = table;
    const isValuedList = has("price") && stocked && !has("place", "site");
    const hasRates = has("demand") && (!table.datesVary || table.isUnique("item"));
    const hasFacts = has("item") && has(...FACTS) && !stocked;
    return {
      // A list in which no item comes twice is no list of sales or of bins, even with a date or the stock on each row.
      strong:
        table.isUnique("item") &&
        ((hasRates && table.isHistory && !table.sales) ||
          (isValuedList && has("description") && !table.isCalled("stock") && !table.numbered)),
      fair: table.itemFacts || hasRates || isValuedList,
      slight:
        hasFacts &&
        (quantities
          ? table.isCalled("items") && table.isUnique("item")
          : table.isUnique("item") || has("supplier", "site")),
      weak: hasFacts && !quantities,
      look: table.isUnique("item") && !table.dated,
    };
  },
  within: itemsInOrders,
  readers: [readFacts, readLifeCycles],
  crossChecks: [checkCosts, fillMissingFigures],
};
