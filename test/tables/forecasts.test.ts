/* A forecast's versions, measures and periods. All figures are made up, and each right value can be read off its table. */
import { isoDate } from "../../src/tables/calendar";
import { ITEMS, answered, read, readSettled } from "../support/reading";

const periodsOf = ({ items }) =>
  items[0].forecast?.map(({ from, to, units }) => [isoDate(from), to - from, units]);
const unitsOf = ({ items }) => items[0].forecast?.map(({ units }) => units);

test.each([
  ["Revision", "1", "2"],
  ["Demand Forecast Name", "2027-OLD", "2027"],
  ["Created on", "2026-11-01", "2026-12-01"],
])("versions under %s are asked about, and not added up", (header, old, latest) => {
  const forecast = `Item | ${header} | Month | Forecast qty \n P-1 | ${old} | 2027-01 | 58 \n P-1 | ${latest} | 2027-01 | 62`;
  expect(unitsOf(answered({ ITEMS, forecast }, latest))).toEqual([62]);
});

test("the latest snapshot is the first choice", () => {
  const forecast =
    "Item | Snapshot | 2027-01 | 2027-02 \n P-1 | 2026-11-01 | 5 | 5 \n P-1 | 2026-12-01 | 6 | 6";
  expect(read({ ITEMS, forecast }).questions[0].choices[0]).toBe("2026-12-01");
});

test("customers add up without their subtotal, whatever their prices", () => {
  const forecast = `
    Item | Customer      | Price | 2027-01 | 2027-02
    P-1  | All Star      | 100   | 10      | 20
    P-1  | Bolt          | 100   | 5       | 6
    P-1  | All customers | 100   | 15      | 26`;
  expect(unitsOf(readSettled({ ITEMS, forecast }))).toEqual([15, 26]);
});

test("an agreed figure beside the system's can be chosen", () => {
  const forecast = "Item | Month | Forecast | Final \n P-1 | 2027-01 | 60 | 300";
  expect(unitsOf(answered({ ITEMS, forecast }, "Final"))).toEqual([300]);
});

describe("a forecast's measure", () => {
  test.each([
    "Item | 2027-01 | 2027-02 \n P-1 | $1800.00 | $1800.00",
    "Item | Month | Forecast (EUR) \n P-1 | 2027-01 | 1800",
    "Item | Currency | 2027-01 | 2027-02 \n P-1 | EUR | 1800 | 1800",
    "Revenue plan \n \n Item | 2027-01 | 2027-02 \n P-1 | 1800 | 1800",
  ])("is asked about in %j, and money is left out", (forecast) => {
    expect(unitsOf(answered({ ITEMS, forecast }, "money, so leave it out"))).toBeUndefined();
    expect(unitsOf(answered({ ITEMS, forecast }, "units"))[0]).toBe(1800);
  });

  test("may be thousands, or cases", () => {
    const thousands = "Forecast in thousands \n \n Item | 2027-01 | 2027-02 \n P-1 | 1.5 | 2";
    expect(unitsOf(answered({ ITEMS, forecast: thousands }, "thousands of units"))).toEqual([1500, 2000]);
    const cases = "Item | UOM | 2027-01 | 2027-02 \n P-1 | Case of 12 | 25 | 1";
    expect(unitsOf(readSettled({ ITEMS, forecast: cases }))).toEqual([300, 12]);
  });
});

describe("a forecast's periods", () => {
  test.each([
    [
      "months and then quarters, but no subtotal",
      "Item | Jan 2027 | Feb 2027 | Mar 2027 | Q1 2027 | Q2 2027 \n P-1 | 1 | 2 | 3 | 6 | 9",
      [
        ["2027-01-01", 31, 1],
        ["2027-02-01", 28, 2],
        ["2027-03-01", 31, 3],
        ["2027-04-01", 91, 9],
      ],
    ],
    [
      "weeks and then months",
      "Item | 2027-01-18 | 2027-01-25 | 2027-02-01 | 2027-03-01 \n P-1 | 7 | 7 | 28 | 31",
      [
        ["2027-01-18", 7, 7],
        ["2027-01-25", 7, 7],
        ["2027-02-01", 28, 28],
        ["2027-03-01", 31, 31],
      ],
    ],
    [
      "spells that overlap",
      "Item | Start date | End date | Forecast quantity \n P-1 | 2027-01-01 | 2027-01-20 | 40 \n P-1 | 2027-01-11 | 2027-01-20 | 5",
      [
        ["2027-01-01", 10, 20],
        ["2027-01-11", 10, 25],
      ],
    ],
    [
      "weeks by their last days",
      "Item | Week ending | Forecast \n P-1 | 2027-01-10 | 1 \n P-1 | 2027-01-17 | 2",
      [
        ["2027-01-04", 7, 1],
        ["2027-01-11", 7, 2],
      ],
    ],
  ])("may be %s", (_, forecast, expected) => {
    expect(periodsOf(readSettled({ ITEMS, forecast }))).toEqual(expected);
  });

  test("may each last until the next line's", () => {
    const dates = ["2027-01-25", "2027-02-01", "2027-03-01", "2027-04-01"];
    const forecast = `Item | Date | Forecast \n ${dates.map((date) => `P-1 | ${date} | 1`).join("\n")}`;
    const lengths = periodsOf(answered({ ITEMS, forecast }, "until the next date in the table")).map(
      ([, days]) => days,
    );
    expect(lengths).toEqual([7, 28, 31, 30]);
  });

  test.each([
    ["Forecast 2027.csv", "2027-12-01"],
    ["forecast 2026-12-21.csv", "2026-12-01"],
  ])("take a year, and not a date, from the name %s", (name, december) => {
    const reading = readSettled({ ITEMS, [name]: "Item | Oct | Nov | Dec \n P-1 | 1 | 2 | 900" });
    expect(periodsOf(reading)).toContainEqual([december, 31, 900]);
  });
});
