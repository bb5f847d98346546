import { STYLES } from "./look";
import { area } from "./sheet";
import type { SheetBuilder } from "./sheet-builder";

/** Wider than a character is, since words wrap early. */
const CHARACTER_WIDTH = 7;
const LINE_HEIGHT = 20;

/** Writes a sheet of labelled figures and paragraphs from the top down. */
export class SummaryWriter {
  private row = 2;

  constructor(
    readonly sheet: SheetBuilder,
    private readonly widths: readonly number[],
  ) {
    sheet.widths.push(...widths);
  }

  heading(...titles: string[]): void {
    this.sheet.put(
      ++this.row,
      0,
      this.widths.map((_, i) => titles[i] ?? null),
      STYLES.subheader,
    );
    this.sheet.style(area(this.row++, 1, 1, this.widths.length - 1), { align: "right" });
  }

  /** Writes a row in one number format, or in one for each value. Gives the row. */
  figures(label: string, formats: string | readonly string[], ...values: number[]): number {
    this.sheet.put(this.row, 0, [label, ...values.map((value) => (Number.isFinite(value) ? value : null))]);
    if (typeof formats === "string")
      this.sheet.style(area(this.row, 1, 1, values.length), { numberFormat: formats });
    else this.sheet.formatColumns(this.row, 1, 1, formats.slice(0, values.length));
    return this.row++;
  }

  stressLastRow(): void {
    this.sheet.style(area(this.row - 1, 0, 1, this.widths.length), { bold: true });
  }

  paragraph(text: string): void {
    this.sheet.put(this.row++, 0, [text], {
      wrap: true,
      rowHeight: LINE_HEIGHT * Math.ceil((text.length * CHARACTER_WIDTH) / this.widths[0]),
    });
  }
}
