import { STRICT } from "../../core/forecast/standards";
import { DAYS_IN } from "../../tables/calendar";
import type { ItemRecord, OrderRecord } from "../../tables/records";
import type { CommonInputs } from "../common-inputs";
import { isAsRecorded } from "../settings";
import { fitOf, isDivisible, type Fit } from "./fit";
import { forecastOf, type Method } from "./forecast";
import { historyOf } from "./history";
import { corrected, daysStopped, type Corrected } from "./misleading";
import { withOwnForecast } from "./own-forecast";
import { pooledOf } from "./slow-items";

type Inputs = Pick<CommonInputs, "asOf" | "settings">;

const NO_DEMAND: Fit = { perDay: 0, varianceRatio: 1, grain: 1, notes: [] };

/** The method before anything is learned from the catalogue. */
export const PLAIN_METHOD: Method = { ...STRICT, halfLife: Infinity, caution: 1 };

/** An item's history without what misleads, unless the user wants it as recorded. An item with a rate has none. */
export function usableHistory(
  item: ItemRecord,
  { settings }: Pick<Inputs, "settings">,
): Corrected | undefined {
  const { demand, stockOuts } = item;
  if (!demand || demand.kind === "rate") return undefined;
  return isAsRecorded(item, settings) ? { record: demand, notes: [] } : corrected(demand, stockOuts);
}

function fromHistory(item: ItemRecord, divisible: boolean, inputs: Inputs, method: Method): Fit | undefined {
  const history = usableHistory(item, inputs);
  if (!history) return item.demand && fitOf(item.demand, divisible);
  const flat = fitOf(history.record, divisible, method.halfLife);
  if (!(flat.perDay > 0)) return flat.perDay === 0 ? flat : undefined;
  const isWanted = isAsRecorded(item, inputs.settings) || item.customerOrders || item.forecast;
  const stopped = isWanted ? undefined : daysStopped(historyOf(history.record), flat.grain);
  if (stopped !== undefined) {
    const doubt = (item.netStock ?? 1) <= 0 ? " It has no stock, so check that this is not the reason." : "";
    return {
      ...NO_DEMAND,
      grain: flat.grain,
      notes: [`Taken as stopped: it has not sold for ${Math.round(stopped / DAYS_IN.month)} months.${doubt}`],
    };
  }
  const fit = forecastOf(history.record, flat, inputs.asOf, method);
  // Beside the user's forecast the history only gives the scatter, which a level that chases campaigns overstates.
  if (item.forecast)
    return {
      ...fit,
      varianceRatio: Math.min(fit.varianceRatio, flat.varianceRatio),
      evidence: flat.evidence,
      notes: [...history.notes, ...flat.notes],
    };
  const pooled =
    method.pool && !fit.errorOver
      ? pooledOf(historyOf(history.record), method.halfLife, method.pool)
      : undefined;
  return { ...fit, pooled, caution: method.caution, notes: [...history.notes, ...fit.notes] };
}

/** An item's demand law: from the user's forecast, or else from its history. It is undefined if the tables give no figure. */
export function demandOf(
  item: ItemRecord,
  lines: readonly OrderRecord[],
  inputs: Inputs,
  method = PLAIN_METHOD,
): Fit | undefined {
  const history = fromHistory(item, isDivisible(item, lines), inputs, method);
  if (item.forecast) return withOwnForecast(history, item.forecast, inputs.asOf);
  return history ?? (item.customerOrders && NO_DEMAND);
}
