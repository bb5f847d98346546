import type { Field } from "../fields";
import { Catalogue } from "../join/catalogue";
import type { Subject } from "../join/subjects";
import type { Figures, ItemRecord } from "../records";
import { holdsItemFacts, textIn, type Row, type Table } from "../table";
import { weightOf } from "../words/meanings";
import type { Context } from "./context";
import { FigureReader } from "./figures";
import { OfferChooser, merged, type Offer } from "./offers";
import { byExport, chooseSource } from "./sources";

export type Facts = Figures & Pick<ItemRecord, "description" | "supplier">;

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

/** Gathers an item's lead time, costs and supplier from every table that has some. */
export class FactReader {
  readonly figures: FigureReader;
  private readonly chooser: OfferChooser;
  private readonly tables: readonly Table[];
  private readonly exports: ReadonlyMap<string, Table[]>;
  private readonly suppliers = new Catalogue<{ table: Table; row: Row }>();

  constructor(private readonly context: Context) {
    this.figures = new FigureReader(context);
    this.chooser = new OfferChooser(context.inquiry);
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
        some.length > 0 ? [[name, this.chooser.choose(some, subject, usual)] as const] : [],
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
}
