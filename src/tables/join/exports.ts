import { groupBy } from "../collections";
import type { Inquiry } from "../inquiry";
import type { Table } from "../table";

/** Tables with the same role and fields are parts of one export, such as a file for each year. This is their common key. */
export function familyOf({ role, columns }: Table): string {
  return [
    role.name,
    ...Object.keys(columns)
      .filter((field) => !LABELS.includes(field))
      .sort(),
  ].join();
}

/** One part of an export may lack these, and is read alike. */
const LABELS = ["customer", "document"];

/** A table's name without the dates and numbers that change from one export to the next. */
export function stemOf(name: string): string {
  const stem = name
    .replace(/\.\w{3,4}(?=:|$)|![A-Z]+\d*:[A-Z]+\d*$/, "")
    .replace(/[-_ .(]*\d[-\d_ .)]*/g, " ");
  return stem.replace(/ +/g, " ").trim();
}

/** Tables by the export that they are parts of, each under a name that tells it from the others. */
export function byExport(tables: readonly Table[], keyOf = familyOf): Map<string, Table[]> {
  const exports = new Map<string, Table[]>();
  for (const parts of groupBy(tables, keyOf).values()) {
    const stem = stemOf(parts[0].name) || parts[0].role.label;
    exports.set(exports.has(stem) ? parts[0].name : stem, parts);
  }
  return exports;
}

/** The export to take one item's figure from. Where they disagree, the user says which comes first. */
export function chooseExport(
  inquiry: Inquiry,
  what: { id: string; name: string; code: string },
  figures: ReadonlyMap<string, number>,
  all: readonly string[],
): string {
  const [[first, value]] = figures;
  if ([...figures.values()].every((other) => Math.abs(other - value) <= 1e-9 * Math.abs(value))) return first;
  const said = [...figures]
    .map(([name, figure]) => `${Number(figure.toPrecision(6))} in ${name}`)
    .join(" and ");
  const text = `Several tables give ${what.name}: for ${what.code}, ${said}. Which comes first?`;
  const choice = inquiry.ask({ id: what.id, text, choices: all });
  return figures.has(choice) ? choice : first;
}
