import type { Work } from "../../core/work";
import { FIELDS_OF, type Field, type Role } from "../fields";
import { isBlank, type Cell } from "../grid";
import { idOf, type Inquiry } from "../inquiry";
import { guessColumns } from "../shape/columns";
import { holdsDateText, isText } from "../shape/fit";
import type { Column } from "../shape/layout";
import { askRole, headersByField, signatureOf } from "../shape/recognise";
import { holdsItemFacts, shownCell, shownColumn, type Table } from "../table";
import { plain } from "../words";
import { weightOf } from "../words/meanings";
import { Catalogue } from "./catalogue";

/* Finds the column that names the item in each table: the one whose values match across tables. */

export interface Keys {
  /** The table that lists the items. */
  readonly anchor: Table;
  /** For each table, the anchor's column that its items are named by: the code, or else a name or a second code. */
  readonly namedBy: ReadonlyMap<Table, Column>;
}

interface Link {
  readonly own: Column;
  readonly theirs: Column;
  readonly score: number;
}

/** The share of a column's values that must match, where its header does not name the item. */
const UNNAMED_SHARE = 0.5;
const MOST_CANDIDATES = 30;
const NOT_USED = "do not use this table";

/** From 0.3 for the best header for an item, to 0 for one that is none. */
function nameScore({ meanings }: Column): number {
  return meanings.item ? 0.3 - 0.05 * weightOf(meanings.item) - (meanings.item.vague ? 0.1 : 0) : 0;
}

function keyCandidates(table: Table): Column[] {
  if (table.fixed.has("item")) return table.columns.item ? [table.columns.item] : [];
  const taken = new Set(table.history);
  for (const [field, column] of Object.entries(table.columns) as [Field, Column][])
    if (!isText(field) || table.fixed.has(field) || (field !== "description" && !column.meanings.item))
      taken.add(column);
  return table.layout.columns
    .filter((column) => !taken.has(column) && column.sample.length > 0 && !holdsDateText(column))
    .sort((a, b) => nameScore(b) - nameScore(a))
    .slice(0, MOST_CANDIDATES);
}

export function valuesOf(table: Table, column: Column): Catalogue<true> {
  const values = new Catalogue<true>();
  for (const { cells } of table.rows)
    if (!isBlank(cells[column.index]) && !values.get(cells[column.index]))
      values.add(cells[column.index], true);
  return values;
}

export function shareMatched(sample: readonly Cell[], values: Catalogue<true>): number {
  const distinct = [...new Set(sample)];
  return distinct.filter((cell) => values.match(cell).length > 0).length / Math.max(1, distinct.length);
}

/** Counts and line numbers match any list of small numbers. */
function holdsSmallNumbers({ sample }: Column): boolean {
  return sample.every((cell) => /^\d{1,4}([.,]\d*)?$/.test(String(cell).trim()));
}

function bestLink(table: Table, anchorValues: ReadonlyMap<Column, Catalogue<true>>): Link | undefined {
  const links = keyCandidates(table).flatMap((own) =>
    [...anchorValues].flatMap(([theirs, values]) => {
      const share = shareMatched(own.sample, values);
      const sameHeader = plain(own.header) === plain(theirs.header);
      const named = own.meanings.item !== undefined || table.fixed.has("item") || sameHeader;
      if (share === 0 || (!named && (share < UNNAMED_SHARE || holdsSmallNumbers(own)))) return [];
      return { own, theirs, score: share + nameScore(own) + nameScore(theirs) + (sameHeader ? 0.1 : 0) };
    }),
  );
  return links.sort((a, b) => b.score - a.score)[0];
}

/** The anchor's columns that tell its items apart, with their values. */
function* keyValues(anchor: Table): Work<Map<Column, Catalogue<true>>> {
  const fixed = anchor.fixed.has("item");
  const others = keyCandidates({ ...anchor, fixed: new Set() });
  const all = new Map<Column, Catalogue<true>>();
  for (const column of new Set([anchor.columns.item ?? [], others].flat())) {
    if (
      column.meanings.item ||
      column.meanings.description ||
      !holdsSmallNumbers(column) ||
      (fixed && column === anchor.columns.item)
    )
      all.set(column, valuesOf(anchor, column));
    yield;
  }
  const named = anchor.columns.item && all.get(anchor.columns.item);
  const items = named?.size ?? Math.max(...[...all.values()].map((values) => values.size));
  return new Map([...all].filter(([, values]) => values.size >= 0.9 * items));
}

