import type { Replay } from "../../planning/replay";
import { costOf } from "../../planning/replay/totals";
import { isoDate } from "../../tables/calendar";
import { worstMisses } from "./misses";
import { replayNotes, replayVerdict } from "./words";

/** The replay as `expedite replay --json` prints it. Fields are only ever added. Costs are totals over the held-out time. */
export function replayJson(replay: Replay): object {
  const { span, halfLife } = replay;
  return {
    summary: replayVerdict(replay),
    policies: replay.achieved,
    promised: { ...replay.promised.optimal, expedites: null },
    savings: replay.savings,
    halfLife: Number.isFinite(halfLife) ? halfLife : null,
    heldOut: { from: replay.from ? isoDate(replay.from) : null, days: span.end - span.split },
    itemsReplayed: replay.items.length,
    missed: worstMisses(replay).map(({ record, achieved, promised }) => ({
      item: record.code,
      site: record.site ?? null,
      cost: costOf(achieved.optimal),
      promisedCost: costOf(promised.optimal),
    })),
    problems: replay.problems.map(({ where, ...problem }) => ({ ...problem, ...where })),
    assumptions: [...replayNotes(replay), ...replay.assumptions],
  };
}
