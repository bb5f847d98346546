import type { Cell } from "../grid";
import type { XmlListener } from "./archive";
import { damaged } from "./limits";
import { NOT_CALCULATED, dateCell, place } from "./sheet-cells";

/** Excel's own bounds. */
const [LAST_ROW, LAST_COLUMN] = [1_048_575, 16_383];

/** What the sheets of one workbook share. */
export interface Book {
  readonly name: string;
  readonly strings: readonly string[];
  /** For each style of cell. */
  readonly isDate: readonly boolean[];
  readonly dates1904: boolean;
  countCells(added: number): void;
}

/** The column of a reference such as AB12, counted from 0. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

/** The format writes a control character as _x000D_. */
export function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Gathers a value, or the runs of a rich text without their phonetic guides. */
export class ValueListener implements XmlListener {
  /** Undefined until an element that holds a value is met. */
  protected value: string | undefined;
  private inValue = false;
  private inGuide = false;

  open(element: string): void {
    if (element === "rPh") this.inGuide = true;
    else if ((element === "v" || element === "t") && !this.inGuide) {
      this.inValue = true;
      this.value ??= "";
    }
  }

  text(text: string): void {
    if (this.inValue) this.value += text;
  }

  close(element: string): void {
    this.inValue = false;
    if (element === "rPh") this.inGuide = false;
  }
}

export class StringsListener extends ValueListener {
  readonly strings: string[] = [];

  override close(element: string): void {
    super.close(element);
    if (element !== "si") return;
    this.strings.push(unescaped(this.value ?? ""));
    this.value = undefined;
  }
}

export class SheetListener extends ValueListener {
  readonly rows: Cell[][] = [];
  readonly hidden: number[] = [];
  hasFilter = false;
  private row = -1;
  private column = -1;
  private attributes: Readonly<Record<string, string>> = {};
  private hasFormula = false;

  constructor(private readonly book: Book) {
    super();
  }

  override open(element: string, attributes: Readonly<Record<string, string>> = {}): void {
    if (element === "c") {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.attributes = attributes;
      this.value = undefined;
      this.hasFormula = false;
    } else if (element === "row") {
      this.row = attributes.r ? Number(attributes.r) - 1 : this.row + 1;
      this.column = -1;
      if (isSet(attributes.hidden)) this.hidden.push(this.row);
    } else if (element === "f") this.hasFormula = true;
    else if (element === "autoFilter" || (element === "sheetPr" && isSet(attributes.filterMode)))
      this.hasFilter = true;
    else super.open(element);
  }

  override close(element: string): void {
    super.close(element);
    if (element !== "c") return;
    const cell = this.cell();
    if (cell === "") return;
    const { row, column } = this;
    if (!(row >= 0 && row <= LAST_ROW && column >= 0 && column <= LAST_COLUMN)) throw damaged(this.book.name);
    this.book.countCells(place(this.rows, row, column, cell));
  }

  private cell(): Cell {
    const { value, book } = this;
    const { t: type = "n", s: style = "0" } = this.attributes;
    if (value === undefined || (value === "" && type !== "str")) return this.hasFormula ? NOT_CALCULATED : "";
    if (type === "s") {
      if (book.strings[Number(value)] === undefined) throw damaged(book.name);
      return book.strings[Number(value)];
    }
    if (type === "b") return isSet(value);
    if (type === "d") return value.slice(0, 19).replace("T00:00:00", "").replace("T", " ");
    const number = type === "n" && value.trim() !== "" ? Number(value) : NaN;
    if (!Number.isFinite(number)) return unescaped(value);
    return book.isDate[Number(style)] ? dateCell(number, book.dates1904) : number;
  }
}

export function isSet(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}
