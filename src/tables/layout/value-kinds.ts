import { codedFormatsOf } from "../cells/coded-dates";
import { holdsNoDate, roughDate } from "../cells/date";
import { daysIn, timeUnitOf } from "../cells/duration";
import { piecesPriced } from "../cells/measure";
import { holdsNoNumber, roughNumber } from "../cells/number";
import { endOfWeek, periodLabel } from "../cells/period";
import { cached, median, shareOf } from "../collections";
import { FIELDS, fieldKind, type Field, type ValueKind } from "../fields";
import { textOf, type Cell } from "../grid";
import { PACKS, hasCue, namesQuantity, plain, spaced, truthOf } from "../words";
import { isWhole, resemblance, weightOf } from "../words/meanings";
import type { Column } from "./layout";

/* Judges by its values whether a column can hold a field. */

/** The share of a column's cells that must be of the right kind. Under a known header, bad cells are their rows' problems. */
const ENOUGH = { knownHeader: 0.3, anyHeader: 0.8 };
const MOST_CATEGORIES = 40;
/** Fewer numbers than this may count up by chance. */
const SHORTEST_COUNT = 8;

const isNumber = (cell: Cell): boolean => holdsNoNumber(cell) || roughNumber(cell) !== undefined;
const isDate = (cell: Cell): boolean => holdsNoDate(cell) || roughDate(cell) !== undefined;
const isFlag = (cell: Cell): boolean => truthOf(textOf(cell)) !== undefined || /^\D$/u.test(textOf(cell));
const isAmount = (cell: Cell): boolean =>
  !!roughNumber(cell) && !isFlag(cell) && roughDate(cell) === undefined;
const isRange = (cell: Cell): boolean => /^\d+ ?\D+\d/.test(textOf(cell)) && !isDate(cell);
const namesSeveral = (cell: Cell): boolean =>
  (piecesPriced(textOf(cell)) ?? 1) > 1 || PACKS.has(plain(textOf(cell)));

export const numbersIn = cached(({ sample }: Column) => sample.flatMap((cell) => roughNumber(cell) ?? []));
export const holdsNumbers = cached(({ sample }: Column) => shareOf(sample, isNumber) >= ENOUGH.knownHeader);
export const holdsTruths = ({ sample }: Column): boolean => sample.every((cell) => truthOf(textOf(cell)));

/** True for dates written as text. A serial could be any number. */
export const holdsDateText = cached(({ sample }: Column) => {
  const isDateText = (cell: Cell): boolean =>
    roughNumber(cell) === undefined && roughDate(cell) !== undefined;
  return sample.length > 0 && shareOf(sample, isDateText) > ENOUGH.anyHeader;
});

/** True if most values are words that `kindOf` knows, and some are of a telling kind. */
export function holdsWords(
  { sample }: Column,
  kindOf: (text: string) => string | undefined,
  ...telling: string[]
): boolean {
  const kindOfCell = cached((cell: Cell) => kindOf(textOf(cell)) ?? "");
  const kinds = sample.map((cell) => kindOfCell(cell));
  return shareOf(kinds, Boolean) > 0.6 && kinds.some((kind) => telling.includes(kind));
}

/** True for a row number: whole numbers that rise by one, or evenly where the sample skips rows. */
export const countsRows = cached((column: Column) => {
  const numbers = numbersIn(column);
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  const even = steps.every(
    (step) => Number.isInteger(step) && step > 0 && Math.abs(step - column.stride) < 1,
  );
  return numbers.length >= SHORTEST_COUNT && even;
});

