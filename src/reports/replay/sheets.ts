import { RIVALS, type Replay, type ReplayPolicy, type Rival } from "../../planning/replay";
import type { ItemReplay } from "../../planning/replay/item";
import { costOf, type Totals } from "../../planning/replay/totals";
import { FORMATS } from "../look";
import { HEADER_ROW, doubtOf, itemColumns, numberColumn, optionalColumn } from "../plan/columns";
import { problemsSheet } from "../plan/problems-sheet";
import { TITLES } from "../titles";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { SummaryWriter } from "../summary-writer";
import { worstMisses } from "./misses";
import { POLICY_NAMES, replayNotes, replayVerdict } from "./words";

const { money, share, whole } = FORMATS;

/** Each figure, its format, and whether it has a promise to stand beside. */
const FIGURES: readonly (readonly [string, keyof Totals, string, boolean])[] = [
  ["Cost", "cost", money, true],
  ["    holding", "holding", money, true],
  ["    shortages", "backorder", money, true],
  ["    expediting", "expediting", money, true],
  ["    ordering", "ordering", money, true],
  ["Fill rate", "fillRate", share, true],
  ["Share of order lines filled", "lineFillRate", share, true],
  ["Mean value of the stock", "stockValue", money, true],
  ["Lines expedited", "expedites", whole, false],
];

/** The columns: our plan and its promise first, so that they are in view, and then the rivals. */
const COLUMNS = (["optimal", ...RIVALS] as const).flatMap((policy): [ReplayPolicy, boolean][] =>
  policy === "optimal" || policy === "never"
    ? [
        [policy, false],
        [policy, true],
      ]
    : [[policy, false]],
);

function summarySheet(replay: Replay): Sheet {
  const { achieved, promised, savings } = replay;
  const sheet = new SheetBuilder("Replay", TITLES.replay, "Costs are totals over the held-out time.");
  const page = new SummaryWriter(sheet, [380, ...COLUMNS.map(() => 100)]);
  page.paragraph(replayVerdict(replay));
  page.heading(
    "What came of each policy",
    ...COLUMNS.map(([policy, isPromise]) => (isPromise ? "promised" : POLICY_NAMES[policy])),
  );
  for (const [label, name, format, hasPromise] of FIGURES) {
    const promiseOf = (policy: ReplayPolicy): number => (hasPromise ? promised[policy][name] : NaN);
    page.figures(
      label,
      format,
      ...COLUMNS.map(([policy, isPromise]) => (isPromise ? promiseOf(policy) : achieved[policy][name])),
    );
  }

  page.heading("Our plan's saving, with 95% limits", "saving", "from", "to");
  RIVALS.forEach((rival: Rival) =>
    page.figures(
      `Over ${POLICY_NAMES[rival].toLowerCase()}`,
      share,
      savings[rival].share,
      ...(savings[rival].interval ?? []),
    ),
  );
  page.heading("Assumptions");
  for (const sentence of [...replayNotes(replay), ...replay.assumptions]) page.paragraph(sentence);
  return sheet.build();
}

function missesSheet(replay: Replay): Sheet | undefined {
  const rows = worstMisses(replay);
  if (rows.length === 0) return undefined;
  const sheet = new SheetBuilder(
    "Replay items",
    TITLES.replayItems,
    "By how much more they cost under our plan than it promised.",
  );
  const number = numberColumn<ItemReplay>;
  const fillRate = ({ filled, demanded }: ItemReplay["achieved"]["optimal"]): number | undefined =>
    demanded > 0 ? filled / demanded : undefined;
  const columns = [
    ...itemColumns(rows, ({ record }) => record),
    number("cost", money, ({ achieved }) => costOf(achieved.optimal), 96),
    number("cost promised", money, ({ promised }) => costOf(promised.optimal), 96),
    number("fill rate", share, ({ achieved }) => fillRate(achieved.optimal)),
    number("fill rate promised", share, ({ promised }) => fillRate(promised.optimal)),
    number("demand", "#,##0.0", ({ achieved }) => achieved.optimal.demanded),
    number("demand expected", "#,##0.0", ({ promised }) => promised.optimal.demanded),
    ...RIVALS.map((rival) => number(`cost, ${rival}`, money, ({ achieved }) => costOf(achieved[rival]), 96)),
    ...optionalColumn("note", 400, rows, ({ record }) => doubtOf(record)),
  ];
  sheet.table(HEADER_ROW, columns, rows);
  return sheet.build();
}

export function replaySheets(replay: Replay): Sheet[] {
  return [summarySheet(replay), missesSheet(replay), problemsSheet(replay.problems)].filter(
    (sheet) => sheet !== undefined,
  );
}
