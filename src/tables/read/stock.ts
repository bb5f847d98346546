import { roughDate } from "../cells/date";
import { FIELD_LABELS, type Field } from "../fields";
import { BadRow, once } from "../inquiry";
import type { Subject } from "../join/subjects";
import { cellOf, groupBy, holdsItemFacts, textIn, type Row, type Table } from "../table";
import { spaced, stockStatusOf, truthOf } from "../words";
import type { Context } from "./context";
import { byExport, chooseSource } from "./sources";
import { distinctAmounts, placeOf, sum } from "./totals";

type StockField = Extract<Field, "onHand" | "available" | "reserved" | "backorders">;

/** Works out an item's net stock from its bins, batches and sites. */
export class StockReader {
  private readonly exports: ReadonlyMap<string, Table[]>;
  private readonly freeStatuses: () => ReadonlySet<string>;

  constructor(private readonly context: Context) {
    const tables = context.tables.filter(holdsItemFacts);
    this.exports = byExport(tables.sort((a, b) => Number(b.role === "stock") - Number(a.role === "stock")));
    this.freeStatuses = once(() => {
      const values = tables.flatMap((table) => table.rows.map((row) => textIn(table, row, "status")));
      const unknown = groupBy(
        values.filter((value) => value !== "" && !stockStatusOf(value)),
        String,
      );
      const counts = new Map([...unknown].map(([value, rows]) => [value, rows.length]));
      return context.inquiry.askWhich("free-stock", "Stock with which status can be issued?", counts);
    });
  }

  /** Undefined if no table knows it. */
  netStock(subject: Subject): number | undefined {
    const onHand = this.total(subject, "onHand");
    const reserved =
      this.has("reserved") && onHand !== undefined ? (this.total(subject, "reserved") ?? 0) : undefined;
    const available = reserved === undefined ? this.total(subject, "available") : undefined;
    if (onHand === undefined && available === undefined) return undefined;
    // Some systems count what is on order as available.
    const free =
      Math.min(onHand ?? Infinity, available ?? Infinity) -
      (reserved && this.reservedIsTaken(subject, reserved) ? reserved : 0);
    const netted = available !== undefined && (available < 0 || this.isNet());
    return Number((free - (netted ? 0 : (this.total(subject, "backorders") ?? 0))).toPrecision(14));
  }

  private has(field: StockField): boolean {
    return this.context.tables.some((table) => table.columns[field]);
  }

  private isNet(): boolean {
    return this.context.tables.some(({ columns }) =>
      /\b(net|netto|neto|liquido)/.test(spaced(columns.available?.header ?? "")),
    );
  }

  private reservedIsTaken({ entry }: Subject, reserved: number): boolean {
    const text = `Some stock is reserved, such as ${reserved} of ${entry.code}. Can it serve new demand?`;
    return (
      this.context.inquiry.assume({
        id: "reserved",
        text,
        choices: ["no, take it off", "yes, it is free"],
      }) === "no, take it off"
    );
  }

  private total(subject: Subject, field: StockField): number | undefined {
    const sources = [...this.exports].filter(([, [table]]) => table.columns[field]);
    const offers = new Map<string, number>();
    for (const [name, parts] of sources) {
      const totals = parts.flatMap((table) => this.totalIn(table, subject, field) ?? []);
      if (totals.length > 0)
        offers.set(
          name,
          totals.reduce((a, b) => a + b),
        );
    }
    if (offers.size > 0) {
      const what = {
        id: `stock-source.${spaced(field).replace(" ", "-")}`,
        name: `"${FIELD_LABELS[field]}"`,
      };
      return chooseSource(
        this.context.inquiry,
        what,
        subject.entry.code,
        offers,
        sources.map(([name]) => name),
      );
    }
    // A list of stock leaves out what there is none of.
    const list = sources.map(([, [table]]) => table).find((table) => table.role === "stock");
    if (
      !list ||
      sources.some(([, parts]) =>
        parts.some((table) => table.role === "stock" && subject.rowsIn(table).length > 0),
      )
    )
      return undefined;
    if (field === "onHand" || field === "available")
      this.context.inquiry.notes.add(`An item that ${list.name} does not list has no stock.`);
    return 0;
  }

  private totalIn(table: Table, subject: Subject, field: StockField): number | undefined {
    const values = this.context.valuesOf(table);
    const amounts = this.latest(table, subject).flatMap((row) => {
      const value = subject.read(table, row, "row left out", () => {
        const read = values.number(row, table.columns[field], FIELD_LABELS[field]);
        if (read === undefined && table.role === "stock" && (field === "onHand" || field === "available"))
          this.context.inquiry.notes.add(`A blank quantity in ${table.name} is taken as no stock.`);
        const correction = values.correction(row, field);
        return read === undefined && !correction && table.role !== "stock"
          ? undefined
          : (read ?? 0) + correction;
      });
      if (value === undefined) return [];
      // A ledger may show what is owed as below 0.
      const owed = field === "reserved" || field === "backorders";
      return { row, value: this.isFree(table, row) ? (owed ? Math.abs(value) : value) : 0 };
    });
    if (amounts.length <= 1) return amounts[0]?.value;
    const places = [...groupBy(amounts, ({ row }) => placeOf(table, row)).values()];
    return sum(
      places.flatMap((some) => distinctAmounts(some, { table, field, subject }, this.context.inquiry)),
    );
  }

  private isFree(table: Table, row: Row): boolean {
    const status = textIn(table, row, "status");
    const kind =
      status === ""
        ? "free"
        : (stockStatusOf(status) ?? (this.freeStatuses().has(status) ? "free" : "blocked"));
    const free =
      kind === "free" && !table.voided.has(row) && truthOf(textIn(table, row, "deleted")) !== "yes";
    if (!free)
      this.context.inquiry.notes.add(
        `Stock that ${table.name} marks as blocked or under inspection is not counted.`,
      );
    return free;
  }

  /** A dated list has either counts on several days, or batches with their days of receipt. */
  private latest(table: Table, subject: Subject): readonly Row[] {
    const rows = subject.rowsIn(table);
    if (!table.columns.date) return rows;
    return [...groupBy(rows, (row) => placeOf(table, row)).values()].flatMap((some) => {
      const byDate = groupBy(some, (row) => textIn(table, row, "date"));
      if (byDate.size === 1) return some;
      const text = `${table.name} lists ${subject.entry.code} on several dates, such as ${[...byDate.keys()].slice(0, 2).join(" and ")}. Which rows are its stock?`;
      const choice = this.context.inquiry.ask({
        id: "stock-dates",
        text,
        choices: ["the latest", "all of them"],
      });
      if (choice === "all of them") return some;
      const dayOf = (row: Row): number =>
        subject.read(table, row, "row left out", () => {
          if (roughDate(cellOf(table, row, "date")) === undefined)
            throw new BadRow("The date of the stock is not a date.");
          return this.context.valuesOf(table).date(row, table.columns.date, "The date");
        }) ?? -Infinity;
      const last = some.reduce((day, row) => Math.max(day, dayOf(row)), -Infinity);
      return some.filter((row) => dayOf(row) === last);
    });
  }
}
