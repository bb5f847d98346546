import { daysIn } from "../cells/duration";
import type { Field } from "../fields";
import { idOf } from "../inquiry";
import { quoted, type Column, type Row } from "../layout/layout";
import { holdsNumbers } from "../layout/value-kinds";
import { roughAmount, type Table } from "../table";
import { hasCue } from "../words";

/** Columns that may have to be added to a field, or taken off it. */
export interface Correction {
  readonly field: Field;
  readonly sign: 1 | -1;
  readonly matches: (header: string, column: Column) => boolean;
  /** The answer where the header settles it. Without one, the user is asked. */
  readonly assumed?: "yes" | "no";
}

/** The unmapped columns that pass a test and hold quantities, not all of them 0. */
export function unmappedQuantities(table: Table, test: (column: Column) => unknown = () => true): Column[] {
  const isQuantity = (column: Column): boolean =>
    holdsNumbers(column) && !column.header.includes("%") && !hasCue(column.header, "money");
  return table.unmapped.filter(
    (column) => test(column) && isQuantity(column) && table.rows.some((row) => roughAmount(row, column)),
  );
}

/** The id and the opening sentence of a question about some unmapped columns. A new column makes a new question. */
export function aboutColumns(
  topic: string,
  table: Table,
  columns: readonly Column[],
): { id: string; text: string } {
  const headers = columns.map(({ header }) => header);
  const row = table.rows.find((some) => amountOrTime(some, columns[0]));
  const text = `${table.name} also has "${headers.join('" and "')}", such as ${quoted(row?.cells[columns[0].index])} in row ${row?.number}.`;
  return { id: idOf(topic, table.role.name, ...[...headers].sort()), text };
}

const amountOrTime = (row: Row, column: Column): unknown =>
  roughAmount(row, column) || daysIn(row.cells[column.index]);

export function correct(table: Table, { field, sign, matches, assumed }: Correction): void {
  const main = table.columns[field] ?? (field === "issued" ? table.columns.quantity : undefined);
  const test = (column: Column): boolean => matches(column.header, column);
  if (!main) return;
  const found =
    field === "leadTime"
      ? table.unmapped.filter((column) => test(column) && table.rows.some((row) => amountOrTime(row, column)))
      : unmappedQuantities(table, test);
  if (found.length === 0) return;
  const { id, text } = aboutColumns(sign < 0 ? "take-off" : "add", table, found);
  const question = {
    id,
    text: `${text} Should that be ${sign < 0 ? "taken off" : "added to"} "${main.header}"?`,
    choices: assumed === "no" ? ["no", "yes"] : ["yes", "no"],
  };
  if (table.inquiry.askUnless(!!assumed, question) === "no") return;
  table.corrections.push(...found.map((column) => ({ field, column, sign })));
  for (const column of found) table.claimed.add(column);
}
