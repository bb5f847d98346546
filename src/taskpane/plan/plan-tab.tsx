import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, ReloadButton } from "../ui/controls";
import { loaded } from "../ui/loaded";
import { messageOf } from "../ui/task";
import type { Workbook } from "../workbook/workbook";

/** Fetches the Plan screen when its tab is first opened. It is most of the pane, and many never need it. */
export function PlanTab({ workbook, visible }: { workbook: Workbook; visible: boolean }): JSX.Element {
  const [screen, setScreen] = useState<JSX.Element>();
  const [failure, setFailure] = useState<string>();
  const load = (): void => {
    setFailure(undefined);
    loaded(import(/* webpackChunkName: "plan" */ "./plan-screen")).then(
      ({ PlanScreen }) => setScreen(<PlanScreen workbook={workbook} />),
      (error: unknown) => setFailure(messageOf(error)),
    );
  };
  useEffect(() => void (visible && !screen && load()), [visible]);
  return (
    screen ?? (
      <div class="body" aria-busy={!failure}>
        <p role="status">{failure ?? "Loading…"}</p>
        {failure && (
          <div class="row">
            <Button onPress={load}>Try again</Button>
            <ReloadButton />
          </div>
        )}
      </div>
    )
  );
}
