import { parseValues } from "../../src/taskpane/what-if/parse-values";
import { selectionAsText } from "../../src/taskpane/what-if/selection";

test.each([
  ["40", [40]],
  ["0,5", [0.5]],
  ["2,5", [2.5]],
  ["1.125", [1.125]],
  ["1,234.5", [1234.5]],
  ["10 000", [10000]],
  ["9; 19;39;", [9, 19, 39]],
  ["9, 19, 39", [9, 19, 39]],
  ["9,19,39", [9, 19, 39]],
  ["9 19 39", [9, 19, 39]],
  ["0.1,0.2", [0.1, 0.2]],
  ["0,1; 2,75", [0.1, 2.75]],
  ["0,1, 0,2", [0.1, 0.2]],
  ["1 to 4", [1, 2, 3, 4]],
  ["0,1 to 0,4 step 0,1", [0.1, 0.2, 0.3, 0.4]],
  ["10..25 by 10", [10, 20]],
  ["3 TO 1; 9", [3, 2, 1, 9]],
  ["1e-20 to 3e-20 step 1e-20", [1e-20, 2e-20, 3e-20]],
])("%j is %j", (text, values) => {
  expect(parseValues(text, "Ke", false)).toEqual(values);
});

test.each([
  ["", /Enter a value/],
  ["ten", /"ten" is not a number/],
  ["1,000", /"1,000" is ambiguous. Type 1000, or 1.0000/],
  ["10,20", /Type 10.20 for one value, or 10; 20 for two/],
  ["100,200,300", /ambiguous/],
  ["5; -1", /Ke is -1, but must be 0 or more/],
  ["1 to 5 step 0", /step must be above 0/],
  ["1 to", /Write a range as/],
  ["0 to 1e9", /above the limit of 100,000/],
])("%j is refused", (text, message) => {
  expect(() => parseValues(text, "Ke", false)).toThrow(message);
});

test("where the comma is the usual mark, 12,50 is plain and 1.000 is not", () => {
  expect(parseValues("12,50", "Ke", true)).toEqual([12.5]);
  expect(() => parseValues("1.000", "Ke", true)).toThrow(/ambiguous/);
});

test("selected cells are read back exactly, without their blanks", () => {
  const text = selectionAsText(
    {
      cells: [
        [1.125, ""],
        [0.1 + 0.2, "€ 2,5"],
        [1e-7, null],
      ],
    },
    "Ke",
  );
  for (const commaIsUsual of [true, false])
    expect(parseValues(text, "Ke", commaIsUsual)).toEqual([1.125, 0.1 + 0.2, 2.5, 1e-7]);
  expect(() => selectionAsText({ cells: [["Fee"], [1]] }, "Ke")).toThrow(
    'A selected cell is "Fee", which is not a number.',
  );
});
