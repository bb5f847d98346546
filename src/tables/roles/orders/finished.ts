import type { Work } from "../../../core/work";
import { plural } from "../../../functions/number-text";
import { DAYS_IN, isoDate, type Day } from "../../calendar";
import { roughDate } from "../../cells/date";
import { NO_GOODS, endMarkedRows, flagMark, statusMark, type Mark } from "../../checks/marked-rows";
import { cached, distinct } from "../../collections";
import type { Context } from "../../context";
import { textOf } from "../../grid";
import { attempt, idOf } from "../../inquiry";
import { quoted, type Column, type Row } from "../../layout/layout";
import { holdsDateText } from "../../layout/value-kinds";
import type { Ending, Table, TableRow } from "../../table";
import { finder, hasCue, statusOf } from "../../words";
import type { Check } from "../declaration";
import { outstanding, receiptRowsOf } from "./outstanding";

/* Decides which order lines will not come. Nothing else does: the reader takes every line that is not ended here. */

/** A status in code, such as 999 or C, is this short. */
const LONGEST_CODE = 4;

const kindOfStatus = cached((status: string) => (status === "" ? "open" : statusOf(status)));
const mayBeLocked = cached((status: string) => hasCue(status, "locked"));
const ownStatus = ({ table, row }: TableRow): string => textOf(table.cell(row, "status"));
const pendingIn = (table: Table): Row[] => table.rows.filter((row) => !table.ended.has(row));

function dueOf(table: Table, row: Row): Day | undefined {
  const days = (["confirmed", "due"] as const).map((field) => attempt(() => table.date(row, field)));
  return days.find((day) => typeof day === "number");
}

/** The columns that hold a status in code: a flag that is set on every row in different ways, or a status under an unknown name. */
const codedStatuses = cached((table: Table): Column[] => {
  const flags = (["deleted", "completed"] as const).flatMap((field) => {
    const column = table.columns[field];
    const letters = new Set(column?.sample.map(textOf).filter((text) => text.length === 1));
    if (!column || letters.size < 2 || !table.rows.every((row) => table.isFlagged(row, field))) return [];
    delete table.columns[field];
    table.claimed.add(column);
    return column;
  });
  const isCode = (text: string): boolean => text.length <= LONGEST_CODE && !statusOf(text);
  const isCoded = ({ header, sample }: Column): boolean =>
    hasCue(header, "state") && !hasCue(header, "paperwork") && sample.map(textOf).every(isCode);
  return [
    ...flags,
    ...(table.columns.status || table.fixed.has("status") ? [] : table.unmapped.filter(isCoded)),
  ];
});

function endingOf(table: Table, row: Row): Ending | undefined {
  const status = ownStatus({ table, row });
  const header = table.headerOf(row);
  const inherited = header?.table.ended.get(header.row);
  if (inherited === "closed" || table.isFlagged(row, "deleted") || table.isFlagged(row, "completed"))
    return "closed";
  return (kindOfStatus(status) ?? "open") === "open" ? inherited : mayBeLocked(status) ? "locked" : "closed";
}

/** A report may give an order's number and status on its first line only. That matters unless the order is open. */
export function continueOrders(table: Table, { inquiry }: Context): void {
  const { order, status } = table.columns;
  if (!order || !status || table.saved.accepted) return;
  let first: Row | undefined;
  table.rows = table.rows.map((row) => {
    if (textOf(row.cells[order.index]) !== "") first = row;
    if (!first || first === row || ownStatus({ table, row }) !== "") return row;
    const above = ownStatus({ table, row: first });
    if (kindOfStatus(above) === "open") return row;
    const text = `Row ${row.number} of ${table.name} has no order number and no status, and follows an order that is ${quoted(above)}. Do such rows belong to the order above them?`;
    if (inquiry.ask({ id: "order-above", text, choices: ["yes", "no"] }) === "no") return row;
    const cells = [...row.cells];
    for (const { index } of [order, status]) cells[index] = first.cells[index];
    return { number: row.number, cells };
  });
}

/** Ends the orders and lines that a status or a flag closes, and the lines with nothing outstanding. */
export function* endFinishedOrders(table: Table, { asOf, inquiry }: Context): Work<void> {
  codedStatuses(table);
  const isLines = table.role.key === undefined;
  const isOutstanding = (row: Row): boolean => attempt(() => outstanding(table, row).quantity) !== 0;
  // In some systems "done" only means that the order can no longer be changed.
  const showsReceipts = isLines && table.column("received", "openQuantity") && table.column("status");
  const locked =
    showsReceipts &&
    table.rows.find(
      (row) => endingOf(table, row) === "locked" && (dueOf(table, row) ?? 0) >= asOf && isOutstanding(row),
    );
  const text =
    locked &&
    `Row ${locked.number} of ${table.name} is ${quoted(table.text(locked, "status"))}, but is not yet due and not all received. Will such lines still come?`;
  const lockedWillCome = text && inquiry.ask({ id: "locked-lines", text, choices: ["yes", "no"] }) === "yes";
  for (const [index, row] of table.rows.entries()) {
    if (index % 1024 === 0) yield;
    const ending = endingOf(table, row);
    if (ending && !(ending === "locked" && lockedWillCome)) table.ended.set(row, ending);
    else if (isLines && receiptRowsOf(table, row)[0] !== row) table.ended.set(row, "repeated");
    else if (isLines && !isOutstanding(row)) table.ended.set(row, "received");
  }
}

