import { CFB, utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openedSheets } from "../../src/hosts/browser/opened-sheet";
import { readFile } from "../../src/tables/files";
import { isDateFormat } from "../../src/tables/files/sheet-cells";

/** A workbook as the xlsx library writes it. */
function written(bookType, sheets, date1904 = false, Sheets = undefined) {
  const book = { ...utils.book_new(), Workbook: { WBProps: { date1904 }, Sheets } };
  for (const [name, sheet] of Object.entries(sheets)) utils.book_append_sheet(book, sheet, name);
  return write(book, { type: "buffer", bookType, cellStyles: true });
}

const links = (...targets) =>
  `<Relationships>${targets.map(([kind, target], at) => `<Relationship Id="r${at}" Type="x/${kind}" Target="${target}"/>`).join("")}</Relationships>`;

/** An uncompressed workbook of one sheet, from its markup. */
function packed(sheet, parts = {}) {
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

function zipped(parts, level = 0) {
  const files = Object.entries(parts).map(([path, part]) => [
    path,
    typeof part === "string" ? strToU8(part) : part,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level }));
}

const cellsOf = async (bytes) => (await readFile("f", bytes))[0].cells;

const numbers = (rows) =>
  rows
    .map((row) => `<row>${row.map((value) => (value ? `<c><v>${value}</v></c>` : "<c/>")).join("")}</row>`)
    .join("");

// Serial 45292 is 1 January 2024, and 1,462 less in the 1904 system (Microsoft, "Date systems in Excel").
const date = (serial, z = "dd/mm/yyyy") => ({ t: "n", v: serial, z });

describe.each(["xlsx", "xlsm", "xlsb", "biff8", "xlml"])("%s", (type) => {
  test("gives each sheet that has cells, with texts, numbers, dates and errors at their places", async () => {
    const rows = [
      ["Größe", "007", "2,5"],
      [],
      [null, 2.5, date(45292), date(45292.5), { t: "e", v: 7, w: "#DIV/0!" }, true],
    ];
    const sheets = {
      Stock: utils.aoa_to_sheet(rows),
      Blank: utils.aoa_to_sheet([]),
      More: utils.aoa_to_sheet([[1]]),
    };
    const grids = await readFile("export.csv", written(type, sheets));
    expect(grids.map(({ name }) => name)).toEqual(["export.csv: Stock", "export.csv: More"]);
    expect(grids[0].cells).toEqual([
      rows[0],
      [],
      [null, 2.5, "2024-01-01", "2024-01-01 12:00:00", "#DIV/0!", true],
    ]);
  });
});

test.each(["xlsx", "xlsb", "biff8"])("%s honours the 1904 date system", async (type) => {
  const bytes = written(type, { Dates: utils.aoa_to_sheet([[date(43830), 43830]]) }, true);
  expect(await readFile("mac", bytes)).toMatchObject([
    { name: "mac", dates1904: true, cells: [["2024-01-01", 43830]] },
  ]);
});

test.each(["xlsx", "xlsb"])("%s tells the rows that a filter hides", async (type) => {
  const sheet = { ...utils.aoa_to_sheet([["Item"], ["A"], ["B"]]), "!rows": [{}, { hidden: true }] };
  const hiddenIn = async (Data) => (await readFile("f", written(type, { Data })))[0].hiddenRows;
  expect(await hiddenIn({ ...sheet, "!autofilter": { ref: "A1:A3" } })).toEqual(new Set([1]));
  expect(await hiddenIn(sheet)).toBeUndefined();
});

test("an HTML table keeps its cells as text", async () => {
  const page =
    '\n<meta charset="utf-8"><table><tr><th>Größe</th><th>A &amp; B</th></tr><tr><td>007</td><td>2,5</td></tr></table>';
  expect((await readFile("export.xls", Buffer.from(page)))[0].cells).toEqual([
    ["Größe", "A & B"],
    ["007", "2,5"],
  ]);
});

test("reads rich and inline text, prefixes, and formulas with and without a result", async () => {
  const cells = [
    '<x:c t="s"><x:v>1</x:v></x:c>',
    '<c t="inlineStr"><is><t>A_x000A_&amp;\x02B</t></is></c>',
    "<c><f>1+1</f><v>2</v></c>",
    '<c t="str"><f>""</f><v></v></c>',
    "<c><f>1+1</f></c>",
    "<c><f>1+1</f><v/></c>",
  ];
  const strings = "<sst><si><t/></si><si><r><t>Bo</t></r> <r><t>lt</t></r><rPh><t>x</t></rPh></si></sst>";
  const [grid] = await readFile("f", packed(`<row>${cells.join("")}</row>`, { "xl/strings.xml": strings }));
  expect(grid.cells).toEqual([["Bolt", "A\n&\x02B", 2, null, "#NOT CALCULATED!", "#NOT CALCULATED!"]]);
});

