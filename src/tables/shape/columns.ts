import { FIELDS_OF, type Field, type Role } from "../fields";
import { textOf } from "../grid";
import { entryTypeOf, hasCue, namesCustomersPlace, namesQuantity, statusOf } from "../words";
import { MATCHES, weightOf, type Meaning } from "../words/meanings";
import { fits, holdsDateText, shareOf } from "./fit";
import type { Column } from "./layout";

export type Columns = Partial<Record<Field, Column>>;

/** Fields that a role reads from a column named for another, when none is named for them. */
const STAND_INS: Partial<Record<Role, readonly (readonly [Field, Field])[]>> = {
  stock: [["onHand", "quantity"]],
  items: [["demand", "issued"]],
  "demand lines": [
    ["date", "confirmed"],
    ["date", "due"],
    ["quantity", "received"],
  ],
  suppliers: [["supplier", "item"]],
};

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

/** The columns that may hold a field, best first. An empty one comes after any that is not. */
export function candidates(field: Field, columns: readonly Column[]): Column[] {
  const weight = (column: Column): number =>
    weightOf(column.meanings[field] as Meaning) + (column.sample.length === 0 ? MATCHES.length : 0);
  return columns
    .filter((column) => column.meanings[field] && fits(field, column))
    .sort((a, b) => weight(a) - weight(b));
}

export function holdsWords(
  column: Column,
  kindOf: (text: string) => string | undefined,
  telling: readonly string[],
): boolean {
  const kinds = column.sample.map((cell) => kindOf(textOf(cell)) ?? null);
  return shareOf(kinds, (kind) => kind !== null) > 0.6 && kinds.some((kind) => telling.includes(kind ?? ""));
}

/** The letters for in and out, or for debit and credit. */
const DIRECTIONS = ["e s", "i o", "c d", "h s", "+ -"];

/** A ledger without entry types has a pair of letters, or the place that each move went to. */
function holdsDirections({ header, sample, meanings }: Column): boolean {
  const values = [...new Set(sample.map((cell) => textOf(cell).toLowerCase()))].sort();
  if (DIRECTIONS.includes(values.join(" "))) return !!meanings.type || Object.keys(meanings).length === 0;
  return !hasCue(header, "origin") && values.some(namesCustomersPlace);
}

/** A pivot with several values has a row for each. */
function holdsMeasures({ sample, meanings }: Column): boolean {
  const values = [...new Set(sample.map(textOf))];
  const named = !meanings.item && !meanings.description && 2 * values.length <= sample.length;
  return named && values.some(namesQuantity) && values.some((value) => hasCue(value, "money"));
}

/** What a column's values show it to be, whatever its header. */
const BY_VALUES: readonly (readonly [Role[], Field, (column: Column) => boolean])[] = [
  [
    ["order lines", "order headers"],
    "status",
    (column) => !hasCue(column.header, "paperwork") && holdsWords(column, statusOf, ["closed", "cancelled"]),
  ],
  [["demand lines"], "type", (column) => holdsWords(column, entryTypeOf, ["demand"])],
  [["demand lines"], "type", holdsDirections],
  [["demand by period"], "type", holdsMeasures],
  [["demand lines"], "date", holdsDateText],
  // These words are too slight to be read in any other header.
  [
    ["items", "stock", "demand by period"],
    "priceUnit",
    (column) => /(^| )(pro|je|par|por)$/i.test(column.header) && fits("priceUnit", column),
  ],
];

/**
 * The likeliest column for each field of a role. No column gets two fields.
 *
 * @param given Fields that are settled already; null for one that no column holds.
 */
export function guessColumns(
  role: Role,
  columns: readonly Column[],
  given: Partial<Record<Field, Column | null>>,
): Columns {
  const found = { ...given };
  const free = (): Column[] => columns.filter((column) => !Object.values(found).includes(column));
  const fields = [...new Set([...FIRST, ...FIELDS_OF[role]])].filter((field) =>
    FIELDS_OF[role].includes(field),
  );
  const take = (field: Field, column: Column | undefined): void => {
    if (column && found[field] === undefined) found[field] = column;
  };

  // A column that holds entry types beats one that is only called "Type".
  for (const [roles, field, shows] of BY_VALUES)
    if (roles.includes(role))
      take(
        field,
        candidates(field, free()).find((column) => field !== "date" && shows(column)),
      );
  // A telling name in any form beats a vague one: "Cost per unit" beats "Price".
  for (const vague of [false, true])
    for (const match of MATCHES)
      for (const field of fields)
        take(
          field,
          candidates(field, free()).find(({ meanings }) => {
            const meaning = meanings[field] as Meaning;
            const whole = meaning.match !== "partial";
            return meaning.match === match && (vague || (whole && !meaning.vague));
          }),
        );
  for (const [field, other] of STAND_INS[role] ?? [])
    if (!(field === "onHand" && found.available)) take(field, candidates(other, free())[0]);
  for (const [roles, field, shows] of BY_VALUES) if (roles.includes(role)) take(field, free().find(shows));
  return Object.fromEntries(Object.entries(found).filter(([, column]) => column));
}
