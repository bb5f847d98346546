export type DecimalMark = "." | ",";

/** The number that a text means under each decimal mark; undefined where it is not well formed. */
export type Readings = Readonly<Record<DecimalMark, number | undefined>>;

/** Digits, bare or in groups of three (or of two, as in India), then a fraction and an exponent. */
function pattern(decimal: string, group: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}(?:[${group} '’]\d{3})+|[1-9]\d?(?:[${group}]\d\d)+[${group}]\d{3}`;
  return new RegExp(String.raw`^([+-]?) ?(${grouped}|\d*)(?:[${decimal}](\d*))?(e[+-]?\d+)? ?(%?)$`, "i");
}

const PATTERNS: Readonly<Record<DecimalMark, RegExp>> = { ".": pattern(".", ","), ",": pattern(",", ".") };

/** Text with every kind of space made plain, and none at its ends. */
export function tidy(text: string): string {
  return text
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function read(text: string, mark: DecimalMark): number | undefined {
  const match = PATTERNS[mark].exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "", percent] = match;
  if (whole === "" && fraction === "") return undefined;
  const value = Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}0${exponent}`);
  return Number.isFinite(value) ? value / (percent ? 100 : 1) : undefined;
}

export function readingsOf(text: string): Readings {
  const plain = tidy(text).replace("\u2212", "-");
  return { ".": read(plain, "."), ",": read(plain, ",") };
}

/** True for text such as 1,234, which means different numbers under the two marks. */
export function isAmbiguous(readings: Readings): boolean {
  return readings["."] !== undefined && readings[","] !== undefined && readings["."] !== readings[","];
}

/** Excel shows 15 digits, so a result such as 1.1*50 that looks whole there is taken to be whole. */
export function asDisplayed(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) <= 1e-15 * Math.abs(whole) ? whole : value;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
