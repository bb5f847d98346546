import { plural } from "../../functions/number-text";
import type { Field } from "../fields";
import { isBlank, textOf } from "../grid";
import { idOf, type Inquiry } from "../inquiry";
import { filledIn } from "../shape/layout";
import { cellOf, textIn, whereIn, type Row, type Table } from "../table";
import { TOTALS, plain } from "../words";

/* Takes out the rows that are no records, and fills in what an outline leaves blank. */

const TOTAL = [...TOTALS].join("|");
const IS_TOTAL = new RegExp(`^(?:${TOTAL})$`);
const BESIDE_TOTAL = new RegExp(`^(?:${TOTAL}) (.+)$|^(.+?) (?:${TOTAL})$`);
/** A quick test that spares most rows the slow ones. */
const MAY_BE_TOTAL = new RegExp(`${[...TOTALS].map((total) => total.slice(0, 3)).join("|")}|rés|^\\*+$`, "i");

const LABELS: readonly Field[] = ["item", "site", "place", "order", "supplier", "date"];

function isTotal(table: Table, row: Row, above: Row | undefined): boolean {
  const noItem = isBlank(cellOf(table, row, "item"));
  const labels = noItem ? row.cells : [row.cells[0], ...LABELS.map((field) => cellOf(table, row, field))];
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
    if (!isBlank(cellOf(table, row, lead))) head = row;
    if (!head || head === row || !belongs(row)) return row;
    const cells = [...row.cells];
    for (const index of indexes) if (isBlank(cells[index])) cells[index] = head.cells[index];
    return { number: row.number, cells };
  });
}

/** Odoo gives an order's own fields on its first line only. */
function withOrderFields(table: Table): readonly Row[] {
  const lineHeaded = table.columns.item?.header.includes("/");
  const belongs = (row: Row): boolean =>
    !isBlank(cellOf(table, row, "item")) && (lineHeaded || isBlank(cellOf(table, row, "due")));
  const own = (field: Field): boolean => !table.columns[field]?.header.includes("/");
  const fields: Field[] = ["order", "supplier", "site", "status", "due", "confirmed"];
  return filledDown(table, "order", fields.filter(own), belongs);
}

/** A pivot table names an item on the first of its rows only. */
function withItemsAbove(table: Table, inquiry: Inquiry): readonly Row[] {
  const details: Field[] = ["site", "place", "date", "supplier", "type"];
  const belongs = (row: Row): boolean =>
    isBlank(cellOf(table, row, "item")) && details.some((field) => !isBlank(cellOf(table, row, field)));
  const orphans = table.rows.filter(belongs);
  if (10 * orphans.length < table.rows.length || orphans.length === 0) return table.rows;
  const choice = inquiry.ask({
    id: idOf("blank-items", table.role),
    text: `${table.name} has ${plural(orphans.length, "row")} with no item code, such as row ${orphans[0].number}. Does such a row belong to the item above it?`,
    choices: ["yes", "no"],
  });
  return choice === "yes" ? filledDown(table, "item", ["item", "description", "site"], belongs) : table.rows;
}

export function keepRecordsOnly(table: Table, inquiry: Inquiry): void {
  const headerOfItem = textOf(
    table.layout.grid.cells[table.layout.headerIndex]?.[table.columns.item?.index ?? 0],
  );
  let above: Row | undefined;
  table.rows = table.rows.filter((row) => {
    const item = textIn(table, row, "item");
    const repeated = item.length === headerOfItem.length && isHeader(table, row);
    const cause = repeated ? "A repeated header row." : isTotal(table, row, above) && "A total row.";
    if (cause)
      inquiry.report({ cause, detail: "", severity: "passed over", where: whereIn(table, row), item });
    else above = row;
    return !cause;
  });
  if (table.role === "order lines") table.rows = table.columns.order ? withOrderFields(table) : table.rows;
  else if (table.columns.item) table.rows = withItemsAbove(table, inquiry);
}
