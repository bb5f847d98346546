import { isAmbiguous, type DecimalMark, type Readings } from "../../functions/number-text";
import { dayOf, partsOf, type Day } from "../calendar";
import { DATE_ORDERS, dateReadings, holdsNoDate, type DateOrder, type DateReadings } from "../cells/date";
import { holdsNoNumber, numberReadings } from "../cells/number";
import type { Field } from "../fields";
import { textOf, type Cell } from "../grid";
import { BadRow, idOf, type Inquiry } from "../inquiry";
import { holdsDateText, holdsNumbers } from "../shape/fit";
import type { Column } from "../shape/layout";
import { shownCell, shownColumn, type Row, type Table } from "../table";

/** No quantity or price is this large; a barcode in the wrong column is. */
const LARGEST = 1e11;

const MARKS = { "decimal point": ".", "decimal comma": "," } as const;

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/**
 * Reads one table's numbers and dates. Text that can be read in two ways follows the rest of its
 * column, or else the rest of the table; if neither shows the way, it is asked about.
 */
export class Values {
  private readonly numbers = new Map<Cell, Readings>();
  private readonly dates = new Map<Cell, DateReadings>();
  private readonly marks = new Map<Column, DecimalMark>();
  private readonly marksShown = new Map<Column, DecimalMark[]>();
  private readonly orders = new Map<Column, DateOrder>();
  private readonly swapped = new Map<Column, boolean>();

  constructor(
    private readonly table: Table,
    private readonly inquiry: Inquiry,
  ) {}

  /** Undefined for a blank cell, or for no column. `label` names the figure in a problem. */
  number(row: Row, column: Column | undefined, label: string): number | undefined {
    const cell = column && row.cells[column.index];
    if (cell === "0" || cell === 0) return 0;
    if (!column || cell === undefined || holdsNoNumber(cell)) return undefined;
    const readings = this.numberIn(cell);
    const mark = isAmbiguous(readings)
      ? cached(this.marks, column, () => this.markOf(column, cell))
      : undefined;
    const value = mark ? readings[mark] : (readings["."] ?? readings[","]);
    const fault = value === undefined ? "is not a number" : Math.abs(value) > LARGEST && "is absurdly large";
    if (fault) throw new BadRow(`${label} ${fault}.`, `${shownCell(cell)} under "${column.header}"`);
    return value;
  }

  /** What further columns add to a field. One that is taken off may be written with either sign. */
  correction(row: Row, field: Field): number {
    let total = 0;
    for (const { field: corrected, column, sign } of this.table.corrections) {
      const value = corrected === field ? (this.number(row, column, "A quantity") ?? 0) : 0;
      total += sign < 0 ? -Math.abs(value) : value;
    }
    return total;
  }

  notNegative(row: Row, column: Column | undefined, label: string): number | undefined {
    const value = this.number(row, column, label);
    if (value !== undefined && value < 0)
      throw new BadRow(`${label} is below 0.`, `${value} under "${column?.header}"`);
    return value;
  }

  date(row: Row, column: Column | undefined, label: string): Day | undefined {
    const cell = column && row.cells[column.index];
    if (!column || cell === undefined) return undefined;
    const readings = this.dateIn(cell);
    const certain = readings["day first"] === readings["month first"];
    const order = certain ? "day first" : cached(this.orders, column, () => this.orderOf(column, cell));
    const day = readings[order];
    if (day !== undefined)
      return certain && cached(this.swapped, column, () => this.wasSwapped(column))
        ? (swap(day) ?? day)
        : day;
    if (holdsNoDate(cell)) return undefined;
    const how = certain ? "" : `, read with the ${order}`;
    throw new BadRow(`${label} is not a date.`, `${shownCell(cell)} under "${column.header}"${how}`);
  }

  private numberIn(cell: Cell): Readings {
    return typeof cell === "string"
      ? cached(this.numbers, cell, () => numberReadings(cell))
      : numberReadings(cell);
  }

  private dateIn(cell: Cell): DateReadings {
    // Times of day would make every cell a different one.
    const key = typeof cell === "string" ? cell.replace(/^(\d{4}-\d\d-\d\d)[ T]\d\d:.*/, "$1") : cell;
    return cached(this.dates, key, () => dateReadings(key, this.table.layout.grid.dates1904));
  }

