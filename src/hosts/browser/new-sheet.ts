import { CFValueType } from "@univerjs/preset-sheets-conditional-formatting";
import {
  SetRangeValuesMutation,
  type FRange,
  type FWorkbook,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type FUniver,
  type ICellData,
  type IStyleData,
} from "@univerjs/presets";
import { isFormula, type Area, type Sheet, type SheetCell, type Style } from "../../reports/sheet";
import type { NewSheet } from "../../taskpane/workbook/workbook";

const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};

/** Room around a sheet's content, for the user's own work and for spills that grow. */
export const SPARE = { rows: 2_000, columns: 26 };

function styleData(style: Style): IStyleData {
  return {
    ...(style.bold && { bl: BooleanNumber.TRUE }),
    ...(style.fontSize && { fs: style.fontSize }),
    ...(style.colour && { cl: { rgb: style.colour } }),
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(style.align && { ht: ALIGNMENTS[style.align] }),
    ...(style.wrap && { tb: WrapStrategy.WRAP, vt: VerticalAlign.MIDDLE }),
    ...(style.numberFormat && { n: { pattern: style.numberFormat } }),
  };
}

function cellData(cell: SheetCell): ICellData {
  if (cell === null || isFormula(cell)) return {};
  return { v: cell, t: typeof cell === "number" ? CellValueType.NUMBER : CellValueType.STRING };
}

type CellsByRow = Record<number, Record<number, ICellData>>;

/** Univer has no charts, so they are left out. Styles are written along with the cells. */
export class NewUniverSheet implements NewSheet {
  private readonly worksheet: FWorksheet;
  /** Style ids, by the indexes of the sheet's styles that make them up. */
  private readonly styleIds = new Map<string, string | undefined>();
  /** Held back to the end, since each block written into a spill's range would recalculate it. */
  private readonly formulas: CellsByRow = {};

  constructor(
    private readonly api: FUniver,
    private readonly workbook: FWorkbook,
    name: string,
    private readonly sheet: Sheet,
  ) {
    const before = workbook.getActiveSheet();
    const columnData = Object.fromEntries(sheet.columnWidths.map((w, column) => [column, { w }]));
    this.worksheet = workbook.create(name, sheet.size.rows + SPARE.rows, sheet.size.columns + SPARE.columns, {
      sheet: { columnData },
    });
    // Drawing the sheet after every block would take longer than writing it.
    workbook.setActiveSheet(before);
  }

  async writeRows(first: number, rows: readonly (readonly SheetCell[])[]): Promise<void> {
    const layers = rows.map(() => [] as string[]);
    this.sheet.styles.forEach(({ area }, index) => {
      for (
        let row = Math.max(area.row, first);
        row < Math.min(area.row + area.rows, first + rows.length);
        row++
      ) {
        const line = layers[row - first];
        for (let column = area.column; column < area.column + area.columns; column++)
          line[column] = `${line[column] ?? ""} ${index}`;
      }
    });
    const cellValue: CellsByRow = {};
    rows.forEach((cells, i) => {
      const line: Record<number, ICellData> = (cellValue[first + i] = {});
      for (let column = 0; column < Math.max(cells.length, layers[i].length); column++) {
        const [cell = null, layer] = [cells[column], layers[i][column]];
        if (isFormula(cell)) (this.formulas[first + i] ??= {})[column] = { f: cell.formula };
        if (cell !== null || layer)
          line[column] = { ...cellData(cell), ...(layer && { s: this.styleId(layer) }) };
      }
    });
    await this.setCells(cellValue);
  }

  async format(): Promise<void> {
    const { worksheet } = this;
    const { styles, frozen, filter, colourScales } = this.sheet;
    const rangeOf = ({ row, column, rows, columns }: Area): FRange =>
      worksheet.getRange(row, column, rows, columns);
    for (const { area, style } of styles)
      if (style.rowHeight) worksheet.setRowHeightsForced(area.row, area.rows, style.rowHeight);
    if (frozen)
      worksheet.setFreeze({
        ySplit: frozen.rows,
        startRow: frozen.rows,
        xSplit: frozen.columns,
        startColumn: frozen.columns || -1,
      });
    if (filter) rangeOf(filter).createFilter();
    for (const { area, lowest, highest } of colourScales) {
      const rule = worksheet.newConditionalFormattingRule().setColorScale([
        { index: 0, color: lowest, value: { type: CFValueType.min } },
        { index: 1, color: highest, value: { type: CFValueType.max } },
      ]);
      worksheet.addConditionalFormattingRule(rule.setRanges([rangeOf(area).getRange()]).build());
    }
    await this.setCells(this.formulas);
  }

  async show(): Promise<void> {
    this.workbook.setActiveSheet(this.worksheet);
  }

  async remove(): Promise<void> {
    if (this.workbook.getSheetBySheetId(this.worksheet.getSheetId()))
      this.workbook.deleteSheet(this.worksheet);
  }

  private async setCells(cellValue: CellsByRow): Promise<void> {
    // The mutation, unlike the command, takes text as it is and keeps no copy for undo.
    const place = { unitId: this.workbook.getId(), subUnitId: this.worksheet.getSheetId() };
    if (!(await this.api.executeCommand(SetRangeValuesMutation.id, { ...place, cellValue }))) {
      throw new Error("The new sheet was removed while it was being written.");
    }
  }

  private styleId(layers: string): string | undefined {
    if (!this.styleIds.has(layers)) {
      const merged = Object.assign(
        {},
        ...layers
          .trim()
          .split(" ")
          .map((index) => styleData(this.sheet.styles[Number(index)].style)),
      ) as IStyleData;
      this.styleIds.set(layers, this.workbook.getWorkbook().getStyles().setValue(merged) ?? undefined);
    }
    return this.styleIds.get(layers);
  }
}
