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

/** A question's id, from a topic and the names of what it is about. */
export function idOf(...names: string[]): string {
  return names.map((name) => spaced(name).replace(/[^a-z0-9]+/g, "-") || "x").join(".");
}

/** Puts off a calculation, or a question, until its result is first needed. */
export function once<Result>(make: () => Result): () => Result {
  let made: { result: Result } | undefined;
  return () => (made ??= { result: make() }).result;
}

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

  /** The user's answer; or else the first choice, with the question left open. `accepts` checks a typed answer. */
  ask<Choice extends string>(
    question: Question & { readonly choices: readonly Choice[] },
    accepts?: (typed: string) => boolean,
  ): Choice {
    return this.decide(question, this.answerTo(question, accepts), undefined) as Choice;
  }

  /** The first choice, which the tables point to, unless the user has answered otherwise. */
  assume<Choice extends string>(question: Question & { readonly choices: readonly Choice[] }): Choice {
    const answer = this.answerTo(question);
    // An answer that is no choice must not pass for agreement.
    const mistaken = answer === undefined && Object.hasOwn(this.answers, question.id);
    return this.decide(question, answer, mistaken ? undefined : question.choices[0]) as Choice;
  }

  /** Asks which of a column's values count. `counts` has the rows with each value. */
  askWhich(id: string, text: string, counts: ReadonlyMap<string, number>): ReadonlySet<string> {
    const values = [...counts.keys()].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
    if (values.length === 0) return new Set();
    const several = values.map((value) => value.replaceAll(AND, "＋"));
    const seen = values.map((value) => `"${value}" (${counts.get(value)?.toLocaleString("en-US")})`);
    const question = {
      id,
      text: `${text} Rows with each: ${seen.join(", ")}.`,
      choices: subsetsOffered(several),
      several,
    };

    const known = this.offered[id] ?? several;
    const given = Object.hasOwn(this.answers, id) ? this.answers[id] : undefined;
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

  private answerTo({ id, choices }: Question, accepts?: (typed: string) => boolean): string | undefined {
    if (!Object.hasOwn(this.answers, id)) return undefined;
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
