import { cached, groupBy } from "../collections";
import type { Context } from "../context";
import type { Field } from "../fields";
import { idOf } from "../inquiry";
import { familyOf } from "../join/exports";
import type { RoleDeclaration } from "../roles/declaration";
import type { Table } from "../table";

const KEYS: readonly Field[] = ["item", "site", "place", "supplier", "order", "line", "document"];

/** Parts of one export share few rows; two exports of one list share most. */
const OVERLAP = 0.3;
const ALL = "use all of them";

const identitiesIn = cached((table: Table) => {
  const { identity = KEYS } = table.role as RoleDeclaration;
  // Until its keys are known, a row is the same only if all of it is.
  const hasKeys = identity.some((field) => table.columns[field]);
  return new Set(
    table.rows.map((row) =>
      (hasKeys ? identity.map((field) => table.text(row, field)) : row.cells).join("\n"),
    ),
  );
});

function overlap(a: Table, b: Table): boolean {
  const periods = new Set(a.periods.map((column) => column.header));
  if (periods.size > 0 && !b.periods.some((column) => periods.has(column.header))) return false;
  const [ours, theirs] = [identitiesIn(a), identitiesIn(b)];
  return [...ours].filter((row) => theirs.has(row)).length > OVERLAP * Math.min(ours.size, theirs.size);
}

/** Last week's export often lies beside this week's. Asks which to use, and sets the others aside. */
export function setCopiesAside({ tables, inquiry }: Context): void {
  for (const family of groupBy(tables, familyOf).values()) {
    const copies = family.filter((table) => family.some((other) => other !== table && overlap(table, other)));
    if (copies.length === 0) continue;
    const names = copies.map((table) => table.name);
    const choice = inquiry.ask({
      // The names are in the id, so that one more export is asked about again.
      id: idOf("copies", ...names),
      text: `${names.join(" and ")} have many rows in common, as two exports of one list would. Which should be used?`,
      choices: [...names, ALL],
    });
    for (const table of copies) if (choice !== ALL && choice !== table.name) table.setAside();
  }
}
