import type { OpenLine } from "../../core/warehouse/terms";
import { LINE_MARKS } from "../../functions/lists";
import { PROJECTION_COLUMNS } from "../../functions/spills/outlook-tables";
import { daysShown, type ItemAdvice } from "../../planning/one-item";
import type { PlanSettings } from "../../planning/settings";
import { inLots } from "../../planning/terms";
import { outlookOf, type Position } from "../../planning/today";
import { isoDate } from "../../tables/calendar";
import { FORMATS, STYLES } from "../look";
import { address, area, call, formula, type Series, type Sheet, type SheetCell } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { TITLES } from "../titles";
import { sentences } from "./columns";
import { nameOfItem } from "./sources";
import { unitsText } from "./words";

/* One item's inputs as the solver had them, and the worksheet functions on those cells, beside the plan's own figures. */

const { whole, money, share } = FORMATS;
const WIDTHS = [250, 88, 80, 96, 108, 88, 108, 88, 96, 104, 96, 96, 88];
const INPUTS_ROW = 4;
const CHART = area(INPUTS_ROW - 1, 3, 16, 6);

/** The columns of the lists, to the right of the projection's. */
const LISTS = { forecast: 8, firm: 9, delays: 11 };

/** A few weeks more of the forecast than the decisions need, for the chart. */
const FURTHER_DAYS = 28;

const formatFor = (values: readonly unknown[]): string =>
  values.every((value) => typeof value !== "number" || Number.isInteger(value)) ? whole : FORMATS.cost;

function markOf({ isFixed, delays = [], pack = 1 }: OpenLine, hasDelays: boolean): string {
  if (delays.length === 0 && (isFixed || hasDelays)) return LINE_MARKS.expedited;
  return isFixed ? LINE_MARKS.inTransit : pack > 1 ? LINE_MARKS.packs(pack) : "";
}

/** Why a formula may differ from the plan, where the plan has a rule that the functions lack. */
function caveatsOf(
  { item, isOverFeeLimit }: ItemAdvice,
  { minimumSaving }: PlanSettings,
  { terms, usual, demand }: Position,
  areDelaysMixed: boolean,
): string {
  return sentences(
    terms.lot === 1
      ? ""
      : `Quantities and costs are for lots of ${unitsText(terms.lot)}, which the plan rounds to whole packs.`,
    item.record.notOrdered ? "The plan orders none of an item that has ended." : "",
    !item.record.notOrdered && (demand.orders.length > 0 || !usual)
      ? "The plan always orders enough for the customers' orders."
      : "",
    areDelaysMixed
      ? "The plan gives each line its own supplier's delays, and this sheet has those of the first."
      : "",
    isOverFeeLimit || (minimumSaving > 0 && item.arrivals.length > 0)
      ? "The plan leaves out an expedite under its least saving or over its limit on fees."
      : "",
  );
}

