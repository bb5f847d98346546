import type { Work } from "../core/work";

/** Runs work to its end, showing how far it is where a person is watching. */
export function withProgress<Result>(activity: string, work: Work<Result>): Result {
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);
  try {
    for (let shown = -1; ;) {
      const step = work.next();
      if (step.done) return step.value;
      const percent = Math.floor(100 * (step.value ?? 0));
      if (percent > shown) show(`${activity}: ${(shown = percent)}%. Press Ctrl+C to stop.`);
    }
  } finally {
    show("");
  }
}
