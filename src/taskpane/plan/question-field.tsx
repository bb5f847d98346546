import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { AND, NONE, type Question } from "../../tables/reading";
import { Button, Select, TextField } from "../ui/controls";
import type { View } from "./view";

interface AnswerProps {
  readonly question: Question;
  /** Absent while the question is open. */
  readonly choice?: string;
  readonly busy: boolean;
  readonly onAnswer: (choice: string) => void;
}

function Several({ question: { text, several = [] }, choice, busy, onAnswer }: AnswerProps): JSX.Element {
  const given = choice?.toLowerCase().split(AND) ?? [];
  const [picked, setPicked] = useState(several.filter((value) => given.includes(value.toLowerCase())));
  const toggle = (value: string): void =>
    setPicked((old) => several.filter((other) => old.includes(other) !== (other === value)));
  return (
    <fieldset>
      <legend>{text}</legend>
      {several.map((value) => (
        <label key={value} class="check">
          <input type="checkbox" checked={picked.includes(value)} onChange={() => toggle(value)} />
          {value}
        </label>
      ))}
      <Button disabled={busy} onPress={() => onAnswer(picked.join(AND) || NONE)}>
        {picked.length > 0 ? "Use these" : "None of these"}
      </Button>
    </fieldset>
  );
}

function Typed({ question, choice, busy, onAnswer }: AnswerProps): JSX.Element {
  const [text, setText] = useState(choice !== undefined && !question.choices.includes(choice) ? choice : "");
  const [sent, setSent] = useState<string>();
  const send = (): void => {
    if (busy || text.trim() === "") return;
    setSent(text);
    onAnswer(text.trim());
  };
  const refused = !busy && sent === text && choice === undefined;
  return (
    <TextField
      label={`Or type ${question.typed}`}
      value={text}
      error={refused ? `That is not understood. Type ${question.typed}.` : undefined}
      onChange={setText}
      onEnter={send}
      beside={
        <Button disabled={busy || text.trim() === ""} onPress={send}>
          Use
        </Button>
      }
    />
  );
}

/** An open question has buttons, since a list would answer it at the first press of an arrow key. */
function OneOf(props: AnswerProps): JSX.Element {
  const { question, choice, busy, onAnswer } = props;
  const typed = question.typed && <Typed {...props} />;
  if (choice !== undefined) {
    const options = [...new Set([...question.choices, choice])].map((each) => [each, each] as const);
    return (
      <>
        <Select label={question.text} value={choice} options={options} onChange={onAnswer} />
        {typed}
      </>
    );
  }
  return (
    <fieldset>
      <legend>{question.text}</legend>
      <div class="choices">
        {question.choices.map((each) => (
          <button key={each} type="button" aria-disabled={busy} onClick={() => onAnswer(each)}>
            {each}
          </button>
        ))}
      </div>
      {typed}
    </fieldset>
  );
}

export function QuestionField(props: View & { question: Question; choice?: string }): JSX.Element {
  const { planner, run, question, choice } = props;
  const onAnswer = (answer: string): void => run((step) => planner.answer(question.id, answer, step));
  const Answer = question.several ? Several : OneOf;
  return (
    <div class={choice === undefined ? "question" : undefined}>
      <Answer key={choice} {...props} onAnswer={onAnswer} />
    </div>
  );
}
