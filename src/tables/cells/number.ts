import { asDisplayed, readingsOf, type Readings } from "../../functions/number-text";
import { isBlank, textOf, type Cell } from "../grid";
import { LANGUAGES, PIECES } from "../words";
import codes from "../words/system-codes.json";

/** Currencies and measures that may stand beside a number. Units of time and packs change its meaning, and are not among them. */
const UNIT = [
  String.raw`(?:US|CA|AU|NZ|HK|[ACRS])?\p{Sc}`,
  ...`${codes.currencies} ${codes.measures}`.split(" "),
  ...LANGUAGES.flatMap(({ pieces }) => pieces.split(", ")),
  ...PIECES,
].join("|");
const UNITS = new RegExp(
  `^([-(]?) ?(?:${UNIT})\\.? ?(?=[-\\d(])|(?<=[-–\\d)]) ?(?:${UNIT})\\.?(\\)?)$`,
  "giu",
);

/** Reports show a dash for nothing. */
export function holdsNoNumber(cell: Cell | undefined): boolean {
  return isBlank(cell) || (typeof cell === "string" && /^\s*[-–—]+\s*$/.test(cell));
}

/** What a cell means under each decimal mark. It takes the negatives of accountants, (5), and of SAP, 5-; but 5,- is a price without cents. */
export function numberReadings(cell: Cell | undefined): Readings {
  if (typeof cell === "number") return { ".": asDisplayed(cell), ",": asDisplayed(cell) };
  const bare = textOf(cell)
    .replace(/^'/, "")
    .replace(UNITS, "$1$2")
    .replace(/[.,][-–]$/, "");
  return readingsOf(bare.replace(/^\((.+)\)$|^(.+)-$/, "-$1$2"));
}

/** The number in a cell under either mark, for judging what a column holds. */
export function roughNumber(cell: Cell | undefined): number | undefined {
  const readings = numberReadings(cell);
  return readings["."] ?? readings[","];
}
