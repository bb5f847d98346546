import { type Area, area } from "../area";
import type { Cell } from "../grid";
import { damaged } from "./limits";
import { NOT_CALCULATED, dateCell, place } from "./sheet-cells";
import type { Attributes, XmlListener } from "./xml-parts";

/** Excel's own bounds. */
const [LAST_ROW, LAST_COLUMN] = [1_048_575, 16_383];

/** What the sheets of one workbook share. */
export interface Book {
  readonly name: string;
  readonly strings: readonly string[];
  /** For each cell style, whether it shows a number as a date. */
  readonly isDate: readonly boolean[];
  readonly dates1904: boolean;
  readonly countCells: (added: number) => void;
}

/** The column of a reference such as AB12, counted from 0. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

const rowOf = (reference: string): number => Number(reference.replace(/\D/g, "")) - 1;

/** The block of cells that a reference such as B2:D9 names. */
export function areaOf(reference = "A1"): Area {
  const [first, last = first] = reference.replaceAll("$", "").split(":");
  const [row, column] = [rowOf(first), columnOf(first)];
  return area(row, column, rowOf(last) - row + 1, columnOf(last) - column + 1);
}

/** The format writes a control character as _x000D_. */
export function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([0-9a-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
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
  readonly hiddenRows: number[] = [];
  readonly merged: Area[] = [];
  hasFilter = false;
  private row = -1;
  private column = -1;
  private isRowNumbered = false;
  private attributes: Attributes = {};
  private hasFormula = false;
  private hasInlineText = false;

  constructor(private readonly book: Book) {
    super();
  }

  override open(element: string, attributes: Attributes = {}): void {
    if (element === "c") {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      if (!this.isRowNumbered && attributes.r) this.row = rowOf(attributes.r);
      this.attributes = attributes;
      this.value = undefined;
      this.hasFormula = false;
      this.hasInlineText = false;
    } else if (element === "row") {
      this.row = attributes.r ? Number(attributes.r) - 1 : this.row + 1;
      this.isRowNumbered = Boolean(attributes.r);
      this.column = -1;
      if (isSet(attributes.hidden)) this.hiddenRows.push(this.row);
    } else if (element === "is") {
      // Some writers repeat an inline text in a <v>, before or after it.
      this.value = undefined;
      this.hasInlineText = true;
    } else if (element === "f") this.hasFormula = true;
    else if (element === "mergeCell") this.merged.push(areaOf(attributes.ref));
    else if (element === "autoFilter" || (element === "sheetPr" && isSet(attributes.filterMode)))
      this.hasFilter = true;
    else if (element !== "v" || !this.hasInlineText || this.value === undefined) super.open(element);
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
    if (this.hasInlineText) return unescaped(value);
    if (type !== "str" && type !== "inlineStr" && value.trim() === "") return "";
    if (type === "s") {
      if (book.strings[Number(value)] === undefined) throw damaged(book.name);
      return book.strings[Number(value)];
    }
    if (type === "b") return isSet(value.trim().toLowerCase());
    if (type === "d")
      return value
        .trim()
        .replace(/Z$/, "")
        .slice(0, 19)
        .replace(/T00:00(:00)?$/, "")
        .replace("T", " ");
    const number = type === "n" ? Number(value) : NaN;
    if (!Number.isFinite(number)) return unescaped(value);
    return book.isDate[Number(style)] ? dateCell(number, book.dates1904) : number;
  }
}

export function isSet(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}
