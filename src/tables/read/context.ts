import type { Day } from "../calendar";
import type { Inquiry } from "../inquiry";
import type { Table } from "../table";
import { Values } from "./values";

/** What every reader of the joined tables needs. */
export class Context {
  private readonly values = new Map<Table, Values>();

  constructor(
    /** Those in use. */
    readonly tables: readonly Table[],
    readonly asOf: Day,
    readonly inquiry: Inquiry,
  ) {}

  valuesOf(table: Table): Values {
    let values = this.values.get(table);
    if (!values) this.values.set(table, (values = new Values(table, this.inquiry)));
    return values;
  }

  withRole(role: Table["role"]): Table[] {
    return this.tables.filter((table) => table.role === role);
  }
}
