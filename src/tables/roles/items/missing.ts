import { plural } from "../../../functions/number-text";
import { daysIn } from "../../cells/duration";
import type { Context } from "../../context";
import { fieldLabel, type Field } from "../../fields";
import { isPositiveNumber } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import { askColumn, columnsFor } from "../../recognise/ask-column";
import type { ItemRecord } from "../../records";
import type { Table } from "../../table";
import { showsLeadTimes } from "../receipts/read";

/* The figures that a plan needs. One that no table has is asked for, and one that some items lack can be given once for the rest. */

interface Needed {
  readonly id: string;
  readonly field: Field;
  readonly what: string;
  readonly advice: string;
  /** True for a table that gives the figure. */
  readonly isIn: (table: Table, context: Context) => unknown;
  readonly isNeeded?: (context: Context) => boolean;
  readonly lacks: (item: ItemRecord) => boolean;
  readonly choices: readonly string[];
  readonly form?: string;
  /** The figure that an answer gives, if it gives one. */
  readonly parse: (answer: string) => Partial<ItemRecord> | undefined;
}

const FOR_ALL = "Which column holds it, or what is it for all items?";
const NO_STOCK = "nothing is in stock";

function rateIn(answer: string): Partial<ItemRecord> | undefined {
  const [, units, period] = /^(\d+(?:\.\d+)?) (?:a|per) (\D+)$/.exec(answer) ?? [];
  const days = period && daysIn(`1 ${period}`);
  return days ? { demand: { kind: "rate", perDay: Number(units) / days } } : undefined;
}

const NEEDED: readonly Needed[] = [
  {
    id: "demand",
    field: "demand",
    what: "demand",
    advice: "Add an export of sales or issues, or say which column holds a rate of demand.",
    isIn: (table) =>
      table.columns.demand ??
      (table.is("demand lines", "forecast lines", "customer orders") || table.periods.length > 0),
    lacks: (item) => !item.demand && !item.forecast && !item.customerOrders,
    choices: ["go on without demand"],
    form: "a rate, such as 10 a month",
    parse: rateIn,
  },
  {
    id: "lead-time",
    field: "leadTime",
    what: "a lead time",
    advice: FOR_ALL,
    isIn: (table, context) =>
      table.columns.leadTime ?? (!table.inquiry.isAnswered("lead-time") && showsLeadTimes(table, context)),
    lacks: (item) => !item.leadTimeDays,
    choices: ["2 weeks", "1 month", "3 months"],
    form: "a time with its unit, such as 45 days",
    parse: (answer) => (daysIn(answer) === undefined ? undefined : { leadTimeDays: daysIn(answer) }),
  },
  {
    id: "price",
    field: "price",
    what: "a unit cost",
    advice: FOR_ALL,
    isIn: ({ columns, inquiry }) =>
      columns.price ??
      columns.holdingCost ??
      (columns.stockValue && columns.onHand && !inquiry.isAnswered("price")),
    // Stock levels do not depend on the cost, so it is asked for only if some column may hold it.
    isNeeded: ({ itemTables, inquiry }) =>
      columnsFor("price", itemTables).length > 0 || inquiry.isAnswered("price"),
    lacks: (item) => !item.price && !item.holdingCostPerDay,
    choices: ["not known"],
    form: "an amount, such as 12.5",
    parse: (answer) => (isPositiveNumber(answer) ? { price: Number(answer) } : undefined),
  },
  {
    id: "stock",
    field: "onHand",
    what: "the stock on hand",
    advice: "Orders can be judged only against it. Add a stock export, or say which column holds it.",
    isIn: (table) => table.holdsStock,
    isNeeded: ({ all }) =>
      all.some((table) => table.is("order lines") || (table.is("stock") && table.saved.role === undefined)),
    lacks: (item) => item.netStock === undefined,
    choices: ["not known", NO_STOCK],
    parse: (answer) => (answer === NO_STOCK ? { netStock: 0 } : undefined),
  },
];

export function askMissingFigures(context: Context): void {
  const { all, itemTables, inquiry } = context;
  // A table whose role is not yet known may hold any of them.
  if (all.some((table) => table.waiting && (table.is("unused") || table.role.describesItems))) return;
  for (const { id, field, what, advice, isIn, isNeeded, choices, form, parse } of NEEDED) {
    const isGiven = all.some((table) => isIn(table, context));
    const wasAsked =
      inquiry.isAnswered(id) &&
      columnsFor(field, itemTables).some(({ name }) => name === inquiry.answers[id]);
    if (!wasAsked && (isGiven || !(isNeeded?.(context) ?? true))) continue;
    const typed = form ? { form, accepts: (answer: string): boolean => !!parse(answer) } : undefined;
    const text = isGiven ? `Which column gives ${what}?` : `No table gives ${what}. ${advice}`;
    askColumn({ id, text, field, among: itemTables, otherwise: choices, typed }, inquiry);
  }
}

function hasDemand({ demand, forecast, customerOrders }: ItemRecord): boolean {
  if (customerOrders || forecast?.some(({ units }) => units > 0)) return true;
  return (
    !!demand &&
    (demand.kind === "rate"
      ? demand.perDay > 0
      : demand.kind === "lines"
        ? demand.lines.length > 0
        : demand.units.some(Boolean))
  );
}

/** Gives the items the figures that the user typed, and offers to do so for those that the tables leave without one. */
export function fillMissingFigures(context: Context, points: readonly StockPoint[]): void {
  const { tables, inquiry } = context;
  for (const { id, field, what, isIn, lacks, choices, form, parse } of NEEDED) {
    const wanted = points.filter(
      ({ record }) => !record.unreadable && (field === "demand" || hasDemand(record)),
    );
    const lacking = wanted.filter(({ record }) => lacks(record));
    let answer = inquiry.choiceFor(id);
    if (tables.some((table) => isIn(table, context))) {
      // While other questions are open, the gap may be their doing.
      if (lacking.length === 0 || (inquiry.questions.length > 0 && !inquiry.isAnswered(`${id}.rest`)))
        continue;
      const text = `The tables do not give ${what} for ${plural(lacking.length, "item")}, such as ${lacking[0].item.code}. What is it for them?`;
      const question = {
        id: `${id}.rest`,
        text,
        choices: ["not known", ...choices.filter(parse)],
        ...(form && { typed: form }),
      };
      // A column with nothing in it, or nothing but 0, is as good as none. Stock that is not known stops no plan.
      const sure =
        lacking.length < wanted.length || field === "onHand" || tables.some(({ saved }) => saved.accepted);
      answer = inquiry.askUnless(sure, question, (typed) => !!parse(typed));
    }
    const figure = answer === undefined ? undefined : parse(answer);
    for (const point of figure ? points.filter(({ record }) => lacks(record)) : []) {
      Object.assign(point.record, figure);
      point.sources.push(() => ({ figure: fieldLabel(field), says: answer ?? "", rows: [] }));
    }
  }
}

/** A sentence on why no item can be planned; undefined if some can. */
export function whatIsMissing(items: readonly ItemRecord[]): string | undefined {
  if (items.length === 0)
    return "No table lists any items. Add an export of items, stock or sales, or give a table another role.";
  const wanted = items.filter((item) => item.demand ?? item.forecast ?? item.customerOrders);
  if (wanted.length === 0)
    return "No item has a figure for demand, so none can be planned. Add an export of sales or issues, or give a rate of demand.";
  const untimed = wanted.some(hasDemand) && wanted.every((item) => item.leadTimeDays === undefined);
  return untimed
    ? "No item has a lead time, so none can be planned. Add an export that has them, or give one for all items."
    : undefined;
}
