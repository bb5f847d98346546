import { EXAMPLE, referenceFor } from "../reference/cases";
import { expectNear } from "../support/numbers";
import { call, column, valueOf } from "../support/worksheet";

const [PENALTIES, FEES] = [
  [9, 99],
  [10, 50],
];

test.each(["optimal", "myopic"])(
  "MEASURE gives the %s cost, stock and saving of exact.json, two ways",
  async (policy) => {
    const table = (kind) => call("MEASURE", 40, 10, 1, 1, column(...PENALTIES), [FEES], ` ${policy} ${kind}`);
    const [costs, stocks, savings] = await Promise.all(["cost", "STOCK", "saving"].map(table));
    PENALTIES.forEach((p, i) =>
      FEES.forEach((Ke, j) => {
        const { never, immediate, [policy]: exact } = referenceFor({ ...EXAMPLE, p, Ke });
        expectNear(costs[i][j], exact.cost, 1e-12);
        expect(stocks[i][j]).toBe(exact.baseStock);
        expect(savings[i][j]).toBeCloseTo(1 - exact.cost / Math.min(never.cost, immediate.cost), 12);
      }),
    );
  },
);

test.each(["cost", "never saving", "", 0])(
  "MEASURE refuses the measure %j, with examples",
  async (measure) => {
    expect((await valueOf("MEASURE", 40, 10, 1, 1, 9, 10, measure)).message).toMatch(
      /^measure is .*"optimal cost"/,
    );
  },
);
