import type { Day } from "../tables/calendar";
import type { ItemRecord, OrderRecord } from "../tables/records";
import { fitOf, isDivisible, type Fit } from "./fit";
import { withOwnForecast } from "./own-forecast";

const NO_DEMAND: Fit = { perDay: 0, varianceRatio: 1, grain: 1, notes: [] };

/** An item's demand law: from the user's forecast, or else from its history. It is undefined if the tables give no figure. */
export function demandOf(
  record: ItemRecord,
  lines: readonly OrderRecord[],
  asOf: Day,
  halfLife = Infinity,
): Fit | undefined {
  const fitted = record.demand && fitOf(record.demand, isDivisible(record, lines), halfLife);
  const history = Number.isNaN(fitted?.perDay) ? undefined : fitted;
  if (record.forecast) return withOwnForecast(history, record.forecast, asOf);
  return history ?? (record.customerOrders && NO_DEMAND);
}
