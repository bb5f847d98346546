import reference from "../reference/outlook.json";
import { expectNear } from "../support/numbers";
import { call } from "../support/worksheet";

const listsOf = ({ netStock, supply, firm, forecast, period }) => [
  netStock,
  supply,
  firm.length > 0 ? firm : 0,
  [forecast],
  period,
];

test.each([0, 11, 19, 31])("OUTLOOK saves what case %i of outlook.json does", async (i) => {
  const { le, h, p, Ke, review, lineFee, vmr, delays, saving } = reference.outlook[i];
  const [, ...rows] = await call(
    "OUTLOOK",
    ...listsOf(reference.outlook[i]),
    le,
    h,
    p,
    Ke,
    review,
    lineFee,
    vmr,
    [delays],
  );
  expectNear(
    rows.reduce((total, row) => total + row[3], 0),
    saving,
    1e-9,
  );
});

test.each([0, 2, 11, 15])("ORDERNOW orders what case %i of outlook.json does", async (i) => {
  const { l, le, h, p, Ke, review, Q, lineFee, vmr, order } = reference.outlook[i];
  expect(
    await call("ORDERNOW", ...listsOf(reference.outlook[i]), l, le, h, p, Ke, review, Q, lineFee, vmr),
  ).toEqual([[order]]);
});

const TERMS = [10, 1, 19, 10, 7];

test("marked lines are not offered, packs go whole, and a blank row stays blank", async () => {
  // 65 units are short on day 12, and nothing else is ever demanded.
  const supply = [
    [30, 5, "In transit"],
    [30, 5, "expedited"],
    [null, null, null],
    [35, 80, "packs of 12"],
  ];
  const [, ...rows] = await call("OUTLOOK", 15, supply, [[12, 80]], 0, 7, ...TERMS);
  expect(rows.map((row) => row[1])).toEqual([0, 0, "", 72]);
});

test.each([
  [[0, 5, 0, 1, 7, ...TERMS], /supply is a range of 1 by 1.*two columns/],
  [[0, [[30, 1.5]], 0, 1, 7, ...TERMS], /units of supply in row 1 is 1.5/],
  [[0, [[30, 1, 3]], 0, 1, 7, ...TERMS], /third column/],
  [[0, 0, [["soon", 1]], 1, 7, ...TERMS], /time of firm in row 1 is "soon"/],
  [[0, 0, 0, [[1, -1]], 7, ...TERMS], /forecast in period 2 is -1/],
  [[0, 0, 0, 1, 0, ...TERMS], /period is 0/],
  [[0, 0, 0, [[1, 2]], 7, 10, 1, 19, 10, 0], /review is 0/],
  [[0, 0, 0, 1, 7, 10, 1, 19, 10, 0, 0, 1, [[0, 5]]], /review is 0.*delays/],
  [[0, [[30, 1]], 0, [[1e9, 1]], 7, ...TERMS], /above the limit/],
])("OUTLOOK(%j) is refused", async (args, message) => {
  expect(
    await call("OUTLOOK", ...args).then(
      ([[cell]]) => cell,
      (error) => error,
    ),
  ).toMatchObject({ message: expect.stringMatching(message) });
});
