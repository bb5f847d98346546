/* Items that end, are replaced or run out. All figures are made up, and each right value can be read off its table. */
import { isoDate } from "../../src/tables/calendar";
import { ITEMS, answered, readSettled } from "../support/reading";

const itemsWith = (header, first, second) => ({
  items: `Item | Demand per day | Lead time (days) | Unit cost | ${header} \n A-1 | 2 | 30 | 9 | ${first} \n B-2 | 1 | 30 | 9 | ${second}`,
});
const endedOf = ({ items }) => items.filter(({ notOrdered }) => notOrdered).map(({ code }) => code);
const linksOf = ({ items }) => items.map(({ successor, doubts }) => [successor?.code, ...doubts]);

test.each([
  ["Active", "No", "Yes"],
  ["Actif", "Non", "Oui"],
  ["Discontinued", "1.0", "0.0"],
  ["Discontinued", "-1,00", "0,00"],
  ["Active", "0.0000", "1.0000"],
  ["Can be Purchased", "False", "True"],
  ["Status", "Discontinued", "Not discontinued"],
  ["Active Status", "Not-active", "Active"],
  ["Statut", "En sommeil", "Actif"],
  ["Fecha de baja", "2026-10-01", ""],
])("under %s, %j ends an item and %j does not", (...column) => {
  expect(endedOf(readSettled(itemsWith(...column)))).toEqual(["A-1"]);
});

test.each([
  ["X-plant matl status", "01", "", "none"],
  ["Item status", "Z9", "Z1", "Z1"],
  ["Run-out date", "2026-12-01", "2027-03-01", "no"],
])("under %s, %j and %j are asked about", (header, first, second, answer) => {
  expect(endedOf(answered(itemsWith(header, first, second), answer))).toEqual(["A-1"]);
});

test("a list that is named for ended items is asked about", () => {
  expect(
    endedOf(answered({ ITEMS, "discontinued items": "Item | Description \n 4711 | Nut" }, "no")),
  ).toEqual(["4711"]);
});

describe("A-1 is replaced by B-2", () => {
  const LINKS = [["B-2"], [undefined]];

  test.each([
    ["Remplacé par", "B-2", ""],
    ["Remplacé", "B-2", ""],
    ["Remplace", "", "A-1"],
    ["Replacement for", "-", "A-1"],
    ["Replaced by", "B-2", "N/A"],
  ])("under %s", (...column) => {
    expect(linksOf(readSettled(itemsWith(...column)))).toEqual(LINKS);
  });

  test("under an unknown header, once the user says so", () => {
    expect(linksOf(answered(itemsWith("Ersetzt", "", "A-1"), "its predecessor"))).toEqual(LINKS);
  });
});

describe("stock-outs", () => {
  const items = "Item | Lead time (days) \n P-1 | 30";
  const outOf = ({ items }) =>
    items[0].stockOuts.map(({ from, to, share }) => [isoDate(from), to - from, share]);
  const history = (header, ...values) =>
    `Item | Month | Units sold | ${header} \n ${[60, 30, 0].map((sold, i) => `P-1 | 2026-0${i + 4} | ${sold} | ${values[i]}`).join("\n")}`;

  test.each([
    ["OOS", "SKU | OOS start | Back in stock"],
    ["ruptures", "Article | Début rupture | Fin rupture"],
  ])("may be spells in %s", (name, headers) => {
    expect(outOf(readSettled({ ITEMS, [name]: `${headers} \n P-1 | 2026-08-01 | 2026-08-10` }))).toEqual([
      ["2026-08-01", 10, 1],
    ]);
  });

  test("may be shown by the days in stock, or by a month with no sales and no stock", () => {
    expect(outOf(readSettled({ items, sales: history("Days in stock", 30, 15, 0) }))).toEqual([
      ["2026-05-01", 31, 0.5],
      ["2026-06-01", 30, 1],
    ]);
    expect(outOf(answered({ items, sales: history("Closing stock", 9, 0, 0) }, "yes"))).toEqual([
      ["2026-06-01", 30, 1],
    ]);
  });
});
