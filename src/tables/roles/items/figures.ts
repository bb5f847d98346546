import { DAYS_IN } from "../../calendar";
import { roughNumber } from "../../cells/number";
import { cached, sum } from "../../collections";
import type { Context } from "../../context";
import { fieldLabel, type Field } from "../../fields";
import { BadRow } from "../../inquiry";
import { headingText, type Column, type Row } from "../../layout/layout";
import { candidates } from "../../recognise/match-columns";
import type { Figures } from "../../records";
import { roughAmount, type Table } from "../../table";
import { exchangeRate, unitsPriced } from "../../units/money";
import { daysOf, periodOf } from "../../units/time";
import { hasCue } from "../../words";
import { isWhole } from "../../words/meanings";
import { spanIn } from "../../words/time";

/** The field that each figure is read from. */
export const FIELD_OF: Readonly<Record<keyof Figures, Field>> = {
  leadTimeDays: "leadTime",
  expeditedLeadTimeDays: "expeditedLeadTime",
  price: "price",
  holdingCostPerDay: "holdingCost",
  holdingRate: "holdingCost",
  backorderCostPerDay: "backorderCost",
  expediteFee: "expediteFee",
  expediteFeeShare: "expediteFee",
  lineFee: "lineFee",
  orderCost: "orderCost",
  minimumOrder: "minimumOrder",
  packMultiple: "packMultiple",
  serviceTarget: "serviceTarget",
};

/** For a column of shares, the number that stands for the whole: 1 or 100. It is undefined for a column of amounts. */
const wholeOf = cached((column: Column, field: Field) => {
  const isPercent =
    [headingText(column), ...column.sample].some((text) => String(text).includes("%")) ||
    hasCue(headingText(column), "percent");
  if (!isPercent && field !== "serviceTarget" && !(field === "holdingCost" && hasCue(column.header, "rate")))
    return undefined;
  return column.sample.some((cell) => !String(cell).includes("%") && (roughNumber(cell) ?? 0) > 1) ? 100 : 1;
});

/** True if a header names a cost, and not only a price that may be a selling price. These come last in each language's list. */
export const namesCost = ({ meanings: { price } }: Column): boolean =>
  isWhole(price) && !price?.vague && (price?.rank ?? 1) < 0.8;

const furtherCosts = cached((table: Table) => candidates("price", table.unmapped).filter(namesCost));

/** An ERP keeps several costs, and fills those that an item is valued by. The best named above 0 counts, and then the stock's value. */
export function costColumn(table: Table, row: Row): Column | undefined {
  const { price, stockValue, onHand } = table.columns;
  const all = [
    ...(price ? [price, ...furtherCosts(table)] : []),
    ...(stockValue && roughAmount(row, onHand) > 0 ? [stockValue] : []),
  ];
  return (
    all.find(
      (column) =>
        roughAmount(row, column) ||
        (column === price &&
          roughNumber(row.cells[column.index]) === undefined &&
          table.number(row, "price")),
    ) ?? price
  );
}

function costOf(table: Table, row: Row): number | undefined {
  const { price, stockValue } = table.columns;
  const column = costColumn(table, row);
  const amount = table.values.notNegative(row, column, fieldLabel("price"));
  if (!column || !amount) return amount;
  const what = `"${column.header}"${column === stockValue ? " over the stock on hand" : ""} is the unit cost`;
  if (column !== price)
    table.inquiry.note(
      price
        ? `Where "${price.header}" is blank or 0, ${what}.`
        : `In ${table.name}, ${what}, where no table gives one.`,
    );
  return (
    amount / (column === stockValue ? (table.number(row, "onHand") ?? 1) : unitsPriced(table, row, column))
  );
}

/** The figures that one row gives for its item, in days, in the plan's currency and for one unit. Throws `BadRow`. */
export function figuresOf(table: Table, row: Row, context: Context): Figures {
  const { columns, corrections } = table;
  const inMoney = (amount: number | undefined): number | undefined =>
    amount && amount * exchangeRate(table, row, context);
  const money = (field: Field): number | undefined => inMoney(table.notNegative(row, field));
  const days = (field: Field, column = columns[field]): number | undefined =>
    daysOf(table, row, column, fieldLabel(field), context);
  const perDay = (field: Field, like?: Column): number | undefined => {
    const amount = money(field);
    return amount && amount / periodOf(columns[field] as Column, table, like);
  };
  const whole = (field: Field): number | undefined => columns[field] && wholeOf(columns[field], field);
  const share = (field: Field): number | undefined => {
    const value = table.notNegative(row, field);
    return value && value / (table.text(row, field).includes("%") ? 1 : (whole(field) ?? 1));
  };
  const yearly = (rate: number | undefined, column = columns.holdingCost as Column): number | undefined =>
    rate && spanIn(headingText(column)) ? rate * (DAYS_IN.year / periodOf(column, table)) : rate;

  const serviceTarget = share("serviceTarget") || undefined;
  if ((serviceTarget ?? 0) >= 1)
    throw new BadRow("The service target is not below 100%.", table.text(row, "serviceTarget"));
  const leadTime = days("leadTime");
  const further = corrections.map(({ field, column }) =>
    field === "leadTime" ? (days(field, column) ?? 0) : 0,
  );
  return {
    leadTimeDays: leadTime && leadTime + sum(further),
    expeditedLeadTimeDays: days("expeditedLeadTime"),
    price: inMoney(costOf(table, row)),
    ...(whole("holdingCost")
      ? { holdingRate: yearly(share("holdingCost")) }
      : { holdingCostPerDay: perDay("holdingCost") }),
    backorderCostPerDay: perDay("backorderCost", whole("holdingCost") ? undefined : columns.holdingCost),
    ...(whole("expediteFee")
      ? { expediteFeeShare: share("expediteFee") }
      : { expediteFee: money("expediteFee") }),
    lineFee: money("lineFee"),
    orderCost: money("orderCost"),
    minimumOrder: table.notNegative(row, "minimumOrder"),
    packMultiple: table.notNegative(row, "packMultiple"),
    serviceTarget,
  };
}
