import type { Field } from "./fields";

/** How one table is to be read. It names columns by header, so it holds when they move. */
export interface TableMapping {
  /** The table's name when this was made. Exports are renamed, so it only breaks ties. */
  readonly name: string;
  /** Its headers, but for periods. A fresh export is recognised by them. */
  readonly headers: readonly string[];
  readonly role?: string;
  /** The header of each field; null for a field that no column holds. Other fields are guessed. */
  readonly columns: Readonly<Partial<Record<Field, string | null>>>;
  /** The row of the header as the sheet numbers it, where the user chose it. */
  readonly headerRow?: number;
  /** The headers of the first and last period of history, where the user chose them. */
  readonly history?: { readonly first: string; readonly last: string };
  /** True if the user has planned with the table as it is, so that its unknown columns are not asked about. */
  readonly accepted?: boolean;
}

/** All that the user has settled about reading their tables. It is plain JSON. */
export interface Mapping {
  readonly tables: readonly TableMapping[];
  /** By the question's id. */
  readonly answers: Readonly<Record<string, string>>;
  /** For an answer that picks among a column's values, those there were. A new value is asked about. */
  readonly offered: Readonly<Record<string, readonly string[]>>;
}

export const NO_MAPPING: Mapping = { tables: [], answers: {}, offered: {} };

export function withAnswer(mapping: Mapping, id: string, choice: string): Mapping {
  const offered = Object.fromEntries(Object.entries(mapping.offered).filter(([other]) => other !== id));
  return { ...mapping, answers: { ...mapping.answers, [id]: choice }, offered };
}

export type TableChange = Partial<Pick<TableMapping, "role" | "columns" | "headerRow" | "history">>;

/**
 * Changes by hand how a table is read. `mapping` is the one that a reading gave back, which lists
 * every table under its present name. With a new role or header row, the columns are guessed afresh.
 */
export function withTableChange(mapping: Mapping, name: string, change: TableChange): Mapping {
  const changed = (table: TableMapping): TableMapping => {
    const afresh = change.role !== undefined || change.headerRow !== undefined;
    const taken = Object.values(change.columns ?? {});
    const kept = Object.entries(afresh ? {} : table.columns).map(([field, header]) => [
      field,
      taken.includes(header) ? null : header,
    ]);
    const role = change.headerRow === undefined ? table.role : undefined;
    return { ...table, role, ...change, columns: { ...Object.fromEntries(kept), ...change.columns } };
  };
  return {
    ...mapping,
    tables: mapping.tables.map((table) => (table.name === name ? changed(table) : table)),
  };
}
