import type { Period } from "../calendar";
import type { Field } from "../fields";

/** Words or phrases, separated by commas. Letter case, accents and punctuation in them do not matter. */
type List = string;
type Lists<Key extends string> = Readonly<Partial<Record<Key, List>>>;

/** A cue is a word that hints at what a header, a value or a table's name is about. In its list, * stands for any letters. */
export type Cue =
  // Stock that is spoken for, that cannot be issued, or that is net of either; and quantities that correct a line.
  | ("promised" | "unusable" | "unrestricted" | "net" | "onOrder" | "calledOff" | "givenBack" | "denominator")
  // An order line's deliveries, its next posting, its expected and its actual arrival, and any kind of status.
  | ("schedule" | "nextPosting" | "expected" | "arrival" | "state")
  // Any place outside the firm, the customers' place, and the place that a move comes from.
  | ("elsewhere" | "customers" | "origin")
  // Times that may add to the lead time, and SAP's own lead time, which is always in days.
  | ("furtherTime" | "handling" | "inDays")
  // The header of a column that says which days count, and the two kinds of day that it may name.
  | ("kindOfDay" | "working" | "calendarDays")
  // A flag whose "no" ends a row, one whose "yes" may, a reason for ending it, and a status that may only forbid changes.
  | ("live" | "doubtful" | "whyEnded" | "locked")
  // Which side of the business a table is on, and which document it lists. "noSupply" is a document that brings no goods.
  | ("buying" | "sales" | "customer" | "order" | "invoice" | "receipt" | "noSupply" | "component")
  // Columns that hold something other than a quantity of goods.
  | ("paperwork" | "money" | "cost" | "expiry" | "date" | "identifier" | "ranking")
  // A status of goods that have left their sender, and demand that is still to come.
  | ("inTransit" | "forecast")
  // An item that is being run out, the header of a column that may say so, and a time with nothing to sell.
  | ("runOut" | "lifecycle" | "stockOut")
  // An item that is in its life, a flag whose "no" forbids buying it, and a word that turns a status round.
  | ("current" | "purchasable" | "negation")
  // The first and the last day of a spell or a period, and the days in it with stock.
  | ("start" | "end" | "inStock")
  // A forecast that overrides another, one in money or in thousands, and the row for all customers.
  | ("final" | "revenue" | "thousands" | "everyone")
  // The day that a sale leaves, and the whole statuses of one that has yet to.
  | ("shipping" | "unsent")
  // A date or a list of what is only planned, and the column that tells one forecast from another.
  | ("planned" | "version")
  // A level that the ERP plans with, such as its reorder point.
  | "stockLevel"
  // Words that show how a figure is measured.
  | ("per" | "percent" | "rate");

/** The shape of a language's file. Whatever a language shares with English can be left out of it. */
export interface Language {
  /** The headers of each field, best first. `meanings.ts` says how they are matched. */
  readonly headers: Lists<Field>;
  /** For a word of the headers, its other spellings. */
  readonly abbreviations: Lists<string>;
  /** Articles and prepositions, which are ignored in a header. */
  readonly fillers: List;
  /** A header with one of these beside a known phrase is about something else, as "Stock value" is. */
  readonly otherMeanings: List;
  readonly cues: Lists<Cue>;
  /** By role, the words in the name of a file or sheet that hint at it. */
  readonly tableNames: Lists<string>;
  /** By the month's number. */
  readonly months: Lists<string>;
  readonly weekdays: List;
  /** Units of time as headers and cells spell them out, with their adjectives. */
  readonly units: Lists<Period | "second" | "minute" | "hour" | "working day">;
  /** Letters that mark a unit next to a number and nowhere else, as in 14D, KW 44 or Q1. */
  readonly unitLetters: Lists<Period | "working day">;
  /** Units of time that are joined to the next word, as in "Monatsverbrauch". */
  readonly unitPrefixes?: List;
  /** Words that count periods of no stated length, as in "P3". */
  readonly periodMarks?: List;
  /** Words in a date that add nothing to it: after a day's number, after its weekday, and after the time. */
  readonly ordinals?: List;
  readonly afterWeekday?: List;
  readonly afterTime?: List;
  /** The labels of a row or column of totals. */
  readonly totals: List;
  readonly yes: List;
  readonly no: List;
  /** The statuses of an order. Any other, such as a draft, is asked about. */
  readonly statuses: Lists<"open" | "closed" | "cancelled">;
  /** Stock that can be issued, and stock that cannot. */
  readonly stockStatuses: Lists<"free" | "blocked">;
  /** Entry types that are demand, that give demand back, and that are neither. Any other is asked about. */
  readonly entryTypes: Lists<"demand" | "return" | "other">;
  /** Units of measure that mean one piece, that hold several, that are a number of pieces, or that are 1,000 kg. */
  readonly pieces: List;
  readonly packs: List;
  readonly counts: Lists<"12" | "100" | "1000">;
  readonly tonnes?: List;
  /** What joins a pack to its size, as in "Caja x10" and "10er Pack". */
  readonly packLinks?: List;
  /** Words that may stand beside the count in "Sales, last 12 months". */
  readonly recent: List;
  /** The numbers from two to twelve, in order. */
  readonly numbers: List;
}
