import type { Work } from "../../core/work";
import type { Day } from "../calendar";
import { endOfWeek } from "../cells/period";
import type { Field } from "../fields";
import { BadRow } from "../inquiry";
import { Catalogue } from "../join/catalogue";
import { NOT_LISTED, type Entry, type Items } from "../join/items";
import type { Sites } from "../join/subjects";
import { candidates } from "../shape/columns";
import type { Column } from "../shape/layout";
import { cellOf, freeColumns, textIn, whereIn, type Table } from "../table";
import type { Context } from "./context";
import { OrderStatuses, type Placed } from "./order-status";
import type { Quantities } from "./quantities";
import { Repeats } from "./repeats";

/** A line of a listed item that is still to come. */
export interface OpenLine extends Placed {
  readonly entry: Entry;
  readonly site?: string;
  readonly supplier: string;
  /** Its due date and quantity, or why they could not be read. */
  readonly supply: { readonly due: Day; readonly quantity: number } | BadRow;
}

export interface OrderLines {
  readonly open: OpenLine[];
  readonly counts: { closed: number; received: number; repeated: number; leftOut: number };
  /** For each table of lines or headers, its rows that have a match. */
  readonly matched: Map<Table, number>;
}

/** Quantities in kilograms leave this much when they are subtracted. */
const ROUNDING = 1e-9;

function attempt<Result>(read: () => Result): Result | BadRow {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadRow) return error;
    throw error;
  }
}

/** Finds the order lines that will come, with when and how much. */
export class OrderReader {
  private readonly headers = new Catalogue<Placed>();
  private readonly spareDates = new Map<Table, Column[]>();
  private readonly repeats: Repeats;

  constructor(
    private readonly context: Context,
    private readonly items: Items,
    private readonly sites: Sites,
    private readonly quantities: Quantities,
  ) {
    this.repeats = new Repeats(context);
    for (const table of context.withRole("order headers"))
      for (const row of table.rows)
        if (textIn(table, row, "order") !== "") this.headers.add(cellOf(table, row, "order"), { table, row });
  }

  *read(): Work<OrderLines> {
    const result: OrderLines = {
      open: [],
      counts: { closed: 0, received: 0, repeated: 0, leftOut: 0 },
      matched: new Map(),
    };
    const { counts, matched } = result;
    const statuses = new OrderStatuses(
      this.context.inquiry,
      this.context.withRole("order headers").length > 0,
    );
    const pending: { line: Placed; header?: Placed; entry: Entry | undefined | BadRow }[] = [];
    const headersUsed = new Set<Placed | undefined>();
    for (const table of this.context.withRole("order lines"))
      for (const [index, row] of table.rows.entries()) {
        if (index % 512 === 0) yield;
        const line = { table, row };
        const [header] = this.headers.size > 0 ? this.headers.match(cellOf(table, row, "order")) : [];
        const entry = attempt(() => this.items.find(table, row));
        matched.set(table, (matched.get(table) ?? 0) + (entry && !(entry instanceof BadRow) ? 1 : 0));
        if (header && !headersUsed.has(header))
          matched.set(header.table, (matched.get(header.table) ?? 0) + 1);
        headersUsed.add(header);
        if (statuses.isClosed(line) || (header && statuses.isClosed(header))) counts.closed++;
        else if (this.repeats.receiptsOf(line)[0] !== row) counts.repeated++;
        else if (attempt(() => this.outstanding(line).quantity) === 0) counts.received++;
        else {
          statuses.see(line, header);
          pending.push({ line, header, entry });
        }
      }

    for (const [index, { line, header, entry }] of pending.entries()) {
      if (index % 512 === 0) yield;
      if (!statuses.willCome(line, header)) counts.closed++;
      else if (entry === undefined || entry instanceof BadRow) {
        const { message: cause, detail } = entry ?? new BadRow(NOT_LISTED);
        const [where, item] = [whereIn(line.table, line.row), textIn(line.table, line.row, "item")];
        this.context.inquiry.report({ cause, detail, severity: "row left out", where, item });
        counts.leftOut++;
      } else {
        const supply = attempt(() => this.supply(line, header, entry));
        const sited = [line, header].find(
          (some) => some && this.sites.splits(some.table) && textIn(some.table, some.row, "site") !== "",
        );
        const site = sited && this.sites.of(textIn(sited.table, sited.row, "site"));
        const supplier = firstText("supplierName", line, header) || firstText("supplier", line, header);
        const open = { ...line, entry, site, supplier, supply };
        const alike = supply instanceof BadRow ? undefined : { ...line, item: entry.code, site, ...supply };
        if (alike && this.repeats.isRepeated(alike)) counts.repeated++;
        else result.open.push(open);
      }
    }
    return result;
  }

