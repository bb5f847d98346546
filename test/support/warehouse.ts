import fc from "fast-check";
import { itemAt } from "../../src/core/grid";

/** A warehouse item from the symbols of the reference values. */
export const warehouseOf = (row) => ({
  ...itemAt(row),
  review: row.review,
  orderQuantity: row.Q ?? 0,
  orderCost: row.orderCost,
  lineFee: row.lineFee,
});

/** Small enough for the plain recursion. */
export const smallItems = fc.record({
  l: fc.constantFrom(0, 3, 9.5, 14, 20),
  le: fc.constantFrom(0, 1, 4, 6.5),
  lambda: fc.constantFrom(0.02, 0.3, 1),
  h: fc.constantFrom(0.5, 1),
  p: fc.constantFrom(0.2, 3, 19, 200),
  Ke: fc.constantFrom(0, 0.4, 5, 40),
  vmr: fc.constantFrom(1, 1, 1.5, 4),
  review: fc.constantFrom(1, 2.5, 7, 30),
});
