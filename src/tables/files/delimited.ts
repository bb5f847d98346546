import Papa from "papaparse";
import type { Work } from "../../core/work";
import type { Grid } from "../grid";
import { TableError } from "../reading";
import { checkTextCells } from "./cell-count";
import { decodeBlocks, previewText } from "./decode";
import { MAX_CELLS, cellCounter } from "./limits";
import { separatorOf } from "./separator";

const CHUNK_CHARACTERS = 100_000;

/** Excel takes such a first line as an instruction, and neither shows nor numbers it. */
const SEPARATOR_LINE = /^"?sep=([^\n])"?[,;\t ]*(?:\n|$)/i;

/** SAP's lists are drawn with bars, under a rule of dashes. */
const FRAMED = /^ *[|+]?-{5}[-|+]* *\n *\|.*\| *$/m;

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** True if a quoted cell holds whole rows: an unclosed quote has then met an inch mark further down. */
function holdsRows(row: readonly string[], separator: string): boolean {
  return row.some((cell) => {
    if (row.length < 2 || !cell.includes("\n")) return false;
    const separators = cell.split(separator).filter((part, at) => at > 0 && !part.startsWith(" ")).length;
    return separators >= (cell.split("\n").length - 1) * (row.length - 1);
  });
}

/**
 * Splits a line whose writer did not escape its quotes, or put spaces before them. Undefined if a quote
 * is never closed, as it is then unknown which separators count. No cell holds a tab, so tabs always do.
 */
function splitLoosely(line: string, separator: string): string[] | undefined {
  const cells: string[] = [];
  const parts = line.split(separator);
  for (let at = 0; at < parts.length; at++) {
    let cell = parts[at];
    const isOpen = (): boolean => /^ *"[^"]*(""[^"]*)*$/.test(cell);
    while (separator !== "\t" && isOpen()) {
      if (++at === parts.length) return undefined;
      cell += separator + parts[at];
    }
    cells.push(/^ *"(.*)" *$/.exec(cell)?.[1].replaceAll('""', '"') ?? cell);
  }
  return cells;
}

/** The rows of a chunk up to the first that breaks the rules of quoting, and where that one starts. */
function parseChunk(chunk: string, delimiter: string): { rows: string[][]; fault?: number } {
  const format = { delimiter, newline: "\n" } as const;
  if (chunk === "") return { rows: [[""]] };
  if (!chunk.includes('"')) return { rows: Papa.parse<string[]>(chunk, format).data };
  const rows: string[][] = [];
  let start = 0;
  let fault: number | undefined;
  Papa.parse<string[]>(chunk, {
    ...format,
    step: ({ data, errors, meta }, parser) => {
      if (errors.length > 0 || holdsRows(data, delimiter) || data.some((cell) => /^ +"/.test(cell))) {
        fault = start;
        parser.abort();
      } else {
        // Papa's arrays have spare capacity, so a copy takes far less memory.
        rows.push(data.slice());
        start = meta.cursor;
      }
    },
  });
  return { rows, fault };
}

/** Exports write ="00123" so that Excel keeps the zeros. */
function unwrap(row: string[]): string[] {
  return row.map((cell) => (cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell));
}

function* splitDelimited(name: string, blocks: readonly string[], separator: string): Work<string[][]> {
  const rows: string[][] = [];
  const countCells = cellCounter(name);
  let [text, start, blocksTaken] = ["", 0, 0];
  while (start <= text.length) {
    while (blocksTaken < blocks.length && text.length - start <= CHUNK_CHARACTERS + 1)
      [text, start] = [text.slice(start) + blocks[blocksTaken++], 0];
    // Papa drops a byte-order mark, as joined files have inside them, and would count from after it.
    if (text[start] === "\ufeff") start++;
    const end = endOfLine(text, start + CHUNK_CHARACTERS);
    const chunk = text.slice(start, end);
    const parsed = parseChunk(chunk, separator);
    if (parsed.fault === 0) {
      const line = chunk.slice(0, endOfLine(chunk, 0));
      const row = splitLoosely(line, separator);
      if (!row) {
        throw new TableError(
          `Row ${rows.length + 1} of ${name} opens a quote (") that is not closed: ${line.slice(0, 80)}\nMend that row, or export the file again if it was cut short.`,
        );
      }
      parsed.rows.push(row);
      start += line.length + 1;
    } else {
      // The fault may only be the chunk's end inside a quoted cell, so the next chunk starts at that row.
      start = parsed.fault === undefined ? end + 1 : start + parsed.fault;
    }
    for (const row of parsed.rows) {
      rows.push(row.some((cell) => cell.startsWith('="')) ? unwrap(row) : row);
      countCells(row.length);
    }
    yield (blocksTaken - 1) / blocks.length;
  }
  return rows;
}

/** Rules become blank rows. A bar inside a text is told from a border by the header's borders. */
function* splitFramed(name: string, blocks: readonly string[]): Work<string[][]> {
  const rows: string[][] = [];
  let borders: number[] = [];
  const countCells = cellCounter(name);
  for (const [index, block] of blocks.entries()) {
    for (const padded of block.replace(/\n$/, "").split("\n")) {
      const line = padded.trim();
      if (/^[-|+]*$/.test(line)) rows.push([]);
      else if (!line.startsWith("|")) rows.push([line]);
      else {
        const fits =
          borders.length > 2 && line.length - 1 === borders.at(-1) && borders.every((at) => line[at] === "|");
        if (!fits) borders = [...line.matchAll(/\||(?<!\|)$/g)].map(({ index }) => index);
        rows.push(borders.slice(1).map((end, column) => line.slice(borders[column] + 1, end).trim()));
        countCells(borders.length);
      }
    }
    yield index / blocks.length;
  }
  return rows;
}

/** The separator of a text, which a framed list lacks, and where its first row starts. */
function formatOf(text: string): { separator?: string; start: number } {
  const declared = SEPARATOR_LINE.exec(text);
  if (declared) return { separator: declared[1], start: declared[0].length };
  return {
    separator: FRAMED.test(text.slice(0, CHUNK_CHARACTERS)) ? undefined : separatorOf(text),
    start: 0,
  };
}

/** The cells of a text file. All stay text, and blank rows keep their places. */
export function* readDelimited(name: string, bytes: Uint8Array): Work<Grid> {
  // Every cell takes a byte at least, so a smaller file cannot have too many.
  if (bytes.length >= MAX_CELLS) yield* checkTextCells(name, bytes, formatOf(previewText(bytes)).separator);
  const blocks = yield* decodeBlocks(name, bytes);
  const last = blocks.length - 1;
  // Text that was copied from Markdown stands between two lines of backticks. They become blank rows.
  if (/^```\w*\n/.test(blocks[0]) && /(^|\n)```$/.test(blocks[last])) {
    blocks[0] = blocks[0].replace(/.*/, "");
    blocks[last] = blocks[last].slice(0, -3);
  }
  const { separator, start } = formatOf(blocks.slice(0, 3).join(""));
  blocks[0] = blocks[0].slice(start);
  const cells = yield* separator ? splitDelimited(name, blocks, separator) : splitFramed(name, blocks);
  return { name, row: 0, column: 0, cells, ...(separator && { separator }) };
}
