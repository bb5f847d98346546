import reference from "../reference/warehouse.json";
import { expectNear } from "../support/numbers";
import { HostError, call } from "../support/worksheet";

const columnsOf = (rows, names) => names.split(" ").map((name) => rows.map((row) => [row[name] ?? 0]));

test("REORDER spills a row of warehouse.json for each item of its columns", async () => {
  const [, ...rows] = await call(
    "REORDER",
    ...columnsOf(reference.reorder, "l le lambda h p Ke review Q orderCost lineFee policy vmr"),
  );
  reference.reorder.forEach(
    ({ reorderPoint, orderQuantity, cost, holding, backorder, ordering, shareExpedited, fillRate }, i) => {
      const expected = [
        reorderPoint,
        orderQuantity,
        cost,
        holding,
        backorder,
        cost - holding - backorder - ordering,
        ordering,
        shareExpedited,
        fillRate,
      ];
      expected.forEach((value, j) => expectNear(rows[i][j], value, 1e-9, j === 5 ? 1e-13 : 0));
    },
  );
});

test("RUSH does the same", async () => {
  const [, ...rows] = await call("RUSH", ...columnsOf(reference.rush, "l le lambda h p Ke vmr"));
  reference.rush.forEach(
    ({ baseStock, rushLevel, cost, holding, backorder, Ke, shareExpedited, fillRate }, i) =>
      [baseStock, rushLevel, cost, holding, backorder, Ke * shareExpedited, shareExpedited, fillRate].forEach(
        (value, j) => expectNear(rows[i][j], value, 1e-9),
      ),
  );
});

test("a bad item spoils only its own row, and a table of items is refused", async () => {
  const [, good, bad] = await call("REORDER", 40, 10, [[1], [-1]], 1, 9, 10, 7);
  expect(good[0]).toBe(49);
  expect(bad.every((cell) => cell instanceof HostError && /lambda is -1/.test(cell.message))).toBe(true);
  expect((await call("RUSH", [[40], [50]], [[10, 5]], 1, 1, 9, 10))[0][0].message).toMatch(
    /le is a range of 1 by 2/,
  );
});

test("ADVISE lists each line in the order given, and leaves a row of no units blank", async () => {
  const { costOfWaiting, bestCost } = reference.pipelines[5];
  const [, ...rows] = await call(
    "ADVISE",
    [[25], [null], [39], [15]],
    [[12], [null], [40], [8]],
    3,
    10,
    1,
    1,
    19,
    1,
    7,
    60,
  );
  expect(rows.map((row) => row.slice(0, 3))).toEqual([
    ["expedite", 12, 72],
    ["", "", ""],
    ["wait", 0, 0],
    ["wait", 0, 0],
  ]);
  expectNear(rows[0][3], costOfWaiting - bestCost, 1e-9);
});

test("PENALTY broadcasts, and REORDER meets each target at its result", async () => {
  const targets = [0.8, 0.95, 0.99];
  const table = await call(
    "PENALTY",
    40,
    10,
    [[0.1, 3]],
    1,
    targets.map((target) => [target]),
    10,
    7,
    4,
  );
  for (const [i, row] of table.entries())
    for (const [j, p] of row.entries())
      expect((await call("REORDER", 40, 10, [0.1, 3][j], 1, p, 10, 7, 4))[1][8]).toBeGreaterThanOrEqual(
        targets[i],
      );
  expect(table.flat()).toHaveLength(6);
});