function holds(kind: ValueKind, column: Column, share: number): boolean {
  const { sample, header } = column;
  const enough = (test: (cell: Cell) => unknown): boolean => shareOf(sample, test) >= share;
  const dates = (other: (cell: Cell) => unknown): boolean =>
    enough((cell) => isDate(cell) || other(cell)) || codedFormatsOf(sample).length > 0;
  const tests: Record<ValueKind, () => boolean> = {
    text: () => true,
    category: () => new Set(sample).size <= MOST_CATEGORIES,
    // A cancelled or blocked quantity is 0 on most rows, as a flag is.
    flag: () =>
      !namesQuantity(header) &&
      !sample.some(isAmount) &&
      shareOf(sample, (cell) => isFlag(cell) || isDate(cell)) > 0.9,
    rank: () => shareOf(sample, (cell) => isFlag(cell) || isNumber(cell)) > 0.9,
    unit: () => enough((cell) => roughNumber(cell) === undefined),
    "time unit": () => enough((cell) => timeUnitOf(textOf(cell))),
    "price unit": () =>
      (enough(isNumber) || sample.some(namesSeveral)) && numbersIn(column).every(Number.isInteger),
    quantity: () => enough(isNumber),
    number: () => enough(isNumber),
    money: () => enough(isNumber),
    duration: () =>
      enough((cell) => isNumber(cell) || daysIn(cell) !== undefined || (share < 0.5 && isRange(cell))),
    date: () => dates(() => false),
    "date or week": () => dates(endOfWeek),
    "date or period": () => timeUnitOf(header) !== undefined || dates((cell) => periodLabel(cell)?.year),
  };
  return tests[kind]();
}

const kindsHeld = cached((column: Column) =>
  cached((kind: ValueKind) => holds(kind, column, ENOUGH.knownHeader)),
);

const kindsPlainlyHeld = cached((column: Column) =>
  cached((kind: ValueKind) => holds(kind, column, ENOUGH.anyHeader)),
);

/** True if the values do not speak against a header that names the field. */
export function fits(field: Field, column: Column): boolean {
  const { meanings, sample } = column;
  // "Preferred supplier" may be a name or a flag.
  if (field === "supplier" && meanings.preferred && sample.length > 0 && sample.every(isFlag)) return false;
  // The zeros of a "Confirmed quantity" would pass for blank dates.
  if (fieldKind(field).startsWith("date") && namesQuantity(column.header) && !holdsDateText(column))
    return false;
  // "Unit cost" has the words of "Cost unit", and is still a cost once another column is the price.
  if (
    field === "priceUnit" &&
    meanings.price?.match === "exact" &&
    (meanings.priceUnit?.match ?? "exact") !== "exact"
  )
    return false;
  return kindsHeld(column)(fieldKind(field));
}

export const isFigure = (field: Field): boolean =>
  /^(quantity|number|money|duration|price unit)$/.test(fieldKind(field));

/** True if a column can be offered for a field, whatever its header. Row numbers, keys and dates are no figures, and a quantity is no cost. */
export function couldHold(field: Field, column: Column): boolean {
  const kind = fieldKind(field);
  if (column.sample.length === 0 || !kindsPlainlyHeld(column)(kind)) return false;
  if (kind.startsWith("date")) return !column.sample.every(holdsNoDate);
  if (column.meanings[field] || kind === "flag") return true;
  if (holdsDateText(column)) return false;
  if (!isFigure(field)) return numbersIn(column).every(Number.isInteger);
  const known = FIELDS.filter((other) => isWhole(column.meanings[other]) && !column.meanings[other]?.vague);
  const isQuantity = hasCue(column.header, "stockLevel") || namesQuantity(column.header);
  if (
    known.length > 0
      ? known.every((other) => fieldKind(other) !== kind) && kind !== "number"
      : isQuantity && /money|duration/.test(kind)
  )
    return false;
  const isKey = hasCue(spaced(column.header).replace(/.* /, ""), "identifier");
  return (
    !isKey && !countsRows(column) && (kind === "quantity" || numbersIn(column).every((number) => number >= 0))
  );
}

/** Ranks the columns that could hold a field: by a known header, then by its words, then by what such values are like. */
export function likelihood(field: Field, column: Column): number {
  const [meaning, numbers] = [column.meanings[field], numbersIn(column)];
  if (meaning) return 100 - weightOf(meaning);
  const whole = numbers.every(Number.isInteger);
  const typical: Partial<Record<ValueKind, boolean>> = {
    text: numbers.length === 0,
    money: !whole,
    quantity: whole,
    duration: whole && !(median(numbers) < 2 || median(numbers) > 400),
  };
  const otherwiseKnown = Object.values(column.meanings).some(isWhole);
  return (
    Math.min(9, resemblance(column.header, field)) +
    (typical[fieldKind(field)] ? 0.5 : 0) -
    (otherwiseKnown ? 1 : 0)
  );
}
