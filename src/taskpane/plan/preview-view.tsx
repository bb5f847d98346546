import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { plural } from "../../functions/number-text";
import { previewItems, type ItemPreview } from "../../planning";
import { previewOf } from "../../planning/preview";
import { itemsNamed } from "../../reports/plan/sources";
import { byCause } from "../../reports/plan/problems-sheet";
import type { Reading } from "../../tables/reading";
import { SEVERITIES, type Severity } from "../../tables/records";
import { TextField } from "../ui/controls";
import { Fold } from "./mapping-view";
import { SourcesOfItem } from "./sources-of-item";

const ITEMS_SHOWN = 3;

const SEVERITY_WORDS: Readonly<Record<Severity, string>> = {
  "item left out": "costing an item its plan",
  "row left out": "left out",
  "passed over": "passed over",
};

function shown(value: number): string {
  const digits = Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 };
  return value.toLocaleString("en-US", digits);
}

function Item({ item, reading }: { item: ItemPreview; reading: Reading }): JSX.Element {
  const figures = [
    ["Demand a day", item.demandPerDay],
    ["Lead time, days", item.leadTimeDays],
    ["Unit cost", item.price],
    ["Free stock", item.netStock],
    ["On order", item.onOrder],
  ] as const;
  return (
    <li>
      <strong>{item.code}</strong> {item.site && `at ${item.site}`} {item.description}
      <dl class="figures">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt class="note">{label}</dt>
            <dd>{value === undefined ? "not given" : shown(value)}</dd>
          </div>
        ))}
      </dl>
      <div class="note">{item.note}</div>
      <Fold title={`Where the figures of ${item.code} came from`}>
        {() => <SourcesOfItem item={item.record} reading={reading} />}
      </Fold>
    </li>
  );
}

export function PreviewView({ reading }: { reading: Reading }): JSX.Element | null {
  const { records, questions } = reading;
  const [sought, setSought] = useState("");
  const first = useMemo(() => previewItems(records, ITEMS_SHOWN), [records]);
  const found = useMemo(
    () => itemsNamed(records.items, sought).map((item) => previewOf(item, records)),
    [records, sought],
  );
  const items = found.length > 0 ? found : first;
  const causes = useMemo(() => byCause(records.problems), [records]);
  if (items.length === 0 && causes.length === 0) return null;
  const counts = SEVERITIES.flatMap((severity) => {
    const rows = causes.reduce((sum, group) => sum + (group[0].severity === severity ? group.length : 0), 0);
    return rows > 0 ? [`${plural(rows, "row")} ${SEVERITY_WORDS[severity]}`] : [];
  });
  return (
    <>
      <h2>Items as understood</h2>
      {questions.length > 0 && <p class="note">These figures may change with your answers.</p>}
      <TextField
        label="Find an item"
        value={sought}
        hint="Its code or its description."
        error={sought.trim() !== "" && found.length === 0 ? "No item has this code." : undefined}
        onChange={setSought}
      />
      <ul class="entries" aria-label="Items as understood">
        {items.map((item, index) => (
          <Item key={index} item={item} reading={reading} />
        ))}
      </ul>
      {causes.length === 0 ? (
        <p class="note">No row was left out in reading.</p>
      ) : (
        <Fold title={`Problems: ${counts.join(", ")}`}>
          {() => (
            <ul class="entries">
              {causes.map(({ 0: { cause, where, detail }, length }, index) => (
                <li key={index}>
                  {cause}
                  <div class="note">
                    {plural(length, "row")}, from row {where.row} of {where.table}. {detail}
                  </div>
                </li>
              ))}
            </ul>
          )}
        </Fold>
      )}
    </>
  );
}
