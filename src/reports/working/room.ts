import { STUDY } from "../../core/appendix/study";
import { rulesFor } from "../../core/cache";
import { DemandLaw } from "../../core/demand";
import { InputError, LimitError } from "../../core/errors";
import { itemAt, type Point } from "../../core/grid";
import { bestStock } from "../../core/solve";
import { checkItem, checkNumber, shown } from "../../core/validate";

/** The size of the tables. The solver is asked only for this; no result of its goes into the sheet. */
export interface Room {
  /** The last n with a column. */
  readonly lastStock: number;
  /** The last stage with a row, for each threshold policy. */
  readonly lastStage: Readonly<Record<"optimal" | "myopic", number>>;
}

/** The factor by which demand may grow, unless more is asked for. */
export const USUAL_ROOM = 1.25;

/** The formulas grow with the square of this, and their work with its cube. */
export const MOST_STOCK = 320;

/** Columns to spare, for inputs between those that are tried. */
const SPARE = 2;

function refuse(stock: number, growth: number): never {
  throw new LimitError(
    "lambda",
    `With room for ${shown(growth)} times the demand and any of the paper's p and Ke, the working needs stock levels up to ${shown(Math.ceil(stock))} or more, above the limit of ${MOST_STOCK}. That is a lead-time demand of about 200.`,
  );
}

/** Room for the item, for it with any of the paper's p and Ke, and for all those with `growth` times the demand. */
export function roomFor(point: Point, growth: number): Room {
  const item = itemAt(point);
  checkItem(item);
  if (item.varianceRatio !== 1 || (point.review ?? 0) !== 0 || (point.Q ?? 1) !== 1)
    throw new InputError(
      "vmr",
      "The working is of the paper's model: a vmr of 1, a review of 0 and a Q of 1.",
    );
  checkNumber("room", growth);
  if (growth < 1) throw new InputError("room", `room is ${shown(growth)}, but must be 1 or more.`);
  const demand = growth * point.lambda * Math.max(point.l, point.le);
  if (demand > MOST_STOCK) refuse(demand, growth);

  let [lastStock, optimal, myopic] = [0, 0, 0];
  for (const demandRate of [point.lambda, growth * point.lambda])
    for (const backorderCost of [point.p, ...STUDY.p]) {
      // The paper's p may be beyond the solver's ratio to a very small or large h.
      if (backorderCost !== point.p && Math.abs(Math.log10(backorderCost / point.h)) > 8) continue;
      const moved = { ...item, demandRate, backorderCost };
      // No stock can be best whose holding cost alone, without expediting, is above the cost of never expediting.
      const { baseStock, cost } = bestStock(moved, "never");
      const balances = new DemandLaw(moved).unitsDemanded(point.l);
      let stock = baseStock;
      while ((point.h * balances.at(stock).surplus) / demandRate < cost) stock++;
      lastStock = Math.max(lastStock, stock);
      optimal = Math.max(optimal, bestStock(moved, "immediate").baseStock);
      const cheapest = { ...moved, expediteFee: Math.min(point.Ke, ...STUDY.Ke) };
      if (point.l > point.le)
        myopic = Math.max(
          myopic,
          rulesFor(cheapest)
            .of("myopic")
            .thresholds.lastReached(point.l - point.le),
        );
    }
  lastStock = Math.max(lastStock, optimal + 1) + SPARE;
  if (lastStock > MOST_STOCK) refuse(lastStock, growth);
  // A lower fee moves the myopic boundary out, so it gets every row that costs little.
  const rows = lastStock <= 100 ? lastStock : myopic + SPARE;
  return { lastStock, lastStage: { optimal: optimal + SPARE, myopic: Math.min(lastStock - 1, rows) } };
}
