import { plural } from "../../functions/number-text";
import type { Plan } from "../../planning";
import { targetRemarks } from "./totals";

/** What became of the open lines. There is no all-clear for lines that were not assessed. */
export function expediteVerdict({ lines, expedite, overFeeLimit: { length: overFeeLimit } }: Plan): string {
  if (!lines) return "With no table of order lines, there is no expedite list.";
  if (lines.open === 0) return "No order line is open, so none was assessed.";
  if (lines.assessed === 0)
    return `None of the ${plural(lines.open, "open line")} could be assessed: see the problems.`;
  const missed = lines.open - lines.assessed;
  const found = expedite.length === 0 ? "None" : expedite.length.toLocaleString("en-US");
  return [
    `${found} of the ${plural(lines.assessed, "line")} assessed ${expedite.length > 1 ? "are" : "is"} worth expediting today${overFeeLimit > 0 ? " within the limit on fees" : ""}.`,
    ...(overFeeLimit > 0 ? [`${plural(overFeeLimit, "more expedite")} would pay without that limit.`] : []),
    ...(lines.belowMinimum > 0
      ? [`${plural(lines.belowMinimum, "more line")} would save less than the minimum.`]
      : []),
    ...(missed > 0 ? [`${plural(missed, "line")} could not be assessed: see the problems.`] : []),
  ].join(" ");
}

export function planSummary(plan: Plan): string {
  const { items, itemsLeftOut, postpone, cancel, chase, problems } = plan;
  const toOrder = items.filter((item) => item.orderNow).length;
  const urgent = items.filter((item) => item.expediteNow).length;
  const short = items.filter((item) => item.isShort).length;
  const serious = problems.filter(({ severity }) => severity !== "passed over").length;
  return [
    `${plural(items.length, "item")} planned${itemsLeftOut > 0 ? `, ${itemsLeftOut.toLocaleString("en-US")} left out` : ""}.`,
    ...targetRemarks(plan),
    expediteVerdict(plan),
    ...(toOrder > 0
      ? [
          `${plural(toOrder, "item")} to order${urgent > 0 ? `, ${urgent.toLocaleString("en-US")} with units to expedite at once` : ""}.`,
        ]
      : []),
    ...(postpone.length > 0 ? [`${plural(postpone.length, "line")} to postpone.`] : []),
    ...(cancel.length > 0 ? [`${plural(cancel.length, "line")} to cancel or reduce.`] : []),
    ...(chase.length > 0 ? [`${plural(chase.length, "line")} to chase.`] : []),
    ...(short > 0 ? [`${plural(short, "item")} short with nothing on order.`] : []),
    ...(serious > 0 ? [`${plural(serious, "problem")} listed.`] : []),
  ].join(" ");
}
