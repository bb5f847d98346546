import { ranked } from "../collections";
import { idOf } from "../inquiry";
import type { Column, Row } from "../layout/layout";
import { candidates } from "../recognise/match-columns";
import type { Table } from "../table";
import { Catalogue, codesIn, shareMatched } from "./catalogue";
import { stemOf } from "./exports";

/** A table's column for the item, and the column of the list of items that it matches. */
export interface Link {
  readonly own: Column;
  readonly theirs: Column;
}

const LEAST_SHARE = 0.9;

/** Gives each line the item that its code stands for, and the size of the pack that goes with that code. */
function takeItems(lines: Table, own: Column, other: Table, second: Column, item: Column): void {
  const byCode = new Catalogue<Row>();
  for (const row of other.rows) byCode.add(row.cells[second.index], row);
  const [pack] = candidates("unitFactor", other.layout.columns);
  const width = lines.layout.columns.length;
  if (pack) lines.columns.unitFactor ??= { ...pack, index: width };
  lines.rows = lines.rows.map(({ number, cells }) => {
    // A code that the other table lacks must not pass for an item's own.
    const theirs = byCode.match(cells[own.index])[0]?.cells ?? [];
    const translated = lines.layout.columns.map(({ index }) =>
      index === own.index ? theirs[item.index] : cells[index],
    );
    return { number, cells: [...translated, pack && theirs[pack.index]].map((cell) => cell ?? null) };
  });
}

/**
 * Lines may name an item by a code that only another table has, such as its supplier's. If the user
 * agrees, this puts that table's item in their place, and gives that table's link.
 */
export function translateCodes(
  lines: Table,
  master: Table,
  links: ReadonlyMap<Table, Link | undefined>,
): Link | undefined {
  const direct = links.get(lines);
  const own = lines.columns.item;
  if (!own || lines.role.describesItems || lines.saved.accepted) return undefined;
  if (direct && shareMatched(own, master, direct.theirs) >= LEAST_SHARE) return undefined;
  const found = [...links].flatMap(([table, link]) => {
    const isSecondCode = (column: Column): boolean =>
      column !== link?.own &&
      !!column.meanings.item &&
      codesIn(column, table).size === table.rows.length &&
      shareMatched(own, table, column) >= LEAST_SHARE;
    const second = table.role.describesItems && table.layout.columns.find(isSecondCode);
    return link && second ? { table, link, second, name: stemOf(table.name) } : [];
  });
  if (found.length === 0) return undefined;
  const likely = ranked(found, ({ table, second }) => shareMatched(own, table, second));
  const choice = lines.inquiry.ask({
    id: idOf("second-codes", lines.id),
    text: `The codes under ${lines.quote(own)} match ${likely[0].table.quote(likely[0].second)} better than the items of ${master.name}. Which table are they from?`,
    choices: [...likely.map(({ name }) => name), stemOf(master.name)],
  });
  const chosen = likely.find(({ name }) => name === choice);
  if (!chosen) return undefined;
  takeItems(lines, own, chosen.table, chosen.second, chosen.link.own);
  return chosen.link;
}
