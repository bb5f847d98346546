import { plural } from "../../functions/number-text";
import type { Source } from "../../tables/reading";
import type { ItemRecord } from "../../tables/records";

const RUNS_SHOWN = 5;

export const nameOfItem = ({ code, site }: Pick<ItemRecord, "code" | "site">): string =>
  site ? `${code} at ${site}` : code;

/** The items that a user means by a code, by a code and site as `nameOfItem` writes them, or else by a description. */
export function itemsNamed(items: readonly ItemRecord[], text: string): ItemRecord[] {
  const matching = (nameOf: (item: ItemRecord) => string | undefined): ItemRecord[] =>
    items.filter((item) => nameOf(item)?.toLowerCase() === text.trim().toLowerCase());
  return (
    [matching(({ code }) => code), matching(nameOfItem), matching(({ description }) => description)].find(
      (found) => found.length > 0,
    ) ?? []
  );
}

/** Row numbers in runs, as in "rows 2 to 5, 9". */
function rowsText(rows: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const row of [...new Set(rows)].sort((a, b) => a - b)) {
    const last = runs[runs.length - 1];
    if (last?.[1] === row - 1) last[1] = row;
    else runs.push([row, row]);
  }
  const shown = runs
    .slice(0, RUNS_SHOWN)
    .map(([first, last]) => (first === last ? first : `${first} to ${last}`));
  const rest =
    runs.length > RUNS_SHOWN ? `, … ${runs[runs.length - 1][1]} (${plural(rows.length, "row")})` : "";
  return `row${runs.length > 1 || runs[0][0] < runs[0][1] ? "s" : ""} ${shown.join(", ")}${rest}`;
}

/** Where a figure came from, as in `stock.csv, "On hand", rows 2 to 3`. */
export function placeOfSource({ table, column, rows }: Source): string {
  return table === undefined ? "your answer" : `${table}, "${column}", ${rowsText(rows)}`;
}
