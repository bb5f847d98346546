import type { Work } from "../../../core/work";
import { roughDate } from "../../cells/date";
import { distinctAmounts, placeOf, type Amount } from "../../checks/repeated-rows";
import { cached, groupBy, ranked, sum } from "../../collections";
import type { Context } from "../../context";
import { fieldLabel, type Field } from "../../fields";
import { BadRow, idOf, type Inquiry } from "../../inquiry";
import { byExport, chooseExport } from "../../join/exports";
import type { StockPoint } from "../../join/stock-points";
import type { Row } from "../../layout/layout";
import type { Table } from "../../table";
import { hasCue, stockStatusOf, truthOf } from "../../words";

const exportsOf = cached(({ itemTables }: Context) => [
  ...byExport(ranked(itemTables, (table) => Number(table.is("stock")))),
]);

const freeStatuses = cached(({ itemTables, inquiry }: Context) => {
  const statuses = itemTables.flatMap((table) => table.rows.map((row) => table.text(row, "status")));
  return inquiry.askWhich(
    "free-stock",
    "Stock with which status can be issued?",
    statuses.filter((status) => status !== "" && !stockStatusOf(status)),
  );
});

function isFree(table: Table, row: Row, context: Context): boolean {
  const status = table.text(row, "status");
  const kind =
    status === "" ? "free" : (stockStatusOf(status) ?? (freeStatuses(context).has(status) && "free"));
  const free =
    kind === "free" &&
    !table.ended.has(row) &&
    !(table.columns.deleted && truthOf(table.text(row, "deleted")) === "yes");
  if (!free)
    table.inquiry.note(`Stock that ${table.name} marks as blocked or under inspection is not counted.`);
  return free;
}

/** A dated list has either counts on several days, or batches with their days of receipt. */
function currentRows(table: Table, point: StockPoint): readonly Row[] {
  const rows = point.rowsIn(table);
  if (!table.columns.date) return rows;
  return [...groupBy(rows, (row) => placeOf(table, row)).values()].flatMap((some) => {
    const dates = [...groupBy(some, (row) => table.text(row, "date")).keys()];
    const text = `${table.name} lists ${point.item.code} on several dates, such as ${dates.slice(0, 2).join(" and ")}. Which rows are its stock?`;
    if (
      dates.length === 1 ||
      table.inquiry.ask({ id: "stock-dates", text, choices: ["the latest", "all of them"] }) !== "the latest"
    )
      return some;
    const byDay = groupBy(some, (row) =>
      point.read(table, row, "row left out", () => {
        if (roughDate(table.cell(row, "date")) === undefined)
          throw new BadRow("The date of the stock is not a date.");
        return table.date(row, "date", "The date");
      }),
    );
    return ranked(byDay, ([day]) => day ?? -Infinity)[0][1];
  });
}

/** The rows of one table that add up to a figure of the item's. */
function amountsIn(table: Table, point: StockPoint, field: Field, context: Context): Amount[] {
  const amounts = currentRows(table, point).flatMap((row) => {
    const value = point.read(table, row, "row left out", () => {
      const [read, correction] = [table.number(row, field), table.correction(row, field)];
      if (read === undefined && table.is("stock") && (field === "onHand" || field === "available"))
        table.inquiry.note(`A blank quantity in ${table.name} is taken as no stock.`);
      return read === undefined && !correction && !table.is("stock") ? undefined : (read ?? 0) + correction;
    });
    // A ledger may show what is owed as below 0.
    const owed = field === "reserved" || field === "backorders";
    return value === undefined
      ? []
      : { row, value: isFree(table, row, context) ? (owed ? Math.abs(value) : value) : 0 };
  });
  if (amounts.length <= 1) return amounts;
  return [...groupBy(amounts, ({ row }) => placeOf(table, row)).values()].flatMap((some) =>
    distinctAmounts(some, table, field, point),
  );
}

