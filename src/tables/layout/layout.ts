import { isoDate, isPlausibleDay, DAYS_TO_1904 } from "../calendar";
import { roughDate } from "../cells/date";
import { roughNumber } from "../cells/number";
import { periodLabel } from "../cells/period";
import { cached } from "../collections";
import { columnName, isBlank, textOf, type Cell, type Grid } from "../grid";
import { meaningsOf, type Meanings } from "../words/meanings";
import { withFullLabels } from "./short-labels";

export interface Column {
  readonly index: number;
  /** The column's name. It is not empty, and no other column of the table has it. */
  readonly header: string;
  /** Its cell in the header row, then those below and above that belong to the header. None is blank. */
  readonly heading: readonly Cell[];
  readonly meanings: Meanings;
  /** Some of its values, taken every `stride` rows from all down the column. None is blank. */
  readonly sample: readonly Cell[];
  readonly stride: number;
  /** True if nearly all its cells are blank, as in a database's field that few records use. */
  readonly isSparse: boolean;
}

export interface Row {
  /** The number that the sheet or the file shows for the row. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** Where a grid's header and data are. */
export interface Layout {
  readonly grid: Grid;
  /** Indexes into the grid's rows. `headerIndex` is −1 for a table without a header. */
  readonly headerIndex: number;
  readonly firstData: number;
  readonly columns: readonly Column[];
}

/** A cell as a message shows it. */
export function quoted(cell: Cell | undefined): string {
  const text = textOf(cell);
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}

const HEADER_SEARCH_ROWS = 30;
/** No table has its names further right than this. */
const HEADER_SEARCH_COLUMNS = 200;
const MOST_SUBHEADERS = 6;
const SAMPLE_ROWS = 200;
const SPARSE_SHARE = 0.1;

type Cells = readonly Cell[];

export function filledIn(cells: Cells): number {
  return cells.reduce<number>((count, cell) => count + (isBlank(cell) ? 0 : 1), 0);
}

const isFigure = (cell: Cell | undefined): boolean => roughNumber(cell) !== undefined;
const isPeriod = (cell: Cell): boolean =>
  periodLabel(cell)?.period !== undefined || roughDate(cell) !== undefined;

/** The row with the most known names, or else the first that is about as full as any. */
function headerIndexOf({ cells }: Grid, meanings: (text: string) => Meanings): number {
  const rows = cells.slice(0, HEADER_SEARCH_ROWS).map((row) => row.slice(0, HEADER_SEARCH_COLUMNS));
  const fullest = Math.max(...rows.map(filledIn));
  const isKnown = (cell: Cell): boolean =>
    typeof cell === "string" &&
    Object.values(meanings(textOf(cell))).some(({ match }) => match !== "partial");
  const scores = rows.map((row) => {
    const known = new Set(row.filter(isKnown)).size + (row.filter(isPeriod).length > 2 ? 1 : 0);
    // A title, or a record that says "No", has one known name by chance; and a header holds few figures.
    const record = row.some((cell) => isFigure(cell) && !isPeriod(cell));
    return (known > 1 ? (record ? 1 : 2) * known : 0) + (2 * filledIn(row) > fullest ? 1.5 : 0);
  });
  return Math.max(0, scores.indexOf(Math.max(...scores)));
}

/** Rows of units, weeks or remarks under the header leave the first named column blank, as no record does. */
function firstDataRow({ cells }: Grid, headerIndex: number): number {
  const header = cells[headerIndex] ?? [];
  const lead = header.findIndex((cell) => typeof cell === "string" && !isBlank(cell) && !isPeriod(cell));
  let first = headerIndex + 1;
  while (lead >= 0 && first <= headerIndex + MOST_SUBHEADERS && first < cells.length) {
    const row = cells[first];
    const figures = row.filter((cell) => isFigure(cell) || roughDate(cell) !== undefined);
    const labels = figures.length > 2 && figures.every((cell, i) => i === 0 || isNext(figures[i - 1], cell));
    const sparse = 10 * figures.length < filledIn(header);
    if (!isBlank(row[lead]) || !(figures.length === 0 || sparse || labels)) break;
    first++;
  }
  return first;
}

/** True for the number or date of a period that may follow another's. */
function isNext(before: Cell, after: Cell): boolean {
  const [a, b] = [roughDate(before), roughDate(after)];
  if (a !== undefined && b !== undefined) return b > a;
  return [1, (roughNumber(before) ?? NaN) + 1].includes(roughNumber(after) ?? NaN) && before !== after;
}

function shownHeader(cell: Cell, grid: Grid): string {
  const isDate = typeof cell === "number" && isPlausibleDay(cell);
  return isDate ? isoDate(Math.floor(cell) + (grid.dates1904 ? DAYS_TO_1904 : 0)) : textOf(cell);
}

/** Finds a grid's header, unless the user has given its row. */
export function layOut(grid: Grid, headerRow?: number): Layout {
  const meanings = cached(meaningsOf);
  const { cells } = grid;
  const headerIndex =
    headerRow === undefined ? headerIndexOf(grid, meanings) : Math.max(-1, headerRow - grid.row - 1);
  const firstData = firstDataRow(grid, headerIndex);
  const main = withFullLabels(cells[headerIndex] ?? []);
  // A title has one cell, in the first column; years or groups over the header stand further right.
  const over = (cells[headerIndex - 1] ?? []).map((cell, i) => (i === 0 && !isBlank(main[0]) ? null : cell));
  const headings = [main, ...cells.slice(headerIndex + 1, firstData), over];

  const step = Math.max(1, (cells.length - firstData) / SAMPLE_ROWS);
  const sampled: Cells[] = [];
  for (let at = firstData; at < cells.length; at += step) sampled.push(cells[Math.floor(at)]);
  const width = Math.max(...[...headings, ...sampled].map((row) => row.length));
  const records = sampled.filter((row) => filledIn(row) > 0).length;

  const taken = new Set<string>();
  const columns = Array.from({ length: width }, (_, index): Column => {
    const heading = headings.map((row) => row[index]).filter((cell) => !isBlank(cell));
    const [first = `Column ${columnName(grid.column + index)}`] = heading.map((cell) =>
      shownHeader(cell, grid),
    );
    const below = firstData > headerIndex + 1 && !isBlank(main[index]) ? cells[headerIndex + 1][index] : null;
    const name = isBlank(below) ? first : `${first} ${shownHeader(below, grid)}`;
    let header = name;
    for (let n = 2; taken.has(header.toLowerCase()); n++) header = `${name} (${n})`;
    taken.add(header.toLowerCase());
    const spellings = heading.length === 0 ? [] : [name, first, textOf(below)];
    const found = spellings.map(meanings).find((some) => Object.keys(some).length > 0);
    const sample = sampled.map((row) => row[index]).filter((cell) => !isBlank(cell));
    const isSparse = sample.length < SPARSE_SHARE * records;
    return { index, header, heading, meanings: found ?? {}, sample, stride: step, isSparse };
  });
  return { grid, headerIndex, firstData, columns };
}

/** All that a column's heading says, where its unit may be. */
export function headingText({ heading }: Column): string {
  return heading.map(textOf).join(" ");
}
