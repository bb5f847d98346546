import { NOT_USED } from "../fields";
import type { RoleDeclaration } from "./declaration";
import { movesNoDemand } from "./demand";
import { mayBeOtherPlan } from "./forecast/evidence";

/** Tables that name items and quantities, and would otherwise pass for stock, supply or demand. */
export const UNUSED: RoleDeclaration = {
  ...NOT_USED,
  evidence: (table) => ({
    // A forecast has this strength too, so the user is asked.
    decisive: mayBeOtherPlan(table),
    specific:
      (table.quantities &&
        !table.itemFacts &&
        !table.stocked &&
        !table.numbered &&
        (table.says("component") || table.isCalled("unused"))) ||
      (movesNoDemand(table) && !table.isCalled("receipts")),
  }),
};
