import { cached, distinct, groupBy, ranked, shareOf, sum } from "../../collections";
import { textOf } from "../../grid";
import { idOf } from "../../inquiry";
import type { Column } from "../../layout/layout";
import { holdsWords } from "../../layout/value-kinds";
import { NONE } from "../../reading";
import { roughAmount, type Table } from "../../table";
import {
  entryTypeOf,
  finder,
  hasCue,
  namesCustomersPlace,
  namesQuantity,
  patternOf,
  plain,
} from "../../words";
import codes from "../../words/system-codes.json";

export type EntryKind = "demand" | "return" | "other";

/** True for known entry types; for a pair of letters for in and out; or for the place that each move went to. */
export function holdsEntryTypes(column: Column): boolean {
  const { header, sample, meanings } = column;
  const values = distinct(sample.map((cell) => textOf(cell).toLowerCase())).sort();
  if (codes.directions.includes(values.join(" ")))
    return !!meanings.type || Object.keys(meanings).length === 0;
  return (
    holdsWords(column, entryTypeOf, "demand") ||
    (!hasCue(header, "origin") && values.some(namesCustomersPlace))
  );
}

/** True for the column by which a pivot with several values has a row for each. */
export function holdsMeasures({ sample, meanings }: Column): boolean {
  const values = distinct(sample.map(textOf));
  const named = !meanings.item && !meanings.description && 2 * values.length <= sample.length;
  return named && values.some(namesQuantity) && values.some((value) => hasCue(value, "money"));
}

/** Which of a sale's documents a type or a table is named for. */
export const documentOf = (name: string): string =>
  hasCue(name, "invoice") ? "invoice" : hasCue(name, "order") ? "order" : "movement";

/** Tells the kind of a column's values, where that is known. Some codes mean something only under their own header. */
function classifierFor(tables: readonly Table[], header: string): (type: string) => EntryKind | undefined {
  const system = codes.entryTypes.find(({ headers }) =>
    new RegExp(`^${patternOf(headers)}`).test(plain(header)),
  );
  // A cancelled invoice that is flagged is left out, and its cancellation then has nothing to take back.
  const cancellation = tables.some(({ ended }) => ended.size > 0) ? "other" : "return";
  return (type) => {
    const kind = (["demand", "return", "cancellation", "other"] as const).find(
      (some) => type !== "" && system?.[some].split(" ").includes(type),
    );
    return kind === "cancellation"
      ? cancellation
      : (kind ?? (namesCustomersPlace(type) ? "demand" : entryTypeOf(type)));
  };
}

/** Of the types of demand, those that repeat the sales of another document and that the user does not choose. */
function repeatedDocuments(tables: readonly Table[], types: readonly string[]): string[] {
  const salesOf = cached((type: string) =>
    tables.flatMap((table) =>
      table.rows.flatMap((row) =>
        table.text(row, "type") === type
          ? `${table.text(row, "item")} ${Math.abs(roughAmount(row, table.column("issued", "quantity")))}`
          : [],
      ),
    ),
  );
  const repeats = (type: string, other: string): boolean => {
    const theirs = new Set(salesOf(other));
    return shareOf(salesOf(type), (sale) => theirs.has(sale)) > 0.5;
  };
  const repeated = types.filter((type) =>
    types.some(
      (other) => documentOf(other) !== documentOf(type) && (repeats(type, other) || repeats(other, type)),
    ),
  );
  if (repeated.length === 0) return [];
  const byDocument = groupBy(repeated, documentOf);
  const choices = ["movement", "invoice", "order"].flatMap(
    (document) => byDocument.get(document)?.join(" and ") ?? [],
  );
  const text = `The same quantities of the same items appear in ${tables[0].name} as ${choices.join(", and as ")}. If these are one sale, which should count?`;
  const choice = tables[0].inquiry.ask({ id: "sale-documents", text, choices: [...choices, "all of them"] });
  return choice === "all of them"
    ? []
    : repeated.filter((type) => byDocument.get(documentOf(type))?.join(" and ") !== choice);
}

const namesDemand = finder(({ entryTypes }) => entryTypes.demand);
const namesOther = finder(({ entryTypes }) => [entryTypes.return, entryTypes.other].join());

/** The unknown types that hold a word for demand. With none, and no known type of demand either, it is the commonest that takes stock out. */
function likeliestDemand(
  tables: readonly Table[],
  seen: readonly string[],
  hasKnownDemand: boolean,
): string[] {
  const [table] = tables;
  // A receipt that is reversed takes stock out too, so it is the type's total that counts.
  const rowsOf = groupBy(table.rows, (row) => table.text(row, "type"));
  const takesOut = (type: string): boolean =>
    sum((rowsOf.get(type) ?? []).map((row) => roughAmount(row, table.columns.quantity))) < 0;
  const types = ranked(
    groupBy(seen, String),
    ([type, rows]) => rows.length + (takesOut(type) ? seen.length : 0),
  ).map(([type]) => type);
  const named = types.filter((type) => namesDemand(type) && !namesOther(type));
  return named.length > 0 ? named : hasKnownDemand ? [NONE] : types.slice(0, 1);
}

/** What each entry type of some tables is. Those that no language knows are asked about, all in one question. */
export function entryKinds(tables: readonly Table[]): ReadonlyMap<string, EntryKind> {
  const typed = tables.filter((table) => table.column("type"));
  const column = typed[0]?.column("type");
  if (!column) return new Map();
  const [{ inquiry, role, name }] = typed;
  const seen = typed.flatMap((table) => table.rows.map((row) => table.text(row, "type")));
  const types = distinct(seen);
  const kindOf = cached(classifierFor(typed, column.header));
  const shown = (type: string): string => type || "(blank)";
  const unknown = seen.filter((type) => !kindOf(type)).map(shown);
  // One unknown type alone is all that the export has to offer.
  const chosen =
    types.length === 1
      ? new Set(unknown)
      : inquiry.askWhich(
          idOf("demand-types", role.name),
          `Which values of ${typed[0].quote(column)} are demand?`,
          unknown,
          likeliestDemand(
            typed,
            unknown,
            types.some((type) => kindOf(type) === "demand"),
          ),
        );
  const others = distinct(unknown).filter((type) => !chosen.has(type));
  const text = `Is another value of ${typed[0].quote(column)} a return, which comes off demand?`;
  const returned =
    others.length > 0 &&
    inquiry.assume({ id: idOf("return-type", role.name), text, choices: [NONE, ...others] });
  const repeated =
    typed[0].periods.length > 0
      ? []
      : repeatedDocuments(
          typed,
          types.filter((type) => kindOf(type) === "demand"),
        );
  const answered = (type: string): EntryKind =>
    chosen.has(type) ? "demand" : type === returned && returned !== NONE ? "return" : "other";

  const kinds = new Map(
    types.map((type) => [type, repeated.includes(type) ? "other" : (kindOf(type) ?? answered(shown(type)))]),
  );
  const byKind = groupBy(types, (type) => kinds.get(type));
  const listed = (kind: EntryKind, what: string): string =>
    byKind.has(kind) ? ` ${what}: ${byKind.get(kind)?.map(shown).join(", ")}.` : "";
  inquiry.note(
    `Entry types in ${name}.${listed("demand", "Demand")}${listed("return", "Returns")}${listed("other", "Not counted")}`,
  );
  return kinds;
}
