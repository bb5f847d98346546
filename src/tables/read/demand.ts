import type { Work } from "../../core/work";
import type { Sites, Subject } from "../join/subjects";
import type { DemandRecord } from "../records";
import type { Table } from "../table";
import type { Context } from "./context";
import { DemandLineReader } from "./demand-lines";
import { DemandPeriodReader } from "./demand-periods";
import { readRates } from "./demand-rates";
import type { Quantities } from "./quantities";
import { byExport } from "./sources";
import type { TimeUnits } from "./time-units";

const ALL_LINES = "all the lists of lines together";

/** The parts of the one export that demand is taken from. */
function chooseExport({ tables, inquiry }: Context): Table[] {
  const hasHistory = (table: Table): boolean => table.role === "demand lines" || table.history.length > 0;
  const giving = tables.filter((table) => hasHistory(table) || table.columns.demand);
  const exports = byExport(giving.sort((a, b) => Number(hasHistory(b)) - Number(hasHistory(a))));
  if (exports.size < 2) return giving;
  const lists = giving.filter((table) => table.role === "demand lines");
  const choices = [...exports.keys(), ...(byExport(lists).size > 1 ? [ALL_LINES] : [])];
  const text = `Demand is given in ${[...exports.keys()].join(" and in ")}. Which should the plan use?`;
  return exports.get(inquiry.ask({ id: "demand-source", text, choices })) ?? lists;
}

function scaled(record: DemandRecord, share: number): DemandRecord {
  if (record.kind === "rate") return { ...record, perDay: record.perDay * share };
  if (record.kind === "periods") return { ...record, units: record.units.map((units) => units * share) };
  return { ...record, lines: record.lines.map(({ day, units }) => ({ day, units: units * share })) };
}

/** Each subject's demand, where the tables give it. */
export function* readDemand(
  context: Context,
  subjects: readonly Subject[],
  { sites, quantities, units }: { sites: Sites; quantities: Quantities; units: TimeUnits },
): Work<Map<Subject, DemandRecord>> {
  const tables = chooseExport(context);
  if (tables.length === 0) return new Map();
  const [table] = tables;
  if (table.history.length > 0 && table.columns.demand)
    context.inquiry.notes.add(
      `Demand is fitted to the periods of ${table.name}, and "${table.columns.demand.header}" is not used.`,
    );
  const records = yield* table.role === "demand lines"
    ? new DemandLineReader(context, tables, quantities).read(subjects)
    : table.history.length > 0
      ? new DemandPeriodReader(context, tables).read(subjects)
      : readRates(context, tables, units, subjects);
  const spread = subjects.find((subject) => subject.siteCount > 1);
  if (spread && !sites.splits(table) && sites.shareDemand(table, spread.entry) === "share it equally")
    for (const [subject, record] of records) records.set(subject, scaled(record, 1 / subject.siteCount));
  return records;
}
