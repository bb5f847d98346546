import { ranked } from "../collections";
import type { Context } from "../context";
import { fieldLabel } from "../fields";
import { idOf } from "../inquiry";
import { quoted } from "../layout/layout";
import { couldHold, holdsNumbers, likelihood } from "../layout/value-kinds";
import { AND, NONE } from "../reading";
import type { Need, RoleDeclaration } from "../roles/declaration";
import type { Table } from "../table";
import { askColumn, columnsFor } from "./ask-column";
import { isUnfamiliar } from "./choose-role";

/* Asks for the columns that the headers did not show, so that answers alone can lead to a plan. */

export const DROP_TABLE = "do not use this table";
const NOT_NEEDED = "nothing that the plan needs";

/** With more unknown columns than this, the user first picks those that matter. */
const MOST_ASKED_AT_ONCE = 6;

/** Asks for each column without which the table cannot be read. A table of headers may hold it instead. */
export function askNeededColumns(
  table: Table,
  { needs = [], headerRole }: RoleDeclaration,
  context: Context,
): void {
  const { inquiry, role } = table;
  const headers = context.all.filter((other) => other.role === headerRole);
  const own =
    headerRole?.key && headers.length > 0 && isUnfamiliar(table)
      ? [{ field: headerRole.key, what: "the number of the line's order" }]
      : [];
  for (const { field, what, or = [], isInHeaders, without, isAlwaysAsked } of [...own, ...needs] as Need[]) {
    const among = [
      table,
      ...(field === headerRole?.key ? [] : headers.filter((other) => other.role.fields.includes(field))),
    ];
    // Exports with different headers need a question each.
    const [first] = context.all.filter((other) => other.role === role);
    const id = idOf(
      "column",
      role.name,
      field,
      ...(first.id === table.id || table.saved.accepted ? [] : [table.id]),
    );
    if (among.some((some) => some.column(field, ...or)) || (isInHeaders && headers.some(isInHeaders)))
      continue;
    const instead = without?.(table);
    const sure = !!instead && !isAlwaysAsked && columnsFor(field, among).length === 0;
    const text = `Which column of ${table.name} gives ${what}?`;
    const choice = askColumn(
      { id, text, field, among, otherwise: [...(instead ? [instead] : []), DROP_TABLE], sure },
      inquiry,
    );
    table.waiting ||= inquiry.isOpen(id);
    if (choice === DROP_TABLE) return table.setAside();
  }
}

/** Asks for the first and last column of a history whose headers name no periods. */
export function askPeriods(table: Table): void {
  const figures = table.layout.columns.filter((column) => column.sample.length > 0 && holdsNumbers(column));
  const [first, last] = (["first", "last"] as const).map((end) => {
    const id = idOf(`${end}-period`, table.id);
    const headers = figures.map(({ header }) => header);
    const text = `Which column of ${table.name} is its ${end} period${end === "last" ? " that is over" : ""}?`;
    const choice = table.inquiry.ask({
      id,
      text,
      choices: end === "first" ? headers : [...headers].reverse(),
    });
    table.waiting ||= table.inquiry.isOpen(id);
    return headers.indexOf(choice);
  });
  const periods = figures.slice(Math.min(first, last), Math.max(first, last) + 1);
  table.periods = first > last ? periods.reverse() : periods;
}

/** In a table of unknown headers, any column that is left over may be a status, a receipt or a reservation. */
export function askUnknownColumns(table: Table): void {
  const { inquiry, role, name } = table;
  const vacant = role.fields.filter((field) => !table.columns[field] && !table.fixed.has(field));
  let unknown = table.unmapped.filter((column) => vacant.some((field) => couldHold(field, column)));
  if (unknown.length > MOST_ASKED_AT_ONCE) {
    const several = unknown.map(({ header }) => header.replaceAll(AND, "＋"));
    const text = `The headers of ${name} are not known. Which further columns matter, such as a status, a site or a quantity?`;
    const picks = (answer: string): string[] => answer.split(AND);
    const question = { id: idOf("further-columns", table.id), text, choices: [NONE, ...several], several };
    const picked = picks(
      inquiry.ask(question, (answer) => picks(answer).every((header) => several.includes(header))),
    );
    unknown = unknown.filter((_, i) => picked.includes(several[i]));
  }
  for (const column of unknown) {
    const possible = vacant.filter((field) => !table.columns[field] && couldHold(field, column));
    const fields = ranked(possible, (field) => likelihood(field, column));
    const choice = inquiry.ask({
      id: idOf("meaning", table.id, column.header),
      text: `What is ${table.quote(column)}? It has such values as ${quoted(column.sample[0])}.`,
      choices: [NOT_NEEDED, ...fields.map(fieldLabel)],
    });
    const field = fields.find((some) => fieldLabel(some) === choice);
    if (field) table.columns[field] = column;
    else table.claimed.add(column);
  }
}
