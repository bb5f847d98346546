import type { Work } from "../../../core/work";
import { distinctAmounts, type Amount } from "../../checks/repeated-rows";
import { cached, groupBy, sum } from "../../collections";
import { BadRow } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Column, Row } from "../../layout/layout";
import type { Table } from "../../table";
import { periodOf } from "../../units/time";

/** If no item's sites differ in it, the figure may be the whole item's, repeated. */
const sitesDiffer = cached((table: Table) =>
  [...groupBy(table.rows, (row) => table.text(row, "item")).values()].some(
    (rows) => groupBy(rows, (row) => table.text(row, "demand")).size > 1,
  ),
);

function amountsIn(table: Table, point: StockPoint): readonly Amount[] {
  const amounts = point.rowsIn(table).flatMap((row) => {
    const value = point.read(table, row, "item left out", () => table.notNegative(row, "demand", "Demand"));
    return value === undefined ? [] : { row, value };
  });
  const bySite = [...groupBy(amounts, ({ row }) => table.text(row, "site")).values()].flatMap((some) =>
    // Demand is the item's, however many bins it is kept in.
    table.columns.place && some.every(({ value }) => value === some[0].value)
      ? some[0]
      : distinctAmounts(some, table, "demand", point),
  );
  if (!table.columns.site || bySite.length < 2 || sitesDiffer(table) || bySite[0].value === 0) return bySite;
  const text = `${table.name} gives ${point.item.code} a demand of ${bySite[0].value} at each of its sites. Is that each site's own, or the whole item's?`;
  return table.inquiry.ask({ id: "site-demand", text, choices: ["each site's own", "the whole item's"] }) ===
    "each site's own"
    ? bySite
    : [bySite[0]];
}

function varianceRatioOf(table: Table, row: Row, rate: number): number {
  const { deviation, demand } = table.columns as Record<string, Column>;
  const stated = table.notNegative(row, "varianceRatio");
  if (stated === 0) throw new BadRow("The variance of demand over its mean is 0.", "Poisson demand has 1.");
  const spread = stated === undefined && rate > 0 ? table.notNegative(row, "deviation") : undefined;
  const ratio =
    stated ??
    (spread
      ? spread ** 2 / (rate * (periodOf(deviation, table, demand, true) / periodOf(demand, table)))
      : 1);
  if (ratio < 1) table.inquiry.note("Demand that varies less than Poisson demand is planned as Poisson.");
  return Math.max(1, ratio);
}

/** Reads the demand in the parts of one export that gives it as a rate. */
export function* readRates(tables: readonly Table[], points: readonly StockPoint[]): Work<void> {
  for (const point of points) {
    const parts = tables.flatMap((table) => {
      const amounts = amountsIn(table, point);
      for (const field of ["demand", "varianceRatio", "deviation"] as const)
        point.cite(
          field,
          table,
          amounts.map(({ row }) => row),
        );
      return amounts.map(({ row, value }) => ({
        rate: value && value / periodOf(table.columns.demand as Column, table),
        ratio: point.read(table, row, "item left out", () => varianceRatioOf(table, row, value)) ?? 1,
      }));
    });
    const perDay = sum(parts.map(({ rate }) => rate));
    const varianceRatio =
      parts.length === 1 ? parts[0].ratio : sum(parts.map(({ rate, ratio }) => rate * ratio)) / perDay || 1;
    if (parts.length > 0) point.record.demand = { kind: "rate", perDay, varianceRatio };
    yield;
  }
}
