import type { Day } from "./calendar";
import { holdsNoDate } from "./cells/date";
import { roughNumber } from "./cells/number";
import { NOT_USED, fieldLabel, type Field, type Role } from "./fields";
import { isBlank, textOf, type Cell } from "./grid";
import { BadRow, type Inquiry } from "./inquiry";
import { ColumnValues } from "./layout/column-values";
import type { Column, Layout, Row } from "./layout/layout";
import type { TableMapping } from "./mapping";
import type { Severity, Where } from "./records";
import { truthOf } from "./words";

export type Columns = Partial<Record<Field, Column>>;

export interface TableRow {
  readonly table: Table;
  readonly row: Row;
}

/** Why a row does not count. A locked order is closed unless the user says otherwise. */
export type Ending = "closed" | "locked" | "received" | "repeated";

/** A grid with its role and columns. Recognising and checking refine those, and reading then leaves them alone. */
export class Table {
  readonly name: string;
  readonly values: ColumnValues;
  role: Role = NOT_USED;
  columns: Columns = {};
  /** Its columns of periods, in the table's order. */
  periods: readonly Column[] = [];
  /** Further columns that are added to a field, or with a sign of −1 taken off it. */
  corrections: { readonly field: Field; readonly column: Column; readonly sign: 1 | -1 }[] = [];
  /** Columns that hold no field, but that a check has already made use of. */
  claimed = new Set<Column>();
  /** The rows that are no supply, no free stock or no demand. */
  ended = new Map<Row, Ending>();
  /** What a table of receipts shows to have come of each line, where the lines themselves do not. */
  receivedElsewhere = new Map<Row, number>();
  /** What the user or an earlier reading settled, and no guess may change. */
  readonly fixed = new Set<Field | "role">();
  /** True while a question about its role or a needed column is open. It is not read until then. */
  waiting = false;
  /** The tables with the headers of its documents, and the header of each row. */
  headerTables: readonly Table[] = [];
  headerOf: (row: Row) => TableRow | undefined = () => undefined;
  /** The number of its rows that match an item, or that have lines. */
  matched = 0;

  /**
   * @param id Names the table in the ids of questions, and outlasts the name of its file.
   * @param saved What to save. Whatever an answer decides is left out, so that the answer can be changed.
   */
  constructor(
    readonly layout: Layout,
    public rows: readonly Row[],
    readonly id: string,
    public saved: TableMapping,
    readonly inquiry: Inquiry,
  ) {
    this.name = layout.grid.name;
    this.values = new ColumnValues(this, inquiry);
  }

  /** A second view of the same grid. */
  with(changes: Partial<Table>): Table {
    return Object.assign(Object.create(Table.prototype) as Table, this, changes);
  }

  /** A part of the grid in another role. Its further columns are left to this table's checks. */
  partAs(role: Role, part: Partial<Table>): Table {
    const claimed = new Set(this.layout.columns);
    return this.with({ role, corrections: [], claimed, ended: new Map(), ...part });
  }

  /** Leaves the table out of this reading, and not out of what is saved. */
  setAside(): void {
    Object.assign(this, { role: NOT_USED, columns: {}, periods: [] });
    this.fixed.add("role");
  }

  /** Mends a guess by the values. What is saved follows, or the next reading would take the guess for the user's choice. */
  remap(field: Field, column: Column | undefined): void {
    if (column) this.columns[field] = column;
    else delete this.columns[field];
    if (field in this.saved.columns)
      this.saved = { ...this.saved, columns: { ...this.saved.columns, [field]: column?.header ?? null } };
  }

  is(...roles: string[]): boolean {
    return roles.includes(this.role.name);
  }

  /** The column of the first of these fields that the table, or else its headers' table, has. */
  column(...fields: Field[]): Column | undefined {
    const all = [this, ...this.headerTables].flatMap(({ columns }) => fields.map((field) => columns[field]));
    return all.find(Boolean);
  }

  /** The columns that are neither a field nor a period, and that no check has claimed. */
  get unmapped(): Column[] {
    const used = new Set([...Object.values(this.columns), ...this.periods, ...this.claimed]);
    return this.layout.columns.filter((column) => !used.has(column));
  }

  get holdsStock(): boolean {
    return !!(this.columns.onHand ?? this.columns.available);
  }

  /** A row's own cell. */
  cell(row: Row, field: Field): Cell | undefined {
    const column = this.columns[field];
    return column && row.cells[column.index];
  }

  /** The row that gives a field for this one: itself, or its header where its own cell is blank. */
  source(row: Row, field: Field): TableRow {
    const header = this.headerTables.length > 0 && isBlank(this.cell(row, field)) && this.headerOf(row);
    return header && header.table.columns[field] ? header : { table: this, row };
  }

  /** A field's text, from the row or its header. */
  text(row: Row, field: Field): string {
    if (this.headerTables.length === 0) return textOf(this.cell(row, field));
    const source = this.source(row, field);
    return textOf(source.table.cell(source.row, field));
  }

  /** These three give undefined for a blank cell or no column, and throw `BadRow` for a cell that cannot be read. */
  number(row: Row, field: Field, label = fieldLabel(field)): number | undefined {
    return this.values.number(row, this.columns[field], label);
  }

  notNegative(row: Row, field: Field, label = fieldLabel(field)): number | undefined {
    return this.values.notNegative(row, this.columns[field], label);
  }

  date(row: Row, field: Field, label = fieldLabel(field)): Day | undefined {
    const { table, row: source } = this.source(row, field);
    return table.values.date(source, table.columns[field], label);
  }

  /** A flag is set by anything but a blank or a no: SAP marks a deleted line L and a blocked one S, and others date it. */
  isFlagged(row: Row, field: Field): boolean {
    const cell = this.cell(row, field);
    return cell !== undefined && isSet(cell);
  }

  /** What further columns add to a field. One that is taken off may be written with either sign. */
  correction(row: Row, field: Field): number {
    let total = 0;
    for (const { field: corrected, column, sign } of this.corrections) {
      const value = corrected === field ? (this.values.number(row, column, "A quantity") ?? 0) : 0;
      total += sign < 0 ? -Math.abs(value) : value;
    }
    return total;
  }

  where(row: Row): Where {
    return { table: this.name, row: row.number };
  }

  /** Lists a row among the problems. */
  report(row: Row, fault: BadRow | string, severity: Severity, item = this.text(row, "item")): void {
    const { message: cause, detail } = typeof fault === "string" ? new BadRow(fault) : fault;
    this.inquiry.report({ cause, detail, severity, where: this.where(row), item });
  }

  /** A column as a question names it. */
  quote(column: Column): string {
    return `"${column.header}" in ${this.name}`;
  }
}

export const isSet = (cell: Cell): boolean => !holdsNoDate(cell) && truthOf(textOf(cell)) !== "no";

/** A row's number under a column, for judging what the column holds. A blank is 0. */
export function roughAmount({ cells }: Row, column: Column | undefined): number {
  return (column && roughNumber(cells[column.index])) ?? 0;
}

export function sameCells(a: Row, b: Row): boolean {
  const longer = a.cells.length > b.cells.length ? a : b;
  return longer.cells.every((_, i) => textOf(a.cells[i]) === textOf(b.cells[i]));
}

/** Those of some columns in which the rows are not all alike. */
export function differing(columns: readonly Column[], [first, ...others]: readonly Row[]): Column[] {
  return columns.filter(({ index }) =>
    others.some(({ cells }) => textOf(cells[index]) !== textOf(first.cells[index])),
  );
}
