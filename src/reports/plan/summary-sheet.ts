import type { LineAdvice } from "../../planning/expedite";
import type { Plan } from "../../planning/plan";
import { FORMATS } from "../look";
import { area, type Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { SummaryWriter } from "../summary-writer";
import { TITLES } from "../titles";
import { orderValue } from "./order-sheet";
import { valueOfChange } from "./reschedule-sheet";
import { drawServiceCurves } from "./service-chart";
import { catalogueTotals, totalOf } from "./totals";
import { planSummary } from "./verdicts";

const { whole, money, share } = FORMATS;
const WIDTHS = [440, 132, 104, 96, 96];
/** Beside the figures, so that a host that draws no charts shows no gap. */
const CHART = area(2, WIDTHS.length + 1, 18, 7);

function writeToday(page: SummaryWriter, plan: Plan): void {
  const { items, lines, expedite, postpone, cancel, chase, priced } = plan;
  const urgent = items.flatMap(({ expediteNow }) => expediteNow ?? []);
  const worthOf = (advice: readonly LineAdvice[]): number[] => [
    totalOf(advice, ({ fee }) => fee),
    totalOf(advice, ({ saving }) => saving),
  ];
  const row = (label: string, count: number, value = NaN, advice?: readonly LineAdvice[]): void =>
    void page.figures(
      label,
      [whole, money, money, money],
      count,
      priced ? value : NaN,
      ...(advice ? worthOf(advice) : []),
    );

  page.heading("What to do today", "how many", "value", "fees", "net saving");
  if (lines)
    row(
      "Lines to expedite",
      expedite.length,
      totalOf(expedite, ({ units, line }) => units * (line.item.price ?? 0)),
      expedite,
    );
  row("Items to order", items.filter(({ orderNow }) => orderNow).length, totalOf(items, orderValue));
  if (urgent.length > 0) row("Of those, with units to expedite at once", urgent.length, NaN, urgent);
  if (lines) {
    row("Lines to postpone", postpone.length, totalOf(postpone, valueOfChange), postpone);
    row("Lines to cancel or reduce", cancel.length, totalOf(cancel, valueOfChange), cancel);
    row("Lines to chase", chase.length);
    page.figures(
      "All together",
      money,
      NaN,
      NaN,
      ...worthOf([...expedite, ...urgent, ...postpone, ...cancel]),
    );
    page.stressLastRow();
    row("Items short with nothing on order", items.filter((item) => item.isShort).length);
  }
  row("Items with stock and orders far above their need", items.filter(({ excess }) => excess).length);
}

function writeCounts(page: SummaryWriter, { items, itemsLeftOut, lines }: Plan): void {
  page.heading("What was read");
  page.figures("Items planned", whole, items.length);
  page.figures("Of those, with no demand", whole, items.filter(({ solved }) => !solved).length);
  page.figures(
    "Of those, with doubtful advice",
    whole,
    items.filter(({ doubts }) => doubts.length > 0).length,
  );
  page.figures("Items left out", whole, itemsLeftOut);
  if (!lines) return;
  page.figures("Open lines assessed", whole, lines.assessed);
  page.figures("Open lines not assessed", whole, lines.open - lines.assessed);
  page.figures("Lines closed, cancelled or deleted", whole, lines.closed);
  page.figures("Lines fully received", whole, lines.received);
  page.figures("Lines listed twice", whole, lines.repeated);
}

export function summarySheet(plan: Plan): Sheet {
  const sheet = new SheetBuilder("Summary", TITLES.summary, "Totals, and all that the plan assumes.");
  const page = new SummaryWriter(sheet, WIDTHS);
  page.paragraph(planSummary(plan));
  if (plan.items.some(({ orderNow }) => orderNow !== undefined) || plan.lines) writeToday(page, plan);

  const both = [catalogueTotals(plan, "best"), catalogueTotals(plan, "without")];
  page.heading("In the long run", "With expediting", "Without");
  page.figures(
    "Yearly cost of holding, shortages, fees and ordering",
    money,
    ...both.map((totals) => totals.yearlyCost),
  );
  if (plan.priced) page.figures("Mean value of the stock", money, ...both.map((totals) => totals.stockValue));
  page.figures("Share of units met from stock", share, ...both.map((totals) => totals.fillRate));
  page.figures("Share of order lines filled", share, ...both.map((totals) => totals.lineFillRate));

  writeCounts(page, plan);
  page.heading("Assumptions");
  for (const assumption of plan.assumptions) page.paragraph(assumption);
  drawServiceCurves(page, CHART, plan);
  return sheet.build();
}
