import { roughDate } from "../../cells/date";
import { shareOf } from "../../collections";
import type { Context } from "../../context";
import { idOf } from "../../inquiry";
import { quoted, type Column, type Row } from "../../layout/layout";
import { holdsDateText } from "../../layout/value-kinds";
import { candidates } from "../../recognise/match-columns";
import { roughAmount, type Table } from "../../table";
import { hasCue } from "../../words";

/** The share of the lines that must bear a column out. */
const NEARLY_ALL = 0.9;

/** Whatever its header, a past date on the lines that have come, and on no others, may be their date of receipt. */
export function findReceiptDate(table: Table, { asOf, inquiry, all }: Context): void {
  const { columns, rows, fixed, saved } = table;
  if (!columns.received || table.column("receivedOn") || fixed.has("receivedOn") || saved.accepted) return;
  if (all.some((other) => other.is("receipts"))) return;
  const hasCome = (row: Row): boolean => roughAmount(row, columns.received) !== 0;
  const [come, toCome] = [rows.filter(hasCome), rows.filter((row) => !hasCome(row))];
  if (come.length === 0 || toCome.length === 0) return;
  const fitsReceipts = (column: Column): boolean => {
    const dayOf = ({ cells }: Row): number | undefined => roughDate(cells[column.index]);
    return (
      shareOf(come, (row) => (dayOf(row) ?? Infinity) <= asOf) >= NEARLY_ALL &&
      shareOf(toCome, (row) => dayOf(row) === undefined) >= NEARLY_ALL
    );
  };
  // Beside a "Requested date", a "Delivery date" may be the actual one.
  const [otherDue] = candidates("due", table.unmapped);
  const column = [...table.unmapped, ...(otherDue && columns.due ? [columns.due] : [])].find(
    (some) =>
      holdsDateText(some) && !hasCue(some.header, "paperwork", "shipping", "expiry") && fitsReceipts(some),
  );
  if (!column) return;
  const question = {
    id: idOf("receipt-date", column.header),
    text: `Only the lines that have come have a date under ${table.quote(column)}, such as ${quoted(column.sample[0])}. Is it the day that they came?`,
    choices: ["yes", "no"],
  };
  if (inquiry.askUnless(hasCue(column.header, "receipt"), question) === "no") return;
  columns.receivedOn = column;
  if (column === columns.due) columns.due = otherDue;
}
