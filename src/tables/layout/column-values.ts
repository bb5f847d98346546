import { isAmbiguous, type DecimalMark, type Readings } from "../../functions/number-text";
import { dayOf, partsOf, type Day } from "../calendar";
import { CODED_FORMATS, codedFormatsOf } from "../cells/coded-dates";
import { DATE_ORDERS, dateReadings, holdsNoDate, type DateOrder, type DateReadings } from "../cells/date";
import { holdsNoNumber, numberReadings } from "../cells/number";
import { cached, distinct } from "../collections";
import { textOf, type Cell } from "../grid";
import { BadRow, idOf, type Inquiry } from "../inquiry";
import { quoted, type Column, type Layout, type Row } from "./layout";
import { holdsDateText, holdsNumbers } from "./value-kinds";

/** The part of a table that its values are read from. */
interface Rows {
  readonly layout: Layout;
  readonly role: { readonly name: string };
  readonly rows: readonly Row[];
  readonly columns: { readonly item?: Column; readonly order?: Column };
  quote(column: Column): string;
}

/** No quantity or price is this large; a barcode in the wrong column is. */
const LARGEST = 1e11;

const MARKS = { "decimal point": ".", "decimal comma": "," } as const;

/**
 * Reads one table's numbers and dates. Text that can be read in two ways follows the rest of its
 * column, or else the rest of the table; if neither shows the way, it is asked about.
 */
export class ColumnValues {
  private readonly numbersOfText = cached(numberReadings);
  private readonly dates = cached((cell: Cell) => dateReadings(cell, this.table.layout.grid.dates1904));
  private readonly cellsOf = cached(({ index }: Column) =>
    distinct(this.table.rows.map((row) => row.cells[index] ?? null)),
  );
  private readonly marks = cached(this.markOf.bind(this));
  private readonly marksShown = cached(this.marksShownBy.bind(this));
  private readonly orders = cached(this.orderOf.bind(this));
  private readonly formats = cached(this.formatOf.bind(this));
  private readonly swapped = cached(this.wasSwapped.bind(this));

  constructor(
    private readonly table: Rows,
    private readonly inquiry: Inquiry,
  ) {}

  /** Undefined for a blank cell, or for no column. `label` names the figure in a problem. */
  number(row: Row, column: Column | undefined, label: string): number | undefined {
    const cell = column && row.cells[column.index];
    if (cell === "0" || cell === 0) return 0;
    if (!column || cell === undefined || holdsNoNumber(cell)) return undefined;
    const readings = this.numberIn(cell);
    const value = isAmbiguous(readings)
      ? readings[this.marks(column, cell)]
      : (readings["."] ?? readings[","]);
    const fault = value === undefined ? "is not a number" : Math.abs(value) > LARGEST && "is absurdly large";
    if (fault) throw new BadRow(`${label} ${fault}.`, `${quoted(cell)} under "${column.header}"`);
    return value;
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
    const format = this.formats(column);
    const readings = this.dateIn(cell);
    const certain = !!format || readings["day first"] === readings["month first"];
    const order = certain ? "day first" : this.orders(column, cell);
    const day = format ? CODED_FORMATS[format](textOf(cell)) : readings[order];
    if (day !== undefined) return certain && !format && this.swapped(column) ? (swap(day) ?? day) : day;
    if (holdsNoDate(cell)) return undefined;
    const how = certain ? "" : `, read with the ${order}`;
    throw new BadRow(`${label} is not a date.`, `${quoted(cell)} under "${column.header}"${how}`);
  }

  private numberIn(cell: Cell): Readings {
    return typeof cell === "string" ? this.numbersOfText(cell) : numberReadings(cell);
  }

  private dateIn(cell: Cell): DateReadings {
    // Times of day would make every cell a different one.
    return this.dates(typeof cell === "string" ? cell.replace(/^(\d{4}-\d\d-\d\d)[ T]\d\d:.*/, "$1") : cell);
  }

  /** The format of a column of dates such as 250127. Of several that fit, the one with the shortest span is the likeliest. */
  private formatOf(column: Column): string | undefined {
    const span = (format: string): number => {
      const days = column.sample.flatMap((cell) => CODED_FORMATS[format](textOf(cell)) ?? []);
      return Math.max(...days) - Math.min(...days);
    };
    const choices = codedFormatsOf(column.sample).sort((a, b) => span(a) - span(b));
    if (choices.length === 0) return undefined;
    const text = `How are dates such as ${quoted(column.sample[0])} under ${this.table.quote(column)} written?`;
    return this.inquiry.askUnless(choices.length === 1, {
      id: idOf("date-format", column.header),
      text,
      choices,
    });
  }

  private marksShownBy(column: Column): DecimalMark[] {
    const all = this.cellsOf(column).flatMap((cell) => (typeof cell === "string" ? this.numberIn(cell) : []));
    const shows = (mark: DecimalMark): boolean =>
      all.some(
        (readings) => readings[mark] !== undefined && readings[mark === "." ? "," : "."] === undefined,
      );
    return Object.values(MARKS).filter(shows);
  }

  private markOf(column: Column, cell: Cell): DecimalMark {
    const own = this.marksShown(column);
    if (own.length === 1) return own[0];
    const { layout, columns, role } = this.table;
    const figures = layout.columns.filter(
      (other) => other !== columns.item && other !== columns.order && holdsNumbers(other),
    );
    const shown = new Set(figures.flatMap((other) => this.marksShown(other)));
    if (shown.size === 1) return [...shown][0];
    const { ".": withPoint, ",": withComma } = this.numberIn(cell);
    const question = {
      id: idOf("decimal-mark", role.name),
      text: `Is ${quoted(cell)} under ${this.table.quote(column)} ${withPoint} (decimal point) or ${withComma} (decimal comma)?`,
      choices: Object.keys(MARKS) as (keyof typeof MARKS)[],
    };
    // Where commas part the fields, a point is seldom anything but the decimal mark.
    const likely = shown.size === 0 && layout.grid.separator === "," && !textOf(cell).includes(",");
    return MARKS[this.inquiry.askUnless(likely, question)];
  }

  private ordersShownBy(column: Column): DateOrder[] {
    const all = this.cellsOf(column).map((cell) => this.dateIn(cell));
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
      id: idOf("date-order", this.table.role.name),
      text: `The date ${quoted(cell)} under ${this.table.quote(column)} ${doubt}. Does the day or the month come first?`,
      choices: DATE_ORDERS,
    };
    // Those who write dates with points put the day first.
    const likely = shown.size === 0 && /^\d+\.\d+\.\d+/.test(textOf(cell));
    return this.inquiry.askUnless(likely, question);
  }

  /** Imported in the wrong order, dates with a day up to 12 become other dates, and the rest stay text. */
  private wasSwapped(column: Column): boolean {
    const cells = this.cellsOf(column).filter((cell) =>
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
    const text = `${quoted(texts[0])} under ${this.table.quote(column)} is text, and every true date there has a day up to 12. Were their day and month swapped on import?`;
    const id = idOf("swapped-dates", this.table.role.name);
    return this.inquiry.ask({ id, text, choices: ["no", "yes, swap them back"] }) !== "no";
  }
}

function swap(day: Day): Day | undefined {
  const parts = partsOf(day);
  return dayOf(parts.year, parts.day, parts.month);
}
