import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { setupText } from "../../planning/setup";
import { Button, FileButton } from "../ui/controls";
import { saveAs } from "../ui/files";
import { Fold } from "./mapping-view";
import { setupOf } from "./state";
import type { View } from "./view";

export function SavingNotices({ planner, busy }: View): JSX.Element {
  const { unreadable, failure } = planner.store;
  const shown = !planner.state.isSample;
  return (
    <div role="alert">
      {shown && unreadable !== undefined && (
        <div class="notice">
          <p>
            The setup saved in this workbook cannot be used. {unreadable} It is kept as it is, so what you set
            now is not saved.
          </p>
          <Button disabled={busy} onPress={() => void planner.replaceSaved()}>
            Replace the saved setup
          </Button>
        </div>
      )}
      {shown && failure !== undefined && (
        <p class="notice">
          The setup could not be saved in the workbook. {failure} To keep it, export it under Setup file.
        </p>
      )}
    </div>
  );
}

function SetupFile({ planner, busy, run }: View): JSX.Element {
  const id = useId();
  const [pasted, setPasted] = useState<string>();
  const text = setupText(setupOf(planner.state));
  const take = (read: () => Promise<string>): void =>
    run(async (step) => {
      const message = await planner.importSetup(await read(), step);
      setPasted(undefined);
      return message;
    });
  return (
    <>
      <p class="note">
        The columns, answers and costs are saved with this workbook. As a file they serve another workbook, or{" "}
        <code>expedite plan --setup</code>.
      </p>
      <div class="buttons">
        <Button onPress={() => saveAs("expedite-setup.json", new Blob([text], { type: "application/json" }))}>
          Export setup
        </Button>
        <FileButton accept=".json" disabled={busy} onFiles={([file]) => take(() => file.text())}>
          Import setup
        </FileButton>
      </div>
      <label for={id}>If no file appears, copy this text. A setup can be pasted here too.</label>
      <textarea
        id={id}
        rows={5}
        spellcheck={false}
        value={pasted ?? text}
        onFocus={(event) => event.currentTarget.select()}
        onInput={(event) => setPasted(event.currentTarget.value)}
      />
      {pasted !== undefined && (
        <div class="buttons">
          <Button disabled={busy} onPress={() => take(async () => pasted)}>
            Import this text
          </Button>
          <Button onPress={() => setPasted(undefined)}>Discard it</Button>
        </div>
      )}
    </>
  );
}

export function SetupView(view: View): JSX.Element {
  return <Fold title="Setup file">{() => <SetupFile {...view} />}</Fold>;
}
