import { priceUnitIn } from "../cells/measure";
import { cached } from "../collections";
import { FIELDS, type Field } from "../fields";
import { LANGUAGES, PACKS, PIECES, anyOf, holdsPhrase, inAnyLanguage, phrasesIn, plain, spaced } from ".";
import type { Language } from "./language";
import codes from "./system-codes.json";
import { withoutUnits } from "./time";

/*
 * A header matches a phrase in whole when their words are the same, once abbreviations are spelt out
 * and fillers, plurals, brackets and units are dropped. It matches in part when it holds the phrase
 * and no word of another meaning. A partial match is only a suggestion.
 */

/** How a header matches a phrase, best first. */
export const MATCHES = ["exact", "reordered", "loose", "partial"] as const;
export type Match = (typeof MATCHES)[number];

export interface Meaning {
  readonly match: Match;
  /** From 0 for a field's best phrase to 1 for its last. */
  readonly rank: number;
  /** True for a word such as "No." or "Date", which says little alone. */
  readonly vague: boolean;
  readonly language: Language;
}

export const isWhole = (meaning: Meaning | undefined): boolean => !!meaning && meaning.match !== "partial";

export type Meanings = Readonly<Partial<Record<Field, Meaning>>>;

/** Words that say what a figure is measured in, and not what it is. */
const MEASURES = new Set([
  ...PIECES,
  ...phrasesIn(LANGUAGES[0].cues.per),
  ...plain(`${codes.currencies} euro euros`).split(" "),
]);

/** "Stock" is French too, and "Safety stock" must not pass for stock in French. */
const OTHER_MEANINGS = inAnyLanguage((language) => language.otherMeanings);

/** The word before the span in "Sales last 12 months". */
const RECENT = new RegExp(`\\b${anyOf(({ recent }) => recent)} (?=\\d)`, "g");

/** A column of codes for one of these is still that field, as "Transaction type ID" is. */
const MAY_BE_CODED: readonly Field[] = ["type", "status", "site", "place", "unit", "currency"];
const MAY_BE_PACKED: readonly Field[] = ["quantity", "openQuantity", "received", "issued"];
const CODE_WORD = / (?:id|code|key)$/;

/** These are named by short, common words, so a header that only holds one proves nothing. */
const NEVER_PARTIAL: readonly Field[] = [
  "unit",
  "priceUnit",
  "unitFactor",
  "line",
  "preferred",
  "deviation",
  "receipt",
  "discontinued",
  "validFrom",
  "validTo",
  "receivedOn",
  "inTransit",
  "expedited",
  "forecast",
  "successor",
  "predecessor",
];
const SHORTEST_PARTIAL = 4;
const SHORTEST_WORD = 2;

/** A form that had to lose words ranks just behind one that did not. */
const STRIPPED = 0.001;

interface Phrase {
  readonly field: Field;
  readonly words: string;
  readonly rank: number;
  readonly vague: boolean;
}

/** Spaces are ignored, so that "LEADTIME" and "UoM" match however they were split. */
const joined = (words: string): string => words.replace(/ /g, "");
const sorted = (words: string): string => words.split(" ").sort().join(" ");

/** One language's phrases, spelt one way. */
class Dictionary {
  private readonly spellings = new Map<string, string>();
  private readonly otherMeanings: ReadonlySet<string>;
  private readonly vocabulary: ReadonlySet<string>;
  private readonly phrases: readonly Phrase[];

  constructor(private readonly language: Language) {
    for (const filler of phrasesIn(language.fillers)) this.spellings.set(filler, "");
    for (const [word, others] of Object.entries(language.abbreviations))
      for (const other of phrasesIn(others)) this.spellings.set(other, plain(word));
    this.otherMeanings = new Set(phrasesIn(language.otherMeanings).map((word) => this.spelt(word)));
    this.phrases = FIELDS.flatMap((field) =>
      phrasesIn(language.headers[field]).map((phrase, i, all) => {
        const words = this.spelt(phrase);
        return { field, words, rank: i / all.length, vague: this.otherMeanings.has(words) };
      }),
    ).filter(({ words }) => words !== "");
    const spellings = [...this.spellings].flatMap(([other, word]) => (word ? other : []));
    this.vocabulary = new Set([
      ...this.phrases.flatMap(({ words }) => words.split(" ")),
      ...spellings,
      ...this.otherMeanings,
    ]);
  }

  /** The fewest known words that spell a run of letters, as "min order qty" spells "minorderqty"; undefined if none do. */
  private wordsIn(letters: string): string[] | undefined {
    const best: (string[] | undefined)[] = [[]];
    for (let end = 1; end <= letters.length; end++)
      for (let start = 0; start <= end - SHORTEST_WORD; start++) {
        const [before, word] = [best[start], letters.slice(start, end)];
        if (before && this.vocabulary.has(word) && before.length + 1 < (best[end]?.length ?? Infinity))
          best[end] = [...before, word];
      }
    return best[letters.length];
  }

