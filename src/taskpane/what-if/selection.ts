import { InputError } from "../../core/errors";
import type { Parameter } from "../../core/grid";
import { LIMITS } from "../../core/limits";
import { checkLimit } from "../../core/validate";
import { quoted } from "../../functions/cells";
import { isAmbiguous } from "../../functions/number-text";
import { numberReadings } from "../../tables/cells/number";
import { isBlank, type Grid } from "../../tables/grid";

/** The numbers in selected cells, as text for a field that `parseValues` reads back exactly. */
export function selectionAsText({ cells }: Pick<Grid, "cells">, name: Parameter): string {
  const filled = cells.flat().filter((cell) => !isBlank(cell));
  if (filled.length === 0) throw new InputError(name, "The selected cells are empty.");
  checkLimit(name, filled.length, LIMITS.gridRows, "The number of values selected");

  const all = filled.map(numberReadings);
  const proven = ([".", ","] as const).filter((mark) =>
    all.some((readings) => readings[mark] !== undefined && readings[mark === "." ? "," : "."] === undefined),
  );
  const values = all.map((readings, i) => {
    const refusal = (why: string): InputError =>
      new InputError(name, `A selected cell is ${quoted(String(filled[i]))}, which ${why}.`);
    if (isAmbiguous(readings) && proven.length !== 1)
      throw refusal(`may be ${readings["."]} or ${readings[","]}`);
    const value = isAmbiguous(readings) ? readings[proven[0]] : (readings["."] ?? readings[","]);
    if (value === undefined) throw refusal("is not a number");
    return value;
  });
  // A fourth decimal keeps 1.125 from being taken for thousands.
  return values.map((value) => String(value).replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0")).join("; ");
}
