import { CFB, utils } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openedSheets } from "../../src/hosts/browser/opened-sheet";
import { readFile } from "../../src/tables/files";
import { isDateFormat } from "../../src/tables/files/sheet-cells";
import { cellsOf, links, numbers, packed, written, zipped } from "../support/workbooks";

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
