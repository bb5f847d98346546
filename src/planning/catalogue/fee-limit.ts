import { ranked, sum } from "../../tables/collections";
import type { LineAdvice } from "../expedite";

/** Every choice among this many expedites, around the first that does not fit, is tried. */
const TRIED = 14;

/** The expedites that save most within a limit on their fees: those that save most for their fee, with the doubtful ones tried in every way. */
export function withinFeeLimit<Advice extends LineAdvice>(
  all: readonly Advice[],
  limit: number,
): Set<Advice> {
  const sorted = ranked(all, ({ saving, fee }) => saving / fee);
  let [fitting, spent] = [0, 0];
  while (fitting < sorted.length && spent + sorted[fitting].fee <= limit) spent += sorted[fitting++].fee;
  const first = Math.max(0, Math.min(sorted.length - TRIED, fitting - TRIED / 2));
  const [sure, doubtful] = [sorted.slice(0, first), sorted.slice(first, first + TRIED)];
  const room = limit - sum(sure.map(({ fee }) => fee));
  let best = { chosen: [] as Advice[], saving: 0, fee: 0 };
  for (let subset = 1; subset < 2 ** doubtful.length; subset++) {
    const chosen = doubtful.filter((_, i) => subset & (1 << i));
    const [fee, saving] = [sum(chosen.map((each) => each.fee)), sum(chosen.map((each) => each.saving))];
    if (fee <= room && saving > best.saving) best = { chosen, saving, fee };
  }
  const kept = new Set([...sure, ...best.chosen]);
  let left = room - best.fee;
  for (const advice of sorted.slice(first + TRIED)) {
    if (advice.fee > left) continue;
    kept.add(advice);
    left -= advice.fee;
  }
  return kept;
}
