import type { ServiceCurves } from "../../planning/catalogue/target";
import type { CataloguePoint } from "../../planning/catalogue/trade-off";
import { FORMATS } from "../look";
import { area, type Area, type Series } from "../sheet";
import type { SummaryWriter } from "../summary-writer";

/** The rows of the Summary that the chart covers. */
export const CHART_ROWS = 17;

/** Lists the points of the curves from the writer's place on, and draws them in `place` with the plan and today's stock. */
export function drawServiceCurves(
  page: SummaryWriter,
  place: Area,
  { withExpediting, without, isSampled }: ServiceCurves,
  plan: CataloguePoint,
  stockToday?: number,
): void {
  const lowest = Math.min(...[...withExpediting, ...without, plan].map(({ lineFillRate }) => lineFillRate));
  const bottom = Math.floor(10 * lowest) / 10;
  const seriesOf = (
    name: string,
    points: readonly CataloguePoint[],
    look: Series["look"],
    colour: string,
  ): Series => {
    const [first] = points.map(({ stockValue, lineFillRate }) =>
      page.figures(name, [FORMATS.whole, FORMATS.share], stockValue, lineFillRate),
    );
    return { name, look, colour, x: area(first, 1, points.length), y: area(first, 2, points.length) };
  };
  page.heading(
    `The chart's points${isSampled ? ", from a sample of the items" : ""}`,
    "stock value",
    "lines filled",
  );
  const today =
    stockToday === undefined
      ? []
      : [bottom, 1].map((lineFillRate) => ({ lineFillRate, stockValue: stockToday }));
  const series = [
    seriesOf("With expediting", withExpediting, "line", "#0E7A3C"),
    seriesOf("Without expediting", without, "line", "#8A8886"),
    seriesOf("This plan", [plan], "points", "#C4314B"),
    ...(today.length > 0 ? [seriesOf("Today's stock", today, "dashed", "#0B4FA8")] : []),
  ];
  page.sheet.charts.push({
    title: "The best service that a stock can give",
    xTitle: "Mean value of the stock",
    yTitle: "Order lines filled",
    xFormat: FORMATS.whole,
    yFormat: "0%",
    yRange: [bottom, 1],
    series,
    place,
  });
}
