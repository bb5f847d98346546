import { plural } from "../../functions/number-text";
import type { Plan, Rescheduled } from "../../planning/plan";
import { FORMATS } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { TITLES } from "../titles";
import {
  HEADER_ROW,
  dateColumn,
  doubtOf,
  itemColumns,
  numberColumn,
  optionalColumn,
  quantityColumn,
  sentences,
  textColumn,
} from "./columns";

export function valueOfChange({ units, line }: Rescheduled): number | undefined {
  return line.item.price === undefined ? undefined : units * line.item.price;
}

export function actionOf({ newDate, units, line }: Rescheduled): "postpone" | "cancel" | "reduce" {
  return newDate !== undefined ? "postpone" : units < line.quantity ? "reduce" : "cancel";
}

export function changeReason({ newDate, line, item }: Rescheduled): string {
  if (newDate !== undefined)
    return `Stock is all but sure to last ${plural(newDate - line.due, "day")} longer.`;
  if (item.record.notOrdered) return "The item is being run out, and the rest of its supply is enough.";
  if (!item.solved) return "No demand is expected for these units. Keep them if you know of some.";
  return sentences(
    "These units are not needed until months after they come, and can be ordered again in time.",
    (item.record.netStock ?? 0) <= 0
      ? "The item is out of stock, so check that its history shows all its demand."
      : "",
  );
}

/** The lines to put off, reduce or cancel, the best saving first. */
export function rescheduleSheet({ postpone, cancel }: Plan): Sheet | undefined {
  const rows = [...postpone, ...cancel].sort((a, b) => b.saving - a.saving);
  if (rows.length === 0) return undefined;
  const sheet = new SheetBuilder(
    "Postpone or cancel",
    TITLES.reschedule,
    "These units would come long before they are needed. Savings are in holding, for a year at most, net of the fee for a change.",
  );
  const columns = [
    ...optionalColumn("supplier", 150, rows, ({ line }) => line.supplier),
    ...optionalColumn("order", 110, rows, ({ line }) => line.order),
    ...itemColumns(rows, ({ line }) => line.item),
    textColumn("action", 80, actionOf),
    quantityColumn("units", rows, ({ units }) => units),
    dateColumn<Rescheduled>("due date", ({ line }) => line.due),
    dateColumn<Rescheduled>("new date", ({ newDate }) => newDate),
    numberColumn("value", FORMATS.money, valueOfChange),
    numberColumn<Rescheduled>("saving", FORMATS.money, ({ saving }) => saving),
    ...optionalColumn("reason", 520, rows, (row) => sentences(changeReason(row), doubtOf(row.item))),
    ...optionalColumn("order line", 84, rows, ({ line }) => line.line),
    quantityColumn("open on the line", rows, ({ line }) => line.quantity),
    quantityColumn("stock", rows, ({ line }) => line.item.netStock),
  ];
  sheet.table(HEADER_ROW, columns, rows);
  return sheet.build();
}
