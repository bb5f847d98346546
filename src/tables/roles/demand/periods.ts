import type { Work } from "../../../core/work";
import { DAYS_IN } from "../../calendar";
import { holdsNoNumber, roughNumber } from "../../cells/number";
import { cached, groupBy, shareOf } from "../../collections";
import type { Context } from "../../context";
import { BadRow } from "../../inquiry";
import type { StockPoint } from "../../join/stock-points";
import type { Row } from "../../layout/layout";
import { numbersIn } from "../../layout/value-kinds";
import { sameCells, type Table } from "../../table";
import { entryKinds } from "./entry-types";
import { byYear } from "./period-dates";
import { frameOf } from "./period-frame";

/** Rows for sites or customers add up. A row for each bin or supplier repeats the item's history. */
function distinctRows(table: Table, rows: readonly Row[], point: StockPoint): readonly Row[] {
  const sameHistory = (a: Row, b: Row): boolean =>
    table.text(a, "site") === table.text(b, "site") &&
    table.periods.every(({ index }) => a.cells[index] === b.cells[index]);
  return rows.filter((row, i) => {
    const earlier = rows.slice(0, i).find((other) => sameHistory(other, row));
    if (!earlier || !sameCells(earlier, row))
      return !earlier || !table.column("place", "supplier", "supplierName");
    point.leaveOut(
      table,
      row,
      new BadRow("The item is listed again.", `Row ${earlier.number} is used.`),
      "passed over",
    );
    return false;
  });
}

/** A pivot table leaves a period without demand blank. A table that also writes zeros means something else by a blank. */
const blanksAreZero = cached((tables: readonly Table[]) => {
  const [table] = tables;
  const hasZeros = tables.some(({ rows, periods }) =>
    rows.some(({ cells }) => periods.some(({ index }) => roughNumber(cells[index]) === 0)),
  );
  const row = table.rows.find(({ cells }) => table.periods.some(({ index }) => holdsNoNumber(cells[index])));
  const example = row ? `, as ${table.text(row, "item")} has in row ${row.number}` : "";
  const text = `${table.name} has blank periods${example}, and ${hasZeros ? "also has" : "has no"} zeros. Does a blank mean no demand, or no record?`;
  const choices = hasZeros ? ["no record", "no demand"] : ["no demand", "no record"];
  return table.inquiry.askUnless(hasZeros, { id: "blank-periods", text, choices }) === "no demand";
});

/** Reads the demand in the parts of one export that has a column for each period. */
export function* readPeriods(
  tables: readonly Table[],
  points: readonly StockPoint[],
  { asOf, inquiry }: Context,
): Work<void> {
  const parts = tables.flatMap(byYear);
  const partOf = new Map(parts.flatMap((part) => part.rows.map((row) => [row, part] as const)));
  const { length, slots, skipped, period, start } = frameOf(parts, asOf);
  const kinds = entryKinds(tables);
  // A ledger's pivot shows issues as below 0.
  const figures = tables.flatMap(({ periods }) =>
    periods.flatMap((column) => numbersIn(column).filter(Boolean)),
  );
  const sign = shareOf(figures, (figure) => figure > 0) < 0.5 ? -1 : 1;
  if (sign < 0) inquiry.note(`Most periods of ${tables[0].name} are below 0, so that is taken as demand.`);

  for (const point of points) {
    const units = new Array<number>(length).fill(NaN);
    let isListed = false;
    for (const table of tables) {
      const kindOf = (row: Row): string | undefined => kinds.get(table.text(row, "type"));
      const byPart = groupBy(
        point.rowsIn(table).filter((row) => kindOf(row) !== "other"),
        (row) => partOf.get(row) ?? table,
      );
      for (const [part, all] of byPart) {
        const [rows, columns] = [
          distinctRows(table, all, point),
          part.periods.filter((column) => slots.has(column)),
        ];
        isListed = true;
        point.cite({ label: "Demand", columns }, table, rows);
        for (const row of rows)
          for (const column of columns) {
            const value = point.read(
              table,
              row,
              "row left out",
              () =>
                table.values.number(row, column, "A period's demand") ??
                (blanksAreZero(tables) ? 0 : undefined),
            );
            const slot = slots.get(column) as number;
            if (value !== undefined)
              units[slot] =
                (units[slot] || 0) + (kindOf(row) === "return" ? -Math.abs(value) : sign * value) || 0;
          }
      }
    }
    if (!isListed) {
      units.fill(0);
      inquiry.note(`An item that ${tables[0].name} does not list had no demand.`);
    }
    for (const slot of skipped) units[slot] = 0;
    if (!units.every(Number.isNaN))
      point.record.demand = { kind: "periods", periodDays: DAYS_IN[period], start, units };
    yield;
  }
}
