import { holdsNoDate, roughDate } from "../cells/date";
import { isBlank, textOf, type Cell } from "../grid";
import { idOf } from "../inquiry";
import { holdsWords } from "../shape/columns";
import { fits, holdsDateText } from "../shape/fit";
import type { Column } from "../shape/layout";
import { freeColumns, holdsStock, shownCell, shownColumn } from "../table";
import { finder, hasCue, namesBlockedStock, spaced, statusOf, stockStatusOf, truthOf } from "../words";
import { countsOtherStock, isOver, type Scene } from "./scene";

/** The values of a column that may end a row. Unless that is `sure`, it is asked. */
interface Mark {
  readonly ends: (cell: Cell) => boolean;
  readonly sure: boolean;
}

const namesEnding = finder(({ statuses }) => `${statuses.cancelled}, ${statuses.closed?.split(",")[0]}`);

const isNo = (cell: Cell): boolean => truthOf(textOf(cell)) === "no";
const isSet = (cell: Cell): boolean => !holdsNoDate(cell) && !isNo(cell);
const holdsTruths = ({ sample }: Column): boolean => sample.every((cell) => truthOf(textOf(cell)));

/** ERPs set a flag with one letter, and leave the other rows blank. Its name may be any abbreviation. */
function markerMark({ header, meanings, index }: Column, { table }: Scene): Mark | undefined {
  const values = new Set(table.rows.map(({ cells }) => (isBlank(cells[index]) ? "" : textOf(cells[index]))));
  const lettered = [...values].every((value) => /^\D?$/u.test(value));
  const few = values.size === 2 || hasCue(header, "doubtful");
  return lettered && few && values.has("") && Object.keys(meanings).length === 0
    ? { ends: isSet, sure: false }
    : undefined;
}

function flagMark(column: Column, scene: Scene): Mark | undefined {
  const { header, meanings } = column;
  if (hasCue(header, "paperwork") || !fits("deleted", column)) return undefined;
  const ordered = scene.table.role.startsWith("order");
  const ending = meanings.deleted ?? (ordered ? (meanings.completed ?? meanings.received) : undefined);
  if (ending) return { ends: isSet, sure: ending.match !== "partial" };
  if (!holdsTruths(column)) return markerMark(column, scene);
  // A sale that is no longer open was demand all the same, and so is the stock of an item that is not active.
  if (hasCue(header, "live") && scene.table.role !== "demand lines")
    return {
      ends: isNo,
      sure:
        ordered &&
        spaced(header)
          .split(" ")
          .some((word) => statusOf(word) === "open"),
    };
  return hasCue(header, "doubtful") ? { ends: isSet, sure: false } : markerMark(column, scene);
}

function lineMark(column: Column, scene: Scene): Mark | undefined {
  const { table, asOf } = scene;
  const { header, meanings } = column;
  const ordered = table.role !== "demand lines";
  if (column === table.columns.status)
    return { ends: (cell) => hasCue(textOf(cell), "noSupply"), sure: false };
  const over = ordered && !hasCue(header, "paperwork") ? ["closed", "cancelled"] : ["cancelled"];
  if (hasCue(header, "whyEnded")) return { ends: isSet, sure: false };
  if (meanings.status || holdsWords(column, statusOf, over))
    return { ends: (cell) => over.includes(statusOf(textOf(cell)) ?? ""), sure: true };
  if (!ordered) return flagMark(column, scene);
  if (meanings.type) return { ends: (cell) => hasCue(textOf(cell), "noSupply"), sure: false };
  const { received, openQuantity, openBaseQuantity, status } = table.columns;
  // Only some lines have a date of receipt, and none is ahead.
  const arrived = (cell: Cell): boolean => (roughDate(cell) ?? Infinity) <= asOf;
  const receipts = /rece[ip]|delivered|eingang|geliefert/i.test(header) && column.sample.every(arrived);
  if (receipts && !(received ?? openQuantity ?? openBaseQuantity ?? status))
    return { ends: arrived, sure: false };
  if (namesEnding(header) && !hasCue(header, "paperwork") && holdsDateText(column))
    return { ends: arrived, sure: false };
  return flagMark(column, scene);
}

function stockMark(column: Column, scene: Scene): Mark | undefined {
  const { header, meanings } = column;
  if (meanings.place ?? meanings.site)
    return {
      ends: (cell) => namesBlockedStock(textOf(cell)) || hasCue(textOf(cell), "elsewhere"),
      sure: false,
    };
  if (hasCue(header, "expiry"))
    return { ends: (cell) => (roughDate(cell) ?? Infinity) < scene.asOf, sure: false };
  const { role, columns } = scene.table;
  // In a plain table of items, a status or a flag is the item's and not its stock's.
  if (role !== "stock" && !columns.place) return undefined;
  if (holdsWords(column, stockStatusOf, ["blocked"]))
    return { ends: (cell) => stockStatusOf(textOf(cell)) === "blocked", sure: false };
  return countsOtherStock(scene.table, column) ? undefined : flagMark(column, scene);
}

/** Finds the rows that a second status, a flag, a kind of document, a place or an expiry date takes out. */
export function weighSpareFlags(scene: Scene): void {
  const { table, inquiry } = scene;
  const stocked = holdsStock(table);
  if (!stocked && !["order lines", "order headers", "demand lines"].includes(table.role)) return;
  const { place, site, status } = table.columns;
  const inUse = stocked ? [place, site] : table.role === "demand lines" ? [status] : [];

  for (const column of [...freeColumns(table), ...inUse.filter((some) => some !== undefined)]) {
    const mark = (stocked ? stockMark : lineMark)(column, scene);
    if (!mark || table.corrections.some((correction) => correction.column === column)) continue;
    const values = [...new Set(table.rows.map(({ cells }) => cells[column.index]))];
    const ending = new Set(values.filter((cell) => !isBlank(cell) && mark.ends(cell)));
    const rows = table.rows.filter((row) => ending.has(row.cells[column.index]) && !isOver(table, row));
    if (rows.length === 0) continue;
    const what = stocked ? "free stock" : table.role === "demand lines" ? "demand" : "supply that will come";
    const question = {
      id: idOf("marked-rows", table.role, column.header),
      text: `Row ${rows[0].number} has ${shownCell(rows[0].cells[column.index])} under ${shownColumn(table, column)}. Do such rows (${rows.length} in all) count as ${what}?`,
      choices: ["no", "yes"],
    };
    if ((mark.sure ? inquiry.assume(question) : inquiry.ask(question)) === "no")
      for (const row of rows) table.voided.add(row);
  }
}
