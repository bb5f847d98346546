import { FILLERS, PACKS, PIECES, keysByPhrase, spaced } from "../words";

/** Metric units of one kind, each in the smallest. A "ton" may be metric or not. */
const METRIC: readonly Readonly<Record<string, number>>[] = [
  { g: 1, gr: 1, kg: 1e3, t: 1e6, to: 1e6, tonne: 1e6, tonelada: 1e6 },
  { ml: 1, cl: 10, l: 1e3, hl: 1e5 },
  { mm: 1, cm: 10, m: 1e3, km: 1e6 },
];

const COUNTS = keysByPhrase<string>((language) => language.counts);

/** What joins a pack to its size in "Caja x10", "10er Pack" and "CX c/10". */
const LINKS = new Set(["x", "er", "c"]);

/** The stock units in a unit whose name tells it, as "t", "dozen" and "Box of 10" do. */
export function unitsIn(unit: string, stockUnit: string): number | undefined {
  for (const sizes of METRIC)
    if (Object.hasOwn(sizes, unit) && Object.hasOwn(sizes, stockUnit)) return sizes[unit] / sizes[stockUnit];
  if (stockUnit !== "" && stockUnit !== "piece") return undefined;
  const [pieces] = COUNTS.get(unit) ?? [];
  if (pieces) return Number(pieces);
  const words = spaced(unit)
    .split(" ")
    .filter((word) => !FILLERS.has(word) && !PIECES.has(word) && !LINKS.has(word));
  const count = words.find((word) => /^[1-9]\d*$/.test(word));
  return count && words.length === 2 && words.some((word) => PACKS.has(word)) ? Number(count) : undefined;
}

/** The trade's letters for a price per each, per hundred and per thousand. */
const PRICE_CODES: Readonly<Record<string, number>> = { e: 1, c: 100, m: 1000 };

/** The pieces that a price is for, given as text: "per 100", "1.000 St", "thousand", "Box of 10" or C. */
export function piecesPriced(text: string): number | undefined {
  const words = spaced(text.replace(/(\d)[,.' ](?=000)/g, "$1")).replace(/^(per|pro|je|par|por) /, "");
  if (Object.hasOwn(PRICE_CODES, words)) return PRICE_CODES[words];
  const [, count, unit] = /^([1-9]\d*)(?: (\D+))?$/.exec(words) ?? [];
  return count && !PACKS.has(unit) ? Number(count) : unitsIn(words, "");
}
