import { cached, distinct, shareOf } from "../collections";
import { isBlank, textOf, type Cell } from "../grid";
import type { Column } from "../layout/layout";
import type { Table } from "../table";

export function keyOf(code: Cell | undefined): string {
  return textOf(code).normalize("NFC").toLowerCase().replace(/^'/, "");
}

/** A code of digits as a number cell would hold it. */
function asNumber(key: string): string {
  return /^\d+(\.0+)?$/.test(key) ? key.replace(/^0+(?=\d)|\.0+$/g, "") : key;
}

const FORMS = [/^\[(.+?)\] ?(.*)$/, /^(\S+)(?: [-–|] |: )/, /^(\S+) \(.+\)$/, /^.+ (?:: |#)(.+)$/];

/** Entries by code, whatever the code's letter case, stray spaces or cell type. */
export class Catalogue<Entry> {
  private readonly byCode = new Map<string, Entry>();
  private readonly byNumber = new Map<string, Entry[]>();

  get size(): number {
    return this.byCode.size;
  }

  /** The entry under exactly this code. 00123 and 123 are different codes. */
  get(code: Cell | undefined): Entry | undefined {
    return this.byCode.get(keyOf(code));
  }

  add(code: Cell | undefined, entry: Entry): void {
    const key = keyOf(code);
    this.byCode.set(key, entry);
    this.byNumber.set(asNumber(key), [...(this.byNumber.get(asNumber(key)) ?? []), entry]);
  }

  /**
   * The entries that a code in another table may mean. An exact match wins. Failing that, leading
   * zeros are ignored, since a number cell loses them, and the code is sought in "[code] name", "code - name",
   * "code (name)", "parent : code" and "kind #code".
   */
  match(code: Cell | undefined): Entry[] {
    const key = keyOf(code);
    const parts = (FORMS.find((form) => form.test(key))?.exec(key) ?? []).slice(1);
    for (const candidate of [key, ...parts]) {
      const exact = this.byCode.get(candidate);
      const found = exact === undefined ? this.byNumber.get(asNumber(candidate)) : [exact];
      if (found) return found;
    }
    return [];
  }
}

/** The different codes in a column. */
export const codesIn = cached(({ index }: Column, { rows }: Table) => {
  const codes = new Catalogue<true>();
  for (const cell of new Set(rows.map(({ cells }) => cells[index])))
    if (!isBlank(cell) && !codes.get(cell)) codes.add(cell, true);
  return codes;
});

/** The share of a column's sampled values that are codes in a column of another table. */
export function shareMatched({ sample }: Column, other: Table, theirs: Column): number {
  return sample.length === 0
    ? 0
    : shareOf(distinct(sample), (cell) => codesIn(theirs, other).match(cell).length);
}

/** Counts and line numbers match any list of small numbers by chance. */
export function holdsSmallNumbers({ sample }: Column): boolean {
  return sample.every((cell) => /^\d{1,4}([.,]\d*)?$/.test(String(cell).trim()));
}
