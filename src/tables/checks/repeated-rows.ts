import { groupBy } from "../collections";
import { fieldLabel, type Field } from "../fields";
import { textOf } from "../grid";
import { BadRow, idOf } from "../inquiry";
import type { StockPoint } from "../join/stock-points";
import type { Row } from "../layout/layout";
import { differing, sameCells, type Table } from "../table";

/** A row with its stock or its demand. */
export interface Amount {
  readonly row: Row;
  readonly value: number;
}

/** A row's site, bin and batch together. A table may have a column for each. */
export function placeOf(table: Table, row: Row): string {
  const { layout, columns } = table;
  const places = layout.columns.filter(
    (column) =>
      column.meanings.place ?? column.meanings.site ?? (column === columns.place || column === columns.site),
  );
  return places.map((column) => textOf(row.cells[column.index])).join("\n");
}

/**
 * Those of an item's rows for one place that add up. A table of items repeats a figure on the row of
 * each supplier, and an export may repeat a row; what is neither is asked about.
 */
export function distinctAmounts(
  amounts: readonly Amount[],
  table: Table,
  field: Field,
  point: StockPoint,
): readonly Amount[] {
  const [first, ...others] = amounts;
  if (others.length === 0 || others.every(({ value }) => value === 0)) return amounts;
  const equal = others.every(({ value }) => value === first.value);
  const apart = (by: Field): boolean => groupBy(amounts, ({ row }) => table.text(row, by)).size > 1;
  if (equal && (["supplier", "supplierName", "minimumOrder", "type"] as const).some(apart)) return [first];
  const copies = others.filter(({ row }, i) =>
    amounts.slice(0, i + 1).some((earlier) => sameCells(earlier.row, row)),
  );
  if (table.is("stock") && copies.length === 0) return amounts;

  const id = idOf("repeated-rows", table.role.name, field);
  const rows = `Rows ${first.row.number} and ${others[0].row.number} of ${table.name}`;
  const text = `${rows} are both for ${point.item.code}, with ${first.value} and ${others[0].value} as "${fieldLabel(field)}". Do such rows add up?`;
  // A column of unknown meaning in which the rows differ may be the place.
  const copied =
    !table.is("stock") &&
    equal &&
    differing(
      table.unmapped,
      amounts.map(({ row }) => row),
    ).length === 0;
  const choice = copied
    ? "no"
    : table.inquiry.ask({ id, text, choices: ["yes, add them up", "no, count one"] });
  if (choice === "yes, add them up") return amounts;
  const dropped = table.is("stock") ? copies : others;
  const fault = new BadRow("The item is listed again.", `Row ${first.row.number} is used.`);
  for (const { row, value } of dropped)
    point.leaveOut(
      table,
      row,
      fault,
      table.is("stock") || value === first.value ? "passed over" : "row left out",
    );
  return amounts.filter((amount) => !dropped.includes(amount));
}
