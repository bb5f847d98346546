import type { Day } from "../calendar";
import { roughNumber } from "../cells/number";
import { textOf } from "../grid";
import { idOf } from "../inquiry";
import { keyOf } from "../join/catalogue";
import type { Column } from "../shape/layout";
import { cellOf, freeColumns, groupBy, sameCells, shownCell, textIn, type Row, type Table } from "../table";
import { hasCue } from "../words";
import type { Context } from "./context";
import type { Placed } from "./order-status";

export interface Delivery extends Placed {
  readonly item: string;
  readonly site?: string;
  readonly due: Day;
  readonly quantity: number;
}

/** A number cell loses the zeros of line 00010. */
function lineOf(table: Table, row: Row): string {
  return textIn(table, row, "line").replace(/^0+(?=\d)/, "");
}

/** The columns of no known meaning in which some rows differ. */
function differing(table: Table, [first, ...others]: readonly Row[]): Column[] {
  return freeColumns(table).filter(({ index }) =>
    others.some(({ cells }) => textOf(cells[index]) !== textOf(first.cells[index])),
  );
}

const numbersDeliveries = ({ header }: Column): boolean => hasCue(header, "schedule");

/** Finds the rows that are one order line over again. */
export class Repeats {
  private readonly seen = new Map<string, Placed[]>();
  private readonly receipts = new Map<Row, readonly Row[]>();

  constructor(private readonly context: Context) {
    for (const table of context.withRole("order lines")) this.findReceipts(table);
  }

  /** The rows whose receipts add up to a line's. The first of them stands for the line. */
  receiptsOf({ row }: Placed): readonly Row[] {
    return this.receipts.get(row) ?? [row];
  }

  /** One order may well list an item twice, so only its line number proves a repeat. */
  isRepeated({ table, row, item, site, due, quantity }: Delivery): boolean {
    const [order, line] = [textIn(table, row, "order"), lineOf(table, row)];
    const key = [keyOf(order), line, item, site, due, quantity].join("\n");
    const alike = this.seen.get(key);
    const numbered = order !== "" && line !== "";
    const earlier = alike?.find(
      (other) =>
        other.table !== table ||
        (numbered ? !differing(table, [other.row, row]).some(numbersDeliveries) : sameCells(other.row, row)),
    );
    if (alike) alike.push({ table, row });
    else this.seen.set(key, [{ table, row }]);
    if (!earlier) return false;
    // An export joined to its invoices repeats a line for each.
    const apart = (earlier.table === table ? differing(table, [earlier.row, row]) : []).find(
      ({ header }) => !hasCue(header, "paperwork"),
    );
    const question = {
      id: idOf(
        "repeated-lines",
        ...(apart ? ["but-for", apart.header] : [line === "" ? "unnumbered" : "numbered"]),
      ),
      text: `Rows ${earlier.row.number} and ${row.number} of ${table.name} are alike${apart ? ` but for "${apart.header}"` : ""}: ${quantity} of ${item}${order === "" ? "" : ` on ${shownCell(order)}`}, due on the same day. Is that one delivery or two?`,
      choices: ["one", "two"],
    };
    const { inquiry } = this.context;
    return (line === "" || apart ? inquiry.ask(question) : inquiry.assume(question)) === "one";
  }

  /** An export joined to its receipts repeats a line for each, with that receipt's quantity. */
  private findReceipts(table: Table): void {
    const { order, line, quantity, received, openQuantity, openBaseQuantity } = table.columns;
    if (!order || !line || !quantity || !received || openQuantity || openBaseQuantity) return;
    const begun = table.rows.filter((row) => roughNumber(cellOf(table, row, "received")));
    const fields = ["order", "item", "due", "quantity"] as const;
    const lines = groupBy(begun, (row) =>
      [lineOf(table, row), ...fields.map((field) => textIn(table, row, field))].join("\n"),
    );
    for (const rows of lines.values()) {
      const copies = rows.every((row) => sameCells(row, rows[0]));
      if (copies || lineOf(table, rows[0]) === "" || differing(table, rows).some(numbersDeliveries)) continue;
      const text = `Rows ${rows[0].number} and ${rows[1].number} of ${table.name} are the same line of ${shownCell(cellOf(table, rows[0], "order"))}. Does each row's "${received.header}" show a receipt of its own?`;
      const choices = ["yes, add them up", "no"];
      if (this.context.inquiry.ask({ id: "receipt-rows", text, choices }) === "no") return;
      for (const row of rows) this.receipts.set(row, rows);
    }
  }
}
