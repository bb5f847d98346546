import { piecesPriced } from "../cells/measure";
import { roughNumber } from "../cells/number";
import { FIELD_LABELS } from "../fields";
import { textOf } from "../grid";
import { BadRow, idOf } from "../inquiry";
import type { Column } from "../shape/layout";
import { shownCell, shownColumn, textIn, type Row, type Table } from "../table";
import { PACKS, plain } from "../words";
import type { Context } from "./context";

/** M is a thousand beside the codes E and C, and may be a metre without them. */
function meansThousand({ inquiry }: Context, table: Table, column: Column): boolean {
  const question = {
    id: idOf("price-per-m", column.header),
    text: `${shownColumn(table, column)} has M. What is such a cost for?`,
    choices: ["a thousand", "one metre"],
  };
  const coded = column.sample.some((cell) => /^[ec]$/i.test(textOf(cell)));
  return (coded ? inquiry.assume(question) : inquiry.ask(question)) === "a thousand";
}

/** The stock units that a row's cost is for; undefined if the row does not say. Throws `BadRow`. */
export function unitsPriced(context: Context, table: Table, row: Row): number | undefined {
  const column = table.columns.priceUnit;
  if (!column) return undefined;
  const text = textIn(table, row, "priceUnit");
  if (!/[\p{L}/]/u.test(text) || roughNumber(text) !== undefined)
    return context.valuesOf(table).notNegative(row, column, FIELD_LABELS.priceUnit);
  const [unit, stockUnit] = [plain(text), plain(textIn(table, row, "unit"))];
  if (unit === stockUnit) return 1;
  if (unit === "m" && !meansThousand(context, table, column)) return 1;
  const pieces = piecesPriced(text);
  if (pieces === undefined && (/\d/.test(unit) || (PACKS.has(unit) && stockUnit !== "")))
    throw new BadRow(
      "The cost is for a pack of unknown size.",
      `${shownCell(text)} under "${column.header}"`,
    );
  return pieces;
}
