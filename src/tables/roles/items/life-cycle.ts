import type { Work } from "../../../core/work";
import { groupBy, shareOf } from "../../collections";
import type { Context } from "../../context";
import { isBlank, textOf, type Cell } from "../../grid";
import { BadRow, idOf } from "../../inquiry";
import { Catalogue, codesIn, holdsSmallNumbers, keyOf } from "../../join/catalogue";
import type { StockPoint } from "../../join/stock-points";
import { quoted, type Column, type Row } from "../../layout/layout";
import type { Table } from "../../table";
import { hasCue, truthOf } from "../../words";
import { readDiscontinued } from "./discontinued";

/* Reads which items are being run out, and which replace others. */

const namesNoItem = (cell: Cell | undefined): boolean =>
  truthOf(textOf(cell)) === "no" || /^(\W*|\W?n\W?a|none)$/i.test(textOf(cell));

const LINKS = {
  "something else": undefined,
  "its successor": "successor",
  "its predecessor": "predecessor",
} as const;

/** Whatever its header, a column in which some items name other items may show which replace them. */
function findLinks(table: Table): void {
  const { columns, rows, inquiry } = table;
  const { item } = columns;
  if (!item || !table.is("items") || table.saved.accepted || (columns.successor ?? columns.predecessor))
    return;
  const namesOther = ({ cells }: Row, { index }: Column): boolean =>
    !!codesIn(item, table).get(cells[index]) && keyOf(cells[index]) !== keyOf(cells[item.index]);
  for (const column of table.unmapped) {
    if (column.sample.length === 0 || holdsSmallNumbers(column) || hasCue(column.header, "component"))
      continue;
    const filled = rows.filter(({ cells }) => !isBlank(cells[column.index]));
    if (filled.length === rows.length || shareOf(filled, (row) => namesOther(row, column)) < 0.8) continue;
    const question = {
      id: idOf("linked-items", column.header),
      text: `${table.text(filled[0], "item")} has the item ${quoted(filled[0].cells[column.index])} under ${table.quote(column)}. What is that?`,
      choices: Object.keys(LINKS) as (keyof typeof LINKS)[],
    };
    const field = LINKS[inquiry.ask(question)];
    if (field) columns[field] = column;
  }
}

export function* readLifeCycles(context: Context, points: readonly StockPoint[]): Work<void> {
  for (const point of points) {
    readDiscontinued(point, context);
    yield;
  }
  for (const table of context.itemTables) findLinks(table);
  const tables = context.itemTables.filter(({ columns }) => columns.successor ?? columns.predecessor);
  if (tables.length === 0) return;
  const byCode = new Catalogue<StockPoint[]>();
  for (const [item, own] of groupBy(points, (point) => point.item)) byCode.add(item.code, own);
  for (const point of points)
    for (const table of tables)
      for (const row of point.rowsIn(table))
        for (const field of ["successor", "predecessor"] as const) {
          const cell = table.cell(row, field);
          const [sites] = byCode.match(cell);
          if (isBlank(cell) || (!sites && namesNoItem(cell))) continue;
          const other = sites?.find(({ site }) => site === point.site) ?? sites?.[0];
          const [old, next] = field === "successor" ? [point, other] : [other, point];
          // Some systems name an item as its own successor until it has one, and an old item may be gone from the tables.
          if (!old || old.item === next?.item) continue;
          old.cite(field, table, [row]);
          if (next) old.record.successor = next.record;
          else
            old.leaveOut(
              table,
              row,
              new BadRow("The item that replaces it is in no table of items.", quoted(cell)),
              "row left out",
            );
        }
}
