import type { Work } from "../../core/work";
import { distinct, ranked } from "../collections";
import type { Context } from "../context";
import { fieldKind, type Field } from "../fields";
import { idOf } from "../inquiry";
import { quoted, type Column } from "../layout/layout";
import { countsRows, holdsDateText, numbersIn } from "../layout/value-kinds";
import { assignRole } from "../recognise";
import { DROP_TABLE } from "../recognise/missing-fields";
import type { RoleDeclaration } from "../roles/declaration";
import type { Table } from "../table";
import { plain } from "../words";
import { isWhole, weightOf } from "../words/meanings";
import { codesIn, holdsSmallNumbers, shareMatched } from "./catalogue";
import { stemOf } from "./exports";
import { translateCodes, type Link } from "./second-codes";

/* Finds the column that names the item in each table: the one whose values match across tables. */

export interface Keys {
  /** The table that lists the items. */
  readonly master: Table;
  /** For each table, the master's column that its items are named by: the code, or else a name or a second code. */
  readonly namedBy: ReadonlyMap<Table, Column>;
}

/** The share of a column's values that must match, where its header does not name the item. */
const UNNAMED_SHARE = 0.5;

/** From 0.3 for the best header for an item, to 0 for one that is none. */
function nameScore({ meanings }: Column): number {
  return meanings.item ? 0.3 - 0.05 * weightOf(meanings.item) - (meanings.item.vague ? 0.1 : 0) : 0;
}

const namesItem = ({ meanings: { item } }: Column): boolean => isWhole(item) && !item?.vague;

/** The columns that could name the item, likeliest first. */
function keyCandidates(table: Table): Column[] {
  const taken = new Set(table.periods);
  for (const [field, column] of Object.entries(table.columns) as [Field, Column][])
    if (
      field !== "item" &&
      (fieldKind(field) !== "text" ||
        (field !== "description" && (table.fixed.has(field) || !column.meanings.item)))
    )
      taken.add(column);
  const free = table.layout.columns.filter(
    (column) => !taken.has(column) && column.sample.length > 0 && !holdsDateText(column),
  );
  return ranked(free, (column) => nameScore(column) || (numbersIn(column).length > 0 ? -1 : 0));
}

function bestLink(table: Table, master: Table, keys: readonly Column[]): Link | undefined {
  const fixed = table.fixed.has("item");
  const links = (fixed ? [table.columns.item ?? []].flat() : keyCandidates(table)).flatMap((own) =>
    keys.flatMap((theirs) => {
      const sameHeader = plain(own.header) === plain(theirs.header);
      const named = own.meanings.item !== undefined || fixed || sameHeader;
      // A row number matches any list of numbered items, so only a telling header can make it the key.
      const isRowNumber = countsRows(own) && !fixed && !namesItem(own);
      if (isRowNumber || (!named && holdsSmallNumbers(own))) return [];
      const share = shareMatched(own, master, theirs);
      if (share === 0 || (!named && share < UNNAMED_SHARE)) return [];
      const bonus = (sameHeader ? 0.1 : 0) + (theirs === master.columns.item ? 0.01 : 0);
      return { own, theirs, score: share + nameScore(own) + nameScore(theirs) + bonus };
    }),
  );
  // Numbers under "ID" are the rows' own if another column is plainly named for the item.
  const isTelling = links.some(({ own }) => namesItem(own));
  const likely = links.filter(({ own }) => !isTelling || namesItem(own) || !holdsSmallNumbers(own));
  return ranked(likely, ({ score }) => score)[0];
}

/** The master's columns that tell its items apart. A brand or a group has too few values for that. */
function keysOf(master: Table, isAnswered: boolean): Column[] {
  const { item } = master.columns;
  const mayBeKey = (column: Column): boolean =>
    column === item || !!(column.meanings.item ?? column.meanings.description) || !holdsSmallNumbers(column);
  const all = distinct([item ?? [], keyCandidates(master).slice(0, 30)].flat()).filter(mayBeKey);
  const count = (column: Column): number => codesIn(column, master).size;
  const isSure = item && (isAnswered || master.fixed.has("item") || isWhole(item.meanings.item));
  const items = isSure
    ? count(item)
    : Math.max(...all.filter((column) => column.meanings.item || numbersIn(column).length === 0).map(count));
  return all.filter((column) => count(column) >= 0.9 * items);
}

function setKey(
  table: Table,
  key: Partial<Record<Field, Column>>,
  save: boolean,
  role = table.role as RoleDeclaration,
): void {
  const fixed = role.fields
    .filter((field) => table.fixed.has(field))
    .map((field) => [field, table.columns[field] ?? null]);
  assignRole(table, role, { ...Object.fromEntries(fixed), ...key }, save && table.saved.role !== undefined);
}

const keyQuestion = (table: Table): string => idOf("item-column", table.id);

