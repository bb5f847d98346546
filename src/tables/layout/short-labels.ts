import { textOf, type Cell } from "../grid";

/** Fewer in a row could be anything. */
const SHORTEST_RUN = 3;

/** Year and month, from each way of writing both in two digits. */
const FORMS: readonly ((a: number, b: number) => [year: number, month: number])[] = [
  (a, b) => [b, a],
  (a, b) => [a, b],
];

/**
 * A header row with its periods spelt out. "01/26" could be a day, so it is a month only where all
 * its like follow one another as months. A range such as "01.01.26..31.01.26" is its first day.
 */
export function withFullLabels(header: readonly Cell[]): readonly Cell[] {
  const pairs = header.map((cell) =>
    /^(\d\d?)[./-](\d\d)$/.exec(typeof cell === "string" ? textOf(cell) : ""),
  );
  for (const form of FORMS) {
    const months = pairs.map((pair) => pair && form(Number(pair[1]), Number(pair[2])));
    const run = months.filter((month) => month !== null);
    const steps = run.slice(1).map(([year, month], i) => 12 * (year - run[i][0]) + month - run[i][1]);
    const plausible = run.every(([year, month]) => year > 12 && month >= 1 && month <= 12);
    if (run.length >= SHORTEST_RUN && plausible && steps.every((step) => Math.abs(step) === 1))
      return months.map((month, i) =>
        month ? `20${month[0]}-${String(month[1]).padStart(2, "0")}` : header[i],
      );
  }
  return header.map((cell) => /^(\d+[./-]\d+[./-]\d+)\.\.[\d./-]+$/.exec(textOf(cell))?.[1] ?? cell);
}
