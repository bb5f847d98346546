/* A warehouse that is run day by day, by a buyer who plans every week and does all that the plan says. It keeps its own books. */
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { finish } from "../../src/core/work";
import { planCatalogue } from "../../src/planning";
import { AS_OF } from "../support/reading";

const where = { table: "items", row: 2 };
const PRICE = 100;
const [HOLDING, SHORTAGE] = [(0.25 * PRICE) / 365, 2];
const HISTORY_WEEKS = 52;

export function poissonDraws(seed) {
  const generator = mersenne(seed);
  return (mean) => {
    let count = 0;
    for (let left = mean; (left += Math.log(1 - uniformFloat64(generator))) > 0;) count++;
    return count;
  };
}

/**
 * Each item is { rate, size, leadTime, minimum }: its customers a day, and the units that each takes. `factorOn`
 * multiplies the rates from day 0 on. With `isTold`, the plan is given the true rate in place of the history.
 */
export function runWarehouse(items, { weeks, seed, reschedules, factorOn = () => 1, isTold = false }) {
  const draw = poissonDraws(seed);
  const states = items.map((item) => ({
    ...item,
    stock: Math.round(item.rate * item.size * (item.leadTime + 14)),
    history: Array.from({ length: HISTORY_WEEKS }, () => item.size * draw(7 * item.rate)),
    open: [],
  }));
  const all = [];
  let cost = 0;
  const place = (state, quantity, due) => {
    const line = { order: String(all.length), quantity, due };
    all.push(line);
    state.open.push(line);
    return line;
  };
  const expedite = (state, line, { units, fee }, due) => {
    line.quantity -= units;
    line.wasExpedited = true;
    state.open.push({ order: "", quantity: units, due, isExpedited: true });
    cost += fee;
  };

  for (let day = 0; day < 7 * weeks; day++) {
    const asOf = AS_OF + day;
    if (day % 7 === 0) {
      const records = states.map(({ stock, history, rate, size, leadTime, minimum }, i) => ({
        code: String(i),
        where,
        doubts: [],
        price: PRICE,
        leadTimeDays: leadTime,
        minimumOrder: minimum,
        netStock: stock,
        demand: isTold
          ? { kind: "rate", perDay: rate * size * factorOn(day), varianceRatio: size }
          : { kind: "periods", periodDays: 7, start: asOf - 7 * history.length, units: [...history] },
      }));
      const open = states.flatMap((state, i) =>
        state.open.map((line) => ({ ...line, line: "", item: records[i], where })),
      );
      const orders = { open, closed: 0, received: 0, repeated: 0, leftOut: 0 };
      const plan = finish(
        planCatalogue(
          { asOf, items: records, orders, problems: [], assumptions: [] },
          { shortage: { amount: SHORTAGE } },
        ),
      );
      for (const advice of plan.expedite)
        expedite(states[advice.line.item.code], all[advice.line.order], advice, advice.newDate);
      for (const { line, newDate } of reschedules ? plan.postpone : [])
        Object.assign(all[line.order], { due: newDate, wasPostponed: true });
      for (const { line, units } of reschedules ? plan.cancel : [])
        Object.assign(all[line.order], { wasCancelled: true }).quantity -= units;
      for (const { record, orderNow, expediteNow } of plan.items) {
        const state = states[record.code];
        const line = orderNow > 0 && place(state, orderNow, asOf + state.leadTime);
        if (expediteNow) expedite(state, line, expediteNow, asOf + Math.ceil(state.leadTime / 4));
        state.history.push(0);
      }
    }
    for (const state of states) {
      for (const line of state.open) if (line.due <= asOf) state.stock += line.quantity;
      state.open = state.open.filter((line) => line.due > asOf && line.quantity > 0);
      const units = state.size * draw(state.rate * factorOn(day));
      state.stock -= units;
      state.history[state.history.length - 1] += units;
      cost += state.stock > 0 ? HOLDING * state.stock : -SHORTAGE * state.stock;
    }
  }
  const shareOf = (test) => all.filter(test).length / all.length;
  return {
    cost,
    lines: all.length,
    postponed: shareOf((line) => line.wasPostponed),
    cancelled: shareOf((line) => line.wasCancelled),
    reversed: shareOf((line) => line.wasPostponed && line.wasExpedited),
  };
}
