import { findSite } from "../../join/headers";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { readStockOuts } from "./read";

/** A row is a spell with nothing to sell, or a period with its days of that. A history of demand may have those days itself. */
export const STOCK_OUTS: RoleDeclaration = {
  name: "stock-outs",
  label: "Stock-outs",
  noun: "line",
  fields: ["item", "site", "validFrom", "validTo", "date", "daysOutOfStock"],
  needs: [{ field: "validFrom", what: "the first day with nothing to sell", or: ["date"] }],
  evidence: (table) => ({
    specific:
      (hasCue(table.name, "stockOut") || table.says("stockOut")) &&
      table.has("validFrom", "date") &&
      !table.has("issued", "demand", "quantity") &&
      !table.itemFacts &&
      !table.stocked,
  }),
  checks: [findSite],
  readers: [readStockOuts],
};
