import { utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { readFile } from "../../src/tables/files";

/** A workbook as the xlsx library writes it. */
export function written(bookType, sheets, date1904 = false, Sheets = undefined) {
  const book = { ...utils.book_new(), Workbook: { WBProps: { date1904 }, Sheets } };
  for (const [name, sheet] of Object.entries(sheets)) utils.book_append_sheet(book, sheet, name);
  return write(book, { type: "buffer", bookType, cellStyles: true });
}

export const links = (...targets) =>
  `<Relationships>${targets.map(([kind, target], at) => `<Relationship Id="r${at}" Type="x/${kind}" Target="${target}"/>`).join("")}</Relationships>`;

/** An uncompressed workbook of one sheet, from its markup. */
export function packed(sheet, parts = {}) {
  const all = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="Data" r:id="r0"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": links(
      ["worksheet", "/xl/worksheets/a.xml"],
      ["sharedStrings", "strings.xml"],
    ),
    "xl/worksheets/a.xml": `<worksheet>${sheet}</worksheet>`,
    ...parts,
  };
  return zipped(all);
}

export function zipped(parts, level = 0) {
  const files = Object.entries(parts).map(([path, part]) => [
    path,
    typeof part === "string" ? strToU8(part) : part,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level }));
}

export const cellsOf = async (bytes) => (await readFile("f", bytes))[0].cells;

export const numbers = (rows) =>
  rows
    .map((row) => `<row>${row.map((value) => (value ? `<c><v>${value}</v></c>` : "<c/>")).join("")}</row>`)
    .join("");
