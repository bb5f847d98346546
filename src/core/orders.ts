import { rulesFor } from "./cache";
import { savingPastThreshold } from "./decision";
import type { Terms } from "./item";
import { LIMITS } from "./limits";
import type { Rules } from "./policy/rules";
import { checkNumber, checkWhole } from "./validate";
import type { Work } from "./work";

export interface OpenOrder {
  /** Time until the order is due; below 0 when it is overdue. */
  readonly remaining: number;
  readonly quantity: number;
}

export type Action = "expedite" | "expedite part" | "wait" | "too late" | "overdue";

export interface Advice {
  readonly action: Action;
  readonly units: number;
  /** The expected saving on those units, net of their fees, over waiting and deciding again. */
  readonly saving: number;
  /** n: the demand that the order's first unit serves; 0 for one that is already waiting. */
  readonly firstDemand: number;
  /** The remaining time from which that unit is expedited; Infinity for never. */
  readonly expediteFrom: number;
}

export function checkOrders(orders: readonly OpenOrder[], netStock: number): void {
  checkWhole("netStock", netStock, -Infinity);
  for (const { remaining, quantity } of orders) {
    checkNumber("remaining", remaining);
    checkWhole("quantity", quantity, 0, LIMITS.count);
  }
}

const ROUNDING = 4 * Number.EPSILON;

/** Advice for one order, given the net stock plus all that arrives before it. */
function advise(rules: Rules, { remaining, quantity }: OpenOrder, ahead: number): Advice {
  const { thresholds } = rules.of("optimal");
  const { expeditedLeadTime } = rules.expediting.terms;
  const firstDemand = Math.max(0, ahead + 1);
  const expediteFrom = expeditedLeadTime + thresholds.at(firstDemand);
  const slack = remaining - expeditedLeadTime;
  if (slack <= 0)
    return { action: remaining < 0 ? "overdue" : "too late", units: 0, saving: 0, firstDemand, expediteFrom };

  // An order due just when its advice says must be expedited, however l_e + v_n rounds.
  const boundary = thresholds.lastReached(slack + ROUNDING * remaining);

  const waiting = boundary < 0 ? 0 : Math.min(quantity, Math.max(0, -ahead));
  let units = waiting;
  let saving = waiting * savingPastThreshold(rules, 0, slack);
  for (let n = Math.max(1, firstDemand); n <= Math.min(boundary, ahead + quantity); n++) {
    units++;
    saving += savingPastThreshold(rules, n, slack);
  }
  const action = units === 0 ? "wait" : units < quantity ? "expedite part" : "expedite";
  return { action, units, saving: Math.max(0, saving), firstDemand, expediteFrom };
}

/**
 * Which of one item's open orders to expedite now, by section 3.2. Units serve demands in their
 * order of arrival; overdue orders count as arriving now, and ties keep their given order.
 *
 * @param netStock On hand less backorders.
 * @returns Advice for each order in the given order; undefined for one of no units.
 */
export function* adviseOrders(
  orders: readonly OpenOrder[],
  netStock: number,
  terms: Terms,
): Work<(Advice | undefined)[]> {
  checkOrders(orders, netStock);
  const rules = rulesFor(terms);
  const arrival = orders.map((order) => Math.max(0, order.remaining));
  const byArrival = orders.map((_, index) => index).sort((a, b) => arrival[a] - arrival[b]);
  const advice = new Array<Advice | undefined>(orders.length).fill(undefined);
  let ahead = netStock;
  for (const index of byArrival) {
    if (orders[index].quantity > 0) advice[index] = advise(rules, orders[index], ahead);
    ahead += orders[index].quantity;
    yield;
  }
  return advice;
}
