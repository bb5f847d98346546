/*
 * exact.json was computed outside this project's code, in 80-bit floats, by the plain form of the
 * sweep in docs/method.md. Its appendix cases agree with a 60-digit run to 3e-15, and with a
 * time-grid program to 7e-6. Stocks listed in `tiedStocks` cost the same to 1e-9.
 *
 * warehouse.json was computed in the same way, by the equations of docs/warehouse.md. Its `bestUnits`
 * come from a local search.
 */
import exact from "./exact.json";

export const { appendix, edges, savings, lumpy } = exact;

/** The README's example: Table 5, first row. */
export const EXAMPLE = { l: 40, le: 10, lambda: 1, h: 1, p: 9, Ke: 10 };

export function referenceFor(point) {
  const found = [...appendix, ...edges, ...lumpy].find(
    (row) =>
      ["l", "le", "lambda", "h", "p", "Ke"].every((name) => row[name] === point[name]) &&
      (row.vmr ?? 1) === (point.vmr ?? 1),
  );
  if (!found) throw new Error(`No reference case for ${JSON.stringify(point)}`);
  return found;
}

export function titleOf({ l, le, lambda, h, p, Ke, vmr = 1 }) {
  return `l=${l} le=${le} lambda=${lambda} h=${h} p=${p} Ke=${Ke} vmr=${vmr}`;
}
