import type { Work } from "../../core/work";
import { distinct } from "../collections";
import { isBlank, textOf, type Cell } from "../grid";
import { idOf } from "../inquiry";
import { quoted, type Column } from "../layout/layout";
import { fits, holdsTruths, holdsWords } from "../layout/value-kinds";
import { isSet, type Table } from "../table";
import { hasCue, spaced, statusOf, truthOf } from "../words";
import { isWhole, type Meaning } from "../words/meanings";

/* Finds the rows that a second status, a flag, a kind of document, a place or a date takes out. */

/** The values of a column that may end a row. Unless that is `sure`, the user is asked. */
export interface Mark {
  readonly ends: (text: string, cell: Cell) => boolean;
  readonly sure?: boolean;
}

export const WHERE_SET: Mark = { ends: (_, cell) => isSet(cell) };
export const NO_GOODS: Mark = { ends: (text) => hasCue(text, "noSupply") };

/** Marks the rows of a further status, or of a reason for calling them off. */
export function statusMark(column: Column, ...ending: string[]): Mark | undefined {
  if (hasCue(column.header, "whyEnded")) return WHERE_SET;
  const isStatus = column.meanings.status ?? holdsWords(column, statusOf, ...ending);
  return isStatus ? { ends: (text) => ending.includes(statusOf(text) ?? ""), sure: true } : undefined;
}

/**
 * Marks the rows that a flag ends. `ending` is the meaning of its header, if that names such a flag.
 * `live` says how far a "no" under a header such as "Active" ends a row of this role.
 */
export function flagMark(
  table: Table,
  column: Column,
  ending: Meaning | undefined,
  live?: "surely" | "perhaps",
): Mark | undefined {
  const { header, meanings, index } = column;
  if (hasCue(header, "paperwork") || !fits("deleted", column)) return undefined;
  if (ending) return { ...WHERE_SET, sure: isWhole(ending) };
  if (holdsTruths(column) && live && hasCue(header, "live")) {
    const sure =
      live === "surely" &&
      spaced(header)
        .split(" ")
        .some((word) => statusOf(word) === "open");
    return { ends: (text) => truthOf(text) === "no", sure };
  }
  if (holdsTruths(column) && hasCue(header, "doubtful")) return WHERE_SET;
  // ERPs set a flag with one letter and leave the other rows blank, under a name that may be any abbreviation.
  const values = distinct(
    distinct(table.rows.map(({ cells }) => cells[index])).map((cell) => (isBlank(cell) ? "" : textOf(cell))),
  );
  const isMarker =
    values.includes("") &&
    values.every((value) => /^\D?$/u.test(value)) &&
    Object.keys(meanings).length === 0;
  return isMarker && (values.length === 2 || hasCue(header, "doubtful")) ? WHERE_SET : undefined;
}

/** Ends the rows that the marks of some columns take out. `what` is what such a row would count as. */
export function* endMarkedRows(
  table: Table,
  columns: readonly (Column | undefined)[],
  what: string,
  markOf: (column: Column) => Mark | undefined,
): Work<void> {
  for (const column of columns) {
    yield;
    const mark = column && markOf(column);
    if (!mark) continue;
    const values = distinct(table.rows.map(({ cells }) => cells[column.index]));
    const ending = new Set(values.filter((cell) => !isBlank(cell) && mark.ends(textOf(cell), cell)));
    const rows = table.rows.filter((row) => ending.has(row.cells[column.index]) && !table.ended.has(row));
    if (rows.length === 0) continue;
    const question = {
      id: idOf("marked-rows", table.role.name, column.header),
      text: `Row ${rows[0].number} has ${quoted(rows[0].cells[column.index])} under ${table.quote(column)}. Do such rows (${rows.length} in all) count as ${what}?`,
      choices: ["no", "yes"],
    };
    if (table.inquiry.askUnless(!!mark.sure, question) === "no")
      for (const row of rows) table.ended.set(row, "closed");
  }
}
