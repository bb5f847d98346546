import { unzipSync } from "fflate";
import { finish } from "../../src/core";
import { Archive } from "../../src/tables/files/archive";
import { checkSheetCells } from "../../src/tables/files/cell-count";
import { cellsOf, links, numbers, packed, zipped } from "../support/workbooks";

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
      const stored = packed(wide(150) + narrow);
      expect(await cellsOf(stored)).toHaveLength(200_150);
      expect(await cellsOf(zipped(unzipSync(stored), 6))).toHaveLength(200_150);
    });

    test.each([
      [true, 7],
      [false, 103],
    ])(
      "with no declared size and a start that is typical (%s), is refused after %i chunks",
      (isTypical, chunks) => {
        // A hundred chunks of 210,000 cells. A sixteenth is 7 chunks, and a full count passes the limit in the 96th.
        const text = numbers(Array(10_000).fill(Array(21).fill(1)));
        let read = 0;
        const archive = {
          name: "f",
          sizeOf: () => 100 * text.length,
          *chunksOf() {
            for (let at = 1; at <= 100; at++) {
              read++;
              yield { text, share: at / 100, isTypical };
            }
          },
        };
        expect(() => finish(checkSheetCells(archive, ["a"]))).toThrow(/more than 20,000,000 cells/);
        expect(read).toBe(chunks);
      },
    );

    test("a sheet's start is typical only if its rest is of the same kind", () => {
      const varied = numbers(Array.from({ length: 60_000 }, (_, row) => [1 + ((row * 7919) % 9973)]));
      const isTypical = (sheet) => [...new Archive("f", zipped({ a: sheet }, 6)).chunksOf("a")][1].isTypical;
      expect(isTypical(varied)).toBe(true);
      expect(isTypical(varied + numbers(Array(60_000).fill([0, 0, 0])))).toBe(false);
    });
  });
});
