import { looksDelimited, pastedTable } from "../../src/hosts/browser/pasted-table";

test.each([
  [
    "a\t1\r\n\t-2.5\r\n",
    [
      ["a", 1],
      ["", -2.5],
    ],
  ],
  [
    "a\tb\tc\nd",
    [
      ["a", "b", "c"],
      ["d", "", ""],
    ],
  ],
  ['"two\nlines, ""quoted"""\t5" pipe\t"x"', [['two\nlines, "quoted"', '5" pipe', '"x"']]],
  [
    "00123\t12E3\t0,125\t04/05/2026\t=A1\t1234567890123456",
    [["00123", "12E3", "0,125", "04/05/2026", "=A1", "1234567890123456"]],
  ],
  [
    "1.909\t1.909\n6.75\t12",
    [
      [1.909, "1.909"],
      [6.75, 12],
    ],
  ],
  [
    "1.1\t2.50\n1.10\t3",
    [
      ["1.1", 2.5],
      ["1.10", 3],
    ],
  ],
])("%j is pasted as %j", (text, cells) => {
  expect(pastedTable(text)).toEqual(cells);
});

test("a quote that is never closed stays in its cell, however long the table", () => {
  const rows = pastedTable(`"odd\t1\n${"A\t1\n".repeat(200_000)}`);
  expect([rows.length, rows[0]]).toEqual([200_001, ['"odd', 1]]);
});

test.each([
  ["item,units\r\nA,4\r\n", true],
  ["Teil;Preis\nA;2,5", true],
  ["price\n2,5\n1,234.50", false],
  ["bolt, long\t4\nnut, small\t5", false],
  ["=SUM(1,2)\n=SUM(3,4)", false],
  ["bolt, long", false],
])("%j looks like a delimited file: %s", (text, expected) => {
  expect(looksDelimited(text)).toBe(expected);
});
