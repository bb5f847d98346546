import { roughDate } from "../cells/date";
import { roughNumber } from "../cells/number";
import { periodLabel, type PeriodLabel } from "../cells/period";
import { groupBy } from "../collections";
import { TOTALS, holdsPhrase, spaced } from "../words";
import { meaningsOf } from "../words/meanings";
import { holdsNumbers } from "./value-kinds";
import { headingText, type Column, type Layout } from "./layout";

/** The period that a column's heading names, with its year from another row of the heading if need be. */
export function labelOf({ heading }: Column): PeriodLabel | undefined {
  const labels = heading.flatMap((cell) => periodLabel(cell) ?? []);
  const year = labels.find((label) => label.period === "year");
  const finest = ["day", "week", "month", "quarter", undefined, "year"]
    .map((period) => labels.find((label) => label.period === period))
    .find(Boolean);
  return finest && finest !== year ? { ...finest, year: finest.year ?? year?.index } : finest;
}

/** The name of the series that a column belongs to. Subtotals and other measures have other names. */
function seriesOf(column: Column): string | undefined {
  const words = spaced(headingText(column));
  if ([...TOTALS].some((total) => holdsPhrase(words, total))) return undefined;
  if (column.heading.some((cell) => roughDate(cell) !== undefined)) return "dates";
  const label = labelOf(column);
  return label && [label.rest, label.period ? `${label.period}s` : "periods"].join(" ").trim();
}

/** A period that holds only words, such as "about 30", stays in a series of numbers, so that its cells are reported. */
function withFigures(columns: Column[]): Column[] {
  const figures = columns.filter(holdsNumbers);
  if (figures.length <= columns.length / 2) return figures;
  const taken = new Set(figures.map(headingText));
  return columns.filter((column) => holdsNumbers(column) || !taken.has(headingText(column)));
}

/** Two counted columns could be anything, but two dated ones are a history. */
function isLongEnough(columns: readonly Column[]): boolean {
  const dated = columns.every((column) => labelOf(column)?.year !== undefined);
  return columns.length >= (dated ? 2 : 3);
}

/** Bare numbers are periods only if they count up. */
function counts(columns: readonly Column[]): boolean {
  const indexes = columns.map((column) => Math.abs(labelOf(column)?.index ?? NaN));
  return indexes.every((index, i) => i === 0 || index === 1 || Math.abs(index - indexes[i - 1]) === 1);
}

/** A series such as "Stock Jan, Stock Feb" or "Price 2024, Price 2025" is no demand. */
function mayBeDemand(name: string): boolean {
  const meanings = Object.keys(meaningsOf(name));
  return (
    meanings.length === 0 ||
    meanings.some((field) => ["demand", "issued", "quantity", "date"].includes(field))
  );
}

/** Every series of period columns, by a name such as "sales months", longest first. */
export function historiesIn({ columns }: Layout): Map<string, Column[]> {
  const series = [...groupBy(columns, seriesOf)].flatMap(([name, some]): [string, Column[]][] =>
    name === undefined ? [] : [[name, withFigures(some)]],
  );
  const named = columns.filter(
    (column) => column.sample.length > 0 && roughNumber(column.header) === undefined,
  );
  const found = series
    .filter(([name, some]) => isLongEnough(some) && mayBeDemand(name) && (name !== "periods" || counts(some)))
    // Some other column must name the items.
    .filter(([, some]) => named.some((column) => !some.includes(column)))
    .sort(([, a], [, b]) => b.length - a.length);
  // Quarters and years beside months of the same measure are their subtotals.
  const measureOf = (name: string): string => name.replace(/ ?\w+$/, "");
  return new Map(
    found.filter(([name], i) => found.findIndex(([other]) => measureOf(other) === measureOf(name)) === i),
  );
}
