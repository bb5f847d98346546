import fc from "fast-check";
import { Cancelled } from "../../src/core/work";
import { MAX_FILE_BYTES, readFile } from "../../src/tables/files";
import { TableError } from "../../src/tables/reading";

const cellsOf = async (content, name = "export.csv") => (await readFile(name, Buffer.from(content)))[0].cells;

describe("encodings", () => {
  const TEXT = "Größe;Délai\r\nÄ-1;5 €\r\n";
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8", TEXT],
    ["UTF-8 with a mark", `\ufeff${TEXT}`],
    ["UTF-16 with a mark", utf16(`\ufeff${TEXT}`)],
    ["UTF-16 without", utf16(TEXT)],
    ["big-endian UTF-16 with a mark", utf16(`\ufeff${TEXT}`).swap16()],
    ["big-endian UTF-16 without", utf16(TEXT).swap16()],
    ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80"), "latin1")],
    [
      "UTF-8 with a line added in Windows-1252",
      Buffer.concat([Buffer.from("Größe;Délai\n"), Buffer.from("\xc4-1;5 \x80", "latin1")]),
    ],
  ])("%s", async (_, bytes) => {
    expect(await cellsOf(bytes)).toEqual([
      ["Größe", "Délai"],
      ["Ä-1", "5 €"],
    ]);
  });

  // The bytes are from Python's codecs.
  test.each([
    ["cp1252", "Item;Café", "4974656d3b436166e9"],
    ["cp1252", "Preço;Nº;Ø 8 mm;Año", "507265e76f3b4eba3bd82038206d6d3b41f16f"],
    ["cp1252", "RÉFÉRENCE;Rør;m²", "52c946c952454e43453b52f8723b6db2"],
    ["mac_roman", "Größe;Stück;Qté reçue", "47729aa7653b53749f636b3b51748e2072658d7565"],
    ["mac_roman", "Délai;Qté", "448e6c61693b51748e"],
    ["cp850", "Größe;Stück;Qté reçue", "477294e1653b537481636b3b517482207265877565"],
    ["cp850", "Código;Descripción", "43a26469676f3b446573637269706369a26e"],
    ["cp1250", "Ilość;Materiał;Łożysko;Część", "496c6f9ce63b4d617465726961b33ba36fbf79736b6f3b437aea9ce6"],
    [
      "cp1251",
      "Наименование товара;Количество на складе;Цена поставщика",
      "cde0e8ece5edeee2e0ede8e520f2eee2e0f0e03bcaeeebe8f7e5f1f2e2ee20ede020f1eaebe0e4e53bd6e5ede020efeef1f2e0e2f9e8eae0",
    ],
    [
      "shift_jis",
      "品目コード;在庫の数量です;ボルトとナット",
      "956996da8352815b83683b8ddd8cc982cc909497ca82c582b73b837b838b836782c6836983628367",
    ],
  ])("%s: %s", async (_, text, hex) => {
    expect(await cellsOf(Buffer.from(hex, "hex"))).toEqual([text.split(";")]);
  });
});

