import type { Work } from "../../core/work";
import { plural } from "../../functions/number-text";
import type { Day } from "../calendar";
import { roughNumber } from "../cells/number";
import type { Field, Role } from "../fields";
import { isBlank, textOf, type Grid } from "../grid";
import { idOf, type Inquiry } from "../inquiry";
import type { TableMapping } from "../mapping";
import { shownCell, type Row, type Table } from "../table";
import { guessColumns } from "./columns";
import { historiesIn } from "./history";
import { filledIn, layOut, type Column, type Layout } from "./layout";
import { askAboutGone, recall, recallColumns, recallHistory, type Recalled } from "./remembered";
import { rolesOf } from "./roles";
import { turnHistories } from "./turned";

/** Names a table in the id of a question by its first headers, which outlast the name of its file. */
export function signatureOf({ columns }: Layout): string {
  return columns
    .slice(0, 4)
    .map((column) => column.header.slice(0, 12))
    .join(" ");
}

export function askRole(layout: Layout, likeliest: readonly Role[], inquiry: Inquiry): Role {
  const shown = layout.columns.filter((column) => column.sample.length > 0).slice(0, 5);
  const example = shown.map((column) => `${column.header} ${shownCell(column.sample[0])}`).join(", ");
  return inquiry.ask({
    id: idOf("role", signatureOf(layout)),
    text: `What does ${layout.grid.name} list? It has such values as ${example}.`,
    choices: [...new Set<Role>([...likeliest, "unused"])],
  });
}

function historyOf(recalled: Recalled, inquiry: Inquiry): Column[] {
  const role = recalled.saved?.role;
  if (role !== undefined && role !== "demand by period") return [];
  const chosen = recallHistory(recalled);
  if (chosen) return chosen;
  const series = historiesIn(recalled.layout);
  if (series.size < 2) return [...series.values()][0] ?? [];
  const examples = [...series.values()].map(([column]) => `"${column.header}"`).join(" and ");
  const text = `${recalled.layout.grid.name} has several series of periods, such as ${examples}. Which is demand, in units?`;
  return series.get(inquiry.ask({ id: "history-series", text, choices: [...series.keys()] })) ?? [];
}

function* rowsOf({ grid, firstData }: Layout): Work<Row[]> {
  const rows: Row[] = [];
  for (let index = firstData; index < grid.cells.length; index++) {
    const cells = grid.cells[index];
    // A table copied from a chat or a wiki ends with its code fence.
    if (cells[0] !== "```" && !cells.every(isBlank)) rows.push({ number: grid.row + index + 1, cells });
    if (index % 4096 === 0) yield;
  }
  return rows;
}

function withoutHidden(table: Table, inquiry: Inquiry): readonly Row[] {
  const { hiddenRows, row: top } = table.layout.grid;
  const shown = hiddenRows ? table.rows.filter((row) => !hiddenRows.has(row.number - top - 1)) : table.rows;
  if (shown.length === table.rows.length) return shown;
  const choice = inquiry.ask({
    id: idOf("hidden-rows", table.role),
    text: `A filter hides ${plural(table.rows.length - shown.length, "row")} of the ${table.rows.length} in ${table.name}. Do they count?`,
    choices: ["count them", "leave them out"],
  });
  return choice === "count them" ? table.rows : shown;
}

/** A full row of figures above the header is a record that would otherwise be lost. */
function reportRowsAbove({ layout, columns, history, name }: Table, inquiry: Inquiry): void {
  const { grid, headerIndex } = layout;
  const width = filledIn(grid.cells[headerIndex] ?? []);
  grid.cells.slice(0, Math.max(0, headerIndex - (history.length > 0 ? 1 : 0))).forEach((cells, index) => {
    if (filledIn(cells) < width || !cells.some((cell) => roughNumber(cell) !== undefined)) return;
    const where = { table: name, row: grid.row + index + 1 };
    const item = textOf(cells[columns.item?.index ?? -1]);
    inquiry.report({
      cause: "The row is above the header.",
      detail: "",
      severity: "item left out",
      where,
      item,
    });
  });
}

export function headersByField(columns: Partial<Record<Field, Column | null>>): TableMapping["columns"] {
  return Object.fromEntries(
    Object.entries(columns).map(([field, column]) => [field, column?.header ?? null]),
  );
}

function* tableOf(recalled: Recalled, asOf: Day, inquiry: Inquiry): Work<Table> {
  const { layout, saved } = recalled;
  const history = historyOf(recalled, inquiry);
  const roles = saved?.role ? [saved.role] : rolesOf(layout, history.length > 0, asOf);
  const role = roles.length === 1 ? roles[0] : askRole(layout, roles, inquiry);
  const { given, open } = recallColumns(recalled, role, inquiry);
  const periods = new Set(history);
  const others = layout.columns.filter((column) => !periods.has(column));
  const columns = guessColumns(role, others, given);

  const byHand = saved?.history && history.length > 0;
  const kept = Object.fromEntries(open.map((field) => [field, saved?.columns[field]]));
  const sure = roles.length === 1 && (role !== "unused" || saved?.role === "unused");
  const table: Table = {
    name: layout.grid.name,
    layout,
    role,
    columns,
    history,
    rows: yield* rowsOf(layout),
    corrections: [],
    voided: new Set(),
    fixed: new Set([
      ...(Object.keys(given) as Field[]),
      ...(saved?.role || roles.length > 1 ? ["role" as const] : []),
    ]),
    saved: {
      name: layout.grid.name,
      headers: (byHand ? layout.columns : others).map((column) => column.header),
      ...(sure && { role }),
      columns: { ...headersByField(sure ? { ...given, ...columns } : given), ...kept },
      ...(saved?.headerRow !== undefined && { headerRow: layout.grid.row + layout.headerIndex + 1 }),
      ...(byHand && { history: { first: history[0].header, last: history[history.length - 1].header } }),
    },
  };
  if (role === "unused") return table;
  table.rows = withoutHidden(table, inquiry);
  reportRowsAbove(table, inquiry);
  return table;
}

/** Gives each grid its header, role and columns. `awaited` are the saved tables that are gone, and still asked about. */
export function* recognise(
  grids: readonly Grid[],
  saved: readonly TableMapping[],
  asOf: Day,
  inquiry: Inquiry,
): Work<{ tables: Table[]; awaited: TableMapping[] }> {
  const layouts: Layout[] = [];
  for (const grid of grids) {
    layouts.push(layOut(grid));
    yield;
  }
  const { found, gone } = recall(turnHistories(layouts, inquiry), saved);
  const tables: Table[] = [];
  for (const recalled of found) tables.push(yield* tableOf(recalled, asOf, inquiry));
  return {
    tables,
    awaited: askAboutGone(
      gone.filter(({ role }) => role !== undefined),
      inquiry,
    ),
  };
}
