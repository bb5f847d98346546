import type { JSX } from "preact";
import { OnDemand } from "../ui/on-demand";
import type { Workbook } from "../workbook/workbook";

/** The Plan screen is most of the pane, and many never need it. */
export function PlanTab({ workbook, visible }: { workbook: Workbook; visible: boolean }): JSX.Element {
  return (
    <OnDemand visible={visible} load={() => import(/* webpackChunkName: "plan" */ "./plan-screen")}>
      {(part) => <part.PlanScreen workbook={workbook} />}
    </OnDemand>
  );
}
