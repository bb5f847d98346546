import { DAYS_IN } from "../tables/calendar";
import type { OrderRecord } from "../tables/records";
import type { ExpectedDemand } from "./demand/expected";

const TIMES_THE_NEED = 1000;

/** A shorter lead time would make an ordinary batch look absurd. */
const SHORTEST_NEED_DAYS = DAYS_IN.year / 12;

/**
 * Doubts about quantities that dwarf the need, which is the demand of a lead time and one more
 * sale. They are usually in another unit, or a code in the wrong column; they still count as given.
 */
export function doubtsOnSize(
  netStock: number | undefined,
  lines: readonly OrderRecord[],
  demand: ExpectedDemand,
  leadTime: number,
): string[] {
  const { perDay, varianceRatio } = demand.fit;
  const most =
    TIMES_THE_NEED * (perDay * Math.max(leadTime, SHORTEST_NEED_DAYS) + varianceRatio) +
    demand.orderedBy(Infinity);
  const doubt = (what: string): string => `${what} is over a thousand times the need: check its unit.`;
  return [
    ...(Math.abs(netStock ?? 0) > most ? [doubt("The stock figure")] : []),
    ...(lines.some(({ quantity }) => quantity > most) ? [doubt("An order line")] : []),
  ];
}
