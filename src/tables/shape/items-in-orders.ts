import type { Field } from "../fields";
import { freeColumns, groupBy, textIn, type Table } from "../table";
import { guessColumns } from "./columns";

const NEEDED: readonly Field[] = ["leadTime", "demand", "onHand"];

/** A planner's own sheet may repeat the item's figures on each order line. Without a table of items, they make one. */
export function itemsInOrders(tables: readonly Table[]): Table[] {
  const lacking = NEEDED.filter(
    (field) =>
      !tables.some(
        ({ columns, role }) =>
          columns[field] ??
          (field === "demand" ? role.startsWith("demand") : field === "onHand" && columns.available),
      ),
  );
  return tables.flatMap((table) => {
    const { item, site } = table.columns;
    if (table.role !== "order lines" || !item) return [];
    const all = guessColumns("items", freeColumns(table), { item, site: site ?? null, place: null });
    if (!lacking.some((field) => all[field])) return [];
    const columns = Object.fromEntries(
      Object.entries(all).filter(
        ([field]) => !NEEDED.includes(field as Field) || lacking.includes(field as Field),
      ),
    );
    const items: Table = { ...table, role: "items", columns, corrections: [], voided: new Set() };
    const fields = Object.keys(columns) as Field[];
    const alike = groupBy(table.rows, (row) => fields.map((field) => textIn(items, row, field)).join("\n"));
    return { ...items, rows: [...alike.values()].map(([row]) => row) };
  });
}
