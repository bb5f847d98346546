import { InputError, LimitError } from "./errors";
import { POLICIES, type CostRates, type Demand, type Item, type Terms } from "./item";
import { LIMITS } from "./limits";

/** A product such as 0.1 × 1e7 may round to just above a limit that it is meant to meet. */
const ROUNDING = 1 + 1e-12;

/** A number as a message shows it. */
export function shown(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e10) return value.toLocaleString("en-US");
  const rounded = Number(value.toPrecision(15));
  return Math.abs(rounded) >= 1e10 ? rounded.toExponential() : String(rounded);
}

function refuse(name: string, value: number, rule: string): never {
  // Rounding must not hide the very fraction that breaks the rule.
  const text = Number.isInteger(value) ? shown(value) : String(value);
  throw new InputError(name, `${name} is ${text}, but must be ${rule}.`);
}

export function checkLimit(name: string, value: number, limit: number, what: string = name): void {
  if (value <= limit * ROUNDING) return;
  throw new LimitError(name, `${what} is ${shown(value)}, above the limit of ${shown(limit)}.`);
}

export function checkNumber(name: string, value: number): void {
  if (!Number.isFinite(value)) {
    throw new InputError(name, `${name} is ${String(value)}, but must be a finite number.`);
  }
  if (Math.abs(value) > LIMITS.magnitude) {
    checkLimit(name, Math.abs(value), LIMITS.magnitude, `The size of ${name}`);
  }
}

export function checkNotNegative(name: string, value: number): void {
  checkNumber(name, value);
  if (value < 0) refuse(name, value, "0 or more");
}

export function checkPositive(name: string, value: number): void {
  checkNumber(name, value);
  if (value <= 0) refuse(name, value, "above 0");
  if (value * LIMITS.magnitude * ROUNDING < 1) {
    throw new LimitError(
      name,
      `${name} is ${shown(value)}, below the limit of ${shown(1 / LIMITS.magnitude)}.`,
    );
  }
}

/** `least` is -Infinity where negative numbers are allowed. */
export function checkWhole(name: string, value: number, least = 0, limit: number = LIMITS.count): void {
  checkNumber(name, value);
  if (!Number.isInteger(value) || value < least) {
    refuse(name, value, least === -Infinity ? "a whole number" : `a whole number, ${least} or more`);
  }
  checkLimit(name, Math.abs(value), limit, value < 0 ? `The size of ${name}` : name);
}

export function checkVarianceRatio(value: number): void {
  checkNumber("vmr", value);
  if (value < 1) refuse("vmr", value, "1 or more");
  checkLimit("vmr", value, LIMITS.varianceRatio);
}

export function checkPolicy(policy: string, allowed: readonly string[] = POLICIES): void {
  if (allowed.includes(policy)) return;
  throw new InputError("policy", `policy is "${policy}", but must be one of: ${allowed.join(", ")}.`);
}

export function checkRates({ demandRate, holdingCost, backorderCost }: Demand & CostRates): void {
  checkPositive("lambda", demandRate);
  checkPositive("h", holdingCost);
  checkPositive("p", backorderCost);
  checkLimit("p", backorderCost / holdingCost, LIMITS.costRatio, "The ratio p/h");
  checkLimit("h", holdingCost / backorderCost, LIMITS.costRatio, "The ratio h/p");
}

function isLumpy(demand: Demand): boolean {
  return (demand.varianceRatio ?? 1) > 1;
}

export function checkLeadTimeDemand(name: string, time: number, demand: Demand): void {
  const limit = isLumpy(demand) ? LIMITS.lumpyLeadTimeDemand : LIMITS.leadTimeDemand;
  const units = demand.demandRate * time;
  if (units <= limit) return;
  checkLimit(
    name,
    units,
    limit,
    `${isLumpy(demand) ? "With vmr above 1, lead" : "Lead"}-time demand lambda*${name}`,
  );
}

/** With continuous review, batches and shared stock need the cost of every stock, as the myopic policy does. */
export function checkBatchReach(name: string, time: number, demand: Demand): void {
  checkEveryStock(name, time, demand, "For batches or shared stock with a review of 0");
}

function checkEveryStock(name: string, time: number, demand: Demand, purpose: string): void {
  const limit = isLumpy(demand) ? LIMITS.lumpyMyopicLeadTimeDemand : LIMITS.myopicLeadTimeDemand;
  const what = `${purpose}${isLumpy(demand) ? " with vmr above 1" : ""}, lead-time demand lambda*${name}`;
  checkLimit(name, demand.demandRate * time, limit, what);
}

export function checkMyopicReach(item: Item): void {
  if (item.leadTime > item.expeditedLeadTime)
    checkEveryStock("l", item.leadTime, item, "For the myopic policy");
}

export function checkTerms(terms: Terms): void {
  checkNotNegative("le", terms.expeditedLeadTime);
  checkRates(terms);
  checkNotNegative("Ke", terms.expediteFee);
  checkVarianceRatio(terms.varianceRatio ?? 1);
  checkLeadTimeDemand("le", terms.expeditedLeadTime, terms);
}

export function checkItem(item: Item): void {
  checkNotNegative("l", item.leadTime);
  checkTerms(item);
  checkLeadTimeDemand("l", item.leadTime, item);
}
