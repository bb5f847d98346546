import { groupBy, median, ranked, shareOf } from "../../collections";
import type { Context } from "../../context";
import { idOf } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Column, Row } from "../../layout/layout";
import { columnsFor, confirmColumn } from "../../recognise/ask-column";
import { roughAmount, type Table } from "../../table";
import { hasCue } from "../../words";
import { namesCost } from "./figures";

/** Fewer items than this show no pattern. */
const FEWEST_ITEMS = 6;

const near = (a: number, b: number): boolean => Math.abs(a - b) <= 0.02 * Math.abs(b);

/** True if a cost goes up and down with the stock, as the stock's value does. */
function followsStock(table: Table, price: Column, stock: Column): boolean {
  const [cost, units] = [price, stock].map((column) => (row: Row) => roughAmount(row, column));
  const rows = table.rows.slice(0, 2000);
  const held = rows.filter((row) => units(row) > 0 && cost(row) > 0);
  const inBins = [...groupBy(held, (row) => table.text(row, "item")).values()].filter(
    ([a, b]) => b && units(a) !== units(b),
  );
  if (inBins.length > 0)
    return shareOf(inBins, ([a, b]) => near(cost(a) / units(a), cost(b) / units(b))) > 0.8;
  const empty = rows.filter((row) => units(row) === 0);
  if (
    empty.length > 2 &&
    held.length > 2 &&
    empty.length + held.length === rows.length &&
    !empty.some(cost) &&
    !namesCost(price)
  )
    return true;
  // Dear items are as a rule held in smaller numbers, so a cost that nearly always rises with the stock is a value.
  const steps = held
    .slice(1)
    .map((row, i) => (units(row) - units(held[i])) * (cost(row) - cost(held[i])))
    .filter(Boolean);
  const sameRatio =
    held.length > 2 &&
    steps.length > 1 &&
    held.every((row) => near(cost(row) / units(row), cost(held[0]) / units(held[0])));
  return (
    sameRatio ||
    (steps.length >= 2 * FEWEST_ITEMS && shareOf(steps, (step) => step > 0) > 0.85 && !namesCost(price))
  );
}

/** Asks whether a cost is the value of the stock. It runs with the table's own checks, since the answer changes its columns. */
export function checkCostAgainstStock(table: Table): void {
  const { price, onHand } = table.columns;
  if (!price || !onHand || !followsStock(table, price, onHand)) return;
  const text = `${table.quote(price)} rises and falls with "${onHand.header}". What is it?`;
  if (
    table.inquiry.ask({
      id: idOf("cost-or-value", price.header),
      text,
      choices: ["the value of the stock", "the cost of one unit"],
    }) === "the cost of one unit"
  )
    return;
  table.columns.stockValue = price;
  delete table.columns.price;
}

/** A bare price may be the selling price, where some unmapped column is named for a cost. */
export function checkCosts({ itemTables }: Context): void {
  const priced = itemTables.filter(({ columns }) => columns.price);
  const mayBeSellingPrice = ({ columns: { price }, saved }: Table): boolean =>
    !!price?.meanings.price && !namesCost(price) && !hasCue(price.header, "cost") && !saved.accepted;
  if (priced.length === 0 || !priced.every(mayBeSellingPrice)) return;
  const rival = columnsFor("price", itemTables)
    .map(({ table, index }) => table.layout.columns[index])
    .find(
      ({ header, meanings }) =>
        hasCue(header, "cost") && Object.keys(meanings).every((field) => field === "price"),
    );
  if (rival)
    confirmColumn(
      priced[0],
      "price",
      `${priced[0].quote(priced[0].columns.price as Column)} may be a selling price, since there is also "${rival.header}".`,
      itemTables,
    );
}

/** A first table whose costs are this many times another's may hold selling prices. */
const MARKUP = 1.3;

/** The exports in the order in which an item's cost is sought. They come with the best named first, and are asked about if that is much dearer. */
export function inOrderOfCost(
  exports: Map<string, Table[]>,
  points: readonly StockPoint[],
): Map<string, Table[]> {
  const priced = [...exports].filter(([, [table]]) => table.columns.price);
  if (priced.length < 2) return exports;
  const [[, [first]], [, [second]]] = priced;
  const costIn = (table: Table, { item }: StockPoint): number =>
    roughAmount(item.rows.get(table)?.[0] ?? { number: 0, cells: [] }, table.columns.price);
  const ratios = points
    .map((point) => costIn(first, point) / costIn(second, point))
    .filter((ratio) => ratio > 0 && ratio < Infinity);
  const isDoubtful = ratios.length >= FEWEST_ITEMS && median(ratios) > MARKUP && !first.saved.accepted;
  const names = priced.map(([name]) => name);
  const text = `The unit costs in ${names[0]} are about ${median(ratios).toFixed(1)} times those in ${names[1]}, as selling prices would be. Which come first?`;
  const chosen = isDoubtful
    ? first.inquiry.ask({ id: "price-source", text, choices: [names[1], names[0], ...names.slice(2)] })
    : names[0];
  first.inquiry.note(
    `The unit cost is the first above 0 in: ${ranked(names, (name) => Number(name === chosen)).join(", ")}.`,
  );
  return new Map(ranked(exports, ([name]) => Number(isDoubtful && name === chosen)));
}
