import { within, type Work } from "../../core/work";
import type { Day } from "../../tables/calendar";
import type { ItemRecord, Problem, Records } from "../../tables/records";
import { costAssumptions, fitAssumptions } from "../assumptions";
import { shareOutTarget } from "../catalogue/target";
import { commonInputsOf } from "../common-inputs";
import { demandOf } from "../demand";
import { learnMethod } from "../demand/method";
import { isCatalogueTarget, type PlanSettings } from "../settings";
import { withSuccessions } from "../succession";
import { Unplannable, unplannable } from "../terms";
import { byPolicy, replayItem, type ByPolicy, type ItemReplay } from "./item";
import { REPLAY_POLICIES, type ReplayPolicy } from "./rules";
import { ReplayError, checkedSpan, endOf, firstHeldOut, knownAt, recordedOf, type Span } from "./span";
import { savingOver, totalsOf, type Saving, type Totals } from "./totals";

export { REPLAY_POLICIES, type ReplayPolicy } from "./rules";
export { ReplayError } from "./span";

export type Rival = Exclude<ReplayPolicy, "optimal">;
export const RIVALS = REPLAY_POLICIES.filter((policy) => policy !== "optimal");

export interface Replay {
  readonly span: Span;
  /** The first day held out, if the history has dates. */
  readonly from?: Day;
  /** In days; Infinity for none. */
  readonly halfLife: number;
  readonly items: readonly ItemReplay[];
  readonly achieved: ByPolicy<Totals>;
  readonly promised: ByPolicy<Totals>;
  readonly savings: Readonly<Record<Rival, Saving>>;
  readonly problems: readonly Problem[];
  readonly assumptions: readonly string[];
  /** Runs one of its items again, with its stock and decisions over time. */
  trace(item: ItemReplay): Work<ItemReplay>;
}

/** The share of the work that goes to learning how to forecast. */
const PICKING = 0.1;

function hasDemand(item: ItemRecord): boolean {
  const history = recordedOf(item);
  return history?.kind === "lines" ? history.lines.length > 0 : !!history?.units.some(Boolean);
}

/** Holds out the last third of the history, and runs five policies through it. Throws `ReplayError`. */
export function* replayCatalogue(read: Records, given: Partial<PlanSettings>): Work<Replay> {
  const span = checkedSpan(read.items);
  const common = commonInputsOf(read, given);
  const records = withSuccessions(read, common.settings);
  const histories = new Map(
    records.items.flatMap((item) => (item.unreadable ? [] : [[item, recordedOf(item)] as const])),
  );
  const earlier = [...histories].map(([item, history]) => ({
    ...item,
    demand: history && knownAt(history, span.split),
    forecast: undefined,
    customerOrders: undefined,
  }));
  const method = yield* within(0, PICKING, learnMethod(earlier, common));

  // A target for the catalogue is shared out once, and each item keeps the backorder cost that it was given.
  const isShared = isCatalogueTarget(common.settings.shortage);
  const fits = (isShared ? earlier : []).flatMap((item) => {
    const fit = demandOf(item, [], { ...common, asOf: span.split }, method);
    return fit ? [[item, fit] as const] : [];
  });
  const { backorderCosts } = yield* within(PICKING, PICKING, shareOutTarget(new Map(fits), common));
  const chosen = new Map([...histories.keys()].map((record, i) => [record, backorderCosts.get(earlier[i])]));

  const items: ItemReplay[] = [];
  const problems = [...records.problems];
  let done = 0;
  for (const [record, history] of histories) {
    yield PICKING + ((1 - PICKING) * done++) / histories.size;
    if (!history || !hasDemand(record)) continue;
    try {
      if (endOf(history) <= span.split)
        throw new Unplannable("The item has no record when the held-out time begins.");
      items.push(yield* replayItem(record, history, common, method, chosen.get(record)));
    } catch (error) {
      const { message: cause, detail } = unplannable(error);
      problems.push({ cause, detail, severity: "item left out", where: record.where, item: record.code });
    }
  }
  if (!items.some(({ achieved }) => achieved.optimal.demanded > 0)) {
    const example = problems.find(({ severity }) => severity === "item left out");
    throw new ReplayError(
      `No item that can be planned has demand in the last third of the history.${example ? ` For ${example.item}: ${example.cause} ${example.detail}`.trimEnd() : ""}`,
    );
  }

  const valued = items.some(({ record }) => record.price !== undefined);
  const totals = (which: "achieved" | "promised"): ByPolicy<Totals> =>
    byPolicy((policy) =>
      totalsOf(
        items,
        (item) => item[which][policy],
        (item) => item.record.price ?? (valued ? 0 : 1),
        span.end - span.split,
      ),
    );
  const savings = {} as Record<Rival, Saving>;
  for (const rival of RIVALS) {
    savings[rival] = savingOver(items, rival);
    yield;
  }
  const sample = recordedOf(items[0].record);
  return {
    span,
    from: sample && firstHeldOut(sample),
    halfLife: method.halfLife,
    items,
    achieved: totals("achieved"),
    promised: totals("promised"),
    savings,
    problems,
    assumptions: [
      ...costAssumptions(records, given, common),
      ...(common.priced && !valued ? ["No item has a unit cost, so the stock's value is in units."] : []),
      ...fitAssumptions(records, common.settings, method),
      ...records.assumptions,
    ],
    trace: ({ record }) =>
      replayItem(
        record,
        histories.get(record) as NonNullable<typeof sample>,
        common,
        method,
        chosen.get(record),
        true,
      ),
  };
}