export function itemSheet(advice: ItemAdvice, position: Position, settings: PlanSettings): Sheet {
  const { item, expedite } = advice;
  const { record, arrivals, demand } = item;
  const { lot } = position.terms;
  const { outlook, terms } = outlookOf(position, FURTHER_DAYS);
  const { supply = [], firm = [], forecast } = outlook;
  const lineDelays = supply.find(({ delays }) => delays?.length)?.delays ?? [];
  const sheet = new SheetBuilder(
    "Item",
    TITLES.item,
    `${nameOfItem(record)}${record.description ? `, ${record.description}` : ""}. Times are days from ${isoDate(demand.asOf)}. Change a yellow cell and the formulas follow.`,
  );
  sheet.widths.push(...WIDTHS);
  const areDelaysMixed = supply.some(
    ({ delays = [] }) => delays.length > 0 && delays.join() !== lineDelays.join(),
  );
  sheet.put(2, 0, [caveatsOf(advice, settings, position, areDelaysMixed)], STYLES.note);

  let row = INPUTS_ROW;
  sheet.put(row - 1, 0, ["Inputs"], STYLES.heading);
  const input = (label: string, value: number): string => {
    sheet.put(row, 0, [label]);
    return address(sheet.put(row++, 1, [value], { ...STYLES.input, numberFormat: formatFor([value]) }), "$");
  };
  const netStock = input("On hand less backorders", outlook.netStock);
  const undated = record.onOrderUndated
    ? `+${input("On order, with no date", inLots(record.onOrderUndated, lot))}`
    : "";
  const l = input("Regular lead time (l)", terms.leadTime);
  const le = input("Expedited lead time (le)", terms.expeditedLeadTime);
  const asked = expedite[0]?.days ?? terms.expeditedLeadTime;
  const leAsked =
    asked === terms.expeditedLeadTime ? le : input("The same, asked for at the next run", asked);
  const costs = [
    input("Holding, a unit a day (h)", terms.holdingCost),
    input("Shortage, a unit a day (p)", terms.backorderCost),
    input("Fee a unit (Ke)", terms.expediteFee),
    input("Days between runs (review)", position.terms.item.review),
  ];
  const Q = input("Order quantity (Q)", terms.orderQuantity ?? 1);
  const lineFee = input("Fee a line", terms.lineFee ?? 0);
  const vmr = input("Variance / mean (vmr)", terms.varianceRatio ?? 1);
  const orderRow = row + 1;

  const linesRow = Math.max(orderRow + 3, CHART.row + CHART.rows + 1);
  const daysRow = linesRow + supply.length + 4;
  /** Writes input rows under their headers, and gives their address; or none, for no rows. */
  const list = (
    top: number,
    column: number,
    headers: string[],
    rows: readonly SheetCell[][],
  ): string | undefined => {
    if (rows.length === 0) return undefined;
    sheet.put(top, column, headers, STYLES.header);
    rows.forEach((cells, i) => sheet.put(top + 1 + i, column, cells));
    sheet.formatColumns(
      top + 1,
      column,
      rows.length,
      headers.map((_, i) => formatFor(rows.map((cells) => cells[i]))),
    );
    return address(sheet.style(area(top + 1, column, rows.length, headers.length), STYLES.input), "$");
  };
  const down = (values: readonly number[] = []): number[][] => values.map((value) => [value]);
  const lines = list(
    linesRow + 1,
    1,
    ["days until due", "units", "mark"],
    supply.map((line) => [line.remaining, line.quantity, markOf(line, lineDelays.length > 0)]),
  );
  const coming = [
    lines ?? "0",
    list(
      daysRow + 1,
      LISTS.firm,
      ["customer's order in", "its units"],
      firm.map(({ remaining, quantity }) => [remaining, quantity]),
    ) ?? "0",
    list(daysRow + 1, LISTS.forecast, ["forecast a day"], down(forecast)),
    "1",
  ];
  const orderDelays = list(daysRow + 1, LISTS.delays, ["supplier's delays"], down(terms.delays));
  const delays =
    lineDelays.join() === terms.delays?.join()
      ? orderDelays
      : list(daysRow + 1, LISTS.delays + 1, ["lines' delays"], down(lineDelays));

  sheet.put(orderRow, 0, ["Today's order", "formula", "the plan"], STYLES.subheader);
  sheet.style(area(orderRow, 1, 1, 2), { align: "right" });
  const order = call(
    "ORDERNOW",
    netStock + undated,
    ...coming,
    l,
    le,
    ...costs,
    Q,
    lineFee,
    vmr,
    orderDelays,
  );
  sheet.put(
    orderRow + 1,
    0,
    ["Units to order", formula(lot === 1 ? order : `${lot}*${order}`), item.orderNow ?? null],
    { bold: true },
  );

  sheet.put(linesRow, 0, [lines ? "Which open lines to expedite" : "No line is open"], STYLES.heading);
  if (lines) {
    sheet.put(linesRow + 1, 0, ["order"]);
    sheet.put(linesRow + 1, 4, [
      formula(call("OUTLOOK", netStock, ...coming, leAsked, ...costs, lineFee, vmr, delays)),
    ]);
    sheet.put(linesRow + 1, 8, ["the plan's units", "the plan's fee", "the plan's saving"]);
    sheet.style(area(linesRow + 1, 0, 1, 11), STYLES.header);
    arrivals.forEach(({ line }, i) => {
      const { units = 0, fee = 0, saving = 0 } = expedite.find((each) => each.line === line) ?? {};
      sheet.put(linesRow + 2 + i, 0, [`${line.order} ${line.line}`.trim()]);
      sheet.put(linesRow + 2 + i, 8, [units, fee, saving]);
    });
    sheet.formatColumns(linesRow + 2, 5, supply.length, [whole, money, money, "General", money, money]);
  }

  const days = daysShown(position);
  sheet.put(daysRow, 0, ["The stock if nothing is done"], STYLES.heading);
  sheet.put(daysRow + 1, 0, [
    "by the end of day",
    formula(call("PROJECT", netStock, ...coming, String(days), vmr, delays)),
  ]);
  sheet.style(area(daysRow + 1, 0, 1, 1 + PROJECTION_COLUMNS.length), STYLES.header);
  const x = sheet.putDown(
    daysRow + 2,
    0,
    Array.from({ length: days }, (_, day) => day + 1),
  );
  sheet.formatColumns(daysRow + 2, 1, days, [money, money, money, whole, whole, share]);
  const series = (name: string, look: Series["look"], colour: string): Series => ({
    name,
    x,
    y: area(x.row, 1 + PROJECTION_COLUMNS.indexOf(name), days),
    look,
    colour,
  });
  sheet.charts.push({
    title: "The stock if nothing is done",
    xTitle: "Days from today",
    yTitle: "Net stock",
    series: [
      series("expected net stock", "line", "#0E7A3C"),
      series("5% point", "dashed", "#C4314B"),
      series("95% point", "dashed", "#8A8886"),
    ],
    place: CHART,
  });
  return sheet.build();
}
