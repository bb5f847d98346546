import { idOf, type Inquiry } from "../inquiry";
import { groupBy, shownColumn, textIn, type Table } from "../table";
import { entryTypeOf, plain } from "../words";

export type EntryKind = "demand" | "return" | "other";

/** SAP's standard movement types: issues to a cost centre, project, order or customer; their reversals; receipts, transfers, scrap and counts. */
const MOVEMENT_TYPES: Readonly<Record<EntryKind, string>> = {
  demand: "201 221 231 241 251 261 281 291 543 601",
  return: "202 222 232 242 252 262 282 292 544 602 651 653",
  other:
    "101 102 103 104 105 106 122 123 161 162 301 302 309 310 311 312 321 322 343 344 501 502 541 542 551 552 561 562 641 642 701 702 711 712",
};

function movementKind(code: string): EntryKind | undefined {
  return (Object.keys(MOVEMENT_TYPES) as EntryKind[]).find((kind) =>
    MOVEMENT_TYPES[kind].split(" ").includes(code),
  );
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
  const isSap =
    /^(movement type|mvt|bwart|bwa|bewegungsart)/.test(plain(table.columns.type.header)) &&
    types.every((type) => /^(\d{3})?$/.test(type));
  const kinds = new Map(types.map((type) => [type, isSap ? movementKind(type) : entryTypeOf(type)]));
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

  const all = new Map(
    types.map((type) => [type, kinds.get(type) ?? (chosen.has(shown(type)) ? "demand" : "other")] as const),
  );
  const byKind = groupBy(types, (type) => all.get(type));
  const listed = (kind: EntryKind, what: string): string =>
    byKind.has(kind) ? ` ${what}: ${byKind.get(kind)?.map(shown).join(", ")}.` : "";
  inquiry.notes.add(
    `Entry types in ${table.name}.${listed("demand", "Demand")}${listed("return", "Returns")}${listed("other", "Not counted")}`,
  );
  return all;
}
