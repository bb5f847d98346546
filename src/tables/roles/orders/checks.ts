import { roughDate } from "../../cells/date";
import { correct, unmappedQuantities } from "../../checks/corrections";
import type { Context } from "../../context";
import type { Field } from "../../fields";
import { attempt, idOf } from "../../inquiry";
import { quoted, type Column, type Row } from "../../layout/layout";
import { holdsDateText } from "../../layout/value-kinds";
import { roughAmount, type Table } from "../../table";
import { finder, hasCue, namesCancelled, namesQuantity } from "../../words";
import { isWhole } from "../../words/meanings";
import type { Check } from "../declaration";

/* Mends the guesses of an order line's quantities and date, by their values. */

/** A priority or a revision may equal so small a quantity by chance. */
const FEW = 3;

/** A row's amount under a column, less what was ordered. */
function excessIn(table: Table, row: Row, column: Column): number {
  return roughAmount(row, column) - Math.abs(roughAmount(row, table.columns.quantity));
}

/** A row in which a column is below the quantity, if none has it above. */
function rowWithLess(table: Table, column: Column): Row | undefined {
  if (table.rows.some((row) => excessIn(table, row, column) > 0)) return undefined;
  return table.rows.find((row) => excessIn(table, row, column) < 0);
}

function shownBeside(table: Table, row: Row, column: Column): string {
  return `${table.quote(column)} has ${quoted(row.cells[column.index])} in row ${row.number}, of ${quoted(table.cell(row, "quantity"))} ordered.`;
}

/** Business Central's "Qty. to Receive" is what the next posting takes, and may be 0 on an open line. */
export function dropNextPosting(table: Table, { inquiry }: Context): void {
  const { quantity, received, openQuantity: open } = table.columns;
  if (!quantity || !received || !open || !hasCue(open.header, "nextPosting")) return;
  const row = table.rows.find((some) => excessIn(table, some, open) + roughAmount(some, received) < 0);
  if (!row) return;
  const text = `${shownBeside(table, row, open)} That is less than has yet to be received. Which will come?`;
  const choices = ["all that is not received", "only that"];
  if (inquiry.assume({ id: "next-posting", text, choices }) === choices[0]) delete table.columns.openQuantity;
}

/** An "Open balance" that is mostly above the quantity ordered is money, or in other units. */
export function checkOpenQuantity(table: Table, { inquiry }: Context): void {
  const { columns, rows } = table;
  const { openQuantity: open, quantity, received } = columns;
  if (!open || !quantity) return;
  const pending = rows.filter((row) => roughAmount(row, open) > 0 && roughAmount(row, quantity) > 0);
  // "1.500" read with the wrong mark would pass for less.
  const above = pending.filter(
    (row) => excessIn(table, row, open) > 0 && !/\d[.,]\d{3}$/.test(String(table.cell(row, "quantity"))),
  );
  if (2 * above.length <= pending.length) return;
  const meanings: Record<string, Field | undefined> = {
    "money, or something else": undefined,
    "what is still to come": "openQuantity",
    "that, in stock units": "openBaseQuantity",
  };
  const text = `${shownBeside(table, above[0], open)} What is it?`;
  const question = { id: idOf("open-above-ordered", open.header), text, choices: Object.keys(meanings) };
  const sure = received && !namesQuantity(open.header);
  const field = meanings[inquiry.askUnless(!!sure, question)];
  delete columns.openQuantity;
  if (field) columns[field] = open;
}

/** A list of deliveries repeats the whole line's quantity beside each one's own. */
function takeScheduledQuantity(table: Table, { inquiry }: Context): void {
  const { quantity } = table.columns;
  const [column] = unmappedQuantities(
    table,
    ({ header, meanings }) => hasCue(header, "schedule") && (meanings.quantity ?? namesQuantity(header)),
  );
  const row = quantity && column && rowWithLess(table, column);
  if (!row) return;
  const text = `${shownBeside(table, row, column)} Which is due on that row's date?`;
  const question = { id: "scheduled-quantity", text, choices: [column.header, quantity.header] };
  const sure = table.rows.every((some) => roughAmount(some, column) > 0);
  if (inquiry.askUnless(!!sure, question) === column.header) table.columns.quantity = column;
}

/**
 * With nothing to say what has been delivered, a second, smaller quantity may. `delivered` is the
 * answer that says so, and `isOther` is true for a column that is known to hold something else.
 */
