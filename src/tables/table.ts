import { ROLE_LABELS, type Field, type Role } from "./fields";
import { textOf, type Cell } from "./grid";
import type { TableMapping } from "./mapping";
import type { Where } from "./records";
import type { Columns } from "./shape/columns";
import type { Column, Layout } from "./shape/layout";

export interface Row {
  /** As the sheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** A grid with its role and columns. The steps of joining refine those, and reading then leaves them alone. */
export interface Table {
  readonly name: string;
  readonly layout: Layout;
  role: Role;
  columns: Columns;
  /** Its period columns, in the table's order. */
  readonly history: readonly Column[];
  /** The rows under the header that hold anything and count. */
  rows: readonly Row[];
  /** Further columns that are added to a field, or with a sign of −1 taken off it. */
  readonly corrections: { readonly field: Field; readonly column: Column; readonly sign: 1 | -1 }[];
  /** Rows that a further column shows to be no supply, no free stock or no demand. */
  readonly voided: Set<Row>;
  /** What to save. Whatever an answer decides is left out, so that the answer can be changed. */
  saved: TableMapping;
  /** What the user or an earlier reading fixed, and no guess may change. */
  readonly fixed: ReadonlySet<Field | "role">;
}

/** Leaves a table out of this reading, and not out of what is saved. */
export function setAside(table: Table): void {
  Object.assign(table, { role: "unused", columns: {}, fixed: new Set([...table.fixed, "role"]) });
}

export function whereIn(table: Table, row: Row): Where {
  return { table: table.name, row: row.number };
}

export function cellOf(table: Table, row: Row, field: Field): Cell | undefined {
  const column = table.columns[field];
  return column && row.cells[column.index];
}

export function textIn(table: Table, row: Row, field: Field): string {
  return textOf(cellOf(table, row, field));
}

/** The columns that are neither a field nor a period. */
export function freeColumns({ layout, columns, history }: Table): Column[] {
  const used = new Set([...Object.values(columns), ...history]);
  return layout.columns.filter((column) => !used.has(column));
}

/** Tables of one family are parts of one export, such as a file for each year. */
export function familyOf({ role, columns }: Table): string {
  return [role, ...Object.keys(columns).sort()].join();
}

/** A table's name without the dates and numbers that change from one export to the next. */
export function stemOf({ name, role }: Table): string {
  const stem = name
    .replace(/\.\w{3,4}(?=:|$)|![A-Z]+\d*:[A-Z]+\d*$/, "")
    .replace(/[-_ .(]*\d[-\d_ .)]*/g, " ");
  return stem.replace(/ +/g, " ").trim() || ROLE_LABELS[role];
}

export function holdsItemFacts({ role }: Table): boolean {
  return role === "items" || role === "stock" || role === "demand by period";
}

export function holdsStock(table: Table): boolean {
  return table.columns.onHand !== undefined || table.columns.available !== undefined;
}

/** A cell as a message shows it. */
export function shownCell(cell: Cell | undefined): string {
  const text = textOf(cell);
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}

/** A column as a question names it. */
export function shownColumn(table: Table, column: Column): string {
  return `"${column.header}" in ${table.name}`;
}

export function sameCells(a: Row, b: Row): boolean {
  const longer = a.cells.length > b.cells.length ? a : b;
  return longer.cells.every((_, i) => textOf(a.cells[i]) === textOf(b.cells[i]));
}

/** The items of a list by a key, in the order in which the keys first come. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
