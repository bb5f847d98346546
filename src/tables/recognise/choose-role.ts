import type { Context } from "../context";
import { ranked, shareOf } from "../collections";
import { NOT_USED, type Field } from "../fields";
import { idOf } from "../inquiry";
import { holdsSmallNumbers, shareMatched } from "../join/catalogue";
import { quoted, type Column } from "../layout/layout";
import { couldHold } from "../layout/value-kinds";
import { STRENGTHS, type RoleDeclaration } from "../roles/declaration";
import type { Table } from "../table";
import { plain } from "../words";
import { isWhole } from "../words/meanings";
import { Clues } from "./clues";

const WEAK = STRENGTHS.indexOf("weak");

export interface Verdict {
  /** Every role that the table could have, likeliest first. */
  readonly roles: readonly RoleDeclaration[];
  /** True if the evidence settles the first of them. */
  readonly sure: boolean;
  /** True if a header or the table's name points to some role. */
  readonly hasEvidence: boolean;
}

/** Scores every role's evidence against a table. */
export function weighRoles(
  table: Table,
  declared: readonly RoleDeclaration[],
  { all, asOf }: Context,
): Verdict {
  const clues = new Clues(table, all, asOf);
  const strengthOf = (role: RoleDeclaration): number => {
    const evidence = role.evidence(clues);
    return STRENGTHS.map((strength) => !!evidence[strength]).lastIndexOf(true);
  };
  const strengths = new Map(declared.map((role) => [role, strengthOf(role)]));
  const couldBe = (role: RoleDeclaration): boolean =>
    (!role.hasPeriods || clues.figures > 1) &&
    (role.needs ?? []).every(
      ({ field }) => role.headerRole || table.layout.columns.some((column) => couldHold(field, column)),
    );
  const [best, second] = [...strengths.values()].sort((a, b) => b - a);
  const roles = declared.filter((role) => (strengths.get(role) ?? 0) >= WEAK || couldBe(role));
  return {
    roles: ranked(roles, (role) => strengths.get(role) ?? 0),
    sure: best > WEAK && best > second,
    hasEvidence: best >= WEAK,
  };
}

/** True if so few of a table's headers are known that they cannot be relied on to show its fields. */
export function isUnfamiliar({ layout, periods }: Table): boolean {
  const filled = layout.columns.filter((column) => column.sample.length > 0 && !periods.includes(column));
  return shareOf(filled, ({ meanings }) => Object.values(meanings).some(isWhole)) < 1 / 3;
}

/** True if a table of no known role may still matter: it names the items or documents of another, or no other lists the items. */
export function mayMatter(table: Table, { tables }: Context): boolean {
  const filled = table.layout.columns.filter(({ sample }) => sample.length > 0);
  const unfamiliar = isUnfamiliar(table);
  if (unfamiliar && !tables.some(({ role, fixed }) => role.describesItems && !fixed.has("role")))
    return filled.length > 1;
  const keys: Field[] = unfamiliar
    ? ["item", "description", "order", "document", "supplier"]
    : ["item", "description"];
  const refers = (own: Column, other: Table, theirs: Column | undefined): boolean => {
    if (!theirs) return false;
    const named = !!own.meanings.item || plain(own.header) === plain(theirs.header);
    return (named || !holdsSmallNumbers(own)) && shareMatched(own, other, theirs) >= (named ? 0.01 : 0.5);
  };
  return tables.some((other) =>
    keys.some((key) => filled.some((own) => refers(own, other, other.columns[key]))),
  );
}

/** The role that the user gives a table. While the question is open, the table waits. */
export function askRole(
  table: Table,
  { roles }: Verdict,
  declared: readonly RoleDeclaration[],
): RoleDeclaration | undefined {
  const shown = table.layout.columns.filter((column) => column.sample.length > 0).slice(0, 5);
  const example = shown.map((column) => `${column.header} ${quoted(column.sample[0])}`).join(", ");
  const question = {
    id: idOf("role", table.id),
    text: `What does ${table.name} list? It has such values as ${example}.`,
    choices: [...new Set([...roles, NOT_USED].map(({ name }) => name))],
  };
  const choice = table.inquiry.ask(question, (typed) => declared.some(({ name }) => name === typed));
  table.waiting = table.inquiry.isOpen(question.id);
  table.fixed.add("role");
  return table.waiting ? undefined : declared.find(({ name }) => name === choice);
}
