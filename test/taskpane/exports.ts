/* Small made-up exports. The items are cases of exact.json. */

export const AS_OF = "2026-03-01";
/** The serial of that day: 36526 for 1 January 2000, and 9,556 days on. */
export const TODAY = 46082;

export const ITEMS = [
  [
    "Item",
    "Demand per day",
    "Lead time (days)",
    "Expedited lead time (days)",
    "Holding cost per day",
    "Backorder cost per day",
    "Expedite fee",
    "Unit cost",
    "On hand",
  ],
  ["A-1", 1, 40, 10, 1, 9, 10, 100, 4],
  ["B-2", 0.1, 40, 10, 1, 39, 50, 100, 1],
  ["C-3", 3, 40, 20, 1, 99, 10, 100, 500],
];

export const ORDERS = [
  ["Order", "Item", "Due date", "Open quantity"],
  ["PO1", "A-1", TODAY + 25, 1],
  ["PO2", "B-2", TODAY + 35, 1],
  ["PO3", "C-3", TODAY + 30, 1200],
];

export const withHeader = (rows, from, to) => rows.with(0, rows[0].with(rows[0].indexOf(from), to));

/** They lack a lead time, and do not say which entry types are demand. */
export const ASKING_FILES = [
  [
    "parts.csv",
    [
      ["Item", "Unit cost", "On hand"],
      ["A-1", 20, 4],
      ["B-2", 30, 1],
    ],
  ],
  [
    "ledger.csv",
    [
      ["Item", "Posting date", "Entry type", "Quantity"],
      ...Array.from({ length: 60 }, (_, i) => [
        i % 2 ? "A-1" : "B-2",
        new Date(Date.UTC(2026, 1, 28 - 5 * i)).toISOString().slice(0, 10),
        ["X", "Y", "Z"][i % 3],
        1 + (i % 4),
      ]),
    ],
  ],
];

/** A file as Playwright takes it. */
export function csvFile([name, rows]) {
  return { name, mimeType: "text/csv", buffer: Buffer.from(rows.map((row) => row.join(",")).join("\n")) };
}
