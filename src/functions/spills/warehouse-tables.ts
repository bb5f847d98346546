import { itemAt, type Point } from "../../core/grid";
import type { LineAdvice } from "../../core/warehouse/advise";
import { bestReorder } from "../../core/warehouse/reorder";
import { bestRush } from "../../core/warehouse/rush";
import type { ReorderPolicy, WarehouseItem } from "../../core/warehouse/terms";
import type { Work } from "../../core/work";
import { rowForEach } from "../broadcast";
import type { Table } from "../cells";

type WarehousePoint = Point & Partial<Record<"orderCost" | "lineFee", number>>;
type Raw<Name extends string> = Readonly<Record<Name, unknown>>;

export function warehouseItemAt(point: WarehousePoint, delays?: readonly number[]): WarehouseItem {
  const { review, Q: orderQuantity, orderCost, lineFee } = point;
  return { ...itemAt(point), review, orderQuantity, orderCost, lineFee, delays };
}

const PARTS = ["cost per unit", "holding", "backorder", "expediting"];

export const REORDER_COLUMNS = [
  "reorder point",
  "order quantity",
  ...PARTS,
  "ordering",
  "share expedited",
  "fill rate",
];

export function* reorderRow(
  point: WarehousePoint,
  policy?: ReorderPolicy,
  delays?: readonly number[],
): Work<number[]> {
  const best = yield* bestReorder(warehouseItemAt(point, delays), policy);
  const { reorderPoint, orderQuantity, cost, holding, backorder, expediting, ordering } = best;
  return [
    reorderPoint,
    orderQuantity,
    cost,
    holding,
    backorder,
    expediting,
    ordering,
    best.shareExpedited,
    best.fillRate,
  ];
}

export function reorderTable(
  raw: Raw<keyof WarehousePoint | "policy">,
  delays?: readonly number[],
): Work<Table> {
  return rowForEach(REORDER_COLUMNS, raw, (given) =>
    reorderRow(given, given.policy as ReorderPolicy | undefined, delays),
  );
}

export function rushTable(raw: Raw<Exclude<keyof Point, "review" | "Q">>): Work<Table> {
  return rowForEach(
    ["base stock", "rush level", ...PARTS, "share rushed", "fill rate"],
    raw,
    function* (given) {
      const { baseStock, rushLevel, cost, holding, backorder, expediting, shareExpedited, fillRate } =
        yield* bestRush(itemAt(given));
      return [
        baseStock,
        Number.isFinite(rushLevel) ? rushLevel : "never",
        cost,
        holding,
        backorder,
        expediting,
        shareExpedited,
        fillRate,
      ];
    },
  );
}

export function* adviceTable(work: Work<(LineAdvice | undefined)[]>): Work<Table> {
  const header = ["action", "units to expedite", "fee", "expected saving"];
  const advice = yield* work;
  return [
    header,
    ...advice.map((line) => (line ? [line.action, line.units, line.fee, line.saving] : header.map(() => ""))),
  ];
}
