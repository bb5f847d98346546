import { DAYS_IN, PERIODS, isoDate, partsOf, type Day } from "../../calendar";
import { DATE_ORDERS, dateReadings } from "../../cells/date";
import { periodLabel, periodOfDays, spanAround, startOf, timeline, type Span } from "../../cells/period";
import { cached, distinct } from "../../collections";
import { textOf } from "../../grid";
import { BadRow, attempt } from "../../inquiry";
import type { Column, Row } from "../../layout/layout";
import { labelOf } from "../../layout/period-columns";
import { holdsNumbers } from "../../layout/value-kinds";
import type { Table } from "../../table";
import { hasCue } from "../../words";
import { dayOfLine, periodOfLines } from "../demand/line-dates";
import { datingOf } from "../demand/period-dates";

/* Which days each column or line of a forecast is for. Near periods are often finer than far ones. */

/** A table's name without its workbook's, and the rows above its header. */
export function titlesOf({ name, layout: { grid, headerIndex } }: Table): string[] {
  const above = grid.cells.slice(0, Math.max(0, headerIndex)).map((row) => row.map(textOf).join(" "));
  return [...above, name.replace(/^.*: |\.\w+$/g, "")];
}

/** Each of some rising days begins a period that lasts until the next. The last is like the one before it. */
function spansBetween(days: readonly Day[]): Span[] {
  const [before, last] = days.slice(-2);
  const period = periodOfDays([before, last]);
  const end = period ? spanAround(last, period, last).to : 2 * last - before;
  return days.map((from, i) => ({ from, to: days[i + 1] ?? end }));
}

/** The periods of dated columns that are weeks at first and longer later. */
function wideningSpans({ periods, layout }: Table): Span[] | undefined {
  for (const order of DATE_ORDERS) {
    const days = periods.map(({ heading }) => dateReadings(heading[0], layout.grid.dates1904)[order] ?? NaN);
    const steps = days.slice(1).map((day, i) => day - days[i]);
    const widens = steps[0] === DAYS_IN.week && steps[steps.length - 1] >= 4 * DAYS_IN.week;
    if (widens && steps.every((step) => step > 0) && partsOf(days[days.length - 1]).day === 1)
      return spansBetween(days);
  }
  return undefined;
}

/** The year in a title such as "Forecast 2027", for columns that lie within one year. */
function yearInTitle(table: Table, asOf: Day): number | undefined {
  const indexes = table.periods.map((column) => labelOf(column)?.index ?? NaN);
  if (!indexes.every((index, i) => i === 0 || index > indexes[i - 1])) return undefined;
  const label = titlesOf(table)
    .map(periodLabel)
    .find((some) => some?.period === "year");
  return label && label.index >= partsOf(asOf).year ? label.index : undefined;
}

/** A label with no year is in the title's year, or else the next such period. Columns that only count begin with the present period. */
function evenSpans(table: Table, asOf: Day): Span[] {
  const { period, days, yearless, reversed } = datingOf(table, asOf);
  const line = timeline(period, asOf);
  const titled = yearless ? yearInTitle(table, asOf) : undefined;
  const spans = table.periods.map((column, i) => {
    const counted = line.startOf(line.slotOf(asOf) + (reversed ? table.periods.length - 1 - i : i));
    if (!days) return spanAround(counted, period, asOf);
    const span = spanAround(days[i], period, days[0]);
    const year = titled ?? (yearless && span.to <= asOf && partsOf(days[i] + 3).year + 1);
    const start = year && startOf(period, year, labelOf(column)?.index ?? 0);
    return start ? spanAround(start, period, days[0]) : span;
  });
  if (!days || yearless) {
    const [first, last] = [table.periods[0].header, table.periods[spans.length - 1].header];
    table.inquiry.note(
      `The periods of ${table.name} have no year, so "${first}" is taken to begin on ${isoDate(spans[0].from)}, and "${last}" on ${isoDate(spans[spans.length - 1].from)}.`,
    );
  }
  return spans;
}

/** The period of each column. A quarter or a year is a subtotal, unless it comes after all the finer periods. */
export const spansOfColumns = cached((table: Table, asOf: Day): Map<Column, Span> => {
  const own = wideningSpans(table) ?? evenSpans(table, asOf);
  const spans = new Map(table.periods.map((column, i) => [column, own[i]]));
  const measure = labelOf(table.periods[0])?.rest;
  for (const column of table.layout.columns.filter(
    (some) => !table.periods.some(({ index }) => index === some.index),
  )) {
    const { period, year, index = 0, rest } = labelOf(column) ?? {};
    const start = period && (year ?? period === "year") && startOf(period, year ?? index, index);
    if (!start || rest !== measure || !holdsNumbers(column)) continue;
    const span = spanAround(start, period, start);
    const isLater = [...spans.values()].every(({ to }) => to <= span.from);
    if (isLater) spans.set(column, span);
  }
  return spans;
});

const UNTIL_NEXT = "until the next date in the table";

/** The periods that a table of lines has figures for, by the day that a line gives. */
export const spansOfLines = cached((table: Table): Map<Day, Span> => {
  const days = distinct(table.rows.map((row) => attempt(() => dayOfLine(table, row))))
    .filter((day) => typeof day === "number")
    .sort((a, b) => a - b);
  const text = `How long is the period that each line of ${table.name} is for?`;
  const choices = days.length > 1 ? ([...PERIODS, UNTIL_NEXT] as const) : PERIODS;
  const period =
    periodOfLines(table) ?? periodOfDays(days) ?? table.inquiry.ask({ id: "forecast-period", text, choices });
  if (period === UNTIL_NEXT) return new Map(spansBetween(days).map((span) => [span.from, span]));
  // "Week ending" gives a week's last day.
  const isEnd = !periodOfLines(table) && hasCue(table.columns.date?.header ?? "", "end");
  return new Map(days.map((day) => [day, spanAround(day, period, days[0] + Number(isEnd))]));
});

/** A line's period, which its own last day may give. Throws `BadRow`. */
export function spanOfLine(table: Table, row: Row): Span | undefined {
  const [from, last] = [dayOfLine(table, row), table.date(row, "validTo", "The last day")];
  if (last === undefined) return spansOfLines(table).get(from);
  if (last < from) throw new BadRow("The period ends before it begins.", isoDate(last));
  return { from, to: last + 1 };
}
