import { roughDate } from "../cells/date";
import { roughNumber } from "../cells/number";
import { startOf } from "../cells/period";
import { idOf } from "../inquiry";
import { shareMatched, valuesOf } from "../join/keys";
import { holdsDateText } from "../shape/fit";
import { labelOf } from "../shape/history";
import type { Column } from "../shape/layout";
import { cellOf, freeColumns, holdsStock, shownCell, shownColumn, type Row } from "../table";
import { hasCue, namesCancelled, namesQuantity, plain } from "../words";
import { countsOtherStock, spareQuantities, type Scene } from "./scene";

/** "Ship to" or "Destination" is the site if it holds the stock's sites. */
function findSite({ table, tables }: Scene): void {
  if (table.columns.site || table.fixed.has("site")) return;
  const lists = tables.flatMap((other) =>
    holdsStock(other) && other.columns.site ? valuesOf(other, other.columns.site) : [],
  );
  const site = freeColumns(table).find(
    ({ sample }) =>
      // Small numbers match by chance.
      sample.some((cell) => !/^\d{1,3}$/.test(String(cell))) &&
      lists.some((list) => shareMatched(sample, list) > 0.8),
  );
  if (site) table.columns.site = site;
}

/** Business Central's "Qty. to Receive" is what the next posting takes, and may be 0 on an open line. */
function dropNextPosting({ table: { columns } }: Scene): void {
  if (columns.quantity && columns.received && plain(columns.openQuantity?.header ?? "") === "qty to receive")
    delete columns.openQuantity;
}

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

/** With nothing to say what has come, a second, smaller quantity may. */
function findProgress({ table, inquiry }: Scene): void {
  const { columns, rows, fixed } = table;
  if (columns.received ?? columns.openQuantity ?? columns.openBaseQuantity) return;
  if (fixed.has("received") || fixed.has("openQuantity")) return;
  for (const column of spareQuantities(table)) {
    const { header, meanings, index } = column;
    const otherwise =
      namesCancelled(header) ||
      hasCue(header, "paperwork") ||
      meanings.minimumOrder ||
      meanings.priceUnit ||
      meanings.onHand;
    if (otherwise || !(namesQuantity(header) || meanings.backorders)) continue;
    const excess = (row: Row): number =>
      (roughNumber(row.cells[index]) ?? 0) - (roughNumber(cellOf(table, row, "quantity")) ?? 0);
    const row = rows.find((some) => excess(some) < 0);
    if (!row || rows.some((some) => excess(some) > 0)) continue;
    const choice = inquiry.ask({
      id: idOf("second-quantity", header),
      text: `${shownColumn(table, column)} has ${shownCell(row.cells[index])} in row ${row.number}, of ${shownCell(cellOf(table, row, "quantity"))} ordered. What is it?`,
      choices: ["something else", "already received", "still to come"],
    });
    if (choice === "something else") continue;
    columns[choice === "already received" ? "received" : "openQuantity"] = column;
    return;
  }
}

/** A date still ahead, and after the due date, may be the supplier's. */
function findLaterDate({ table, asOf, inquiry }: Scene): void {
  if (table.columns.confirmed || table.fixed.has("confirmed")) return;
  const mayBe = (column: Column): boolean =>
    (holdsDateText(column) || hasCue(column.header, "money")) &&
    !(column.meanings.due && column.meanings.due.match !== "partial") &&
    !hasCue(column.header, "paperwork");
  for (const column of freeColumns(table).filter(mayBe)) {
    if (!holdsDateText(column) && !/\b(date|datum|fecha|data)\b/.test(plain(column.header))) continue;
    const row = table.rows.find(
      (some) =>
        (roughDate(some.cells[column.index]) ?? 0) >
        Math.max(asOf, roughDate(cellOf(table, some, "due")) ?? Infinity),
    );
    if (!row) continue;
    const text = `In row ${row.number}, ${shownColumn(table, column)} is later than "${table.columns.due?.header}". Is it the day that the line will arrive?`;
    if (inquiry.ask({ id: idOf("later-date", column.header), text, choices: ["no", "yes"] }) === "no")
      continue;
    table.columns.confirmed = column;
    return;
  }
}

/** Finds the fields that a header did not name, by the column's values. */
export function weighSpareFields(scene: Scene): void {
  const { role, columns } = scene.table;
  if (role === "order lines" || role === "order headers" || role === "demand lines") findSite(scene);
  if (columns.deleted && countsOtherStock(scene.table, columns.deleted)) delete columns.deleted;
  takeLatestStock(scene);
  if (role === "order lines") for (const step of [dropNextPosting, findProgress, findLaterDate]) step(scene);
}
