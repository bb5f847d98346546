import { TableError } from "../reading";
import { codePageOf, decodePage } from "./code-pages";
import { damaged } from "./limits";

const SAMPLE_BYTES = 4096;

/** With no byte-order mark, UTF-16 shows in the zero byte beside each digit and separator. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 8)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeAny(name: string, bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text: string;
  try {
    text = decoder.decode(bytes, { stream: true });
  } catch {
    return decodeMixed(bytes);
  }
  try {
    return text + decoder.decode();
  } catch {
    // It ends inside a character of UTF-8, or with the only accented letter of a legacy page.
    if (/[^\0-\x7f]/.test(text)) throw damaged(name);
    return decodeMixed(bytes);
  }
}

/** A legacy page, or UTF-8 with some bytes of one, as when lines were added by another program. */
function decodeMixed(bytes: Uint8Array): string {
  const lenient = new TextDecoder("utf-8", { ignoreBOM: true });
  const whole = lenient.decode(bytes);
  let balance = 0;
  for (let at = 0; at < whole.length; at++) {
    if (whole.charCodeAt(at) > 127) balance += whole[at] === "\ufffd" ? -1 : 1;
  }
  if (balance < 0) return decodePage(bytes, codePageOf(bytes));
  const decoded: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] > 127 === bytes[start] > 127) end++;
    const run = bytes.subarray(start, end);
    const text = lenient.decode(run);
    decoded.push(text.includes("\ufffd") ? decodePage(run, "windows-1252") : text);
  }
  return decoded.join("");
}

/** The text of a file, with line feeds only, and without the marks that may stand at its ends. */
export function decodeText(name: string, bytes: Uint8Array): string {
  const text = decodeAny(name, bytes).replace(/^(\ufeff|ï»¿)+/, "");
  let end = text.length;
  // DOS ends a file with Ctrl-Z, and some programs pad it, or its fields, with zeros.
  while (end > 0 && "\x1a\0\r\n".includes(text[end - 1])) end--;
  const sample = text.slice(0, Math.min(end, SAMPLE_BYTES));
  const controls = [...sample].filter((character) => character < " " && !/\s/.test(character));
  if (controls.length > 1 + sample.length / 50) {
    throw new TableError(
      `${name} is neither a workbook nor text in a known encoding. Export it as .xlsx or .csv.`,
    );
  }
  return text.slice(0, end).replaceAll("\0", "").replace(/\r\n?/g, "\n");
}
