import { plural } from "../functions/number-text";
import { FIELD_LABELS, ROLE_LABELS, type Field } from "./fields";
import type { Settled, TableView } from "./reading";
import type { Table } from "./table";

/* Says how each table was understood. */

function summaryOf(table: Table, matched: number | undefined, items: number | undefined): string {
  const rows = table.rows.length;
  const noun = table.role === "order lines" ? "order line" : table.role === "demand lines" ? "line" : "row";
  if (items !== undefined)
    return items === rows ? plural(items, "item") : `${plural(items, "item")} in ${plural(rows, noun)}`;
  if (table.role === "unused") return `${plural(rows, "row")}, not used`;
  if (table.role === "suppliers") return plural(rows, "supplier");
  const some = `${(matched ?? 0).toLocaleString("en-US")} of`;
  if (table.role === "order headers")
    return `${some} ${plural(rows, "order")} ${rows === 1 ? "has" : "have"} lines`;
  return `${some} ${plural(rows, noun)} ${rows === 1 ? "matches" : "match"} an item`;
}

/** `items` is the number of items, for the table that lists them. */
export function viewOf(table: Table, matched?: number, items?: number): TableView {
  const { name, role, layout, columns, history, rows } = table;
  const periods = role === "demand by period" ? history : [];
  return {
    name,
    role,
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
    summary: summaryOf(table, matched, items),
  };
}

export function describeTable({ name, role, columns, summary }: TableView): string {
  if (role === "unused") return `${name} is not used.`;
  const used = Object.entries(columns).map(([field, header]) => {
    const label = FIELD_LABELS[field as Field];
    return label.toLowerCase() === header.toLowerCase()
      ? `"${header}"`
      : `"${header}" as ${label.toLowerCase()}`;
  });
  return `${name} is read as ${ROLE_LABELS[role].toLowerCase()} (${summary}). Columns used: ${used.join("; ")}.`;
}

export function describeChoice({ text, choice, by }: Settled): string {
  return `${text} ${by === "user" ? "Your answer" : "Taken as"}: ${choice}.`;
}
