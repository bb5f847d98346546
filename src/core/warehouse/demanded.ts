import type { DemandLaw } from "../demand";
import type { BalanceTable } from "../numerics/balance";

/** The balance of every stock against the demand in a time. */
export type Demanded = (time: number) => BalanceTable;

/** Makes each table once. Costs only decide how far into the tails a law looks, so other costs can share them. */
export function demandedUnder(law: DemandLaw): Demanded {
  const tables = new Map<number, BalanceTable>();
  return (time) => {
    let table = tables.get(time);
    if (!table) tables.set(time, (table = law.unitsDemanded(time)));
    return table;
  };
}