const namesEnding = finder(({ statuses }) => [statuses.cancelled, statuses.closed?.split(",")[0]].join());

function orderMark(table: Table, column: Column, asOf: Day): Mark | undefined {
  const { header, meanings, sample } = column;
  const isPaperwork = hasCue(header, "paperwork");
  const byStatus = statusMark(column, "cancelled", ...(isPaperwork ? [] : ["closed"]));
  if (byStatus || meanings.type) return byStatus ?? NO_GOODS;
  const hasPassed: Mark = { ends: (_, cell) => (roughDate(cell) ?? Infinity) <= asOf };
  // Only some lines have a date of receipt, and none is ahead.
  const isReceipt =
    (meanings.receivedOn ?? hasCue(header, "arrival")) && sample.every((cell) => hasPassed.ends("", cell));
  const { received, openQuantity, openBaseQuantity, status } = table.columns;
  if (isReceipt && !(received ?? openQuantity ?? openBaseQuantity ?? status)) return hasPassed;
  if (namesEnding(header) && !isPaperwork && holdsDateText(column)) return hasPassed;
  return flagMark(table, column, meanings.deleted ?? meanings.completed ?? meanings.received, "surely");
}

const willCome = (table: Table, column: Column): string =>
  `Which values of ${table.quote(column)} mean that what is not yet received will still come?`;

function endCodedStatuses(table: Table): void {
  for (const column of codedStatuses(table)) {
    const rows = pendingIn(table);
    const codes = rows.map(({ cells }) => textOf(cells[column.index]) || "(blank)");
    if (distinct(codes).length < 2) continue;
    const coming = table.inquiry.askWhich(
      idOf("open-codes", table.role.name, column.header),
      willCome(table, column),
      codes,
    );
    for (const [i, row] of rows.entries()) if (!coming.has(codes[i])) table.ended.set(row, "closed");
  }
}

export const ENDING_CHECKS: readonly Check[] = [
  (table, { asOf }) =>
    endMarkedRows(table, [...table.unmapped, table.columns.receivedOn], "supply that will come", (column) =>
      orderMark(table, column, asOf),
    ),
  endCodedStatuses,
];

/** The statuses that no language knows and that the user says are open, by role. One question covers every line with something outstanding. */
const openStatuses = cached((context: Context) => {
  const all = context
    .withRole("order lines")
    .flatMap((table) =>
      pendingIn(table).flatMap((row) => [{ table, row }, table.headerOf(row) ?? []].flat()),
    );
  return cached((role: string, { table }: TableRow) => {
    const unknown = all
      .filter((some) => some.table.is(role) && !kindOfStatus(ownStatus(some)))
      .map(ownStatus);
    return context.inquiry.askWhich(
      idOf("open-statuses", role),
      willCome(table, table.columns.status as Column),
      unknown,
    );
  });
});

export function endUnknownStatuses(table: Table, context: Context): void {
  const open = openStatuses(context);
  const isComing = (some: TableRow): boolean =>
    !!kindOfStatus(ownStatus(some)) || open(some.table.role.name, some).has(ownStatus(some));
  // The headers may be an export of open orders only, or of some orders only.
  const comesAlone = (row: Row): boolean => {
    const text = `Some lines of ${table.name} have no order header, such as ${quoted(table.text(row, "order"))} in row ${row.number}. Will they still come?`;
    return (
      table.headerTables.length === 0 ||
      table.inquiry.ask({ id: "lines-without-header", text, choices: ["yes", "no"] }) === "yes"
    );
  };
  for (const row of pendingIn(table)) {
    const header = table.headerOf(row);
    if (!isComing({ table, row }) || !(header ? isComing(header) : comesAlone(row)))
      table.ended.set(row, "closed");
  }
}

/** If most open lines are years old, the export is a history with no statuses, or the as-of date is wrong. */
export function endOldLines(table: Table, { asOf, inquiry }: Context): void {
  const pending = pendingIn(table);
  const old = pending.filter((row) => asOf - (dueOf(table, row) ?? asOf) > 2 * DAYS_IN.year);
  if (2 * old.length <= pending.length || inquiry.questions.some(({ id }) => id.startsWith("open-"))) return;
  const text = `${plural(old.length, "open line")} of the ${pending.length} in ${table.name} fell due over two years before ${isoDate(asOf)}, such as row ${old[0].number}. If that as-of date is right, are they still open?`;
  const question = { id: "old-lines", text, choices: table.saved.accepted ? ["yes", "no"] : ["no", "yes"] };
  if (inquiry.askUnless(!!table.saved.accepted, question) === "no")
    for (const row of old) table.ended.set(row, "closed");
}
