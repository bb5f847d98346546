import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { loadMetadata, signatureOf, type FunctionMetadata } from "../functions/metadata";
import { exampleSheet } from "../reports/example";
import { Button } from "./ui/controls";
import { ActionBar, useJob } from "./ui/job";
import { messageOf, writeStep } from "./ui/task";
import type { Workbook } from "./workbook/workbook";

function FunctionEntry({ entry, root }: { entry: FunctionMetadata; root: string }): JSX.Element {
  return (
    <details>
      <summary>{entry.name}</summary>
      <p>
        <code>={signatureOf(entry)}</code>
      </p>
      <p>{entry.description}</p>
      <dl class="note">
        {entry.parameters.map(({ name, description }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{description}</dd>
          </div>
        ))}
      </dl>
      <a href={`${root}help.html#${entry.name.toLowerCase()}`} target="_blank" rel="noreferrer">
        Help and examples for {entry.name}
      </a>
    </details>
  );
}

export function FunctionsScreen({ workbook, root }: { workbook: Workbook; root: string }): JSX.Element {
  const job = useJob();
  const [entries, setEntries] = useState<FunctionMetadata[]>([]);
  const [failure, setFailure] = useState<string>();
  useEffect(() => void loadMetadata(root).then(setEntries, (error) => setFailure(messageOf(error))), [root]);
  return (
    <>
      <div class="body">
        <h2>How much to stock, and when to expedite</h2>
        <p>
          Type <code>=EXPEDITE.OPTCOST(40,10,1,1,9,10)</code> in a cell, or insert the example to see the
          functions at work.
        </p>
        {failure && <p class="error">The list of functions is missing: {failure}</p>}
        {entries.map((entry) => (
          <FunctionEntry key={entry.id} entry={entry} root={root} />
        ))}
      </div>
      <ActionBar job={job}>
        <Button
          primary
          disabled={job.busy}
          onPress={() => job.run((step) => writeStep(workbook, [exampleSheet()], step))}
        >
          Insert example
        </Button>
      </ActionBar>
    </>
  );
}