describe("layouts", () => {
  test.each([
    [
      "tabs, in a file named .xls",
      "Item\tName\nA\tBolt, zinc, M8",
      [
        ["Item", "Name"],
        ["A", "Bolt, zinc, M8"],
      ],
    ],
    [
      "decimal commas",
      "Item;Price\nA;2,5\nB;3,5",
      [
        ["Item", "Price"],
        ["A", "2,5"],
        ["B", "3,5"],
      ],
    ],
    [
      "bars",
      "Item|Stock\nA|1,500",
      [
        ["Item", "Stock"],
        ["A", "1,500"],
      ],
    ],
    [
      "semicolons in every name",
      "Item,Name,Stock\nA,x;y,1\nB,x;z,2",
      [
        ["Item", "Name", "Stock"],
        ["A", "x;y", "1"],
        ["B", "x;z", "2"],
      ],
    ],
    [
      "a title and blank rows",
      "Stock, June\n\nItem;Stock\n\nA;1,5",
      [["Stock, June"], [""], ["Item", "Stock"], [""], ["A", "1,5"]],
    ],
    ["a Markdown fence", "```csv\nItem,Stock\nA,1\n```\n", [[""], ["Item", "Stock"], ["A", "1"], [""]]],
    ["a declared separator", "sep=;\r\nItem, code;Stock, net\r\n", [["Item, code", "Stock, net"]]],
    ["ragged rows, CR and Ctrl-Z", "a,b,c\r1\r1,2,3,4\r\x1a", [["a", "b", "c"], ["1"], ["1", "2", "3", "4"]]],
    [
      "codes kept as formulas",
      'a,b\n="00123","=""007"""',
      [
        ["a", "b"],
        ["00123", "007"],
      ],
    ],
    [
      "a line break in a cell",
      'a,b\n"one\r\ntwo, three",4',
      [
        ["a", "b"],
        ["one\ntwo, three", "4"],
      ],
    ],
    [
      "quotes that were not escaped",
      'a,b\n"Best" bolt,1\nPipe 5",2\n"Nut 3" long",3',
      [
        ["a", "b"],
        ['"Best" bolt', "1"],
        ['Pipe 5"', "2"],
        ['Nut 3" long', "3"],
      ],
    ],
    [
      "a space before a quote",
      'a, b\n1, "x, y"',
      [
        ["a", " b"],
        ["1", "x, y"],
      ],
    ],
    [
      "a stray quote among tabs",
      'a\tb\n"Bolt\t1\nNut\t2',
      [
        ["a", "b"],
        ['"Bolt', "1"],
        ["Nut", "2"],
      ],
    ],
    [
      "a framed list",
      "Stock list\n--------------\n|Item|Text|Qty|\n|-------------|\n|A-1 |x|y |  2|\n--------------",
      [["Stock list"], [], ["Item", "Text", "Qty"], [], ["A-1", "x|y", "2"], []],
    ],
  ])("%s", async (_, text, cells) => {
    expect(await cellsOf(text, "export.xls")).toEqual(cells);
  });

  test("quoted cells come back whole, wherever the chunks end", async () => {
    const cell = fc.string({ unit: fc.constantFrom("a", "1", " b", '"', ", ", "\n", "é"), maxLength: 12 });
    const given = fc.sample(fc.tuple(cell, cell, cell), { numRuns: 20_000, seed: 1 });
    const rows = [["Item", "Name", "Note", "More"], ...given.map((cells, at) => [`A${at}`, ...cells])];
    const text = rows
      .map((row) => row.map((value) => `"${value.replaceAll('"', '""')}"`).join())
      .join("\r\n");
    expect(await cellsOf(text)).toEqual(rows);
  });
});

test.each([
  ["", /export.csv is empty/],
  ["\ufeff \r\n,,\r\n", /is empty/],
  ['a,b\n1,2\n"Bolt,3\nNut,4\n', /Row 3 of export.csv opens a quote/],
  ['a,b\n"Bolt,3\nNut,4\nPipe 5",6\n', /Row 2 of export.csv opens a quote/],
  [Buffer.from("Größe,é").subarray(0, -1), /cut short/],
  ["%PDF-1.7\n", /is a PDF/],
  ['[{"item": "A"}]', /is JSON/],
  ["<html><body>Please log in</body></html>", /web page/],
  [Array.from({ length: 999 }, (_, at) => (at * 37) % 256), /neither a workbook nor text/],
])("refuses %#, naming the cause", async (content, cause) => {
  await expect(cellsOf(content)).rejects.toThrow(cause);
  await expect(cellsOf(content)).rejects.toBeInstanceOf(TableError);
});

test("refuses a file past the limit, and states the limit", async () => {
  await expect(readFile("big.csv", new Uint8Array(MAX_FILE_BYTES + 1))).rejects.toThrow(
    /too large: 201 MB.* 200 MB/,
  );
});

describe("a long file", () => {
  const lines = Array.from({ length: 150_000 }, (_, row) => `Ö${row % 1000},é`);
  test.each([
    ["UTF-8", "utf8"],
    ["UTF-16", "utf16le"],
    ["Windows-1252", "latin1"],
  ])("in %s keeps every letter and line", async (_, encoding) => {
    const cells = await cellsOf(Buffer.from(lines.join("\r\n"), encoding));
    expect(cells.map((row) => row.join())).toEqual(lines);
  });

  test.each(["utf8", "utf16le"])(
    "in %s with too many cells is refused before any is read",
    async (encoding) => {
      // Reading the first line would fail on its quote.
      const text = `"a,b\n1,2\n3",4\n${`5" pipe${",".repeat(999)}\n`.repeat(20_001)}`;
      await expect(cellsOf(Buffer.from(`\ufeff${text}`, encoding))).rejects.toThrow(
        /more than 20,000,000 cells/,
      );
    },
  );

  test("is not refused for separators inside quotes", async () => {
    const cells = await cellsOf(`sep=,\n${`A,"5"" ${",".repeat(1000)}"\n`.repeat(20_001)}`);
    expect([cells.length, cells[0].length]).toEqual([20_001, 2]);
  });
});

test("reports progress, and stops when cancelled", async () => {
  const shares = [];
  const supervisor = { isCancelled: () => shares.length > 0, onProgress: (share) => shares.push(share) };
  const bytes = Buffer.from("A-1,2026-01-05,4\n".repeat(1_000_000));
  await expect(readFile("sales.csv", bytes, supervisor)).rejects.toBeInstanceOf(Cancelled);
  expect(shares).toHaveLength(1);
  expect(shares[0]).toBeLessThan(1);
});
