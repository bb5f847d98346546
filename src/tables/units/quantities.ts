import { unitsIn } from "../cells/measure";
import { cached } from "../collections";
import { textOf } from "../grid";
import { BadRow, idOf, isPositiveNumber } from "../inquiry";
import type { Item } from "../join/items";
import { quoted, type Row } from "../layout/layout";
import { candidates } from "../recognise/match-columns";
import { roughAmount, type Table } from "../table";
import { FILLERS, PACKS, PIECES, hasCue, plain, spaced } from "../words";

/* Turns the quantities of lines into stock units. */

const PACK_SIZE = "each item's pack multiple";
const FACTOR = "The units in one order unit";

const unitOf = cached((text: string) => {
  const words = plain(text.replace(/\(s\)/, ""));
  return PIECES.has(words) ? "piece" : words;
});

const singular = (words: string): string => words.replace(/e?s\b|e\b/g, "");

/** A table's columns that tell of units, and the pack that its quantity's header names, as "Cases ordered" does. */
const unitColumnsOf = cached(({ unmapped, columns, layout }: Table) => ({
  denominator: unmapped.find(({ header }) => hasCue(header, "denominator")),
  factor: candidates("unitFactor", [...unmapped, columns.packMultiple ?? []].flat())[0],
  units: layout.columns.filter((column) => column.meanings.unit),
  pack: spaced((columns.openQuantity ?? columns.issued ?? columns.quantity)?.header ?? "")
    .split(" ")
    .find((word) => PACKS.has(word) && !FILLERS.has(word)),
}));

/** The unit that an item is stocked in. A supplier's table has the unit of purchase, and a forecast that of sale, so they do not count. */
const stockUnitOf = cached(({ rows }: Item) => {
  const found = [...rows].find(
    ([{ role, columns, holdsStock }]) =>
      role.describesItems &&
      columns.unit &&
      (!columns.supplier || columns.description) &&
      (role.name !== "forecast" || holdsStock),
  );
  return found ? unitOf(found[0].text(found[1][0], "unit")) : "";
});

/** The size that an item's own row gives for a unit that it names. */
function sizeOnItem({ rows }: Item, unit: string): number | undefined {
  for (const [table, its] of rows) {
    const { factor, units, denominator } = unitColumnsOf(table);
    if (!factor || denominator || !table.role.describesItems) continue;
    const isNamed = singular(spaced(factor.header)).split(" ").includes(singular(unit));
    const ofUnit =
      factor === table.columns.packMultiple
        ? undefined
        : its.find(({ cells }) => units.some(({ index }) => unitOf(textOf(cells[index])) === unit));
    const row = ofUnit ?? (isNamed ? its[0] : undefined);
    if (row) return table.values.notNegative(row, factor, FACTOR);
  }
  return undefined;
}

function askedSize(table: Table, row: Row, item: Item, unit: string, pair: string): number {
  const sizes = [...item.rows].flatMap(([other, rows]) =>
    other.columns.packMultiple ? rows.map((its) => other.number(its, "packMultiple")) : [],
  );
  const question = {
    id: idOf("unit-size", pair),
    text: `Row ${row.number} of ${table.name} counts ${item.code} in ${unit}. How many stock units are in one ${unit}?`,
    choices: ["1", ...(sizes.length > 0 ? [PACK_SIZE] : []), "leave those lines out"],
    typed: "a number, such as 12",
  };
  const answer = table.inquiry.ask(question, (typed) => typed === PACK_SIZE || isPositiveNumber(typed));
  const factor = answer === PACK_SIZE ? sizes.find(Boolean) : Number(answer);
  if (!factor) throw new BadRow("The line is not in stock units, and its unit's size is not known.", unit);
  return factor;
}

/** Some systems keep a line's quantity in stock units, beside the factor of the supplier's unit. It is then always a multiple of that. */
const isInStockUnits = cached((table: Table): boolean => {
  const { unitFactor, issued, quantity, openQuantity } = table.columns;
  const column = issued ?? quantity ?? openQuantity;
  const packed = table.rows.filter(
    (row) => roughAmount(row, unitFactor) > 1 && roughAmount(row, column) !== 0,
  );
  const isMultiple = (row: Row): boolean => roughAmount(row, column) % roughAmount(row, unitFactor) === 0;
  if (!column || packed.length === 0 || !packed.every(isMultiple) || table.saved.accepted) return false;
  const [row] = packed;
  const text = `Row ${row.number} of ${table.name} has ${roughAmount(row, column)} under "${column.header}", and ${roughAmount(row, unitFactor)} under "${unitFactor?.header}". Are its quantities in packs or in stock units?`;
  const question = { id: idOf("packs", table.role.name), text, choices: ["stock units", "packs"] };
  return table.inquiry.ask(question) === "stock units";
});

/** The stock units in one of a line's own. Throws `BadRow`. */
export function stockUnitsPerUnit(table: Table, row: Row, item: Item): number {
  const { columns, inquiry } = table;
  const { pack = "", denominator } = unitColumnsOf(table);
  if (!columns.unit && !columns.unitFactor && !columns.baseQuantity && !pack) return 1;
  const base = table.number(row, "baseQuantity", "The quantity in stock units");
  const own = base && table.number(row, "quantity", "The quantity");
  if (base && own) return Math.abs(base / own);

  const written = columns.unit ? table.text(row, "unit") : pack;
  const [unit, stockUnit] = [unitOf(written), stockUnitOf(item)];
  if (unit !== "" && unit === (stockUnit || "piece")) return 1;
  const stated = table.notNegative(row, "unitFactor", FACTOR);
  if (stated && denominator)
    return stated / (table.values.notNegative(row, denominator, "The denominator") || 1);
  if (stated && (stated === 1 || unit !== "" || !columns.unitFactor?.meanings.packMultiple))
    return stated > 1 && isInStockUnits(table) ? 1 : stated;
  if (stated) {
    // "Pack size" beside a quantity with no unit may be its unit, or only what it is rounded to.
    const text = `Row ${row.number} of ${table.name} has a pack size of ${stated}. Are its quantities in packs or in stock units?`;
    return inquiry.ask({ id: idOf("packs", table.role.name), text, choices: ["stock units", "packs"] }) ===
      "packs"
      ? stated
      : 1;
  }
  if (unit === "") return 1;
  const pair = `${unit} ${stockUnit}`.trim();
  const known = inquiry.isAnswered(idOf("unit-size", pair))
    ? undefined
    : (unitsIn(unit, stockUnit) ?? sizeOnItem(item, unit));
  if (known) inquiry.note(`Lines in "${unit}" are turned into stock units by that unit's size.`);
  if (known || (stockUnit === "" && !PACKS.has(unit) && !/\d/.test(unit))) return known || 1;
  return askedSize(table, row, item, quoted(written), pair);
}
