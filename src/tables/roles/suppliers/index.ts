import { cached } from "../../collections";
import type { Context } from "../../context";
import type { Field } from "../../fields";
import { Catalogue } from "../../join/catalogue";
import type { TableRow } from "../../table";
import type { RoleDeclaration } from "../declaration";

export const SUPPLY_TERMS: readonly Field[] = [
  "leadTime",
  "leadTimeUnit",
  "expeditedLeadTime",
  "expediteFee",
  "lineFee",
  "orderCost",
];

export const SUPPLIERS: RoleDeclaration = {
  name: "suppliers",
  label: "Suppliers",
  noun: "supplier",
  key: "supplier",
  fields: ["supplier", "supplierName", "currency", ...SUPPLY_TERMS],
  needs: [{ field: "supplier", what: "the supplier's code", or: ["supplierName"] }],
  standIns: [["supplier", "item"]],
  evidence: (table) => {
    const hasTerms =
      table.has("leadTime", "lineFee", "orderCost", "supplierName") &&
      !table.names("item") &&
      !table.numbered;
    // A list of items with a column of suppliers names each of them many times.
    const isList = table.isUnique("supplier") && !table.stocked && !table.has("demand");
    return {
      specific: hasTerms && isList && table.names("supplier"),
      weak: hasTerms && table.names("supplier"),
    };
  },
};

const listedSuppliers = cached((context: Context) => {
  const listed = new Catalogue<TableRow>();
  for (const table of context.withRole(SUPPLIERS.name))
    for (const row of table.rows)
      for (const name of [table.text(row, "supplier"), table.text(row, "supplierName")])
        if (name !== "" && !listed.get(name)) listed.add(name, { table, row });
  return cached((code: string) => listed.match(code)[0] as TableRow | undefined);
});

/** A supplier's row in a table of suppliers. */
export const supplierRow = (code: string, context: Context): TableRow | undefined =>
  listedSuppliers(context)(code);

/** The supplier that a row names: by its name where some table has that, or else by its code. */
export function supplierOf({ table, row }: TableRow, context: Context): string {
  const code = table.text(row, "supplier");
  const listed = supplierRow(code, context);
  return table.text(row, "supplierName") || listed?.table.text(listed.row, "supplierName") || code;
}
