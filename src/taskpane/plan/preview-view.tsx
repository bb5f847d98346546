import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { plural } from "../../functions/number-text";
import { previewItems, type ItemPreview } from "../../planning";
import { byCause } from "../../reports/plan/problems-sheet";
import type { Reading } from "../../tables/reading";
import { SEVERITIES, type Severity } from "../../tables/records";
import { Fold } from "./mapping-view";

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

function Item({ item }: { item: ItemPreview }): JSX.Element {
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
    </li>
  );
}

export function PreviewView({ reading: { records, questions } }: { reading: Reading }): JSX.Element | null {
  const items = useMemo(() => previewItems(records, ITEMS_SHOWN), [records]);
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
      <ul class="entries" aria-label="Items as understood">
        {items.map((item, index) => (
          <Item key={index} item={item} />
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
