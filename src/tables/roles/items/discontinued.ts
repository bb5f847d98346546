import { roughDate } from "../../cells/date";
import { cached, distinct } from "../../collections";
import type { Context } from "../../context";
import { isBlank, textOf, type Cell } from "../../grid";
import { idOf } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import { quoted, type Column } from "../../layout/layout";
import { fits, holdsTruths } from "../../layout/value-kinds";
import { isSet, type Table } from "../../table";
import { anyOf, hasCue, inAnyLanguage, spaced, statusOf, stockStatusOf, truthOf } from "../../words";

/* Reads which items are not to be ordered, by a flag, a date, a status, or a list of their own. */

type Ends = (cell: Cell) => boolean;

const ENDED = inAnyLanguage(({ headers }) => headers.discontinued);
const NEGATION = new RegExp(`^${anyOf(({ cues }) => cues.negation)} `);

/** Whether a status ends an item, if some language knows it. "Not active" does, and "Not discontinued" does not. */
const statusEnds = cached((status: string): boolean | undefined => {
  const ends = (words: string): boolean | undefined =>
    ENDED.has(words) || hasCue(words, "runOut")
      ? true
      : statusOf(words) === "open" || stockStatusOf(words) === "free" || hasCue(words, "current")
        ? false
        : undefined;
  const words = spaced(status);
  const negated = NEGATION.test(words) ? ends(words.replace(NEGATION, "")) : undefined;
  return negated === undefined ? ends(words) : !negated;
});

/** In the list of items itself, a status that no language knows and that tells some items from others is asked about. */
function endsByStatus(table: Table, column: Column): Ends {
  const all = table.rows.map(({ cells }) =>
    isBlank(cells[column.index]) ? "" : textOf(cells[column.index]),
  );
  const isTelling = table.is("items") && fits("status", column) && distinct(all).length > 1;
  const unknown = isTelling ? all.filter((status) => status !== "" && statusEnds(status) === undefined) : [];
  const text = `With which values of ${table.quote(column)} may an item still be ordered?`;
  const ordered = table.inquiry.askWhich(idOf("item-statuses", column.header), text, unknown, unknown);
  const ended = new Set(unknown.filter((status) => !ordered.has(status)));
  // In a list of stock, "Blocked" is about the stock.
  const isOfItem = (status: string): boolean => table.is("items") || !stockStatusOf(status);
  return (cell) => ended.has(textOf(cell)) || (!!statusEnds(textOf(cell)) && isOfItem(textOf(cell)));
}

/** True for a flag such as "Active" in the list of items itself. Beside a supplier it may be the offer's. */
function isActiveFlag(table: Table, { header }: Column): boolean {
  const isOfItems = table.is("items") && !!(table.columns.description ?? !table.columns.supplier);
  return (
    isOfItems && (hasCue(header, "purchasable") || (hasCue(header, "live") && hasCue(header, "current")))
  );
}

function endsBy(table: Table, column: Column, asOf: number): Ends | undefined {
  const isMarked: Ends = (cell) => isSet(cell) && (roughDate(cell) ?? 0) <= asOf;
  if (column === table.columns.discontinued) return isMarked;
  if (table.saved.accepted) return undefined;
  if (holdsTruths(column) && isActiveFlag(table, column)) return (cell) => truthOf(textOf(cell)) === "no";
  if (hasCue(column.header, "lifecycle")) return endsByStatus(table, column);
  // A "Run-out date" may as well be the day that the stock is expected to run out.
  const mayEnd = hasCue(column.header, "runOut") && fits("discontinued", column);
  const row = mayEnd && table.rows.find(({ cells }) => isMarked(cells[column.index] ?? null));
  if (!row) return undefined;
  const question = {
    id: idOf("ended-items", column.header),
    text: `${table.text(row, "item")} has ${quoted(row.cells[column.index])} under ${table.quote(column)}. May such items still be ordered?`,
    choices: ["no", "yes"],
  };
  return table.inquiry.ask(question) === "no" ? isMarked : undefined;
}

/** The columns of a table that can end an item, each with the test of its cells. */
const endingColumns = cached((table: Table, asOf: number) => {
  const { discontinued, status, item } = table.columns;
  const tests = new Map<Column, Ends>();
  for (const column of [discontinued ?? [], table.unmapped, status ?? []].flat()) {
    const ends = endsBy(table, column, asOf);
    if (ends) tests.set(column, ends);
  }
  if (tests.size > 0 || !item || table.saved.accepted || !hasCue(table.name, "runOut")) return tests;
  const text = `By its name, ${table.name} lists items that have ended. May they still be ordered?`;
  if (table.inquiry.ask({ id: "ended-list", text, choices: ["no", "yes"] }) === "no")
    tests.set(item, () => true);
  return tests;
});

/** An item is not ordered if every row that one table has for it says that it has ended. */
export function readDiscontinued(point: StockPoint, { itemTables, asOf }: Context): void {
  for (const table of itemTables)
    for (const [column, ends] of endingColumns(table, asOf)) {
      const rows = point.rowsIn(table);
      if (rows.length === 0 || !rows.every(({ cells }) => ends(cells[column.index] ?? null))) continue;
      const where =
        column === table.columns.item ? `listed in ${table.name}` : `marked under "${column.header}"`;
      point.record.notOrdered = `Not ordered: it is ${where}.`;
      point.cite({ label: "Discontinued", columns: [column] }, table, rows);
    }
}
