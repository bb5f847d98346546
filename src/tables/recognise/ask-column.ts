import { distinct, ranked } from "../collections";
import { fieldLabel, type Field } from "../fields";
import { idOf, type Accepts, type Inquiry } from "../inquiry";
import { familyOf } from "../join/exports";
import { quoted } from "../layout/layout";
import { couldHold, likelihood } from "../layout/value-kinds";
import { NONE } from "../reading";
import type { Table } from "../table";
import { isUnfamiliar } from "./choose-role";

export interface ColumnQuestion {
  readonly id: string;
  readonly text: string;
  readonly field: Field;
  /** The tables whose columns are offered. */
  readonly among: readonly Table[];
  /** The choices that are no column. With `sure`, the first of them is assumed. */
  readonly otherwise: readonly string[];
  readonly sure?: boolean;
  readonly typed?: { readonly form: string; readonly accepts: Accepts };
}

/** Every column that could hold a field, likeliest first, under a name that tells it from its namesakes in other exports. */
export function columnsFor(
  field: Field,
  among: readonly Table[],
): { table: Table; index: number; name: string }[] {
  const all = among.flatMap((table) => {
    const free = table.unmapped.filter((column) => couldHold(field, column));
    return [table.columns[field] ?? [], free].flat().map((column) => ({ table, column }));
  });
  return ranked(all, ({ column }) => likelihood(field, column)).map(
    ({ table, column: { header, index } }) => {
      const isShared = all.some(
        (other) => other.column.header === header && familyOf(other.table) !== familyOf(table),
      );
      return { table, index, name: isShared ? `${header} in ${table.name}` : header };
    },
  );
}

/** Asks which column holds a field, and maps it. Gives the answer if it is no column, and undefined otherwise. */
export function askColumn(
  { id, text, field, among, otherwise, sure, typed }: ColumnQuestion,
  inquiry: Inquiry,
): string | undefined {
  const offered = columnsFor(field, among);
  const names = offered.map(({ name }) => name);
  // A well-known table's columns that do not resemble the field are less likely than an answer for all items.
  // A lead time is missing more often than it is misnamed, so for it a known header of the items is enough.
  const isWellKnown = (table: Table): boolean =>
    !isUnfamiliar(table) || (field === "leadTime" && !!table.columns.item?.meanings.item);
  const isFarFetched = ({ table, index }: (typeof offered)[number]): boolean =>
    !!typed && field !== "demand" && isWellKnown(table) && likelihood(field, table.layout.columns[index]) < 1;
  const likely = sure ? [] : offered.filter((some) => !isFarFetched(some)).map(({ name }) => name);
  const examples = offered
    .filter(({ name }) => likely.includes(name))
    .slice(0, 3)
    .map(({ table, index, name }) => `"${name}" (${quoted(table.layout.columns[index].sample[0])})`);
  const question = {
    id,
    text: text + (examples.length > 0 ? ` It could be ${examples.join(" or ")}.` : ""),
    choices: distinct([...likely, ...otherwise, ...names]),
    ...(typed && { typed: typed.form }),
  };
  // A saved answer may name a column that is not offered.
  const headed = (header: string): typeof offered =>
    among.flatMap((table) =>
      table.layout.columns
        .filter((column) => column.header === header)
        .map(({ index }) => ({ table, index, name: header })),
    );
  const choice = inquiry.askUnless(
    !!sure,
    question,
    (answer) => headed(answer).length > 0 || !!typed?.accepts(answer),
  );
  // A column picked at random would only raise questions that lead nowhere.
  if (inquiry.isOpen(id)) return undefined;
  const picked = names.includes(choice) ? offered.filter(({ name }) => name === choice) : headed(choice);
  if (picked.length > 0 || choice === NONE) for (const table of among) delete table.columns[field];
  for (const { table, index } of picked) {
    // One column cannot hold two fields.
    for (const [other, column] of Object.entries(table.columns))
      if (column.index === index) delete table.columns[other as Field];
    table.columns[field] = table.layout.columns[index];
  }
  return picked.length > 0 ? undefined : choice;
}

export const confirmationId = (table: Table, field: Field): string =>
  idOf("confirm", table.role.name, field, table.columns[field]?.header ?? "");

/** Asks whether a mapped column really holds its field. An answer to a cross-check takes effect when the tables are read again. */
export function confirmColumn(table: Table, field: Field, why: string, among = [table]): void {
  const id = confirmationId(table, field);
  if (table.inquiry.choiceFor(id) !== undefined) return;
  const text = `${why} Which column gives "${fieldLabel(field)}"?`;
  askColumn({ id, text, field, among, otherwise: [NONE] }, table.inquiry);
}