  /** Every match of a header, in no order. */
  *matches(header: string): Generator<readonly [Field, Meaning]> {
    // Databases run the words of a column's name together.
    const words = /^(\p{Ll}+|\p{Lu}+)$/u.test(header) ? this.wordsIn(plain(header)) : undefined;
    if (words && words.length > 1) yield* this.matches(words.join(" "));
    const forms = this.formsOf(header);
    const brackets = (header.match(/\(.*?\)|\[.*?\]/g) ?? []).join(" ");
    const bare =
      brackets && !this.meansOther(this.formsOf(brackets)[2]) ? header.replace(/\(.*?\)|\[.*?\]/g, "") : "";
    const bareForms = this.formsOf(bare).map(sorted);
    const [joinedForms, sortedForms] = [forms.map(joined), forms.map(sorted)];
    const loose = this.looseFormsOf(forms[2]);
    const { language } = this;
    for (const { field, words, rank, vague } of this.phrases) {
      const [exact, bag] = [joinedForms.indexOf(joined(words)), sorted(words)];
      const found = (match: Match, at = rank): [Field, Meaning] => [
        field,
        { match, rank: at, vague, language },
      ];
      if (exact >= 0) yield found("exact", rank + (exact > 1 ? STRIPPED : 0));
      else if (sortedForms.includes(bag)) yield found("reordered");
      else if (bareForms.includes(bag) || (!vague && loose(field).includes(bag))) yield found("loose");
      else if (!vague && words.length >= SHORTEST_PARTIAL && !NEVER_PARTIAL.includes(field)) {
        // The longer phrase explains more of the header.
        if (holdsPhrase(forms[2], words) && !this.meansOther(` ${forms[2]} `.replace(` ${words} `, " ")))
          yield found("partial", 1 / words.length);
      }
    }
  }

  /** The header as it stands, with joined words apart, and then without its units. */
  private formsOf(header: string): string[] {
    const stripped = withoutUnits(priceUnitIn(header).rest.replace(RECENT, ""))
      .split(" ")
      .filter((word) => !MEASURES.has(word));
    return [plain(header), spaced(header), stripped.join(" ")].map((words) => this.spelt(words));
  }

  /** A header in the singular; without the pack of "Received boxes"; and without the last word of "Status code". */
  private looseFormsOf(words: string): (field: Field) => string[] {
    const singular = sorted(this.spelt(words.replace(/(?<=\p{L}{3})s\b/gu, "")));
    const unpacked = sorted(words.replace(/\S+/g, (word) => (PACKS.has(word) ? "" : word)).trim());
    const uncoded = sorted(words.replace(CODE_WORD, ""));
    return (field) => [
      singular,
      MAY_BE_CODED.includes(field) ? uncoded : MAY_BE_PACKED.includes(field) ? unpacked : "",
    ];
  }

  private meansOther(words: string): boolean {
    return words
      .split(" ")
      .some((word) => word !== "" && (this.otherMeanings.has(word) || OTHER_MEANINGS.has(word)));
  }

  private spelt(words: string): string {
    return words
      .split(" ")
      .map((word) => this.spellings.get(word) ?? word)
      .filter(Boolean)
      .join(" ");
  }
}

const dictionaryOf = cached((language: Language) => new Dictionary(language));

/** Ranks the meanings of columns: the lowest weight is the best match. */
export function weightOf({ match, rank }: Meaning): number {
  return MATCHES.indexOf(match) + rank;
}

const LONGEST_HEADER = 80;
const AS_PREDECESSOR = new Set(LANGUAGES.flatMap(({ headers }) => headers.predecessor?.split(", ") ?? []));

/** The fields that a header may name, in any language. */
export function meaningsOf(header: string): Meanings {
  if (header.length > LONGEST_HEADER || !/\p{L}/u.test(header)) return {};
  const best = new Map<Field, Meaning>();
  for (const language of LANGUAGES)
    for (const [field, meaning] of dictionaryOf(language).matches(header)) {
      const rival = best.get(field);
      if (!rival || weightOf(meaning) < weightOf(rival)) best.set(field, meaning);
    }
  // Without their accents and fillers, "Remplace" and "Remplacé par" are alike, and they mean the opposite.
  if (best.has("successor") && best.has("predecessor"))
    best.delete(AS_PREDECESSOR.has(header.trim().toLowerCase()) ? "successor" : "predecessor");
  const whole = [...best].filter(([, { match }]) => match !== "partial");
  if (whole.length > 0) return Object.fromEntries(whole);
  // Odoo heads a field with its parents, as in "Order Lines/Product", and queries with their table.
  const child = /^.+(?:\/|\w\.(?=\w{3})|: )([^/]+)$/.exec(header);
  const own = child ? meaningsOf(child[1]) : {};
  const telling = Object.values(own).some(({ vague }) => !vague);
  return telling ? own : Object.fromEntries(best);
}

const wordsOfField = cached((field: Field) => {
  const phrases = [...inAnyLanguage(({ headers }) => headers[field])];
  return phrases.flatMap((phrase) => phrase.split(" ")).filter((word) => word.length > 2);
});

/** How often a header's words occur in a field's phrases. It ranks the columns that a question offers. */
export function resemblance(header: string, field: Field): number {
  const words = spaced(header).split(" ");
  return wordsOfField(field).filter((word) => words.includes(word)).length / words.length;
}
