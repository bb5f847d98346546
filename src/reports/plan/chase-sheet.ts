import { plural } from "../../functions/number-text";
import type { Chase, Plan, PlannedItem } from "../../planning/plan";
import type { ItemRecord, OrderRecord } from "../../tables/records";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import {
  HEADER_ROW,
  dateColumn,
  doubtOf,
  expectedColumn,
  itemColumns,
  optionalColumn,
  quantityColumn,
  sentences,
  textColumn,
} from "./columns";
import { TITLES } from "../titles";

interface Row {
  readonly record: ItemRecord;
  readonly item?: PlannedItem;
  readonly line?: OrderRecord;
  readonly why: string;
}

export function chaseReason({ reason, line }: Chase, { asOf }: Plan): string {
  const why = line.isInTransit
    ? "In transit"
    : line.isExpedited
      ? "Expedited already"
      : "Too late to expedite";
  if (reason === "too late to expedite") return `${why}, and stock runs out before it comes.`;
  return `${plural(asOf - line.due, "day")} overdue${reason === "long overdue" ? ", so not counted as supply" : ""}.`;
}

/** Lines to chase and items that are short with nothing on order, the soonest to run out first. */
export function chaseSheet(plan: Plan): Sheet | undefined {
  const rows: Row[] = [
    ...plan.chase.map((chase) => ({ ...chase, record: chase.line.item, why: chaseReason(chase, plan) })),
    ...plan.items
      .filter((item) => item.isShort)
      .map((item) => ({ item, record: item.record, why: "Short, with nothing on order." })),
  ].sort((a, b) => (a.item?.runsOut ?? Infinity) - (b.item?.runsOut ?? Infinity) || 0);
  if (rows.length === 0) return undefined;
  const sheet = new SheetBuilder(
    "Chase",
    TITLES.chase,
    "Lines that are overdue or too late to expedite, and items that are short with nothing on order.",
  );
  const columns = [
    ...optionalColumn("supplier", 160, rows, ({ line, record }) => line?.supplier ?? record.supplier),
    textColumn<Row>("order", 100, ({ line }) => line?.order),
    ...itemColumns(rows, ({ record }) => record),
    quantityColumn("stock", rows, ({ record }) => record.netStock),
    dateColumn<Row>("runs out", ({ item }) => item?.runsOut),
    quantityColumn("open on the line", rows, ({ line }) => line?.quantity),
    dateColumn<Row>("due date", ({ line }) => line?.due),
    ...optionalColumn("reason", 520, rows, ({ why, item, record }) =>
      sentences(why, doubtOf(item ?? record)),
    ),
    ...expectedColumn(rows, plan.asOf),
  ];
  sheet.table(HEADER_ROW, columns, rows);
  return sheet.build();
}
