import { distinct, groupBy } from "./collections";
import type { Mapping } from "./mapping";
import { AND, NONE, type Question, type Settled } from "./reading";
import { SEVERITIES, type Problem } from "./records";
import { spaced } from "./words";

/** Thrown while reading a row, to leave that row out and go on. Its message is the general cause. */
export class BadRow extends Error {
  constructor(
    cause: string,
    readonly detail: string = "",
  ) {
    super(cause);
  }
}

/** Words in another script have no letters from a to z, so their character codes tell them apart. */
function slugOf(words: string): string {
  const slug = words.replace(/[^a-z0-9]+/g, "-");
  if (/[a-z0-9]/.test(slug) || words === "") return slug || "x";
  return `x${[...words].reduce((hash, letter) => (31 * hash + (letter.codePointAt(0) ?? 0)) % 1e9, 0).toString(36)}`;
}

/** A question's id, from a topic and the names of what it is about. */
export function idOf(...names: string[]): string {
  return names.map((name) => slugOf(spaced(name))).join(".");
}

/** The result of reading a row, or the `BadRow` that it threw. */
export function attempt<Result>(read: () => Result): Result | BadRow {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadRow) return error;
    throw error;
  }
}

/** Checks an answer that the user typed. */
export type Accepts = (typed: string) => boolean;
export const isPositiveNumber: Accepts = (typed) => /^\d+(\.\d+)?$/.test(typed) && Number(typed) > 0;

type WithChoices<Choice> = Question & { readonly choices: readonly Choice[] };

const same = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** With more values than this, their subsets are too many to list. */
const MOST_FOR_ALL_SUBSETS = 3;

function subsetsOffered(values: readonly string[]): string[] {
  const subsets =
    values.length <= MOST_FOR_ALL_SUBSETS
      ? Array.from({ length: 2 ** values.length - 1 }, (_, i) => values.filter((_, j) => (i + 1) & (1 << j)))
      : [...values.map((value) => [value]), ...values.map((_, i) => values.slice(0, i + 1)).slice(1)];
  return [...subsets.sort((a, b) => a.length - b.length).map((subset) => subset.join(AND)), NONE];
}

/** The questions, assumptions and problems of one reading. An open question gets a stand-in answer, so that the rest come up too. */
export class Inquiry {
  readonly questions: Question[] = [];
  readonly settled: Settled[] = [];
  readonly notes = new Set<string>();
  readonly answers: Record<string, string>;
  readonly offered: Record<string, readonly string[]>;
  private readonly decided = new Map<string, string>();
  private readonly reported = new Map<string, Problem>();

  constructor(mapping: Mapping) {
    this.answers = { ...mapping.answers };
    this.offered = { ...mapping.offered };
  }

  /** Gives the user's answer. Without one it gives the first choice, and leaves the question open. */
  ask<Choice extends string>(question: WithChoices<Choice>, accepts?: Accepts): Choice {
    return this.askUnless(false, question, accepts);
  }

  /** Gives the first choice, which the tables point to, unless the user has answered otherwise. */
  assume<Choice extends string>(question: WithChoices<Choice>, accepts?: Accepts): Choice {
    return this.askUnless(true, question, accepts);
  }

  /** Assumes the first choice if the tables make it `sure`, and asks otherwise. */
  askUnless<Choice extends string>(sure: boolean, question: WithChoices<Choice>, accepts?: Accepts): Choice {
    // An answer that is no choice must not pass for agreement.
    const assumed = sure && !this.isAnswered(question.id) ? question.choices[0] : undefined;
    return this.decide(question, this.answerTo(question, accepts), assumed) as Choice;
  }

  isAnswered(id: string): boolean {
    return Object.hasOwn(this.answers, id);
  }

  /** What was answered or assumed; undefined for a question that is open or was never raised. */
  choiceFor(id: string): string | undefined {
    return this.isOpen(id) ? undefined : this.decided.get(id);
  }

  note(sentence: string): void {
    this.notes.add(sentence);
  }

  /** Asks which of a column's values count. `seen` has the value of each row. */
  askWhich(
    id: string,
    text: string,
    seen: readonly string[],
    likeliest: readonly string[] = [],
  ): ReadonlySet<string> {
    const rows = groupBy(seen, String);
    const values = [...rows.keys()].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
    if (values.length === 0) return new Set();
    const several = values.map((value) => value.replaceAll(AND, "＋"));
    const counts = values.map((value) => `"${value}" (${rows.get(value)?.length.toLocaleString("en-US")})`);
    const question = {
      id,
      text: `${text} Rows with each: ${counts.join(", ")}.`,
      choices: distinct([
        likeliest.includes(NONE) ? NONE : several.filter((_, i) => likeliest.includes(values[i])).join(AND),
        ...subsetsOffered(several),
      ]).filter(Boolean),
      several,
    };

    const known = this.offered[id] ?? several;
    const given = this.isAnswered(id) ? this.answers[id] : undefined;
    const picked = given === undefined || same(given, NONE) ? [] : given.split(AND);
    const within = (some: readonly string[], all: readonly string[]): boolean =>
      some.every((one) => all.some((other) => same(one, other)));
    const holds = given !== undefined && within(picked, known) && within(several, known);
    if (holds) this.offered[id] = known;
    this.decide(question, holds ? given : undefined, undefined);
    return new Set(holds ? values.filter((_, i) => within([several[i]], picked)) : values);
  }

  isOpen(id: string): boolean {
    return this.questions.some((question) => question.id === id);
  }

  /** Lists a row once, under the worst of its problems, however often it is read. */
  report(problem: Problem): void {
    const key = `${problem.where.row} ${problem.where.table}`;
    const earlier = this.reported.get(key);
    if (!earlier || SEVERITIES.indexOf(problem.severity) < SEVERITIES.indexOf(earlier.severity))
      this.reported.set(key, problem);
  }

  get problems(): Problem[] {
    return [...this.reported.values()];
  }

  private answerTo({ id, choices }: Question, accepts?: Accepts): string | undefined {
    if (!this.isAnswered(id)) return undefined;
    const given = this.answers[id];
    return choices.find((choice) => same(choice, given)) ?? (accepts?.(given) ? given : undefined);
  }

  private decide(question: Question, answer: string | undefined, assumed: string | undefined): string {
    const earlier = this.decided.get(question.id);
    if (earlier !== undefined) return earlier;
    const choice = answer ?? assumed;
    if (choice === undefined) this.questions.push(question);
    else this.settled.push({ ...question, choice, by: answer === undefined ? "tables" : "user" });
    this.decided.set(question.id, choice ?? question.choices[0]);
    return choice ?? question.choices[0];
  }
}
