import type { ComponentProps, JSX } from "preact";
import { OnDemand } from "../ui/on-demand";
import type { WhatIfScreen } from "./what-if-screen";

/** The What-if screen brings the library for charts, which the first download has no room for. */
export function WhatIfTab(props: ComponentProps<typeof WhatIfScreen>): JSX.Element {
  return (
    <OnDemand
      visible={props.visible}
      load={() => import(/* webpackChunkName: "what-if" */ "./what-if-screen")}
    >
      {(part) => <part.WhatIfScreen {...props} />}
    </OnDemand>
  );
}
