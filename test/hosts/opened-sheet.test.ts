import { MAX_OPENED_CELLS, freeName, openedSheets } from "../../src/hosts/browser/opened-sheet";
import { readFile } from "../../src/tables/files";

const grid = (name, cells, more) => ({ name, row: 0, column: 0, cells, ...more });

test.each([
  ["Stock", ["stock", "Stock 2"], "Stock 3"],
  ["'a/b [c]'", [], "a b  c"],
  ["???", [], "Sheet"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(29)} 2`],
])("the sheet %j beside %j is named %j", (wanted, taken, name) => {
  expect(freeName(wanted, taken)).toBe(name);
});

test("in a text file only plain numbers and yyyy-mm-dd change their kind", async () => {
  const text = "00123;0,125;1.234;04/05/2026;=A1;2026-02-30;7.5;2026-03-04;2026-03-04 18:00:00";
  const { sheets, notes } = openedSheets("a.csv", await readFile("a.csv", Buffer.from(text)), []);
  // 46085 is Excel's serial for 2026-03-04.
  const dates = [
    { serial: 46085, hasTime: false },
    { serial: 46085.75, hasTime: true },
  ];
  expect(sheets).toEqual([{ name: "a", cells: [[...text.split(";").slice(0, 6), 7.5, ...dates]] }]);
  expect(notes).toEqual([expect.stringContaining("0,125 stay text")]);
});

test("a workbook's text stays text, and what differs from the file is told", () => {
  const grids = [
    grid("b.xlsx: Stock", [["12", 12]], { hiddenRows: new Set([0]) }),
    grid("b.xlsx: stock", [["#NOT CALCULATED!"]], { dates1904: true }),
  ];
  const { sheets, notes } = openedSheets("b.xlsx", grids, []);
  expect([sheets[0], sheets[1].name]).toEqual([{ name: "Stock", cells: [["12", 12]] }, "stock 2"]);
  expect(notes.join(" ")).toMatch(/saved results.*no result.*filter.*1904/);
});

test.each([" 12", "1e-5", "+3", ".5", "12%", "1 200", "5-"])(
  "the figure %j stays text, and that is told",
  (text) => {
    const { notes } = openedSheets("a.csv", [grid("a.csv", [["00123", text]], { separator: "," })], []);
    expect(notes).toEqual([expect.stringContaining(`${text} stay text`)]);
  },
);

test("a file too large for sheets is sent to Plan", () => {
  expect(() => openedSheets("c.csv", [grid("c.csv", [Array(MAX_OPENED_CELLS + 1)])], [])).toThrow(
    /Plan's own/,
  );
});
