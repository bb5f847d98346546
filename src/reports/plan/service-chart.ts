import type { CataloguePoint } from "../../planning/catalogue/trade-off";
import type { Plan } from "../../planning/plan";
import { FORMATS } from "../look";
import { area, type Area, type Series } from "../sheet";
import type { SummaryWriter } from "../summary-writer";
import { catalogueTotals, stockToday } from "./totals";

export const SERVICE_CHART = {
  title: "The best service that a stock can give",
  xTitle: "Mean value of the stock",
  yTitle: "Order lines filled",
};

export interface ServiceChart {
  /** The lowest share of lines on the axis. */
  readonly bottom: number;
  readonly series: readonly (Required<Pick<Series, "name" | "look" | "colour">> & {
    readonly points: readonly CataloguePoint[];
  })[];
}

/** The curves, the plan and today's stock. There is no chart without unit costs. */
export function serviceChartOf(plan: Plan): ServiceChart | undefined {
  if (!plan.priced || !plan.curves) return undefined;
  const { withExpediting, without } = plan.curves;
  const [chosen, stockValue] = [catalogueTotals(plan, "best"), stockToday(plan)];
  const lowest = Math.min(...[...withExpediting, ...without, chosen].map(({ lineFillRate }) => lineFillRate));
  const bottom = Math.min(0.9, Math.floor(10 * lowest) / 10);
  const today =
    stockValue === undefined ? [] : [bottom, 1].map((lineFillRate) => ({ lineFillRate, stockValue }));
  const series: ServiceChart["series"] = [
    { name: "With expediting", points: withExpediting, look: "line", colour: "#1E8E4E" },
    { name: "Without expediting", points: without, look: "line", colour: "#8A8886" },
    { name: "This plan", points: [chosen], look: "points", colour: "#D13438" },
    { name: "Today's stock", points: today, look: "dashed", colour: "#2B7CD3" },
  ];
  return { bottom, series: series.filter(({ points }) => points.length > 0) };
}

/** Lists the chart's points from the writer's place on, and draws them in `place`. */
export function drawServiceCurves(page: SummaryWriter, place: Area, plan: Plan): void {
  const chart = serviceChartOf(plan);
  if (!chart) return;
  const sampled = plan.curves?.isSampled ? ", from a sample of the items" : "";
  page.heading(`Stock against service${sampled}`, "stock value", "lines filled");
  const series = chart.series.map(({ points, ...look }): Series => {
    const [first] = points.map(({ stockValue, lineFillRate }) =>
      page.figures(look.name, [FORMATS.whole, FORMATS.share], stockValue, lineFillRate),
    );
    return { ...look, x: area(first, 1, points.length), y: area(first, 2, points.length) };
  });
  page.sheet.charts.push({
    ...SERVICE_CHART,
    xFormat: FORMATS.whole,
    yFormat: "0%",
    yRange: [chart.bottom, 1],
    series,
    place,
  });
}