function setRole(table: Table, role: Role, given: Partial<Record<Field, Column>>, save: boolean): void {
  const fixed = Object.entries(table.saved.columns).filter(([field]) => table.fixed.has(field as Field));
  const kept = Object.fromEntries(fixed.map(([field]) => [field, table.columns[field as Field] ?? null]));
  const periods = new Set(table.history);
  const columns = table.layout.columns.filter((column) => !periods.has(column));
  table.role = role;
  table.columns = role === "unused" ? {} : guessColumns(role, columns, { ...kept, ...given });
  const guessed = save ? headersByField(table.columns) : {};
  table.saved = {
    ...table.saved,
    ...(save && { role }),
    columns: { ...guessed, ...Object.fromEntries(fixed) },
  };
}

function askKey(table: Table, why: string, inquiry: Inquiry): void {
  const headers = keyCandidates({ ...table, fixed: new Set() }).map((column) => column.header);
  const choice = inquiry.ask({
    id: idOf("item-column", signatureOf(table.layout)),
    text: `${why} Which of its columns holds the item code?`,
    choices: [...new Set([table.columns.item?.header ?? [], headers].flat()), NOT_USED],
  });
  const item = table.layout.columns.find((column) => column.header === choice);
  setRole(table, item ? table.role : "unused", { item }, false);
}

/** A list of suppliers may be headed just as a list of items is. Its codes give it away. */
function supplierColumn(table: Table, tables: readonly Table[]): Column | undefined {
  const lists = tables.flatMap((other) =>
    other !== table && other.columns.supplier ? valuesOf(other, other.columns.supplier) : [],
  );
  return keyCandidates(table).find((column) => lists.some((list) => shareMatched(column.sample, list) > 0));
}

function anchorAmong(tables: readonly Table[]): Table | undefined {
  const keyed = tables.filter((table) => FIELDS_OF[table.role].includes("item"));
  const merit = (table: Table): number =>
    (holdsItemFacts(table) ? 8 : table.role === "demand lines" ? 4 : 0) +
    (table.role === "items" ? 1 : 0) +
    (table.columns.description ? 1 : 0) +
    (table.columns.demand || table.columns.price ? 1 : 0) +
    (table.columns.item?.meanings.item?.vague === false ? 0.5 : 0) -
    (table.rows.length === 0 ? 20 : 0);
  return keyed.sort((a, b) => merit(b) - merit(a) || b.rows.length - a.rows.length)[0];
}

export function* findKeys(tables: readonly Table[], inquiry: Inquiry): Work<Keys | undefined> {
  const anchor = anchorAmong(tables);
  if (!anchor) return undefined;
  const values = yield* keyValues(anchor);
  const links = new Map<Table, Link | undefined>();
  for (const table of tables) {
    const unsure = table.role === "unused" && !table.fixed.has("role");
    if (table !== anchor && (unsure || FIELDS_OF[table.role].includes("item")))
      links.set(table, bestLink(table, values));
    yield;
  }

  // The code is the anchor's column that other tables use, and of those the best named.
  const used = [...links].flatMap(([table, link]) => (link && table.role !== "unused" ? link.theirs : []));
  const [code] = used
    .filter((column) => !column.meanings.description)
    .sort((a, b) => nameScore(b) - nameScore(a));
  if (code && code !== anchor.columns.item && !anchor.fixed.has("item"))
    setRole(anchor, anchor.role, { item: code }, anchor.saved.role !== undefined);
  if (!anchor.columns.item) askKey(anchor, `No header of ${anchor.name} names the item.`, inquiry);
  if (!anchor.columns.item) return yield* findKeys(tables, inquiry);

  const namedBy = new Map<Table, Column>();
  for (const [table, link] of links) {
    const { item } = table.columns;
    if (link) {
      namedBy.set(table, link.theirs);
      const likely: Role[] = ["items", "stock", "demand lines", "order lines", "demand by period"];
      if (table.role === "unused")
        setRole(table, askRole(table.layout, likely, inquiry), { item: link.own }, false);
      else if (link.own !== item)
        setRole(table, table.role, { item: link.own }, table.saved.role !== undefined);
    } else if (table.role !== "unused" && table.rows.length > 0) {
      const supplier = table.role === "items" && !table.fixed.has("role") && supplierColumn(table, tables);
      const sameKind =
        table.role === anchor.role && plain(item?.header ?? "") === plain(anchor.columns.item.header);
      if (supplier) setRole(table, "suppliers", { supplier }, true);
      else if (!item)
        askKey(table, `No column of ${table.name} matches the items of ${anchor.name}.`, inquiry);
      else if (!sameKind) {
        const example = `${shownCell(item.sample[0])} under ${shownColumn(table, item)}`;
        askKey(table, `No value such as ${example} is an item of ${anchor.name}.`, inquiry);
      }
    }
  }
  return { anchor, namedBy };
}
