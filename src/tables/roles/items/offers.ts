import { plural } from "../../../functions/number-text";
import type { Day } from "../../calendar";
import { roughNumber } from "../../cells/number";
import { distinct, groupBy, ranked } from "../../collections";
import { BadRow, attempt } from "../../inquiry";
import { keyOf } from "../../join/catalogue";
import type { StockPoint } from "../../join/stock-points";
import type { Figures } from "../../records";
import type { TableRow } from "../../table";
import { hasCue, truthOf } from "../../words";

/* Chooses among the rows that one export has for an item: its suppliers, sites and price breaks. */

/** What one row says of an item. */
export interface Offer extends TableRow {
  readonly supplier: string;
  readonly figures: Figures;
}

/** Each rule scores an offer, and the highest score wins. */
const RULES = {
  "shortest lead time": ({ figures }: Offer) => -(figures.leadTimeDays || Infinity),
  "longest lead time": ({ figures }: Offer) => figures.leadTimeDays ?? 0,
  "lowest price": ({ figures }: Offer) => -(figures.price || Infinity),
  "first listed": () => 0,
};

const valuesOf = (offers: readonly Offer[], name: keyof Figures): number[] =>
  distinct(offers.flatMap(({ figures }) => figures[name] ?? []));
const differ = (offers: readonly Offer[], ...names: (keyof Figures)[]): boolean =>
  names.some((name) => valuesOf(offers, name).length > 1);

/** The first offer with a figure above 0, or else with a 0: an ERP leaves 0 in a field that nobody keeps. */
export function offerWith(offers: readonly Offer[], name: keyof Figures): Offer | undefined {
  return (
    offers.find(({ figures }) => figures[name]) ?? offers.find(({ figures }) => figures[name] !== undefined)
  );
}

/** The terms that hold today. If none do, all are kept, and the item is marked. */
function inForce(offers: readonly Offer[], point: StockPoint, asOf: Day): readonly Offer[] {
  const dayIn = ({ table, row }: Offer, field: "validFrom" | "validTo"): Day => {
    const day = table.columns[field] && attempt(() => table.date(row, field));
    // A year such as 9999 stands for no end, and is read as no date.
    return typeof day === "number" ? day : asOf;
  };
  const current = offers.filter(
    (offer) => dayIn(offer, "validTo") >= asOf && (offers.length === 1 || dayIn(offer, "validFrom") <= asOf),
  );
  if (current.length === 0) point.doubt(`Its terms in ${offers[0].table.name} are not valid today.`);
  else if (current.length < offers.length)
    offers[0].table.inquiry.note(
      `Terms in ${offers[0].table.name} that have ended, or not yet begun, are not used.`,
    );
  return current.length > 0 ? current : offers;
}

function preferred(offers: readonly Offer[], usual: string | undefined): readonly Offer[] {
  const rank = ({ table, row, supplier }: Offer): number => {
    const { preferred: column } = table.columns;
    if (!column) return usual !== undefined && keyOf(supplier) === keyOf(usual) ? 0 : 1;
    if (hasCue(column.header, "ranking")) return roughNumber(table.cell(row, "preferred")) ?? Infinity;
    return truthOf(table.text(row, "preferred")) === "yes" ? 0 : 1;
  };
  const best = offers.reduce((least, offer) => Math.min(least, rank(offer)), Infinity);
  return offers.filter((offer) => rank(offer) === best);
}

/** Settles the rows of one supplier, or of none: an item's sites, bins or price breaks, or a duplicate. */
function ofOneSupplier(given: readonly Offer[], point: StockPoint): Offer[] {
  // Of a supplier's price breaks, the smallest order's counts.
  const offers = ranked(given, ({ figures }) => -(figures.minimumOrder ?? 0));
  const [{ table, row, supplier }] = offers;
  const explained = !table.is("items") || table.columns.site || table.columns.place || supplier !== "";
  if (!explained && differ(offers, "leadTimeDays", "price")) {
    const fault = new BadRow("The item is listed again with other figures.", `Row ${row.number} is used.`);
    for (const other of offers.slice(1)) point.leaveOut(other.table, other.row, fault, "row left out");
    return offers.slice(0, 1);
  }
  if (differ(offers, "price"))
    table.inquiry.note("Where an item's rows differ in cost, the first above 0 is used.");
  if (!differ(offers, "leadTimeDays")) return offers;
  const rule = table.inquiry.ask({
    id: "lead-time-rule",
    text: `The rows of ${point.item.code} in ${table.name} are planned as one, but have lead times of ${valuesOf(offers, "leadTimeDays").join(" and ")} days. Which should the plan use?`,
    choices: ["longest lead time", "shortest lead time", "first listed"] as const,
  });
  const [chosen] = ranked(offers, RULES[rule]);
  return offers.map((offer) =>
    offer === chosen ? offer : { ...offer, figures: { ...offer.figures, leadTimeDays: undefined } },
  );
}

/** The offers to take an item's figures from, in order. `usual` is the supplier that the table of items names. */
export function chooseOffers(
  all: readonly Offer[],
  point: StockPoint,
  usual: string | undefined,
  asOf: Day,
): readonly Offer[] {
  const current = inForce(all, point, asOf);
  if (current.length === 1) return current;
  const bySupplier = [...groupBy(preferred(current, usual), ({ supplier }) => keyOf(supplier)).values()].map(
    (offers) => ofOneSupplier(offers, point),
  );
  const compared = ["leadTimeDays", "price", "minimumOrder"] as const;
  const terms = bySupplier.map((offers) => ({
    ...offers[0],
    figures: Object.fromEntries(
      compared.map((name) => [name, offerWith(offers, name)?.figures[name]]),
    ) as Figures,
  }));
  if (!differ(terms, ...compared)) return bySupplier[0];
  const example = terms
    .slice(0, 3)
    .map(
      ({ supplier, figures: { leadTimeDays: days } }) =>
        supplier + (days === undefined ? "" : ` (${plural(days, "day")})`),
    );
  const rule = all[0].table.inquiry.ask({
    id: "supplier-rule",
    text: `Some items have several suppliers, and none is marked as preferred. The item ${point.item.code} comes from the suppliers ${example.join(" and ")}. Which should the plan use?`,
    choices: Object.keys(RULES) as (keyof typeof RULES)[],
  });
  return bySupplier[terms.indexOf(ranked(terms, RULES[rule])[0])];
}
