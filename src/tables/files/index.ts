import { type Supervisor, checkpoint, finishInSlices } from "../../core/work";
import { type Grid, textOf } from "../grid";
import { TableError } from "../reading";
import { Archive } from "./archive";
import { decodeBlocks, previewText } from "./decode";
import { readDelimited } from "./delimited";
import { MAX_FILE_BYTES, MAX_OTHER_WORKBOOK_BYTES, MAX_UNPACKED_BYTES, checkSize, damaged } from "./limits";
import { hiddenOdsSheets, readOtherWorkbook } from "./other-workbooks";
import { readXlsx, workbookPathOf } from "./xlsx";

export { MAX_CELLS, MAX_FILE_BYTES, MAX_OTHER_WORKBOOK_BYTES, MAX_UNPACKED_BYTES } from "./limits";

const UNSUPERVISED: Supervisor = { isCancelled: () => false };
const SAVE_AS = "Save it as .xlsx or .csv, which may be larger.";

/** Files that hold no table, by their first bytes. */
const NOT_TABLES = [
  ["%PDF-", "a PDF"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
  ["\x1f\x8b", "a compressed archive"],
  ["{\\rtf", "a text document"],
  ["MIME-Version:", "a web archive (MHTML)"],
];

function notATable(name: string, kind: string): TableError {
  return new TableError(`${name} is ${kind}, which cannot be read as a table. Give an .xlsx or .csv file.`);
}

async function readArchive(name: string, bytes: Uint8Array, supervisor: Supervisor): Promise<Grid[]> {
  // The lowest bit of the first entry's flags marks it as encrypted.
  if (bytes[6] & 1) throw notATable(name, "a zip archive with a password");
  const archive = new Archive(name, bytes);
  checkSize(`${name}, unpacked,`, archive.unpackedBytes, MAX_UNPACKED_BYTES);
  const path = await finishInSlices(workbookPathOf(archive), supervisor);
  if (path !== undefined && !/\.bin$/i.test(path)) {
    const grids = await finishInSlices(readXlsx(archive, path), supervisor);
    if (grids) return grids;
  } else if (path !== undefined || archive.has("content.xml")) {
    checkSize(`${name}, unpacked,`, archive.unpackedBytes, MAX_OTHER_WORKBOOK_BYTES, SAVE_AS);
    const hidden = await finishInSlices(hiddenOdsSheets(archive), supervisor);
    const grids = await readOtherWorkbook(name, bytes, supervisor);
    return grids.map((grid) => (hidden.includes(grid.name) ? { ...grid, hidden: true } : grid));
  }
  throw notATable(name, "a zip archive that is no workbook");
}

async function readText(name: string, bytes: Uint8Array, supervisor: Supervisor): Promise<Grid[]> {
  const start = previewText(bytes).slice(0, 1000).trimStart();
  if (/^[[{]\s*[{"].*?"\s*:/s.test(start)) throw notATable(name, "JSON");
  if (!/^<(\?xml|!doctype|!--|html|head|meta|style|body|div|table|(\w+:)?workbook)/i.test(start)) {
    await checkpoint(supervisor);
    return [await finishInSlices(readDelimited(name, bytes), supervisor)];
  }
  const blocks = await finishInSlices(decodeBlocks(name, bytes), supervisor);
  checkSize(
    name,
    blocks.reduce((sum, { length }) => sum + length, 0),
    MAX_OTHER_WORKBOOK_BYTES,
    SAVE_AS,
  );
  const text = blocks.join("");
  const [opened, closed] = [/<(\w+:)?table[\s>]/gi, /<\/(\w+:)?table\s*>/gi].map(
    (tag) => text.match(tag)?.length ?? 0,
  );
  if (opened === 0) throw notATable(name, "a web page or XML file with no rows and columns");
  if (closed < opened) throw damaged(name);
  // The library knows markup only by its very first characters.
  const isHtml = /<t[dh][\s>]/i.test(text);
  return readOtherWorkbook(
    name,
    isHtml ? `<html>${text.slice(text.search(/<table/i))}` : text.trimStart(),
    supervisor,
  );
}

function readAny(name: string, bytes: Uint8Array, supervisor: Supervisor): Promise<Grid[]> {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const [, kind] = NOT_TABLES.find(([signature]) => start.startsWith(signature)) ?? [];
  if (kind) throw notATable(name, kind);
  if (start.startsWith("PK\x03\x04")) return readArchive(name, bytes, supervisor);
  // A compound file is an .xls, or any encrypted workbook. The oldest .xls files are bare records.
  const isCompound = start.startsWith("\xd0\xcf\x11\xe0");
  const isRecords =
    bytes[0] === 0x09 && bytes[1] <= 0x08 && bytes[2] <= 0x10 && bytes[3] === 0 && bytes[4] === 0;
  if (!isCompound && !isRecords) return readText(name, bytes, supervisor);
  checkSize(name, bytes.length, MAX_OTHER_WORKBOOK_BYTES, `${SAVE_AS} Leave off any password.`);
  return readOtherWorkbook(name, bytes, supervisor);
}

/**
 * The tables of a file, whose kind is told by its content: exports are often misnamed.
 * Rejects with a `TableError` that names the cause, or with `Cancelled`.
 */
export async function readFile(name: string, bytes: Uint8Array, supervisor = UNSUPERVISED): Promise<Grid[]> {
  checkSize(name, bytes.length, MAX_FILE_BYTES);
  const all = await readAny(name, bytes, supervisor);
  const grids = all.filter(({ cells }) => cells.some((row) => row.some((cell) => textOf(cell) !== "")));
  if (grids.length === 0) throw new TableError(`${name} is empty.`);
  if (grids.length === 1) return [{ ...grids[0], name }];
  // A sheet and a table may have one name.
  return grids.map((grid, at) => {
    const isFirst = grids.findIndex((other) => other.name === grid.name) === at;
    return { ...grid, name: `${name}: ${grid.name}${isFirst ? "" : ` (${at + 1})`}` };
  });
}
