import type { Day } from "../../calendar";
import { timeline } from "../../cells/period";
import type { Context } from "../../context";
import type { Column } from "../../layout/layout";
import { historiesIn } from "../../layout/period-columns";
import { numbersIn } from "../../layout/value-kinds";
import { candidates } from "../../recognise/match-columns";
import { roughAmount, type Columns, type Table } from "../../table";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { datingOf } from "../demand/period-dates";
import { firstDayOfColumn } from "./evidence";

/* One table may hold both the history and the forecast. Where no other table has a forecast, that part makes one. */

const histories = (context: Context, role: string): Table[] =>
  context.withRole("forecast", "forecast lines").length > 0
    ? []
    : context.withRole(role).filter(({ saved }) => !saved.accepted);

/** The columns that say what a row is about. The other facts of an item are read from the history. */
function keysOf({ columns: { item, site } }: Table): Columns {
  return { ...(item && { item }), ...(site && { site }) };
}

/** The periods that have not begun. A column may be headed by the last day of the present one. */
function columnsAhead(table: Table, asOf: Day): Column[] {
  if (!table.periods.some((column) => (firstDayOfColumn(column) ?? 0) > asOf)) return [];
  const { period, days = [] } = datingOf(table, asOf);
  const { slotOf } = timeline(period, days[0] ?? asOf);
  return table.periods.filter((_, i) => slotOf(days[i] ?? asOf) > slotOf(asOf));
}

/** The columns of a history that lie ahead and have figures. Unless they are called a forecast, the user is asked. */
export function forecastInPeriods(context: Context, role: RoleDeclaration): Table[] {
  return histories(context, "demand by period").flatMap((table) => {
    const series = [...historiesIn(table.layout).values()];
    const named = series.find(([{ header }]) => hasCue(header, "forecast"));
    const ahead = columnsAhead(table.with({ periods: named ?? table.periods }), context.asOf);
    const first = ahead.find((column) => numbersIn(column).some(Boolean));
    if (!first) return [];
    const text = `${table.name} has figures for periods that are still ahead, such as "${first.header}". Are they a forecast?`;
    const question = { id: "periods-ahead", text, choices: ["yes", "no"] };
    if (context.inquiry.askUnless(!!named, question) === "no") return [];
    // In a history, the present period holds only what has been sold so far.
    return table.partAs(role, { columns: keysOf(table), periods: named ?? ahead });
  });
}

/** The rows of a list of sales by period that have a forecast beside them. */
export function forecastInLines(context: Context, role: RoleDeclaration): Table[] {
  return histories(context, "demand lines").flatMap((table) => {
    const [{ date }, [forecast]] = [table.columns, candidates("forecast", table.unmapped)];
    if (!date || !forecast) return [];
    const rows = table.rows.filter((row) => roughAmount(row, forecast) !== 0);
    const columns = { ...keysOf(table), date, forecast };
    return rows.length > 0 ? table.partAs(role, { columns, rows }) : [];
  });
}
