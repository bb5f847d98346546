import { rateOn } from "../../planning/demand/fit";
import type { Plan, PlannedItem } from "../../planning/plan";
import { isoDate, monthStart, partsOf, type Day } from "../../tables/calendar";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { FORECAST_NOTE, TITLES } from "../titles";
import { HEADER_ROW, itemColumns, numberColumn } from "./columns";

const MONTHS = 12;

/** This month and those after it, each from its first day up to the next month's. */
export function comingMonths(asOf: Day): { from: Day; to: Day }[] {
  const { year, month } = partsOf(asOf);
  return Array.from({ length: MONTHS }, (_, i) => ({
    from: monthStart(year, month + i),
    to: monthStart(year, month + i + 1),
  }));
}

/** The units that an item's forecast has for a whole month, customers' orders included. */
export function unitsInMonth({ fit }: PlannedItem, { from, to }: { from: Day; to: Day }, asOf: Day): number {
  // The days that are over count at today's rate, so that the month can be read back as a whole one.
  let total = 0;
  for (let day = from; day < to; day++) total += rateOn(fit, Math.max(asOf, day));
  return Number(total.toPrecision(6));
}

/** The coming months by item, in the form that Plan reads a user's own forecast in. */
export function forecastSheet({ items, asOf }: Plan): Sheet | undefined {
  const rows = items.filter(({ fit }) => fit.perDay > 0);
  if (rows.length === 0) return undefined;
  const sheet = new SheetBuilder("Forecast", TITLES.forecast, FORECAST_NOTE);
  const months = comingMonths(asOf).map((month) =>
    numberColumn<PlannedItem>(
      isoDate(month.from).slice(0, 7),
      "#,##0.0",
      (item) => unitsInMonth(item, month, asOf),
      76,
    ),
  );
  sheet.table(HEADER_ROW, [...itemColumns(rows, ({ record }) => record), ...months], rows);
  sheet.frozen = { rows: HEADER_ROW + 1, columns: 1 };
  return sheet.build();
}
