import { fieldLabel, type Field } from "../fields";
import type { Grid } from "../grid";
import { idOf, type Inquiry } from "../inquiry";
import { layOut, quoted, type Column, type Layout } from "../layout/layout";
import { historiesIn } from "../layout/period-columns";
import { fits, holdsNumbers } from "../layout/value-kinds";
import type { TableMapping } from "../mapping";
import { NONE } from "../reading";
import type { Table } from "../table";
import { plain } from "../words";
import { askColumn } from "./ask-column";

/* Finds last time's tables and columns in this time's grids. */

export interface Recalled {
  readonly layout: Layout;
  readonly saved?: TableMapping;
}

function columnNamed({ columns }: Layout, header: string): Column | undefined {
  return (
    columns.find((column) => column.header === header) ??
    columns.find((column) => plain(column.header) === plain(header))
  );
}

/** The share of its headers by which a table is recognised, under another name or under its own. */
const ALIKE = { renamed: 0.6, sameName: 0.25 };

function likeness(layout: Layout, saved: TableMapping): number {
  const sameName = layout.grid.name === saved.name;
  // A header row that was just chosen has no saved headers yet.
  if (sameName && saved.headerRow !== undefined && saved.role === undefined)
    return layout.grid.row + layout.headerIndex + 1 === saved.headerRow ? 2 : 0;
  const present = new Set(layout.columns.map((column) => plain(column.header)));
  const shared = saved.headers.filter((header) => present.has(plain(header))).length;
  const named = layout.columns.filter((column) => Object.keys(column.meanings).length > 0).length;
  const share =
    shared /
    Math.max(1, saved.headers.length, sameName || historiesIn(layout).size > 0 || saved.history ? 0 : named);
  return share < (sameName ? ALIKE.sameName : ALIKE.renamed) ? 0 : share + (sameName ? 0.5 : 0);
}

/** Pairs each layout with what was saved for it, and gives the saved tables that are gone. */
export function recall(
  layouts: readonly Layout[],
  tables: readonly TableMapping[],
): { found: Recalled[]; gone: TableMapping[] } {
  const layoutsFor = (found: Layout, { headerRow }: TableMapping): Layout[] =>
    headerRow === undefined ? [found] : [layOut(found.grid, headerRow), found];
  const pairs = layouts
    .flatMap((found) =>
      tables.flatMap((saved) =>
        layoutsFor(found, saved).map((layout) => ({ layout, saved, likeness: likeness(layout, saved) })),
      ),
    )
    .filter((pair) => pair.likeness > 0)
    .sort((a, b) => b.likeness - a.likeness);
  const byGrid = new Map<Grid, Recalled>();
  const used = new Set<TableMapping>();
  for (const pair of pairs) {
    if (byGrid.has(pair.layout.grid) || used.has(pair.saved)) continue;
    byGrid.set(pair.layout.grid, pair);
    used.add(pair.saved);
  }
  // A further part of a known export is read as the first one is.
  for (const pair of pairs)
    if (!byGrid.has(pair.layout.grid) && pair.likeness >= 1 && pair.saved.role !== "unused")
      byGrid.set(pair.layout.grid, pair);
  return {
    found: layouts.map((layout) => byGrid.get(layout.grid) ?? { layout }),
    gone: tables.filter((saved) => !used.has(saved) && saved.role !== "unused"),
  };
}

/** Asks before planning without a table of last time's. Gives those that must stay in the mapping meanwhile. */
export function askAboutGone(gone: readonly TableMapping[], inquiry: Inquiry): TableMapping[] {
  return gone.filter(({ name, role }) => {
    const id = idOf("missing-table", name);
    const text = `Last time there was a table ${name} (${role}), and none has its headers now. Add it, or go on without it?`;
    inquiry.ask({ id, text, choices: ["go on without it"] });
    delete inquiry.answers[id];
    return inquiry.isOpen(id);
  });
}

/** The saved columns as they are now, with null for a field that has none. One that is gone, or holds other things, is asked about. */
export function recallColumns(table: Table, saved: TableMapping): Partial<Record<Field, Column | null>> {
  const entries = Object.entries(saved.columns) as [Field, string | null][];
  const known = entries.filter(([field]) => table.role.fields.includes(field));
  table.columns = {};
  for (const [field, header] of known) {
    const column = header === null ? undefined : columnNamed(table.layout, header);
    if (column && fits(field, column)) table.columns[field] = column;
  }
  for (const [field, header] of known) {
    table.fixed.add(field);
    const id = idOf("column", table.role.name, field, header ?? "");
    if (header !== null && !table.columns[field]) {
      const present = columnNamed(table.layout, header);
      const fault = present ? `now holds such things as ${quoted(present.sample[0])}` : "is gone";
      const text = `The column "${header}" of ${table.name} ${fault}. Which column gives "${fieldLabel(field)}" now?`;
      askColumn({ id, text, field, among: [table], otherwise: [NONE] }, table.inquiry);
    }
    const isOpen = table.inquiry.isOpen(id);
    table.waiting ||= isOpen;
    const now = isOpen ? header : (table.columns[field]?.header ?? null);
    table.saved = { ...table.saved, columns: { ...table.saved.columns, [field]: now } };
  }
  return Object.fromEntries(known.map(([field]) => [field, table.columns[field] ?? null]));
}

/** The period columns that the user chose. They follow a rolling export: new ones on the right join, and old ones may go. */
export function recallHistory({ layout, saved }: Recalled): Column[] | undefined {
  if (!saved?.history) return undefined;
  const { first, last } = saved.history;
  const known = saved.headers.includes(last);
  const chosen = known
    ? saved.headers.slice(saved.headers.indexOf(first), saved.headers.indexOf(last) + 1)
    : [first, last];
  const places = [first, ...chosen].flatMap((header) => columnNamed(layout, header)?.index ?? []);
  if (places.length === 0) return undefined;
  let end = Math.max(...places);
  const isNew = (column?: Column): boolean =>
    !!column && !saved.headers.includes(column.header) && holdsNumbers(column);
  while (known && isNew(layout.columns[end + 1])) end++;
  return layout.columns.slice(Math.min(...places), end + 1);
}
