import type { Work } from "../core/work";
import type { Day } from "./calendar";
import type { Grid } from "./grid";
import { Inquiry } from "./inquiry";
import { setCopiesAside } from "./join/copies";
import { fillGaps } from "./join/gaps";
import { Items } from "./join/items";
import { findKeys } from "./join/keys";
import { keepRecordsOnly } from "./join/records-only";
import type { Mapping } from "./mapping";
import { assemble, type Assembled } from "./read/assemble";
import { Context } from "./read/context";
import { TableError, type Reading } from "./reading";
import { itemsInOrders } from "./shape/items-in-orders";
import { recognise } from "./shape/recognise";
import { weighSpareAmounts } from "./spare/amounts";
import { weighSpareCodes } from "./spare/codes";
import { weighSpareFields } from "./spare/fields";
import { weighSpareFlags } from "./spare/flags";
import type { Table } from "./table";
import { describeChoice, describeTable, viewOf } from "./views";

/**
 * Reads any number of the user's tables into items and open orders. Where a guess would change the
 * result and the tables do not settle it, the reading has a question; `mapping` has the answers so far.
 */
export function* readTables(grids: readonly Grid[], mapping: Mapping, asOf: Day): Work<Reading> {
  if (grids.length === 0) throw new TableError("There is no table to read.");
  const inquiry = new Inquiry(mapping);
  const { tables, awaited } = yield* recognise(grids, mapping.tables, asOf, inquiry);
  const implied: Table[] = [];
  const inUse = (): Table[] => [...tables, ...implied].filter((table) => table.role !== "unused");
  yield 0.1;

  setCopiesAside(tables, inquiry);
  implied.push(...itemsInOrders(tables));
  const keys = yield* findKeys([...tables, ...implied], inquiry);
  let read: Assembled = { items: [], matched: new Map() };
  let items: Items | undefined;
  if (keys) {
    const forAll = fillGaps(inUse(), inquiry);
    for (const table of inUse()) {
      keepRecordsOnly(table, inquiry);
      yield 0.2;
    }
    for (const table of inUse()) {
      const scene = { table, tables: inUse(), asOf, inquiry };
      for (const weigh of [weighSpareFields, weighSpareAmounts, weighSpareFlags, weighSpareCodes])
        weigh(scene);
      yield 0.3;
    }
    items = new Items(keys, inquiry);
    yield* items.join(inUse());
    yield 0.4;
    read = yield* assemble(new Context(inUse(), asOf, inquiry), items, forAll);
  }

  const views = tables.map((table) => {
    const listed = table === keys?.anchor && table.role !== "order lines" && table.role !== "unused";
    const count = listed ? items?.entries.filter((entry) => entry.rows.has(table)).length : undefined;
    return viewOf(table, read.matched.get(table) ?? items?.matched.get(table), count);
  });
  const { questions, settled, problems, notes, answers, offered } = inquiry;
  const assumptions = [
    ...[...views, ...implied.map((table) => viewOf(table, undefined, undefined))].map(describeTable),
    ...notes,
    ...settled.map(describeChoice),
  ];
  return {
    tables: views,
    questions,
    settled,
    records: { asOf, items: read.items, orders: read.orders, problems, assumptions },
    mapping: { tables: [...tables.map((table) => table.saved), ...awaited], answers, offered },
  };
}