function askKey(table: Table, why: string): void {
  const headers = distinct([table.columns.item ?? [], keyCandidates(table)].flat()).map(
    ({ header }) => header,
  );
  const question = {
    id: keyQuestion(table),
    text: `${why} Which of its columns holds the item code?`,
    choices: [...headers, DROP_TABLE],
  };
  const choice = table.inquiry.ask(question);
  const item = table.layout.columns.find((column) => column.header === choice);
  if (item) setKey(table, { item }, false);
  else table.setAside();
  // Until the question is answered, the guess must not be saved as if it were sure.
  if (!table.fixed.has("item"))
    table.saved = {
      ...table.saved,
      columns: Object.fromEntries(Object.entries(table.saved.columns).filter(([field]) => field !== "item")),
    };
}

function masterAmong(tables: readonly Table[]): Table | undefined {
  // A database heads a column with the name of the table that it refers to.
  const isReferredTo = (table: Table): boolean =>
    tables.some(
      (other) =>
        other !== table &&
        other.layout.columns.some(
          (column) => namesItem(column) && plain(column.header) === plain(stemOf(table.name)),
        ),
    );
  const merit = (table: Table): number =>
    (table.is("items") && !table.saved.accepted && isReferredTo(table) ? 2 : 0) +
    (table.role.describesItems ? 8 : table.is("demand lines") ? 4 : 0) +
    (table.is("items") ? 1 : 0) +
    (table.columns.description ? 1 : 0) +
    (table.columns.demand || table.columns.price ? 1 : 0) +
    (table.columns.item?.meanings.item?.vague === false ? 0.5 : 0) -
    (table.rows.length === 0 ? 20 : 0);
  return [...tables].sort((a, b) => merit(b) - merit(a) || b.rows.length - a.rows.length)[0];
}

/** `suppliers` is the role for a table that is headed as a list of items is, but whose codes are the suppliers'. */
export function* findKeys(context: Context, suppliers: RoleDeclaration): Work<Keys | undefined> {
  const tables = context.tables.filter(({ role }) => role.fields.includes("item"));
  const master = masterAmong(tables);
  if (!master) return undefined;
  const isAnswered = context.inquiry.isAnswered(keyQuestion(master));
  const askMaster = (): void => askKey(master, `No header of ${master.name} names the item.`);
  if (isAnswered) askMaster();
  const keys = keysOf(master, isAnswered);
  const links = new Map<Table, Link | undefined>();
  for (const table of tables.filter((other) => other !== master)) {
    links.set(table, bestLink(table, master, keys));
    yield;
  }

  // The code is the master's column that other tables use, and of those the best named.
  const used = [...links.values()].flatMap((link) =>
    link && !link.theirs.meanings.description ? link.theirs : [],
  );
  const [code] = ranked(used, nameScore);
  if (code && code !== master.columns.item && !master.fixed.has("item") && !isAnswered)
    setKey(master, { item: code }, true);
  const { item: own } = master.columns;
  // A site matches across tables as well as an item does, and only a header tells them apart.
  const isShared = (column: Column): boolean =>
    Object.keys(column.meanings).length === 0 &&
    tables.some((table) => table !== master && bestLink(table, master, [column]));
  const isDoubtful =
    own &&
    !own.meanings.item &&
    !master.fixed.has("item") &&
    keyCandidates(master).filter(isShared).length > 1;
  if (!isAnswered && (!own || (!code && !keys.includes(own)) || isDoubtful)) askMaster();
  if (!master.columns.item) return yield* findKeys(context, suppliers);

  const namedBy = new Map<Table, Column>();
  for (const [table, link] of links) {
    const { item } = table.columns;
    const holdsSuppliers = (column: Column): boolean =>
      tables.some(
        (other) =>
          other !== table &&
          other.columns.supplier &&
          shareMatched(column, other, other.columns.supplier) > 0,
      );
    const supplier =
      !link && table.is("items") && !table.fixed.has("role") && keyCandidates(table).find(holdsSuppliers);
    const isFurtherPart =
      table.role === master.role && item && plain(item.header) === plain(master.columns.item.header);
    if (link && link.own !== item) setKey(table, { item: link.own }, true);
    const named = translateCodes(table, master, links) ?? link;
    if (named) namedBy.set(table, named.theirs);
    else if (supplier) setKey(table, { supplier }, true, suppliers);
    // Codes and names that match no item, with no figure beside them, are a list of something else.
    else if (
      item &&
      Object.keys(table.columns).every((field) => field === "item" || field === "description") &&
      table.is("items") &&
      !table.fixed.has("role")
    ) {
      table.saved = { ...table.saved, role: undefined, columns: {} };
      table.setAside();
    } else if (table.rows.length === 0 || isFurtherPart) continue;
    else if (!item || countsRows(item))
      askKey(table, `No column of ${table.name} plainly matches the items of ${master.name}.`);
    else
      askKey(
        table,
        `No value such as ${quoted(item.sample[0])} under ${table.quote(item)} is an item of ${master.name}.`,
      );
  }
  return { master, namedBy };
}
