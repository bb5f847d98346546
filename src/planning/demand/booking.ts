import { DAYS_IN, type Day } from "../../tables/calendar";
import { sum } from "../../tables/collections";
import type { CustomerOrder, ItemRecord } from "../../tables/records";
import { rateOn, type Fit } from "./fit";

/*
 * Orders on the books are part of the expected demand. What is still to come in a week is its expected
 * demand, less the share that is usually booked so far ahead. Today's order book shows that share. It
 * is counted in customers, so that no large item decides it for the rest.
 */

/** For an item, the share of demand that is booked in each coming week. After the last, none is. */
export type Booking = (item: ItemRecord) => readonly number[];

export const NO_BOOKING: Booking = () => [];

const WEEKS = 52;
const LEAST_SHARE = 0.01;

/** An order counts for at most this many usual purchases, or else for a week's demand: a larger one is not of the usual business. */
const LARGEST_USUAL = 5;

interface Book {
  readonly record: ItemRecord;
  /** The customers expected in each coming week. */
  readonly expected: readonly number[];
  readonly orders: readonly (CustomerOrder & { readonly customers: number })[];
}

function bookOf(record: ItemRecord, fit: Fit, asOf: Day): Book {
  const size = (fit.varianceRatio + fit.grain) / 2;
  const most = Math.max(LARGEST_USUAL * size, DAYS_IN.week * fit.perDay);
  const orders = (record.customerOrders ?? []).filter(
    ({ due }) => due >= asOf && due < asOf + WEEKS * DAYS_IN.week,
  );
  return {
    record,
    expected: Array.from(
      { length: WEEKS },
      (_, week) => (DAYS_IN.week * rateOn(fit, asOf + DAYS_IN.week * week + 3)) / size,
    ),
    orders: orders.map((order) => ({ ...order, customers: Math.min(order.quantity, most) / size })),
  };
}

/** An order is on the books for as many days as its notice, so each stands for one such order in that many days. */
function sharesByNotice(orders: Book["orders"], expected: readonly number[], asOf: Day): number[] {
  const lastDay = orders.some(({ placed }) => placed === asOf) ? 1 : 0;
  const shares = expected.map(() => 0);
  for (const { due, placed = due, customers } of orders) {
    const notice = due - placed + lastDay;
    const each = customers / notice / expected[Math.floor((due - asOf) / DAYS_IN.week)];
    if (!Number.isFinite(each)) continue;
    for (let week = 0; week < WEEKS && DAYS_IN.week * week < notice; week++)
      shares[week] += each * Math.min(DAYS_IN.week, notice - DAYS_IN.week * week);
  }
  return shares;
}

/** What is booked over what is expected, with neighbouring weeks pooled wherever the share would rise. */
function sharesByWeek(orders: Book["orders"], expected: readonly number[], asOf: Day): number[] {
  const booked = expected.map(() => 0);
  for (const { due, customers } of orders) booked[Math.floor((due - asOf) / DAYS_IN.week)] += customers;
  const pools: { booked: number; expected: number; weeks: number }[] = [];
  for (const [week, customers] of booked.entries()) {
    let pool = { booked: customers, expected: expected[week], weeks: 1 };
    for (
      let last = pools.at(-1);
      last && last.booked * pool.expected <= pool.booked * last.expected;
      last = pools.at(-1)
    ) {
      pools.pop();
      pool = {
        booked: last.booked + pool.booked,
        expected: last.expected + pool.expected,
        weeks: last.weeks + pool.weeks,
      };
    }
    pools.push(pool);
  }
  return pools.flatMap((pool) => new Array<number>(pool.weeks).fill(pool.booked / pool.expected || 0));
}

/** The variance of a count of customers, over its mean, when their purchases differ in size. */
const SCATTER = 2;

export function learnBooking(fits: ReadonlyMap<ItemRecord, Fit>, asOf: Day): Booking {
  if (![...fits.keys()].some(({ customerOrders }) => customerOrders)) return NO_BOOKING;
  const books = [...fits].flatMap(([record, fit]) => (fit.perDay > 0 ? bookOf(record, fit, asOf) : []));
  const orders = books.flatMap((book) => book.orders);
  const expected = Array.from({ length: WEEKS }, (_, week) => sum(books.map((book) => book.expected[week])));
  const areDated = orders.every(({ placed = Infinity }) => placed <= asOf);
  const shares = (areDated ? sharesByNotice : sharesByWeek)(orders, expected, asOf).filter(
    (share) => share >= LEAST_SHARE,
  );

  // Some items are sold over the counter and others to order. An item's own book counts as far as items differ by more than chance.
  const counts = books.map((book) => ({
    record: book.record,
    own: sum(book.orders.map(({ customers }) => customers)) / SCATTER,
    usual: sum(shares.map((share, week) => share * book.expected[week])) / SCATTER,
  }));
  const differences =
    sum(counts.map(({ own, usual }) => (own - usual) ** 2 - usual)) /
    sum(counts.map(({ usual }) => usual ** 2));
  const variance = differences > 0 && Number.isFinite(differences) ? differences : 0;
  const factors = new Map(
    counts.map(({ record, own, usual }) => [record, (1 + variance * own) / (1 + variance * usual)]),
  );
  return (item) => shares.map((share) => Math.min(1, share * (factors.get(item) ?? 1)));
}
