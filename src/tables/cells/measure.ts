import { FILLERS, PACKS, PIECES, anyOf, inAnyLanguage, keysByPhrase, spaced } from "../words";
import codes from "../words/system-codes.json";

const TONNES = [...inAnyLanguage(({ tonnes }) => tonnes)].map((word) => [word, 1e6]);

/** Metric units of one kind, each in the smallest. A "ton" may be metric or not. */
const METRIC: readonly Readonly<Record<string, number>>[] = [
  { g: 1, gr: 1, kg: 1e3, ...Object.fromEntries(TONNES) },
  { ml: 1, cl: 10, l: 1e3, hl: 1e5 },
  { mm: 1, cm: 10, m: 1e3, km: 1e6 },
];

const COUNTS = keysByPhrase<string>((language) => language.counts);
const LINKS = inAnyLanguage(({ packLinks }) => packLinks);
const PER = anyOf(({ cues }) => cues.per);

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
const PRICE_CODES = new Map(Object.entries(codes.priceUnits));
const LEADING_PER = new RegExp(`^${PER} `);

const ungrouped = (text: string): string => spaced(text.replace(/(\d)[,.'’ ](?=000)/g, "$1"));

/** The pieces that a price is for, given as text: "per 100", "1.000 St", "thousand", "Box of 10" or C. */
export function piecesPriced(text: string): number | undefined {
  const words = ungrouped(text).replace(LEADING_PER, "");
  const [, count, unit] = /^([1-9]\d*)(?: (\D+))?$/.exec(words) ?? [];
  return PRICE_CODES.get(words) ?? (count && !PACKS.has(unit) ? Number(count) : unitsIn(words, ""));
}

const PER_COUNT = new RegExp(`(?:^| )${PER} (10+|${[...COUNTS.keys()].join("|")})(?= |$)`);

/** The pieces that a header such as "Price per 1'000" or "Cost (per thousand)" gives a price for, and its other words. */
export function priceUnitIn(header: string): { pieces?: number; rest: string } {
  const words = ungrouped(header.replace(/\/ ?(?=10+\b|1[,.'’ ]000)/, " per "));
  const [phrase = "", count] = PER_COUNT.exec(words) ?? [];
  return { pieces: count ? piecesPriced(count) : undefined, rest: words.replace(phrase, "") };
}
