import type { Work } from "../../../core/work";
import { cached, ranked } from "../../collections";
import type { Context } from "../../context";
import { byExport, familyOf } from "../../join/exports";
import type { StockPoint } from "../../join/stock-points";
import type { DemandRecord } from "../../records";
import type { Table } from "../../table";
import { documentOf } from "./entry-types";
import { readLines } from "./lines";
import { readPeriods } from "./periods";
import { readRates } from "./rates";

const ALL_LINES = "all the lists of lines together";

const hasHistory = (table: Table): boolean => table.is("demand lines", "demand by period");

/** The parts of the one export that demand is taken from. */
export const demandSource = cached(({ tables, inquiry }: Context): Table[] => {
  const giving = ranked(
    tables.filter((table) => hasHistory(table) || table.columns.demand),
    (table) => Number(hasHistory(table)),
  );
  // Orders and invoices may have the same columns, and are then the same sales over again.
  const exports = byExport(
    giving,
    (table) =>
      familyOf(table) + (table.is("demand lines") && !table.saved.accepted ? documentOf(table.name) : ""),
  );
  if (exports.size < 2) return giving;
  const lists = giving.filter((table) => table.is("demand lines"));
  const names = ranked(exports, ([, parts]) =>
    hasHistory(parts[0]) ? parts[0].rows.length * (parts[0].periods.length || 1) : 0,
  ).map(([name]) => name);
  const choices = [
    ...names,
    ...([...exports.values()].filter(([table]) => lists.includes(table)).length > 1 ? [ALL_LINES] : []),
  ];
  const text = `Demand is given in ${names.join(" and in ")}. Which should the plan use?${choices.includes(ALL_LINES) ? " Take them together only if no sale is in two of them." : ""}`;
  return exports.get(inquiry.ask({ id: "demand-source", text, choices })) ?? lists;
});

/** Lines that demand is not taken from need raise no questions. */
export function dropOtherSources(table: Table, context: Context): void {
  if (!demandSource(context).includes(table)) table.setAside();
}

function scaled(record: DemandRecord, share: number): DemandRecord {
  if (record.kind === "rate") return { ...record, perDay: record.perDay * share };
  if (record.kind === "periods") return { ...record, units: record.units.map((units) => units * share) };
  return { ...record, lines: record.lines.map(({ day, units }) => ({ day, units: units * share })) };
}

/** Gives each stock point its demand, in whichever form the tables have it. */
export function* readDemand(context: Context, points: readonly StockPoint[]): Work<void> {
  const tables = demandSource(context);
  const [table] = tables;
  if (!table) return;
  if (table.is("demand by period") && table.columns.demand)
    context.inquiry.note(
      `Demand is fitted to the periods of ${table.name}, and "${table.columns.demand.header}" is not used.`,
    );
  yield* (table.is("demand lines") ? readLines : hasHistory(table) ? readPeriods : readRates)(
    tables,
    points,
    context,
  );
  const spread = points.find((point) => point.siteCount > 1);
  if (
    !spread ||
    spread.sites.splits(table) ||
    spread.sites.shareDemand(table, spread.item) !== "share it equally"
  )
    return;
  for (const { record, siteCount } of points) record.demand &&= scaled(record.demand, 1 / siteCount);
}
