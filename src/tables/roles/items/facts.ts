import type { Work } from "../../../core/work";
import { ranked } from "../../collections";
import type { Context } from "../../context";
import { fieldLabel, type Field } from "../../fields";
import { byExport, chooseExport } from "../../join/exports";
import type { StockPoint } from "../../join/stock-points";
import type { Figures } from "../../records";
import type { Table, TableRow } from "../../table";
import { weightOf } from "../../words/meanings";
import { supplierOf, supplierRow } from "../suppliers";
import { inOrderOfCost } from "./cost-checks";
import { FIELD_OF, costColumn, figuresOf } from "./figures";
import { chooseOffers, offerWith, type Offer } from "./offers";

const FIGURES = Object.keys(FIELD_OF) as (keyof Figures)[];
const TELLING: readonly Field[] = ["supplier", "supplierName", "stockValue", ...Object.values(FIELD_OF)];

function offerOf({ table, row }: TableRow, point: StockPoint, context: Context): Offer[] {
  const figures = point.read(table, row, "item left out", () => figuresOf(table, row, context));
  return figures
    ? [{ table, row, figures, supplier: table.text(row, "supplier") || table.text(row, "supplierName") }]
    : [];
}

function readFigures(point: StockPoint, exports: ReadonlyMap<string, Table[]>, context: Context): void {
  const { record } = point;
  const all = [...exports].map(([name, parts]) => ({
    name,
    offers: parts.flatMap((table) =>
      point.rowsIn(table).flatMap((row) => offerOf({ table, row }, point, context)),
    ),
  }));
  // An item table names the usual supplier, where a price list has them all.
  const usual = all.find(({ offers }) => offers.length === 1 && offers[0].supplier !== "")?.offers[0]
    .supplier;
  const chosen = new Map(
    all
      .filter(({ offers }) => offers.length > 0)
      .map(({ name, offers }) => [name, chooseOffers(offers, point, usual, context.asOf)]),
  );
  const offers = [...chosen.values()].flat();
  const supplier = offers.find((offer) => offer.supplier !== "");
  const listed = supplier && supplierRow(supplier.supplier, context);
  if (listed) offers.push(...offerOf(listed, point, context));
  record.supplier = supplier && supplierOf(supplier, context);

  const leadTimes = new Map(
    [...chosen]
      .map(([name, some]) => [name, offerWith(some, "leadTimeDays")?.figures.leadTimeDays ?? 0] as const)
      .filter(([, days]) => days > 0),
  );
  const timed = [...exports].filter(([, [table]]) => table.columns.leadTime).map(([name]) => name);
  const what = { id: "lead-time-source", name: "the lead time in days", code: record.code };
  const timedFirst =
    leadTimes.size > 0 ? chosen.get(chooseExport(context.inquiry, what, leadTimes, timed)) : undefined;
  for (const name of FIGURES) {
    const offer = offerWith(name === "leadTimeDays" ? (timedFirst ?? offers) : offers, name);
    record[name] = offer?.figures[name];
    if (!offer) continue;
    const { table, row } = offer;
    point.cite(
      name === "price"
        ? { label: fieldLabel(name), columns: [costColumn(table, row) ?? []].flat() }
        : FIELD_OF[name],
      table,
      [row],
    );
    for (const field of name === "price" ? (["priceUnit", "currency"] as const) : [])
      point.cite(field, table, [row]);
  }
}

/** Gathers each item's lead time, costs and supplier from every table that has some. */
export function* readFacts(context: Context, points: readonly StockPoint[]): Work<void> {
  const telling = context.itemTables.filter(({ columns }) => TELLING.some((field) => columns[field]));
  const costRank = ({ columns: { price } }: Table): number =>
    price?.meanings.price ? weightOf(price.meanings.price) : price ? 8 : 9;
  const exports = inOrderOfCost(byExport(ranked(telling, (table) => -costRank(table))), points);
  for (const [index, point] of points.entries()) {
    readFigures(point, exports, context);
    point.record.description = [...point.item.rows]
      .map(([table, [row]]) => table.text(row, "description"))
      .find(Boolean);
    yield index / points.length / 4;
  }
}
