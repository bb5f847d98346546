import type { Field } from "./fields";
import type { Mapping } from "./mapping";
import type { ItemRecord, Records } from "./records";

/** Joins the values in the answer to a question that takes several, as in "S+W". */
export const AND = "+";

/** The answer to such a question that picks no value. */
export const NONE = "none";

export interface Question {
  /** Lower-case letters, digits, hyphens and points. It is the same for next week's export. */
  readonly id: string;
  /** One plain question, with an example from the user's rows. */
  readonly text: string;
  readonly choices: readonly string[];
  /** If present, any of these joined by `AND` is an answer, and so is `NONE`. */
  readonly several?: readonly string[];
  /** If present, the user may type an answer of their own, of the form that this describes. */
  readonly typed?: string;
}

/** A question that is not open. The user can still answer it otherwise. */
export interface Settled extends Question {
  readonly choice: string;
  readonly by: "user" | "tables";
}

/** A table as it was understood. */
export interface TableView {
  /** The name of the sheet or file that the table came from. */
  readonly name: string;
  readonly role: string;
  /** The role in a planner's words. */
  readonly label: string;
  /** The number that the sheet shows for the header row. */
  readonly headerRow: number;
  /** The number of rows of data. */
  readonly rows: number;
  /** Every column's header. They differ from one another, and none is empty. */
  readonly headers: readonly string[];
  readonly columns: Readonly<Partial<Record<Field, string>>>;
  readonly history?: { readonly first: string; readonly last: string; readonly periods: number };
  /** Such as "412 of 420 order lines match an item". */
  readonly summary: string;
}

/** The cells that one of an item's figures came from. An answer has no table. */
export interface Source {
  readonly figure: string;
  /** What the cells or the answer say, as they are written. */
  readonly says: string;
  readonly table?: string;
  readonly column?: string;
  /** The numbers that the sheet or the file shows for the rows. */
  readonly rows: readonly number[];
}

export interface Reading {
  readonly tables: readonly TableView[];
  /** While any is open, the records are provisional: good for a preview, and not for a plan. */
  readonly questions: readonly Question[];
  readonly settled: readonly Settled[];
  readonly records: Records;
  /** The mapping given, with all that was found added. This is the one to save, and to change. */
  readonly mapping: Mapping;
  /** Says what is missing, if every question is answered and still no item can be planned. */
  readonly lacks?: string;
  sourcesOf(item: ItemRecord): Source[];
}

/** The tables cannot be read at all. The message says why, and is shown as it is. */
export class TableError extends Error {}
