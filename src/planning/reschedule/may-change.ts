import { DAYS_IN } from "../../tables/calendar";
import type { ItemRecord } from "../../tables/records";
import type { CommonInputs } from "../common-inputs";
import { usableHistory } from "../demand";
import { historyOf } from "../demand/history";
import type { StockLevels } from "../policy";
import { unitsOf } from "../supply";
import type { Position } from "../today";

/*
 * Which items may have their lines changed at all. As a line's date nears, chance alone makes many look early,
 * and to chase that would move lines to and fro. And a history may be low for want of stock, or for being new.
 */

/**
 * True if an item with no demand can be taken to need nothing more. With no stock, that may be why it does not
 * sell. One that is in no line of the history may be new, or used in ways that the history does not show.
 */
export function hasEnded({ demand, notOrdered, forecast, netStock = 0 }: ItemRecord): boolean {
  return (
    !!notOrdered || !!forecast || (netStock > 0 && (demand?.kind !== "lines" || demand.lines.length > 0))
  );
}

/** An item whose first demand is this recent, in a history that is longer, is taken to be in its launch. */
const LAUNCH_DAYS = DAYS_IN.quarter;

function isInLaunch({ demand, forecast }: ItemRecord): boolean {
  if (forecast || !demand || demand.kind === "rate") return false;
  const { units, periodDays } = historyOf(demand);
  const first = units.findIndex((total) => total > 0);
  return first * periodDays > LAUNCH_DAYS && (units.length - first) * periodDays <= LAUNCH_DAYS;
}

/** Until a year and a month have passed, a one-off may be a yearly sale or a new level, and the lines may be for that. */
const ONE_OFF_DAYS = DAYS_IN.year + DAYS_IN.month;

/** False if a surplus may only seem to be one. A doubt may be about a customer's order that could not be read. */
export function isDemandKnown(record: ItemRecord, common: CommonInputs): boolean {
  if (record.doubts.length > 0) return false;
  if (record.notOrdered || record.forecast) return true;
  return (usableHistory(record, common)?.daysSinceOneOff ?? Infinity) >= ONE_OFF_DAYS;
}

/** True if the item has clearly more in stock and on order than today's levels ask for, and that can be trusted. */
export function hasSurplus(
  { record, netStock, arrivals, demand, terms }: Position,
  levels: StockLevels | undefined,
  leastShift: number,
): boolean {
  const { perDay, varianceRatio } = demand.fit;
  if (levels ? !record.notOrdered && isInLaunch(record) : demand.orders.length === 0 && !hasEnded(record))
    return false;
  const wanted = levels
    ? levels.reorderPoint + levels.orderQuantity + Math.max(perDay * leastShift, varianceRatio)
    : demand.orderedBy(terms.item.leadTime);
  return netStock + unitsOf(arrivals) > wanted;
}
