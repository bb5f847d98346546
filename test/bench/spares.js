/*
 * A made-up catalogue like the 5,000 RAF spares (github.com/danieldehaan96/spdf): 84 months, demand in
 * about one month of ten, lumpy sizes, and lead times of up to two years.
 */
const { uniformFloat64 } = require("pure-rand/distribution/uniformFloat64");
const { mersenne } = require("pure-rand/generator/mersenne");

const MONTH = 365 / 12;

function spares(count) {
  const generator = mersenne(1996);
  const uniform = () => 1 - uniformFloat64(generator);
  const logNormal = (median, spread) =>
    median * Math.exp(spread * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()));
  return Array.from({ length: count }, (_, i) => {
    const [chance, size] = [0.05 + 0.11 * uniform(), 1 + Math.min(600, logNormal(3, 1.6))];
    const units = Array.from({ length: 84 }, (_, month) =>
      month === i % 50 || uniform() < chance
        ? 1 + Math.floor(Math.log(uniform()) / Math.log(1 - 1 / size))
        : 0,
    );
    return {
      code: String(i),
      where: { table: "spares", row: i + 2 },
      doubts: [],
      leadTimeDays: MONTH * Math.min(24, Math.round(logNormal(8, 0.6))),
      price: logNormal(10, 2),
      demand: { kind: "periods", periodDays: MONTH, units },
    };
  });
}

const recordsOf = (items) => ({ asOf: 46_377, items, problems: [], assumptions: [] });

module.exports = { spares, recordsOf };
