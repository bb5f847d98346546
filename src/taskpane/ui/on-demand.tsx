import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, ReloadButton } from "./controls";
import { loaded } from "./loaded";
import { messageOf } from "./task";

interface OnDemandProps<Part> {
  readonly visible: boolean;
  readonly load: () => Promise<Part>;
  readonly children: (part: Part) => JSX.Element;
}

/** Fetches a screen when its tab is first opened, which keeps it out of the first download. */
export function OnDemand<Part extends object>({ visible, load, children }: OnDemandProps<Part>): JSX.Element {
  const [part, setPart] = useState<Part>();
  const [failure, setFailure] = useState<string>();
  const attempt = (): void => {
    setFailure(undefined);
    loaded(load()).then(setPart, (error: unknown) => setFailure(messageOf(error)));
  };
  useEffect(() => void (visible && !part && attempt()), [visible]);
  if (part) return children(part);
  return (
    <div class="body" aria-busy={!failure}>
      <p role="status">{failure ?? "Loading…"}</p>
      {failure && (
        <div class="row">
          <Button onPress={attempt}>Try again</Button>
          <ReloadButton />
        </div>
      )}
    </div>
  );
}
