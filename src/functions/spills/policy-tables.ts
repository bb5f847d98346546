import { comparePolicies } from "../../core/compare";
import { listThresholds } from "../../core/decision";
import { LimitError } from "../../core/errors";
import { itemAt, type Point } from "../../core/grid";
import { POLICIES, type Policy, type ThresholdPolicy } from "../../core/item";
import { simulate, type SimulationOptions } from "../../core/simulation/simulate";
import { supplierPolicy } from "../../core/supplier";
import type { Work } from "../../core/work";
import { errorCellOf } from "../arguments";
import type { ResultCell, Table } from "../cells";

/** A time that may be infinite, as a cell. */
export function timeOrNever(time: number): ResultCell {
  return time === Infinity ? "never" : time;
}

export function* thresholdsTable(point: Omit<Point, "l">, policy?: Policy, maxN?: number): Work<Table> {
  // The core refuses the policies that have no thresholds.
  const thresholds = yield* listThresholds(
    itemAt({ ...point, l: 0 }),
    policy as ThresholdPolicy | undefined,
    maxN,
  );
  return [
    ["n", "threshold", "expedite from remaining time"],
    ...thresholds.map((threshold, n) => [n, timeOrNever(threshold), timeOrNever(point.le + threshold)]),
  ];
}

const COMPARE_HEADER = [
  "policy",
  "base stock",
  "cost per unit",
  "holding",
  "backorder",
  "expediting",
  "share expedited",
  "fill rate",
  "cost per unit of time",
  "saving",
];

export function* compareTable(point: Point): Work<Table> {
  const results = yield* comparePolicies(itemAt(point));
  const rows = POLICIES.map((policy): ResultCell[] => {
    const result = results[policy];
    if (result instanceof LimitError)
      return [policy, ...COMPARE_HEADER.slice(1).map(() => errorCellOf(result))];
    const { baseStock, cost, holding, backorder, expediting, shareExpedited, fillRate, saving } = result;
    return [
      policy,
      baseStock,
      cost,
      holding,
      backorder,
      expediting,
      shareExpedited,
      fillRate,
      cost * point.lambda,
      saving,
    ];
  });
  return [COMPARE_HEADER, ...rows];
}

export function supplierTable(batchSize: number, reorderPoint: number, point: Point): Table {
  const policy = supplierPolicy(batchSize, reorderPoint, itemAt(point));
  return [
    ["quantity", "value"],
    ["base stock b*", policy.baseStock],
    ["batches m", policy.batches],
    ["order at retailer position r + n", policy.triggerPosition],
    ["order up to mQ", policy.orderUpTo],
    ["proved optimal", policy.provedOptimal ? "yes" : "no"],
  ];
}

export function* simulationTable(point: Point, options: SimulationOptions): Work<Table> {
  const run = yield* simulate(itemAt(point), options);
  const rows = [
    ["cost per unit", run.exact.cost, run.cost],
    ["cost per unit, pooled stock", "", run.pooledCost],
    ["share expedited", run.exact.shareExpedited, run.shareExpedited],
    ["fill rate", run.exact.fillRate, run.fillRate],
  ] as const;
  return [
    ["measure", "exact", "simulated", "95% half-width"],
    ...rows.map(([measure, exact, { mean, halfWidth }]) => [
      measure,
      exact,
      mean,
      halfWidth ?? "run too short",
    ]),
  ];
}