  private distinct(column: Column): Cell[] {
    return [...new Set(this.table.rows.map((row) => row.cells[column.index] ?? null))];
  }

  private marksShownBy(column: Column): DecimalMark[] {
    return cached(this.marksShown, column, () => {
      const all = this.distinct(column).flatMap((cell) =>
        typeof cell === "string" ? this.numberIn(cell) : [],
      );
      const shows = (mark: DecimalMark, other: DecimalMark): boolean =>
        all.some((readings) => readings[mark] !== undefined && readings[other] === undefined);
      return [...(shows(".", ",") ? (["."] as const) : []), ...(shows(",", ".") ? ([","] as const) : [])];
    });
  }

  private markOf(column: Column, cell: Cell): DecimalMark {
    const own = this.marksShownBy(column);
    if (own.length === 1) return own[0];
    const { layout, columns, role } = this.table;
    const figures = layout.columns.filter(
      (other) => other !== columns.item && other !== columns.order && holdsNumbers(other),
    );
    const shown = new Set(figures.flatMap((other) => this.marksShownBy(other)));
    if (shown.size === 1) return [...shown][0];
    const { ".": withPoint, ",": withComma } = this.numberIn(cell);
    const question = {
      id: idOf("decimal-mark", role),
      text: `Is ${shownCell(cell)} under ${shownColumn(this.table, column)} ${withPoint} (decimal point) or ${withComma} (decimal comma)?`,
      choices: Object.keys(MARKS) as (keyof typeof MARKS)[],
    };
    // Where commas part the fields, a point is seldom anything but the decimal mark.
    const likely = shown.size === 0 && layout.grid.separator === "," && !textOf(cell).includes(",");
    return MARKS[likely ? this.inquiry.assume(question) : this.inquiry.ask(question)];
  }

  private ordersShownBy(column: Column): DateOrder[] {
    const all = this.distinct(column).map((cell) => this.dateIn(cell));
    return DATE_ORDERS.filter((order, i) =>
      all.some((readings) => readings[order] !== undefined && readings[DATE_ORDERS[1 - i]] === undefined),
    );
  }

  private orderOf(column: Column, cell: Cell): DateOrder {
    const own = this.ordersShownBy(column);
    const others = this.table.layout.columns.filter(holdsDateText);
    const shown = new Set(own.length > 0 ? own : others.flatMap((other) => this.ordersShownBy(other)));
    if (shown.size === 1) return [...shown][0];
    const doubt = shown.size === 0 ? "can be read both ways" : "stands among dates of both orders";
    const question = {
      id: idOf("date-order", this.table.role),
      text: `The date ${shownCell(cell)} under ${shownColumn(this.table, column)} ${doubt}. Does the day or the month come first?`,
      choices: DATE_ORDERS,
    };
    // Those who write dates with points put the day first.
    const likely = shown.size === 0 && /^\d+\.\d+\.\d+/.test(textOf(cell));
    return likely ? this.inquiry.assume(question) : this.inquiry.ask(question);
  }

  /** Imported in the wrong order, dates with a day up to 12 become other dates, and the rest stay text. */
  private wasSwapped(column: Column): boolean {
    const cells = this.distinct(column).filter((cell) =>
      DATE_ORDERS.some((order) => this.dateIn(cell)[order]),
    );
    const isText = (cell: Cell): boolean =>
      this.dateIn(cell)["day first"] !== this.dateIn(cell)["month first"];
    const [texts, real] = [cells.filter(isText), cells.filter((cell) => !isText(cell))];
    const oneWayOnly = (cell: Cell): boolean =>
      DATE_ORDERS.some((order) => this.dateIn(cell)[order] === undefined);
    const days = real.map((cell) => this.dateIn(cell)["day first"] as Day);
    const suspect =
      texts.length > 0 &&
      texts.every(oneWayOnly) &&
      days.every(swap) &&
      days.some((day) => swap(day) !== day);
    if (!suspect) return false;
    const text = `${shownCell(texts[0])} under ${shownColumn(this.table, column)} is text, and every true date there has a day up to 12. Were their day and month swapped on import?`;
    const id = idOf("swapped-dates", this.table.role);
    return this.inquiry.ask({ id, text, choices: ["no", "yes, swap them back"] }) !== "no";
  }
}

function swap(day: Day): Day | undefined {
  const parts = partsOf(day);
  return dayOf(parts.year, parts.day, parts.month);
}
