import { InputError } from "../../core/errors";
import {
  checkGrid,
  countPoints,
  isWarehouse,
  parametersOf,
  valuesOf,
  type Grid,
  type Parameter,
} from "../../core/grid";
import { checkLimit } from "../../core/validate";
import type { Work } from "../../core/work";
import type { Output, Sheet } from "../sheet";
import { BETWEEN_TABLES, appendixSheet } from "./appendix-layout";
import { flatSheet } from "./flat";
import { WHAT_IF_LIMITS } from "./frame";
import { reorderSheet } from "./reorder-layout";
import { stackedIn, twoWaySheet, type TwoWay } from "./two-way";

export type Layout =
  { readonly kind: "flat" } | { readonly kind: "appendix" } | ({ readonly kind: "two-way" } & TwoWay);

export interface WhatIf {
  readonly grid: Grid;
  readonly layout: Layout;
  readonly output: Output;
}

/** Refuses what cannot be written, before any of it is calculated. */
export function checkWhatIf({ grid, layout, output }: WhatIf): void {
  checkGrid(grid);
  const checkAcross = (name: Parameter, where: string): void =>
    checkLimit(
      name,
      valuesOf(grid, name).length,
      WHAT_IF_LIMITS.valuesAcross,
      `${where}, the number of values of ${name}`,
    );
  const checkTables = (names: readonly Parameter[]): void =>
    checkLimit(
      "layout",
      countPoints(grid, names),
      WHAT_IF_LIMITS.tables,
      "In this layout, the number of tables",
    );
  if (output === "formulas") {
    checkLimit(
      "output",
      countPoints(grid),
      WHAT_IF_LIMITS.formulaRows,
      "With live formulas, the number of combinations",
    );
    for (const name of parametersOf(grid)) checkAcross(name, "With live formulas");
  }
  if (layout.kind === "appendix" && isWarehouse(grid))
    throw new InputError(
      "layout",
      "The paper's layout is for its own model. Choose another, or a review of 0 and a Q of 1.",
    );
  if (layout.kind === "appendix") checkTables(BETWEEN_TABLES);
  if (layout.kind === "two-way") {
    if (layout.down === layout.across)
      throw new InputError("layout", "Choose two different parameters for the rows and the columns.");
    checkAcross(layout.across, "Across the columns");
    checkTables(stackedIn(grid, layout));
  }
}

export function whatIfSheet(whatIf: WhatIf): Work<Sheet> {
  checkWhatIf(whatIf);
  const { grid, layout, output } = whatIf;
  if (isWarehouse(grid)) return reorderSheet(grid, output, layout.kind === "two-way" ? layout : undefined);
  if (layout.kind === "flat") return flatSheet(grid, output);
  return layout.kind === "appendix" ? appendixSheet(grid, output) : twoWaySheet(grid, output, layout);
}
