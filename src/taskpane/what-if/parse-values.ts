import { InputError } from "../../core/errors";
import { checkParameter, type Parameter } from "../../core/grid";
import { LIMITS } from "../../core/limits";
import { checkLimit } from "../../core/validate";
import { quoted } from "../../functions/cells";
import { tidy } from "../../functions/number-text";
import { typedNumber, usesDecimalComma } from "../ui/typed-number";

const RANGE = /^(\S+?) ?(?:to|\.\.) ?(\S+?)(?:,? (?:step|by) ?(\S+))?$/i;
const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;

/** Rounding that takes 0.1 + 2 × 0.1 back to 0.3. */
const RANGE_DIGITS = 14;

function rangeOf(name: Parameter, from: number, to: number, step: number): number[] {
  if (step <= 0) throw new InputError(name, "The step must be above 0.");
  const count = Math.floor((Math.abs(to - from) / step) * (1 + 1e-12)) + 1;
  checkLimit(name, count, LIMITS.gridRows, "The number of values");
  const decimals = Math.min(100, Math.max(0, RANGE_DIGITS - Math.ceil(Math.log10(Math.max(from, to, step)))));
  return Array.from({ length: count }, (_, i) =>
    Number((from + i * Math.sign(to - from) * step).toFixed(decimals)),
  );
}

/** Splits a list without spaces at its commas, unless they may belong to one number. */
function splitAtCommas(word: string, name: Parameter, commaIsDecimal: boolean): string[] {
  const parts = word.split(",");
  if (/^[1-9]\d{0,2}(,[1-9]\d\d){2,}$/.test(word)) {
    throw new InputError(
      name,
      `${quoted(word)} is ambiguous. Type ${parts.join("")} for one value, or ${parts.join("; ")} for a list.`,
    );
  }
  if (parts.length === 1 || THOUSANDS.test(word) || /^[\d.]+\.\d{3},\d+$/.test(word)) return [word];
  if (parts.length > 2 || word.includes(".")) return parts;
  const [whole, fraction] = parts.map(Number);
  // 10,20 reads as well as a rising list as it does as 10.2.
  if (!commaIsDecimal && whole > 0 && fraction > whole && /^[1-9]\d/.test(parts[1])) {
    throw new InputError(
      name,
      `${quoted(word)} is ambiguous. Type ${parts.join(".")} for one value, or ${parts.join("; ")} for two.`,
    );
  }
  return [word];
}

/**
 * The values in a field: one; a list separated by semicolons, spaces or commas; a range such as
 * "10 to 50 step 5"; or several of these with semicolons between.
 */
export function parseValues(text: string, name: Parameter, commaIsUsual = usesDecimalComma()): number[] {
  const number = (word: string): number => typedNumber(word, name, commaIsUsual);
  const pieces = text
    .split(";")
    .map(tidy)
    .filter((piece) => piece !== "");
  const values = pieces.flatMap((piece) => {
    const range = RANGE.exec(piece);
    if (range) return rangeOf(name, number(range[1]), number(range[2]), number(range[3] ?? "1"));
    if (/\b(to|step|by)\b|\.\./i.test(piece))
      throw new InputError(name, 'Write a range as "10 to 50 step 5".');
    if (/^\d{1,3}( 0\d\d)( \d{3})*$/.test(piece)) return number(piece);
    const words = piece.split(/ ?, |,$| /).filter((word) => word !== "");
    return words.flatMap((word) => splitAtCommas(word, name, commaIsUsual || pieces.length > 1)).map(number);
  });
  if (values.length === 0) throw new InputError(name, "Enter a value, a list or a range.");
  for (const value of values) checkParameter(name, value);
  return values;
}
