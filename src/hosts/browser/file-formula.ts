import { NAMESPACE } from "../../functions/metadata";

/** Text in quotes, and a sheet's name in apostrophes. */
const QUOTED = /("(?:[^"]|"")*"|'(?:[^']|'')*')/;
const CALL = /[\p{L}_][\p{L}\d_.]*\s*(?=\()/gu;
const ERROR = /#(?:N\/A|DIV\/0!|NAME\?|NULL!|NUM!|REF!|VALUE!)/gi;
const SHEET = /[\p{L}\d_.]*!/gu;
const REFERENCE = /(?<![\p{L}\d_.])(?:\$?[a-z]{1,3}\$?\d+|\$?[a-z]{1,3}:\$?[a-z]{1,3})(?![\p{L}\d_.(])/giu;
const CONSTANT = /\b(?:TRUE|FALSE|\d[\d.]*(?:e[+-]?\d+)?)\b/gi;

/** The file format marks functions that are newer than Excel 2007. Nearly all with a dot are; so are these. */
const NEWER = new Set(
  `ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BITAND BITLSHIFT BITOR BITRSHIFT BITXOR CHOOSECOLS CHOOSEROWS
  COMBINA CONCAT COT COTH CSC CSCH DAYS DECIMAL DROP ENCODEURL EXPAND FORMULATEXT GAMMA GAUSS HSTACK IFNA IFS
  IMAGE PERCENTOF TRIMRANGE
  IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOWEEKNUM MAXIFS MINIFS MUNIT NUMBERVALUE
  PDURATION PERMUTATIONA PHI RANDARRAY REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SEC SECH SEQUENCE SHEET SHEETS
  SORTBY SWITCH TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW UNICHAR UNICODE UNIQUE VALUETOTEXT
  VSTACK WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR`.split(/\s+/),
);
const OLDER_WITH_DOT = new Set(["ERROR.TYPE", "ISO.CEILING", "NETWORKDAYS.INTL", "WORKDAY.INTL"]);

/** A total of bare ranges, which every Excel calculates alike. */
const PLAIN_TOTAL = /\b(?:SUM|SUMPRODUCT|MIN|MAX|AVERAGE|COUNTA?)\([\w$:,.!\s]*\)/gi;
/** Functions that give one value for single values. */
const ONE_VALUE =
  /^(?:IF|IFERROR|AND|OR|NOT|ABS|EXP|LN|SQRT|FACT|ROUND|INT|MOD|MIN|MAX|SUM|ISNUMBER|POISSON\.DIST)$/i;

function marked(name: string): string {
  if (name === "FILTER" || name === "SORT") return `_xlfn._xlws.${name}`;
  return NEWER.has(name) || (name.includes(".") && !OLDER_WITH_DOT.has(name)) ? `_xlfn.${name}` : name;
}

export interface FileFormula {
  readonly text: string;
  /** Excel reads any other formula in a file the old way, cutting each range down to one cell. */
  readonly isArray: boolean;
}

/**
 * A formula as an .xlsx file holds it. Undefined if it would not work there: it calls the add-in, or
 * uses a name (defined, or of LET or LAMBDA), a table, A1# or @, each of which needs more than its text.
 */
export function fileFormula(formula: string): FileFormula | undefined {
  // The odd parts are the quoted ones.
  const parts = formula.slice(1).split(QUOTED);
  const code = parts.filter((_, at) => at % 2 === 0).join("");
  const calls = code.match(CALL) ?? [];
  if (calls.some((name) => name.toUpperCase().startsWith(`${NAMESPACE}.`))) return undefined;
  const rest = [ERROR, SHEET, CALL, REFERENCE, CONSTANT].reduce(
    (left, known) => left.replace(known, " "),
    code,
  );
  if (/[\p{L}_#@[]/u.test(rest)) return undefined;
  const beyondTotals = code.replace(PLAIN_TOTAL, "0");
  return {
    text: parts
      .map((part, at) => (at % 2 ? part : part.replace(CALL, (name) => marked(name.trim().toUpperCase()))))
      .join(""),
    isArray:
      /[:{]/.test(beyondTotals) ||
      (beyondTotals.match(CALL) ?? []).some((name) => !ONE_VALUE.test(name.trim())),
  };
}
