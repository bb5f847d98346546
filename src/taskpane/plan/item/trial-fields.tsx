import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PlannedItem } from "../../../planning/plan";
import { lineText } from "../../../reports/plan/messages";
import { unitsText } from "../../../reports/plan/words";
import { isoDate } from "../../../tables/calendar";
import { Select, TextField } from "../../ui/controls";
import type { Typed } from "./trial";

interface Props {
  readonly item: PlannedItem;
  /** The place of the line that is offered first. */
  readonly firstLine: number;
  readonly typed: Typed;
  readonly faults: Typed;
  readonly onChange: (typed: Typed) => void;
}

export function TrialFields({
  item: { record, lines, terms },
  firstLine,
  typed,
  faults,
  onChange,
}: Props): JSX.Element {
  const [chosen, setChosen] = useState(firstLine);
  const wiring = (
    field: string,
    usual = "",
  ): Pick<Parameters<typeof TextField>[0], "value" | "error" | "onChange"> => ({
    value: typed[field] ?? usual,
    error: faults[field],
    onChange: (text) => onChange({ ...typed, [field]: text }),
  });
  const line = lines.at(chosen);
  return (
    <fieldset class="trial">
      <legend>Try other figures</legend>
      <TextField
        label="Stock"
        placeholder={record.netStock === undefined ? "" : unitsText(record.netStock)}
        {...wiring("stock")}
      />
      {terms && (
        <TextField
          label="Fee a unit"
          placeholder={unitsText(terms.item.expediteFee / terms.lot)}
          {...wiring("fee")}
        />
      )}
      {line && (
        <>
          <Select
            label="Open line"
            value={String(chosen)}
            options={lines.map((each, i) => [String(i), lineText(each)])}
            onChange={(i) => setChosen(Number(i))}
          />
          <TextField type="date" label="Due date" {...wiring(`due ${chosen}`, isoDate(line.due))} />
          <TextField
            label="Quantity"
            placeholder={unitsText(line.quantity)}
            {...wiring(`quantity ${chosen}`)}
          />
        </>
      )}
    </fieldset>
  );
}
