import { STRICT, evidenceFor, significanceFor } from "../../core/forecast/standards";
import { within, type Work } from "../../core/work";
import type { ItemRecord } from "../../tables/records";
import { PLAIN_METHOD, usableHistory } from ".";
import type { CommonInputs } from "../common-inputs";
import { cautionFor } from "./caution";
import { shapeOf, yearlySeasons, type Method } from "./forecast";
import { halfLifeFor } from "./half-life";
import { historyOf } from "./history";
import { poolOf } from "./slow-items";

/** What a catalogue's own history says about how to forecast it. It yields the share done. */
export function* learnMethod(all: readonly ItemRecord[], common: CommonInputs): Work<Method> {
  const items = [];
  for (const item of all) {
    const demand = item.unreadable ? undefined : usableHistory(item, common)?.record;
    const history = demand && historyOf(demand);
    if (demand && history?.units.some(Boolean))
      items.push({
        record: { ...item, demand },
        history,
        hasSeasons: !!yearlySeasons(history, STRICT.significance),
      });
    yield;
  }
  const significance = significanceFor(items, ({ hasSeasons }) => hasSeasons);
  // A short memory follows a season, which says nothing for it once the season is known.
  const level = items.filter(({ hasSeasons }) => !hasSeasons).map(({ record }) => record);
  const halfLife = yield* within(0, 0.6, halfLifeFor(level, common));
  const strict = { ...PLAIN_METHOD, significance, halfLife };
  // The user's own half-life holds for every item.
  const evidence =
    common.settings.memory === "picked"
      ? evidenceFor(items, ({ history }) => shapeOf(history, 1, strict).isMoving)
      : Infinity;
  const method = {
    ...strict,
    evidence,
    pool: poolOf(
      items.map(({ history }) => history),
      halfLife,
    ),
  };
  return {
    ...method,
    caution: yield* within(
      0.6,
      1,
      cautionFor(
        items.map(({ record }) => record),
        common,
        method,
      ),
    ),
  };
}
