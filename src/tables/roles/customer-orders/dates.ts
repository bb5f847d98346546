import type { Day } from "../../calendar";
import { roughDate } from "../../cells/date";
import { cached } from "../../collections";
import { BadRow } from "../../inquiry";
import type { Column, Row } from "../../layout/layout";
import { fits, holdsDateText } from "../../layout/value-kinds";
import { candidates } from "../../recognise/match-columns";
import { isSet, type Table } from "../../table";
import { hasCue } from "../../words";
import { dueDateOf } from "../orders/read";

/* When a customer wants a line, and whether it has been sent. Either may be on the line or on its header. */

/** True for a column such as "Requested ship date", and false for "Date shipped". */
export const namesDayToShip = (column: Column): boolean =>
  hasCue(column.header, "shipping") && !column.meanings.inTransit && holdsDateText(column);

/** A table of sales headers has one date for the history, and may have the date that is wanted besides. */
export const wantedColumn = cached(
  ({ layout }: Table): Column | undefined =>
    candidates("confirmed", layout.columns)[0] ?? candidates("due", layout.columns)[0],
);

/** The answer for a table that has no due dates. */
export const WANTED_TODAY = "none: all are wanted today";

/** The day that the customer wants a line. Throws `BadRow`. */
export function dayWanted(table: Table, row: Row, asOf: Day): Day {
  const header = table.headerOf(row);
  const due =
    dueDateOf(table, row) ??
    header?.table.values.date(header.row, wantedColumn(header.table), "The due date");
  if (due !== undefined) return due;
  if (
    !table.column("due", "confirmed") &&
    table.inquiry.settled.some(({ choice }) => choice === WANTED_TODAY)
  )
    return asOf;
  throw new BadRow("The due date is blank.");
}

export const showsWhatIsLeft = ({ columns }: Table): boolean =>
  !!(columns.openQuantity ?? columns.openBaseQuantity ?? (columns.quantity && columns.received));

/** The column that is blank until a line is sent. A bare "Ship date" is one only if none of its dates is ahead. */
const sentColumn = cached((table: Table, asOf: Day): Column | undefined =>
  table.layout.columns.find((column) => {
    const { meanings, header, sample } = column;
    if (meanings.due || meanings.confirmed || column === table.columns.due) return false;
    if (meanings.inTransit) return fits("inTransit", column);
    const days = sample.flatMap((cell) => roughDate(cell) ?? []);
    return (
      hasCue(header, "shipping") &&
      days.length > 0 &&
      holdsDateText(column) &&
      days.every((day) => day <= asOf)
    );
  }),
);

/** Whether a date or a flag shows a line as sent. It is undefined if there is none, or if the quantities tell. */
export function isSent(table: Table, row: Row, asOf: Day): boolean | undefined {
  if (showsWhatIsLeft(table)) return undefined;
  const source = sentColumn(table, asOf) ? { table, row } : table.headerOf(row);
  const column = source && sentColumn(source.table, asOf);
  return column && isSet(source.row.cells[column.index] ?? "");
}