// The expected values are those written into each fixture, as ECMA-376 parts 1 to 3 say to read them.
describe("an .xlsx package", () => {
  const STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  const workbookOf = (...sheets) => ({
    "xl/workbook.xml": `<workbook><sheets>${sheets.join("")}</sheets></workbook>`,
  });

  test("is followed by its relationships, whatever the names, their case and their encoding", async () => {
    const strict = (...targets) => links(...targets).replaceAll('Type="x', `Type="${STRICT}`);
    const sheet = '<worksheet><row><c t="s"><v>0</v></c><c s="1"><v>45292</v></c></row></worksheet>';
    const parts = {
      "_rels/.rels": strict(["officeDocument", "/book/Main.xml"]),
      "book/main.xml": '<x:workbook><x:sheets><x:sheet name="Data" rel:id="r0"/></x:sheets></x:workbook>',
      "book/_rels/main.xml.rels": strict(
        ["worksheet", "../my%20sheet.xml"],
        ["sharedStrings", "./text\\all.xml"],
        ["styles", "/LOOK.xml"],
      ),
      "my sheet.xml": Buffer.from(`\ufeff${sheet}`, "utf16le").swap16(),
      "book/text/all.xml": "<sst><si><t>A_x005F_x000A_</t></si></sst>",
      "look.xml": `<styleSheet><cellXfs><mc:AlternateContent><mc:Choice><xf numFmtId="14"/></mc:Choice>
        <mc:Fallback><xf numFmtId="0"/></mc:Fallback></mc:AlternateContent><xf numFmtId="14"/></cellXfs></styleSheet>`,
    };
    expect(await cellsOf(zipped(parts, 6))).toEqual([["A_x000A_", "2024-01-01"]]);
  });

  test("gives an inline text once, though a <v> repeats it", async () => {
    const cells = [
      '<c t="inlineStr"><v>1.0</v><is><t>1.</t></is></c>',
      '<c t="inlineStr"><is><r><t>Bo</t></r><r><t>lt</t></r></is><v>Bolt</v></c>',
      '<c t="inlineStr"><v>Nut</v></c>',
      "<c><is><t>007</t></is></c>",
    ];
    expect(await cellsOf(packed(`<row>${cells.join("")}</row>`))).toEqual([["1.", "Bolt", "Nut", "007"]]);
  });

  test("gives ISO dates, and places cells where only they, or only their row, are numbered", async () => {
    const rows = [
      '<row><c r="B2" t="d"><v>2024-01-01T00:00:00Z</v></c><c t="d"><v>2024-01-01T08:30:00.250</v></c></row>',
      '<row r="4"><c t="s"><v> </v></c><c t="b"><v>true</v></c></row>',
    ];
    expect(await cellsOf(packed(rows.join("")))).toEqual([
      [],
      [null, "2024-01-01", "2024-01-01 08:30:00"],
      [],
      [null, true],
    ]);
  });

  test("passes over a chart's sheet and a sheet with an empty id, but not one that is missing", async () => {
    const withSheet = (id) =>
      packed(numbers([[1]]), {
        ...workbookOf(`<sheet name="Other" r:id="${id}"/>`, '<sheet name="Data" r:id="r0"/>'),
        "xl/_rels/workbook.xml.rels": links(["worksheet", "worksheets/a.xml"], ["chartsheet", "chart.xml"]),
      });
    expect([await cellsOf(withSheet("")), await cellsOf(withSheet("r1"))]).toEqual([[[1]], [[1]]]);
    await expect(cellsOf(withSheet("r9"))).rejects.toThrow(/damaged/);
  });

  test("may give its sizes in Zip64 fields", async () => {
    const parts = unzipSync(packed(numbers([[7]])));
    const sheet = parts["xl/worksheets/a.xml"];
    const sizes = Buffer.alloc(16);
    for (const at of [0, 8]) sizes.writeUInt32LE(sheet.length, at);
    const bytes = zipped({ ...parts, "xl/worksheets/a.xml": [sheet, { extra: { 2: sizes } }] });
    const entry = bytes.lastIndexOf("PK\x01\x02");
    // fflate will not write the Zip64 field, whose id is 1, so another is renumbered.
    bytes.writeUInt16LE(1, entry + 46 + "xl/worksheets/a.xml".length);
    expect(await cellsOf(bytes.fill(0xff, entry + 20, entry + 28))).toEqual([[7]]);
  });

  test("that holds a text document is no workbook", async () => {
    const parts = {
      "_rels/.rels": links(["officeDocument", "word/document.xml"]),
      "word/document.xml": "<w:document/>",
    };
    await expect(cellsOf(zipped(parts))).rejects.toThrow(/no workbook/);
  });

  test("is read whole when its sheet inflates in many chunks", async () => {
    const rows = Array.from({ length: 40_000 }, (_, row) => [row + 1, (row * 7919) % 9973 || 1]);
    expect(await cellsOf(zipped(unzipSync(packed(numbers(rows))), 6))).toEqual(rows);
  });

  describe("near the limit of cells", () => {
    // A value in the last column, XFD, makes a row of 16,384 cells. So 1,221 such rows pass 20,000,000.
    const WIDE_ROW = '<row><c r="XFD"><v>1</v></c></row>';
    const wide = (rows) =>
      Array.from({ length: rows }, (_, row) => WIDE_ROW.replace("XFD", `XFD${row + 1}`)).join("");

    test.each(["", '<dimension ref="A1:XFD1221"/>'])(
      "is refused before any cell is read, given %j",
      async (size) => {
        // Reading the first row would fail on its missing shared string.
        const sheet = `${size}<row><c t="s"><v>9</v></c></row>${wide(1221)}`;
        await expect(cellsOf(packed(sheet))).rejects.toThrow(/more than 20,000,000 cells/);
      },
    );

    test("is not refused for its declared size alone", async () => {
      expect(await cellsOf(packed(`<dimension ref="A1:XFD1048576"/>${numbers([[1]])}`))).toEqual([[1]]);
    });

    test("is not refused for wide first rows alone", async () => {
      const narrow = numbers(Array(200_000).fill([1]));
      expect(await cellsOf(packed(wide(150) + narrow))).toHaveLength(200_150);
    });
  });
});

