import { DAYS_IN } from "../calendar";
import { LANGUAGES, anyOf, keysByPhrase, phrasesIn, spaced } from ".";

/** A working week has five days. */
export const DAYS_IN_UNIT = {
  second: 1 / 86_400,
  minute: 1 / 1440,
  hour: 1 / 24,
  "working day": 7 / 5,
  ...DAYS_IN,
} as const;
export type TimeUnit = keyof typeof DAYS_IN_UNIT;

export const UNIT_WORDS = keysByPhrase<TimeUnit>((language) => language.units);
export const UNIT_LETTERS = keysByPhrase<TimeUnit>((language) => language.unitLetters);

/** Longest first, so that "working days" is found before "days". */
const UNITS = [...UNIT_WORDS.keys()].sort((a, b) => b.length - a.length).join("|");
const UNIT_PATTERN = new RegExp(`(?<=^| )(?:(\\d+) )?(${UNITS})(?= |$)`, "g");

const RECENT = anyOf(({ recent }) => recent);
const NUMBERS = new Map(
  LANGUAGES.flatMap(({ numbers }) => phrasesIn(numbers).map((word, i) => [word, String(i + 2)] as const)),
);
const COUNTED = new RegExp(
  `\\b(?:${RECENT} )?(\\d+|${[...NUMBERS.keys()].join("|")}) (?:${RECENT} )?(${UNITS})(?: ${RECENT})?\\b`,
  "g",
);

const JOINED_UNIT = new RegExp(`\\b(${anyOf(({ unitPrefixes }) => unitPrefixes)})(?=[a-z]{4})`);

/** Makes "last six months" and "6 derniers mois" a count and its unit. */
function withPlainCounts(words: string): string {
  return words.replace(COUNTED, (_, count: string, unit: string) => `${NUMBERS.get(count) ?? count} ${unit}`);
}

export function withoutUnits(words: string): string {
  return withPlainCounts(words).replace(UNIT_PATTERN, "").replace(/ +/g, " ").trim();
}

/** The stretch of time that a header names: a month for "Usage per month", 90 days for "Usage (90 days)". */
export function spanIn(header: string): { unit: TimeUnit; count: number } | undefined {
  const words = withPlainCounts(spaced(header).replace(JOINED_UNIT, "$1 "));
  const found = [...words.matchAll(UNIT_PATTERN)].map(([, count, word]) => ({
    unit: (UNIT_WORDS.get(word) ?? [])[0],
    // "2025 monthly" is no count.
    count: count === undefined || Number(count) > 1000 ? 1 : Number(count),
  }));
  // In "Daily usage (last 90 days)" the count only says what was averaged.
  const bare = found.filter(({ count }) => count === 1);
  const spans = bare.length > 0 ? bare : found;
  return spans.every(({ unit }) => unit === spans[0].unit) ? spans[0] : undefined;
}
