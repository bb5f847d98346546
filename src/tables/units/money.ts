import { piecesPriced, priceUnitIn } from "../cells/measure";
import { roughNumber } from "../cells/number";
import { cached, groupBy, ranked } from "../collections";
import type { Context } from "../context";
import { textOf } from "../grid";
import { BadRow, idOf, isPositiveNumber } from "../inquiry";
import { headingText, quoted, type Column, type Row } from "../layout/layout";
import { candidates } from "../recognise/match-columns";
import { supplierRow } from "../roles/suppliers";
import type { Table } from "../table";
import { PACKS, hasCue, plain } from "../words";
import codes from "../words/system-codes.json";

/** M is a thousand beside the codes E and C, and may be a metre without them. */
function meansThousand(table: Table, column: Column): boolean {
  const question = {
    id: idOf("price-per-m", column.header),
    text: `${table.quote(column)} has M. What is such a cost for?`,
    choices: ["a thousand", "one metre"],
  };
  return (
    table.inquiry.askUnless(
      column.sample.some((cell) => /^[ec]$/i.test(textOf(cell))),
      question,
    ) === "a thousand"
  );
}

function unitsInRow(table: Table, row: Row): number | undefined {
  const [column, text] = [table.columns.priceUnit, table.text(row, "priceUnit")];
  if (!column || !/[\p{L}/]/u.test(text) || roughNumber(text) !== undefined)
    return table.notNegative(row, "priceUnit");
  const [unit, stockUnit] = [plain(text), plain(table.text(row, "unit"))];
  if (unit === stockUnit || (unit === "m" && !meansThousand(table, column))) return 1;
  const pieces = piecesPriced(text);
  if (pieces === undefined && (/\d/.test(unit) || (PACKS.has(unit) && stockUnit !== "")))
    throw new BadRow("The cost is for a pack of unknown size.", `${quoted(text)} under "${column.header}"`);
  return pieces;
}

const unitsInHeader = cached((column: Column) => priceUnitIn(headingText(column)).pieces);

const factorOfTerms = cached(({ columns: { supplier, price }, unmapped, holdsStock }: Table) =>
  supplier && price && !holdsStock && !hasCue(price.header, "cost")
    ? candidates("unitFactor", unmapped)[0]
    : undefined,
);

/** A supplier's price may be for the supplier's unit, whose size stands beside it. */
function unitsInPurchaseUnit(table: Table, row: Row, price: Column): number | undefined {
  const column = factorOfTerms(table);
  const size = table.values.notNegative(row, column, "The units in one order unit");
  if (!size || size === 1) return undefined;
  const text = `Row ${row.number} of ${table.name} has ${size} under "${column?.header}". What is "${price.header}" for?`;
  return table.inquiry.ask({
    id: "price-per-order-unit",
    text,
    choices: ["that many stock units", "one stock unit"],
  }) === "one stock unit"
    ? 1
    : size;
}

/** The stock units that a row's cost is for, by its price unit, its header, or its unit of purchase. Throws `BadRow`. */
export function unitsPriced(table: Table, row: Row, price: Column): number {
  return unitsInRow(table, row) || (unitsInHeader(price) ?? unitsInPurchaseUnit(table, row, price) ?? 1);
}

const SIGNS = new Map(Object.entries(codes.currencySigns));
const CURRENCY = new RegExp(
  String.raw`\b(?:${codes.currencies.replaceAll(" ", "|")})\b|(?:US|CA|AU|NZ|HK|[ACRS])?\p{Sc}|zł`,
  "u",
);

export function currencyIn(text: string): string | undefined {
  const [found] = CURRENCY.exec(text) ?? [];
  return found && (SIGNS.get(found) ?? found);
}

/** True for the codes of currencies under a header such as "Purchase price currency". */
export const holdsCurrencies = ({ meanings, sample }: Column): boolean =>
  !!meanings.price && sample.length > 0 && sample.every((cell) => currencyIn(textOf(cell)) === textOf(cell));

const currencyInHeader = cached((column: Column) => currencyIn(headingText(column).replaceAll("_", " ")));

/** The currency of a row's money. A blank among named currencies is the firm's own, and is called "local". */
function currencyOf(table: Table, row: Row, context: Context): string | undefined {
  const { price, stockValue, currency } = table.columns;
  const money = price ?? stockValue;
  // A supplier's price is in the supplier's currency, and a cost is in the firm's own.
  const isQuoted = money && !currency && !table.columns.description && !hasCue(money.header, "cost");
  const source = (isQuoted && supplierRow(table.text(row, "supplier"), context)) || { table, row };
  const named = source.table.text(source.row, "currency");
  const own = money && (currencyIn(textOf(row.cells[money.index])) ?? currencyInHeader(money));
  return own ?? (named ? (currencyIn(named) ?? named.toUpperCase()) : currency && "local");
}

/** The currency that most costs are in. */
const homeCurrency = cached((context: Context) => {
  const priced = context.itemTables.flatMap((table) =>
    table.rows.flatMap((row) =>
      roughNumber(table.cell(row, "price") ?? table.cell(row, "stockValue"))
        ? (currencyOf(table, row, context) ?? [])
        : [],
    ),
  );
  return ranked(groupBy(priced, String), ([, rows]) => rows.length)[0]?.[0] as string | undefined;
});

/** What a row's money is multiplied by to be in the currency of the plan. Throws `BadRow`. */
export function exchangeRate(table: Table, row: Row, context: Context): number {
  const own = currencyOf(table, row, context);
  const home = own && homeCurrency(context);
  // A bare dollar sign is whichever dollar the other rows name.
  if (!home || own === home || /^(\$ ..D|..D \$)$/.test(`${own} ${home}`)) return 1;
  const question = {
    id: idOf("rate", own, home),
    text: `Row ${row.number} of ${table.name} has costs in ${own}, and most are in ${home}. What is 1 ${own} worth in ${home}?`,
    choices: ["leave those items out", "1"],
    typed: "a rate, such as 0.85",
  };
  const rate = Number(table.inquiry.ask(question, isPositiveNumber));
  if (!rate) throw new BadRow("The cost is in another currency, whose rate is not given.", own);
  return rate;
}
