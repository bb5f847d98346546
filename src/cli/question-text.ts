import { AND, NONE, type Question, type Reading } from "../tables/reading";

/**
 * An answer as it can be pasted into a shell. Double quotes also work in those of Windows, so they are
 * used unless the choice holds a character that a shell would still act on between them.
 */
export function answerFlag(id: string, choice: string): string {
  const answer = `${id}=${choice}`;
  if (/^[\w=.+/:-]+$/.test(answer)) return `--answer ${answer}`;
  return /["$`\\!]/.test(answer)
    ? `--answer '${answer.replaceAll("'", String.raw`'\''`)}'`
    : `--answer "${answer}"`;
}

function otherAnswers({ several, typed }: Question): string[] {
  return [
    ...(several ? [`Or join any of these with ${AND}, or answer ${NONE}: ${several.join(", ")}`] : []),
    ...(typed ? [`Or give your own: ${typed}`] : []),
  ];
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A sentence for each answer that left its question open. */
export function refusedAnswers({ questions }: Reading, answers: ReadonlyMap<string, string>): string[] {
  return questions
    .filter(({ id }) => answers.has(id))
    .map(
      ({ id }) => `"${answers.get(id)}" is not one of the answers to ${id}, so that question is still open.`,
    );
}

export function openQuestions({ questions }: Reading): string[] {
  return questions.flatMap((question) => [
    "",
    question.text,
    ...indented([
      ...question.choices.map((choice) => answerFlag(question.id, choice)),
      ...otherAnswers(question),
    ]),
  ]);
}

export function settledChoices({ settled }: Reading): string[] {
  return settled.flatMap((question) => {
    const { id, text, choice, choices, by } = question;
    const others = choices.filter((other) => other !== choice).map((other) => answerFlag(id, other));
    return [
      text,
      ...indented([
        `${by === "user" ? "Your answer" : "From the tables"}: ${choice}`,
        ...others,
        ...otherAnswers(question),
      ]),
    ];
  });
}
