import type { Work } from "../../core/work";
import { isBlank, textOf, type Cell } from "../grid";
import { BadRow, type Inquiry } from "../inquiry";
import type { Where } from "../records";
import type { Column } from "../shape/layout";
import { cellOf, holdsItemFacts, shownCell, textIn, whereIn, type Row, type Table } from "../table";
import { Catalogue } from "./catalogue";
import type { Keys } from "./keys";

/** One item code, with its rows in each table but those of orders. */
export interface Entry {
  readonly code: string;
  readonly where: Where;
  readonly rows: Map<Table, Row[]>;
}

export const NOT_LISTED = "The item is in no table of items.";

/** The items of all tables, joined by their codes. */
export class Items {
  readonly entries: Entry[] = [];
  /** For each table, its rows that name a listed item. */
  readonly matched = new Map<Table, number>();
  private readonly byCode = new Catalogue<Entry>();
  private readonly byOtherName = new Map<Column, Catalogue<Entry[]>>();
  private readonly found = new Map<Table, Map<Cell | undefined, Entry[]>>();

  constructor(
    private readonly keys: Keys,
    private readonly inquiry: Inquiry,
  ) {}

  *join(tables: readonly Table[]): Work<void> {
    const { anchor } = this.keys;
    const joined = tables.filter((table) => holdsItemFacts(table) || table.role === "demand lines");
    // Stock or sales alone do not make an item where other tables say which items have a lead time.
    const listed = tables.some((table) => table.columns.leadTime && table.role !== "suppliers");
    const lists = (table: Table): boolean =>
      table === anchor || table.role === "items" || !!table.columns.leadTime || !listed;
    for (const table of new Set([anchor, ...joined.filter(lists), ...joined]))
      if (joined.includes(table)) yield* this.add(table, lists(table));
  }

  /** The item that a row names, if it is listed. */
  find(table: Table, row: Row): Entry | undefined {
    const cell = cellOf(table, row, "item");
    const known = this.found.get(table) ?? new Map<Cell | undefined, Entry[]>();
    this.found.set(table, known);
    let entries = known.get(cell);
    if (!entries) {
      if (isBlank(cell)) throw new BadRow("The item is blank.");
      if (/^#(N\/A|[A-Z/0]+[!?])$/.test(textOf(cell)))
        throw new BadRow("The item is an error value.", shownCell(cell));
      entries = this.lookUp(table, cell);
      if (entries.length > 0) known.set(cell, entries);
    }
    if (entries.length > 1)
      throw new BadRow(
        "The item matches several codes.",
        entries.map(({ code }) => shownCell(code)).join(" and "),
      );
    return entries[0];
  }

  private lookUp(table: Table, cell: Cell | undefined): Entry[] {
    const { anchor, namedBy } = this.keys;
    if (table === anchor) return [this.byCode.get(cell) ?? []].flat();
    const column = namedBy.get(table);
    // Only the codes of its own table may differ from a row's by leading zeros and be other items.
    if (!column || column === anchor.columns.item)
      return this.byCode
        .match(cell)
        .filter((entry) => entry.where.table !== table.name || entry === this.byCode.get(cell));
    return this.otherNames(column).match(cell).flat();
  }

  private otherNames(column: Column): Catalogue<Entry[]> {
    let names = this.byOtherName.get(column);
    if (names) return names;
    this.byOtherName.set(column, (names = new Catalogue()));
    for (const entry of this.entries)
      for (const { cells } of entry.rows.get(this.keys.anchor) ?? []) {
        const sharing = names.get(cells[column.index]);
        if (!sharing) names.add(cells[column.index], [entry]);
        else if (!sharing.includes(entry)) sharing.push(entry);
      }
    return names;
  }

  private *add(table: Table, lists: boolean): Work<void> {
    const unlisted = new Set<string>();
    let matched = 0;
    for (const [index, row] of table.rows.entries()) {
      if (index % 2048 === 0) yield;
      try {
        let entry = this.find(table, row);
        if (!entry && lists) entry = this.byCode.get(cellOf(table, row, "item")) ?? this.enter(table, row);
        if (!entry) {
          const item = textIn(table, row, "item");
          const severity = table.role === "stock" ? "passed over" : "item left out";
          if (!unlisted.has(item))
            this.inquiry.report({
              cause: NOT_LISTED,
              detail: "",
              severity,
              where: whereIn(table, row),
              item,
            });
          unlisted.add(item);
          continue;
        }
        if (table === this.keys.anchor || entry.where.table !== table.name) matched++;
        const rows = entry.rows.get(table);
        if (rows) rows.push(row);
        else entry.rows.set(table, [row]);
      } catch (error) {
        if (!(error instanceof BadRow)) throw error;
        const [where, item] = [whereIn(table, row), textIn(table, row, "item")];
        this.inquiry.report({
          cause: error.message,
          detail: error.detail,
          severity: "row left out",
          where,
          item,
        });
      }
    }
    this.matched.set(table, matched);
  }

  private enter(table: Table, row: Row): Entry {
    const entry = {
      code: textIn(table, row, "item").replace(/^'/, ""),
      where: whereIn(table, row),
      rows: new Map(),
    };
    this.byCode.add(entry.code, entry);
    this.entries.push(entry);
    return entry;
  }
}
