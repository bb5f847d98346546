import type { Inquiry } from "../inquiry";
import { familyOf, groupBy, stemOf, type Table } from "../table";

/** Tables by the export that they are parts of, each under a name that tells it from the others. */
export function byExport(tables: readonly Table[]): Map<string, Table[]> {
  const exports = new Map<string, Table[]>();
  for (const parts of groupBy(tables, familyOf).values()) {
    const stem = stemOf(parts[0]);
    exports.set(exports.has(stem) ? parts[0].name : stem, parts);
  }
  return exports;
}

/** Where two exports disagree on a figure, asks whose to take. `offers` has each one's figure for one item. */
export function chooseSource(
  inquiry: Inquiry,
  what: { id: string; name: string },
  code: string,
  offers: ReadonlyMap<string, number>,
  all: readonly string[],
): number | undefined {
  const [first, ...others] = offers.values();
  if (others.every((value) => Math.abs(value - first) <= 1e-9 * Math.abs(first))) return first;
  const said = [...offers]
    .map(([source, value]) => `${Number(value.toPrecision(6))} in ${source}`)
    .join(" and ");
  const text = `Several tables give ${what.name}: for ${code}, ${said}. Which comes first?`;
  return offers.get(inquiry.ask({ id: what.id, text, choices: all })) ?? first;
}