/** One figure over all bins, batches and sites; undefined if no table knows it. */
function totalOf(point: StockPoint, field: Field, context: Context): number | undefined {
  const gives = ({ columns, corrections }: Table): unknown =>
    columns[field] ?? corrections.some((correction) => correction.field === field);
  const exports = exportsOf(context).filter(([, [table]]) => gives(table));
  const found = new Map(
    exports.map(([name, parts]) => [
      name,
      parts.map((table) => ({ table, amounts: amountsIn(table, point, field, context) })),
    ]),
  );
  const totals = new Map<string, number>();
  for (const [name, parts] of found)
    if (parts.some(({ amounts }) => amounts.length > 0))
      totals.set(name, sum(parts.flatMap(({ amounts }) => amounts.map(({ value }) => value))));
  if (totals.size > 0) {
    const what = {
      id: totals.size > 1 ? idOf("stock-source", field) : "",
      name: `"${fieldLabel(field)}"`,
      code: point.item.code,
    };
    const name = chooseExport(context.inquiry, what, totals, [...found.keys()]);
    for (const { table, amounts } of found.get(name) ?? []) {
      const rows = amounts.map(({ row }) => row);
      point.cite(field, table, rows);
      for (const { column, sign } of table.corrections.filter((some) => some.field === field))
        point.cite(
          { label: `${fieldLabel(field)}: ${sign < 0 ? "taken off" : "added"}`, columns: [column] },
          table,
          rows,
        );
    }
    return totals.get(name);
  }
  // A list of stock leaves out what there is none of.
  const lists = exports.flatMap(([, parts]) => parts.filter((table) => table.is("stock")));
  if (lists.length === 0 || lists.some((table) => point.rowsIn(table).length > 0)) return undefined;
  if (field === "onHand" || field === "available")
    context.inquiry.note(`An item that ${lists[0].name} does not list has no stock.`);
  return 0;
}

/** The units of customers' orders that the free stock is already net of. Beside the stock on hand, no more than that can be added back. */
function bookedOutOf(
  { item }: StockPoint,
  booked: number,
  onHand: number | undefined,
  inquiry: Inquiry,
): number {
  if (booked === 0 || onHand !== undefined) return booked;
  const text = `The tables give only the free stock of ${item.code}, and customers have ordered ${booked} of it. Have such orders been taken off the free stock already?`;
  return inquiry.ask({ id: "free-of-orders", text, choices: ["yes", "no"] }) === "yes" ? booked : 0;
}

/**
 * What customers are owed now. A system that commits stock to orders shows the rest of them as backorders,
 * whenever they are due. Elsewhere backorders are past due, and orders that are not yet due come on top.
 */
function owedOf(
  point: StockPoint,
  { backorders, booked, reserved }: { backorders: number; booked: number; reserved?: number },
  { asOf, inquiry }: Context,
): number {
  const { customerOrders = [] } = point.record;
  const overdue = sum(customerOrders.map(({ due, quantity }) => (due < asOf ? quantity : 0)));
  const uncovered = booked - (reserved ?? 0);
  if (backorders <= overdue || uncovered <= 0) return Math.max(overdue, backorders);
  const question = {
    id: "backorders-in-orders",
    text: `${point.item.code} has backorders of ${backorders}, and customers' orders that are not yet due. Do backorders include such orders?`,
    choices: reserved === undefined ? ["no", "yes"] : ["yes", "no"],
  };
  if (inquiry.assume(question) === "yes") return overdue + Math.max(0, backorders - uncovered);
  if (backorders === uncovered && !inquiry.isAnswered(question.id))
    point.doubt(
      "Its backorders equal its customers' orders, and both count. Check that they are not the same.",
    );
  return backorders;
}

/** Works out each item's net stock: what is on hand, less reservations and backorders. */
export function* readStock(context: Context, points: readonly StockPoint[]): Work<void> {
  const { itemTables, inquiry } = context;
  const hasReserved = itemTables.some(({ columns }) => columns.reserved);
  const isNet = itemTables.some(({ columns }) => hasCue(columns.available?.header ?? "", "net"));
  for (const point of points) {
    yield;
    const total = (field: Field): number | undefined => totalOf(point, field, context);
    const onHand = total("onHand");
    const reserved = hasReserved && onHand !== undefined ? (total("reserved") ?? 0) : undefined;
    const available = reserved === undefined ? total("available") : undefined;
    if (onHand === undefined && available === undefined) continue;
    const { customerOrders = [] } = point.record;
    const booked = sum(customerOrders.map(({ quantity }) => quantity));
    // Some systems count what is on order as available.
    let free = Math.min(
      onHand ?? Infinity,
      (available ?? Infinity) + (available === undefined ? 0 : bookedOutOf(point, booked, onHand, inquiry)),
    );
    const otherwiseReserved = Math.max(0, (reserved ?? 0) - booked);
    const text = `Some stock is reserved, such as ${otherwiseReserved} of ${point.item.code}. Can it serve new demand?`;
    if (
      otherwiseReserved &&
      inquiry.assume({ id: "reserved", text, choices: ["no, take it off", "yes, it is free"] }) ===
        "no, take it off"
    )
      free -= otherwiseReserved;
    const backorders = available !== undefined && (available < 0 || isNet) ? 0 : (total("backorders") ?? 0);
    const owed = owedOf(point, { backorders, booked, reserved }, context);
    if (booked > 0 && (reserved || owed))
      inquiry.note(
        "Customers' orders count on their own dates, and not again as reserved stock or backorders.",
      );
    point.record.netStock = Number((free - owed).toPrecision(14));
    point.record.onOrderUndated = total("openQuantity");
  }
}
