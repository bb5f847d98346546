import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import formattingWords from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsFilterPreset } from "@univerjs/preset-sheets-filter";
import "@univerjs/preset-sheets-filter/lib/index.css";
import filterWords from "@univerjs/preset-sheets-filter/locales/en-US";
import { LocaleType, createUniver, mergeLocales } from "@univerjs/presets";

/** Starts Univer in the element with this id, with the features that the pane's sheets use. */
export function createSpreadsheet(container: string): ReturnType<typeof createUniver> {
  return createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreWords, filterWords, formattingWords) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        // A stored workbook is calculated later, once the add-in's functions are registered.
        formula: { initialFormulaComputing: CalculationMode.NO_CALCULATION },
      }),
      UniverSheetsFilterPreset(),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });
}
