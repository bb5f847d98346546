import { unitsIn } from "../cells/measure";
import { textOf } from "../grid";
import { BadRow, idOf } from "../inquiry";
import type { Entry } from "../join/items";
import { candidates } from "../shape/columns";
import type { Column } from "../shape/layout";
import { freeColumns, holdsItemFacts, shownCell, textIn, type Row, type Table } from "../table";
import { FILLERS, PACKS, PIECES, hasCue, holdsPhrase, plain, spaced } from "../words";
import type { Context } from "./context";

const LEAVE_OUT = "leave those lines out";
const PACK_SIZE = "each item's pack multiple";

interface SpareColumns {
  readonly denominator?: Column;
  readonly factor?: Column;
  readonly units: readonly Column[];
  /** The unit that the quantity's header names, as "Cases ordered" does. */
  readonly pack?: string;
}

/** Turns the quantities of order and demand lines into stock units. */
export class Quantities {
  private readonly units = new Map<string, string>();
  private readonly spare = new Map<Table, SpareColumns>();
  private readonly byUnit = new Map<string, string>();

  constructor(private readonly context: Context) {}

  /** The stock units in one of a line's own. Throws `BadRow`. */
  factor(table: Table, row: Row, entry: Entry): number {
    const { columns } = table;
    const { pack } = this.spareIn(table);
    if (!columns.unit && !columns.unitFactor && !columns.baseQuantity && !pack) return 1;
    const values = this.context.valuesOf(table);
    const base = values.number(row, columns.baseQuantity, "The quantity in stock units");
    const own = base && values.number(row, columns.quantity, "The quantity");
    if (base && own) return Math.abs(base / own);

    const unit = this.unitOf(this.unitText(table, row));
    const stockUnit = this.stockUnitOf(entry);
    if (unit !== "" && unit === (stockUnit || "piece")) return 1;
    const stated = values.notNegative(row, columns.unitFactor, "The units in one order unit");
    const over = this.spareIn(table).denominator;
    if (stated && over) return stated / (values.notNegative(row, over, "The denominator") || 1);
    if (stated)
      return stated === 1 ||
        unit !== "" ||
        !columns.unitFactor?.meanings.packMultiple ||
        this.isInPacks(table, row, stated)
        ? stated
        : 1;
    const known = unit === "" ? undefined : (unitsIn(unit, stockUnit) ?? this.sizeOf(entry, unit));
    if (known) {
      this.context.inquiry.notes.add(`Lines in "${unit}" are turned into stock units by that unit's size.`);
      return known;
    }
    if (unit === "" || (stockUnit === "" && !PACKS.has(unit) && !/\d/.test(unit))) return 1;
    return this.asked(table, row, entry, `${unit} ${stockUnit}`.trim());
  }

  private unitText(table: Table, row: Row): string {
    return table.columns.unit ? textIn(table, row, "unit") : (this.spareIn(table).pack ?? "");
  }

  private spareIn(table: Table): SpareColumns {
    let spare = this.spare.get(table);
    if (!spare) {
      const free = freeColumns(table);
      const { openQuantity, issued, quantity } = table.columns;
      spare = {
        denominator: free.find(({ header }) => hasCue(header, "denominator")),
        factor: candidates("unitFactor", free)[0],
        units: table.layout.columns.filter((column) => column.meanings.unit),
        pack: spaced((openQuantity ?? issued ?? quantity)?.header ?? "")
          .split(" ")
          .find((word) => PACKS.has(word) && !FILLERS.has(word)),
      };
      this.spare.set(table, spare);
    }
    return spare;
  }

  /** The size that an item's own row gives for a unit that it names. */
  private sizeOf({ rows }: Entry, unit: string): number | undefined {
    for (const [table, its] of rows) {
      const { factor, units, denominator } = this.spareIn(table);
      if (!factor || denominator || !holdsItemFacts(table)) continue;
      const row =
        its.find(({ cells }) => units.some(({ index }) => this.unitOf(textOf(cells[index])) === unit)) ??
        (holdsPhrase(spaced(factor.header), unit) ? its[0] : undefined);
      if (row) return this.context.valuesOf(table).notNegative(row, factor, "The units in one order unit");
    }
    return undefined;
  }

  /** "Pack size" beside a quantity with no unit may be its unit, or only what it is rounded to. */
  private isInPacks(table: Table, row: Row, size: number): boolean {
    const text = `Row ${row.number} of ${table.name} has a pack size of ${size}. Are its quantities in packs or in stock units?`;
    return (
      this.context.inquiry.ask({ id: idOf("packs", table.role), text, choices: ["stock units", "packs"] }) ===
      "packs"
    );
  }

  private asked(table: Table, row: Row, entry: Entry, pair: string): number {
    const unit = shownCell(this.unitText(table, row));
    const sized = this.context.tables.filter(({ columns }) => columns.packMultiple);
    if (!this.byUnit.has(pair)) {
      const question = {
        id: idOf("unit-size", pair),
        text: `Row ${row.number} of ${table.name} counts ${entry.code} in ${unit}. How many stock units are in one ${unit}?`,
        choices: ["1", ...(sized.length > 0 ? [PACK_SIZE] : []), LEAVE_OUT],
        typed: "a number, such as 12",
      };
      this.byUnit.set(
        pair,
        this.context.inquiry.ask(question, (text) => /^\d+(\.\d+)?$/.test(text) && Number(text) > 0),
      );
    }
    const answer = this.byUnit.get(pair);
    const sizes = (other: Table): number[] =>
      (entry.rows.get(other) ?? []).flatMap(
        (its) => this.context.valuesOf(other).number(its, other.columns.packMultiple, "Pack multiple") || [],
      );
    const factor = answer === PACK_SIZE ? sized.flatMap(sizes)[0] : Number(answer);
    if (!factor) throw new BadRow("The line is not in stock units, and its unit's size is not known.", unit);
    return factor;
  }

  /** A supplier's table has the unit of purchase, so it is not asked. */
  private stockUnitOf({ rows }: Entry): string {
    for (const [table, [row]] of rows)
      if (
        holdsItemFacts(table) &&
        table.columns.unit &&
        (!table.columns.supplier || table.columns.description)
      )
        return this.unitOf(textIn(table, row, "unit"));
    return "";
  }

  private unitOf(text: string): string {
    if (!this.units.has(text)) {
      const words = plain(text.replace(/\(s\)/, ""));
      this.units.set(text, PIECES.has(words) ? "piece" : words);
    }
    return this.units.get(text) ?? "";
  }
}
