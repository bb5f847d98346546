import { linesPerDay } from "../../planning/catalogue/target";
import type { Plan, PlannedItem } from "../../planning/plan";
import { stockValue } from "./items-sheet";

export function totalOf<Row>(rows: readonly Row[], value: (row: Row) => number | undefined): number {
  return rows.reduce((sum, row) => sum + (value(row) ?? 0), 0);
}

export interface CatalogueTotals {
  readonly yearlyCost: number;
  readonly stockValue: number;
  /** Of all units demanded; NaN with no demand. */
  readonly fillRate: number;
  /** The items' fill rates, each weighed by its customers' order lines. */
  readonly lineFillRate: number;
}

export function catalogueTotals({ items }: Plan, which: "best" | "without"): CatalogueTotals {
  const fillRateBy = (weightOf: (item: PlannedItem) => number): number =>
    totalOf(items, (item) => item.solved && weightOf(item) * item.solved[which].fillRate) /
    totalOf(items, (item) => item.solved && weightOf(item));
  return {
    yearlyCost: totalOf(items, ({ solved }) => solved?.[which].yearlyCost),
    stockValue: totalOf(items, (item) => stockValue(item, item.solved?.[which])),
    fillRate: fillRateBy(({ fit }) => fit.perDay),
    lineFillRate: fillRateBy(({ record, fit }) => linesPerDay(record, fit)),
  };
}

/** The value of the free stock that the planned items have now. It is undefined if no stock is known. */
export function stockToday({ items }: Plan): number | undefined {
  return items.some(({ record }) => record.netStock !== undefined)
    ? totalOf(items, ({ record }) => Math.max(0, record.netStock ?? 0) * (record.price ?? 0))
    : undefined;
}

/** The totals are exact, and the points that a target is shared out by are close to them. */
const SLACK = 0.005;

/** Says so where a target for the whole catalogue could not be met. */
export function targetRemarks(plan: Plan): string[] {
  const {
    settings: { shortage },
    priceOf,
  } = plan.common;
  // With no unit costs at all, each unit costs 1.
  const stock = totalOf(
    plan.items,
    ({ solved, record }) => solved && solved.best.meanStock * (priceOf(record) ?? 0),
  );
  if ("budget" in shortage && stock > shortage.budget * (1 + SLACK))
    return [
      "The budget is exceeded: the floor, the items' own targets and their minimum orders need more stock than it allows.",
    ];
  return "overall" in shortage && catalogueTotals(plan, "best").lineFillRate < shortage.overall - SLACK
    ? [
        "The target for the catalogue is not reached. Items with a lower target of their own may hold it down.",
      ]
    : [];
}
