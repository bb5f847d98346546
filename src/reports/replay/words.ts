import { plural } from "../../functions/number-text";
import { RIVALS, type Replay, type ReplayPolicy } from "../../planning/replay";
import { isoDate } from "../../tables/calendar";

export const POLICY_NAMES: Readonly<Record<ReplayPolicy, string>> = {
  textbook: "Textbook",
  never: "Never",
  habit: "Habit",
  optimal: "Our plan",
  planner: "Planner",
};

const RIVAL_WORDS = {
  textbook: "the textbook's safety stock",
  never: "never expediting",
  habit: "expediting by habit",
  planner: "a good planner's safety stock and habit",
};

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** A fill rate this far below its promise is worth a warning. */
const MISSED = 0.02;

/** A share below this would be shown as 0.0%. */
const UNSEEN = 0.0005;

/** How our plan did against its best rival and its own promise. If it lost, this says so. */
export function replayVerdict({ achieved, promised, savings }: Replay): string {
  const [rival] = [...RIVALS].sort((a, b) => achieved[a].cost - achieved[b].cost);
  const { share, interval } = savings[rival];
  const outcome =
    Math.abs(share) < UNSEEN
      ? `Our plan cost the same as ${RIVAL_WORDS[rival]}.`
      : share < 0
        ? `Our plan lost: it cost ${percent(-share)} more than ${RIVAL_WORDS[rival]}.`
        : `Our plan cost ${percent(share)} less than the best of its rivals, ${RIVAL_WORDS[rival]}.`;
  const chance = !interval
    ? " There are too few items to rule out chance."
    : interval[0] < 0 && interval[1] > 0
      ? " That may be chance."
      : "";
  const [filled, promise] = [achieved.optimal.fillRate, promised.optimal.fillRate];
  const service = Number.isFinite(promise)
    ? `, ${filled < promise - MISSED ? "short of" : "against"} a promise of ${percent(promise)}`
    : "";
  return `${outcome}${chance} It met ${percent(filled)} of demand from stock${service}.`;
}

/** How the replay was run, a sentence or two each. */
export function replayNotes({ span, from, items, problems }: Replay): string[] {
  const days = plural(Math.round(span.end - span.split), "day");
  const leftOut = problems.filter(({ severity }) => severity === "item left out").length;
  const slow = items.filter(({ record, days }) => (record.leadTimeDays ?? 0) > days).length;
  const cut = items.filter(({ days }) => days < span.end - span.split - 0.5).length;
  return [
    `The last third of the history is held out: ${from ? `${days} from ${isoDate(from)}` : days}. ${plural(items.length, "item")} with demand ran through it${leftOut > 0 ? `, and ${leftOut.toLocaleString("en-US")} could not` : ""}.`,
    ...(cut > 0
      ? [`For ${plural(cut, "item")} the replay ends early, at the first period with no record.`]
      : []),
    ...(slow > 0
      ? [
          `For ${plural(slow, "item")} the lead time is longer than the held-out time, so the replay says little of them.`,
        ]
      : []),
    "Each policy is fitted to earlier demand only: every quarter, and sooner when an item's level moves. All meet the same demand at the same rates of cost.",
    "Textbook: safety stock from the normal law at the same target, with no expediting. Never: our reorder point with no expediting.",
    "Habit: that reorder point, expediting the nearest order when stock is projected to run out before it comes. Our plan: our levels and our advice.",
    "Planner: the same forecast, safety stock from its measured error by the normal law, and the habit's expediting.",
  ];
}
