import { roughNumber } from "../cells/number";
import type { Field } from "../fields";
import { BadRow } from "../inquiry";
import { Catalogue, keyOf } from "../join/catalogue";
import type { Subject } from "../join/subjects";
import type { Figures, ItemRecord } from "../records";
import { cellOf, counted, groupBy, holdsItemFacts, textIn, type Row, type Table } from "../table";
import { truthOf } from "../words";
import { weightOf } from "../words/meanings";
import type { Context } from "./context";
import { FigureReader } from "./figures";
import { byExport, chooseSource } from "./sources";

/** What one row says of an item. */
interface Offer {
  readonly table: Table;
  readonly row: Row;
  readonly supplier: string;
  readonly figures: Figures;
}

export type Facts = Figures & Pick<ItemRecord, "description" | "supplier">;

const RULES = {
  "shortest lead time": ({ figures }: Offer) => figures.leadTimeDays || Infinity,
  "longest lead time": ({ figures }: Offer) => -(figures.leadTimeDays ?? 0),
  "lowest price": ({ figures }: Offer) => figures.price || Infinity,
  "first listed": () => 0,
};

const FIGURE_FIELDS: readonly Field[] = [
  "leadTime",
  "expeditedLeadTime",
  "price",
  "holdingCost",
  "backorderCost",
  "expediteFee",
  "lineFee",
  "orderCost",
  "minimumOrder",
  "packMultiple",
  "serviceTarget",
];

function least<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  return items.reduce((best, item) => (measure(item) < measure(best) ? item : best));
}

function differ(offers: readonly Offer[], ...names: (keyof Figures)[]): boolean {
  return names.some((name) => new Set(offers.flatMap(({ figures }) => figures[name] ?? [])).size > 1);
}

/** The first of the figures that is above 0, or else 0: an ERP leaves 0 in a field that nobody keeps. */
function merged(all: readonly Figures[]): Figures {
  const figures: Record<string, number> = {};
  for (const some of all)
    for (const [name, value] of Object.entries(some))
      if (value !== undefined && !figures[name]) figures[name] = value;
  return figures;
}

/** Gathers an item's lead time, costs and supplier from every table that has some. */
export class FactReader {
  readonly figures: FigureReader;
  private readonly tables: readonly Table[];
  private readonly exports: ReadonlyMap<string, Table[]>;
  private readonly suppliers = new Catalogue<{ table: Table; row: Row }>();

  constructor(private readonly context: Context) {
    this.figures = new FigureReader(context);
    this.tables = context.tables.filter(holdsItemFacts);
    const telling = this.tables.filter(
      ({ columns }) =>
        columns.supplier ?? columns.supplierName ?? FIGURE_FIELDS.some((field) => columns[field]),
    );
    const priceWeight = ({ columns }: Table): number =>
      columns.price?.meanings.price ? weightOf(columns.price.meanings.price) : 9;
    this.exports = byExport(telling.sort((a, b) => priceWeight(a) - priceWeight(b)));
    for (const table of context.withRole("suppliers"))
      for (const row of table.rows)
        for (const name of [textIn(table, row, "supplier"), textIn(table, row, "supplierName")])
          if (name !== "" && !this.suppliers.get(name)) this.suppliers.add(name, { table, row });

    const priced = [...this.exports].filter(([, [table]]) => table.columns.price).map(([name]) => name);
    if (priced.length > 1)
      context.inquiry.notes.add(`The unit cost is the first above 0 in: ${priced.join(", ")}.`);
    for (const table of this.tables) {
      const currencies = [...new Set(table.rows.map((row) => textIn(table, row, "currency")))].filter(
        Boolean,
      );
      if (currencies.length > 1)
        context.inquiry.notes.add(
          `${table.name} has costs in ${currencies.join(", ")}. They are not converted, so totals of money mix them.`,
        );
    }
  }

  of(subject: Subject): Facts {
    const offers = new Map<string, Offer[]>();
    for (const [name, parts] of this.exports)
      offers.set(
        name,
        parts.flatMap((table) => this.offersIn(table, subject)),
      );
    // An item table names the usual supplier, where a price list has them all.
    const usual = [...offers.values()].find((some) => some.length === 1 && some[0].supplier !== "")?.[0]
      .supplier;
    const chosen = new Map(
      [...offers].flatMap(([name, some]) =>
        some.length > 0 ? [[name, this.choose(some, subject, usual)] as const] : [],
      ),
    );

    const supplier = [...chosen.values()].find((offer) => offer.supplier !== "");
    const [listed] = this.suppliers.match(supplier?.supplier);
    const terms =
      listed &&
      subject.read(listed.table, listed.row, "item left out", () =>
        this.figures.of(listed.table, listed.row),
      );
    const figures = merged([...[...chosen.values()].map((offer) => offer.figures), terms ?? {}]);

    const leadTimes = new Map(
      [...chosen].flatMap(([name, { figures: own }]) =>
        own.leadTimeDays ? [[name, own.leadTimeDays] as const] : [],
      ),
    );
    const sources = [...this.exports].filter(([, [table]]) => table.columns.leadTime).map(([name]) => name);
    const what = { id: "lead-time-source", name: "the lead time in days" };
    return {
      ...figures,
      leadTimeDays:
        chooseSource(this.context.inquiry, what, subject.entry.code, leadTimes, sources) ??
        figures.leadTimeDays,
      description: this.text(subject, "description"),
      supplier:
        supplier &&
        (textIn(supplier.table, supplier.row, "supplierName") || this.supplierName(supplier.supplier)),
    };
  }

