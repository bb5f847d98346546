import { InputError } from "../../core/errors";
import type { Terms } from "../../core/item";
import { adviseOrders, type OpenOrder } from "../../core/orders";
import { checkWhole } from "../../core/validate";
import type { Work } from "../../core/work";
import { readNumber } from "../arguments";
import type { Cell, Table } from "../cells";
import { listOf } from "../lists";
import { timeOrNever } from "./policy-tables";

const HEADER = [
  "action",
  "units to expedite",
  "expected saving",
  "n of first unit",
  "expedite from remaining time",
];

/** A bad order is refused whole, with its row: without it, the later ones would serve the wrong demands. */
export function readOrders(remaining: unknown, quantity: unknown): OpenOrder[] {
  const times = listOf(remaining, "remaining");
  const quantities = listOf(quantity, "quantity");
  if (quantities.length !== 1 && quantities.length !== times.length) {
    throw new InputError(
      "quantity",
      `quantity has ${quantities.length} cells, but must be one number or match the ${times.length} of remaining.`,
    );
  }
  return times.map((time, index) => {
    const place = (name: string, list: Cell[]): string =>
      list.length > 1 ? `${name} in row ${index + 1}` : name;
    const units = readNumber(quantities[quantities.length === 1 ? 0 : index], place("quantity", quantities));
    checkWhole(place("quantity", quantities), units);
    return { remaining: units === 0 ? 0 : readNumber(time, place("remaining", times)), quantity: units };
  });
}

export function* ordersTable(orders: readonly OpenOrder[], netStock: number, terms: Terms): Work<Table> {
  const advice = yield* adviseOrders(orders, netStock, terms);
  const rows = advice.map((row) =>
    row
      ? [row.action, row.units, row.saving, row.firstDemand, timeOrNever(row.expediteFrom)]
      : HEADER.map(() => ""),
  );
  return [HEADER, ...rows];
}
