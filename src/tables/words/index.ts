import { cached } from "../collections";
import english from "./english.json";
import french from "./french.json";
import german from "./german.json";
import type { Cue, Language } from "./language";
import portuguese from "./portuguese.json";
import spanish from "./spanish.json";

export const LANGUAGES: readonly Language[] = [english, german, french, spanish, portuguese];

/** Text in lower case, without accents, and with single spaces for all that is no letter or digit. */
export function plain(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/ß/g, "ss")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** As `plain`, with the words of "OrderQty" and "JAN96" apart. */
export function spaced(text: string): string {
  return plain(
    text
      .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4")
      .replace(/(\p{L})(?=\d)|(\d)(?=\p{L})/gu, "$1$2 "),
  );
}

export function phrasesIn(list = ""): string[] {
  return list.split(",").map(plain).filter(Boolean);
}

/** One list's phrases in every language. */
export function inAnyLanguage(list: (language: Language) => string | undefined): ReadonlySet<string> {
  return new Set(LANGUAGES.flatMap((language) => phrasesIn(list(language))));
}

/** For each phrase of some lists, the keys of those that hold it in any language. */
export function keysByPhrase<Key extends string>(
  lists: (language: Language) => Readonly<Partial<Record<Key, string>>>,
): ReadonlyMap<string, readonly Key[]> {
  const keys = new Map<string, Key[]>();
  for (const language of LANGUAGES)
    for (const [key, list] of Object.entries(lists(language)) as [Key, string][])
      for (const phrase of phrasesIn(list))
        keys.set(phrase, [...new Set([...(keys.get(phrase) ?? []), key])]);
  return keys;
}

/** Tells which of some lists a value is in. One that means two things in two languages is in none. */
export function classifier<Key extends string>(
  lists: (language: Language) => Readonly<Partial<Record<Key, string>>>,
): (text: string) => Key | undefined {
  const byPhrase = keysByPhrase(lists);
  return (text) => {
    const keys = byPhrase.get(plain(text)) ?? byPhrase.get(bare(text));
    return keys?.length === 1 ? keys[0] : undefined;
  };
}

/** A word without the code beside it, as in "40 - Closed", or a whole number without its decimals. "1,000" may be a thousand. */
function bare(text: string): string {
  if (/\p{L}/u.test(text)) return spaced(text).replace(/^\d+ | \d+$/, "");
  return plain(text.trim().replace(/[.,](00?|0{4,})$/, ""));
}

export function holdsPhrase(words: string, phrase: string): boolean {
  return ` ${words} `.includes(` ${phrase} `);
}

/** A regular expression that matches any phrase of a list, in which * stands for any letters. */
export function patternOf(list: string): string {
  const phrases = list.split(",").map((phrase) => phrase.split("*").map(plain).join("\\S*"));
  return `(?:${phrases.filter(Boolean).join("|")})`;
}

/** One list in every language, as a regular expression. */
export function anyOf(list: (language: Language) => string | undefined): string {
  return patternOf(LANGUAGES.map(list).join());
}

/** Tells whether a text holds a phrase of one list, in any language. */
export function finder(list: (language: Language) => string | undefined): (text: string) => boolean {
  const pattern = new RegExp(`(?:^| )${anyOf(list)}(?: |$)`);
  return (text) => pattern.test(spaced(text));
}

const cueFinder = cached((cue: Cue) => finder(({ cues }) => cues[cue]));

/** True if a text holds any of these cues. */
export function hasCue(text: string, ...cues: Cue[]): boolean {
  return cues.some((cue) => cueFinder(cue)(text));
}

export const namesBlockedStock = finder(({ stockStatuses, cues }) =>
  [stockStatuses.blocked, cues.unusable].join(),
);
export const namesCancelled = finder(({ statuses, cues }) => [statuses.cancelled, cues.calledOff].join());
export const namesQuantity = finder(({ headers: { quantity = "" }, abbreviations }) => {
  const [word] = quantity.split(",");
  return [word, abbreviations[word]].join();
});

/** True for a place such as Odoo's "Partners/Customers". */
export function namesCustomersPlace(text: string): boolean {
  return hasCue(/\/([^/ ]+)$/.exec(text)?.[1] ?? "", "customers");
}

export const statusOf = classifier((language) => language.statuses);
export const stockStatusOf = classifier((language) => language.stockStatuses);
export const entryTypeOf = classifier((language) => language.entryTypes);
export const truthOf = classifier(({ yes, no }) => ({ yes, no }));

export const TOTALS = inAnyLanguage((language) => language.totals);
export const PIECES = inAnyLanguage((language) => language.pieces);
export const PACKS = inAnyLanguage((language) => language.packs);
export const FILLERS = inAnyLanguage((language) => language.fillers);
export const WEEKDAYS = inAnyLanguage((language) => language.weekdays);

const MONTHS = keysByPhrase((language) => language.months);

/** The number of the month that a word in plain form names. */
export function monthOf(word: string): number | undefined {
  return Number(MONTHS.get(word)?.[0]) || undefined;
}
