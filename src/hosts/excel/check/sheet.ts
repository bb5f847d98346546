import { STYLES } from "../../../reports/look";
import { address, area, formula, type Area, type Sheet } from "../../../reports/sheet";
import { SheetBuilder } from "../../../reports/sheet-builder";
import { TITLES } from "../../../reports/titles";
import { PROBES, ROWS_PER_PROBE } from "./probes";

export const COLUMNS = { name: 0, inputs: 1, entries: 2 };

/** A small table to filter, colour and chart. It has rows of its own, since the filter hides one. */
export const TABLE: Area = area(3, 0, 4, 3);
export const KEPT = "kept";
export const SERIES = "check";

/** Holds #VALUE! and #DIV/0! as Excel itself gives them. */
export const ERRORS_ROW = 8;

export const rowOf = (probe: number): number => ERRORS_ROW + 2 + probe * ROWS_PER_PROBE;

export function checkSheet(): Sheet {
  const sheet = new SheetBuilder(
    "EXPEDITE check",
    TITLES.check,
    "The errors here are on purpose. Delete this sheet when you have seen enough.",
  );
  sheet.widths.push(280, 100, 120, 100, 100, 100);
  sheet.put(TABLE.row, 0, ["A filter hides the second row", "x", "y"], STYLES.header);
  [KEPT, "hidden", KEPT].forEach((label, i) => sheet.put(TABLE.row + 1 + i, 0, [label, i, i * i]));
  const [x, y] = [1, 2].map((column) => area(TABLE.row + 1, column, TABLE.rows - 1));
  sheet.frozen = { rows: 2, columns: 0 };
  sheet.filter = TABLE;
  sheet.colourScales.push({ area: y, lowest: "#FFFFFF", highest: "#7FC99A" });
  const series = [{ name: SERIES, x, y }];
  sheet.charts.push({
    title: "One line",
    xTitle: "x",
    yTitle: "y",
    series,
    place: area(ERRORS_ROW, 7, 15, 7),
  });

  sheet.put(ERRORS_ROW, 0, ["Excel's own errors, to compare with", formula("#VALUE!"), formula("#DIV/0!")]);
  PROBES.forEach(({ name, inputs = [], entries }, i) => {
    sheet.put(rowOf(i), COLUMNS.name, [name], { bold: true });
    const place = inputs.length > 0 ? address(sheet.putDown(rowOf(i), COLUMNS.inputs, inputs), "$") : "";
    sheet.putDown(rowOf(i), COLUMNS.entries, entries(place));
  });
  return sheet.build();
}
