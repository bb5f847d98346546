import type { Work } from "../../core/work";
import { plural } from "../../functions/number-text";
import { roughNumber } from "../cells/number";
import type { Context } from "../context";
import { NOT_USED, type Field } from "../fields";
import { isBlank, type Grid } from "../grid";
import { idOf } from "../inquiry";
import { stemOf } from "../join/exports";
import { filledIn, layOut, type Column, type Layout, type Row } from "../layout/layout";
import { historiesIn } from "../layout/period-columns";
import { transposeHistories } from "../layout/transposed";
import type { TableMapping } from "../mapping";
import type { RoleDeclaration } from "../roles/declaration";
import { Table } from "../table";
import { askRole, isUnfamiliar, mayMatter, weighRoles } from "./choose-role";
import { matchColumns } from "./match-columns";
import { askPeriods } from "./missing-fields";
import { askAboutGone, recall, recallColumns, recallHistory, type Recalled } from "./remembered";
import { isSuggested } from "./suggestions";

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

function* tableOf(recalled: Recalled, { all, inquiry }: Context): Work<Table> {
  const { layout, saved } = recalled;
  const chosen = recallHistory(recalled);
  const periods = chosen ?? [...historiesIn(layout).values()][0] ?? [];
  const signature = layout.columns
    .slice(0, 4)
    .map((column) => column.header.slice(0, 12))
    .join(" ");
  // Headers such as "Column A" may be the same in tables of different kinds, which only their names tell apart.
  const namesake = all.find(
    (other) =>
      other.id === signature && isUnfamiliar(other) && stemOf(other.name) !== stemOf(layout.grid.name),
  );
  const toSave = {
    name: layout.grid.name,
    headers: layout.columns
      .filter((column) => chosen || !periods.includes(column))
      .map((column) => column.header),
    columns: {},
    ...(saved?.headerRow !== undefined && { headerRow: layout.grid.row + layout.headerIndex + 1 }),
    ...(chosen && { history: { first: chosen[0].header, last: chosen[chosen.length - 1].header } }),
    ...(saved?.accepted && { accepted: true }),
  };
  const id = namesake ? `${signature} ${stemOf(layout.grid.name)}` : signature;
  return Object.assign(new Table(layout, yield* rowsOf(layout), id, toSave, inquiry), { periods });
}

function settlePeriods(table: Table): void {
  const series = historiesIn(table.layout);
  if (table.periods.length === 0) return askPeriods(table);
  if (series.size < 2 || table.saved.history) return;
  const examples = [...series.values()].map(([column]) => `"${column.header}"`).join(" and ");
  const text = `${table.name} has several series of periods, such as ${examples}. Which is demand, in units?`;
  table.periods =
    series.get(table.inquiry.ask({ id: "history-series", text, choices: [...series.keys()] })) ?? [];
}

/** Gives a table a role and its columns. With `save`, the role and the whole matches are remembered. */
export function assignRole(
  table: Table,
  role: RoleDeclaration,
  given: Partial<Record<Field, Column | null>>,
  save: boolean,
): void {
  table.role = role;
  table.columns = matchColumns(
    role,
    table.layout.columns.filter((column) => !table.periods.includes(column)),
    given,
  );
  const sure = (Object.entries(table.columns) as [Field, Column][]).filter(
    ([field, column]) => field in given || !isSuggested(table, field, column),
  );
  const fixed = Object.entries(table.saved.columns).filter(([field]) => table.fixed.has(field as Field));
  const columns = Object.fromEntries([
    ...(save ? sure : []).map(([field, { header }]) => [field, header]),
    ...fixed,
  ]);
  table.saved = { ...table.saved, ...(save && { role: role.name }), columns };
}

/** Asks about rows that a filter hides and about a hidden sheet, and lists the records above the header. */
function checkUnseenRows(table: Table, { tables, inquiry }: Context): void {
  const { name, role, layout } = table;
  const { hiddenRows, hidden, row: top, cells } = layout.grid;
  if (hidden && !table.saved.accepted) {
    const isCopy = tables.some((other) => other.role === role && !other.layout.grid.hidden);
    const question = {
      id: idOf("hidden-sheet", name.replace(/^.*: /, "")),
      text: `${name} is a hidden sheet. Does it count?`,
      choices: ["no", "yes"],
    };
    if (inquiry.askUnless(isCopy, question) === "no") return table.setAside();
  }
  const shown = hiddenRows ? table.rows.filter((row) => !hiddenRows.has(row.number - top - 1)) : table.rows;
  const text = `A filter hides ${plural(table.rows.length - shown.length, "row")} of the ${table.rows.length} in ${name}. Do they count?`;
  const question = { id: idOf("hidden-rows", role.name), text, choices: ["count them", "leave them out"] };
  if (shown.length < table.rows.length && inquiry.ask(question) === "leave them out") table.rows = shown;

  const width = filledIn(cells[layout.headerIndex] ?? []);
  cells
    .slice(0, Math.max(0, layout.headerIndex - (table.periods.length > 0 ? 1 : 0)))
    .forEach((row, index) => {
      if (filledIn(row) >= width && row.some((cell) => roughNumber(cell) !== undefined))
        table.report(
          { number: top + index + 1, cells: row },
          "The row is above the header.",
          "item left out",
        );
    });
}

/** Adds a table for each grid to the context, with its role and columns. Gives the saved tables that are gone and still asked about. */
export function* recognise(
  grids: readonly Grid[],
  saved: readonly TableMapping[],
  declared: readonly RoleDeclaration[],
  context: Context,
): Work<TableMapping[]> {
  const { all, inquiry } = context;
  const layouts: Layout[] = [];
  for (const grid of grids) {
    layouts.push(layOut(grid));
    yield;
  }
  const { found, gone } = recall(transposeHistories(layouts, inquiry), saved);
  for (const recalled of found) all.push(yield* tableOf(recalled, context));
  const savedRoles = found.map((recalled) => declared.find(({ name }) => name === recalled.saved?.role));

  // Each table is first judged alone, so that lines can then be judged by the headers that they refer to.
  all.forEach((table, i) => {
    const { roles, sure } = weighRoles(table, declared, context);
    const role = savedRoles[i] ?? (sure ? roles[0] : undefined);
    if (role) Object.assign(table, { role, columns: matchColumns(role, table.layout.columns, {}) });
  });
  const verdicts = all.map((table) => weighRoles(table, declared, context));
  const unsure = all.map(
    (table, i) =>
      !savedRoles[i] && !verdicts[i].sure && (verdicts[i].hasEvidence || mayMatter(table, context)),
  );

  for (const [i, table] of all.entries()) {
    const asked = unsure[i] || (!savedRoles[i] && inquiry.isAnswered(idOf("role", table.id)));
    const role = asked
      ? askRole(table, verdicts[i], declared)
      : (savedRoles[i] ?? (verdicts[i].sure ? verdicts[i].roles[0] : undefined));
    if (savedRoles[i]) table.fixed.add("role");
    if (role?.hasPeriods) settlePeriods(table);
    else table.periods = [];
    Object.assign(table, { role: role ?? NOT_USED, columns: {} });
    if (role)
      assignRole(
        table,
        role,
        recallColumns(table, found[i].saved ?? table.saved),
        !asked && (!table.is("unused") || !!savedRoles[i]),
      );
    yield;
  }
  for (const table of context.tables) checkUnseenRows(table, context);
  return askAboutGone(
    gone.filter(({ role }) => role !== undefined),
    inquiry,
  );
}
