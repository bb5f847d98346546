import type { Replay } from "../../planning/replay";
import type { ItemReplay } from "../../planning/replay/item";
import { costOf } from "../../planning/replay/totals";

export function overrunOf({ achieved, promised }: ItemReplay): number {
  return costOf(achieved.optimal) - costOf(promised.optimal);
}

/** The items by how much more they cost under our plan than it promised, the worst first. */
export function byOverrun({ items }: Replay): ItemReplay[] {
  return [...items].sort((a, b) => overrunOf(b) - overrunOf(a));
}

const LISTED = 100;

export function worstMisses(replay: Replay): ItemReplay[] {
  return byOverrun(replay)
    .slice(0, LISTED)
    .filter((item) => overrunOf(item) > 0);
}
