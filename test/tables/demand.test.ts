import { AS_OF, read, readSettled } from "../support/reading";

/* Expected values are worked by hand from the tables in each test. */

const items = `Item | Lead time (days) | Unit cost \n P-1 | 40 | 20 \n P-2 | 40 | 20`;
const MONTH = 365 / 12;
const withHistory = (headers, ...values) => ({
  items: [
    ["Item", "Lead time (days)", "Unit cost", ...headers],
    ["P-1", 40, 20, ...values],
  ],
});

test.each([
  [["SEP26", "OCT26", "NOV26", "DEC26"], MONTH],
  [["Sep", "Okt", "Nov", "Dez"], MONTH],
  [["sept. 2026", "oct. 2026", "nov. 2026", "déc. 2026"], MONTH],
  [["Sales 2026-09", "Sales 2026-10", "Sales 2026-11", "Sales 2026-12"], MONTH],
  [["09/2026", "10/2026", "11/2026", "12/2026"], MONTH],
  [[202609, 202610, 202611, 202612], MONTH],
  [["30.09.2026", "31.10.2026", "30.11.2026", "31.12.2026"], MONTH],
  [[AS_OF - 21, AS_OF - 14, AS_OF - 7, AS_OF], 7],
  [["2026-W49", "2026-W50", "2026-W51", "2026-W52"], 7],
  [["KW 49", "KW 50", "KW 51", "KW 52"], 7],
  [["Q1 2026", "Q2 2026", "Q3 2026", "Q4 2026"], 365 / 4],
  [[2023, 2024, 2025, 2026], 365],
])("history under %j has periods of %d days, without the unfinished one", (headers, periodDays) => {
  expect(readSettled(withHistory(headers, 3, 0, 5, 1)).items[0].demand).toMatchObject({
    periodDays,
    units: [3, 0, 5],
  });
  const reversed = withHistory([...headers].reverse(), 1, 5, 0, 3);
  expect(readSettled(reversed).items[0].demand.units).toEqual([3, 0, 5]);
});

test("subtotals, statistics and other measures beside the history are no periods", () => {
  const headers = [
    "Jan 26",
    "Feb 26",
    "Mar 26",
    "Q1 26",
    "Apr 26",
    2026,
    "Total",
    "Average",
    "Stock Jan 26",
    "Stock Feb 26",
  ];
  expect(readSettled(withHistory(headers, 1, 2, 3, 6, 4, 10, 10, 2.5, 9, 9)).items[0].demand.units).toEqual([
    1, 2, 3, 4,
  ]);
});

test("years above the months may be merged cells", () => {
  const table = `| | | 2025 | | 2026 | \n Item | Lead time (days) | Cost | Nov | Dec | Jan | Feb \n P-1 | 40 | 20 | 1 | 2 | 3 | 4`;
  // 1 November 2025 is 415 days before the as-of date.
  expect(readSettled({ table }).items[0].demand).toMatchObject({ start: AS_OF - 415, units: [1, 2, 3, 4] });
});

test("periods of no stated length are asked about", () => {
  const tables = withHistory(["P1", "P2", "P3"], 1, 2, 3);
  expect(read(tables).asks).toEqual(["history-period"]);
  expect(readSettled(tables, { "history-period": "week" }).items[0].demand.periodDays).toBe(7);
  expect(read(withHistory(["01/01/2026", "01/02/2026", "01/03/2026"], 1, 2, 3)).asks).toEqual([
    "date-order.demand-by-period",
  ]);
});

test("blanks are no record beside zeros, and are asked about without them", () => {
  const months = ["2026-08", "2026-09", "2026-10", "2026-11"];
  expect(readSettled(withHistory(months, 0, "", 4, "")).items[0].demand.units).toEqual([0, NaN, 4, NaN]);
  const pivot = withHistory(months, 2, "", 4, "-");
  expect(readSettled(pivot, { "blank-periods": "no demand" }).items[0].demand.units).toEqual([2, 0, 4, 0]);
  expect(read(withHistory(months.toSpliced(1, 1), 2, 4, 1)).asks).toEqual(["missing-periods"]);
});

test("a sheet for each year, and a row for each customer, make one history", () => {
  const reading = readSettled({
    items,
    2025: `Item | Customer | 2025-11 | 2025-12 \n P-1 | A | 1 | 2 \n P-1 | B | 1 | 2`,
    2026: `Item | Customer | 2026-01 | 2026-02 \n P-1 | A | 5 | 6`,
  });
  expect(reading.items.map((item) => item.demand.units)).toEqual([
    [2, 4, 5, 6],
    [0, 0, 0, 0],
  ]);
});

