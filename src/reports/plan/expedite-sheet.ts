import type { Expedite, Plan } from "../../planning/plan";
import { FORMATS } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import {
  HEADER_ROW,
  dateColumn,
  doubtOf,
  itemColumns,
  numberColumn,
  optionalColumn,
  quantityColumn,
  textColumn,
} from "./columns";
import { TITLES } from "./titles";
import { expediteVerdict } from "./verdicts";

export function expediteSheet(plan: Plan): Sheet {
  const sheet = new SheetBuilder(
    "Expedite",
    TITLES.expedite,
    `${expediteVerdict(plan)} Savings are net of fees.`,
  );
  const rows = plan.expedite;
  const number = numberColumn<Expedite>;
  const columns = [
    ...optionalColumn("supplier", 160, rows, ({ line }) => line.supplier),
    textColumn<Expedite>("order", 100, ({ line }) => line.order),
    ...itemColumns(rows, ({ line }) => line.item),
    quantityColumn("units", rows, ({ units }) => units),
    dateColumn<Expedite>("new date", ({ newDate }) => newDate),
    number("fee", FORMATS.money, ({ fee }) => fee),
    number("saving", FORMATS.money, ({ saving }) => saving),
    dateColumn<Expedite>("due date", ({ line }) => line.due),
    quantityColumn("open on the line", rows, ({ line }) => line.quantity),
    ...optionalColumn("order line", 84, rows, ({ line }) => line.line),
    ...optionalColumn("note", 400, rows, ({ item }) => doubtOf(item)),
  ];
  sheet.table(HEADER_ROW, columns, rows);
  return sheet.build();
}
