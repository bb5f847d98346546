import { daysIn } from "../cells/duration";
import type { Context } from "../context";
import { fieldKind, type Field } from "../fields";
import { sharesKey } from "../join/headers";
import { headingText, type Column } from "../layout/layout";
import { labelOf } from "../layout/period-columns";
import { numbersIn } from "../layout/value-kinds";
import type { RoleDeclaration } from "../roles/declaration";
import type { Table } from "../table";
import { namesQuantity } from "../words";
import { isWhole } from "../words/meanings";
import { spanIn } from "../words/time";
import { columnsFor, confirmColumn, confirmationId } from "./ask-column";
import { candidates } from "./match-columns";

/** True if the values bear out a header that only suggests its field, or if a later check will put it to the user. */
function isBorneOut(table: Table, field: Field, column: Column): boolean {
  const kind = fieldKind(field);
  const isAlone = columnsFor(field, [table]).length === 1;
  // Keys are held against the other tables, and statuses and types against the known words.
  if (kind === "text" || kind === "category" || column.sample.length === 0) return true;
  if (kind.startsWith("date")) return field === "orderDate" || (isAlone && field !== "confirmed");
  if ((field === "onHand" || field === "leadTime") && candidates(field, table.unmapped).length > 0)
    return true;
  if (field === "openQuantity" && table.columns.quantity && table.columns.received) return true;
  if (kind === "duration") return !!spanIn(headingText(column)) || column.sample.some((cell) => daysIn(cell));
  if (field === "onHand" && labelOf(column)?.period) return true;
  return (
    numbersIn(column).every((number) => number === 0) ||
    (field === "quantity" && isAlone && namesQuantity(column.header))
  );
}

export const isSuggested = (table: Table, field: Field, { meanings }: Column): boolean =>
  !table.fixed.has(field) &&
  (Object.keys(meanings).length > 0 || field === "date") &&
  !Object.values(meanings).some(isWhole);

/** Has each partial match confirmed by its values or by the user, and takes up the answers to earlier cross-checks. */
export function confirmSuggestions(table: Table, { tables, itemTables }: Context): void {
  const headers = tables.filter(
    (other) => other.role === (table.role as RoleDeclaration).headerRole && sharesKey(table, other),
  );
  for (const [field, column] of Object.entries(table.columns) as [Field, Column][]) {
    const among = field === "price" && itemTables.includes(table) ? itemTables : [table];
    const hasBetter = [...among, ...headers].some(({ columns }) => isWhole(columns[field]?.meanings[field]));
    if (table.inquiry.isAnswered(confirmationId(table, field)))
      confirmColumn(table, field, `${table.quote(column)} was questioned.`, among);
    else if (!isSuggested(table, field, column)) continue;
    // A header such as "Supplier part" names the supplier's code for the item.
    else if (field === "supplier" && column.meanings.item) delete table.columns[field];
    // The check of marked rows asks about a flag that is left unmapped.
    else if (fieldKind(field) === "flag" || hasBetter) delete table.columns[field];
    else if (!isBorneOut(table, field, column))
      confirmColumn(table, field, `The header ${table.quote(column)} is known only in part.`, among);
  }
}
