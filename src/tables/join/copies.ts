import type { Field } from "../fields";
import { idOf, type Inquiry } from "../inquiry";
import { familyOf, groupBy, setAside, textIn, type Table } from "../table";

/** What makes a row the same row in a later export. */
const IDENTITY: readonly Field[] = ["item", "site", "place", "supplier", "order", "line"];

/** Parts of one export share few rows; two exports of one list share most. */
const OVERLAP = 0.3;
const ALL = "use all of them";

function identities(table: Table): Set<string> {
  const fields: readonly Field[] =
    table.role === "demand lines" ? ["item", "site", "date", "quantity", "issued"] : IDENTITY;
  return new Set(table.rows.map((row) => fields.map((field) => textIn(table, row, field)).join("\n")));
}

function overlap(a: Table, b: Table, rowsOf: (table: Table) => Set<string>): boolean {
  const periods = new Set(a.history.map((column) => column.header));
  if (a.history.length > 0 && !b.history.some((column) => periods.has(column.header))) return false;
  const [ours, theirs] = [rowsOf(a), rowsOf(b)];
  const shared = [...ours].filter((row) => theirs.has(row)).length;
  return shared > OVERLAP * Math.min(ours.size, theirs.size);
}

/** Last week's export often lies beside this week's. Asks which to use, and sets the others aside. */
export function setCopiesAside(tables: readonly Table[], inquiry: Inquiry): void {
  for (const family of groupBy(tables, familyOf).values()) {
    if (family.length < 2 || family[0].role === "unused") continue;
    const rows = new Map(family.map((table) => [table, identities(table)]));
    const rowsOf = (table: Table): Set<string> => rows.get(table) ?? new Set();
    const copies = family.filter((table) =>
      family.some((other) => other !== table && overlap(table, other, rowsOf)),
    );
    if (copies.length === 0) continue;
    const names = copies.map((table) => table.name);
    const choice = inquiry.ask({
      // The names are in the id, so that one more export is asked about again.
      id: idOf("copies", ...names),
      text: `${names.join(" and ")} have many rows in common, as two exports of one list would. Which should be used?`,
      choices: [...names, ALL],
    });
    for (const table of copies) if (choice !== ALL && choice !== table.name) setAside(table);
  }
}
