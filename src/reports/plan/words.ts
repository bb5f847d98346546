/* How the plan's sentences write their numbers. */

export const unitsText = (units: number): string =>
  Number(units.toPrecision(12)).toLocaleString("en-US", { maximumFractionDigits: 3 });

export const moneyText = (amount: number): string =>
  amount.toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function chanceText(chance: number): string {
  return chance < 0.01 ? "under 1%" : chance > 0.99 ? "over 99%" : `${Math.round(100 * chance)}%`;
}
