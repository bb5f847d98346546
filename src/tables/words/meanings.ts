import { FIELDS, type Field } from "../fields";
import { LANGUAGES, PIECES, holdsPhrase, inAnyLanguage, phrasesIn, plain, spaced } from ".";
import type { Language } from "./language";
import { withoutUnits } from "./time";

/** How a header matches a phrase, best first. */
export const MATCHES = ["exact", "reordered", "without brackets", "partial"] as const;
export type Match = (typeof MATCHES)[number];

export interface Meaning {
  readonly match: Match;
  /** From 0 for a field's best phrase to 1 for its last. */
  readonly rank: number;
  /** True for a word such as "No." or "Date", which says little alone. */
  readonly vague: boolean;
}

export type Meanings = Readonly<Partial<Record<Field, Meaning>>>;

/** Words that say what a figure is measured in, and not what it is. */
const MEASURES = new Set([...PIECES, ..."per eur euro euros usd gbp chf brl mxn cad aud".split(" ")]);

/** "Stock" is French too, and "Safety stock" must not pass for stock in French. */
const OTHER_MEANINGS = inAnyLanguage((language) => language.otherMeanings);

/** The words before the span in "Sales last 12 months", and the count in "Price per 100". */
const EXTENT =
  /\b(?:last|past|letzten?|derniers|ultim[oa]s) (?=\d)|(?<=\b(?:per|pro|je|par|por)) 10+(?: 000)?\b/g;

/** These are named by short, common words, so a header that only holds one proves nothing. */
const NEVER_PARTIAL: readonly Field[] = ["unit", "priceUnit", "unitFactor", "line", "preferred", "deviation"];
const SHORTEST_PARTIAL = 4;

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
  private readonly phrases: readonly Phrase[];

  constructor(language: Language) {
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
  }

  /** Every match of a header, in no order. */
  *matches(header: string): Generator<readonly [Field, Meaning]> {
    const forms = this.formsOf(header);
    const brackets = (header.match(/\(.*?\)|\[.*?\]/g) ?? []).join(" ");
    const bare =
      brackets && !this.meansOther(this.formsOf(brackets)[2]) ? header.replace(/\(.*?\)|\[.*?\]/g, "") : "";
    const bareForms = this.formsOf(bare).map(sorted);
    const [joinedForms, sortedForms] = [forms.map(joined), forms.map(sorted)];
    for (const { field, words, rank, vague } of this.phrases) {
      const [exact, bag] = [joinedForms.indexOf(joined(words)), sorted(words)];
      if (exact >= 0) yield [field, { match: "exact", rank: rank + (exact > 1 ? STRIPPED : 0), vague }];
      else if (sortedForms.includes(bag)) yield [field, { match: "reordered", rank, vague }];
      else if (bareForms.includes(bag)) yield [field, { match: "without brackets", rank, vague }];
      else if (!vague && words.length >= SHORTEST_PARTIAL && !NEVER_PARTIAL.includes(field)) {
        const rest = ` ${forms[2]} `.replace(` ${words} `, " ");
        if (holdsPhrase(forms[2], words) && !this.meansOther(rest))
          // The longer phrase explains more of the header.
          yield [field, { match: "partial", rank: 1 / words.length, vague }];
      }
    }
  }

  /** The header as it stands, with joined words apart, and then without its units. */
  private formsOf(header: string): string[] {
    const stripped = withoutUnits(spaced(header).replace(EXTENT, ""))
      .split(" ")
      .filter((word) => !MEASURES.has(word));
    return [plain(header), spaced(header), stripped.join(" ")].map((words) => this.spelt(words));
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

let dictionaries: readonly Dictionary[] | undefined;

/** Lower is better. */
export function weightOf({ match, rank }: Meaning): number {
  return MATCHES.indexOf(match) + rank;
}

const LONGEST_HEADER = 80;

/** The fields that a header may name, in any language. */
export function meaningsOf(header: string): Meanings {
  if (header.length > LONGEST_HEADER || !/\p{L}/u.test(header)) return {};
  dictionaries ??= LANGUAGES.map((language) => new Dictionary(language));
  const best = new Map<Field, Meaning>();
  for (const dictionary of dictionaries)
    for (const [field, meaning] of dictionary.matches(header)) {
      const rival = best.get(field);
      if (!rival || weightOf(meaning) < weightOf(rival)) best.set(field, meaning);
    }
  const whole = [...best].filter(([, { match }]) => match !== "partial");
  if (whole.length > 0) return Object.fromEntries(whole);
  // Odoo heads a field with its parents, as in "Order Lines/Product", and queries with their table.
  const child = /^.+(?:\/|\w\.(?=\w{3})|: )([^/]+)$/.exec(header);
  const own = child ? meaningsOf(child[1]) : {};
  const telling = Object.values(own).some(({ vague }) => !vague);
  return telling ? own : Object.fromEntries(best);
}
