import { daysIn } from "../cells/duration";
import { roughNumber } from "../cells/number";
import type { Field } from "../fields";
import { idOf } from "../inquiry";
import { labelOf } from "../shape/history";
import type { Column } from "../shape/layout";
import { freeColumns, holdsItemFacts, shownCell } from "../table";
import { finder, hasCue, namesBlockedStock, namesCancelled } from "../words";
import { spareQuantities, type Scene } from "./scene";

const namesRejected = finder(({ stockStatuses }) => stockStatuses.blocked);

interface Correction {
  readonly field: Field;
  readonly sign: 1 | -1;
  readonly matches: (column: Column) => boolean;
  /** Where the header settles it. Otherwise it is asked. */
  readonly assumed?: "yes" | "no";
  readonly why?: string;
}

function correct({ table, inquiry }: Scene, { field, sign, matches, assumed, why = "" }: Correction): void {
  const { columns, name, role } = table;
  const main = columns[field] ?? (field === "issued" ? columns.quantity : undefined);
  if (!main) return;
  // A time may carry its unit, as "2 days" does.
  const isTime = (column: Column): boolean => matches(column) && column.sample.some((cell) => daysIn(cell));
  const times = field === "leadTime" ? freeColumns(table).filter(isTime) : [];
  const found = [...new Set([...spareQuantities(table).filter(matches), ...times])];
  if (found.length === 0) return;
  const { index } = found[0];
  const row = table.rows.find(({ cells }) => roughNumber(cells[index]) || daysIn(cells[index]));
  const headers = found.map(({ header }) => header);
  const question = {
    // A new column makes a new question.
    id: idOf(sign < 0 ? "take-off" : "add", role, ...[...headers].sort()),
    text: `${name} also has "${headers.join('" and "')}", such as ${shownCell(row?.cells[index])} in row ${row?.number}.${why} Should that be ${sign < 0 ? "taken off" : "added to"} "${main.header}"?`,
    choices: assumed === "no" ? ["no", "yes"] : ["yes", "no"],
  };
  if ((assumed ? inquiry.assume(question) : inquiry.ask(question)) === "yes")
    table.corrections.push(...found.map((column) => ({ field, column, sign })));
}

function correctStock(scene: Scene): void {
  const { onHand, available, reserved } = scene.table.columns;
  const field = "onHand";
  const isFlag = ({ sample, meanings }: Column): boolean =>
    !!meanings.deleted && sample.every((cell) => [0, 1].includes(roughNumber(cell) ?? 0));
  const isPromised = ({ header }: Column): boolean => hasCue(header, "promised");
  const isBlocked = (column: Column): boolean => namesBlockedStock(column.header) && !isFlag(column);
  const isOnOrder = ({ header }: Column): boolean => hasCue(header, "onOrder");
  // Free stock is net already, and is what counts unless there are reservations to take off.
  if (!available || reserved) {
    correct(scene, { field, sign: -1, matches: isPromised });
    if (!hasCue(onHand?.header ?? "", "unrestricted"))
      correct(scene, { field, sign: -1, matches: isBlocked });
    correct(scene, {
      field,
      sign: 1,
      matches: (column) =>
        column.meanings.onHand?.match === "partial" &&
        !labelOf(column)?.period &&
        ![isPromised, isBlocked, isOnOrder].some((is) => is(column)),
    });
  }
  if (!scene.tables.some(({ role }) => role === "order lines"))
    correct(scene, {
      field,
      sign: 1,
      matches: isOnOrder,
      why: " There is no table of order lines to say when it comes, and left out it may be ordered again.",
    });
}

/** Finds the quantities that come off, or add to, stock, an order line, a sale or a lead time. */
export function weighSpareAmounts(scene: Scene): void {
  const { table } = scene;
  const { openQuantity, openBaseQuantity, received } = table.columns;
  if (holdsItemFacts(table)) {
    correctStock(scene);
    correct(scene, {
      field: "leadTime",
      sign: 1,
      assumed: "no",
      matches: ({ header }) => hasCue(header, "handling"),
    });
    correct(scene, { field: "leadTime", sign: 1, matches: ({ header }) => hasCue(header, "furtherTime") });
  } else if (table.role === "demand lines") {
    const matches = ({ header }: Column): boolean => hasCue(header, "givenBack") || namesCancelled(header);
    const signed = (table.columns.issued ?? table.columns.quantity)?.sample.some(
      (cell) => (roughNumber(cell) ?? 0) < 0,
    );
    correct(scene, { field: "issued", sign: -1, matches, assumed: signed ? "no" : "yes" });
  } else if (table.role === "order lines" && !openQuantity && !openBaseQuantity) {
    const field = "quantity";
    const isRejected = ({ header }: Column): boolean => namesRejected(header);
    correct(scene, {
      field,
      sign: -1,
      assumed: "yes",
      matches: (column) => namesCancelled(column.header) && !isRejected(column),
    });
    // What was rejected is as a rule a part of what was received.
    correct(scene, { field, sign: -1, assumed: received ? "no" : undefined, matches: isRejected });
  }
}
