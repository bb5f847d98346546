import type { Parameter } from "../../core/grid";
import { columnName } from "../../tables/grid";
import { STYLES } from "../look";
import { area, formula, type SheetCell, type Style } from "../sheet";
import type { SheetBuilder } from "../sheet-builder";

/** The absolute addresses of the input cells. */
export type Inputs = Readonly<Record<Exclude<Parameter, "vmr" | "review" | "Q">, string>>;

/** The column of n = 0. The three before it hold a row's label and its own figures. */
export const FIRST = 3;

export const FIGURE = { numberFormat: "0.000000" } as const;

/** Some spreadsheets refuse a Poisson mean of 0. This much changes no digit. */
export const NEARLY_ZERO = "1E-100";

/** A row with a cell for each n. */
export class Row {
  constructor(
    readonly index: number,
    private readonly last: number,
  ) {}

  /** Its cell for n, as a formula in the same column refers to it. */
  at(n: number): string {
    return `${columnName(FIRST + n)}$${this.index + 1}`;
  }

  /** Its cell for n, as a formula in any column refers to it. */
  fixed(n: number): string {
    return `$${this.at(n)}`;
  }

  get all(): string {
    return `${this.fixed(0)}:${this.fixed(this.last)}`;
  }
}

/** Writes the steps of the working from the top down. */
export class Page {
  /** The row of the numbers n that heads the present step. */
  n = new Row(0, 0);

  constructor(
    readonly sheet: SheetBuilder,
    readonly inputs: Inputs,
    readonly last: number,
    /** The next free row. */
    public row: number,
  ) {}

  /** Starts a step with its heading, and sentences on what it does. */
  step(heading: string, ...sentences: string[]): void {
    this.sheet.put(++this.row, 0, [heading], STYLES.heading);
    for (const sentence of sentences) this.sheet.put(++this.row, 0, [sentence], STYLES.note);
    this.row++;
  }

  /** Writes a header of the numbers n, after labels for the first three columns. */
  stocks(first = "n", ...labels: string[]): void {
    this.sheet.put(this.row, 0, [first, labels[0] ?? null, labels[1] ?? null, ...this.each((n) => n)], {
      ...STYLES.subheader,
      align: "right",
    });
    this.sheet.style(area(this.row, 0), STYLES.left);
    this.n = new Row(this.row++, this.last);
  }

  /** One labelled figure. Gives its absolute address. */
  figure(label: string, expression: string, style: Style = FIGURE): string {
    this.sheet.put(this.row, 0, [label]);
    this.sheet.put(this.row, 1, [formula(expression)], style);
    return `$B$${++this.row}`;
  }

  /** A labelled row of one formula, given the cell that holds each n. */
  line(label: string, expression: (cell: string, n: number) => string, style: Style = FIGURE): Row {
    this.sheet.put(this.row, 0, [label]);
    this.sheet.put(
      this.row,
      FIRST,
      this.each((n) => formula(expression(this.n.at(n), n))),
      style,
    );
    return new Row(this.row++, this.last);
  }

  private each(cell: (n: number) => SheetCell): SheetCell[] {
    return Array.from({ length: this.last + 1 }, (_, n) => cell(n));
  }
}
