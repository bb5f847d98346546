import { PARAMETERS, valuesOf, type Grid, type Parameter, type Position } from "../../core/grid";
import type { ResultColumn } from "../../functions/spills/grid-table";
import { call, formula, type SheetCell } from "../sheet";
import type { Frame, References } from "./frame";

/** Every combination of the named parameters, the last varying fastest. */
export function positionsOver(grid: Grid, names: readonly Parameter[]): Position[] {
  return names.reduce<Position[]>(
    (positions, name) =>
      positions.flatMap((position) =>
        valuesOf(grid, name).map((_, index) => ({ ...position, [name]: index })),
      ),
    [{}],
  );
}

/** The input cells of a position. */
export function referencesAt(frame: Frame, position: Position): References {
  return Object.fromEntries(
    PARAMETERS.map((name) => [name, frame.reference(name, position[name] ?? 0)]),
  ) as References;
}

/** A heading such as "le = 10, lambda = 1", which follows the input cells when the sheet is live. */
export function headingAt(frame: Frame, position: Position, names: readonly Parameter[]): SheetCell {
  if (!frame.live)
    return names.map((name) => `${name} = ${valuesOf(frame.grid, name)[position[name] ?? 0]}`).join(", ");
  return formula(
    names
      .map((name, i) => `"${i > 0 ? ", " : ""}${name} = "&${frame.reference(name, position[name] ?? 0)}`)
      .join("&"),
  );
}

/** One minus a ratio, element by element, and 0 where there is nothing to fall from. */
export function fallExpression(from: string, to: string): string {
  return `IF(${from}=0,0,1-${to}/${from})`;
}

/** The smaller of two ranges, element by element. MIN would give one number for all. */
export function lesserExpression(a: string, b: string): string {
  return `IF(${a}<${b},${a},${b})`;
}

/** The expression for a measure. It spills over whichever references are ranges. */
export function measureExpression(
  measure: ResultColumn,
  { l, le, lambda, h, p, Ke, vmr }: References,
): string {
  return call("MEASURE", l, le, lambda, h, p, Ke, `"${measure}"`, vmr);
}
