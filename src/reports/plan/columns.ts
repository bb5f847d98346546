import type { PlannedItem } from "../../planning/plan";
import type { Day } from "../../tables/calendar";
import type { ItemRecord, OrderRecord } from "../../tables/records";
import { FORMATS, STYLES } from "../look";
import type { Column } from "../sheet-builder";

/* The columns that the sheets of a plan share. */

/** The row of a table's header, under the title and its note. */
export const HEADER_ROW = 2;

/** The format leaves a space at the right, or a number would touch the text beside it. */
export function numberColumn<Row>(
  header: string,
  numberFormat: string,
  cell: Column<Row>["cell"],
  width = 84,
): Column<Row> {
  return { header, width, style: { numberFormat: `${numberFormat}_)` }, cell };
}

export function textColumn<Row>(header: string, width: number, cell: Column<Row>["cell"]): Column<Row> {
  return { header, width, style: STYLES.left, cell };
}

export function dateColumn<Row>(header: string, cell: Column<Row>["cell"]): Column<Row> {
  return { header, width: 92, style: { numberFormat: FORMATS.date, align: "center" }, cell };
}

/** Whole numbers, unless some row has a fraction. */
export function quantityColumn<Row>(
  header: string,
  rows: readonly Row[],
  cell: (row: Row) => number | undefined,
): Column<Row> {
  const whole = rows.every((row) => Number.isInteger(cell(row) ?? 0));
  return numberColumn(header, whole ? FORMATS.whole : FORMATS.money, cell, 76);
}

/** A column of text as wide as its rows need, up to `widest`; or none, if no row has any. */
export function optionalColumn<Row>(
  header: string,
  widest: number,
  rows: readonly Row[],
  cell: (row: Row) => string | undefined,
): Column<Row>[] {
  const longest = rows.reduce((length, row) => Math.max(length, cell(row)?.length ?? 0), 0);
  return longest === 0 ? [] : [textColumn(header, Math.min(widest, Math.max(76, 16 + 8 * longest)), cell)];
}

export function itemColumns<Row>(rows: readonly Row[], recordOf: (row: Row) => ItemRecord): Column<Row>[] {
  const [code = textColumn<Row>("item", 100, () => null)] = optionalColumn(
    "item",
    170,
    rows,
    (row) => recordOf(row).code,
  );
  return [
    code,
    ...optionalColumn("site", 110, rows, (row) => recordOf(row).site),
    ...optionalColumn("description", 190, rows, (row) => recordOf(row).description),
  ];
}

/** The day on which a line is really expected. It is undefined for a line that does not count as supply. */
export function expectedDay(
  line: OrderRecord | undefined,
  item: PlannedItem | undefined,
  asOf: Day,
): Day | undefined {
  const arrival = item?.arrivals.find((each) => each.line === line);
  return arrival && asOf + Math.round(arrival.days);
}

/** A column of those days, if a supplier's delays bear on any row. */
export function expectedColumn<Row extends { line?: OrderRecord; item?: PlannedItem }>(
  rows: readonly Row[],
  asOf: Day,
): Column<Row>[] {
  const hasDelays = rows.some(({ item }) => item?.arrivals.some(({ delays }) => delays));
  return hasDelays ? [dateColumn<Row>("expected", ({ line, item }) => expectedDay(line, item, asOf))] : [];
}

export function doubtOf(item: Pick<PlannedItem, "doubts">): string {
  return item.doubts.length === 0 ? "" : `Doubtful: ${item.doubts.join(" ")}`;
}

export function sentences(...parts: readonly (string | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
