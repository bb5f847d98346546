import { roughDate } from "../../cells/date";
import { startOf } from "../../cells/period";
import { aboutColumns, correct, unmappedQuantities } from "../../checks/corrections";
import { WHERE_SET, endMarkedRows, flagMark, type Mark } from "../../checks/marked-rows";
import { groupBy, sum } from "../../collections";
import type { Context } from "../../context";
import type { Column, Row } from "../../layout/layout";
import { labelOf } from "../../layout/period-columns";
import { holdsWords, numbersIn } from "../../layout/value-kinds";
import { differing, roughAmount, type Table } from "../../table";
import { PIECES, hasCue, namesBlockedStock, namesQuantity, spaced, stockStatusOf } from "../../words";
import { isWhole } from "../../words/meanings";
import type { Check } from "../declaration";

/* The checks of any table that holds stock. */

/** Of "Stock Jan 26" and "Stock Feb 26", the latest that is not ahead is the stock. */
function takeLatestStock(table: Table, { asOf, inquiry }: Context): void {
  const { onHand } = table.columns;
  const dayOf = (column: Column): number => {
    const { period, year, index = 1 } = labelOf(column) ?? {};
    return (period && year && startOf(period, year, index)) || Infinity;
  };
  if (!onHand || dayOf(onHand) === Infinity) return;
  const series = table.unmapped.filter((column) => labelOf(column)?.rest === labelOf(onHand)?.rest);
  const [latest] = [onHand, ...series]
    .filter((column) => dayOf(column) <= asOf)
    .sort((a, b) => dayOf(b) - dayOf(a));
  if (!latest || latest === onHand) return;
  const text = `${table.name} has stock for several periods. Which is today's?`;
  const choices = [latest.header, onHand.header];
  if (inquiry.assume({ id: "stock-period", text, choices }) === latest.header) table.columns.onHand = latest;
}

/** The rows of each item that has several. */
function itemsInSeveralRows(table: Table, keyOf: (row: Row) => string = () => ""): Row[][] {
  const groups = groupBy(table.rows, (row) => `${table.text(row, "item")}\n${keyOf(row)}`);
  return [...groups.values()].filter((rows) => rows.length > 1);
}

function addsUpTo(total: number, rows: readonly Row[], column: Column): boolean {
  return Math.abs(sum(rows.map((row) => roughAmount(row, column))) - total) <= 1e-9 * Math.abs(total);
}

/** A list of bins may repeat the item's total on each row, beside the bin's own stock. */
function takeOwnStock(table: Table, { inquiry }: Context): void {
  const { onHand } = table.columns;
  const others = onHand ? unmappedQuantities(table) : [];
  if (!onHand || others.length === 0) return;
  for (const items of [
    itemsInSeveralRows(table),
    itemsInSeveralRows(table, (row) => table.text(row, "site")),
  ]) {
    const totalOf = (rows: readonly Row[]): number => roughAmount(rows[0], onHand);
    const repeats = items.every((rows) => rows.every((row) => roughAmount(row, onHand) === totalOf(rows)));
    if (!repeats || !items.some(totalOf)) continue;
    const own = others.find((column) => items.every((rows) => addsUpTo(totalOf(rows), rows, column)));
    if (!own) continue;
    const text = `${table.quote(onHand)} repeats the total of "${own.header}" on each of an item's rows. Which is a row's own stock?`;
    if (inquiry.assume({ id: "own-stock", text, choices: [own.header, onHand.header] }) === own.header)
      table.columns.onHand = own;
    return;
  }
}

/** A row without a bin may be the total of those with one. */
function dropBareTotals(table: Table, { inquiry }: Context): void {
  const { onHand, place } = table.columns;
  if (!onHand || !place) return;
  const isBare = (row: Row): boolean => table.text(row, "place") === "";
  const items = itemsInSeveralRows(table, (row) => table.text(row, "site")).filter((rows) =>
    rows.some(isBare),
  );
  const totals = items.flatMap((rows) =>
    rows.filter((row) => isBare(row) && addsUpTo(2 * roughAmount(row, onHand), rows, onHand)),
  );
  const example = totals.find((row) => roughAmount(row, onHand) !== 0);
  if (!example || totals.length < items.length) return;
  const text = `Row ${example.number} of ${table.name} has no "${place.header}", and as much stock as the item's other rows together. What are such rows?`;
  if (inquiry.ask({ id: "bare-totals", text, choices: ["totals", "further stock"] }) === "further stock")
    return;
  const dropped = new Set(totals);
  table.rows = table.rows.filter((row) => !dropped.has(row));
}

/** A list of suppliers' terms may show what each supplier has in stock. */
function dropSuppliersStock(table: Table, { inquiry }: Context): void {
  const { supplier, site, place, onHand, available } = table.columns;
  const stock = onHand ?? available;
  if (!supplier || !stock || site || place || table.saved.accepted) return;
  const rows = itemsInSeveralRows(table).find((some) => differing([supplier, stock], some).length === 2);
  if (!rows) return;
  const text = `${table.quote(stock)} differs between the suppliers of ${table.text(rows[0], "item")}. Whose stock is it?`;
  if (inquiry.ask({ id: "whose-stock", text, choices: ["the supplier's", "ours"] }) === "ours") return;
  delete table.columns.onHand;
  delete table.columns.available;
}

