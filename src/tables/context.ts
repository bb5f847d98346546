import type { Day } from "./calendar";
import type { Inquiry } from "./inquiry";
import type { Table } from "./table";

/** What the checks and readers of one reading share. */
export class Context {
  constructor(
    /** Every table, also those that are not used or are waiting for an answer. */
    readonly all: Table[],
    readonly asOf: Day,
    readonly inquiry: Inquiry,
  ) {}

  /** The tables that are read. */
  get tables(): Table[] {
    return this.all.filter((table) => !table.is("unused") && !table.waiting);
  }

  get itemTables(): Table[] {
    return this.tables.filter(({ role }) => role.describesItems);
  }

  withRole(...roles: string[]): Table[] {
    return this.tables.filter((table) => table.is(...roles));
  }
}
