import { asDisplayed, readingsOf, type Readings } from "../../functions/number-text";
import { isBlank, textOf, type Cell } from "../grid";
import { PIECES } from "../words";

/** Currencies and measures. Units of time and packs stay, since they change the meaning. */
const UNIT = [
  String.raw`(?:US|CA|AU|NZ|HK|[ACRS])?\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|ZAR|BRL|MXN`,
  "kr|zł|stück|kg|lbs?|l|m",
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

/** The number in a cell under either mark, for a look at a column that settles nothing. */
export function roughNumber(cell: Cell | undefined): number | undefined {
  const readings = numberReadings(cell);
  return readings["."] ?? readings[","];
}
