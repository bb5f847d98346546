import type { Plan, PlannedItem } from "../../planning/plan";
import type { OrderRecord } from "../../tables/records";
import { FORMATS } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { TITLES } from "../titles";
import {
  HEADER_ROW,
  dateColumn,
  expectedDay,
  itemColumns,
  numberColumn,
  optionalColumn,
  quantityColumn,
  textColumn,
} from "./columns";

/** How each supplier has delivered, and what that costs. */
export function suppliersSheet({ suppliers }: Plan): Sheet | undefined {
  if (suppliers.length === 0) return undefined;
  const note =
    "Lateness costs more stock, shortages and fees than deliveries on their due dates would. Expedited lines are left out.";
  const sheet = new SheetBuilder("Suppliers", TITLES.suppliers, note);
  type Row = Plan["suppliers"][number];
  const columns = [
    textColumn<Row>("supplier", 240, ({ supplier }) => supplier || "(not named)"),
    numberColumn<Row>("lines received", FORMATS.whole, ({ received }) => received),
    numberColumn<Row>("share on time", FORMATS.share, ({ onTime }) => onTime),
    numberColumn<Row>("usual delay, days", FORMATS.whole, ({ usualDelay }) => usualDelay, 104),
    numberColumn<Row>("worst delay, days", FORMATS.whole, ({ worstDelay }) => worstDelay, 104),
    numberColumn<Row>("yearly cost of lateness", FORMATS.money, ({ yearlyLateness }) => yearlyLateness, 112),
  ];
  sheet.table(HEADER_ROW, columns, suppliers);
  return sheet.build();
}

export function openLinesOf({ items }: Plan): { line: OrderRecord; item: PlannedItem }[] {
  return items.flatMap((item) => item.arrivals.map(({ line }) => ({ line, item })));
}

/** When each line that counts as supply is really expected. There is no such sheet where nothing is known of delays. */
export function openLinesSheet(plan: Plan): Sheet | undefined {
  const rows = openLinesOf(plan).sort((a, b) => a.line.due - b.line.due);
  if (plan.suppliers.length === 0 || rows.length === 0) return undefined;
  const sheet = new SheetBuilder(
    "Open lines",
    TITLES.openLines,
    "By the delays of each line's supplier, and before today's advice.",
  );
  type Row = (typeof rows)[number];
  const columns = [
    ...optionalColumn("supplier", 160, rows, ({ line }) => line.supplier),
    ...optionalColumn("order", 110, rows, ({ line }) => line.order),
    ...optionalColumn("order line", 84, rows, ({ line }) => line.line),
    ...itemColumns(rows, ({ line }) => line.item),
    quantityColumn("open on the line", rows, ({ line }) => line.quantity),
    dateColumn<Row>("due date", ({ line }) => line.due),
    dateColumn<Row>("expected", ({ line, item }) => expectedDay(line, item, plan.asOf)),
    ...optionalColumn("note", 120, rows, ({ line }) =>
      line.isInTransit ? "In transit" : line.isExpedited ? "Expedited" : undefined,
    ),
  ];
  sheet.table(HEADER_ROW, columns, rows);
  return sheet.build();
}