test.each([
  ["Month", ["2026-09", "2026-11", "2026-12"]],
  ["Date", ["2026-09-01", "2026-11-01", "2026-12-01"]],
  ["Year | Month", ["2026 | 9", "2026 | 11", "2026 | 12"]],
  ["Year | Month", ["2026 | Sep", "2026 | Nov", "2026 | Dec"]],
])("a row for each item and %s gives periods", (header, periods) => {
  const usage = [
    `Item | ${header} | Quantity`,
    ...periods.map((period, i) => `P-1 | ${period} | ${i + 3}`),
  ].join("\n");
  expect(readSettled({ items, usage }).items[0].demand).toMatchObject({
    periodDays: MONTH,
    units: [3, 0, 4],
  });
});

const linesOf = (reading) => reading.items[0].demand.lines.map(({ day, units }) => [AS_OF - day, units]);
const ledger = (header, ...rows) => ({
  items,
  ledger: [
    `Posting Date | Item No. | ${header}`,
    ...rows.map((row, i) => `2026-12-${11 + 3 * i} | P-1 | ${row}`),
  ].join("\n"),
});

test.each([
  [
    "signed entry types",
    ledger("Entry Type | Quantity", "Sale | -5", "Purchase | 50", "Return | 2", "Consumption | -1"),
  ],
  [
    "unsigned entry types",
    ledger("Type | Qty", "Issue | 5", "Receipt | 50", "Customer return | 2", "Issue | 1"),
  ],
  ["SAP's movement types", ledger("Movement type | Quantity", "261 | 5-", "101 | 50", "262 | 2", "601 | 1-")],
  [
    "columns for in and out",
    ledger("In Qty | Out Qty", " | 5", "50 | ", " | -2", " | 1"),
    { "demand-sign": "above 0 is demand; below 0 is a return" },
  ],
  [
    "codes",
    ledger("Type | Qty", "S | 5", "P | 50", "S | -2", "W | 1"),
    { "demand-types.demand-lines": "s+w", "demand-sign": "above 0 is demand; below 0 is a return" },
  ],
])("demand and returns are told apart in a ledger with %s", (_, tables, answers = {}) => {
  expect(linesOf(readSettled(tables, answers))).toEqual([
    [10, 5],
    [4, -2],
    [1, 1],
  ]);
});

test("a ledger with both signs and no types is asked about", () => {
  const tables = ledger("Quantity", "-5", "50", "-2");
  expect(read(tables).asks).toEqual(["demand-sign"]);
  expect(linesOf(readSettled(tables, { "demand-sign": "below 0 is demand; above 0 is a receipt" }))).toEqual([
    [10, 5],
    [4, 2],
  ]);
});

test("a list that ends long ago covers the days up to its last line, and later lines are listed", () => {
  const sales = `Date | Item | Quantity sold \n 2026-01-01 | P-1 | 4 \n 2026-01-10 | P-1 | 6 \n 2027-03-01 | P-1 | 9`;
  const { items: read, problems } = readSettled({ items, sales });
  expect(read[0].demand.to - read[0].demand.from).toBe(9);
  expect(read[1].demand.lines).toEqual([]);
  expect(problems).toMatchObject([{ cause: "The line is dated after the as-of date." }]);
});

test.each([
  ["Weekly demand", 14, 2],
  ["Usage (90 days)", 180, 2],
  ["Sales last 12 months", 730, 2],
  ["Avg daily usage (last 90 days)", 2, 2],
])("a rate under %s is converted", (header, value, perDay) => {
  expect(readSettled(withHistory([header], value)).items[0].demand.perDay).toBeCloseTo(perDay, 12);
});

test("a standard deviation gives the variance ratio", () => {
  expect(readSettled(withHistory(["Demand per week", "Std dev"], 4, 6)).items[0].demand.varianceRatio).toBe(
    9,
  );
});

test("demand in two exports is asked about", () => {
  const tables = { ...withHistory(["Weekly demand"], 14), ledger: ledger("Qty sold", "1", "2").ledger };
  expect(read(tables).questions).toMatchObject([{ id: "demand-source", choices: ["ledger", "items"] }]);
  expect(readSettled(tables, { "demand-source": "items" }).items[0].demand.perDay).toBe(2);
});
