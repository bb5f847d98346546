import { isAmbiguous, readingsOf } from "../../functions/number-text";

/** A field of tab-separated text, quoted if it holds a tab or a line break, and what ends it. */
const FIELD = /(?:"((?:[^"\t\n]|"")*[\t\n](?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;

/** A number with no leading zero, and no more digits than a cell keeps. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;

const SAMPLE_LINES = 50;

function splitRows(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, bare, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(FIELD)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? bare);
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

/** True if cells such as 1.1 and 1.10, which may be two items, would become one number. */
function hasTwinCodes(cells: readonly string[]): boolean {
  const spellings = [...new Set(cells)].filter((cell) => PLAIN_NUMBER.test(cell));
  return new Set(spellings.map(Number)).size < spellings.length;
}

/**
 * Rows of text as a rectangle. Plain numbers become numbers, and 1.234 does where its column
 * shows the point to be decimal. All else stays text, for the planner to read column by column.
 */
export function withPlainNumbers(rows: readonly (readonly string[])[]): (string | number)[][] {
  const isDoubtful = (cell: string): boolean => cell.includes(".") && isAmbiguous(readingsOf(cell));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const hasDecimalPoint = Array.from({ length: width }, (_, column) =>
    rows.some(
      ({ [column]: cell = "" }) => cell.includes(".") && PLAIN_NUMBER.test(cell) && !isDoubtful(cell),
    ),
  );
  const areCodes = hasDecimalPoint.map((_, column) => hasTwinCodes(rows.map((row) => row[column] ?? "")));
  return rows.map((row) =>
    hasDecimalPoint.map((settled, column) => {
      const cell = row[column] ?? "";
      return !areCodes[column] && PLAIN_NUMBER.test(cell) && (settled || !isDoubtful(cell))
        ? Number(cell)
        : cell;
    }),
  );
}

/** The cells of copied text. */
export function pastedTable(text: string): (string | number)[][] {
  return withPlainNumbers(splitRows(text));
}

/** True for lines of fields between commas, semicolons or bars, but not for a column of figures such as 2,5. */
export function looksDelimited(text: string): boolean {
  if (text.includes("\t")) return false;
  const lines = text.trim().split(/[\r\n]+/, SAMPLE_LINES);
  const isFigure = (line: string): boolean => Object.values(readingsOf(line)).some((n) => n !== undefined);
  const parted = lines.filter((line) => /[,;|]/.test(line) && !line.startsWith("=") && !isFigure(line));
  return parted.length > 1 && parted.length >= lines.length / 2;
}
