import { FormulaDataModel, type FWorksheet } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  type ICellData,
  type IObjectMatrixPrimitiveType,
  type Nullable,
  type Univer,
} from "@univerjs/presets";
import { area, type Area } from "../../reports/sheet";
import type { Cell } from "../../tables/grid";

type Cells = IObjectMatrixPrimitiveType<Nullable<ICellData>>;

function valueOf(cell: Nullable<ICellData>): Cell {
  const value = cell?.v ?? cell?.p?.body?.dataStream.trim() ?? null;
  return cell?.t === CellValueType.BOOLEAN ? Boolean(value) : value;
}

/** Reads values as they are stored. Univer's own getters either round them to their format or miss spills. */
export class CellReader {
  private readonly formulas: FormulaDataModel;

  constructor(univer: Univer) {
    this.formulas = univer.__getInjector().get(FormulaDataModel);
  }

  values(worksheet: FWorksheet, { row, column, rows, columns }: Area): Cell[][] {
    const [entered, spilled] = this.layers(worksheet);
    return Array.from({ length: rows }, (_, i) =>
      Array.from(
        { length: columns },
        (_, j) => valueOf(entered[row + i]?.[column + j]) ?? valueOf(spilled[row + i]?.[column + j]),
      ),
    );
  }

  usedArea(worksheet: FWorksheet): Area | undefined {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const layer of this.layers(worksheet)) {
      for (const row in layer) {
        for (const column in layer[row]) {
          if ((valueOf(layer[row][column]) ?? "") === "") continue;
          top = Math.min(top, Number(row));
          left = Math.min(left, Number(column));
          bottom = Math.max(bottom, Number(row));
          right = Math.max(right, Number(column));
        }
      }
    }
    return bottom < 0 ? undefined : area(top, left, bottom - top + 1, right - left + 1);
  }

  /** Each formula, with the cells that its result fills. */
  formulasOf(worksheet: FWorksheet): { formula: string; area: Area }[] {
    const [unitId, sheetId] = [worksheet.getSheet().getUnitId(), worksheet.getSheetId()];
    const spills = this.formulas.getArrayFormulaRange()[unitId]?.[sheetId];
    const found: { formula: string; area: Area }[] = [];
    worksheet
      .getSheet()
      .getCellMatrix()
      .forValue((row, column, cell) => {
        // A filled formula has only the id of the one that it was filled from.
        const formula =
          (cell?.f || cell?.si) && this.formulas.getFormulaStringByCell(row, column, sheetId, unitId);
        if (!formula) return;
        const spill = cell?.v === "#SPILL!" ? undefined : spills?.[row]?.[column];
        const { endRow = row, endColumn = column } = spill ?? {};
        found.push({ formula, area: area(row, column, endRow - row + 1, endColumn - column + 1) });
      });
    return found;
  }

  private layers(worksheet: FWorksheet): [entered: Cells, spilled: Cells] {
    const sheet = worksheet.getSheet();
    const spilled = this.formulas.getArrayFormulaCellData()[sheet.getUnitId()]?.[sheet.getSheetId()];
    return [sheet.getCellMatrix().getMatrix(), spilled ?? {}];
  }
}
