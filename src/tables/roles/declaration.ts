import type { Work } from "../../core/work";
import type { Context } from "../context";
import type { Field, Role } from "../fields";
import type { StockPoint } from "../join/stock-points";
import type { Column } from "../layout/layout";
import type { Clues } from "../recognise/clues";
import type { Records } from "../records";
import type { Table } from "../table";

/**
 * The strengths of evidence for a role, weakest first. The role with the strongest evidence is taken;
 * if two tie, or the strongest is only weak, the user is asked. The look of the values alone only
 * orders the choices. "Specific" is for a narrower kind of table that passes for a commoner one.
 */
export const STRENGTHS = [
  "look",
  "weak",
  "slight",
  "fair",
  "good",
  "strong",
  "specific",
  "decisive",
] as const;

/** Looks at a table's values, and mends its columns, ends some of its rows, or asks. */
export type Check = (table: Table, context: Context) => void | Work<void>;

/** Fills in the record of each stock point, and may give other parts of the records. */
export type Reader = (context: Context, points: readonly StockPoint[]) => Work<Partial<Records> | void>;

/** A column without which a table of some role cannot be read. */
export interface Need {
  readonly field: Field;
  /** Finishes the question "Which column gives …?". */
  readonly what: string;
  /** Fields that serve as well. */
  readonly or?: readonly Field[];
  /** True for a table of headers that gives it, although their role has no such field. */
  readonly isInHeaders?: (headers: Table) => unknown;
  /** A way to do without the column, where the table allows one. */
  readonly without?: (table: Table) => string | false;
  /** True if that way must not be assumed, even where no column could serve. */
  readonly isAlwaysAsked?: boolean;
}

/** All that is particular to one role. `recognise/`, `join/` and `checks/` serve every role alike. */
export interface RoleDeclaration extends Role {
  readonly evidence: (clues: Clues) => Partial<Record<(typeof STRENGTHS)[number], unknown>>;
  readonly needs?: readonly Need[];
  /** True if its figures are in a column for each period. */
  readonly hasPeriods?: boolean;
  /** The role of the table with its documents' headers, from which its rows take the fields that they lack. */
  readonly headerRole?: RoleDeclaration;
  /** The fields that make a row the same row in a later export, where they are not the keys. */
  readonly identity?: readonly Field[];
  /** Where no header names the first field of a pair, a column that is named for the second holds it. */
  readonly standIns?: readonly (readonly [Field, Field])[];
  /** Tests by which a column's values show its field, whatever its header. */
  readonly byValues?: Partial<Record<Field, (column: Column) => boolean>>;
  /** Tables of this role that lie within those of others, where no table has the role itself. */
  readonly within?: (context: Context, role: RoleDeclaration) => Table[];
  /** They run in order, before the rows are joined to their items. */
  readonly checks?: readonly Check[];
  readonly readers?: readonly Reader[];
  /** They run once every role is read, and hold one table's figures against another's. */
  readonly crossChecks?: readonly ((
    context: Context,
    points: readonly StockPoint[],
    records: Partial<Records>,
  ) => void)[];
}
