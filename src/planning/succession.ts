import { groupBy, sum } from "../tables/collections";
import { addedUp } from "../tables/forecast-periods";
import type { DemandRecord, ForecastPeriod, ItemRecord, Records } from "../tables/records";
import { fitOf } from "./demand/fit";
import { isAsRecorded, type PlanSettings } from "./settings";

/* A replaced item hands its demand, stock and open lines to the last item of its chain, which is planned for all of them. */

/** There is no plan. The message says why, and is shown as it is. */
export class PlanError extends Error {}

/** The demand of two items together. Both come from one export, so they have one form and the same periods. */
function together(a: DemandRecord | undefined, b: DemandRecord | undefined): DemandRecord | undefined {
  if (a?.kind === "rate" && b?.kind === "rate") {
    const perDay = a.perDay + b.perDay;
    return {
      kind: "rate",
      perDay,
      varianceRatio: sum([a, b].map((each) => each.perDay * (each.varianceRatio ?? 1))) / perDay || 1,
    };
  }
  if (a?.kind === "lines" && b?.kind === "lines")
    return { ...a, lines: [...a.lines, ...b.lines].sort((x, y) => x.day - y.day) };
  if (a?.kind !== "periods" || b?.kind !== "periods") return a ?? b;
  return {
    ...a,
    units: a.units.map((units, i) => (Number.isNaN(units) ? b.units[i] : units + (b.units[i] || 0))),
  };
}

/** The heir's own forecast is taken to be for all its demand. Without one, its history adds to the forecasts that it inherits. */
function forecastOfAll(heir: ItemRecord, replaced: readonly ItemRecord[]): ForecastPeriod[] | undefined {
  const all = [heir, ...replaced];
  const given = addedUp(all.flatMap(({ forecast = [] }) => forecast));
  if (given.length === 0) return undefined;
  const others = heir.forecast ? [] : all.filter(({ forecast }) => !forecast);
  const perDay = sum(others.map(({ demand }) => (demand && fitOf(demand, true).perDay) || 0));
  return given.map(({ from, to, units }) => ({ from, to, units: units + perDay * (to - from) }));
}

function merged(heir: ItemRecord, replaced: readonly ItemRecord[]): ItemRecord {
  const all = [heir, ...replaced];
  const stock = sum(replaced.map(({ netStock = 0 }) => netStock));
  const orders = all.flatMap(({ customerOrders = [] }) => customerOrders).sort((a, b) => a.due - b.due);
  const names = replaced.map(({ code }) => code).join(" and ");
  return {
    ...heir,
    demand: all.map(({ demand }) => demand).reduce(together),
    forecast: forecastOfAll(heir, replaced),
    customerOrders: orders.length > 0 ? orders : undefined,
    netStock: heir.netStock === undefined ? undefined : heir.netStock + stock,
    onOrderUndated: sum(all.map(({ onOrderUndated = 0 }) => onOrderUndated)) || undefined,
    doubts: [...new Set(all.flatMap(({ doubts }) => doubts))],
    notes: [
      `It replaces ${names}, whose demand, open lines and stock (${Number(stock.toPrecision(6))}) count as its own.`,
    ],
  };
}

/** What is left to plan of an item that is replaced. */
function emptied(item: ItemRecord, heir: ItemRecord): ItemRecord {
  return {
    ...item,
    demand: { kind: "rate", perDay: 0 },
    forecast: undefined,
    customerOrders: undefined,
    onOrderUndated: undefined,
    notOrdered: `Not ordered: it is replaced by ${heir.code}, which takes over its demand and uses its stock first.`,
    successor: heir,
  };
}

/** The records with the user's overrulings applied, and each chain of replaced items merged. Throws `PlanError` for a loop. */
export function withSuccessions(records: Records, settings: PlanSettings): Records {
  const nextOf = (item: ItemRecord): ItemRecord | undefined =>
    isAsRecorded(item, settings) ? undefined : item.successor;
  const heirOf = (item: ItemRecord): ItemRecord => {
    const chain = [item];
    for (let next = nextOf(item); next; next = nextOf(next)) {
      if (chain.includes(next)) {
        const loop = [...chain.slice(chain.indexOf(next)), next].map(({ code }) => code);
        throw new PlanError(
          `These items replace each other in a loop: ${loop.join(" → ")}. Mend the table, or plan one of them as recorded.`,
        );
      }
      chain.push(next);
    }
    return chain[chain.length - 1];
  };
  const own = new Map(
    records.items.map((item) => [
      item,
      isAsRecorded(item, settings) ? { ...item, notOrdered: undefined, successor: undefined } : item,
    ]),
  );
  const planned = new Map(own);
  const supplied = new Map(own);
  for (const [heir, replaced] of groupBy(records.items.filter(nextOf), heirOf)) {
    const whole = merged(own.get(heir) ?? heir, replaced);
    planned.set(heir, whole);
    for (const item of replaced) planned.set(item, emptied(item, heir));
    for (const item of [heir, ...replaced]) supplied.set(item, whole);
  }
  const { orders } = records;
  const open = orders?.open.map((line) =>
    supplied.get(line.item) === line.item ? line : { ...line, plannedWith: supplied.get(line.item) },
  );
  return { ...records, items: [...planned.values()], orders: orders && open && { ...orders, open } };
}
