import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Cancelled, finishInSlices, type Work } from "../../../core/work";
import {
  adviceIf,
  adviceOn,
  positionOf,
  projectionIfAny,
  worthOf,
  type ItemAdvice,
  type Projection,
  type Trial,
} from "../../../planning/one-item";
import type { Plan, PlannedItem } from "../../../planning/plan";
import { doubtOf, sentences } from "../../../reports/plan/columns";
import { itemSheet } from "../../../reports/plan/item-sheet";
import { storyOf, termsText } from "../../../reports/plan/item-story";
import { nameOfItem } from "../../../reports/plan/sources";
import { moneyText } from "../../../reports/plan/words";
import type { Reading } from "../../../tables/reading";
import type { ItemRecord } from "../../../tables/records";
import { Button } from "../../ui/controls";
import { messageOf, writeStep } from "../../ui/task";
import { Fold } from "../mapping-view";
import { SourcesOfItem } from "../sources-of-item";
import type { View } from "../view";
import { DemandChart, StockPicture } from "./pictures";
import { readTrial, type Typed } from "./trial";
import { TrialFields } from "./trial-fields";

interface Shown {
  readonly advice: ItemAdvice;
  readonly projection?: Projection;
  readonly isTrial: boolean;
}

function* shownFor(item: PlannedItem, plan: Plan, trial?: Trial): Work<Shown> {
  const advice = trial ? yield* adviceIf(item, trial, plan) : adviceOn(item, plan);
  return { advice, projection: yield* projectionIfAny(advice), isTrial: !!trial };
}

/** A date is kept on one line. */
function Paragraph({ text }: { text: string }): JSX.Element {
  return (
    <p>{text.split(/(\d{4}-\d\d-\d\d)/).map((part, i) => (i % 2 ? <time key={i}>{part}</time> : part))}</p>
  );
}

interface Props extends View {
  readonly item: PlannedItem;
  readonly plan: Plan;
  readonly reading: Reading;
  /** The item as it was read, which its sources are known for. */
  readonly read: ItemRecord;
}

export function ItemView({ item, plan, reading, read, planner, busy, run }: Props): JSX.Element {
  const [typed, setTyped] = useState<Typed>({});
  const [shown, setShown] = useState<Shown>();
  const [failure, setFailure] = useState<string>();
  const { trial, faults } = readTrial(item, typed);
  const isTyped = Object.values(typed).some((text) => text.trim() !== "");
  useLayoutEffect(() => {
    let isStale = false;
    const show = (next?: Shown, fault?: string): void => {
      if (isStale) return;
      setShown(next);
      setFailure(fault);
    };
    finishInSlices(shownFor(item, plan, isTyped ? trial : undefined), { isCancelled: () => isStale }).then(
      show,
      (error: unknown) => error instanceof Cancelled || show(undefined, messageOf(error)),
    );
    return () => void (isStale = true);
  }, [item, typed]);

  const demand = useMemo(() => <DemandChart item={item} />, [item]);
  const stock = useMemo(
    () => shown?.projection && <StockPicture item={shown.advice.item} projection={shown.projection} />,
    [shown],
  );
  const position = shown && !item.record.successor && positionOf(shown.advice.item);
  const planned = adviceOn(item, plan);
  const { expedite, cancel, postpone } = planned;
  const firstLine = Math.max(0, item.lines.indexOf([...expedite, ...cancel, ...postpone][0]?.line));
  return (
    <div class="item" role="group" aria-label={`The plan for ${nameOfItem(item.record)}`}>
      <h3>
        {nameOfItem(item.record)} <span class="note">{item.record.description}</span>
      </h3>
      <div class="advice">
        {stock}
        <div aria-live="polite">
          {shown &&
            storyOf(shown.advice, shown.projection).map((text) => <Paragraph key={text} text={text} />)}
          <p class="note error">{failure ?? doubtOf(item)}</p>
        </div>
        {!item.record.successor && (
          <TrialFields {...{ item, firstLine, typed, faults }} onChange={setTyped} />
        )}
        {shown?.isTrial && (
          <p>
            This trial saves {moneyText(worthOf(shown.advice).saving)}, and the plan{" "}
            {moneyText(worthOf(planned).saving)}.{" "}
            <button class="link" onClick={() => setTyped({})}>
              Back to the plan
            </button>
          </p>
        )}
      </div>
      {demand}
      <p class="note">{sentences(...item.notes)}</p>
      <Fold title="Where each input came from">
        {() => (
          <>
            <ul class="entries">
              {termsText(item, plan).map((text) => (
                <li key={text}>{text}</li>
              ))}
            </ul>
            <SourcesOfItem item={read} reading={reading} />
          </>
        )}
      </Fold>
      {position && (
        <Button
          disabled={busy}
          onPress={() =>
            run((step) =>
              writeStep(planner.workbook, [itemSheet(shown.advice, position, plan.common.settings)], step),
            )
          }
        >
          Put this item on a sheet
        </Button>
      )}
    </div>
  );
}