/** Beside unrestricted stock, a 1 under "Blocked" is one more piece, and no flag. */
function countsOtherStock({ columns }: Table, column: Column): boolean {
  return (
    hasCue(columns.onHand?.header ?? "", "unrestricted") && numbersIn(column).length === column.sample.length
  );
}

/** "Blocked" may mean stock that cannot be issued, or an item that may not be bought. */
function checkBlockedFlag(table: Table, { inquiry }: Context): void {
  const { columns, rows } = table;
  for (const field of ["deleted", "discontinued"] as const)
    if (columns[field] && countsOtherStock(table, columns[field])) delete columns[field];
  const flag = columns.deleted;
  if (!flag?.meanings.discontinued || columns.place || !rows.some((row) => table.isFlagged(row, "deleted")))
    return;
  const question = {
    id: "blocked-flag",
    text: `What does ${table.quote(flag)} mark?`,
    choices: ["stock that cannot be issued", "items that are not to be ordered"],
  };
  if (inquiry.askUnless(!!table.saved.accepted, question) === question.choices[0]) return;
  columns.discontinued = flag;
  delete columns.deleted;
}

function correctStock(table: Table, context: Context): void {
  const { onHand, available, reserved } = table.columns;
  // Free stock is net already, and is what counts unless there are reservations to take off.
  if (available && !reserved) return;
  const isFlag = (column: Column): boolean =>
    !!column.meanings.deleted && numbersIn(column).every((number) => number === 0 || number === 1);
  const isBlocked = (header: string, column: Column): boolean => namesBlockedStock(header) && !isFlag(column);
  const isFurtherStock = (header: string, column: Column): boolean =>
    column.meanings.onHand?.match === "partial" &&
    !labelOf(column)?.period &&
    !hasCue(header, "promised", "onOrder") &&
    !isBlocked(header, column);
  // Customers' orders that are listed count on their own dates.
  const isListed = (header: string): boolean =>
    context.withRole("customer orders").length > 0 && hasCue(header, "customer");
  correct(table, { field: "onHand", sign: -1, assumed: "no", matches: isListed });
  correct(table, {
    field: "onHand",
    sign: -1,
    matches: (header) => hasCue(header, "promised") && !isListed(header),
  });
  if (!hasCue(onHand?.header ?? "", "unrestricted"))
    correct(table, { field: "onHand", sign: -1, matches: isBlocked });
  correct(table, { field: "onHand", sign: 1, matches: isFurtherStock });
}

/** With no table of order lines, a quantity on order must still count, or it would be ordered again. */
function findOnOrder(table: Table, { all, inquiry }: Context): void {
  const found =
    table.columns.onHand && !all.some((other) => other.is("order lines"))
      ? unmappedQuantities(table, ({ header }) => hasCue(header, "onOrder"))
      : [];
  if (found.length === 0) return;
  const { id, text } = aboutColumns("add", table, found);
  // A bare "On order" may be money.
  const sure = found.every(
    ({ header }) =>
      namesQuantity(header) ||
      spaced(header)
        .split(" ")
        .some((word) => PIECES.has(word)),
  );
  const question = {
    id,
    text: `${text} No table of order lines says when it comes. Should it be added to the stock?`,
    choices: ["count it as on order", "yes", "no"],
  };
  const choice = inquiry.askUnless(sure, question);
  const field = choice === "yes" ? "onHand" : "openQuantity";
  if (choice !== "no")
    table.corrections.push(...found.map((column) => ({ field, column, sign: 1 }) as const));
}

function stockMark(table: Table, column: Column, asOf: number): Mark | undefined {
  const { header, meanings } = column;
  if (meanings.place ?? meanings.site)
    return { ends: (text) => namesBlockedStock(text) || hasCue(text, "elsewhere") };
  if (hasCue(header, "expiry")) return { ends: (_, cell) => (roughDate(cell) ?? Infinity) < asOf };
  // In a plain table of items, a status or a flag is the item's and not its stock's.
  if (!table.is("stock") && !table.columns.place) return undefined;
  if (isWhole(meanings.customer) && column.isSparse && !table.saved.accepted) return WHERE_SET;
  if (holdsWords(column, stockStatusOf, "blocked"))
    return { ends: (text) => stockStatusOf(text) === "blocked" };
  return countsOtherStock(table, column) ? undefined : flagMark(table, column, meanings.deleted, "perhaps");
}

const endUnusableStock: Check = (table, { asOf }) => {
  const columns = table.holdsStock ? [...table.unmapped, table.columns.place, table.columns.site] : [];
  return endMarkedRows(table, columns, "free stock", (column) => stockMark(table, column, asOf));
};

export const STOCK_CHECKS: readonly Check[] = [
  dropSuppliersStock,
  checkBlockedFlag,
  takeLatestStock,
  takeOwnStock,
  dropBareTotals,
  correctStock,
  findOnOrder,
  endUnusableStock,
];
