import { groupBy } from "../../collections";
import type { Context } from "../../context";
import type { Field } from "../../fields";
import { matchColumns } from "../../recognise/match-columns";
import type { Table } from "../../table";
import type { RoleDeclaration } from "../declaration";

const MAIN_FIGURES: readonly Field[] = ["leadTime", "demand", "onHand"];

/** A planner's own sheet may repeat the item's figures on each order line. Where no other table has them, they make a table of items. */
export function itemsInOrders(context: Context, role: RoleDeclaration): Table[] {
  const gives = (table: Table, field: Field): boolean =>
    !!table.columns[field] ||
    (field === "demand"
      ? /^(demand|forecast)/.test(table.role.name)
      : field === "onHand" && table.holdsStock);
  const given = MAIN_FIGURES.filter((field) => context.tables.some((table) => gives(table, field)));
  return context.withRole("order lines").flatMap((table) => {
    const { item, site = null } = table.columns;
    const columns = matchColumns(role, table.unmapped, {
      item,
      site,
      place: null,
      ...Object.fromEntries(given.map((field) => [field, null])),
    });
    if (!item || !MAIN_FIGURES.some((field) => columns[field])) return [];
    const items = table.with({ role, columns, corrections: [], claimed: new Set(), ended: new Map() });
    const alike = groupBy(table.rows, (row) =>
      Object.values(columns)
        .map(({ index }) => row.cells[index])
        .join("\n"),
    );
    return items.with({ rows: [...alike.values()].map(([row]) => row) });
  });
}
