import { type Work, finish } from "../../core/work";
import { TableError } from "../reading";
import { codePageOf, decodePage } from "./code-pages";
import { damaged } from "./limits";

const SAMPLE_BYTES = 4096;
const PIECE_BYTES = 250_000;

/** With no byte-order mark, UTF-16 shows in the zero byte beside each digit and separator. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 8)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Cuts bytes after a space, a comma or a line end, which is inside no character of UTF-8 or a legacy page. */
function piecesOf(bytes: Uint8Array): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end += PIECE_BYTES;
    while (end < bytes.length && bytes[end - 1] >= 0x30) end++;
    pieces.push(bytes.subarray(start, end));
  }
  return pieces;
}

function* mapInSteps<From, To>(
  pieces: readonly From[],
  convert: (piece: From, at: number) => To,
): Work<To[]> {
  const converted: To[] = [];
  for (const [at, piece] of pieces.entries()) {
    converted.push(convert(piece, at));
    yield;
  }
  return converted;
}

const LENIENT_UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** It gives U+FFFD for each byte that is not UTF-8. */
const decodeUtf8 = (bytes: Uint8Array): string => LENIENT_UTF8.decode(bytes);

/** UTF-8 with some bytes of a legacy page, as when another program has added lines. */
function decodeMixed(bytes: Uint8Array): string {
  const decoded: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] > 127 === bytes[start] > 127) end++;
    const run = bytes.subarray(start, end);
    const text = decodeUtf8(run);
    decoded.push(text.includes("\ufffd") ? decodePage(run, "windows-1252") : text);
  }
  return decoded.join("");
}

function isUtf8(bytes: Uint8Array, mayBeCut = false): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: mayBeCut });
    return true;
  } catch {
    return false;
  }
}

/** How many more of the characters beyond ASCII are valid UTF-8 than are not. */
function utf8Majority(bytes: Uint8Array): number {
  const text = decodeUtf8(bytes);
  let majority = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) > 127) majority += text[at] === "\ufffd" ? -1 : 1;
  }
  return majority;
}

function* decodePieces(name: string, bytes: Uint8Array): Work<string[]> {
  const pieces = piecesOf(bytes);
  const utf16 = utf16Of(bytes);
  if (utf16) {
    const decoder = new TextDecoder(utf16);
    return yield* mapInSteps(pieces, (piece, at) =>
      decoder.decode(piece, { stream: at < pieces.length - 1 }),
    );
  }
  const isValid = yield* mapInSteps(pieces, (piece) => isUtf8(piece));
  const firstInvalid = isValid.indexOf(false);
  if (firstInvalid < 0) return yield* mapInSteps(pieces, decodeUtf8);
  const majority = (yield* mapInSteps(pieces, utf8Majority)).reduce((sum, each) => sum + each);
  if (majority < 0) {
    const page = codePageOf(bytes);
    return yield* mapInSteps(pieces, (piece) => decodePage(piece, page));
  }
  // UTF-8 that is valid but for its last character has been cut short.
  if (firstInvalid === pieces.length - 1 && isUtf8(pieces[firstInvalid], true)) throw damaged(name);
  return yield* mapInSteps(pieces, (piece, at) => (isValid[at] ? decodeUtf8(piece) : decodeMixed(piece)));
}

const withLineFeeds = (text: string): string => text.replaceAll("\0", "").replace(/\r\n?/g, "\n");
const BYTE_ORDER_MARKS = /^(\ufeff|ï»¿)+/;

/** The start of a file's text. It shows the layout, but accented letters may be wrong. */
export function previewText(bytes: Uint8Array): string {
  const text = new TextDecoder(utf16Of(bytes) ?? "utf-8").decode(bytes.subarray(0, 2 * PIECE_BYTES));
  return withLineFeeds(text.replace(BYTE_ORDER_MARKS, ""));
}

/** DOS ends a file with Ctrl-Z, and some programs pad it, or its fields, with zeros. */
function withoutEndMarks(text: string): string {
  let end = text.length;
  while (end > 0 && "\x1a\0\r\n".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/**
 * The text of a file, with line feeds only, and without the marks that may stand at its ends. It comes in
 * blocks of whole lines, at least one, since joining a large file's would hold up the host.
 */
export function* decodeBlocks(name: string, bytes: Uint8Array): Work<string[]> {
  const pieces = yield* decodePieces(name, bytes);
  const sample = withoutEndMarks(pieces[0] ?? "").slice(0, SAMPLE_BYTES);
  const controls = [...sample].filter((character) => character < " " && !/\s/.test(character));
  if (controls.length > 1 + sample.length / 50) {
    throw new TableError(
      `${name} is neither a workbook nor text in a known encoding. Export it as .xlsx or .csv.`,
    );
  }
  const blocks: string[] = [];
  let rest = "";
  for (const [at, piece] of pieces.entries()) {
    // A cut may have parted a carriage return from its line feed.
    const text = withLineFeeds(piece[0] === "\n" && pieces[at - 1]?.endsWith("\r") ? piece.slice(1) : piece);
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) blocks.push(rest + text.slice(0, end));
    rest = end > 0 ? text.slice(end) : rest + text;
    yield;
  }
  let last = withoutEndMarks(rest);
  while (last === "" && blocks.length > 0) last = withoutEndMarks(blocks.pop() ?? "");
  return [...blocks, last].map((block, at) => (at === 0 ? block.replace(BYTE_ORDER_MARKS, "") : block));
}

export const decodeText = (name: string, bytes: Uint8Array): string =>
  finish(decodeBlocks(name, bytes)).join("");
