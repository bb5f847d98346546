import { distinct, ranked } from "../collections";
import type { Field } from "../fields";
import type { Column } from "../layout/layout";
import { fits } from "../layout/value-kinds";
import type { RoleDeclaration } from "../roles/declaration";
import type { Columns } from "../table";
import { MATCHES, isWhole, weightOf, type Meaning } from "../words/meanings";

/** Where a header names two fields, these choose first. */
const FIRST: readonly Field[] = [
  "item",
  "order",
  "supplier",
  "expeditedLeadTime",
  "openQuantity",
  "confirmed",
  "due",
];

/** The columns whose headers suggest a field and whose values fit, best first. An empty one comes after any other. */
export function candidates(field: Field, columns: readonly Column[]): Column[] {
  return ranked(
    columns.filter((column) => column.meanings[field] && fits(field, column)),
    ({ meanings, sample }) =>
      -weightOf(meanings[field] as Meaning) - (sample.length === 0 ? MATCHES.length : 0),
  );
}

/**
 * The likeliest column for each field of a role. No column gets two fields.
 *
 * @param given Fields that are settled already, with null for one that no column holds.
 */
export function matchColumns(
  role: RoleDeclaration,
  columns: readonly Column[],
  given: Partial<Record<Field, Column | null>>,
): Columns {
  const found = { ...given };
  const fields = distinct([...FIRST, ...role.fields]).filter((field) => role.fields.includes(field));
  const byValues = Object.entries(role.byValues ?? {}) as [Field, (column: Column) => boolean][];
  const take = (field: Field, named: Field | undefined, test: (column: Column) => unknown): void => {
    if (found[field] !== undefined) return;
    const free = columns.filter((column) => !Object.values(found).includes(column));
    const likely = named ? candidates(named, free) : free;
    // Every row has its order's number, so a column that few rows fill comes last.
    const filled = field === "order" ? likely.filter(({ isSparse }) => !isSparse) : [];
    const column = (filled.length > 0 ? filled : likely).find(test);
    if (column) found[field] = column;
  };

  // A column that holds entry types beats one that is only called "Type". Of several dates, the header decides.
  for (const [field, shows] of byValues) if (field !== "date") take(field, field, shows);
  // A telling name in any form beats a vague one: "Cost per unit" beats "Price".
  for (const anyName of [false, true])
    for (const match of MATCHES)
      for (const field of fields)
        take(
          field,
          field,
          ({ meanings: { [field]: meaning } }) =>
            meaning?.match === match && (anyName || (isWhole(meaning) && !meaning.vague)),
        );
  for (const [field, other] of role.standIns ?? [])
    if (!(field === "onHand" && found.available)) take(field, other, () => true);
  for (const [field, shows] of byValues) take(field, undefined, shows);
  // A bare "Name" is the supplier's only beside the supplier's code.
  const isBareName = found.supplierName?.meanings.supplierName?.vague && !("supplierName" in given);
  if (isBareName && role.key !== "supplier" && (found.supplier?.isSparse ?? true)) delete found.supplierName;
  return Object.fromEntries(Object.entries(found).filter(([, column]) => column));
}
