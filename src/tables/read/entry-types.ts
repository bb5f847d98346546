import { idOf, type Inquiry } from "../inquiry";
import { NONE } from "../reading";
import { groupBy, shownColumn, textIn, type Table } from "../table";
import { entryTypeOf, namesCustomersPlace, plain } from "../words";

export type EntryKind = "demand" | "return" | "other";

/** Codes that mean something only under their own header. */
const CODES: readonly { header: RegExp; form: RegExp; kinds: Readonly<Record<EntryKind, string>> }[] = [
  {
    // SAP's movement types: issues to a cost centre, project, order or customer; their reversals; receipts, transfers, scrap and counts.
    header: /^(movement type|mvt|bwart|bwa|bewegungsart|tmv|cmv|clase de movimiento|code mouvement)/,
    form: /^(\d{3})?$/,
    kinds: {
      demand: "201 221 231 241 251 261 281 291 543 601",
      return: "202 222 232 242 252 262 282 292 544 602 651 653",
      other:
        "101 102 103 104 105 106 122 123 161 162 301 302 309 310 311 312 321 322 343 344 501 502 541 542 551 552 561 562 641 642 701 702 711 712",
    },
  },
  {
    // Its billing types: invoices and cash sales; returns and cancellations; pro formas, and memos that move no goods.
    header: /^(billing type|fkart|fakturaart)/,
    form: /^[A-Z\d]{0,4}$/,
    kinds: { demand: "F1 F2 BV", return: "RE S1", other: "F5 F8 G2 L2" },
  },
];

/** Tells the kind of a column's values, where that is known. */
function classifierFor(header: string, types: readonly string[]): (type: string) => EntryKind | undefined {
  const codes = CODES.find(
    (some) => some.header.test(plain(header)) && types.every((type) => some.form.test(type)),
  );
  if (!codes) return (type) => (namesCustomersPlace(type) ? "demand" : entryTypeOf(type));
  const kinds = Object.keys(codes.kinds) as EntryKind[];
  return (type) => kinds.find((kind) => codes.kinds[kind].split(" ").includes(type));
}

/** What each entry type of some tables is. Those that no language knows are asked about, all in one question. */
export function entryKinds(tables: readonly Table[], inquiry: Inquiry): ReadonlyMap<string, EntryKind> {
  const counts = new Map<string, number>();
  for (const table of tables)
    for (const row of table.columns.type ? table.rows : []) {
      const type = textIn(table, row, "type");
      counts.set(type, (counts.get(type) ?? 0) + 1);
    }
  const [table] = tables.filter(({ columns }) => columns.type);
  if (!table?.columns.type) return new Map([["", "demand"]]);
  const types = [...counts.keys()];
  const kindOf = classifierFor(table.columns.type.header, types);
  const kinds = new Map(types.map((type) => [type, kindOf(type)]));
  const unknown = types.filter((type) => kinds.get(type) === undefined);
  const shown = (type: string): string => type || "(blank)";
  const text = `Which values of ${shownColumn(table, table.columns.type)} are demand?`;
  // One unknown type alone is all that the export has to offer.
  const chosen =
    types.length === 1
      ? new Set(unknown.map(shown))
      : inquiry.askWhich(
          idOf("demand-types", table.role),
          text,
          new Map(unknown.map((type) => [shown(type), counts.get(type) ?? 0])),
        );
  const others = unknown.map(shown).filter((type) => !chosen.has(type));
  const returned =
    others.length > 0 &&
    inquiry.assume({
      id: idOf("return-type", table.role),
      text: `Is another value of ${shownColumn(table, table.columns.type)} a return, which comes off demand?`,
      choices: [NONE, ...others],
    });
  const answered = (type: string): EntryKind =>
    chosen.has(type) ? "demand" : type === returned && returned !== NONE ? "return" : "other";

  const all = new Map(types.map((type) => [type, kinds.get(type) ?? answered(shown(type))]));
  const byKind = groupBy(types, (type) => all.get(type));
  const listed = (kind: EntryKind, what: string): string =>
    byKind.has(kind) ? ` ${what}: ${byKind.get(kind)?.map(shown).join(", ")}.` : "";
  inquiry.notes.add(
    `Entry types in ${table.name}.${listed("demand", "Demand")}${listed("return", "Returns")}${listed("other", "Not counted")}`,
  );
  return all;
}