export function progressCheck(delivered: string, isOther: (column: Column) => unknown): Check {
  return (table, { inquiry }) => {
    const { columns, rows, fixed } = table;
    if (columns.received ?? columns.openQuantity ?? columns.openBaseQuantity) return;
    if (fixed.has("received") || fixed.has("openQuantity")) return;
    for (const column of unmappedQuantities(table)) {
      const { header, meanings } = column;
      const isKnown = (["minimumOrder", "packMultiple", "priceUnit", "onHand"] as const).some(
        (field) => meanings[field],
      );
      if (isKnown || namesCancelled(header) || isOther(column)) continue;
      // Whatever its name, such a column equals the quantity where all has come, or none.
      const reaches = (row: Row): boolean =>
        roughAmount(row, column) > FEW && excessIn(table, row, column) === 0;
      const mayBe = namesQuantity(header) || meanings.backorders || hasCue(header, "paperwork");
      const row = (mayBe || rows.some(reaches)) && rowWithLess(table, column);
      if (!row) continue;
      const choice = inquiry.ask({
        id: idOf("second-quantity", header),
        text: `${shownBeside(table, row, column)} What is it?`,
        choices: ["something else", delivered, "still to come"],
      });
      if (choice === "something else") continue;
      columns[choice === delivered ? "received" : "openQuantity"] = column;
      return;
    }
  };
}

/** A date still ahead, and after the due date, may be the supplier's. An "ETA" beside a "Due date" is. */
function findLaterDate(table: Table, { asOf, inquiry }: Context): void {
  const { confirmed, due } = table.columns;
  if (confirmed || table.fixed.has("confirmed")) return;
  const isDue = ({ meanings }: Column): boolean => isWhole(meanings.due);
  const isForecast = ({ header }: Column): boolean =>
    hasCue(header, "expected") && !hasCue(due?.header ?? "", "expected");
  const mayBe = (column: Column): boolean =>
    isDue(column)
      ? isForecast(column)
      : (holdsDateText(column) || hasCue(column.header, "date")) &&
        !hasCue(column.header, "paperwork") &&
        !namesCancelled(column.header);
  for (const column of table.unmapped.filter(mayBe)) {
    const row = table.rows.find(
      (some) =>
        (roughDate(some.cells[column.index]) ?? 0) >
        Math.max(asOf, roughDate(table.cell(some, "due")) ?? Infinity),
    );
    if (!row) continue;
    const id = idOf("later-date", column.header);
    const text = `In row ${row.number}, ${table.quote(column)} is later than "${due?.header}". Is it the day that the line will arrive?`;
    const choice = inquiry.askUnless(isDue(column), {
      id,
      text,
      choices: isDue(column) ? ["yes", "no"] : ["no", "yes"],
    });
    if (choice === "no") continue;
    table.columns.confirmed = column;
    return;
  }
}

/** A "Receipt date" is when a line came, unless it is ever ahead. Beside a header's due date, it is not the line's due date. */
export function checkReceiptDate(table: Table, { asOf }: Context): void {
  const { columns, headerTables, rows, fixed } = table;
  const isPast = ({ index }: Column): boolean =>
    rows.every(({ cells }) => (roughDate(cells[index]) ?? 0) <= asOf);
  const isDueElsewhere = headerTables.some((headers) => headers.column("due", "confirmed"));
  if (
    columns.due?.meanings.receivedOn &&
    !columns.receivedOn &&
    !fixed.has("due") &&
    isDueElsewhere &&
    isPast(columns.due)
  ) {
    columns.receivedOn = columns.due;
    table.remap("due", undefined);
  }
  // A date that can be read both ways may only seem to be ahead.
  const isAhead = (row: Row): boolean => {
    const day = attempt(() => table.date(row, "receivedOn"));
    return typeof day === "number" && day > asOf;
  };
  const column = columns.receivedOn;
  if (column?.meanings.due && !fixed.has("receivedOn") && !isPast(column) && rows.some(isAhead))
    table.remap("receivedOn", undefined);
}

const namesRejected = finder(({ stockStatuses }) => stockStatuses.blocked);

function takeOffCancelled(table: Table): void {
  const { openQuantity, openBaseQuantity, received } = table.columns;
  if (openQuantity ?? openBaseQuantity) return;
  correct(table, {
    field: "quantity",
    sign: -1,
    assumed: "yes",
    matches: (header) => namesCancelled(header) && !namesRejected(header),
  });
  // What was rejected is as a rule a part of what was received.
  correct(table, {
    field: "quantity",
    sign: -1,
    assumed: received ? "no" : undefined,
    matches: namesRejected,
  });
}

export const LINE_CHECKS: readonly Check[] = [
  takeScheduledQuantity,
  dropNextPosting,
  checkOpenQuantity,
  progressCheck("already received", ({ header }) => hasCue(header, "paperwork")),
  findLaterDate,
  takeOffCancelled,
];