describe("hidden sheets are marked", () => {
  const sheets = {
    Now: utils.aoa_to_sheet([[1]]),
    Old: utils.aoa_to_sheet([[2]]),
    Older: utils.aoa_to_sheet([[3]]),
  };
  const marksOf = async (bytes) => (await readFile("f", bytes)).map(({ hidden }) => hidden);

  test.each(["xlsx", "xlsb", "biff8", "xlml"])("in %s", async (type) => {
    const bytes = written(type, sheets, false, [{ Hidden: 0 }, { Hidden: 1 }, { Hidden: 2 }]);
    expect(await marksOf(bytes)).toEqual([undefined, true, true]);
    expect(openedSheets("f", await readFile("f", bytes), []).notes.join()).toMatch(
      /Sheets that the file hid/,
    );
  });

  test("in ods", async () => {
    const parts = unzipSync(written("ods", sheets));
    const style =
      '<style:style style:name="hid"><style:table-properties table:display="false"/></style:style>';
    const content = strFromU8(parts["content.xml"])
      .replace("</office:automatic-styles>", `${style}$&`)
      .replace(/(table:name="Old" table:style-name=")\w+/, "$1hid");
    expect(await marksOf(zipped({ ...parts, "content.xml": content }))).toEqual([undefined, true, undefined]);
  });
});

describe.each(["xlsx", "xlsb", "biff8", "xlml", "ods", "html"])("merged cells in %s", (type) => {
  async function linesOf(lines, merges) {
    const sheet = utils.aoa_to_sheet(lines.map((line) => line.split(",").map((cell) => cell || null)));
    const cells = await cellsOf(
      written(type, { Data: { ...sheet, "!merges": merges.map(utils.decode_range) } }),
    );
    return cells.map((row) => row.join());
  }

  test("hold for each of their rows, in their first column only", async () => {
    const lines = ["Order,Status,Note,Item", "PO-0,Cancelled,,P-1", ",,,P-2", ",,,P-3"];
    expect(await linesOf(lines, ["A2:A4", "B2:C3"])).toEqual([
      ...lines.slice(0, 2),
      "PO-0,Cancelled,,P-2",
      "PO-0,,,P-3",
    ]);
  });

  test("leave a title, a header of two rows, and a record that is two rows tall as they are", async () => {
    const lines = [
      "Stock list,,2026",
      ",,March",
      "Item,Stock,,Cost",
      ",Free,Held",
      "P-1,1,2,3",
      "",
      "P-2,4,5,6",
    ];
    const merges = ["A1:B2", "A3:A4", "B3:C3", "D3:D4", "A5:A6", "B5:B6", "C5:C6", "D5:D6"];
    expect(await linesOf(lines, merges)).toEqual(lines);
  });
});

test("a row typed under one of several Excel tables is part of it", async () => {
  const rows = [
    [1, 2, 0, 7, 8],
    [3, 4, 0, 9, 10],
    [0, 0, 0, 11, 12],
  ];
  const bytes = packed(numbers(rows), {
    "xl/worksheets/_rels/a.xml.rels": links(["table", "../tables/1.xml"], ["table", "../tables/2.xml"]),
    "xl/tables/1.xml": '<table displayName="Items" ref="A1:B2"/>',
    "xl/tables/2.xml": '<table displayName="Orders" ref="D1:E2"/>',
  });
  expect((await readFile("f.xlsx", bytes)).map(({ cells }) => cells)).toEqual([
    rows.slice(0, 2).map((row) => row.slice(0, 2)),
    rows.map((row) => row.slice(3)),
  ]);
});

test("a sheet with several Excel tables gives each, without its row of totals, and opens as one whole sheet", async () => {
  const bytes = packed(
    numbers([
      [1, 2],
      [3, 4, 0, 7, 8],
      [5, 6, 0, 9, 10],
    ]),
    {
      "xl/worksheets/_rels/a.xml.rels": links(["table", "../tables/1.xml"], ["table", "../tables/2.xml"]),
      "xl/tables/1.xml": '<table displayName="Items" ref="A1:B3" totalsRowCount="1"/>',
      "xl/tables/2.xml": '<table displayName="Orders" ref="D2:E3"/>',
    },
  );
  const { sheets } = openedSheets("f.xlsx", await readFile("f.xlsx", bytes), []);
  expect(sheets.map(({ cells }) => cells.at(-1))).toEqual([[5, 6, null, 9, 10]]);
  expect(await readFile("f.xlsx", bytes)).toMatchObject([
    {
      name: "f.xlsx: Items",
      row: 0,
      column: 0,
      cells: [
        [1, 2],
        [3, 4],
        [null, null],
      ],
    },
    {
      name: "f.xlsx: Orders",
      row: 1,
      column: 3,
      cells: [
        [7, 8],
        [9, 10],
      ],
    },
  ]);
});

test("tells formats of dates from those of times and numbers", () => {
  const dates = ["m/d/yy", "[$-407]mmm\\ yy", "mmmm", "yyyy-mm-dd hh:mm"];
  const others = [
    "General",
    '0 "days"',
    "0\\ \\d",
    "[Red]0.00",
    "h:mm AM/PM",
    "[h]:mm",
    "0.00 [$DM-407]",
    "0.0E+00",
  ];
  expect([...dates, ...others].filter(isDateFormat)).toEqual(dates);
});

describe("refuses", () => {
  const sheets = { Data: utils.aoa_to_sheet(Array.from({ length: 2000 }, (_, row) => [`A${row}`, row])) };

  test.each(["xlsx", "xlsb", "biff8", "xlml", "html"])("%s that was cut short", async (type) => {
    const bytes = written(type, sheets);
    for (const share of [0.1, 0.5, 0.9])
      await expect(readFile("f", bytes.subarray(0, bytes.length * share))).rejects.toThrow(
        /damaged or was cut short/,
      );
  });

  test("a workbook in which one digit was changed", async () => {
    const bytes = packed(numbers([[123456]]));
    bytes.write("9", bytes.indexOf("123456"));
    await expect(readFile("f", bytes)).rejects.toThrow(/damaged/);
  });

  test("an archive that declares too much, before inflating it", async () => {
    const bytes = packed("");
    bytes.writeUInt32LE(2e9, bytes.indexOf("PK\x01\x02") + 24);
    await expect(readFile("f", bytes)).rejects.toThrow(/unpacked, is too large: 2001 MB/);
  });

  test("a workbook with a password", async () => {
    // The two streams that MS-OFFCRYPTO 2.3.4 gives an encrypted workbook.
    const file = CFB.utils.cfb_new();
    for (const name of ["EncryptionInfo", "EncryptedPackage"])
      CFB.utils.cfb_add(file, name, Buffer.alloc(99));
    await expect(readFile("f", CFB.write(file, { type: "buffer" }))).rejects.toThrow(
      /protected by a password/,
    );
  });

  test("an archive of other files, and a workbook with no cells", async () => {
    await expect(readFile("f", zipSync({ "a.csv": strToU8("a,b") }))).rejects.toThrow(/no workbook/);
    await expect(readFile("f", packed(""))).rejects.toThrow(/is empty/);
  });
});
