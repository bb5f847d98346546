import { startOf } from "../cells/period";
import { labelOf } from "../shape/history";
import type { Column } from "../shape/layout";
import { freeColumns, groupBy, shownColumn, textIn, type Row, type Table } from "../table";
import { amountIn, spareQuantities, type Scene } from "./scene";

/** Of "Stock Jan 26" and "Stock Feb 26", the latest that is not ahead is the stock. */
function takeLatestStock({ table, asOf, inquiry }: Scene): void {
  const { onHand } = table.columns;
  const dayOf = (column: Column): number => {
    const { period, year, index = 1 } = labelOf(column) ?? {};
    return (period && year && startOf(period, year, index)) || Infinity;
  };
  if (!onHand || dayOf(onHand) === Infinity) return;
  const series = freeColumns(table).filter((column) => labelOf(column)?.rest === labelOf(onHand)?.rest);
  const [latest] = [onHand, ...series]
    .filter((column) => dayOf(column) <= asOf)
    .sort((a, b) => dayOf(b) - dayOf(a));
  if (!latest || latest === onHand) return;
  const text = `${table.name} has stock for several periods. Which is today's?`;
  const choices = [latest.header, onHand.header];
  if (inquiry.assume({ id: "stock-period", text, choices }) === latest.header) table.columns.onHand = latest;
}

/** The rows of each item that has several. */
function spreadItems(table: Table, keyOf: (row: Row) => string = () => ""): Row[][] {
  const groups = groupBy(table.rows, (row) => `${textIn(table, row, "item")}\n${keyOf(row)}`);
  return [...groups.values()].filter((rows) => rows.length > 1);
}

function addsUpTo(total: number, rows: readonly Row[], column: Column): boolean {
  const sum = rows.reduce((all, row) => all + amountIn(row, column), 0);
  return Math.abs(sum - total) <= 1e-9 * Math.abs(total);
}

/** A list of bins may repeat the item's total on each row, beside the bin's own stock. */
function takeOwnStock({ table, inquiry }: Scene): void {
  const { onHand } = table.columns;
  const spare = spareQuantities(table);
  if (!onHand || spare.length === 0) return;
  for (const items of [spreadItems(table), spreadItems(table, (row) => textIn(table, row, "site"))]) {
    const totalOf = (rows: readonly Row[]): number => amountIn(rows[0], onHand);
    const repeats = items.every((rows) => rows.every((row) => amountIn(row, onHand) === totalOf(rows)));
    if (!repeats || !items.some(totalOf)) continue;
    const own = spare.find((column) => items.every((rows) => addsUpTo(totalOf(rows), rows, column)));
    if (!own) continue;
    const text = `${shownColumn(table, onHand)} repeats the total of "${own.header}" on each of an item's rows. Which is a row's own stock?`;
    if (inquiry.assume({ id: "own-stock", text, choices: [own.header, onHand.header] }) === own.header)
      table.columns.onHand = own;
    return;
  }
}

/** A row without a bin may be the total of those with one. */
function dropBareTotals({ table, inquiry }: Scene): void {
  const { onHand, place } = table.columns;
  if (!onHand || !place) return;
  const isBare = (row: Row): boolean => textIn(table, row, "place") === "";
  const items = spreadItems(table, (row) => textIn(table, row, "site")).filter((rows) => rows.some(isBare));
  const totals = items.flatMap((rows) =>
    rows.filter((row) => isBare(row) && addsUpTo(2 * amountIn(row, onHand), rows, onHand)),
  );
  const example = totals.find((row) => amountIn(row, onHand) !== 0);
  if (!example || totals.length < items.length) return;
  const text = `Row ${example.number} of ${table.name} has no "${place.header}", and as much stock as the item's other rows together. What are such rows?`;
  if (inquiry.ask({ id: "bare-totals", text, choices: ["totals", "further stock"] }) === "further stock")
    return;
  const dropped = new Set(totals);
  table.rows = table.rows.filter((row) => !dropped.has(row));
}

/** Mends the guess of the stock's column, by its values. */
export function weighStockFields(scene: Scene): void {
  for (const step of [takeLatestStock, takeOwnStock, dropBareTotals]) step(scene);
}
