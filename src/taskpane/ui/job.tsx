import "@fluentui/web-components/progress-bar/define.js";
import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Cancelled } from "../../core/work";
import { Button, ReloadButton } from "./controls";
import { LoadError } from "./loaded";
import { messageOf, type Step, type Task } from "./task";

type Status =
  | { readonly kind: "idle" }
  | { readonly kind: "running"; readonly activity: string; readonly shareDone: number }
  | { readonly kind: "done" | "failed"; readonly message: string; readonly reloadHelps?: boolean };

export interface Job {
  readonly status: Status;
  readonly busy: boolean;
  run(task: Task): void;
  cancel(): void;
}

/** One long task at a time, with its progress, its cancel and its outcome. */
export function useJob(): Job {
  const [status, setStatus] = useState<Status>({ kind: "idle" });
  const flags = useRef({ running: false, cancelled: false }).current;
  const step: Step = (activity) => {
    const onProgress = (shareDone: number): void => setStatus({ kind: "running", activity, shareDone });
    onProgress(0);
    return { isCancelled: () => flags.cancelled, onProgress };
  };

  async function run(task: Task): Promise<void> {
    if (flags.running) return;
    Object.assign(flags, { running: true, cancelled: false });
    step("Starting");
    try {
      setStatus({ kind: "done", message: await task(step) });
    } catch (error) {
      setStatus(
        error instanceof Cancelled
          ? { kind: "done", message: "Cancelled. Nothing was written." }
          : { kind: "failed", message: messageOf(error), reloadHelps: error instanceof LoadError },
      );
    }
    flags.running = false;
  }

  return {
    status,
    busy: status.kind === "running",
    run: (task) => void run(task),
    cancel: () => (flags.cancelled = true),
  };
}

/** A screen's buttons, kept in view with the state of its job. */
export function ActionBar({ job, children }: { job: Job; children: ComponentChildren }): JSX.Element {
  const { status } = job;
  return (
    <div class="actions">
      <div class="row">
        {children}
        {job.busy && <Button onPress={job.cancel}>Cancel</Button>}
        {status.kind === "failed" && status.reloadHelps && <ReloadButton />}
      </div>
      {status.kind === "running" && (
        <fluent-progress-bar
          role="progressbar"
          aria-label={status.activity}
          value={Math.round(100 * status.shareDone)}
          max={100}
        />
      )}
      <div role="status" class="note">
        {status.kind === "running" ? `${status.activity}…` : status.kind === "done" && status.message}
      </div>
      <div role="alert" class="note error">
        {status.kind === "failed" && status.message}
      </div>
    </div>
  );
}
