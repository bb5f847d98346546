import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { PRINTED_CASES } from "../core/appendix/study";
import { finishInSlices } from "../core/work";
import { auditSheet } from "../reports/audit-sheet";
import type { Output } from "../reports/sheet";
import { Button, OutputSelect, Select, type Options } from "./ui/controls";
import { ActionBar, useJob } from "./ui/job";
import { writeStep } from "./ui/task";
import type { Workbook } from "./workbook/workbook";
import { WorkingControls } from "./working-section";

const CASES: Options<string> = PRINTED_CASES.map(({ table, point: { le, lambda, Ke, p } }, i) => [
  String(i),
  `Table ${table}: le ${le}, lambda ${lambda}, Ke ${Ke}, p ${p}`,
]);

export function AuditScreen({ workbook }: { workbook: Workbook }): JSX.Element {
  const job = useJob();
  const [output, setOutput] = useState<Output>("formulas");
  const [chosen, setChosen] = useState(CASES[0][0]);
  const source = PRINTED_CASES[Number(chosen)];
  const write = (): void =>
    job.run(async (step) =>
      writeStep(workbook, [await finishInSlices(auditSheet(output), step("Checking"))], step),
    );
  return (
    <>
      <div class="body">
        <h2>Check the paper's appendix</h2>
        <p>
          Writes the nine tables of Gallego, Muriel and Yildiz (June 2003) with each printed number beside its
          exact value. Differences are coloured, and explained where a calculation shows the cause.
        </p>
        <p>
          The never and immediate columns are also worked out with <code>POISSON.DIST</code>, so you can check
          them without trusting this add-in.
        </p>
        <OutputSelect value={output} onChange={setOutput} />

        <h2>One case in plain cells</h2>
        <p>All four policies, step by step in the spreadsheet's own formulas, beside the printed numbers.</p>
        <Select label="Case" value={chosen} options={CASES} onChange={setChosen} />
        <WorkingControls workbook={workbook} job={job} point={source.point} source={source} />
      </div>
      <ActionBar job={job}>
        <Button primary disabled={job.busy} onPress={write}>
          Write audit
        </Button>
      </ActionBar>
    </>
  );
}
