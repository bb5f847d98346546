import type { Work } from "../../../core/work";
import { NO_GOODS, endMarkedRows, flagMark, statusMark } from "../../checks/marked-rows";
import { cached } from "../../collections";
import type { Context } from "../../context";
import { attempt, idOf } from "../../inquiry";
import type { Column, Row } from "../../layout/layout";
import { holdsWords } from "../../layout/value-kinds";
import type { Table } from "../../table";
import { hasCue, inAnyLanguage, plain, statusOf } from "../../words";
import { outstanding } from "../orders/outstanding";
import { meansInTransit } from "../orders/shipments";
import { isSent } from "./dates";

const UNSENT = inAnyLanguage(({ cues }) => cues.unsent);
const NO_ORDER = inAnyLanguage(({ cues }) => cues.noSupply);

/** What a status means for a sale, if some language knows it. What has left is finished, and a quotation is no order. */
export const kindOf = cached((status: string) => {
  if (status === "" || UNSENT.has(plain(status))) return "open";
  return meansInTransit(status) || NO_ORDER.has(plain(status)) ? "closed" : statusOf(status);
});

export const holdsSalesStatuses = (column: Column): boolean =>
  !column.meanings.type && !hasCue(column.header, "paperwork") && holdsWords(column, kindOf, "open");

/** Ends the lines that are sent, closed or cancelled. Statuses that no language knows are asked about. */
export function* endFinishedSales(table: Table, { asOf }: Context): Work<void> {
  const status = (row: Row): string => table.text(row, "status");
  for (const row of table.rows) {
    const header = table.headerOf(row);
    const isClosed =
      table.isFlagged(row, "deleted") ||
      table.isFlagged(row, "completed") ||
      header?.table.ended.has(header.row) ||
      isSent(table, row, asOf);
    if (
      isClosed ||
      (kindOf(status(row)) ?? "open") !== "open" ||
      attempt(() => outstanding(table, row).quantity) === 0
    )
      table.ended.set(row, "closed");
  }
  const unknown = table.rows.filter((row) => !table.ended.has(row) && !kindOf(status(row)));
  const text = `Which statuses in ${table.name} mean that the customer is still waiting for the goods?`;
  const waiting = table.inquiry.askWhich(idOf("open-statuses", table.role.name), text, unknown.map(status));
  for (const row of unknown) if (!waiting.has(status(row))) table.ended.set(row, "closed");
  yield* endMarkedRows(table, table.unmapped, "orders that a customer is waiting for", (column) =>
    column.meanings.type
      ? NO_GOODS
      : (statusMark(column, "cancelled") ?? flagMark(table, column, column.meanings.deleted, "surely")),
  );
}
