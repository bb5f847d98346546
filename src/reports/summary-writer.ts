import { STYLES } from "./look";
import { area } from "./sheet";
import type { SheetBuilder } from "./sheet-builder";

const WIDTHS = [620, 120, 120];
/** Wider than a character is, since words wrap early. */
const CHARACTER_WIDTH = 7;
const LINE_HEIGHT = 20;

/** Writes a sheet of labelled figures and paragraphs from the top down. */
export class SummaryWriter {
  private row = 2;

  constructor(
    readonly sheet: SheetBuilder,
    private readonly widths: readonly number[] = WIDTHS,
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

  figures(label: string, numberFormat: string, ...values: number[]): void {
    this.sheet.put(this.row, 0, [label, ...values.map((value) => (Number.isFinite(value) ? value : null))]);
    this.sheet.style(area(this.row++, 1, 1, values.length), { numberFormat });
  }

  paragraph(text: string): void {
    this.sheet.put(this.row++, 0, [text], {
      wrap: true,
      rowHeight: LINE_HEIGHT * Math.ceil((text.length * CHARACTER_WIDTH) / this.widths[0]),
    });
  }
}
