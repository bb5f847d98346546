import type { JSX } from "preact";
import type { Projection, StockAt } from "../../../planning/one-item";
import type { PlannedItem } from "../../../planning/plan";
import { demandPicture } from "../../../reports/plan/item-demand";
import { DAYS_IN } from "../../../tables/calendar";
import { Chart, type Line } from "../../ui/chart";

const COLOURS = {
  advised: "--colorBrandForeground1",
  asItStands: "#C4622D",
  marks: "--colorNeutralForeground1",
  customer: "#8764B8",
};

function rangeOf(values: readonly number[]): [number, number] {
  const [low, high] = [Math.min(0, ...values), Math.max(1, ...values)];
  const margin = 0.06 * (high - low);
  return [low < 0 ? low - margin : 0, high + margin];
}

export function StockPicture({
  item,
  projection: { asItStands, advised },
}: {
  item: PlannedItem;
  projection: Projection;
}): JSX.Element {
  const { asOf, orders } = item.demand;
  const differs = advised.some(({ expected }, i) => expected !== asItStands[i].expected);
  const curve = (label: string, days: readonly StockAt[], colour: string, dash?: number[]): Line => ({
    label,
    colour,
    dash,
    values: days.map(({ expected }) => expected),
    band: [days.map(({ low }) => low), days.map(({ high }) => high)],
  });
  const marks = (label: string, times: readonly number[], colour: string, marker: number): Line[] => {
    const values = asItStands.map(({ day, expected }) => (times.includes(day) ? expected : null));
    return values.some((value) => value !== null) ? [{ label, colour, marker, values }] : [];
  };
  return (
    <Chart
      title="Expected stock, with its 5% to 95% band"
      description="The stock over the coming days, with and without today's advice. The sentences below say what it shows."
      x={asItStands.map(({ day }) => asOf + day)}
      xIsDays
      yLabel="Net stock"
      yRange={rangeOf([...asItStands, ...advised].flatMap(({ low, high }) => [low, high]))}
      lines={[
        curve("If nothing is done", asItStands, COLOURS.asItStands, [6, 3]),
        ...(differs ? [curve("With today's advice", advised, COLOURS.advised)] : []),
        ...marks(
          "Receipt",
          item.arrivals.map(({ days }) => Math.ceil(days)),
          COLOURS.marks,
          9,
        ),
        ...marks(
          "Customer's order",
          orders.map(({ due }) => due - asOf + 1),
          COLOURS.customer,
          6,
        ),
      ]}
    />
  );
}

export function DemandChart({ item }: { item: PlannedItem }): JSX.Element {
  const { periods, periodDays } = demandPicture(item);
  const period =
    Object.entries(DAYS_IN).find(([, days]) => Math.abs(days - periodDays) < 0.5)?.[0] ?? "period";
  const lines: Line[] = [
    {
      label: "History",
      colour: "--colorNeutralForeground3",
      values: periods.map(({ recorded }) => recorded ?? null),
    },
    {
      label: "Forecast",
      colour: COLOURS.advised,
      dash: [6, 3],
      values: periods.map(({ forecast }) => forecast ?? null),
    },
  ];
  return (
    <Chart
      title="Demand"
      description={`The units demanded in each ${period}, and their forecast for a year.`}
      x={periods.map(({ start }) => start)}
      xIsDays
      yLabel={`Units a ${period}`}
      yRange={rangeOf(periods.map(({ recorded, forecast }) => recorded ?? forecast ?? 0))}
      lines={lines.filter(({ values }) => values.some((value) => value !== null))}
    />
  );
}
