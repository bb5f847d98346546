import { HEADER_ROW } from "../../../reports/plan/columns";
import { area } from "../../../reports/sheet";
import { isOwnSheet } from "../../../reports/titles";
import { textOf } from "../../../tables/grid";
import type { ItemRecord } from "../../../tables/records";
import type { Workbook } from "../../workbook/workbook";

export type ItemKey = Pick<ItemRecord, "code" | "site">;

/** Every sheet of a plan names its item within this many columns, with room for some that the user adds. */
const COLUMNS = 12;

/** The item in the selected row of one of the plan's sheets. It is read from the cells, so the rows may have been sorted. */
export async function selectedItem(workbook: Workbook): Promise<ItemKey | undefined> {
  const { sheet, area: selected } = await workbook.selection();
  if (selected.row <= HEADER_ROW || selected.rows > 1) return undefined;
  const cells = await workbook.read({ sheet, area: area(0, 0, HEADER_ROW + 1, COLUMNS) });
  if (!isOwnSheet({ cells })) return undefined;
  const [row = []] = await workbook.read({ sheet, area: area(selected.row, 0, 1, COLUMNS) });
  const [code, site] = ["item", "site"].map((header) => textOf(row[cells[HEADER_ROW].indexOf(header)]));
  return code ? { code, site: site || undefined } : undefined;
}
