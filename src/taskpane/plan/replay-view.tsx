import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { finishInSlices } from "../../core/work";
import { plural } from "../../functions/number-text";
import { REPLAY_POLICIES, type Replay } from "../../planning/replay";
import type { ItemReplay } from "../../planning/replay/item";
import type { Trace } from "../../planning/replay/warehouse";
import { POLICY_NAMES, byOverrun, percent } from "../../reports/replay";
import { Chart, type Line } from "../ui/chart";
import { TextField } from "../ui/controls";

/** Fluent's colours, which follow the theme. */
const LOOKS = {
  textbook: { colour: "--colorNeutralForeground3", marker: 7 },
  never: { colour: "--colorPaletteBerryForeground1", marker: 7 },
  habit: { colour: "--colorPaletteDarkOrangeForeground1", marker: 7 },
  planner: { colour: "--colorPaletteGreenForeground1", marker: 7 },
  optimal: { colour: "--colorBrandForeground1", marker: 12 },
};

function PolicyChart({ replay }: { replay: Replay }): JSX.Element {
  const points = REPLAY_POLICIES.map((policy) => ({ policy, ...replay.achieved[policy] })).sort(
    (a, b) => a.stockValue - b.stockValue,
  );
  const lowest = Math.min(...points.map(({ fillRate }) => 100 * fillRate));
  const lines = REPLAY_POLICIES.map((policy): Line => ({
    ...LOOKS[policy],
    label: `${POLICY_NAMES[policy]} ${percent(replay.achieved[policy].fillRate)}`,
    values: points.map((point) => (point.policy === policy ? 100 * point.fillRate : null)),
  }));
  return (
    <Chart
      title="Fill rate against stock value"
      description={points
        .map(
          ({ policy, fillRate, stockValue }) =>
            `${POLICY_NAMES[policy]}: ${percent(fillRate)} with ${Math.round(stockValue)}`,
        )
        .join(". ")}
      xLabel="Mean value of the stock"
      x={points.map(({ stockValue }) => stockValue)}
      xRange={[0.9 * points[0].stockValue, 1.1 * points[points.length - 1].stockValue || 1]}
      yLabel="Fill rate, %"
      yRange={[Math.max(0, 5 * Math.floor(lowest / 5) - 5), 100]}
      lines={lines}
    />
  );
}

function StockChart({
  name,
  trace,
  start,
  days,
}: {
  name: string;
  trace: Trace;
  start: number;
  days: number;
}): JSX.Element {
  const expedited = trace.decisions.filter(({ kind }) => kind === "expedite").map(({ time }) => time);
  const times = [...new Set([...trace.stock.map(({ time }) => time), ...expedited, start + days])].sort(
    (a, b) => a - b,
  );
  let next = 0;
  const stock = times.map((time) => {
    while (next < trace.stock.length && trace.stock[next].time <= time) next++;
    return trace.stock[next - 1].net;
  });
  const marked = new Set(expedited);
  return (
    <Chart
      title={`Stock of ${name} under our plan`}
      description={`Its net stock over ${Math.round(days)} days, with ${plural(expedited.length, "line")} expedited.`}
      xLabel="Day of the held-out time"
      x={times.map((time) => time - start)}
      yLabel="Net stock"
      yRange={[stock.reduce((a, b) => Math.min(a, b), 0), 1.05 * stock.reduce((a, b) => Math.max(a, b), 1)]}
      lines={[
        { label: "Stock less backorders", values: stock, colour: LOOKS.optimal.colour, stepped: true },
        {
          label: "A line is expedited",
          values: stock.map((net, i) => (marked.has(times[i]) ? net : null)),
          ...LOOKS.habit,
        },
      ]}
    />
  );
}

const nameOf = ({ record }: ItemReplay): string =>
  record.site ? `${record.code} at ${record.site}` : record.code;

export function ReplayView({ replay }: { replay: Replay }): JSX.Element {
  const items = useMemo(() => byOverrun(replay), [replay]);
  const [typed, setTyped] = useState<string>();
  const text = typed ?? nameOf(items[0]);
  const wanted = text.trim().toLowerCase();
  const item =
    items.find((each) => nameOf(each).toLowerCase() === wanted) ??
    items.find(({ record }) => record.code.toLowerCase() === wanted);
  const [traced, setTraced] = useState<ItemReplay>();
  useEffect(() => {
    let stale = false;
    // It has run once already, so a cancel is all that can go wrong.
    if (item)
      finishInSlices(replay.trace(item), { isCancelled: () => stale }).then(
        (result) => stale || setTraced(result),
        () => undefined,
      );
    return () => void (stale = true);
  }, [replay, item]);

  const section = useRef<HTMLElement>(null);
  useEffect(() => section.current?.scrollIntoView({ block: "start" }), [replay]);
  const policies = useMemo(() => <PolicyChart replay={replay} />, [replay]);
  const stock = useMemo(
    () =>
      traced?.traces && (
        <StockChart
          name={nameOf(traced)}
          trace={traced.traces.optimal}
          start={replay.span.split}
          days={traced.days}
        />
      ),
    [traced],
  );
  return (
    <section ref={section}>
      <h2>Replay</h2>
      {policies}
      <TextField
        label="Item to draw"
        value={text}
        hint="At first, the one that missed its promise most."
        error={item ? undefined : "No item that was replayed has this code."}
        onChange={setTyped}
      />
      {item && stock}
    </section>
  );
}
