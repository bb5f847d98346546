import { findSite } from "../../join/headers";
import type { Column } from "../../layout/layout";
import { holdsDateText } from "../../layout/value-kinds";
import type { Cue } from "../../words/language";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { readStockOuts } from "./read";

const dateCalled =
  (cue: Cue) =>
  (column: Column): boolean =>
    hasCue(column.header, cue) && holdsDateText(column);

/** A row is a spell with nothing to sell, or a period with its days of that. A history of demand may have those days itself. */
export const STOCK_OUTS: RoleDeclaration = {
  name: "stock-outs",
  label: "Stock-outs",
  noun: "line",
  fields: ["item", "site", "validFrom", "validTo", "date", "daysOutOfStock"],
  needs: [{ field: "validFrom", what: "the first day with nothing to sell", or: ["date"] }],
  byValues: { validFrom: dateCalled("start"), validTo: dateCalled("end") },
  evidence: (table) => ({
    specific:
      (hasCue(table.name, "stockOut") || table.says("stockOut")) &&
      (table.has("validFrom", "date") || table.table.layout.columns.some(dateCalled("start"))) &&
      !table.has("issued", "demand", "quantity") &&
      !table.itemFacts &&
      !table.names("onHand"),
  }),
  checks: [findSite],
  readers: [readStockOuts],
};
