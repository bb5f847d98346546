/**
 * A long calculation that can be paused. It yields wherever its caller may pause or abandon it,
 * with the share done so far when it knows that.
 */
export type Work<Result> = Generator<number | undefined, Result, undefined>;

/** Runs work to its end without a pause. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export class Cancelled extends Error {
  override readonly name: string = "Cancelled";
}

export interface Supervisor {
  /** Asked after every pause. */
  isCancelled(): boolean;
  onProgress?(shareDone: number): void;
}

const SLICE_MILLISECONDS = 25;

/** Lets the host handle its events. Hidden pages throttle timers, so a message is the first choice. */
function pause(): Promise<void> {
  return new Promise((resume) => {
    if (typeof MessageChannel === "function") {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener("message", () => {
        port1.close();
        resume();
      });
      port1.start();
      port2.postMessage(null);
    } else if (typeof setTimeout === "function") setTimeout(resume, 0);
    else resume();
  });
}

/** Lets the host handle its events, then rejects with `Cancelled` if the supervisor says so. */
export async function checkpoint(supervisor?: Supervisor): Promise<void> {
  await pause();
  if (supervisor?.isCancelled()) throw new Cancelled("The calculation was cancelled.");
}

/** Runs work in short slices. Rejects with `Cancelled` once the supervisor says so. */
export async function finishInSlices<Result>(work: Work<Result>, supervisor: Supervisor): Promise<Result> {
  let deadline = Date.now() + SLICE_MILLISECONDS;
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (Date.now() < deadline) continue;
    if (step.value !== undefined) supervisor.onProgress?.(step.value);
    await checkpoint(supervisor);
    deadline = Date.now() + SLICE_MILLISECONDS;
  }
}

/** Runs work as the part of a larger one that goes from the share `from` to the share `to`. */
export function* within<Result>(from: number, to: number, work: Work<Result>): Work<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield step.value === undefined ? undefined : from + (to - from) * step.value;
  }
}
