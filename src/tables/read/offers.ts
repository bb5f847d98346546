import { plural } from "../../functions/number-text";
import { roughNumber } from "../cells/number";
import { BadRow, type Inquiry } from "../inquiry";
import { keyOf } from "../join/catalogue";
import type { Subject } from "../join/subjects";
import type { Figures } from "../records";
import { cellOf, groupBy, textIn, type Row, type Table } from "../table";
import { truthOf } from "../words";

/** What one row says of an item. */
export interface Offer {
  readonly table: Table;
  readonly row: Row;
  readonly supplier: string;
  readonly figures: Figures;
}

const RULES = {
  "shortest lead time": ({ figures }: Offer) => figures.leadTimeDays || Infinity,
  "longest lead time": ({ figures }: Offer) => -(figures.leadTimeDays ?? 0),
  "lowest price": ({ figures }: Offer) => figures.price || Infinity,
  "first listed": () => 0,
};

function least<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  return items.reduce((best, item) => (measure(item) < measure(best) ? item : best));
}

function differ(offers: readonly Offer[], ...names: (keyof Figures)[]): boolean {
  return names.some((name) => new Set(offers.flatMap(({ figures }) => figures[name] ?? [])).size > 1);
}

/** The first of the figures that is above 0, or else 0: an ERP leaves 0 in a field that nobody keeps. */
export function merged(all: readonly Figures[]): Figures {
  const figures: Record<string, number> = {};
  for (const some of all)
    for (const [name, value] of Object.entries(some))
      if (value !== undefined && !figures[name]) figures[name] = value;
  return figures;
}

/** Chooses among the rows that one export has for an item: its suppliers, sites and price breaks. */
export class OfferChooser {
  constructor(private readonly inquiry: Inquiry) {}

  /** One offer for the rows of one export. */
  choose(all: readonly Offer[], subject: Subject, usual: string | undefined): Offer {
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
          supplier + (figures.leadTimeDays === undefined ? "" : ` (${plural(figures.leadTimeDays, "day")})`),
      );
    const rule = this.inquiry.ask({
      id: "supplier-rule",
      text: `Some items have several suppliers, and none is marked as preferred. The item ${subject.entry.code} comes from the suppliers ${example.join(" and ")}. Which should the plan use?`,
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
      this.inquiry.notes.add("Where an item's rows differ in cost, the first above 0 is used.");
    if (!differ(offers, "leadTimeDays")) return { ...first, figures };
    const rule = this.inquiry.ask({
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
