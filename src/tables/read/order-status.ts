import { holdsNoDate } from "../cells/date";
import type { Field } from "../fields";
import { idOf, type Inquiry } from "../inquiry";
import { cellOf, shownCell, shownColumn, textIn, type Row, type Table } from "../table";
import { statusOf, truthOf } from "../words";

/** A row of some table. */
export interface Placed {
  readonly table: Table;
  readonly row: Row;
}

/** A flag is set by anything but a blank or a no: SAP marks a deleted line L and a blocked one S, and others date it. */
export function isFlagged({ table, row }: Placed, field: Field): boolean {
  const cell = cellOf(table, row, field);
  return cell !== undefined && !holdsNoDate(cell) && truthOf(textIn(table, row, field)) !== "no";
}

/** Which order lines will come, by their status and their order's. */
export class OrderStatuses {
  private readonly kinds = new Map<string, string | undefined>();
  /** By role and header, the statuses that no language knows on lines with something outstanding. */
  private readonly unknown = new Map<
    string,
    { table: Table; counts: Map<string, number>; coming?: ReadonlySet<string> }
  >();

  constructor(
    private readonly inquiry: Inquiry,
    private readonly hasHeaders: boolean,
  ) {}

  isClosed(placed: Placed): boolean {
    const kind = this.kindOf(placed);
    return (
      placed.table.voided.has(placed.row) ||
      kind === "closed" ||
      kind === "cancelled" ||
      isFlagged(placed, "deleted") ||
      isFlagged(placed, "completed")
    );
  }

  /** Every line with something outstanding is shown before any is judged, so that one question covers them all. */
  see(line: Placed, header: Placed | undefined): void {
    for (const placed of header ? [line, header] : [line]) {
      if (this.kindOf(placed) !== undefined) continue;
      const id = idFor(placed.table);
      const { counts } = this.unknown.get(id) ?? { counts: new Map<string, number>() };
      const status = textIn(placed.table, placed.row, "status");
      this.unknown.set(id, {
        table: placed.table,
        counts: counts.set(status, (counts.get(status) ?? 0) + 1),
      });
    }
  }

  willCome(line: Placed, header: Placed | undefined): boolean {
    if (header) return this.isComing(line) && this.isComing(header);
    return this.isComing(line) && (!this.hasHeaders || this.countsWithoutHeader(line));
  }

  private kindOf({ table, row }: Placed): string | undefined {
    const status = textIn(table, row, "status");
    if (!this.kinds.has(status)) this.kinds.set(status, status === "" ? "open" : statusOf(status));
    return this.kinds.get(status);
  }

  private isComing(placed: Placed): boolean {
    if (this.kindOf(placed) !== undefined) return true;
    const id = idFor(placed.table);
    const group = this.unknown.get(id);
    if (!group?.table.columns.status) return true;
    const text = `Which values of ${shownColumn(group.table, group.table.columns.status)} mean that what is not yet received will still come?`;
    group.coming ??= this.inquiry.askWhich(id, text, group.counts);
    return group.coming.has(textIn(placed.table, placed.row, "status"));
  }

  /** The headers may be an export of open orders only, or of some orders only. */
  private countsWithoutHeader({ table, row }: Placed): boolean {
    const text = `Some lines of ${table.name} have no order header, such as ${shownCell(textIn(table, row, "order"))} in row ${row.number}. Will they still come?`;
    return this.inquiry.ask({ id: "lines-without-header", text, choices: ["yes", "no"] }) === "yes";
  }
}

function idFor({ role }: Table): string {
  return idOf("open-statuses", role);
}
