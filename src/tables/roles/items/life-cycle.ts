import type { Work } from "../../../core/work";
import { roughDate } from "../../cells/date";
import { cached, groupBy } from "../../collections";
import type { Context } from "../../context";
import { isBlank, textOf, type Cell } from "../../grid";
import { BadRow } from "../../inquiry";
import { Catalogue } from "../../join/catalogue";
import type { StockPoint } from "../../join/stock-points";
import { quoted, type Column } from "../../layout/layout";
import { holdsTruths } from "../../layout/value-kinds";
import { isSet, type Table } from "../../table";
import { hasCue, statusOf, truthOf } from "../../words";

/* Reads which items are being run out, and which replace others. */

const saysRunOut = cached((text: string) => hasCue(text, "runOut"));

/** True for a flag such as "Active" in the list of items itself. */
function isActiveFlag(table: Table, column: Column): boolean {
  const isOfItems = table.is("items") && !!table.columns.description;
  return (
    isOfItems && holdsTruths(column) && hasCue(column.header, "live") && statusOf(column.header) === "open"
  );
}

/** The columns of a table that can end an item, each with the test of its cells. */
const endingColumns = cached((table: Table, asOf: number) => {
  const { discontinued, status } = table.columns;
  const tests = new Map<Column, (cell: Cell) => boolean>();
  if (discontinued) tests.set(discontinued, (cell) => isSet(cell) && (roughDate(cell) ?? 0) <= asOf);
  for (const column of table.saved.accepted ? [] : [...table.unmapped, status ?? []].flat())
    if (isActiveFlag(table, column)) tests.set(column, (cell) => truthOf(textOf(cell)) === "no");
    else if (hasCue(column.header, "lifecycle")) tests.set(column, (cell) => saysRunOut(textOf(cell)));
  return tests;
});

/** An item is not ordered if every row that one table has for it says that it has ended. */
function readDiscontinued(point: StockPoint, { itemTables, asOf }: Context): void {
  for (const table of itemTables)
    for (const [column, ends] of endingColumns(table, asOf)) {
      const rows = point.rowsIn(table);
      if (rows.length === 0 || !rows.every(({ cells }) => ends(cells[column.index] ?? null))) continue;
      point.record.notOrdered = `Not ordered: it is marked under "${column.header}".`;
      point.cite({ label: "Discontinued", columns: [column] }, table, rows);
    }
}

export function* readLifeCycles(context: Context, points: readonly StockPoint[]): Work<void> {
  for (const point of points) {
    readDiscontinued(point, context);
    yield;
  }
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
          if (isBlank(cell) || (!sites && truthOf(textOf(cell)) === "no")) continue;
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
