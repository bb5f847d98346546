import { finish } from "../../src/core/work";
import { planCatalogue } from "../../src/planning";
import { AS_OF } from "./reading";

const where = { table: "items", row: 2 };

/** The README's example: l = 40, le = 10, lambda = 1, h = 1 and Ke = 10, from the placeholders and its price. */
export const exampleItem = (changes = {}) => ({
  code: "A",
  where,
  doubts: [],
  demand: { kind: "rate", perDay: 1 },
  leadTimeDays: 40,
  price: 1460,
  backorderCostPerDay: 9,
  expediteFee: 10,
  netStock: 4,
  ...changes,
});

/** `lines` are the first item's, each as its order, days until due and quantity. */
export function recordsOf(items, lines) {
  const open = lines?.map(([order, days, quantity]) => ({
    order,
    line: "",
    item: items[0],
    due: AS_OF + days,
    quantity,
    where,
  }));
  const orders = open && { open, closed: 0, received: 0, repeated: 0, leftOut: 0 };
  return { asOf: AS_OF, items, orders, problems: [], assumptions: [] };
}

export const plan = (items, lines, settings = {}) => finish(planCatalogue(recordsOf(items, lines), settings));
