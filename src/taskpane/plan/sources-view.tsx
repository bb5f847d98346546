import type { JSX } from "preact";
import { Button, FileButton } from "../ui/controls";
import { nameOf, type Sources } from "./sources";
import type { PlanState } from "./state";
import type { View } from "./view";

const FILE_KINDS = ".xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv,.txt";

/** Each source, with what is left without it. */
function listed({ sources, files }: PlanState): { name: string; awaited?: boolean; without: Sources }[] {
  return [
    ...(sources.workbook ? [{ name: "This workbook", without: { ...sources, workbook: false } }] : []),
    ...sources.selections.map((selection) => ({
      name: nameOf(selection),
      without: { ...sources, selections: sources.selections.filter((other) => other !== selection) },
    })),
    ...sources.files.map((name) => ({
      name,
      awaited: !files.has(name),
      without: { ...sources, files: sources.files.filter((other) => other !== name) },
    })),
  ];
}

export function SourcesView({ planner, busy, run }: View): JSX.Element {
  const { state } = planner;
  const { isSample, sources, sheets, fault } = state;
  const entries = isSample ? [] : listed(state);
  const passedOver = [
    ...(sheets?.hidden ?? []).map((name) => `${name} (hidden)`),
    ...(sheets?.samples.length ? ["the sample's sheets"] : []),
  ];
  const inWorkbook = sources.workbook || sources.selections.length > 0;
  return (
    <>
      <h2>Exports</h2>
      {!isSample && entries.length === 0 && (
        <p>
          Give the exports as they come: items, stock, sales or usage, and open orders. Files can be dropped
          here.
        </p>
      )}
      <div class="buttons">
        <Button disabled={busy} onPress={() => run(planner.useWorkbook)}>
          Use this workbook
        </Button>
        <Button disabled={busy} onPress={() => run(planner.addSelection)}>
          Add selection
        </Button>
        <FileButton
          multiple
          accept={FILE_KINDS}
          disabled={busy}
          onFiles={(files) => run((step) => planner.openFiles(files, step))}
        >
          Open files
        </FileButton>
        <Button disabled={busy} onPress={() => run(isSample ? planner.leaveSample : planner.trySample)}>
          {isSample ? "Leave the sample" : "Try a sample"}
        </Button>
      </div>
      {isSample && <p class="notice">This is the sample. Your own tables and setup are not touched.</p>}
      {entries.length > 0 && (
        <ul class="sources" aria-label="Sources">
          {entries.map(({ name, awaited, without }) => (
            <li key={name}>
              <span>
                {name}
                {awaited && <span class="error">: open it again</span>}
              </span>
              <button
                type="button"
                aria-label={`Remove ${name}`}
                title="Remove"
                aria-disabled={busy}
                onClick={() => run((step) => planner.keepOnly(without, step))}
              >
                ×
              </button>
            </li>
          ))}
        </ul>
      )}
      {passedOver.length > 0 && <p class="note">Not read: {passedOver.join(", ")}.</p>}
      {fault && <p class="error">{fault}</p>}
      {inWorkbook && (
        <button type="button" class="link" aria-disabled={busy} onClick={() => run(planner.readAgain)}>
          Read the sheets again
        </button>
      )}
    </>
  );
}
