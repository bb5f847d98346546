import { textOf } from "../grid";
import { idOf } from "../inquiry";
import { shareMatched, valuesOf } from "../join/keys";
import { candidates } from "../shape/columns";
import { freeColumns, holdsStock, shownCell, textIn } from "../table";
import { weighOrderFields } from "./order-fields";
import { countsOtherStock, type Scene } from "./scene";
import { weighStockFields } from "./stock-fields";

/** "Ship to" or "Destination" is the site if it holds the stock's sites. */
function findSite({ table, tables }: Scene): void {
  if (table.columns.site || table.fixed.has("site")) return;
  const lists = tables.flatMap((other) =>
    holdsStock(other) && other.columns.site ? valuesOf(other, other.columns.site) : [],
  );
  const site = freeColumns(table).find(
    ({ sample }) =>
      // Small numbers match by chance.
      sample.some((cell) => !/^\d{1,3}$/.test(String(cell))) &&
      lists.some((list) => shareMatched(sample, list) > 0.8),
  );
  if (site) table.columns.site = site;
}

/** Where no header is the lead time's own and several hold it, the first need not be right. */
function chooseLeadTime({ table, inquiry }: Scene): void {
  const { leadTime } = table.columns;
  if (leadTime?.meanings.leadTime?.match !== "partial") return;
  const rivals = candidates("leadTime", freeColumns(table)).filter(
    ({ index, sample }) =>
      sample.length > 0 &&
      table.rows.some((row) => textOf(row.cells[index]) !== textIn(table, row, "leadTime")),
  );
  if (rivals.length === 0) return;
  const all = [leadTime, ...rivals];
  const examples = all.map(({ header, sample }) => `"${header}" (${shownCell(sample[0])})`).join(", ");
  const choice = inquiry.ask({
    id: idOf("lead-time-column", table.role),
    text: `${table.name} has ${examples}. Which is the time from placing an order to its arrival?`,
    choices: all.map(({ header }) => header),
  });
  table.columns.leadTime = all.find(({ header }) => header === choice);
}

/** Finds the fields that a header did not name, or named wrongly, by the column's values. */
export function weighSpareFields(scene: Scene): void {
  const { role, columns } = scene.table;
  if (role === "order lines" || role === "order headers" || role === "demand lines") findSite(scene);
  if (columns.deleted && countsOtherStock(scene.table, columns.deleted)) delete columns.deleted;
  chooseLeadTime(scene);
  weighStockFields(scene);
  if (role === "order lines") weighOrderFields(scene);
}
