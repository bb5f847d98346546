import type { Plan } from "../../planning/plan";
import { FORMATS } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { SummaryWriter } from "../summary-writer";
import { stockValue } from "./items-sheet";
import { orderValue } from "./order-sheet";
import { TITLES } from "../titles";
import { planSummary, totalOf } from "./verdicts";

export interface CatalogueTotals {
  readonly yearlyCost: number;
  readonly stockValue: number;
  /** Of all units demanded; NaN with no demand. */
  readonly fillRate: number;
}

export function catalogueTotals({ items }: Plan, which: "best" | "without"): CatalogueTotals {
  return {
    yearlyCost: totalOf(items, ({ solved }) => solved?.[which].yearlyCost),
    stockValue: totalOf(items, (item) => stockValue(item, item.solved?.[which])),
    fillRate:
      totalOf(items, ({ solved, fit }) => solved && fit.perDay * solved[which].fillRate) /
      totalOf(items, ({ fit }) => fit.perDay),
  };
}

export function summarySheet(plan: Plan): Sheet {
  const { items, lines, expedite, chase } = plan;
  const { whole, money, share } = FORMATS;
  const page = new SummaryWriter(
    new SheetBuilder("Summary", TITLES.summary, "Totals, and all that the plan assumes."),
  );
  page.paragraph(planSummary(plan));

  if (items.some(({ orderNow }) => orderNow !== undefined) || lines) {
    page.heading("Today");
    page.figures("Items to order", whole, items.filter(({ orderNow }) => orderNow).length);
    if (plan.priced) page.figures("Their value", money, totalOf(items, orderValue));
    if (items.some(({ expediteNow }) => expediteNow))
      page.figures(
        "Fees for expediting part of those orders",
        money,
        totalOf(items, ({ expediteNow }) => expediteNow?.fee),
      );
    page.figures(
      "Items with stock and orders far above their need",
      whole,
      items.filter(({ excess }) => excess).length,
    );
  }
  if (lines) {
    page.figures("Lines to expedite", whole, expedite.length);
    page.figures(
      "Their fees",
      money,
      totalOf(expedite, ({ fee }) => fee),
    );
    page.figures(
      "Their saving, net of fees",
      money,
      totalOf(expedite, ({ saving }) => saving),
    );
    page.figures("Lines to chase", whole, chase.length);
    page.figures("Items short with nothing on order", whole, items.filter((item) => item.isShort).length);
  }

  const both = [catalogueTotals(plan, "best"), catalogueTotals(plan, "without")];
  page.heading("In the long run", "With expediting", "Without");
  page.figures(
    "Yearly cost of holding, shortages, fees and ordering",
    money,
    ...both.map((totals) => totals.yearlyCost),
  );
  if (plan.priced) page.figures("Mean value of the stock", money, ...both.map((totals) => totals.stockValue));
  page.figures("Share of units met from stock", share, ...both.map((totals) => totals.fillRate));

  page.heading("What was read");
  page.figures("Items planned", whole, items.length);
  page.figures("Of those, with no demand", whole, items.filter(({ solved }) => !solved).length);
  page.figures(
    "Of those, with doubtful advice",
    whole,
    items.filter(({ doubts }) => doubts.length > 0).length,
  );
  page.figures("Items left out", whole, plan.itemsLeftOut);
  if (lines) {
    page.figures("Open lines assessed", whole, lines.assessed);
    page.figures("Open lines not assessed", whole, lines.open - lines.assessed);
    page.figures("Lines closed, cancelled or deleted", whole, lines.closed);
    page.figures("Lines fully received", whole, lines.received);
    page.figures("Lines listed twice", whole, lines.repeated);
  }

  page.heading("Assumptions");
  for (const assumption of plan.assumptions) page.paragraph(assumption);
  return page.sheet.build();
}
