import type { Work } from "../../core/work";
import { BadRow } from "../inquiry";
import type { ForAll } from "../join/gaps";
import type { Items } from "../join/items";
import { NO_SITE, Sites, type Subject } from "../join/subjects";
import type { ItemRecord, OrderBook, OrderRecord } from "../records";
import { groupBy, textIn, whereIn, type Table } from "../table";
import type { Context } from "./context";
import { readDemand } from "./demand";
import { FactReader } from "./facts";
import { OrderReader, type OpenLine } from "./orders";
import { Quantities } from "./quantities";
import { StockReader } from "./stock";

export interface Assembled {
  readonly items: ItemRecord[];
  readonly orders?: OrderBook;
  /** For each table of orders, its rows that have a match. */
  readonly matched: ReadonlyMap<Table, number>;
}

/** The open lines of each subject. One that cannot be read, or has no site to go to, casts doubt on its item. */
function placeLines(
  lines: readonly OpenLine[],
  subjects: readonly Subject[],
  placed: Map<Subject, OpenLine[]>,
): void {
  for (const subject of subjects) placed.set(subject, []);
  for (const line of lines) {
    const own = subjects.length === 1 ? subjects[0] : subjects.find(({ site }) => site === line.site);
    const fault = line.supply instanceof BadRow ? line.supply : own ? undefined : new BadRow(NO_SITE);
    if (fault)
      for (const subject of own ? [own] : subjects)
        subject.leaveOut(line.table, line.row, fault, "row left out");
    else if (own) placed.get(own)?.push(line);
  }
}

/** Reads the joined tables into a record for each item and each open line. */
export function* assemble(context: Context, items: Items, forAll: ForAll): Work<Assembled> {
  const sites = new Sites(context.tables, items.entries, context.inquiry);
  const quantities = new Quantities(context);
  const { open, counts, matched } = yield* new OrderReader(context, items, sites, quantities).read();
  yield 0.5;

  const byEntry = groupBy(open, (line) => line.entry);
  const placed = new Map<Subject, OpenLine[]>();
  for (const entry of items.entries) {
    const lines = byEntry.get(entry) ?? [];
    placeLines(
      lines,
      sites.subjectsOf(
        entry,
        lines.map((line) => line.site),
      ),
      placed,
    );
    yield;
  }

  const facts = new FactReader(context);
  const stock = new StockReader(context);
  const demand = yield* readDemand(context, [...placed.keys()], {
    sites,
    quantities,
    units: facts.figures.units,
  });
  const records: ItemRecord[] = [];
  const orders: OrderRecord[] = [];
  for (const [subject, lines] of placed) {
    const known = facts.of(subject);
    const netStock = stock.netStock(subject) ?? forAll.netStock;
    const item: ItemRecord = {
      ...known,
      code: subject.entry.code,
      site: subject.site,
      where: subject.entry.where,
      leadTimeDays: known.leadTimeDays ?? forAll.leadTimeDays,
      price: known.price ?? forAll.price,
      demand: demand.get(subject),
      netStock,
      unreadable: subject.unreadable,
      doubts: [...subject.doubts],
    };
    records.push(item);
    for (const { table, row, supplier, supply } of lines) {
      if (supply instanceof BadRow) continue;
      const [order, line] = [textIn(table, row, "order"), textIn(table, row, "line")];
      orders.push({
        order,
        line,
        item,
        supplier: facts.supplierName(supplier) || item.supplier,
        ...supply,
        where: whereIn(table, row),
      });
    }
    yield 0.7 + (0.3 * records.length) / placed.size;
  }

  if (context.withRole("order lines").length === 0) {
    context.inquiry.notes.add("There is no table of order lines, so nothing is taken to be on order.");
    return { items: records, matched };
  }
  return {
    items: records,
    matched,
    orders: { ...counts, open: orders, leftOut: counts.leftOut + open.length - orders.length },
  };
}
