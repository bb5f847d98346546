import { finish } from "../../src/core/work";
import { planCatalogue } from "../../src/planning";
import { adviceIf, adviceOn, positionOf, projectionIfAny, worthOf } from "../../src/planning/one-item";
import { planJson, planSheets } from "../../src/reports/plan";
import { demandPicture } from "../../src/reports/plan/item-demand";
import { itemSheet } from "../../src/reports/plan/item-sheet";
import { storyOf } from "../../src/reports/plan/item-story";
import { sampleSheets } from "../../src/reports/plan/sample";
import { readTables } from "../../src/tables";
import { isoDate } from "../../src/tables/calendar";
import { NO_MAPPING } from "../../src/tables/mapping";
import { exampleItem, plan } from "../support/planning";
import { AS_OF } from "../support/reading";
import { recordsUnder } from "../support/sheets";
import { call } from "../support/worksheet";

const { records } = finish(readTables(sampleSheets(AS_OF), NO_MAPPING, AS_OF));
const sample = finish(planCatalogue(records, {}));
const inSample = (code) => sample.items.find(({ record }) => record.code === code);

/** Calls a function with the cells that the sheet's formula for it refers to. */
function resultOf({ cells }, name) {
  const { formula } = cells.flat().find((cell) => cell?.formula?.includes(`.${name}(`));
  const argumentOf = (text) => {
    const [first, last = first] = [...text.matchAll(/\$([A-Z])\$(\d+)/g)].map(([, column, row]) => [
      row - 1,
      column.charCodeAt(0) - 65,
    ]);
    if (!first) return Number(text);
    return cells.slice(first[0], last[0] + 1).map((row) => row.slice(first[1], last[1] + 1));
  };
  return call(name, .../\((.*)\)/.exec(formula)[1].split(",").map(argumentOf));
}

test.each(sample.items.filter(positionOf).map(({ record }) => record.code))(
  "the formulas on the sheet of %s give the plan's figures",
  async (code) => {
    const item = inSample(code);
    const advice = adviceOn(item, sample);
    const sheet = itemSheet(advice, positionOf(item), sample.common.settings);
    expect(await resultOf(sheet, "ORDERNOW")).toEqual([[item.orderNow]]);
    const lines = item.arrivals.length > 0 ? (await resultOf(sheet, "OUTLOOK")).slice(1) : [];
    expect(lines.map((row) => row.slice(1))).toEqual(
      item.arrivals.map(({ line }) => {
        const { units = 0, fee = 0, saving = 0 } = advice.expedite.find((each) => each.line === line) ?? {};
        return [units, expect.closeTo(fee, 8), expect.closeTo(saving, 8)];
      }),
    );
    const days = await resultOf(sheet, "PROJECT");
    for (const { day, expected, low, high } of finish(projectionIfAny(advice)).asItStands.filter(
      ({ day }) => day > 0 && day < days.length,
    ))
      expect(days[day].slice(2, 5)).toEqual([expect.closeTo(expected, 8), low, high]);
  },
);

describe("an item with 4 in stock that sells 1 a day, and has 45 due in 30 days", () => {
  const planned = plan([exampleItem()], [["PO1", 30, 45]]);
  const [item] = planned.items;
  const advice = adviceOn(item, planned);

  test("is pictured with the expedited units 20 days sooner", () => {
    const { asItStands, advised } = finish(projectionIfAny(advice));
    const at = (days, day) => days.find((each) => each.day === day).expected;
    expect(at(asItStands, 29)).toBeCloseTo(4 - 29, 9);
    expect(at(advised, 29)).toBeCloseTo(4 - 29 + advice.expedite[0].units, 9);
    expect(at(advised, 30)).toBeCloseTo(at(asItStands, 30), 9);
  });

  test("has its story", () => {
    const [outcome, actions, worth] = storyOf(advice, finish(projectionIfAny(advice)));
    const { units, saving } = advice.expedite[0];
    expect(outcome).toBe(
      `If nothing is done, stock runs out on ${isoDate(AS_OF + 4)}, and about 25 will be short on ${isoDate(AS_OF + 28)}.`,
    );
    expect(actions).toContain(`Expedite ${units} of 45 on order PO1, to come by ${isoDate(AS_OF + 10)}.`);
    expect(worth).toContain(
      `The fees are ${10 * units}.00, and the saving after them is ${saving.toFixed(2)}.`,
    );
  });

  test.each([
    [{}, {}, [30, 45]],
    [{ netStock: 15 }, { netStock: 15 }, [30, 45]],
    [{ fee: 60 }, { expediteFee: 60 }, [30, 45]],
    [{ lines: new Map([[item.lines[0], { due: AS_OF + 22, quantity: 12 }]]) }, {}, [22, 12]],
  ])("gives under the trial %j what a plan with those inputs gives", (trial, changes, line) => {
    const other = plan([exampleItem(changes)], [["PO1", ...line]]);
    const tried = finish(adviceIf(item, trial, planned));
    expect(worthOf(tried)).toEqual(worthOf(adviceOn(other.items[0], other)));
    expect(tried.item.orderNow).toBe(other.items[0].orderNow);
  });
});

test("the picture of demand has the history, and then the forecast", () => {
  const demand = { kind: "periods", periodDays: 7, start: AS_OF - 28, units: [7, NaN, 7, 7] };
  const { periods } = demandPicture(plan([exampleItem({ demand })]).items[0]);
  expect(periods.slice(0, 4).map(({ recorded }) => recorded)).toEqual([7, undefined, 7, 7]);
  expect(periods[4]).toEqual({ start: AS_OF, forecast: expect.closeTo(7, 9) });
});

test("the sample's hoses are postponed and cancelled, on the sheet and in the JSON", () => {
  const { postpone, cancel } = planJson(sample);
  expect(postpone).toMatchObject([{ order: "PO-1019", item: "HSE-12", newDate: expect.any(String) }]);
  expect(cancel[0]).toMatchObject({ order: "PO-1022", units: 80, value: 80 * 58, newDate: null });
  expect(cancel[1].units + postpone[0].units).toBe(80);
  const { cells } = planSheets(sample).find(({ name }) => name === "Postpone or cancel");
  expect(
    recordsUnder(cells, "supplier")
      .map(({ action }) => action)
      .sort(),
  ).toEqual(["cancel", "postpone", "reduce"]);
});

test("each supplier's message has all that is asked of them and of no other, and no saving", () => {
  const { messages, expedite, postpone, cancel, items } = planJson(sample);
  expect(messages.map(({ supplier }) => supplier)).toEqual([
    "Delta Drives",
    "Harbour Supply",
    "Northern Bearings",
  ]);
  for (const { supplier, text } of messages) {
    for (const entry of [...expedite, ...postpone, ...cancel])
      expect(text.includes(`${entry.order} line ${entry.line}, ${entry.item}`)).toBe(
        inSample(entry.item).record.supplier === supplier,
      );
    for (const { item, orderNow } of items)
      expect(text.includes(`- ${item} (`)).toBe(orderNow > 0 && inSample(item).record.supplier === supplier);
    expect(text).not.toMatch(/saving|fee/);
  }
});
