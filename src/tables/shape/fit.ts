import { holdsNoDate, roughDate } from "../cells/date";
import { daysIn, timeUnitOf } from "../cells/duration";
import { piecesPriced } from "../cells/measure";
import { holdsNoNumber, roughNumber } from "../cells/number";
import { endOfWeek, periodLabel } from "../cells/period";
import type { Field } from "../fields";
import { textOf, type Cell } from "../grid";
import { PACKS, namesQuantity, plain, truthOf } from "../words";
import type { Column } from "./layout";

/* Whether a column's values are of the kind that a field needs. */

/** A few bad cells are problems of their rows, and do not unmake the column. */
const ENOUGH = 0.3;

export function shareOf(cells: readonly Cell[], test: (cell: Cell) => boolean): number {
  return cells.length === 0 ? 1 : cells.filter(test).length / cells.length;
}

const isNumber = (cell: Cell): boolean => holdsNoNumber(cell) || roughNumber(cell) !== undefined;
const isDate = (cell: Cell): boolean => holdsNoDate(cell) || roughDate(cell) !== undefined;
const isFlag = (cell: Cell): boolean => truthOf(textOf(cell)) !== undefined || /^\D$/u.test(textOf(cell));

const isAmount = (cell: Cell): boolean =>
  !!roughNumber(cell) && !isFlag(cell) && roughDate(cell) === undefined;

const namesSeveral = (cell: Cell): boolean =>
  (piecesPriced(textOf(cell)) ?? 1) > 1 || PACKS.has(plain(textOf(cell)));

export const holdsNumbers = ({ sample }: Column): boolean => shareOf(sample, isNumber) >= ENOUGH;

/** Stricter, for a column whose header says nothing: a serial could be any number. */
export function holdsDateText({ sample }: Column): boolean {
  const isDateText = (cell: Cell): boolean =>
    roughNumber(cell) === undefined && roughDate(cell) !== undefined;
  return sample.length > 0 && shareOf(sample, isDateText) > 0.8;
}

const TEXT: readonly Field[] = [
  "item",
  "description",
  "site",
  "place",
  "supplier",
  "supplierName",
  "currency",
  "order",
  "line",
];

export function isText(field: Field): boolean {
  return TEXT.includes(field);
}

const MOST_CODES = 40;

export function fits(field: Field, column: Column): boolean {
  const { sample } = column;
  const enough = (test: (cell: Cell) => boolean): boolean => shareOf(sample, test) >= ENOUGH;
  switch (field) {
    case "supplier":
      // "Preferred supplier" may be a name or a flag.
      return !(column.meanings.preferred && sample.length > 0 && sample.every(isFlag));
    case "leadTime":
    case "expeditedLeadTime":
      return enough(
        (cell) =>
          isNumber(cell) || daysIn(cell) !== undefined || (/^\d+ ?\D+\d/.test(textOf(cell)) && !isDate(cell)),
      );
    case "leadTimeUnit":
      return enough((cell) => timeUnitOf(textOf(cell)) !== undefined);
    case "unit":
      return enough((cell) => roughNumber(cell) === undefined);
    case "priceUnit":
      // "Unit cost" has the words of "Cost unit", and is still a cost once another column is the price.
      if (column.meanings.price?.match === "exact" && column.meanings.priceUnit?.match === "reordered")
        return false;
      return (
        (holdsNumbers(column) || sample.some(namesSeveral)) &&
        sample.every((cell) => Number.isInteger(roughNumber(cell) ?? 0))
      );
    case "date":
      return (
        timeUnitOf(column.header) !== undefined || enough((cell) => isDate(cell) || !!periodLabel(cell)?.year)
      );
    case "orderDate":
      return enough(isDate);
    case "due":
    case "confirmed":
      return enough((cell) => isDate(cell) || endOfWeek(cell) !== undefined);
    case "preferred":
      return shareOf(sample, (cell) => isFlag(cell) || isNumber(cell)) > 0.9;
    case "deleted":
    case "completed":
      // A cancelled or blocked quantity is 0 on most rows, as a flag is.
      if (namesQuantity(column.header) || sample.some(isAmount)) return false;
      return shareOf(sample, (cell) => isFlag(cell) || roughDate(cell) !== undefined) > 0.9;
    case "status":
    case "type":
      return new Set(sample).size <= MOST_CODES;
    default:
      return isText(field) || holdsNumbers(column);
  }
}
