import type { Day } from "../../calendar";
import { roughDate } from "../../cells/date";
import { cached, distinct, groupBy, ranked, sum } from "../../collections";
import type { Field } from "../../fields";
import { textOf } from "../../grid";
import { keyOf } from "../../join/catalogue";
import { familyOf } from "../../join/exports";
import { quoted, type Row } from "../../layout/layout";
import type { OrderRecord } from "../../records";
import type { Table, TableRow } from "../../table";
import { hasCue, statusOf } from "../../words";

/* Which lines have left their supplier, by a flag, by a status, or by being in a list of shipments. */

export type Line = TableRow & { readonly record: OrderRecord };

export const meansInTransit = cached(
  (status: string) => hasCue(status, "inTransit") && statusOf(status) === "open",
);

/** True if a flag is set on a line or on its header. */
export function hasFlag(table: Table, row: Row, field: Field): boolean {
  const header = table.headerOf(row);
  return table.isFlagged(row, field) || !!header?.table.isFlagged(header.row, field);
}

const listsShipments = cached((table: Table) => hasCue(table.name, "inTransit"));

/** A shipment may have a status of its own, beside the order's. */
const furtherStatuses = cached(({ unmapped }: Table) =>
  unmapped.filter(({ header }) => hasCue(header, "state", "shipping")),
);

/** A date of shipping that is still ahead is only planned. */
export function isInTransit(table: Table, row: Row, asOf: Day): boolean {
  const hasLeft = hasFlag(table, row, "inTransit") && (roughDate(table.text(row, "inTransit")) ?? 0) <= asOf;
  const statuses = furtherStatuses(table).map(({ index }) => textOf(row.cells[index]));
  return (
    hasLeft ||
    listsShipments(table) ||
    [table.text(row, "status"), ...statuses].some((status) => meansInTransit(status))
  );
}

/** The lines of one order that are left once the units of its shipments are taken off them, earliest first. */
function lessShipped(lines: readonly Line[], shipments: readonly Line[]): Line[] {
  let shipped = sum(shipments.map(({ record }) => record.quantity));
  return ranked(lines, ({ record }) => -record.due).flatMap((line) => {
    const quantity = Number((line.record.quantity - shipped).toPrecision(12));
    shipped = Math.max(0, -quantity);
    if (quantity > 0) return { ...line, record: { ...line.record, quantity } };
    line.table.ended.set(line.row, "repeated");
    return [];
  });
}

/** An item's lines, where a list of shipments or confirmations may have some of an order's units over again. */
export function withoutShipmentsTwice(lines: readonly Line[]): readonly Line[] {
  if (distinct(lines.map(({ table }) => familyOf(table))).length < 2) return lines;
  return [...groupBy(lines, ({ record }) => keyOf(record.order))].flatMap(([order, own]) => {
    const [shipments, ...others] = ranked(
      groupBy(own, ({ table }) => familyOf(table)).values(),
      ([{ table }]) => (listsShipments(table) ? 0 : -table.rows.length),
    );
    const [{ table, record }] = shipments;
    if (order === "" || others.length === 0 || table.saved.accepted) return own;
    const question = {
      id: "orders-in-two-tables",
      text: `The order ${quoted(record.order)} for ${record.item.code} is in ${table.name} and in ${others[0][0].table.name}. What are the units in ${table.name}?`,
      choices: ["part of the other's", "further units"],
    };
    if (table.inquiry.ask(question) === "further units") return own;
    const { supplier } = others[0][0].record;
    return [
      ...shipments.map((line) => ({ ...line, record: { ...line.record, supplier } })),
      ...lessShipped(others.flat(), shipments),
    ];
  });
}
