/* A made-up distributor for the benchmark: three years of monthly sales, open lines, and perhaps all that is coming. */
const { uniformFloat64 } = require("pure-rand/distribution/uniformFloat64");
const { mersenne } = require("pure-rand/generator/mersenne");

const [AS_OF, MONTH] = [46_377, 365 / 12];
const DELAYS = [
  [-5, -2, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 5, 7, 9, 12, 16, 22, 35],
  [-20, -10, -6, -3, -1, 0, 0, 0, 0, 3, 6, 10, 15, 20, 26, 33, 42, 54, 70, 100],
];

/** With `coming`, each item also has a forecast, three customers' orders and a late supplier. `scale` multiplies all quantities. */
function distributor(count, coming, scale = 1) {
  const generator = mersenne(2026);
  const uniform = () => uniformFloat64(generator);
  const pick = (values) => values[Math.floor(uniform() * values.length)];
  const where = { table: "items", row: 2 };
  const [open, deliveries] = [[], []];
  const items = Array.from({ length: count }, (_, i) => {
    const [rate, ratio, leadTimeDays] = [
      scale * pick([0.15, 0.4, 0.8, 1.3]),
      pick([1, 2, 4]),
      pick([40, 60, 80]),
    ];
    const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
    const units = Array.from({ length: 36 }, () =>
      Math.max(0, Math.round(rate * MONTH + Math.sqrt(rate * MONTH * ratio) * normal())),
    );
    const forecast = Array.from({ length: 12 }, (_, month) => ({
      from: AS_OF + 30 * month - 20,
      to: AS_OF + 30 * month + 10,
      units: 30 * rate * (0.5 + uniform()),
    }));
    const customerOrders = [0, 1, 2].map((k) => ({
      order: "",
      due: AS_OF + 20 * k + Math.floor(20 * uniform()),
      quantity: Math.ceil(5 * rate * uniform()),
    }));
    const item = {
      code: String(i),
      where,
      doubts: [],
      supplier: `S${i % 20}`,
      leadTimeDays,
      price: 100,
      netStock: Math.round(25 * rate * uniform()),
      demand: { kind: "periods", periodDays: MONTH, start: AS_OF - 1116, units },
      ...(coming && { forecast, customerOrders }),
    };
    for (let k = 1; k <= 4; k++)
      open.push({
        order: `${i}-${k}`,
        line: "",
        item,
        supplier: item.supplier,
        where,
        due: AS_OF + Math.floor((leadTimeDays * (k - uniform())) / 4),
        quantity: Math.ceil((rate * leadTimeDays) / 4),
      });
    for (let k = 0; k < 4; k++)
      deliveries.push({
        item,
        supplier: item.supplier,
        due: AS_OF - 200,
        received: AS_OF - 200 + pick(DELAYS[i % 2]),
      });
    return item;
  });
  const orders = { open, closed: 0, received: 0, repeated: 0, leftOut: 0 };
  return { asOf: AS_OF, items, orders, problems: [], assumptions: [], ...(coming && { deliveries }) };
}

module.exports = { distributor };
