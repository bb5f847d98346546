import { roughDate } from "../../cells/date";
import { median, sum } from "../../collections";
import type { Context } from "../../context";
import { attempt } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import { confirmColumn } from "../../recognise/ask-column";
import { roughAmount, type Table } from "../../table";
import { stockUnitsPerUnit } from "../../units/quantities";
import { demandSource } from "./source";

/** Demand is in doubt if the middle item's is this many times its purchases and stock. */
const SEVERAL_TIMES = 4;
const FEWEST_PAST_LINES = 4;

/** An item's demand over its purchases and stock, in the time that both histories cover. */
function demandOverSupply(point: StockPoint, orders: readonly Table[]): number[] {
  const { demand, netStock = 0 } = point.record;
  if (demand?.kind !== "lines") return [];
  const bought = orders.flatMap((table) =>
    point.rowsIn(table).flatMap((row) => {
      const day = roughDate(table.text(row, "due") || table.text(row, "orderDate")) ?? 0;
      const factor =
        table.ended.has(row) && table.columns.unit
          ? undefined
          : attempt(() => stockUnitsPerUnit(table, row, point.item));
      return day >= demand.from && day <= demand.to && typeof factor === "number"
        ? { day, units: factor * roughAmount(row, table.columns.quantity), ended: table.ended.has(row) }
        : [];
    }),
  );
  // An export of open lines alone says nothing of what was bought.
  if (bought.filter(({ ended }) => ended).length < FEWEST_PAST_LINES) return [];
  const first = bought.reduce((earliest, { day }) => Math.min(earliest, day), Infinity);
  return [
    sum(demand.lines.map(({ day, units }) => (day >= first ? units : 0))) /
      (sum(bought.map(({ units }) => units)) + Math.max(0, netStock)),
  ];
}

/** What was sold must have been bought. If it was not, the quantity is money, a code, or in another unit. */
export function checkDemandAgainstSupply(context: Context, points: readonly StockPoint[]): void {
  const orders = context.withRole("order lines").filter(({ columns }) => columns.quantity);
  const ratio = median(points.slice(0, 500).flatMap((point) => demandOverSupply(point, orders)));
  if (!(ratio > SEVERAL_TIMES)) return;
  const [table] = demandSource(context);
  const why = `The demand in ${table.name} is about ${Math.round(ratio)} times what was bought and is in stock, so it may be money, or in another unit.`;
  confirmColumn(table, table.columns.issued ? "issued" : "quantity", why);
}
