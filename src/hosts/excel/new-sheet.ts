import { isFormula, type Sheet, type SheetCell } from "../../reports/sheet";
import type { NewSheet } from "../../taskpane/workbook/workbook";
import { batch } from "./batch";
import {
  addChart,
  applyColourScales,
  applyFilter,
  applyFreeze,
  applyStyle,
  applyWidths,
  rangeOf,
} from "./format";

const STYLES_PER_BATCH = 250;

/** Text that Excel cannot take for a formula, a number, a date, a truth value or an error. */
const PLAIN_TEXT = /^(?!(true|false)\s*$)\p{L}\D*$/iu;

/** Excel parses what is written as if it were typed. An apostrophe keeps text as it is; null skips a cell. */
function entryOf(cell: SheetCell | undefined = null): string | number | null {
  if (isFormula(cell)) return cell.formula;
  return typeof cell === "string" && !PLAIN_TEXT.test(cell) ? `'${cell}` : cell;
}

/** The worksheet is held by its id, so that a rename meanwhile cannot turn a write onto another. */
export function newExcelSheet(id: string, sheet: Sheet): NewSheet {
  const onWorksheet = (
    work: (worksheet: Excel.Worksheet, context: Excel.RequestContext) => unknown,
  ): Promise<void> =>
    batch(async (context) => {
      await work(context.workbook.worksheets.getItem(id), context);
      await context.sync();
    }, true);

  return {
    async writeRows(first, rows) {
      const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
      if (columns === 0) return;
      const entries = rows.map((row) => Array.from({ length: columns }, (_, i) => entryOf(row[i])));
      await onWorksheet(
        (worksheet) => (worksheet.getRangeByIndexes(first, 0, rows.length, columns).formulas = entries),
      );
    },
    async format(onMissing) {
      // Each part has its own batch, since Excel drops the rest of a batch after a failure.
      const attempt = (part: string, work: Parameters<typeof onWorksheet>[0]): Promise<void> =>
        onWorksheet(work).catch(() => onMissing(part));
      for (let first = 0; first < sheet.styles.length; first += STYLES_PER_BATCH) {
        const styles = sheet.styles.slice(first, first + STYLES_PER_BATCH);
        await attempt("some cell formats", (worksheet) =>
          styles.forEach(({ area, style }) => applyStyle(rangeOf(worksheet, area), style)),
        );
      }
      await attempt("the column widths", (worksheet) => applyWidths(worksheet, sheet));
      if (sheet.frozen) await attempt("the frozen panes", (worksheet) => applyFreeze(worksheet, sheet));
      if (sheet.filter) await attempt("the filter", (worksheet) => applyFilter(worksheet, sheet));
      if (sheet.colourScales.length > 0)
        await attempt("the colour scale", (worksheet) => applyColourScales(worksheet, sheet));
      for (const chart of sheet.charts)
        await attempt("the chart", (worksheet, context) => addChart(context, worksheet, chart));
    },
    show: () => onWorksheet((worksheet) => worksheet.activate()),
    remove: () =>
      batch(async (context) => {
        const worksheet = context.workbook.worksheets.getItemOrNullObject(id);
        await context.sync();
        if (!worksheet.isNullObject) worksheet.delete();
        await context.sync();
      }, true),
  };
}
