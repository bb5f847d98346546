import { InputError } from "./errors";
import type { Item } from "./item";
import { LIMITS, WAREHOUSE_LIMITS } from "./limits";
import { checkLimit, checkNotNegative, checkPositive, checkVarianceRatio, checkWhole } from "./validate";

/** An item's parameters by the paper's symbols, in the order that every function takes them. */
export const ITEM_PARAMETERS = ["l", "le", "lambda", "h", "p", "Ke", "vmr"] as const;
export const PARAMETERS = [...ITEM_PARAMETERS, "review", "Q"] as const;
export type Parameter = (typeof PARAMETERS)[number];

/** The parameters that may be left out, with the values that give the paper's model. */
export const PAPER_VALUES = { vmr: 1, review: 0, Q: 1 } as const;
export type Optional = keyof typeof PAPER_VALUES;

export type Point = Readonly<
  Record<Exclude<Parameter, Optional>, number> & Partial<Record<Optional, number>>
>;

/** A list of values for each parameter. */
export type Grid = { readonly [Name in keyof Point]: readonly number[] };

/** A position in the grid: for each parameter, which of its values. Those not named take their first. */
export type Position = Readonly<Partial<Record<Parameter, number>>>;

export function itemAt(point: Point): Item {
  return {
    leadTime: point.l,
    expeditedLeadTime: point.le,
    demandRate: point.lambda,
    holdingCost: point.h,
    backorderCost: point.p,
    expediteFee: point.Ke,
    varianceRatio: point.vmr ?? 1,
  };
}

/** Checks the rules that a value must meet whatever the other parameters are. */
export function checkParameter(name: Parameter, value: number): void {
  if (name === "vmr") checkVarianceRatio(value);
  else if (name === "Q") checkWhole(name, value, 1, WAREHOUSE_LIMITS.orderQuantity);
  else if (name === "lambda" || name === "h" || name === "p") checkPositive(name, value);
  else checkNotNegative(name, value);
}

/** The parameters that a grid gives: an optional one only when it is there. */
export function parametersOf(grid: Grid): Parameter[] {
  return PARAMETERS.filter((name) => grid[name] !== undefined);
}

export function valuesOf(grid: Grid, name: Parameter): readonly number[] {
  return grid[name] ?? [PAPER_VALUES[name as Optional]];
}

export function countPoints(grid: Grid, names: readonly Parameter[] = PARAMETERS): number {
  return names.reduce((count, name) => count * valuesOf(grid, name).length, 1);
}

export function checkGridRows(rows: number): void {
  checkLimit("rows", rows, LIMITS.gridRows, "The number of grid rows");
}

export function checkGrid(grid: Grid): void {
  checkGridRows(countPoints(grid));
  for (const name of PARAMETERS) {
    if (valuesOf(grid, name).length === 0)
      throw new InputError(name, `${name} has no values, but needs at least one.`);
    for (const value of valuesOf(grid, name)) checkParameter(name, value);
  }
}

export function pointAt(grid: Grid, position: Position): Required<Point> {
  const point = { l: 0, le: 0, lambda: 0, h: 0, p: 0, Ke: 0, vmr: 0, review: 0, Q: 0 };
  for (const name of PARAMETERS) point[name] = valuesOf(grid, name)[position[name] ?? 0];
  return point;
}

/** True for a grid with reviews or batches, which the paper's four policies do not cover. */
export function isWarehouse(grid: Grid): boolean {
  return grid.review !== undefined || grid.Q !== undefined;
}

export function rankOf(grid: Grid, position: Position): number {
  return PARAMETERS.reduce((rank, name) => rank * valuesOf(grid, name).length + (position[name] ?? 0), 0);
}

/** The combination of the given rank, with the last parameter varying fastest. */
export function pointOf(grid: Grid, rank: number): Required<Point> {
  const position: Partial<Record<Parameter, number>> = {};
  for (let i = PARAMETERS.length - 1, rest = rank; i >= 0; i--) {
    const { length } = valuesOf(grid, PARAMETERS[i]);
    position[PARAMETERS[i]] = rest % length;
    rest = Math.floor(rest / length);
  }
  return pointAt(grid, position);
}
