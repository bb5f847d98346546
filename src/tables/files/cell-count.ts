/* Refuses a file with too many cells before any is stored, since storing them takes long and fills memory. */
import type { Work } from "../../core/work";
import type { Archive } from "./archive";
import { utf16Of } from "./decode";
import { MAX_CELLS, checkCells } from "./limits";
import { areaOf, columnOf } from "./xlsx-sheet";

const STEP_BYTES = 2_000_000;
const [LINE_FEED, RETURN, SPACE, QUOTE] = [...'\n\r "'].map((character) => character.charCodeAt(0));

/** Counts the separators and line ends outside quotes. With no separator, it counts the bars of a framed list. */
export function* checkTextCells(name: string, bytes: Uint8Array, separator?: string): Work<void> {
  const isFramed = separator === undefined;
  const encoding = utf16Of(bytes);
  const [width, lowByte] = [encoding ? 2 : 1, encoding === "utf-16be" ? 1 : 0];
  const separatorCode = (separator ?? "|").charCodeAt(0);
  const state = { cells: 0, previous: LINE_FEED, isQuoted: false };
  const count = (start: number, end: number): void => {
    let { cells, previous, isQuoted } = state;
    for (let at = start; at < end; at += width) {
      const code = width === 1 ? bytes[at] : bytes[at] | (bytes[at ^ 1] << 8);
      if (code > QUOTE && code !== separatorCode) previous = code;
      else if (code === QUOTE) {
        // A quote opens only at the start of a cell or after another quote. Elsewhere it is an inch mark.
        isQuoted = !isQuoted && !isFramed && (previous <= QUOTE || previous === separatorCode);
        previous = code;
      } else if (code === separatorCode || code !== SPACE) {
        const endsLine = code === RETURN || (code === LINE_FEED && previous !== RETURN);
        if (!isQuoted && (code === separatorCode || (endsLine && !isFramed))) cells++;
        previous = code;
      }
    }
    Object.assign(state, { cells, previous, isQuoted });
  };
  for (let start = lowByte; start < bytes.length; start += STEP_BYTES) {
    count(start, Math.min(start + STEP_BYTES, bytes.length));
    checkCells(name, state.cells);
    yield;
  }
}

/** The share of each sheet from which its cells are estimated. */
const SAMPLE_SHARE = 1 / 16;
/** The share of such an estimate that is trusted where no size is declared. */
const SURE_SHARE = 0.97;
const SHORTEST_CELL = "<c><v>1</v></c>";
const LONGEST_ROW_CHARACTERS = 1_000_000;

/** The cells of a row's markup, up to the last that has a value. */
function widthOf(row: string): number {
  const [used = ""] = /^.*<\/(?:\w+:)?(?:v|is)>/s.exec(row) ?? [];
  const reference = used.includes(" r=") ? /^.* r="([A-Z]+)/s.exec(used) : null;
  return reference ? columnOf(reference[1]) + 1 : (used.match(/<(?:\w+:)?c[ >/]/g)?.length ?? 0);
}

/**
 * The cells of a sheet, scaled up from those in its first `sample`, and how many of them something else
 * bears out. That is the size that the sheet declares or, if it declares none, that the rest packs like
 * the sample and is long enough to hold them.
 */
function* sheetSize(
  archive: Archive,
  path: string,
  sample: number,
): Work<[found: number, confirmed: number]> {
  let [cells, rest] = [0, ""];
  let declared: number | undefined;
  for (const { text, share, isTypical } of archive.chunksOf(path)) {
    if (declared === undefined) {
      const { rows, columns } = areaOf(/dimension ref="([\w:]+)"/.exec(text)?.[1]);
      declared = rows * columns;
    }
    const rows = (rest + text).split(/<\/(?:\w+:)?row>/);
    rest = rows.pop()?.slice(-LONGEST_ROW_CHARACTERS) ?? "";
    for (const row of rows) cells += widthOf(row);
    if (share >= sample) {
      const found = cells / share;
      const likely = isTypical
        ? Math.min(SURE_SHARE * found, archive.sizeOf(path) / SHORTEST_CELL.length)
        : 0;
      // A writer that streams its rows declares no size, or A1.
      return [found, declared > 1 ? Math.min(found, declared) : likely];
    }
    checkCells(archive.name, cells);
    yield;
  }
  return [cells, cells];
}

/**
 * Even inflating that many cells takes seconds. So a workbook is refused at once if an estimate from its
 * sheets' first rows is too large, and is borne out. A declared size is not enough alone, since it takes in
 * formatted blanks. Any other workbook near the limit is counted in full.
 */
export function* checkSheetCells(archive: Archive, paths: readonly string[]): Work<void> {
  let [estimated, confirmed, counted] = [0, 0, 0];
  for (const path of paths) {
    const [found, borneOut] = yield* sheetSize(archive, path, SAMPLE_SHARE);
    estimated += found;
    confirmed += borneOut;
  }
  checkCells(archive.name, confirmed);
  for (const path of estimated > 0.9 * MAX_CELLS ? paths : []) {
    counted += (yield* sheetSize(archive, path, 1))[0];
    checkCells(archive.name, counted);
  }
}
