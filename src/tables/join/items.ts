import type { Work } from "../../core/work";
import { cached } from "../collections";
import { isBlank, textOf, type Cell } from "../grid";
import { BadRow, attempt } from "../inquiry";
import { quoted, type Column, type Row } from "../layout/layout";
import type { Where } from "../records";
import type { Table } from "../table";
import { Catalogue } from "./catalogue";
import type { Keys } from "./keys";

/** One item code, with its rows in each table. */
export interface Item {
  readonly code: string;
  readonly where: Where;
  readonly rows: Map<Table, Row[]>;
}

const NOT_LISTED = "The item is in no table of items.";

/** Gathers the rows of all tables by the item that they name. */
export function* joinItems({ master, namedBy }: Keys, tables: readonly Table[]): Work<Item[]> {
  const items: Item[] = [];
  const byCode = new Catalogue<Item>();

  const byOtherName = cached(({ index }: Column) => {
    const names = new Catalogue<Item[]>();
    for (const item of items)
      for (const { cells } of item.rows.get(master) ?? []) {
        const sharing = names.get(cells[index]);
        if (!sharing) names.add(cells[index], [item]);
        else if (!sharing.includes(item)) sharing.push(item);
      }
    return names;
  });

  function lookUp(table: Table, cell: Cell | undefined): Item | undefined {
    if (isBlank(cell)) throw new BadRow("The item is blank.");
    if (/^#(N\/A|[A-Z/0]+[!?])$/.test(textOf(cell)))
      throw new BadRow("The item is an error value.", quoted(cell));
    if (table === master) return byCode.get(cell);
    const column = namedBy.get(table) ?? master.columns.item;
    // Only the codes of its own table may differ from a row's by leading zeros and be other items.
    const mayBe = (item: Item): boolean => item.where.table !== table.name || item === byCode.get(cell);
    const found =
      column && column !== master.columns.item
        ? byOtherName(column).match(cell).flat()
        : byCode.match(cell).filter(mayBe);
    if (found.length > 1)
      throw new BadRow(
        "The item matches several codes.",
        found.map(({ code }) => quoted(code)).join(" and "),
      );
    return found[0];
  }

  function enter(table: Table, row: Row): Item {
    const item = {
      code: table.text(row, "item").replace(/^'/, ""),
      where: table.where(row),
      rows: new Map(),
    };
    byCode.add(item.code, item);
    items.push(item);
    return item;
  }

  // Stock or sales alone do not make an item where other tables say which items have a lead time. An order never does.
  const keyed = tables.filter(({ columns }) => columns.item);
  const mayList = (table: Table): boolean =>
    !!table.role.describesItems || table.is("demand lines", "forecast lines");
  const isListed = keyed.some(({ columns }) => columns.leadTime);
  const lists = (table: Table): boolean =>
    mayList(table) && (table === master || table.is("items") || !!table.columns.leadTime || !isListed);

  for (const table of new Set([
    ...keyed.filter((some) => some === master),
    ...keyed.filter(lists),
    ...keyed,
  ])) {
    const adds = lists(table);
    const find = cached((cell: Cell | undefined, row: Row) =>
      attempt(() => lookUp(table, cell) ?? (adds ? (byCode.get(cell) ?? enter(table, row)) : undefined)),
    );
    const unlisted = new Set<string>();
    for (const [index, row] of table.rows.entries()) {
      if (index % 2048 === 0) yield;
      const item = find(table.cell(row, "item"), row);
      if (item && !(item instanceof BadRow)) {
        if (table === master || item.where.table !== table.name || !mayList(table)) table.matched++;
        if (!item.rows.get(table)?.push(row)) item.rows.set(table, [row]);
      } else if (table.ended.has(row)) continue;
      else if (item || !mayList(table)) table.report(row, item ?? NOT_LISTED, "row left out");
      else if (!unlisted.has(table.text(row, "item"))) {
        unlisted.add(table.text(row, "item"));
        table.report(row, NOT_LISTED, table.is("stock") ? "passed over" : "item left out");
      }
    }
  }
  return items;
}
