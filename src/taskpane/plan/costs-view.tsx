import type { JSX } from "preact";
import { USUAL_FLOOR } from "../../planning/settings";
import { Select, TextField } from "../ui/controls";
import {
  COSTS,
  COST_NAMES,
  WITH_FLOOR,
  WORDS,
  entryOf,
  readCost,
  type CostEntry,
  type CostName,
} from "./costs";
import type { View } from "./view";

function CostField({ planner, name }: View & { name: CostName }): JSX.Element {
  const { typed, settings } = planner.state;
  const { label, units } = COSTS[name];
  const placeholder = entryOf(name);
  const given = settings[name];
  const entry = typed[name] ?? (given === undefined ? { ...placeholder, text: "" } : entryOf(name, given));
  const { value, fault } = readCost(name, entry);
  const change = (part: Partial<CostEntry>): void => void planner.setCost(name, { ...entry, ...part });
  if (WORDS.includes(entry.unit))
    return (
      <Select
        label={label}
        value={entry.unit}
        options={Object.entries(units)}
        onChange={(unit) => change({ unit, text: "" })}
      />
    );
  const beside =
    Object.keys(units).length === 1 ? (
      <span>{units[entry.unit]}</span>
    ) : (
      <select
        aria-label={`Unit for: ${label}`}
        value={entry.unit}
        // The number does not carry over: 25% is not 25 days.
        onChange={(event) => change({ unit: event.currentTarget.value, text: "" })}
      >
        {Object.entries(units).map(([unit, words]) => (
          <option key={unit} value={unit}>
            {words}
          </option>
        ))}
      </select>
    );
  const isPlaceholder = value === undefined && entry.unit === placeholder.unit;
  return (
    <>
      <TextField
        label={label}
        value={entry.text}
        placeholder={entry.unit === placeholder.unit ? placeholder.text : undefined}
        hint={COSTS[name].hint ?? (isPlaceholder ? `${placeholder.text} is a placeholder.` : undefined)}
        error={fault}
        beside={beside}
        onChange={(text) => change({ text })}
      />
      {WITH_FLOOR.includes(entry.unit) && (
        <TextField
          label="No item is planned below"
          value={entry.floor ?? ""}
          placeholder={String(100 * USUAL_FLOOR)}
          beside={<span>% of units met from stock</span>}
          onChange={(floor) => change({ floor })}
        />
      )}
    </>
  );
}

/** The settings that few planners change are folded away, unless one has been given. */
const FIRST_FOLDED = COST_NAMES.indexOf("feeLimit");

export function CostsView(view: View): JSX.Element {
  const { settings, typed } = view.planner.state;
  const fieldsOf = (names: CostName[]): JSX.Element[] =>
    names.map((name) => <CostField key={name} name={name} {...view} />);
  const folded = COST_NAMES.slice(FIRST_FOLDED);
  return (
    <div class="costs">
      <p class="note">Where your tables give an item its own figure, that is used.</p>
      {fieldsOf(COST_NAMES.slice(0, FIRST_FOLDED))}
      <details open={folded.some((name) => name in settings || name in typed)}>
        <summary>A limit on fees, postponing and cancelling</summary>
        {fieldsOf(folded)}
      </details>
    </div>
  );
}
