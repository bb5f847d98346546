import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Plan } from "../../planning";
import { NO_SUPPLIER, supplierMessages } from "../../reports/plan/messages";
import { Button, Select } from "../ui/controls";

/** Today's message to one supplier at a time, ready to copy. */
export function MessagesView({ plan }: { plan: Plan }): JSX.Element {
  const messages = useMemo(() => supplierMessages(plan), [plan]);
  const [chosen, setChosen] = useState(0);
  const [outcome, setOutcome] = useState("");
  const box = useRef<HTMLTextAreaElement>(null);
  const index = Math.min(chosen, messages.length - 1);
  if (index < 0) return <p class="note">There is nothing to ask of any supplier today.</p>;
  const copy = async (): Promise<void> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(messages[index].text);
      setOutcome("Copied.");
    } catch {
      // Excel on the web may deny a pane the clipboard.
      setOutcome("The message is selected. Press Ctrl+C to copy it.");
    }
  };
  const choose = (value: string): void => {
    setChosen(Number(value));
    setOutcome("");
  };
  return (
    <>
      <Select
        label="Supplier"
        value={String(index)}
        options={messages.map(({ supplier }, i) => [String(i), supplier ?? NO_SUPPLIER])}
        onChange={choose}
      />
      <textarea
        ref={box}
        class="message"
        readOnly
        rows={10}
        aria-label="The message"
        value={messages[index].text}
      />
      <div class="row">
        <Button onPress={() => void copy()}>Copy</Button>
        <span class="note" aria-live="polite">
          {outcome}
        </span>
      </div>
    </>
  );
}
