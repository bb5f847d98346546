import { DAYS_IN, PERIODS, type Period } from "../calendar";
import { roughDate } from "../cells/date";
import { daysIn, inDays, timeUnitOf } from "../cells/duration";
import { roughNumber } from "../cells/number";
import { BadRow, idOf } from "../inquiry";
import { keyOf } from "../join/catalogue";
import { textOf } from "../grid";
import { headingText, type Column } from "../shape/layout";
import { cellOf, freeColumns, shownCell, shownColumn, textIn, type Row, type Table } from "../table";
import { hasCue, truthOf } from "../words";
import { DAYS_IN_UNIT, spanIn, type TimeUnit } from "../words/time";
import type { Context } from "./context";

const LEAD_TIME_UNITS = ["days", "working days", "weeks", "months", "hours", "seconds"] as const;

/** A usual lead time above this shows that the header's unit is not the column's. */
const LONGEST_USUAL_DAYS = 3650;

/** Orders settle the unit if this many take between these shares of the usual lead time. Working days would give 1.4. */
const EVIDENCE = { orders: 20, least: 0.7, most: 1.15 };

function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The units of time of columns: from the cell, the header, a column of units, the orders, or the user. */
export class TimeUnits {
  private readonly ofLeadTime = new Map<Column, TimeUnit>();
  private readonly calendars = new Map<Table, Column | undefined>();
  private readonly ofRate = new Map<Column, number>();

  constructor(private readonly context: Context) {}

  /** A lead time in days. */
  days(table: Table, row: Row, column: Column | undefined, label: string): number | undefined {
    if (!column) return undefined;
    const stated = daysIn(row.cells[column.index]);
    if (stated !== undefined) {
      const inPlainDays = /^\d+ ?(d|days?|tage?|jours?|d[ií]as?)$/i.test(textOf(row.cells[column.index]));
      return inPlainDays && this.countsWorkingDays(table, row) ? inDays(stated, "working day") : stated;
    }
    const count = this.context.valuesOf(table).notNegative(row, column, label);
    if (!count) return count;
    const named = textIn(table, row, "leadTimeUnit");
    const own = named === "" ? undefined : timeUnitOf(named);
    if (named !== "" && !own) throw new BadRow("The unit of the lead time is not known.", shownCell(named));
    const unit = own ?? this.unitOf(table, column);
    return inDays(count, unit === "day" && this.countsWorkingDays(table, row) ? "working day" : unit);
  }

  /**
   * The days that a column's rate is for. Unless it names its own period, it shares that of `like`:
   * `always`, or else only where that had to be asked for too.
   */
  period(table: Table, column: Column, like?: Column, always = false): number {
    let days = this.ofRate.get(column);
    if (days !== undefined) return days;
    const span = spanIn(headingText(column));
    if (span) days = span.count * DAYS_IN_UNIT[span.unit];
    else if (like && (always || !spanIn(headingText(like)))) days = this.period(table, like);
    else {
      const question = {
        id: idOf("period", column.header),
        text: `What stretch of time is ${shownColumn(table, column)} for? It has such values as ${shownCell(column.sample[0])}.`,
        choices: PERIODS,
        typed: "a time with its unit, such as 90 days",
      };
      const answer: string = this.context.inquiry.ask(question, (text) => (daysIn(text) ?? 0) > 0);
      days = daysIn(answer) ?? DAYS_IN[answer as Period];
    }
    this.ofRate.set(column, days);
    return days;
  }

  /** A flag or a kind of day beside the lead time may say that its days are working days. */
  private countsWorkingDays(table: Table, row: Row): boolean {
    if (!this.calendars.has(table))
      this.calendars.set(
        table,
        freeColumns(table).find(
          ({ header, sample }) =>
            (timeUnitOf(header) === "working day" && sample.every((cell) => truthOf(textOf(cell)))) ||
            (hasCue(header, "kindOfDay") && sample.some((cell) => hasCue(textOf(cell), "working"))),
        ),
      );
    const flag = this.calendars.get(table);
    if (!flag) return false;
    const text = textOf(row.cells[flag.index]);
    if (truthOf(text) !== "yes" && !hasCue(text, "working")) return false;
    this.context.inquiry.notes.add(`Where "${flag.header}" is "${text}", five days of lead time are a week.`);
    return true;
  }

  private unitOf(table: Table, column: Column): TimeUnit {
    const unit = this.ofLeadTime.get(column) ?? this.findUnit(table, column);
    this.ofLeadTime.set(column, unit);
    return unit;
  }

  private findUnit(table: Table, column: Column): TimeUnit {
    const usual = median(column.sample.flatMap((cell) => roughNumber(cell) || []));
    const [, bracketed = ""] = /[([]([^)\]]+)[)\]]/.exec(headingText(column)) ?? [];
    const named = spanIn(headingText(column))?.unit ?? timeUnitOf(bracketed);
    if (named && !(inDays(usual, named) > LONGEST_USUAL_DAYS)) {
      if (named === "working day")
        this.context.inquiry.notes.add("Five working days are taken to be a week.");
      return named;
    }
    const regular = table.columns.leadTime;
    if (!named && regular && regular !== column && regular.sample.some((cell) => roughNumber(cell)))
      return this.unitOf(table, regular);

    const id = idOf("unit", column.header);
    const text = `In what unit is ${shownColumn(table, column)}? A usual value is ${Number.isNaN(usual) ? shownCell(column.sample[0]) : usual}.`;
    const taken = this.daysOrdersTake();
    const shown = (["days", "weeks", "months"] as const).find((unit) => {
      const share = taken / inDays(usual, timeUnitOf(unit) as TimeUnit);
      return share >= EVIDENCE.least && share <= EVIDENCE.most;
    });
    const { inquiry } = this.context;
    if (!shown && hasCue(column.header, "inDays") && usual <= LONGEST_USUAL_DAYS)
      return timeUnitOf(inquiry.assume({ id, text, choices: LEAD_TIME_UNITS })) as TimeUnit;
    const choice = shown
      ? inquiry.assume({
          id,
          text: `${text} Orders are due about ${taken} days after they are placed.`,
          choices: [...new Set([shown, ...LEAD_TIME_UNITS])],
        })
      : inquiry.ask({ id, text, choices: LEAD_TIME_UNITS });
    return timeUnitOf(choice) as TimeUnit;
  }

  /** The usual time from placing an order to its due date; NaN if too few orders show it. */
  private daysOrdersTake(): number {
    const placed = new Map<string, number | undefined>();
    for (const table of this.context.withRole("order headers"))
      for (const row of table.rows)
        placed.set(keyOf(cellOf(table, row, "order")), roughDate(cellOf(table, row, "orderDate")));
    const spans = this.context.withRole("order lines").flatMap((table) =>
      table.rows.slice(-2000).flatMap((row) => {
        const from =
          roughDate(cellOf(table, row, "orderDate")) ?? placed.get(keyOf(cellOf(table, row, "order")));
        const to = roughDate(cellOf(table, row, "due"));
        return from !== undefined && to !== undefined ? to - from : [];
      }),
    );
    return spans.length < EVIDENCE.orders ? NaN : median(spans);
  }
}
