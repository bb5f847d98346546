import { plural } from "../../functions/number-text";
import type { Plan, PlannedItem } from "../../planning/plan";
import { FORMATS } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { HEADER_ROW, doubtOf, itemColumns, numberColumn, optionalColumn, quantityColumn } from "./columns";
import { TITLES } from "../titles";

export function orderValue({ orderNow, record }: PlannedItem): number | undefined {
  return orderNow === undefined || record.price === undefined ? undefined : orderNow * record.price;
}

/** What to order today, by supplier. There is no such sheet if no item's stock is known. */
export function orderSheet({ items, lines }: Plan): Sheet | undefined {
  const known = items.filter((item) => item.orderNow !== undefined).length;
  if (known === 0) return undefined;
  const rows = items
    .filter((item) => item.orderNow)
    .sort(
      (a, b) =>
        (a.record.supplier ?? "").localeCompare(b.record.supplier ?? "") ||
        (orderValue(b) ?? 0) - (orderValue(a) ?? 0),
    );
  const caution = lines ? "" : " With no table of order lines, nothing is taken to be on order.";
  const isUrgent = rows.some(({ expediteNow }) => expediteNow);
  const urgency = isUrgent ? ' Ask for the units under "of which expedited" to come by the faster way.' : "";
  const sheet = new SheetBuilder(
    "Order today",
    TITLES.order,
    `To order: ${rows.length.toLocaleString("en-US")} of the ${plural(known, "item")} whose stock is known.${caution}${urgency}`,
  );
  const columns = [
    ...itemColumns(rows, ({ record }) => record),
    ...optionalColumn("supplier", 160, rows, ({ record }) => record.supplier),
    quantityColumn("quantity", rows, ({ orderNow }) => orderNow),
    numberColumn("value", FORMATS.money, orderValue, 96),
    ...(isUrgent
      ? [
          quantityColumn("of which expedited", rows, ({ expediteNow }) => expediteNow?.units),
          numberColumn<PlannedItem>("fee", FORMATS.money, ({ expediteNow }) => expediteNow?.fee),
          numberColumn<PlannedItem>("saving", FORMATS.money, ({ expediteNow }) => expediteNow?.saving),
        ]
      : []),
    quantityColumn("stock", rows, ({ record }) => record.netStock),
    quantityColumn("on order", rows, ({ onOrder }) => onOrder),
    quantityColumn("reorder point", rows, ({ levels }) => levels?.reorderPoint),
    quantityColumn("order quantity", rows, ({ solved }) => solved?.best.orderQuantity),
    ...optionalColumn("note", 400, rows, doubtOf),
  ];
  sheet.table(HEADER_ROW, columns, rows);
  return sheet.build();
}
