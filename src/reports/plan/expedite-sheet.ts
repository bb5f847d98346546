import { plural } from "../../functions/number-text";
import type { Expedite, Plan } from "../../planning/plan";
import { isoDate, type Day } from "../../tables/calendar";
import { FORMATS } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder, type Column } from "../sheet-builder";
import {
  HEADER_ROW,
  dateColumn,
  doubtOf,
  expectedColumn,
  expectedDay,
  itemColumns,
  numberColumn,
  optionalColumn,
  quantityColumn,
  sentences,
  textColumn,
} from "./columns";
import { TITLES } from "../titles";
import { expediteVerdict } from "./verdicts";
import { unitsText } from "./words";

function stockReason({ line, item }: Expedite, asOf: Day): string {
  const { netStock = 0 } = item.record;
  const expected = expectedDay(line, item, asOf) ?? line.due;
  const due = expected === line.due ? "due" : "expected";
  if (netStock < 0) return `${unitsText(-netStock)} short already.`;
  if (item.runsOut === undefined || item.runsOut >= expected)
    return `Stock may well run out before it is ${due}.`;
  const early = plural(expected - item.runsOut, "day");
  return item.runsOut === asOf
    ? `Out of stock, and not ${due} for ${early}.`
    : `Stock runs out ${early} before it is ${due}.`;
}

/** Why a line is worth expediting, at the expected demand. */
export function expediteReason(entry: Expedite, asOf: Day): string {
  const order =
    entry.atRisk ??
    entry.item.record.customerOrders?.find(({ due }) => due < asOf && (entry.item.record.netStock ?? 0) < 0);
  const name = order?.order ? `Customer order ${order.order}` : "A customer's order";
  return sentences(
    order && `${name} for ${unitsText(order.quantity)}, due ${isoDate(order.due)}, is at risk.`,
    stockReason(entry, asOf),
    entry.days > (entry.item.terms?.item.expeditedLeadTime ?? Infinity)
      ? "The next run is the last chance to ask for this date."
      : undefined,
  );
}

export function expediteSheet(plan: Plan): Sheet {
  const note = `${expediteVerdict(plan)} Savings are net of fees, over waiting for the next run.`;
  const sheet = new SheetBuilder("Expedite", TITLES.expedite, note);
  let fees = 0;
  const rows = plan.expedite.map((entry) => ({ ...entry, feesSoFar: (fees += entry.fee) }));
  type Row = (typeof rows)[number];
  const money = (header: string, cell: (row: Row) => number): Column<Row> =>
    numberColumn(header, FORMATS.money, cell, 80);
  const text = (header: string, widest: number, cell: (row: Row) => string | undefined): Column<Row> =>
    optionalColumn(header, widest, rows, cell)[0] ?? textColumn(header, 76, cell);
  const columns = [
    text("supplier", 150, ({ line }) => line.supplier),
    text("order", 110, ({ line }) => line.order),
    ...itemColumns(rows, ({ line }) => line.item),
    quantityColumn("stock", rows, ({ line }) => line.item.netStock),
    dateColumn<Row>("runs out", ({ item }) => item.runsOut),
    quantityColumn("units", rows, ({ units }) => units),
    dateColumn<Row>("new date", ({ newDate }) => newDate),
    money("fee", ({ fee }) => fee),
    money("saving", ({ saving }) => saving),
    money("fees so far", ({ feesSoFar }) => feesSoFar),
    text("reason", 520, (row) => sentences(expediteReason(row, plan.asOf), doubtOf(row.item))),
    ...optionalColumn("order line", 84, rows, ({ line }) => line.line),
    dateColumn<Row>("due date", ({ line }) => line.due),
    quantityColumn("open on the line", rows, ({ line }) => line.quantity),
    ...expectedColumn(rows, plan.asOf),
  ];
  sheet.table(HEADER_ROW, columns, rows);
  return sheet.build();
}
