import type { Period } from "../calendar";
import type { Field, Role } from "../fields";

/** Words or phrases, separated by commas. Letter case, accents and punctuation in them do not matter. */
type List = string;

/** What a word shows of a column that holds no field, or of a value in it. */
export type Cue =
  // Quantities: stock that is spoken for, or cannot be issued, or is net of that; and those that correct a line.
  | "promised"
  | "unusable"
  | "unrestricted"
  | "onOrder"
  | "calledOff"
  | "givenBack"
  | "denominator"
  // Of an order line: one of its deliveries; what the next posting takes; a forecast of its arrival; some status.
  | "schedule"
  | "nextPosting"
  | "expected"
  | "state"
  // Places: any outside the firm; the customers'; the one that a move is from.
  | "elsewhere"
  | "customers"
  | "origin"
  // Times: one that may add to the lead time, and SAP's own, which is in days.
  | "furtherTime"
  | "inDays"
  // The header of a column that says which days count, and the word in it for working days.
  | "kindOfDay"
  | "working"
  // Flags: one whose "no" ends a row, and one whose "yes" may.
  | "live"
  | "doubtful"
  // A reason, which only a row that was called off has.
  | "whyEnded"
  // A kind of document that brings no goods.
  | "noSupply"
  // Columns about something other than goods.
  | "paperwork"
  | "money"
  | "expiry"
  | "handling"
  | "customer";

export interface Language {
  /**
   * The headers of each field, best first. A header matches a phrase when their words are the same, once
   * `abbreviations` are spelt out and `fillers`, brackets and units of time are dropped. Failing that it
   * matches when the words are the same in another order, or when it holds a phrase of its own and
   * no word of `otherMeanings`. A phrase may stand under several fields; the table's role decides.
   */
  readonly headers: Readonly<Record<Field, List>>;
  /** For a word of the headers, its other spellings. */
  readonly abbreviations: Readonly<Record<string, List>>;
  /** Articles and prepositions. */
  readonly fillers: List;
  /** A header with one of these beside a known phrase is about something else, as "Stock value" is. */
  readonly otherMeanings: List;
  readonly cues: Readonly<Record<Cue, List>>;
  /** Words in the name of a file or sheet that hint at its role. */
  readonly tableNames: Readonly<Partial<Record<Role, List>>>;
  /** January first. */
  readonly months: readonly List[];
  readonly weekdays: List;
  /** Units of time as headers and cells spell them out, with their adjectives. */
  readonly units: Readonly<Record<Period | "second" | "minute" | "hour" | "working day", List>>;
  /** What marks a unit next to a number and nowhere else, as in 14D, KW 44 or Q1. */
  readonly unitLetters: Readonly<Partial<Record<Period | "working day", List>>>;
  /** The label of a row or column of totals. */
  readonly totals: List;
  readonly yes: List;
  readonly no: List;
  /** An order that will come; one that is complete; one that was called off. Others, such as drafts, are asked about. */
  readonly statuses: Readonly<Record<"open" | "closed" | "cancelled", List>>;
  /** Stock that can be issued, and stock that cannot. */
  readonly stockStatuses: Readonly<Record<"free" | "blocked", List>>;
  /** Entry types that are demand; that give demand back; that are neither. Others are asked about. */
  readonly entryTypes: Readonly<Record<"demand" | "return" | "other", List>>;
  /** Units of measure that all mean one piece; and those that hold several. */
  readonly pieces: List;
  readonly packs: List;
  /** Units of measure that are a number of pieces. */
  readonly counts: Readonly<Record<12 | 100 | 1000, List>>;
  /** What may stand beside the count in "Sales, last 12 months". */
  readonly recent: List;
  /** Two to twelve. */
  readonly numbers: List;
}
