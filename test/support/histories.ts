import { exampleItem } from "./planning";

/* Simulated histories, in which customers come at random and take a geometric number of units. */

export const MONTH = 365 / 12;

/** Units a month, and vmr. */
const LAWS = [1, 3, 10, 30].flatMap((rate) => [1, 1, 3, 8].map((ratio) => [rate, ratio]));

function customers(seed) {
  let state = seed;
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  /** Those of one unit of time. */
  return (rate, ratio) => {
    const repeat = (ratio - 1) / (ratio + 1);
    const sales = [];
    for (let time = 0; (time -= Math.log(uniform()) / (rate * (1 - repeat))) < 1;)
      sales.push({ time, units: 1 + (repeat && Math.floor(Math.log(uniform()) / Math.log(repeat))) });
    return sales;
  };
}

const itemOf = (i, demand) =>
  exampleItem({
    code: `P-${i}`,
    demand,
    leadTimeDays: [30, 60, 90][i % 3],
    price: 20,
    backorderCostPerDay: undefined,
    expediteFee: undefined,
  });

export function monthlyItems(count, months, trend = () => 1, laws = LAWS) {
  const draw = customers(2003);
  return Array.from({ length: count }, (_, i) => {
    const [rate, ratio] = laws[i % laws.length];
    const units = Array.from({ length: months }, (_, month) =>
      draw(rate * trend(month, i), ratio).reduce((total, sale) => total + sale.units, 0),
    );
    return itemOf(i, { kind: "periods", periodDays: MONTH, units });
  });
}

/** `lawOf` gives an item's units a day, and vmr. */
export function salesLines(count, days, lawOf = (i) => [1, 1 + i]) {
  const draw = customers(1991);
  return Array.from({ length: count }, (_, i) => {
    const [rate, ratio] = lawOf(i);
    const lines = draw(rate * days, ratio).map(({ time, units }) => ({
      day: Math.floor(time * days),
      units,
    }));
    return itemOf(i, { kind: "lines", from: 0, to: days - 1, lines });
  });
}
