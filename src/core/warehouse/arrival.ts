/** One time at which a unit may arrive, and the chance of that. */
export interface Possibility {
  readonly time: number;
  readonly chance: number;
}

/** When a unit may arrive, earliest first. */
export type Arrival = readonly Possibility[];

export const surelyAt = (time: number): Arrival => [{ time, chance: 1 }];

/** Some equally likely times, with equal ones taken together. */
function equallyLikely(times: readonly number[]): Arrival {
  const counts = new Map<number, number>();
  for (const time of times) counts.set(time, (counts.get(time) ?? 0) + 1);
  return [...counts]
    .sort(([a], [b]) => a - b)
    .map(([time, count]) => ({ time, chance: count / times.length }));
}

/** The one delay that a supplier always has, which is 0 with none given. It is undefined if the delays differ. */
export function sureDelay(delays: readonly number[] = []): number | undefined {
  return delays.every((delay) => delay === delays[0]) ? (delays[0] ?? 0) : undefined;
}

/**
 * The arrival of an open line. Only the delays that leave it still to come are kept, so there may be no
 * time left. Where the delay is sure, a line that is overdue is taken to arrive now.
 */
export function arrivalOfLine(remaining: number, delays: readonly number[] = []): Arrival {
  const sure = sureDelay(delays);
  if (sure !== undefined) return surelyAt(Math.max(0, remaining + sure));
  return equallyLikely(delays.map((delay) => remaining + delay).filter((time) => time >= 0));
}

/** The arrival of an order that is placed now. */
export function arrivalOfOrder(leadTime: number, delays: readonly number[] = []): Arrival {
  return delays.length === 0
    ? surelyAt(leadTime)
    : equallyLikely(delays.map((delay) => Math.max(0, leadTime + delay)));
}

export const meanTime = (arrival: Arrival): number =>
  arrival.reduce((total, { time, chance }) => total + time * chance, 0);
export const latestTime = (arrival: Arrival): number => arrival.at(-1)?.time ?? 0;
