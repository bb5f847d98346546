import { plural } from "../functions/number-text";
import { fieldLabel, type Field } from "./fields";
import type { Settled, TableView } from "./reading";
import type { Table } from "./table";

/* Says how each table was understood. */

function summaryOf(table: Table, items: number | undefined): string {
  const { role, rows, matched } = table;
  const [all, one] = [plural(rows.length, role.noun), rows.length === 1];
  if (table.waiting) return `${plural(rows.length, "row")}, waiting for an answer`;
  if (table.is("unused")) return `${all}, not used`;
  if (items !== undefined) return plural(items, "item") + (items === rows.length ? "" : ` in ${all}`);
  if (role.key === "supplier") return all;
  const have = role.key ? `${one ? "has" : "have"} lines` : `${one ? "matches" : "match"} an item`;
  return `${matched.toLocaleString("en-US")} of ${all} ${have}`;
}

/** `items` is the number of items, for the table that lists them. */
export function viewOf(table: Table, items?: number): TableView {
  const { name, role, layout, columns, periods, rows } = table;
  // A table of items with a row for each supplier is a list of their terms.
  const hasTerms = table.is("items") && items === undefined && (columns.supplier ?? columns.supplierName);
  const label = hasTerms && !columns.description ? "Suppliers' terms by item" : role.label;
  return {
    name,
    role: role.name,
    label,
    headerRow: layout.grid.row + layout.headerIndex + 1,
    rows: rows.length,
    headers: layout.columns.map((column) => column.header),
    columns: Object.fromEntries(Object.entries(columns).map(([field, column]) => [field, column.header])),
    ...(periods.length > 0 && {
      history: {
        first: periods[0].header,
        last: periods[periods.length - 1].header,
        periods: periods.length,
      },
    }),
    summary: summaryOf(table, items),
  };
}

export function describeTable({ name, role, label, columns, summary }: TableView): string {
  if (role === "unused") return `${name} is not used.`;
  const used = Object.entries(columns).map(([field, header]) => {
    const meaning = fieldLabel(field as Field).toLowerCase();
    return meaning === header.toLowerCase() ? `"${header}"` : `"${header}" as ${meaning}`;
  });
  return `${name} is read as ${label.toLowerCase()} (${summary}). Columns used: ${used.join("; ")}.`;
}

export function describeChoice({ text, choice, by }: Settled): string {
  return `${text} ${by === "user" ? "Your answer" : "Taken as"}: ${choice}.`;
}
