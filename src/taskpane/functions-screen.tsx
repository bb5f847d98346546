import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { loadMetadata, signatureOf, type FunctionMetadata } from "../functions/metadata";
import { exampleSheet } from "../reports/example";
import { FUNCTION_GROUPS } from "./function-groups";
import { Button, ReloadButton } from "./ui/controls";
import { ActionBar, useJob } from "./ui/job";
import { messageOf, writeStep, type Step } from "./ui/task";
import type { Workbook } from "./workbook/workbook";

/** Resolves to a sentence with the verdict, and to the report to copy. */
export type HostCheck = (step: Step) => Promise<{ readonly summary: string; readonly report: string }>;

interface Props {
  readonly workbook: Workbook;
  readonly root: string;
  readonly check?: HostCheck;
}

function FunctionEntry({
  entry,
  line,
  root,
}: {
  entry: FunctionMetadata;
  line: string;
  root: string;
}): JSX.Element {
  return (
    <details>
      <summary>
        {entry.name} <span class="gist">{line}</span>
      </summary>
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

export function FunctionsScreen({ workbook, root, check }: Props): JSX.Element {
  const job = useJob();
  const [entries, setEntries] = useState<FunctionMetadata[]>([]);
  const [failure, setFailure] = useState<string>();
  const [report, setReport] = useState<string>();
  useEffect(() => void loadMetadata(root).then(setEntries, (error) => setFailure(messageOf(error))), [root]);
  const runCheck = (run: HostCheck): void =>
    job.run(async (step) => {
      setReport(undefined);
      const outcome = await run(step);
      setReport(outcome.report);
      return outcome.summary;
    });
  return (
    <>
      <div class="body">
        <h2>How much to stock, and when to expedite</h2>
        <p>
          Type <code>=EXPEDITE.OPTCOST(40,10,1,1,9,10)</code> in a cell, or insert the example to see the
          functions at work.
        </p>
        {failure && <p class="error">The list of functions is missing: {failure}</p>}
        {FUNCTION_GROUPS.map(({ question, lines }) => (
          <section key={question}>
            <h3>{question}</h3>
            {Object.entries(lines).map(([name, line]) => {
              const entry = entries.find((each) => each.name === name);
              return entry && <FunctionEntry key={name} entry={entry} line={line} root={root} />;
            })}
          </section>
        ))}
        <h2>If something seems wrong</h2>
        <div class="row">
          {check && (
            <Button disabled={job.busy} onPress={() => runCheck(check)}>
              Check this Excel
            </Button>
          )}
          <ReloadButton />
        </div>
        {check && <p class="note">The check adds one sheet, and changes nothing else.</p>}
        {report && (
          <textarea
            class="report"
            aria-label="Report of the check"
            readOnly
            rows={20}
            value={report}
            onFocus={(event) => event.currentTarget.select()}
          />
        )}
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
