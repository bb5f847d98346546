import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Point } from "../../core/grid";
import { POLICIES, type Policy } from "../../core/item";
import { Cancelled, finishInSlices } from "../../core/work";
import { POLICY_LABELS } from "../../reports/look";
import { messageOf } from "../ui/task";
import { Chart, type Line } from "../ui/chart";
import { LARGEST_CHARTED_DEMAND, curves, isThePapers, recommendation, type Curves } from "./preview";

export interface Preview {
  readonly sentence: string;
  /** "too large" when the item has a recommendation but no charts. */
  readonly curves?: Curves | "too large";
}

const TYPING_PAUSE_MILLISECONDS = 120;

/** The preview of a point, worked out once the typing pauses. The last one stays until then. */
export function usePreview(point: Point | undefined): Preview | undefined {
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    if (!point) return undefined;
    let stale = false;
    const supervisor = { isCancelled: () => stale };
    const update = async (): Promise<void> => {
      try {
        const sentence = await finishInSlices(recommendation(point), supervisor);
        // The charts compare the paper's four policies, which have no reviews or batches.
        if (!isThePapers(point)) setPreview({ sentence });
        else
          setPreview({ sentence, curves: (await finishInSlices(curves(point), supervisor)) ?? "too large" });
      } catch (error) {
        if (!(error instanceof Cancelled)) setPreview({ sentence: messageOf(error) });
      }
    };
    const timer = setTimeout(() => void update(), TYPING_PAUSE_MILLISECONDS);
    return () => {
      stale = true;
      clearTimeout(timer);
    };
  }, [JSON.stringify(point)]);
  return point && preview;
}

/** Laid out unseen, it keeps room in any font, so that a late sentence moves no field under the pointer. */
const LONG_SENTENCE =
  "Hold a base stock of 1,000 and expedite 10.0% of orders: it costs 1,000 a unit, 10.0% less than never expediting. With shared stock, the rush policy (RUSH) is 10.0% cheaper still: 1,000 a unit.";

/** `varying` has the first value of each input that has several. */
export function Recommendation({ sentence, varying }: { sentence?: string; varying: string[] }): JSX.Element {
  return (
    <div class="recommendation" aria-live="polite" data-room={LONG_SENTENCE}>
      <div>{sentence ?? "Calculating…"}</div>
      {varying.length > 0 && <div class="note">For the first combination: {varying.join(", ")}.</div>}
    </div>
  );
}

const LOOKS: Readonly<Record<Policy, { light: string; dark: string; dash: number[] }>> = {
  never: { light: "#616161", dark: "#ADADAD", dash: [2, 3] },
  immediate: { light: "#8A3FB5", dark: "#CD9BF0", dash: [10, 3, 2, 3] },
  myopic: { light: "#C2500A", dark: "#FAA06B", dash: [6, 4] },
  optimal: { light: "#0F6CBD", dark: "#62ABF5", dash: [] },
};

function charts(data: Curves, dark: boolean): JSX.Element {
  const line = (policy: Policy, values: Line["values"]): Line => {
    return {
      label: POLICY_LABELS[policy],
      values,
      colour: LOOKS[policy][dark ? "dark" : "light"],
      dash: LOOKS[policy].dash,
    };
  };
  const { optimal, myopic } = data.expediteFrom;
  const last = data.demands[optimal.filter((time) => time !== null).length - 1] as number | undefined;
  return (
    <>
      <Chart
        title="Cost by base stock"
        description={`Cost per unit of the four policies, for base stocks from ${data.stocks[0]} to ${data.stocks.at(-1)}.`}
        xLabel="Base stock"
        x={data.stocks}
        yLabel="Cost per unit"
        yRange={[0, data.costCeiling]}
        lines={POLICIES.map((policy) => line(policy, data.costs[policy]))}
      />
      {last === undefined ? (
        <p class="note">There is no expedite region: no order would gain enough time to be worth the fee.</p>
      ) : (
        <Chart
          title="Expedite an order in the shaded region"
          description={`Orders for demands up to number ${last} are expedited, from a remaining time that rises with the number.`}
          xLabel="n: the demand that the order will serve"
          x={data.demands}
          yLabel="Remaining time"
          yRange={[0, data.leadTime]}
          lines={[{ ...line("optimal", optimal), shadeAbove: true }, line("myopic", myopic)]}
        />
      )}
    </>
  );
}

export function PreviewCharts({ preview, dark }: { preview?: Preview; dark: boolean }): JSX.Element | null {
  const data = preview?.curves;
  const drawn = useMemo(() => (typeof data === "object" ? charts(data, dark) : null), [data, dark]);
  if (data !== "too large") return drawn;
  return (
    <p class="note">
      Charts are drawn up to a lead-time demand of {LARGEST_CHARTED_DEMAND.toLocaleString("en-US")}.
    </p>
  );
}
