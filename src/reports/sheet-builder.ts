import { STYLES } from "./look";
import {
  area,
  type Area,
  type Chart,
  type ColourScale,
  type Sheet,
  type SheetCell,
  type Style,
} from "./sheet";

/** One column of a table that has a row for each record. */
export interface Column<Row> {
  readonly header: string;
  readonly width: number;
  readonly style?: Style;
  cell(row: Row): SheetCell | undefined;
}

const DEFAULT_WIDTH = 84;

/** In pixels: a bold character, and the cell's margins with a filter's button. */
const HEADER = { character: 8.6, margin: 28 };

/** The width at which a header fits in its two lines. */
function widthForHeader(header: string): number {
  const breaks = [...header.matchAll(/ /g)].map(({ index }) => Math.max(index, header.length - index - 1));
  return Math.ceil(HEADER.character * Math.min(header.length, ...breaks) + HEADER.margin);
}

export class SheetBuilder {
  readonly colourScales: ColourScale[] = [];
  readonly charts: Chart[] = [];
  readonly widths: number[] = [];
  frozen?: Sheet["frozen"];
  filter?: Area;
  private readonly cells: SheetCell[][] = [];
  private readonly styles: { area: Area; style: Style }[] = [];
  private readonly size = { rows: 0, columns: 0 };

  constructor(
    private readonly name: string,
    title: string,
    subtitle: string,
  ) {
    this.put(0, 0, [title], STYLES.title);
    this.put(1, 0, [subtitle], STYLES.note);
  }

  /** Writes cells along a row, and returns their area. */
  put(row: number, column: number, cells: readonly SheetCell[], style?: Style): Area {
    while (this.cells.length <= row) this.cells.push([]);
    const line = this.cells[row];
    while (line.length < column) line.push(null);
    cells.forEach((cell, i) => (line[column + i] = cell === "" ? null : cell));
    const written = area(row, column, 1, cells.length);
    return style ? this.style(written, style) : this.reserve(written);
  }

  /** Writes cells down a column, and returns their area. */
  putDown(row: number, column: number, cells: readonly SheetCell[]): Area {
    cells.forEach((cell, i) => this.put(row + i, column, [cell]));
    return area(row, column, cells.length, 1);
  }

  style(cells: Area, style: Style): Area {
    if (cells.rows > 0 && cells.columns > 0) this.styles.push({ area: cells, style });
    return this.reserve(cells);
  }

  /** Gives neighbouring columns a number format each. */
  formatColumns(row: number, column: number, rows: number, formats: readonly string[]): void {
    formats.forEach((numberFormat, i) => this.style(area(row, column + i, rows), { numberFormat }));
  }

  /** Writes a table from the first column on, with a filter and with its header frozen. */
  table<Row>(headerRow: number, columns: readonly Column<Row>[], records: readonly Row[]): void {
    this.put(
      headerRow,
      0,
      columns.map((column) => column.header),
      STYLES.header,
    );
    records.forEach((record, i) =>
      this.put(
        headerRow + 1 + i,
        0,
        columns.map((column) => column.cell(record) ?? null),
      ),
    );
    columns.forEach(({ header, width, style }, i) => {
      this.widths[i] = Math.max(width, widthForHeader(header));
      if (style) this.style(area(headerRow + 1, i, records.length), style);
    });
    this.frozen = { rows: headerRow + 1, columns: 0 };
    if (records.length > 0) this.filter = area(headerRow, 0, records.length + 1, columns.length);
  }

  build(): Sheet {
    const { name, cells, size, styles, frozen, filter, colourScales, charts } = this;
    const columnWidths = Array.from({ length: size.columns }, (_, i) => this.widths[i] ?? DEFAULT_WIDTH);
    return { name, cells, size, styles, columnWidths, frozen, filter, colourScales, charts };
  }

  private reserve(cells: Area): Area {
    this.size.rows = Math.max(this.size.rows, cells.row + cells.rows);
    this.size.columns = Math.max(this.size.columns, cells.column + cells.columns);
    return cells;
  }
}
