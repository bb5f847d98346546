import { DAYS_IN } from "../calendar";
import { roughNumber } from "../cells/number";
import { FIELD_LABELS, type Field } from "../fields";
import { textOf } from "../grid";
import { BadRow } from "../inquiry";
import type { Figures } from "../records";
import { candidates } from "../shape/columns";
import { headingText, type Column } from "../shape/layout";
import { freeColumns, type Row, type Table } from "../table";
import { spaced } from "../words";
import type { Context } from "./context";
import { unitsPriced } from "./price-units";
import { TimeUnits } from "./time-units";

const AS_THEY_STAND = ["lineFee", "orderCost", "minimumOrder", "packMultiple"] as const;

/** Reads the figures that one row gives for its item, in days and for one unit. Throws `BadRow`. */
export class FigureReader {
  readonly units: TimeUnits;
  private readonly prices = new Map<Table, Column[]>();
  private readonly shares = new Map<Column, number | undefined>();

  constructor(private readonly context: Context) {
    this.units = new TimeUnits(context);
  }

  of(table: Table, row: Row): Figures {
    const { columns } = table;
    const amount = (field: Field): number | undefined =>
      this.context.valuesOf(table).notNegative(row, columns[field], FIELD_LABELS[field]);
    const days = (field: Field): number | undefined =>
      this.units.days(table, row, columns[field], FIELD_LABELS[field]);
    const perDay = (field: Field, like?: Column): number | undefined => {
      const value = amount(field);
      return value && value / this.units.period(table, columns[field] as Column, like);
    };
    const share = (field: Field): number | undefined => {
      const value = amount(field);
      const inPercent = textOf(row.cells[columns[field]?.index ?? -1]).includes("%");
      return value && value / (inPercent ? 1 : (this.wholeOf(field, columns[field]) ?? 1));
    };
    const isShare = (field: Field): boolean => this.wholeOf(field, columns[field]) !== undefined;

    const serviceTarget = share("serviceTarget") || undefined;
    if (serviceTarget !== undefined && serviceTarget >= 1)
      throw new BadRow("The service target is not below 100%.", `${amount("serviceTarget")}`);
    const yearly = (rate: number | undefined): number | undefined => {
      const named = /\b(month|week|day|daily)/.test(spaced(headingText(columns.holdingCost as Column)));
      return rate && named
        ? (rate * DAYS_IN.year) / this.units.period(table, columns.holdingCost as Column)
        : rate;
    };
    const leadTime = days("leadTime");
    const further = table.corrections
      .filter(({ field }) => field === "leadTime")
      .reduce(
        (sum, { column }) => sum + (this.units.days(table, row, column, FIELD_LABELS.leadTime) ?? 0),
        0,
      );
    return {
      leadTimeDays: leadTime && leadTime + further,
      expeditedLeadTimeDays: days("expeditedLeadTime"),
      price: this.price(table, row),
      ...(isShare("holdingCost")
        ? { holdingRate: yearly(share("holdingCost")) }
        : { holdingCostPerDay: perDay("holdingCost") }),
      backorderCostPerDay: perDay("backorderCost", isShare("holdingCost") ? undefined : columns.holdingCost),
      ...(isShare("expediteFee")
        ? { expediteFeeShare: share("expediteFee") }
        : { expediteFee: amount("expediteFee") }),
      ...Object.fromEntries(AS_THEY_STAND.map((field) => [field, amount(field)])),
      serviceTarget,
    };
  }

  /** An ERP keeps several prices, and fills those that an item is valued by. The best named above 0 counts. */
  private price(table: Table, row: Row): number | undefined {
    const { price: main } = table.columns;
    if (!main) return undefined;
    if (!this.prices.has(table))
      this.prices.set(
        table,
        candidates("price", freeColumns(table)).filter(
          ({ meanings }) =>
            meanings.price?.vague === false &&
            meanings.price.match !== "partial" &&
            meanings.price.rank < 0.8,
        ),
      );
    const values = this.context.valuesOf(table);
    let price = values.notNegative(row, main, FIELD_LABELS.price);
    for (const spare of price ? [] : (this.prices.get(table) ?? [])) {
      if (price || !roughNumber(row.cells[spare.index])) continue;
      price = values.notNegative(row, spare, FIELD_LABELS.price);
      this.context.inquiry.notes.add(
        `Where "${main.header}" is blank or 0, "${spare.header}" is the unit cost.`,
      );
    }
    // "Price per 100" says it in the header.
    const stated = Number(
      /(?:per|pro|je|par|por|\/) ?(10+)\b/i.exec(headingText(main).replace(/(\d)[,. ](?=000)/g, "$1"))?.[1] ??
        1,
    );
    return price && price / (unitsPriced(this.context, table, row) || stated);
  }

  /** For a column of shares, the number that stands for the whole: 1 or 100. Undefined for a column of amounts. */
  private wholeOf(field: Field, column: Column | undefined): number | undefined {
    if (!column) return undefined;
    if (!this.shares.has(column)) {
      const signed = [headingText(column), ...column.sample].some((text) =>
        /%|percent|pct|prozent/i.test(String(text)),
      );
      const rate = field === "holdingCost" && /\b(rate|satz|taux|tasa|taxa)\b/.test(spaced(column.header));
      const bare = column.sample.filter((cell) => !String(cell).includes("%"));
      const whole = bare.some((cell) => (roughNumber(cell) ?? 0) > 1) ? 100 : 1;
      this.shares.set(column, signed || rate || field === "serviceTarget" ? whole : undefined);
    }
    return this.shares.get(column);
  }
}