  /** What is still to come: in stock units if `inStockUnits`, or else in the line's own. */
  private outstanding({ table, row }: Placed): { quantity: number; inStockUnits: boolean } {
    const values = this.context.valuesOf(table);
    const number = (field: Field, label: string): number | undefined =>
      values.number(row, table.columns[field], label);
    const openBase = number("openBaseQuantity", "The open quantity");
    if (openBase !== undefined) return { quantity: openBase, inStockUnits: true };
    const open = number("openQuantity", "The open quantity");
    if (open !== undefined) return { quantity: open, inStockUnits: false };
    const own = number("quantity", "The quantity");
    const ordered = own ?? number("baseQuantity", "The quantity");
    const receipts = this.repeats
      .receiptsOf({ table, row })
      .flatMap((some) => values.number(some, table.columns.received, "The quantity received") ?? []);
    const received = receipts.length === 0 ? undefined : receipts.reduce((a, b) => a + b);
    // With nothing to say what came, a blank open quantity may mean all or none.
    if (
      ordered === undefined ||
      (received === undefined && !table.columns.received && table.columns.openQuantity)
    )
      throw new BadRow("The quantity is blank.");
    const left = ordered - Math.abs(received ?? 0) + values.correction(row, "quantity");
    return {
      quantity: ordered < 0 ? ordered : left > ROUNDING * ordered ? left : 0,
      inStockUnits: own === undefined,
    };
  }

  private supply(line: Placed, header: Placed | undefined, entry: Entry): { due: Day; quantity: number } {
    const { quantity, inStockUnits } = this.outstanding(line);
    if (quantity < 0) throw new BadRow("The open quantity is below 0.", String(quantity));
    const factor = inStockUnits ? 1 : this.quantities.factor(line.table, line.row, entry);
    const due = this.dueOf(line) ?? (header && this.dueOf(header));
    if (due === undefined) throw new BadRow("The due date is blank.");
    return { due, quantity: Number((quantity * factor).toPrecision(12)) };
  }

  /** The supplier's date where there is one; a remark such as "tbc" in its place is none. */
  private dueOf({ table, row }: Placed): Day | undefined {
    const { confirmed, due } = table.columns;
    const dayIn = (column: Column | undefined, label: string): Day | undefined => {
      const day = attempt(() => this.context.valuesOf(table).date(row, column, label));
      if (!(day instanceof BadRow)) return day;
      const friday = column && endOfWeek(row.cells[column.index]);
      if (!friday) throw day;
      this.context.inquiry.notes.add("A line that is due in a week is due on its Friday.");
      return friday;
    };
    const promised = attempt(() => dayIn(confirmed, "The confirmed date"));
    if (typeof promised === "number") return promised;
    if (!this.spareDates.has(table))
      this.spareDates.set(
        table,
        candidates("due", freeColumns(table)).filter(({ meanings }) => meanings.due?.match !== "partial"),
      );
    for (const column of [due, ...(this.spareDates.get(table) ?? [])]) {
      const day = dayIn(column, "The due date");
      if (day === undefined) continue;
      if (column !== due)
        this.context.inquiry.notes.add(
          `Where "${due?.header}" is blank, "${column?.header}" is the due date.`,
        );
      if (confirmed)
        this.context.inquiry.notes.add(
          `A line is due on its "${confirmed.header}", or without one on its "${column?.header}".`,
        );
      return day;
    }
    if (promised) throw promised;
    return undefined;
  }
}

function firstText(field: Field, line: Placed, header: Placed | undefined): string {
  return textIn(line.table, line.row, field) || (header ? textIn(header.table, header.row, field) : "");
}
