import { FIELD_LABELS, type Field } from "../fields";
import { textOf } from "../grid";
import { BadRow, idOf, type Inquiry } from "../inquiry";
import type { Subject } from "../join/subjects";
import { freeColumns, groupBy, sameCells, textIn, type Row, type Table } from "../table";

/** A row with its stock or its demand. */
export interface Amount {
  readonly row: Row;
  readonly value: number;
}

export function sum(amounts: readonly { value: number }[]): number {
  return amounts.reduce((total, { value }) => total + value, 0);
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
  { table, field, subject }: { table: Table; field: Field; subject: Subject },
  inquiry: Inquiry,
): readonly Amount[] {
  const [first, ...others] = amounts;
  if (others.length === 0 || others.every(({ value }) => value === 0)) return amounts;
  const equal = others.every(({ value }) => value === first.value);
  const apart = (by: Field): boolean => groupBy(amounts, ({ row }) => textIn(table, row, by)).size > 1;
  if (equal && (["supplier", "supplierName", "minimumOrder", "type"] as const).some(apart)) return [first];
  const copies = others.filter(({ row }, i) =>
    amounts.slice(0, i + 1).some((earlier) => sameCells(earlier.row, row)),
  );
  if (table.role === "stock" && copies.length === 0) return amounts;

  const id = idOf("repeated-rows", table.role, field);
  const rows = `Rows ${first.row.number} and ${others[0].row.number} of ${table.name}`;
  const text = `${rows} are both for ${subject.entry.code}, with ${first.value} and ${others[0].value} as "${FIELD_LABELS[field]}". Do such rows add up?`;
  // A column of unknown meaning in which the rows differ may be the place.
  const alike = freeColumns(table).every(({ index }) =>
    others.every(({ row }) => row.cells[index] === first.row.cells[index]),
  );
  const copied = table.role !== "stock" && equal && alike;
  const choice = copied ? "no" : inquiry.ask({ id, text, choices: ["yes, add them up", "no, count one"] });
  if (choice === "yes, add them up") return amounts;
  const dropped = table.role === "stock" ? copies : others;
  for (const { row, value } of dropped) {
    const fault = new BadRow("The item is listed again.", `Row ${first.row.number} is used.`);
    subject.leaveOut(
      table,
      row,
      fault,
      table.role === "stock" || value === first.value ? "passed over" : "row left out",
    );
  }
  return amounts.filter((amount) => !dropped.includes(amount));
}
