import type { Work } from "../../core/work";
import { FIELD_LABELS } from "../fields";
import { BadRow, once } from "../inquiry";
import type { Subject } from "../join/subjects";
import type { DemandRecord } from "../records";
import type { Column } from "../shape/layout";
import { groupBy, textIn, type Row, type Table } from "../table";
import type { Context } from "./context";
import type { TimeUnits } from "./time-units";
import { distinctAmounts, sum, type Amount } from "./totals";

/** Reads the demand in the parts of one export that gives it as a rate. */
export function* readRates(
  context: Context,
  tables: readonly Table[],
  units: TimeUnits,
  subjects: readonly Subject[],
): Work<Map<Subject, DemandRecord>> {
  const { inquiry } = context;
  // If no item's sites differ in it, the figure may be the whole item's, repeated.
  const sitesDiffer = once(() =>
    tables.some((table) =>
      subjects.some(
        ({ entry }) => groupBy(entry.rows.get(table) ?? [], (row) => textIn(table, row, "demand")).size > 1,
      ),
    ),
  );

  function amountsIn(table: Table, subject: Subject): Amount[] {
    const amounts = subject.rowsIn(table).flatMap((row) => {
      const value = subject.read(table, row, "item left out", () =>
        context.valuesOf(table).notNegative(row, table.columns.demand, "Demand"),
      );
      return value === undefined ? [] : { row, value };
    });
    if (amounts.length < 2) return amounts;
    const bySite = [...groupBy(amounts, ({ row }) => textIn(table, row, "site")).values()].flatMap((some) => {
      // Demand is the item's, however many bins it is kept in.
      const repeated = table.columns.place && some.every(({ value }) => value === some[0].value);
      return repeated ? some[0] : distinctAmounts(some, { table, field: "demand", subject }, inquiry);
    });
    if (!table.columns.site || bySite.length < 2 || sitesDiffer() || bySite[0].value === 0) return bySite;
    const text = `${table.name} gives ${subject.entry.code} a demand of ${bySite[0].value} at each of its sites. Is that each site's own, or the whole item's?`;
    return inquiry.ask({ id: "site-demand", text, choices: ["each site's own", "the whole item's"] }) ===
      "each site's own"
      ? bySite
      : [bySite[0]];
  }

  function ratioOf(table: Table, row: Row, rate: number): number {
    const values = context.valuesOf(table);
    const { varianceRatio, deviation, demand } = table.columns;
    const stated = values.notNegative(row, varianceRatio, FIELD_LABELS.varianceRatio);
    if (stated === 0) throw new BadRow("The variance of demand over its mean is 0.", "Poisson demand has 1.");
    const spread =
      stated === undefined ? values.notNegative(row, deviation, FIELD_LABELS.deviation) : undefined;
    const days = spread
      ? units.period(table, deviation as Column, demand, true) / units.period(table, demand as Column)
      : 1;
    const ratio = stated ?? (spread && rate > 0 ? spread ** 2 / (rate * days) : 1);
    if (ratio < 1) inquiry.notes.add("Demand that varies less than Poisson demand is planned as Poisson.");
    return Math.max(1, ratio);
  }

  const records = new Map<Subject, DemandRecord>();
  for (const subject of subjects) {
    const parts = tables.flatMap((table) =>
      amountsIn(table, subject).map(({ row, value }) => ({
        value: value && value / units.period(table, table.columns.demand as Column),
        ratio: subject.read(table, row, "item left out", () => ratioOf(table, row, value)) ?? 1,
      })),
    );
    const perDay = sum(parts);
    const varianceRatio =
      parts.length === 1
        ? parts[0].ratio
        : sum(parts.map(({ value, ratio }) => ({ value: value * ratio }))) / perDay || 1;
    if (parts.length > 0) records.set(subject, { kind: "rate", perDay, varianceRatio });
    yield;
  }
  return records;
}
