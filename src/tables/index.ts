import { within, type Work } from "../core/work";
import type { Day } from "./calendar";
import { Context } from "./context";
import { describeChoice, describeTable, viewOf } from "./describe";
import type { Grid } from "./grid";
import { Inquiry } from "./inquiry";
import { joinHeaders, nameCodes } from "./join/headers";
import { joinItems, type Item } from "./join/items";
import { findKeys, type Keys } from "./join/keys";
import { Sites, type StockPoint } from "./join/stock-points";
import type { Mapping } from "./mapping";
import { TableError, type Reading } from "./reading";
import { recognise } from "./recognise";
import { isUnfamiliar } from "./recognise/choose-role";
import { setCopiesAside } from "./recognise/copies";
import { askNeededColumns, askUnknownColumns } from "./recognise/missing-fields";
import { keepRecordRows } from "./recognise/record-rows";
import { confirmSuggestions } from "./recognise/suggestions";
import type { Records } from "./records";
import { ROLES } from "./roles";
import { askMissingFigures, whatIsMissing } from "./roles/items/missing";
import { SUPPLIERS } from "./roles/suppliers";

/** Settles which column holds each field, and which rows count. */
function* settleTables(context: Context): Work<void> {
  const { inquiry } = context;
  for (const table of context.tables) confirmSuggestions(table, context);
  for (const role of ROLES)
    for (const table of context.withRole(role.name)) askNeededColumns(table, role, context);
  askMissingFigures(context);
  const unfamiliar = context.tables.filter(
    (table) => table.saved.role === undefined && !table.saved.accepted && isUnfamiliar(table),
  );
  // Until the needed columns are known, any column may be one of them.
  for (const table of unfamiliar) table.waiting = inquiry.questions.length > 0;
  for (const table of unfamiliar) if (!table.waiting) askUnknownColumns(table);
  for (const table of unfamiliar) table.waiting = inquiry.questions.length > 0;

  for (const table of context.tables) {
    keepRecordRows(table);
    nameCodes(table, context);
    yield 0.2;
  }
  for (const { name, headerRole, checks = [] } of ROLES) {
    for (const table of context.withRole(name)) if (headerRole) joinHeaders(table, headerRole, context);
    for (const check of checks)
      for (const table of context.withRole(name)) {
        yield* check(table, context) ?? [];
        yield 0.3;
      }
  }
}

/** Joins the tables by item and site, and has each role read its part of the records. */
function* readRecords(
  context: Context,
  keys: Keys,
): Work<{ items: Item[]; points: StockPoint[]; parts: Partial<Records> }> {
  const items = yield* joinItems(keys, context.tables);
  const sites = new Sites(context, items);
  const points = items.flatMap((item) => sites.stockPointsOf(item));
  const parts: Partial<Records> = {};
  const readers = ROLES.flatMap((role) => role.readers ?? []);
  for (const [i, read] of readers.entries())
    Object.assign(parts, yield* within(0.4 + (0.6 * i) / readers.length, 1, read(context, points)));
  for (const check of ROLES.flatMap((role) => role.crossChecks ?? [])) check(context, points, parts);
  return { items, points, parts };
}

/**
 * Reads any number of the user's tables into items and open orders. Where a guess would change the
 * result and the tables do not settle it, the reading has a question; `mapping` has the answers so far.
 */
export function* readTables(grids: readonly Grid[], mapping: Mapping, asOf: Day): Work<Reading> {
  if (grids.length === 0) throw new TableError("There is no table to read.");
  const inquiry = new Inquiry(mapping);
  const context = new Context([], asOf, inquiry);
  const awaited = yield* recognise(grids, mapping.tables, ROLES, context);
  const given = [...context.all];
  setCopiesAside(context);
  for (const role of ROLES) context.all.push(...(role.within?.(context, role) ?? []));
  yield 0.1;
  const keys = yield* findKeys(context, SUPPLIERS);
  if (keys) yield* settleTables(context);
  const {
    items = [],
    points = [],
    parts,
  } = keys && !keys.master.waiting ? yield* readRecords(context, keys) : {};

  const listed = items.filter((item) => keys && item.rows.has(keys.master)).length;
  const views = context.all.map((table) =>
    viewOf(table, table === keys?.master && listed > 0 ? listed : undefined),
  );
  const { questions, settled, problems, notes, answers, offered } = inquiry;
  const assumptions = [...views.map(describeTable), ...notes, ...settled.map(describeChoice)];
  const records = { asOf, items: points.map(({ record }) => record), ...parts, problems, assumptions };
  return {
    tables: views.slice(0, given.length),
    questions,
    settled,
    records,
    mapping: { tables: [...given.map((table) => table.saved), ...awaited], answers, offered },
    lacks: questions.length > 0 ? undefined : whatIsMissing(records.items),
    sourcesOf: (item) =>
      points
        .find(({ record }) => record.code === item.code && record.site === item.site)
        ?.sources.map((source) => source()) ?? [],
  };
}
