import { cached } from "../collections";
import type { Context } from "../context";
import type { Field, Role } from "../fields";
import { isBlank, textOf, type Cell } from "../grid";
import type { Column } from "../layout/layout";
import { numbersIn } from "../layout/value-kinds";
import { candidates } from "../recognise/match-columns";
import type { Table, TableRow } from "../table";
import { hasCue, plain, spaced } from "../words";
import { Catalogue, shareMatched } from "./catalogue";

/* Joins lines to the tables that they refer to: their documents' headers, and lists that name their codes. */

const namesake = ({ layout }: Table, { header }: Column): Column | undefined =>
  layout.columns.find((column) => plain(column.header) === plain(header));

/** The column of some lines that has the same header as a table's key, and mostly holds its numbers. */
export function sharesKey(lines: Table, headers: Table): Column | undefined {
  const key = headers.role.key && headers.columns[headers.role.key];
  const own = key && namesake(lines, key);
  return own && !own.meanings.item && shareMatched(own, headers, key) >= 0.5 ? own : undefined;
}

/** A document may have both a printed number and an internal one. Its key is the one that the lines use. */
function takeMatchingKey(headers: Table, field: Field, own: Column): void {
  const key = headers.columns[field];
  if (!key || headers.matched > 0 || shareMatched(own, headers, key) > 0) return;
  const other = candidates(field, headers.unmapped).find(
    (column) => shareMatched(own, headers, column) === 1,
  );
  if (other) headers.columns[field] = other;
}

/** The numbers of the rows of headers that some line refers to. */
const rowsWithLines = cached<Table, [], Set<number>>(() => new Set());

/** Lets each line take from its header the fields that it lacks. */
export function joinHeaders(lines: Table, headerRole: Role, context: Context): void {
  const field = headerRole.key as Field;
  const all = context.withRole(headerRole.name);
  const shared = lines.fixed.has(field)
    ? undefined
    : all.map((headers) => sharesKey(lines, headers)).find(Boolean);
  if (shared) lines.remap(field, shared);
  const own = lines.columns[field];
  // Invoices and sales orders may have the same numbers, so dated sales are joined only under the same header.
  const mayJoin = field === "order" || shared || (lines.columns.date?.isSparse ?? true);
  for (const headers of own && mayJoin ? all : []) takeMatchingKey(headers, field, own as Column);
  const matching = all.filter(
    (headers) =>
      mayJoin && own && headers.columns[field] && shareMatched(own, headers, headers.columns[field]) > 0,
  );
  // Purchase lines that match no header are asked about later.
  lines.headerTables = matching.length > 0 || field !== "order" ? matching : all;

  const byNumber = new Catalogue<TableRow>();
  for (const table of lines.headerTables)
    for (const row of table.rows)
      if (!isBlank(table.cell(row, field))) byNumber.add(table.cell(row, field), { table, row });
  const headerFor = cached((number: Cell | undefined) => byNumber.match(number)[0]);
  lines.headerOf = (row) => (byNumber.size > 0 ? headerFor(lines.cell(row, field)) : undefined);
  for (const header of new Set(lines.rows.map(lines.headerOf)))
    if (header) header.table.matched = rowsWithLines(header.table).add(header.row.number).size;
}

/** Replaces the codes of a type or a status by their names, where an unused table lists them: "Type ID" beside "Type name". */
export function nameCodes(table: Table, { all, inquiry }: Context): void {
  for (const column of [table.columns.type, table.columns.status].filter((some) => some !== undefined))
    for (const list of all.filter((other) => other.is("unused") && !table.saved.accepted)) {
      const stem = spaced(column.header).replace(/ \S+$/, "");
      const after = ({ header }: Column): string | undefined =>
        spaced(header).startsWith(stem) ? spaced(header).slice(stem.length) : undefined;
      const code =
        namesake(list, column) ??
        list.layout.columns.find((other) => hasCue(after(other) ?? "", "identifier"));
      const name = list.layout.columns.find(
        (other) =>
          other !== code && numbersIn(other).length === 0 && (other.meanings.description ?? after(other)),
      );
      if (!code || !name || shareMatched(column, list, code) < 1) continue;
      const names = new Map(list.rows.map(({ cells }) => [textOf(cells[code.index]), cells[name.index]]));
      if (names.size < list.rows.length) continue;
      const named = (cell: Cell, index: number): Cell =>
        index === column.index ? (names.get(textOf(cell)) ?? cell) : cell;
      table.rows = table.rows.map(({ number, cells }) => ({ number, cells: cells.map(named) }));
      inquiry.note(`The codes under ${table.quote(column)} are named by ${list.name}.`);
    }
}

/** A column such as "Ship to" or "Destination" is the site if it holds the stock's sites. */
export function findSite(table: Table, { tables }: Context): void {
  if (table.columns.site || table.fixed.has("site")) return;
  const holdsSites = (column: Column): boolean =>
    // Small numbers match by chance.
    column.sample.some((cell) => !/^\d{1,3}$/.test(String(cell))) &&
    tables.some(
      (other) =>
        other.holdsStock && other.columns.site && shareMatched(column, other, other.columns.site) > 0.8,
    );
  const site = table.unmapped.find(holdsSites);
  if (site) table.columns.site = site;
}
