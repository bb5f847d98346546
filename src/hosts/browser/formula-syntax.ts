/*
 * Checks a formula against the grammar of an .xlsx file (ECMA-376 part 1, 18.17). Each word is replaced by
 * a mark, and each bracket that holds a valid expression is then replaced too, from the inside out.
 */

/** The marks. None can stand in a formula outside quotes. */
const [CONSTANT, REFERENCE, CALL] = ["©", "®", "§"];

/** A text, the name of a sheet in apostrophes, or a mark that the user has typed. */
const QUOTED_OR_MARK = /"(?:[^"]|"")*"|'(?:[^']|'')+'!|[©®§]/g;

const WORDS: readonly (readonly [RegExp, string])[] = [
  [/#REF!(?=[$\w])/gi, ""],
  [/#REF!/gi, REFERENCE],
  [/#(?:N\/A|DIV\/0!|NAME\?|NULL!|NUM!|VALUE!)/gi, CONSTANT],
  [/[\p{L}\d_.]+!(?=[$\w®])/gu, ""],
  [/[\p{L}_][\p{L}\d_.]*\s*(?=\()/gu, CALL],
  [/(?<![\d.])(?:\$?[a-z]{1,3}\$?\d+|\$?[a-z]{1,3}:\$?[a-z]{1,3}|\$?\d+:\$?\d+)/gi, REFERENCE],
  [/TRUE|FALSE|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi, CONSTANT],
];

/** A colon joins two references into a range, and a space into their intersection. */
const OPERAND = String.raw`\s*(?:[+-]\s*)*(?:${CONSTANT}|${REFERENCE}(?:(?:\s*:\s*|\s+)${REFERENCE})*)[\s%]*`;
const EXPRESSION = `${OPERAND}(?:(?:<>|<=|>=|[-+*/^&=<>])${OPERAND})*`;
const ARGUMENT = String.raw`(?:${EXPRESSION}|\s*)`;
const UNION = String.raw`\s*${REFERENCE}\s*(?:,\s*${REFERENCE}\s*)+`;
const BRACKET = new RegExp(
  String.raw`${CALL}\(${ARGUMENT}(?:,${ARGUMENT})*\)|(?<!${CALL})\((?:${EXPRESSION}|${UNION})\)`,
  "g",
);
const WHOLE = new RegExp(`^=${EXPRESSION}$`);

/** An array such as {1,2;3,4} holds only constants, and as many in each row. */
function isArrayConstant(content: string): boolean {
  const rows = content.split(";").map((row) => row.split(","));
  const isConstant = (cell: string): boolean => cell.trim().replace(/^[+-]/, "") === CONSTANT;
  return rows.every((row) => row.length === rows[0].length && row.every(isConstant));
}

/** False for a mistyped formula, such as =IF(1>0;2;3). Names and table references are not known here. */
export function isWellFormed(formula: string): boolean {
  let rest = formula.replace(QUOTED_OR_MARK, (word) =>
    word[0] === '"' ? CONSTANT : word[0] === "'" ? "" : "?",
  );
  for (const [word, mark] of WORDS) rest = rest.replace(word, mark);
  rest = rest.replace(/\{([^{}]*)\}/g, (_, content: string) => (isArrayConstant(content) ? CONSTANT : "?"));
  // A function or a bracket may give a reference.
  while (rest.search(BRACKET) >= 0) rest = rest.replace(BRACKET, REFERENCE);
  return WHOLE.test(rest);
}
