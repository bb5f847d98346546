import { plural } from "../../functions/number-text";
import type { Field } from "../fields";
import { isBlank, textOf } from "../grid";
import { idOf } from "../inquiry";
import { filledIn, type Row } from "../layout/layout";
import type { Table } from "../table";
import { TOTALS, plain } from "../words";

/* Takes out the rows that are no records, and fills in what an outline leaves blank. */

const TOTAL = [...TOTALS].join("|");
const IS_TOTAL = new RegExp(`^(?:${TOTAL})$`);
const BESIDE_TOTAL = new RegExp(`^(?:${TOTAL}) (.+)$|^(.+?) (?:${TOTAL})$`);
/** A quick test that spares most rows the slow ones. */
const MAY_BE_TOTAL = new RegExp(
  `${[...TOTALS].map((total) => total.slice(0, 3)).join("|")}|[^ -~]|^\\*+$`,
  "i",
);

const LABELS: readonly Field[] = ["item", "site", "place", "order", "supplier", "date"];

function isTotal(table: Table, row: Row, above: Row | undefined): boolean {
  const noItem = isBlank(table.cell(row, "item"));
  const labels = noItem ? row.cells : [row.cells[0], ...LABELS.map((field) => table.cell(row, field))];
  return labels.some((cell) => {
    if (typeof cell !== "string" || !MAY_BE_TOTAL.test(cell)) return false;
    const words = plain(cell.replace(/\(.*\)/, ""));
    if (IS_TOTAL.test(words) || /^\*+$/.test(cell)) return true;
    const beside = BESIDE_TOTAL.exec(words);
    if (!beside || !above) return false;
    // Items have such names too, as a total station does. A total names its group, or lacks a record's cells.
    const namesGroup = above.cells.some((other) => plain(textOf(other)) === (beside[1] ?? beside[2]));
    return noItem || namesGroup || filledIn(row.cells) < filledIn(above.cells) - 1;
  });
}

function isHeader({ layout }: Table, { cells }: Row): boolean {
  const header = layout.grid.cells[layout.headerIndex] ?? [];
  return (
    header.length > 0 &&
    header.every((cell, i) => textOf(cell).toLowerCase() === textOf(cells[i]).toLowerCase())
  );
}

/** Gives each row that lacks `lead` the blank ones of `fields` from the last row that has it. */
function filledDown(
  table: Table,
  lead: Field,
  fields: readonly Field[],
  belongs: (row: Row) => boolean,
): Row[] {
  const indexes = fields.flatMap((field) => table.columns[field]?.index ?? []);
  let head: Row | undefined;
  return table.rows.map((row) => {
    if (!isBlank(table.cell(row, lead))) head = row;
    if (!head || head === row || !belongs(row)) return row;
    const cells = [...row.cells];
    for (const index of indexes) if (isBlank(cells[index])) cells[index] = head.cells[index];
    return { number: row.number, cells };
  });
}

/** Odoo gives an order's own fields on its first line only. */
function withOrderFields(table: Table, number: "order" | "document"): readonly Row[] {
  const lineHeaded = table.columns.item?.header.includes("/");
  const belongs = (row: Row): boolean =>
    !isBlank(table.cell(row, "item")) && (lineHeaded || isBlank(table.cell(row, "due")));
  const own = (field: Field): boolean => !table.columns[field]?.header.includes("/");
  const fields: Field[] = [number, "supplier", "customer", "site", "status", "date", "due", "confirmed"];
  return filledDown(table, number, fields.filter(own), belongs);
}

/** A pivot table names an item on the first of its rows only. */
function withItemsAbove(table: Table): readonly Row[] {
  const details: Field[] = ["site", "place", "date", "supplier", "type"];
  const belongs = (row: Row): boolean =>
    isBlank(table.cell(row, "item")) && details.some((field) => !isBlank(table.cell(row, field)));
  const orphans = table.rows.filter(belongs);
  if (10 * orphans.length < table.rows.length || orphans.length === 0) return table.rows;
  const choice = table.inquiry.ask({
    id: idOf("blank-items", table.role.name),
    text: `${table.name} has ${plural(orphans.length, "row")} with no item code, such as row ${orphans[0].number}. Does such a row belong to the item above it?`,
    choices: ["yes", "no"],
  });
  return choice === "yes" ? filledDown(table, "item", ["item", "description", "site"], belongs) : table.rows;
}

export function keepRecordRows(table: Table): void {
  const { grid, headerIndex } = table.layout;
  const headerOfItem = textOf(grid.cells[headerIndex]?.[table.columns.item?.index ?? 0]);
  let above: Row | undefined;
  table.rows = table.rows.filter((row) => {
    const repeated = table.text(row, "item").length === headerOfItem.length && isHeader(table, row);
    const cause = repeated ? "A repeated header row." : isTotal(table, row, above) && "A total row.";
    if (cause) table.report(row, cause, "passed over");
    else above = row;
    return !cause;
  });
  if (table.columns.item && table.role.fields.includes("order"))
    table.rows = table.columns.order ? withOrderFields(table, "order") : table.rows;
  else if (table.columns.document && table.columns.item?.header.includes("/"))
    table.rows = withOrderFields(table, "document");
  else if (table.columns.item) table.rows = withItemsAbove(table);
}
