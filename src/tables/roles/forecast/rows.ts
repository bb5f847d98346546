import { roughDate } from "../../cells/date";
import { timeUnitOf } from "../../cells/duration";
import { cached, distinct, groupBy, ranked, sum } from "../../collections";
import { textOf } from "../../grid";
import { idOf } from "../../inquiry";
import { headingText, type Column, type Row } from "../../layout/layout";
import { labelOf } from "../../layout/period-columns";
import { holdsDateText, numbersIn } from "../../layout/value-kinds";
import { differing, roughAmount, type Table } from "../../table";
import { currencyIn } from "../../units/money";
import { hasCue, namesQuantity } from "../../words";
import { titlesOf } from "./spans";

/* Which rows of a forecast count, and what their figures are measured in. */

/** A forecast has few versions or key figures, and a column with more values than this numbers its rows. */
const MOST_VERSIONS = 12;

export const figuresIn = ({ columns, periods }: Table): readonly Column[] =>
  columns.forecast ? [columns.forecast] : periods;

/** The groups of several rows that are for one item, site and period, and alike in some further columns. */
function alikeRows(table: Table, rows: readonly Row[], further: readonly Column[] = []): Row[][] {
  const { item, site, date } = table.columns;
  const year = table.layout.columns.find(({ header }) => timeUnitOf(header) === "year");
  const keyOf = ({ cells }: Row): string =>
    [item, site, date, year, ...further].map((column) => column && textOf(cells[column.index])).join("\n");
  return [...groupBy(rows, keyOf).values()].filter((some) => some.length > 1);
}

/** The rows without those such as "All customers", which are the sum of the others. */
function withoutSubtotals(table: Table): readonly Row[] {
  const isSubtotal = (row: Row, group: readonly Row[]): boolean =>
    row.cells.some(
      (cell, i) =>
        typeof cell === "string" &&
        cell !== group.find((other) => other !== row)?.cells[i] &&
        hasCue(cell, "everyone"),
    ) &&
    figuresIn(table).every(
      (column) =>
        Math.abs(sum(group.map((some) => roughAmount(some, column))) - 2 * roughAmount(row, column)) < 1,
    );
  const subtotals = new Set(
    alikeRows(table, table.rows).flatMap((group) => group.find((row) => isSubtotal(row, group)) ?? []),
  );
  for (const row of subtotals) table.report(row, "A total row.", "passed over");
  return table.rows.filter((row) => !subtotals.has(row));
}

/** The column that tells versions or key figures apart. Failing a name, a date or a number may, as a snapshot's does. */
function versionColumn(table: Table, rows: readonly Row[]): Column | undefined {
  const { unit, description, validTo } = table.columns;
  const free = table.layout.columns.filter(
    (column) =>
      ![unit, description, validTo, ...figuresIn(table)].includes(column) && !column.meanings.customer,
  );
  const customers = table.layout.columns.filter(({ meanings }) => meanings.customer);
  const tellsApart =
    (groups: Row[][]) =>
    (column: Column): boolean =>
      groups.some((some) => differing([column], some).length > 0);
  const hasFew = ({ sample }: Column): boolean => distinct(sample).length <= MOST_VERSIONS;
  const isName = (column: Column): boolean =>
    hasCue(column.header, "version") ||
    (numbersIn(column).length === 0 && !holdsDateText(column) && hasFew(column));
  const isFigure = (column: Column): boolean =>
    !!labelOf(column) ||
    namesQuantity(column.header) ||
    hasCue(column.header, "revenue", "cost", "final") ||
    !!column.meanings.price;
  return (
    free.filter(isName).find(tellsApart(alikeRows(table, rows))) ??
    free
      .filter((column) => holdsDateText(column) || (hasFew(column) && !isFigure(column)))
      .find(tellsApart(alikeRows(table, rows, customers)))
  );
}

/** Rows for the same item and period add up if they are for customers, and not if they are versions or key figures. */
export const rowsThatCount = cached((table: Table): ReadonlySet<Row> => {
  const rows = withoutSubtotals(table);
  const column = versionColumn(table, rows);
  if (!column) return new Set(rows);
  const values = rows.map(({ cells }) => textOf(cells[column.index]) || "(blank)");
  const text = `${table.name} has several rows for an item and period. Which values of "${column.header}" make up the forecast? Their rows are added up.`;
  const likeliest = holdsDateText(column)
    ? ranked(distinct(values), (value) => roughDate(value) ?? 0)
    : values.filter((value) => hasCue(value, "forecast"));
  const counted = table.inquiry.askWhich(
    idOf("forecast-rows", column.header),
    text,
    values,
    likeliest.slice(0, 1),
  );
  return new Set(rows.filter((_, i) => counted.has(values[i])));
});

const MEASURES = { "money, so leave it out": 0, units: 1, "thousands of units": 1000 };

/** The units that a figure of 1 stands for. It is 0 for money, since the tables have no selling prices. */
export const scaleOf = cached((table: Table): number => {
  const figures = figuresIn(table);
  const [row] = rowsThatCount(table);
  const currency = table.columns.price
    ? undefined
    : table.layout.columns.find(({ meanings }) => meanings.currency);
  const cells = [...figures, currency ?? []].flat().map(({ index }) => textOf(row?.cells[index]));
  const labels = [
    ...figures.map(headingText),
    ...titlesOf(table).map((title) => title.replace(/\d[\d,. ]+000/g, "")),
  ];
  const money = labels.find((label) => hasCue(label, "revenue")) ?? [...labels, ...cells].find(currencyIn);
  const sign = money ?? labels.find((label) => hasCue(label, "thousands"));
  if (!sign || figures.some(({ header }) => namesQuantity(header) && sign !== header)) return 1;
  const choices = Object.keys(MEASURES) as (keyof typeof MEASURES)[];
  const text = `${table.name} says "${sign.trim()}". What is its forecast in?`;
  return MEASURES[
    table.inquiry.ask({ id: "forecast-measure", text, choices: money ? choices : choices.reverse() })
  ];
});
