import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { isoDate, today } from "../../tables/calendar";
import { Button, TextField } from "../ui/controls";
import { ActionBar, useJob } from "../ui/job";
import type { Workbook } from "../workbook/workbook";
import { CostsView } from "./costs-view";
import { ItemSection } from "./item/item-section";
import { Fold, MappingView, TablesView } from "./mapping-view";
import { MessagesView } from "./messages-view";
import { Planner } from "./planner";
import { PreviewView } from "./preview-view";
import { QuestionField } from "./question-field";
import { ReplayView } from "./replay-view";
import { ServiceView } from "./service-view";
import { SavingNotices, SetupView } from "./setup-view";
import { SourcesView } from "./sources-view";
import { NO_DATE, asOfDay, obstacleIn } from "./state";
import type { View } from "./view";

function AsOfField({ planner, busy, run }: View): JSX.Element {
  const day = asOfDay(planner.state);
  const typed = useRef(false);
  // A date typed during a task is taken up when that ends.
  useLayoutEffect(() => {
    if (!typed.current || busy || day === undefined) return;
    typed.current = false;
    run(planner.understand);
  });
  const onChange = (text: string): void => {
    typed.current = true;
    planner.setAsOf(text);
  };
  return (
    <TextField
      type="date"
      label="As of"
      hint="The day of the exports."
      value={planner.state.asOf ?? isoDate(today())}
      error={day === undefined ? NO_DATE : undefined}
      onChange={onChange}
    />
  );
}

export function PlanScreen({ workbook }: { workbook: Workbook }): JSX.Element {
  const job = useJob();
  const [, setChanges] = useState(0);
  const planner = useMemo(() => new Planner(workbook, () => setChanges((count) => count + 1)), [workbook]);
  useLayoutEffect(() => job.run(planner.start), [planner]);
  const view: View = { planner, busy: job.busy, run: job.run };
  const { reading } = planner.state;
  const { planned } = planner;
  const obstacle = obstacleIn(planner.state);

  const questions = useRef<HTMLElement>(null);
  const asks = (reading?.questions.length ?? 0) > 0;
  useEffect(() => questions.current?.scrollIntoView({ block: "nearest" }), [asks]);

  const onDrop = (event: DragEvent): void => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    job.run((step) => planner.openFiles(files, step));
  };
  const onDragOver = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Left to itself, the browser would show the file in place of the page.
    event.preventDefault();
    event.dataTransfer.dropEffect = job.busy ? "none" : "copy";
  };
  return (
    <div class="plan" onDragOver={onDragOver} onDrop={onDrop}>
      <div class="body" aria-busy={job.busy}>
        <SavingNotices {...view} />
        <SourcesView {...view} />
        {reading && (
          <>
            {obstacle === undefined && <ItemSection reading={reading} {...view} />}
            {planned && <Fold title="Messages to suppliers">{() => <MessagesView plan={planned} />}</Fold>}
            {planned && <Fold title="Stock against service">{() => <ServiceView plan={planned} />}</Fold>}
            {planner.replayed && <ReplayView replay={planner.replayed} />}
            <TablesView reading={reading} />
            {asks && (
              <section ref={questions}>
                <h2>Questions</h2>
                {reading.questions.map((question) => (
                  <QuestionField key={question.id} question={question} {...view} />
                ))}
              </section>
            )}
            <h2>Costs and date</h2>
            <CostsView {...view} />
            <AsOfField {...view} />
            <PreviewView reading={reading} />
            <MappingView reading={reading} {...view} />
          </>
        )}
        <SetupView {...view} />
      </div>
      <ActionBar job={job}>
        <Button primary disabled={job.busy || obstacle !== undefined} onPress={() => job.run(planner.write)}>
          Write plan
        </Button>
        {!job.busy && obstacle === undefined && (
          <Button onPress={() => job.run(planner.replay)}>Replay</Button>
        )}
        <span class="note error" aria-live="polite">
          {reading && !job.busy && obstacle}
        </span>
      </ActionBar>
    </div>
  );
}
