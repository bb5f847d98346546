import type { JSX } from "preact";
import type { Plan } from "../../planning";
import { SERVICE_CHART, serviceChartOf } from "../../reports/plan/service-chart";
import { Chart, type Line } from "../ui/chart";

/** The Summary's chart, which not every host can draw on the sheet. */
export function ServiceView({ plan }: { plan: Plan }): JSX.Element {
  const chart = serviceChartOf(plan);
  if (!chart) return <p class="note">This is drawn once a plan with unit costs has been written.</p>;
  const points = chart.series
    .flatMap((series) => series.points.map((point) => ({ ...point, series })))
    .sort((a, b) => a.stockValue - b.stockValue);
  const lines = chart.series.map((series): Line => ({
    label: series.name,
    colour: series.colour,
    values: points.map((point) => (point.series === series ? 100 * point.lineFillRate : null)),
    joinsGaps: true,
    dash: series.look === "dashed" ? [6, 3] : undefined,
    marker: series.look === "points" ? 9 : undefined,
  }));
  return (
    <Chart
      title={SERVICE_CHART.title}
      description="The share of order lines filled against the value of the stock. The Summary lists the points."
      xLabel={SERVICE_CHART.xTitle}
      x={points.map(({ stockValue }) => stockValue)}
      xRange={[0, 1.05 * points[points.length - 1].stockValue || 1]}
      yLabel={`${SERVICE_CHART.yTitle}, %`}
      yRange={[100 * chart.bottom, 100]}
      lines={lines}
    />
  );
}
