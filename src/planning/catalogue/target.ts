import { frontierOf } from "../../core/warehouse/frontier";
import type { ReorderPolicy } from "../../core/warehouse/terms";
import type { Work } from "../../core/work";
import { DAYS_IN } from "../../tables/calendar";
import { ranked } from "../../tables/collections";
import type { ItemRecord } from "../../tables/records";
import type { CommonInputs } from "../common-inputs";
import type { Fit } from "../demand/fit";
import { netLines } from "../demand/history";
import { quantityOf, solveItem, withQuantity } from "../policy";
import { USUAL_FLOOR, isCatalogueTarget } from "../settings";
import { termsOf, unplannable } from "../terms";
import {
  curveOf,
  waysForBudget,
  waysForService,
  type CataloguePoint,
  type ItemWays,
  type Way,
} from "./trade-off";

/** How often an item is asked for: its order lines a day where the history has lines, and otherwise the customers that its law implies. */
export function linesPerDay({ demand }: ItemRecord, { perDay, varianceRatio, grain, pooled }: Fit): number {
  const lines = demand?.kind === "lines" ? netLines(demand.lines) : [];
  const size =
    lines.reduce((total, { units }) => total + units, 0) / lines.length || (varianceRatio + grain) / 2;
  return (perDay * (pooled?.frequency ?? 1)) / size;
}

/** An item's backorder costs are tried this far apart. Among many items the coarse steps cancel, and among few they would not. */
const factorFor = (items: number): number => (items > 500 ? 2.5 : items > 20 ? 1.6 : 1.15);

interface Candidate {
  readonly record: ItemRecord;
  readonly fit: Fit;
  readonly weight: number;
}

/** An item with its own target or backorder cost has only the one way. */
function* waysOf(
  { record, fit }: Candidate,
  policy: ReorderPolicy,
  factor: number,
  common: CommonInputs,
): Work<Way[]> {
  const { shortage } = common.settings;
  const terms = termsOf(record, fit, common);
  const { item, lot } = terms;
  const price = common.priceOf(record) ?? 0;
  if (record.serviceTarget || record.backorderCostPerDay) {
    const solved = yield* solveItem(terms);
    const { fillRate, meanStock, yearlyCost } = policy === "optimal" ? solved.best : solved.without;
    return [
      {
        backorderCost: solved.terms.item.backorderCost / lot,
        fillRate,
        cost: yearlyCost,
        stockValue: meanStock * price,
      },
    ];
  }
  const floor = (isCatalogueTarget(shortage) ? shortage.floor : undefined) ?? USUAL_FLOOR;
  const points = yield* frontierOf(
    withQuantity(terms, yield* quantityOf(terms, policy)),
    policy,
    floor,
    factor,
  );
  return points.map(({ backorderCost, fillRate, holding, expediting, ordering }) => ({
    backorderCost: backorderCost / lot,
    fillRate,
    cost: (holding + expediting + ordering) * item.demandRate * DAYS_IN.year,
    stockValue: (price * lot * holding * item.demandRate) / item.holdingCost,
  }));
}

/** An item that cannot be planned is left out here, and listed when its turn comes. */
function* waysOfAll(
  candidates: readonly Candidate[],
  policy: ReorderPolicy,
  common: CommonInputs,
): Work<(ItemWays & Candidate)[]> {
  const all = [];
  for (const [index, candidate] of candidates.entries()) {
    try {
      const ways = yield* waysOf(candidate, policy, factorFor(candidates.length), common);
      all.push({ ...candidate, ways, lines: linesPerDay(candidate.record, candidate.fit) });
    } catch (error) {
      unplannable(error);
    }
    yield index / candidates.length;
  }
  return all;
}

const candidatesOf = (fits: ReadonlyMap<ItemRecord, Fit>): Candidate[] =>
  [...fits].flatMap(([record, fit]) => (fit.perDay > 0 ? { record, fit, weight: 1 } : []));

export interface Shares {
  /** Each item's backorder cost, for a stock unit and a day. It is empty unless the target is for the whole catalogue. */
  readonly backorderCosts: ReadonlyMap<ItemRecord, number>;
  readonly ways?: readonly ItemWays[];
}

/** Chooses each item's share in a target for the whole catalogue. It yields the share done. */
export function* shareOutTarget(fits: ReadonlyMap<ItemRecord, Fit>, common: CommonInputs): Work<Shares> {
  const { shortage } = common.settings;
  if (!isCatalogueTarget(shortage)) return { backorderCosts: new Map() };
  const ways = yield* waysOfAll(candidatesOf(fits), "optimal", common);
  const chosen =
    "overall" in shortage ? waysForService(ways, shortage.overall) : waysForBudget(ways, shortage.budget);
  const shared = ways.flatMap(({ record }, i) =>
    record.serviceTarget || record.backorderCostPerDay ? [] : [[record, chosen[i].backorderCost] as const],
  );
  return { ways, backorderCosts: new Map(shared) };
}

/** Service against the value of the stock, as one target for the catalogue would trade them. */
export interface ServiceCurves {
  readonly withExpediting: readonly CataloguePoint[];
  readonly without: readonly CataloguePoint[];
  /** True if they were estimated from a sample of the items. */
  readonly isSampled: boolean;
}

/** Curves that only inform are drawn from about this many items. */
const SAMPLE = 300;

/** Items drawn evenly along their running share of stock and of lines, each standing for those passed over. A large one is always drawn. */
function sampleOf(all: readonly Candidate[], { priceOf }: CommonInputs): Candidate[] {
  const stockOf = ({ record, fit }: Candidate): number =>
    (priceOf(record) ?? 0) *
    Math.sqrt(fit.varianceRatio * (fit.perDay * (record.leadTimeDays ?? 0) + fit.varianceRatio));
  const linesOf = ({ record, fit }: Candidate): number => linesPerDay(record, fit);
  const [stock, lines] = [stockOf, linesOf].map(
    (of) => all.reduce((total, each) => total + of(each), 0) || 1,
  );
  let reached = 0.5;
  return ranked(all, (each) => stockOf(each) / linesOf(each)).flatMap((each) => {
    const chance = Math.min(1, (SAMPLE / 2) * (stockOf(each) / stock + linesOf(each) / lines));
    const isDrawn = Math.floor(reached + chance) > Math.floor(reached);
    reached += chance;
    return isDrawn ? { ...each, weight: 1 / chance } : [];
  });
}

export function* serviceCurves(
  fits: ReadonlyMap<ItemRecord, Fit>,
  { ways }: Shares,
  common: CommonInputs,
): Work<ServiceCurves | undefined> {
  const all = candidatesOf(fits);
  const isSampled = all.length > SAMPLE;
  const sample = isSampled ? sampleOf(all, common) : all;
  const price = "budget" in common.settings.shortage ? "stockValue" : "cost";
  const expedited = ways ?? (yield* waysOfAll(sample, "optimal", common));
  if (expedited.length === 0) return undefined;
  return {
    isSampled,
    withExpediting: curveOf(expedited, price),
    without: curveOf(yield* waysOfAll(sample, "never", common), price),
  };
}
