import { NOT_USED } from "../fields";
import type { RoleDeclaration } from "./declaration";
import { movesNoDemand } from "./demand";

/** Tables that name items and quantities, and would otherwise pass for stock, supply or demand. */
export const UNUSED: RoleDeclaration = {
  ...NOT_USED,
  evidence: (table) => ({
    specific:
      (table.quantities &&
        !table.itemFacts &&
        !table.stocked &&
        !table.numbered &&
        (table.says("component") || table.isCalled("unused"))) ||
      (movesNoDemand(table) && !table.isCalled("receipts")),
  }),
};
