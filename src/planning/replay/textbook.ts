import { normalSecondLoss, normalTail } from "../../core/numerics/normal";
import { arrivalOfOrder, meanTime } from "../../core/warehouse/arrival";
import type { StockLevels } from "../policy";
import { inUnits, type LotTerms } from "../terms";

/** The target that the normal formula is held to: the fill rate, or else the chance of no stock-out that the costs imply. */
export function textbookTarget({ item, fillRate }: LotTerms): number {
  return fillRate ?? item.backorderCost / (item.backorderCost + item.holdingCost);
}

/**
 * The reorder point by the normal law, as a careful planner would set it: over the lead time and the
 * review, with the variance of demand and of the lead time, and with the batch counted. The units short in a review
 * are the backorders at its end less those at its start.
 */
export function textbookLevels(terms: LotTerms, orderQuantity: number): StockLevels {
  const { item, lot, grain } = terms;
  const perDay = item.demandRate * lot;
  const arrival = arrivalOfOrder(item.leadTime, item.delays);
  const leadTime = meanTime(arrival);
  const exposed = leadTime + item.review;
  const lateness = arrival.reduce(
    (total, { time, chance }) => total + chance * (perDay * (time - leadTime)) ** 2,
    0,
  );
  const deviationIn = (days: number): number =>
    Math.sqrt(perDay * days * (item.varianceRatio ?? 1) * lot + lateness);
  const backorders = (low: number, days: number): number => {
    const deviation = deviationIn(days);
    const loss = (position: number): number =>
      deviation === 0
        ? Math.max(0, -position) ** 2 / 2
        : deviation ** 2 * normalSecondLoss((position - perDay * days) / deviation);
    return (loss(low) - loss(low + orderQuantity)) / orderQuantity;
  };
  const missed = (low: number): number =>
    terms.fillRate === undefined
      ? normalTail((low + orderQuantity / 2 - perDay * exposed) / deviationIn(exposed))
      : (backorders(low, exposed) - backorders(low, leadTime)) / (perDay * item.review);

  // The smallest whole number of grains that meets the target. Half a grain corrects for the law being continuous.
  let low = -Math.round(orderQuantity / grain);
  let high = Math.ceil((perDay * exposed + 8 * deviationIn(exposed)) / grain);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (missed((middle + 0.5) * grain) <= 1 - textbookTarget(terms)) high = middle;
    else low = middle + 1;
  }
  return { reorderPoint: inUnits(low, grain), orderQuantity };
}
