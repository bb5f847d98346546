import { DAYS_IN, PERIODS, type Period } from "../calendar";
import { roughDate } from "../cells/date";
import { daysIn, inDays, timeUnitOf, timeUnitsOf } from "../cells/duration";
import { cached, distinct, median } from "../collections";
import type { Context } from "../context";
import { textOf } from "../grid";
import { BadRow, idOf } from "../inquiry";
import { headingText, quoted, type Column, type Row } from "../layout/layout";
import { holdsTruths, numbersIn } from "../layout/value-kinds";
import type { Table } from "../table";
import { hasCue, phrasesIn, plain, truthOf } from "../words";
import { DAYS_IN_UNIT, spanIn, type TimeUnit } from "../words/time";

/* Finds the unit of a time: in the cell, a column of units or the header, from the orders, or by asking. */

const LEAD_TIME_UNITS = ["days", "working days", "weeks", "months", "hours", "seconds"] as const;

/** A usual lead time above this shows that the header's unit is not the column's. */
const LONGEST_USUAL_DAYS = 3650;

/** Orders settle the unit if this many take between these shares of the usual lead time. Working days would give 1.4. */
const EVIDENCE = { orders: 20, least: 0.7, most: 1.15 };

/** The usual time from placing an order to its due date; NaN if too few orders show it. */
function daysOrdersTake(context: Context): number {
  const spans = context
    .withRole("order lines")
    .flatMap((table) =>
      table.rows
        .slice(-2000)
        .map(
          (row) =>
            (roughDate(table.text(row, "due")) ?? NaN) - (roughDate(table.text(row, "orderDate")) ?? NaN),
        ),
    );
  const known = spans.filter(Number.isFinite);
  return known.length < EVIDENCE.orders ? NaN : median(known);
}

const unitOfColumn = cached((column: Column, table: Table, context: Context): TimeUnit => {
  const usual = median(numbersIn(column).filter(Boolean));
  const [, bracketed = ""] = /[([]([^)\]]+)[)\]]/.exec(headingText(column)) ?? [];
  const named = spanIn(headingText(column))?.unit ?? timeUnitOf(bracketed);
  if (named && !(inDays(usual, named) > LONGEST_USUAL_DAYS)) return named;
  const regular = table.columns.leadTime;
  if (!named && regular && regular !== column && numbersIn(regular).some(Boolean))
    return unitOfColumn(regular, table, context);

  const taken = daysOrdersTake(context);
  const shown = (["days", "weeks", "months"] as const).find((unit) => {
    const share = taken / inDays(usual, timeUnitOf(unit) as TimeUnit);
    return share >= EVIDENCE.least && share <= EVIDENCE.most;
  });
  const why = shown ? ` Orders are due about ${taken} days after they are placed.` : "";
  const text = `In what unit is ${table.quote(column)}? A usual value is ${Number.isNaN(usual) ? quoted(column.sample[0]) : usual}.${why}`;
  const possible = LEAD_TIME_UNITS.filter(
    (unit) => unit === "seconds" || !(inDays(usual, timeUnitOf(unit) as TimeUnit) > LONGEST_USUAL_DAYS),
  );
  const question = {
    id: idOf("unit", column.header),
    text,
    choices: distinct([shown ?? possible[0], ...possible]),
  };
  const sure = !!shown || (hasCue(column.header, "inDays") && usual <= LONGEST_USUAL_DAYS);
  return timeUnitOf(table.inquiry.askUnless(sure, question, (typed) => !!timeUnitOf(typed))) as TimeUnit;
});

/** The unit that a word beside a count names. A letter with two meanings follows the language of the header, or else the count. */
function unitOfWord(word: string, count: number, table: Table, column: Column): TimeUnit | undefined {
  const units = timeUnitsOf(word);
  if (units.length < 2) return units[0];
  const letters = Object.values(column.meanings)[0]?.language.unitLetters as
    Partial<Record<TimeUnit, string>> | undefined;
  const own = units.filter((unit) => phrasesIn(letters?.[unit]).includes(plain(word)));
  const possible =
    own.length > 0 ? own : units.filter((unit, i) => i === 0 || inDays(count, unit) <= 2 * DAYS_IN.year);
  if (possible.length === 1) return possible[0];
  return table.inquiry.ask({
    id: idOf("unit-letter", word),
    text: `What is the ${word} in "${count}${word}" under ${table.quote(column)}?`,
    choices: units,
  });
}

/** The flag or the kind of day beside a lead time, which may say that its days are working days. */
const dayTypesOf = cached((table: Table) =>
  table.unmapped.find((column) =>
    timeUnitOf(column.header) === "working day" ? holdsTruths(column) : hasCue(column.header, "kindOfDay"),
  ),
);

function countsWorkingDays(table: Table, row: Row): boolean {
  const column = dayTypesOf(table);
  const kind = column ? textOf(row.cells[column.index]) : "";
  if (!column || kind === "" || hasCue(kind, "calendarDays")) return false;
  if (hasCue(kind, "working")) return true;
  if (timeUnitOf(column.header)) return truthOf(kind) === "yes";
  const text = `Which days does a lead time count where ${table.quote(column)} is ${quoted(kind)}?`;
  return (
    table.inquiry.ask({ id: idOf("day-type", kind), text, choices: ["calendar days", "working days"] }) ===
    "working days"
  );
}

/** A row's time under a column, in days. Throws `BadRow`. */
export function daysOf(
  table: Table,
  row: Row,
  column: Column | undefined,
  label: string,
  context: Context,
): number | undefined {
  if (!column) return undefined;
  const reckoned = (unit: TimeUnit | undefined, word = ""): TimeUnit | undefined => {
    const own =
      unit === "day" && !hasCue(word, "calendarDays") && countsWorkingDays(table, row) ? "working day" : unit;
    if (own === "working day") table.inquiry.note("Five working days are taken to be a week.");
    return own;
  };
  const stated = daysIn(row.cells[column.index], (word, count) =>
    reckoned(unitOfWord(word, count, table, column), word),
  );
  if (stated !== undefined) return stated;
  const count = table.values.notNegative(row, column, label);
  if (!count) return count;
  const named = table.text(row, "leadTimeUnit");
  const unit = reckoned(
    named === "" ? unitOfColumn(column, table, context) : unitOfWord(named, count, table, column),
    named,
  );
  if (!unit) throw new BadRow("The unit of the lead time is not known.", quoted(named));
  return inDays(count, unit);
}

/**
 * The days that a column's rate is for. Unless it names its own period, it shares that of `like`:
 * `always`, or else only where that had to be asked for too.
 */
export const periodOf = cached((column: Column, table: Table, like?: Column, always?: boolean): number => {
  const span = spanIn(headingText(column));
  if (span) return span.count * DAYS_IN_UNIT[span.unit];
  if (like && (always || !spanIn(headingText(like)))) return periodOf(like, table);
  const question = {
    id: idOf("period", column.header),
    text: `What stretch of time is ${table.quote(column)} for? It has such values as ${quoted(column.sample[0])}.`,
    choices: PERIODS,
    typed: "a time with its unit, such as 90 days",
  };
  const answer: string = table.inquiry.ask(question, (text) => (daysIn(text) ?? 0) > 0);
  return daysIn(answer) ?? DAYS_IN[answer as Period];
});
