import "@fluentui/web-components/tab/define.js";
import "@fluentui/web-components/tablist/define.js";
import { render, type JSX } from "preact";
import { useState } from "preact/hooks";
import { AuditScreen } from "./audit-screen";
import { FunctionsScreen, type HostCheck } from "./functions-screen";
import { PlanTab } from "./plan/plan-tab";
import "./ui/pane.css";
import "./ui/plan.css";
import { useTheme } from "./ui/theme";
// The charts come later, but their few styles come now, so that the pane has one style sheet.
import "uplot/dist/uPlot.min.css";
import { WhatIfTab } from "./what-if/what-if-tab";
import type { Workbook } from "./workbook/workbook";

export interface Host {
  readonly workbook: Workbook;
  /** The address of the folder that holds functions.json and help.html, ending in a slash. */
  readonly root: string;
  /** Undefined when the host does not say. */
  readonly dark?: boolean;
  /** Tries what only this host can show. */
  readonly check?: HostCheck;
}

function Pane({ workbook, root, dark: hostIsDark, check }: Host): JSX.Element {
  const dark = useTheme(hostIsDark);
  const [active, setActive] = useState("functions");
  // Every screen stays mounted, so that its inputs and its running job outlive a change of tab.
  const screens = [
    ["functions", "Functions", <FunctionsScreen workbook={workbook} root={root} check={check} />],
    ["what-if", "What-if", <WhatIfTab workbook={workbook} dark={dark} visible={active === "what-if"} />],
    ["plan", "Plan", <PlanTab workbook={workbook} visible={active === "plan"} />],
    ["audit", "Audit", <AuditScreen workbook={workbook} />],
  ] as const;
  const onChange = (event: Event): void =>
    setActive((event.currentTarget as HTMLElement & { activeid: string }).activeid);
  return (
    <div class="pane">
      <h1 class="unseen">EXPEDITE</h1>
      <fluent-tablist role="tablist" aria-label="Screens" activeid={active} onchange={onChange}>
        {screens.map(([id, title]) => (
          <fluent-tab key={id} id={id} role="tab">
            {title}
          </fluent-tab>
        ))}
      </fluent-tablist>
      {screens.map(([id, , screen]) => (
        <div key={id} role="tabpanel" aria-labelledby={id} hidden={id !== active}>
          {screen}
        </div>
      ))}
    </div>
  );
}

export function showPane(container: HTMLElement, host: Host): void {
  container.replaceChildren();
  render(<Pane {...host} />, container);
}