  /** A supplier's name if a table of suppliers has it, or else its code. */
  supplierName(code: string): string {
    const [listed] = this.suppliers.match(code);
    return (listed && textIn(listed.table, listed.row, "supplierName")) || code;
  }

  private text({ entry }: Subject, field: Field): string | undefined {
    for (const [table, rows] of entry.rows) {
      const text = textIn(table, rows[0], field);
      if (text !== "") return text;
    }
    return undefined;
  }

  private offersIn(table: Table, subject: Subject): Offer[] {
    return subject.rowsIn(table).flatMap((row) => {
      const figures = subject.read(table, row, "item left out", () => this.figures.of(table, row));
      const supplier = textIn(table, row, "supplier") || textIn(table, row, "supplierName");
      return figures ? { table, row, supplier, figures } : [];
    });
  }

  /** One offer for the rows of one export. */
  private choose(all: readonly Offer[], subject: Subject, usual: string | undefined): Offer {
    if (all.length === 1) return all[0];
    // Of a supplier's price breaks, the smallest order's counts.
    const bySupplier = [
      ...groupBy(this.preferred(all, usual), ({ supplier }) => keyOf(supplier)).values(),
    ].map((offers) =>
      this.combined(
        [...offers].sort((a, b) => (a.figures.minimumOrder ?? 0) - (b.figures.minimumOrder ?? 0)),
        subject,
      ),
    );
    if (!differ(bySupplier, "leadTimeDays", "price", "minimumOrder")) return bySupplier[0];
    const example = bySupplier
      .slice(0, 3)
      .map(
        ({ supplier, figures }) =>
          supplier + (figures.leadTimeDays === undefined ? "" : ` (${counted(figures.leadTimeDays, "day")})`),
      );
    const rule = this.context.inquiry.ask({
      id: "supplier-rule",
      text: `Some items have several suppliers, and none is marked as preferred. ${subject.entry.code} has ${example.join(", ")}. Which should the plan use?`,
      choices: Object.keys(RULES) as (keyof typeof RULES)[],
    });
    return least(bySupplier, RULES[rule]);
  }

  private preferred(offers: readonly Offer[], usual: string | undefined): readonly Offer[] {
    const rank = ({ table, row, supplier }: Offer): number => {
      if (!table.columns.preferred) return usual !== undefined && keyOf(supplier) === keyOf(usual) ? 0 : 1;
      const ranked = /priorit|rank|rang|seq|reihenfolge/i.test(table.columns.preferred.header);
      if (ranked) return roughNumber(cellOf(table, row, "preferred")) ?? Infinity;
      return truthOf(textIn(table, row, "preferred")) === "yes" ? 0 : 1;
    };
    const best = rank(least(offers, rank));
    return offers.filter((offer) => rank(offer) === best);
  }

  /** Rows of one supplier, or of none: an item's sites, bins or price breaks, or a duplicate. */
  private combined(offers: readonly Offer[], subject: Subject): Offer {
    const [first] = offers;
    const { columns, role } = first.table;
    const explained = role !== "items" || columns.site || columns.place || first.supplier !== "";
    if (!explained && differ(offers, "leadTimeDays", "price")) {
      for (const { table, row } of offers.slice(1))
        subject.leaveOut(
          table,
          row,
          new BadRow("The item is listed again with other figures.", `Row ${first.row.number} is used.`),
          "row left out",
        );
      return first;
    }
    const figures = merged(offers.map((offer) => offer.figures));
    if (differ(offers, "price"))
      this.context.inquiry.notes.add("Where an item's rows differ in cost, the first above 0 is used.");
    if (!differ(offers, "leadTimeDays")) return { ...first, figures };
    const rule = this.context.inquiry.ask({
      id: "lead-time-rule",
      text: `The rows of ${subject.entry.code} in ${first.table.name} are planned as one, but have lead times of ${[...new Set(offers.flatMap((offer) => offer.figures.leadTimeDays ?? []))].join(" and ")} days. Which should the plan use?`,
      choices: ["longest lead time", "shortest lead time", "first listed"] as const,
    });
    return {
      ...first,
      figures: { ...figures, leadTimeDays: least(offers, RULES[rule]).figures.leadTimeDays },
    };
  }
}
